package words

import (
	"errors"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/solve"
	"ec/calc/internal/units"
)

var solving = exec.Family{Title: "Solving", Words: []exec.Word{
	{
		Names:       "[body]",
		Summary:     "words for solve or integrate to run",
		StackEffect: "→",
		Traits:      exec.HelpOnly,
		Help: "They run many times, each on a stack that holds the unknown alone, and leave their value on top. " +
			"They see variables and columns. What they assign lasts for one run.",
		Example: "0 10 [=v v v * 9 -] solve",
		Output:  "3",
	},
	{
		Names:       "solve",
		Summary:     "find where a body is 0",
		StackEffect: "low high [body] → root",
		WithBody:    findRoot,
		Units:       units.SameUnits,
		Traits:      exec.Shadowable,
		Help: "The body must have opposite signs at the two bounds. " +
			"The root has their units, and the tolerance that those in the body give it. " +
			"In infix, write solve(x^2 - 2, x, 0, 2).",
		Example: "0 2 [sqr 2 -] solve",
		Output:  "1.4142",
	},
	{
		Names:       "integrate",
		Summary:     "integrate a body",
		StackEffect: "low high [body] → integral",
		WithBody:    integrate,
		Units:       units.Product,
		Traits:      exec.Shadowable,
		Help: "It gives ten digits, or says that it cannot. The body may be infinite at a bound, or at 0. " +
			"In infix, write integrate(x^2, x, 0, 1).",
		Example: "0 1 [sqrt recip] integrate",
		Output:  "2",
	},
}}

// A problem is what solve and integrate share: a body, and the range of its unknown.
type problem struct {
	word      string // "solve" or "integrate", for errors
	m         *exec.Machine
	body      *exec.Body
	low, high units.Quantity
	integrand units.Integrand // converts all the body's values to one unit
}

func newProblem(word string, m *exec.Machine, body *exec.Body, low, high units.Quantity) (p *problem, err error) {
	p = &problem{word: word, m: m, body: body}
	p.low, p.high, err = m.Units.Bounds(low, high)
	return p, err
}

// withUnits gives x the units of the unknown.
func (p *problem) withUnits(x value) units.Quantity {
	return units.Quantity{Number: x, Unit: p.low.Unit}
}

// describePoint returns text such as "x = 1.5 V", for an error.
func (p *problem) describePoint(x value) string { return p.body.DescribePoint(p.withUnits(x)) }

// atCorner returns the value of n at the context's corner, or n itself if no corner is set.
func (p *problem) atCorner(n value) (value, error) {
	if p.m.Context.Corner == nil {
		return n, nil
	}
	f := p.m.Context.Formula()
	return f.Result(f.AtCorner(n))
}

// eval returns the body's value at x, with its tolerance.
func (p *problem) eval(x value) (value, error) {
	q, err := p.body.Eval(p.withUnits(x))
	if err != nil {
		return x, err
	}
	y, err := p.integrand.Number(p.m.Units, q)
	if err != nil {
		return x, p.body.ErrorAt(p.withUnits(x), err)
	}
	return p.atCorner(y)
}

// evalNominal returns the body's value at x, without its tolerance.
func (p *problem) evalNominal(x value) (value, error) {
	y, err := p.eval(x)
	return y.Nominal(), err
}

// suppressWarnings stops the numeric warnings of single evaluations of the body, until restore is called.
// restore also undoes other changes to the context, such as a corner.
func (p *problem) suppressWarnings() (restore func()) {
	c := &p.m.Context
	saved := *c
	c.Quiet = true
	return func() { c.SetSettings(saved) }
}

// describeError rewrites a [solve.PointError] so that it names the word, and shows the point with its units.
func (p *problem) describeError(err error) error {
	if pointErr, ok := errors.AsType[*solve.PointError](err); ok {
		return errors.New(p.word + ": " + pointErr.Before + p.describePoint(pointErr.Near) + pointErr.After)
	}
	return err
}

// warnIfNonlinear sets a warning unless isLinear holds at both limits of the result's tolerance.
// isLinear runs with the context at that limit's corner, and step is the result's first-order change there.
func (p *problem) warnIfNonlinear(result value, isLinear func(f *formula, step value) bool) {
	c := &p.m.Context
	if c.Quiet || len(result.Effects()) == 0 {
		return
	}
	defer p.suppressWarnings()()
	f := c.Formula()
	corners, steps := f.Corners(result)
	for i, step := range steps {
		c.Corner = corners[i]
		if !isLinear(&f, step) {
			c.Warning = number.NonlinearWarning
			return
		}
	}
}
