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

// findRoot runs the word solve. It finds the nominal root, and then the root's tolerance.
func findRoot(m *exec.Machine, body *exec.Body, low, high units.Quantity) (units.Quantity, error) {
	p, err := newProblem("solve", m, body, low, high)
	if err != nil {
		return low, err
	}
	root, err := p.nominalRoot()
	if err != nil {
		return low, p.describeError(err)
	}
	residual, err := p.eval(root) // this evaluation also gives the body's warnings
	if err == nil && residual.HasTolerance() {
		root, err = p.propagateToRoot(root, residual.Effects())
	}
	return p.withUnits(root), err
}

func (p *problem) nominalRoot() (value, error) {
	defer p.suppressWarnings()()
	low, high := p.low.Number.Nominal(), p.high.Number.Nominal()
	root, err := solve.Root(&p.m.Context, p.evalReal, low, high, solve.Options{Nested: p.body.IsNested()})
	if errors.Is(err, solve.ErrSameSign) {
		describe := func(x value) string {
			y, _ := p.body.Eval(p.withUnits(x)) // it has just succeeded at this bound
			return p.m.FormatStrict(p.m.Units.ToStrict(y)) + " at " + p.describePoint(x)
		}
		err = fmt.Errorf("solve: %w: it is %s, and %s", err, describe(low), describe(high))
	}
	return root, err
}

// evalReal is evalNominal, but a complex value is an error.
func (p *problem) evalReal(x value) (value, error) {
	y, err := p.evalNominal(x)
	if err == nil && y.IsComplex() {
		cause := errors.New("the body's value is complex: for solve, take its mag or ph")
		return y, p.body.ErrorAt(p.withUnits(x), cause)
	}
	return y, err
}

// propagateToRoot returns the root with its tolerance.
// A source that changes the body's value by some effect moves the root by -effect/slope.
func (p *problem) propagateToRoot(root value, effects []number.Effect) (value, error) {
	if len(effects) == 0 {
		return root.WithEffects(nil), nil
	}
	slope, err := p.slopeAt(root)
	if err != nil {
		return root, err
	}
	f := p.m.Context.Formula()
	result := f.AddEffects(root, f.ScaleEffects(effects, f.Div(number.Int(-1), slope)))
	p.warnIfNonlinear(result, func(f *formula, step value) bool { return p.rootMovesBy(f, root, step) })
	return f.Result(result)
}

// rootMovesBy reports whether the root at the current corner is root + step, to within a fifth of step.
func (p *problem) rootMovesBy(f *formula, root, step value) bool {
	near := f.Add(root, f.Mul(step, number.Float(0.8)))
	far := f.Add(root, f.Mul(step, number.Float(1.2)))
	if math.Abs(step.Float64()) < 1e-12*math.Abs(root.Float64()) { // rounding error would hide such a step
		return true
	}
	changesSign := f.Check(p.evalReal(near)).IsNegative() != f.Check(p.evalReal(far)).IsNegative()
	return changesSign && f.Err() == nil
}

// slopeAt returns the body's derivative at x. It gives the unknown a tolerance from a new source, and reads that
// source's effect on the body. The tolerance is too small to disturb the other sources.
func (p *problem) slopeAt(x value) (value, error) {
	defer p.suppressWarnings()()
	size := math.Abs(x.Float64())
	if size < 1e-200 || size > 1e200 {
		size = 1
	}
	probe := number.Effect{Source: &number.Source{}, Change: number.Float(size * 0x1p-80)}
	y, err := p.eval(x.WithEffects([]number.Effect{probe}))
	if err != nil {
		return x, err
	}
	change := y.EffectOf(probe.Source)
	if change.IsZero() {
		where := p.describePoint(x)
		return x, fmt.Errorf("solve: the body is flat at its root, %s, so that has no first-order tolerance", where)
	}
	f := p.m.Context.Formula()
	return f.Result(f.Div(change, probe.Change))
}
