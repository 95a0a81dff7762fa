package number

import (
	"errors"
	"math"

	"ec/internal/limit"
)

// The errors of propagating a tolerance.
var (
	ErrNoDerivative  = errors.New("it cannot carry a tolerance: take nominal first")
	ErrInfiniteSlope = errors.New("it has no finite slope here, so it cannot carry a tolerance")
)

// NonlinearWarning is the warning for a tolerance that first order does not describe well.
const NonlinearWarning = "this is not linear over the tolerance: " +
	"at the limits, the true change differs from the first-order one by more than a fifth; " +
	"--corners gives the true values"

// A Function is the arithmetic of a word. A function of one operand ignores y.
type Function func(c *Context, y, x Number) (Number, error)

// A Point is the argument of a Slope: a function's nominal operands and result, and the change Delta of one operand.
type Point struct{ Y, X, Result, Delta Number }

// A Slope returns the first-order change of a result. It returns the change and not a factor, because
// a factor may be out of range, and because the magnitude and phase of a complex number have none.
type Slope func(f *Formula, at Point) Number

// A Derivative says how a function propagates tolerances. With the zero Derivative, a tolerance is an error.
type Derivative struct {
	Y, X     Slope
	Linear   bool     // the function is linear, so Propagate need not check that
	IsBound  bool     // first order never understates the change of a real number, so it is safe for a check
	Nominal  bool     // the function ignores tolerances, as a comparison does
	Decision Decision // how it takes them into account all the same, inside a check
}

// IdentitySlope is the Slope of an operand that is added.
func IdentitySlope(_ *Formula, at Point) Number { return at.Delta }

// MulDerivative is the Derivative of Mul.
var MulDerivative = Derivative{
	Y: func(f *Formula, at Point) Number { return f.Mul(at.Delta, at.X) },
	X: func(f *Formula, at Point) Number { return f.Mul(at.Y, at.Delta) },
}

// The Derivatives of Abs and Arg. They take the component of a change along x, and the one across it.
var (
	AbsDerivative = Derivative{IsBound: true, X: func(f *Formula, at Point) Number {
		switch {
		case at.X.IsZero() && at.Delta.IsComplex():
			return f.Unary((*Context).Abs, at.Delta)
		case at.X.IsZero():
			return at.Delta
		}
		return dropNegligiblePart(f.Mul(f.Div(at.Delta, at.X), at.Result)).Real()
	}}
	ArgDerivative = Derivative{X: func(f *Formula, at Point) Number {
		return f.Angle(dropNegligiblePart(f.Div(at.Delta, at.X)).Imag())
	}}
)

// dropNegligiblePart drops the real or imaginary part of z if it is within the rounding error of the other.
func dropNegligiblePart(z Number) Number {
	roundingError := 0x1p-50 * z.magnitude()
	switch {
	case !z.IsComplex():
		return z
	case math.Abs(z.re) < roundingError:
		return Imaginary(z.im)
	case math.Abs(z.im) < roundingError:
		return z.Real()
	}
	return z
}

// Propagating returns a version of function that accepts numbers with tolerances.
func (d *Derivative) Propagating(function Function) Function {
	return func(c *Context, y, x Number) (Number, error) { return c.Propagate(function, d, y, x) }
}

// FromUnary makes a Function of an operation on one number.
func FromUnary(operation func(*Context, Number) (Number, error)) Function {
	return func(c *Context, _, x Number) (Number, error) { return operation(c, x) }
}

// Propagate computes a function of numbers that may have tolerances.
// It sets NonlinearWarning if the function is not linear over those tolerances.
func (c *Context) Propagate(function Function, d *Derivative, y, x Number) (Number, error) {
	switch {
	case !y.HasTolerance() && !x.HasTolerance():
		return function(c, y, x)
	case c.Checking && d.Decision != NoDecision:
		return c.decide(function, d.Decision, y, x)
	case d.Nominal:
		return function(c, y.Nominal(), x.Nominal())
	}
	f := c.Formula()
	if c.Corner != nil {
		y, x = f.AtCorner(y), f.AtCorner(x)
	}
	if d.Y == nil && len(y.Effects()) > 0 || d.X == nil && len(x.Effects()) > 0 {
		return x, ErrNoDerivative
	}
	if exceedsSourceLimit(y.Effects(), x.Effects()) {
		return x, limit.ErrSources
	}
	result, err := function(c, y.Nominal(), x.Nominal())
	if err != nil || d.X == nil || c.Corner != nil {
		return f.Result(f.Check(result, err))
	}
	warning := c.Warning // an effect that underflows needs no warning
	p := propagation{function: function, at: Point{Y: y.Nominal(), X: x.Nominal(), Result: result}}
	p.y, p.x = p.newOperand(&f, d.Y, y), p.newOperand(&f, d.X, x)
	result = result.WithEffects(f.mergeEffects(p.y.resultEffects, p.x.resultEffects))
	if errors.Is(f.err, ErrDivisionByZero) || errors.Is(f.err, ErrDomain) {
		return x, ErrInfiniteSlope
	}
	isSafe := d.Linear || d.IsBound && c.Checking
	if f.err == nil && !isSafe && !c.Quiet && !p.isLinear(c) {
		warning = NonlinearWarning
	}
	c.Warning = warning
	return f.Result(result)
}

// A propagation is one call of a function on operands with tolerances.
type propagation struct {
	function Function
	at       Point
	y, x     operand
}

// An operand is one argument of a propagation.
type operand struct {
	slope         Slope
	effects       []Effect // on the operand itself
	resultEffects []Effect // on the result, through this operand
}

func (p *propagation) newOperand(f *Formula, slope Slope, n Number) operand {
	o := operand{slope: slope, effects: n.Effects()}
	o.resultEffects = mapEffects(o.effects, func(change Number) Number { return p.resultChange(f, &o, change) })
	return o
}

// resultChange returns the first-order change of the result when an operand changes by delta.
func (p *propagation) resultChange(f *Formula, o *operand, delta Number) Number {
	if delta.IsZero() {
		return delta
	}
	at := p.at
	at.Delta = delta
	return o.slope(f, at)
}

// isLinear reports whether first order describes the function at the limits of its operands.
// It moves each operand alone and then both together, since 0±1 times 0±1 changes only when both move.
func (p *propagation) isLinear(c *Context) bool {
	f := c.Formula()
	yOffsets, xOffsets := f.limitOffsets(p.y.effects), f.limitOffsets(p.x.effects)
	yTotal, xTotal := f.totalTolerance(p.y.resultEffects), f.totalTolerance(p.x.resultEffects)
	for i, dy := range yOffsets {
		for k, dx := range xOffsets {
			if i == 0 && k == 0 {
				continue
			}
			y, x := f.Add(p.at.Y, dy), f.Add(p.at.X, dx)
			yChange := p.resultChange(&f, &p.y, f.Sub(y, p.at.Y))
			xChange := p.resultChange(&f, &p.x, f.Sub(x, p.at.X))
			linear := f.Add(yChange, xChange)
			total := f.Add(f.Mul(Bool(i > 0), yTotal), f.Mul(Bool(k > 0), xTotal))
			actual := f.Check(p.function(c, y, x))
			if !f.IsLinearEnough(p.at.Result, actual, linear, total) {
				return false
			}
		}
	}
	return true
}
