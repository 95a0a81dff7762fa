package words

import (
	"errors"
	"fmt"
	"math"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/solve"
	"ec/calc/internal/units"
)

var solving = exec.Family{Title: "Solving", Words: []exec.Word{
	{
		Names: "[body] [", Traits: exec.HelpOnly, Summary: "words for solve or integrate to run", StackEffect: "→",
		Help: "They run many times, each on a stack that holds the unknown alone, and leave their value on top. " +
			"They see variables and columns. What they assign lasts for one run.",
		Example: "0 10 [=v v v * 9 -] solve", Output: "3",
	},
	{
		Names: "solve", WithBody: findRoot, Traits: exec.Shadowable, Units: units.SameUnits, Summary: "find where a body is 0", StackEffect: "low high [body] → root",
		Help: "The body must have opposite signs at the two bounds. The root has their units, and the tolerance that those in the body give it. " +
			"In infix, write solve(x^2 - 2, x, 0, 2).",
		Example: "0 2 [sqr 2 -] solve", Output: "1.4142",
	},
	{
		Names: "integrate", WithBody: integrate, Traits: exec.Shadowable, Units: units.Product, Summary: "integrate a body", StackEffect: "low high [body] → integral",
		Help: "It gives ten digits, or says that it cannot. The body may be infinite at a bound, or at 0. " +
			"In infix, write integrate(x^2, x, 0, 1).",
		Example: "0 1 [sqrt recip] integrate", Output: "2",
	},
}}

// A problem is a body over a range.
type problem struct {
	word      string
	m         *exec.Machine
	body      *exec.Body
	low, high units.Quantity
	integrand units.Integrand
}

func newProblem(word string, m *exec.Machine, body *exec.Body, low, high units.Quantity) (p *problem, err error) {
	p = &problem{word: word, m: m, body: body}
	p.low, p.high, err = m.Units.Bounds(low, high)
	return p, err
}

func (p *problem) unknown(x value) units.Quantity { return units.Quantity{Number: x, Unit: p.low.Unit} }

// settled returns n, or under a corner what it is there.
func (p *problem) settled(n value) (value, error) {
	if p.m.Context.Corner == nil {
		return n, nil
	}
	f := p.m.Context.Formula()
	return f.Result(f.AtCorner(n))
}

// at returns the body's value, with any tolerance.
func (p *problem) at(x value) (value, error) {
	q, err := p.body.Eval(p.unknown(x))
	if err != nil {
		return x, err
	}
	y, err := p.integrand.Number(p.m.Units, q)
	if err != nil {
		return x, p.body.ErrorAt(p.unknown(x), err)
	}
	return p.settled(y)
}

func (p *problem) nominalAt(x value) (value, error) {
	y, err := p.at(x)
	return y.Nominal(), err
}

func (p *problem) realAt(x value) (value, error) {
	y, err := p.nominalAt(x)
	if err == nil && y.IsComplex() {
		return y, p.body.ErrorAt(p.unknown(x), errors.New("the body's value is complex: for solve, take its mag or ph"))
	}
	return y, err
}

// quietly stops the notices of single runs of the body, until what it returns is called.
func (p *problem) quietly() (restore func()) {
	c := &p.m.Context
	before := *c
	c.Quiet = true
	return func() { c.Adopt(before) }
}

// explain gives the point of a method's error its units.
func (p *problem) explain(err error) error {
	if trouble, ok := errors.AsType[*solve.PointError](err); ok {
		return errors.New(p.word + ": " + trouble.Before + p.body.DescribePoint(p.unknown(trouble.Near)) + trouble.After)
	}
	return err
}

// check gives a notice unless a result is linear at both of its limits, as holds says of each.
func (p *problem) check(result value, holds func(f *formula, step value) bool) {
	c := &p.m.Context
	if c.Quiet || len(result.Effects()) == 0 {
		return
	}
	defer p.quietly()()
	f := c.Formula()
	corners, steps := f.Corners(result)
	for i, step := range steps {
		c.Corner = corners[i]
		if !holds(&f, step) {
			c.Warning = number.NonlinearWarning
			return
		}
	}
}

func findRoot(m *exec.Machine, body *exec.Body, low, high units.Quantity) (units.Quantity, error) {
	p, err := newProblem("solve", m, body, low, high)
	if err != nil {
		return low, err
	}
	root, err := p.search()
	if err != nil {
		return low, p.explain(err)
	}
	rest, err := p.at(root) // for its notices too
	if err == nil && rest.HasTolerance() {
		root, err = p.spreadRoot(root, rest.Effects())
	}
	return p.unknown(root), err
}

func (p *problem) search() (value, error) {
	defer p.quietly()()
	low, high := p.low.Number.Nominal(), p.high.Number.Nominal()
	root, err := solve.Root(&p.m.Context, p.realAt, low, high, solve.Options{Nested: p.body.IsNested()})
	if errors.Is(err, solve.ErrSameSign) {
		shown := func(x value) string {
			y, _ := p.body.Eval(p.unknown(x)) // it has just run there
			return p.m.StrictText(p.m.Units.ToStrict(y)) + " at " + p.body.DescribePoint(p.unknown(x))
		}
		err = fmt.Errorf("solve: %w: it is %s, and %s", err, shown(low), shown(high))
	}
	return root, err
}

// spreadRoot gives a root the change that undoes each effect on the body.
func (p *problem) spreadRoot(root value, effects []number.Effect) (value, error) {
	if len(effects) == 0 {
		return root.WithEffects(nil), nil
	}
	slope, err := p.slopeAt(root)
	if err != nil {
		return root, err
	}
	f := p.m.Context.Formula()
	spread := f.AddEffects(root, f.ScaleEffects(effects, f.Div(number.Int(-1), slope)))
	p.check(spread, func(f *formula, step value) bool {
		near, far := f.Add(root, f.Mul(step, number.Float(0.8))), f.Add(root, f.Mul(step, number.Float(1.2)))
		isRounding := math.Abs(step.Float64()) < 1e-12*math.Abs(root.Float64())
		return isRounding || f.Check(p.realAt(near)).IsNegative() != f.Check(p.realAt(far)).IsNegative() && f.Err() == nil
	})
	return f.Result(spread)
}

// slopeAt finds that of the body by giving the unknown a tolerance of its own, too small to show in any other.
func (p *problem) slopeAt(x value) (value, error) {
	defer p.quietly()()
	size := math.Abs(x.Float64())
	if size < 1e-200 || size > 1e200 {
		size = 1
	}
	probe := number.Effect{Source: &number.Source{}, Change: number.Float(size * 0x1p-80)}
	y, err := p.at(x.WithEffects([]number.Effect{probe}))
	if err != nil {
		return x, err
	}
	f, change := p.m.Context.Formula(), y.EffectOf(probe.Source)
	if change.IsZero() {
		return x, errors.New("solve: the body is flat at its root, " + p.body.DescribePoint(p.unknown(x)) + ", so that has no first-order tolerance")
	}
	return f.Result(f.Div(change, probe.Change))
}
