package number

import (
	"errors"
	"math"

	"ec/internal/limit"
)

// The errors of carrying a tolerance.
var (
	ErrNoDerivative  = errors.New("it cannot carry a tolerance: take nominal first")
	ErrInfiniteSlope = errors.New("it has no finite slope here, so it cannot carry a tolerance")
)

// NonlinearWarning is the notice of a tolerance that first order does not describe well.
const NonlinearWarning = "this is not linear over the tolerance: at the limits, the true change differs from the first-order one by more than a fifth"

// A Function is the arithmetic of a word. One of a single operand ignores y.
type Function func(c *Context, y, x Number) (Number, error)

// A Point is where a function's slope is asked for: its nominal operands and result, and the change D of one operand.
type Point struct{ Y, X, Result, Delta Number }

// A Slope returns the change in a result, to first order. It is given the change and not asked for a
// factor, since the magnitude and phase of a complex number have none, and a factor may be out of range.
type Slope func(f *Formula, at Point) Number

// A Derivative says what a function does to tolerances. The zero Derivative refuses them.
type Derivative struct {
	Y, X    Slope
	Linear  bool // so that there is nothing to check
	Nominal bool // it looks at the nominal alone, as a comparison does
}

// Unchanged is the Slope of an operand that is added.
func Unchanged(_ *Formula, at Point) Number { return at.Delta }

// MulDerivative is the Derivative of Mul.
var MulDerivative = Derivative{
	Y: func(f *Formula, at Point) Number { return f.Mul(at.Delta, at.X) },
	X: func(f *Formula, at Point) Number { return f.Mul(at.Y, at.Delta) },
}

// AbsDerivative and OfPhase are those of Abs and Arg: the parts of a change along x, and across it.
var (
	AbsDerivative = Derivative{X: func(f *Formula, at Point) Number {
		switch {
		case at.X.IsZero() && at.Delta.IsComplex():
			return f.Unary((*Context).Abs, at.Delta)
		case at.X.IsZero():
			return at.Delta
		}
		return clean(f.Mul(f.Div(at.Delta, at.X), at.Result)).Real()
	}}
	ArgDerivative = Derivative{X: func(f *Formula, at Point) Number { return f.Angle(clean(f.Div(at.Delta, at.X)).Imag()) }}
)

// clean drops a part of z that is only the rounding error of the other.
func clean(z Number) Number {
	switch noise := 0x1p-50 * z.size(); {
	case !z.IsComplex():
		return z
	case math.Abs(z.re) < noise:
		return Imaginary(z.im)
	case math.Abs(z.im) < noise:
		return z.Real()
	}
	return z
}

// Propagating returns a function that takes numbers with tolerances.
func (d *Derivative) Propagating(function Function) Function {
	return func(c *Context, y, x Number) (Number, error) { return c.Propagate(function, d, y, x) }
}

// FromUnary makes a Function of an operation on one number.
func FromUnary(operation func(*Context, Number) (Number, error)) Function {
	return func(c *Context, _, x Number) (Number, error) { return operation(c, x) }
}

// Propagate computes a function of numbers that may have tolerances, and gives the notice NotLinear where that holds.
func (c *Context) Propagate(function Function, d *Derivative, y, x Number) (Number, error) {
	if !y.HasTolerance() && !x.HasTolerance() || d.Nominal {
		return function(c, y.Nominal(), x.Nominal())
	}
	f := c.Formula()
	if c.Corner != nil {
		y, x = f.AtCorner(y), f.AtCorner(x)
	}
	if d.Y == nil && len(y.Effects()) > 0 || d.X == nil && len(x.Effects()) > 0 {
		return x, ErrNoDerivative
	}
	if areTooMany(y.Effects(), x.Effects()) {
		return x, limit.ErrSources
	}
	result, err := function(c, y.Nominal(), x.Nominal())
	if err != nil || d.X == nil || c.Corner != nil {
		return f.Result(f.Check(result, err))
	}
	notice := c.Warning // an effect that underflows is none
	o := operation{function: function, at: Point{Y: y.Nominal(), X: x.Nominal(), Result: result}}
	o.y, o.x = o.side(&f, d.Y, y), o.side(&f, d.X, x)
	result = result.WithEffects(f.merged(o.y.results, o.x.results))
	if errors.Is(f.err, ErrDivisionByZero) || errors.Is(f.err, ErrDomain) {
		return x, ErrInfiniteSlope
	}
	if f.err == nil && !d.Linear && !c.Quiet && !o.isLinear(c) {
		notice = NonlinearWarning
	}
	c.Warning = notice
	return f.Result(result)
}

// An operation is one use of a function.
type operation struct {
	function Function
	at       Point
	y, x     side
}

// A side is what one operand brings to an operation.
type side struct {
	slope            Slope
	effects, results []Effect // on the operand, and through it on the result
}

func (o *operation) side(f *Formula, slope Slope, operand Number) side {
	s := side{slope: slope, effects: operand.Effects()}
	s.results = mapped(s.effects, func(change Number) Number { return o.change(f, &s, change) })
	return s
}

func (o *operation) change(f *Formula, s *side, d Number) Number {
	if d.IsZero() {
		return d
	}
	at := o.at
	at.Delta = d
	return s.slope(f, at)
}

// isLinear tries each operand at its limits, alone and with the other: 0±1 times 0±1 shows nothing alone.
func (o *operation) isLinear(c *Context) bool {
	f := c.Formula()
	ySteps, xSteps := f.steps(o.y.effects), f.steps(o.x.effects)
	yTotal, xTotal := f.total(o.y.results), f.total(o.x.results)
	for i, dy := range ySteps {
		for k, dx := range xSteps {
			if i+k == 0 {
				continue
			}
			y, x := f.Add(o.at.Y, dy), f.Add(o.at.X, dx)
			linear := f.Add(o.change(&f, &o.y, f.Sub(y, o.at.Y)), o.change(&f, &o.x, f.Sub(x, o.at.X)))
			total := f.Add(f.Mul(Bool(i > 0), yTotal), f.Mul(Bool(k > 0), xTotal))
			if !f.IsLinearEnough(o.at.Result, f.Check(o.function(c, y, x)), linear, total) {
				return false
			}
		}
	}
	return true
}

// steps returns the changes that take a number to its nominal and, if it has any, to its two limits.
func (f *Formula) steps(effects []Effect) []Number {
	if len(effects) == 0 {
		return []Number{{}}
	}
	var step Number
	for i, share := range f.shares(effects) {
		step = f.Add(step, f.Mul(effects[i].Change, Float(share)))
	}
	return []Number{{}, step, f.c.Negated(step)}
}

// shares returns how far towards its upper limit each source must go, for the number to be at its own.
// A complex number has no such limit, and goes the way of its largest effect.
func (f *Formula) shares(effects []Effect) []float64 {
	var largest Number
	for _, e := range effects {
		if e.Change.size() > largest.size() {
			largest = e.Change
		}
	}
	total, shares := f.total(effects).size(), make([]float64, len(effects))
	for i, e := range effects {
		shares[i] = 1
		if f.c.RSS && total > 0 {
			shares[i] = e.Change.size() / total
		}
		shares[i] = math.Copysign(shares[i], e.Change.re*(largest.re/largest.size())+e.Change.im*(largest.im/largest.size()))
	}
	return shares
}

func (n Number) size() float64 { return math.Hypot(n.re, n.im) }

// IsLinearEnough reports whether a move from one number to another is the linear one, to a fifth of the tolerance and some rounding.
func (f *Formula) IsLinearEnough(from, to, linear, tolerance Number) bool {
	departure := f.Sub(f.Sub(to, from), linear)
	return f.err == nil && departure.size() <= tolerance.size()*(0.2+1e-12)+1e-14*from.size()
}

// A Corner puts each of some sources at a share of its limit. Under one, operations give true values and no tolerances.
type Corner map[*Source]float64

// Corners returns those at which n is at its two limits, and how far that is from its nominal to first order.
func (f *Formula) Corners(n Number) (corners [2]Corner, steps []Number) {
	corners = [2]Corner{{}, {}}
	for i, share := range f.shares(n.Effects()) {
		source := n.Effects()[i].Source
		corners[0][source], corners[1][source] = share, -share
	}
	return corners, f.steps(n.Effects())[1:]
}

// AtCorner returns what n is at the context's Corner.
func (f *Formula) AtCorner(n Number) Number {
	value := n.Nominal()
	for _, e := range n.Effects() {
		if share := f.c.Corner[e.Source]; share != 0 {
			value = f.Add(value, f.Mul(e.Change, Float(share)))
		}
	}
	return value
}
