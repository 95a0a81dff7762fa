package words

import (
	"math/cmplx"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/solve"
	"ec/calc/internal/units"
	"ec/internal/limit"
)

// maxCacheSize limits an integral's cache. A value counts as the number of its effects, plus 8.
const maxCacheSize = 1 << 19

// An integral is a problem for integrate, with the sources of tolerance that were found in its body.
type integral struct {
	*problem
	hasTolerance bool             // some value of the body had a tolerance
	sources      []*number.Source // in the order in which they were found
	seen         map[*number.Source]bool
	// cache holds the body's values by x, so that the integral of each source need not evaluate the body again.
	cache     map[value]value
	cacheSize int
}

// integrate runs the word of that name.
func integrate(m *exec.Machine, body *exec.Body, low, high units.Quantity) (units.Quantity, error) {
	p, err := newProblem("integrate", m, body, low, high)
	if err != nil {
		return low, err
	}
	i := integral{problem: p}
	area, err := i.compute()
	if err != nil {
		return low, p.describeError(err)
	}
	return p.integrand.Integral(m.Units, area, p.low)
}

// compute returns the integral with its tolerance.
func (i *integral) compute() (value, error) {
	f := i.m.Context.Formula()
	low, high := i.bounds(&f)

	// The first evaluation plans the units, and must do so at full precision. It is at the range's golden section.
	const lowWeight, highWeight = 0.618033988749895, 0.381966011250105
	inside := f.Add(f.Mul(low.Nominal(), number.Float(lowWeight)), f.Mul(high.Nominal(), number.Float(highWeight)))
	restore := i.suppressWarnings()
	f.Check(i.eval(inside))
	restore()
	if f.Err() != nil {
		return f.Result(low)
	}

	area, err := i.areaUnder(i.evalAndRecord, 0)
	hasTolerance := i.hasTolerance || low.HasTolerance() || high.HasTolerance()
	if err != nil || !hasTolerance {
		return area, err
	}
	result, err := i.propagateToArea(area, low, high)
	if err != nil {
		return area, err
	}
	if len(result.Effects()) == 0 { // the body's own warnings may explain why the tolerance is 0
		f.Check(i.eval(inside))
	}
	i.warnIfNonlinear(result, func(f *formula, step value) bool { return i.areaMovesBy(f, area, step) })
	return f.Result(result)
}

// bounds returns the ends of the range, at the current corner if there is one.
func (i *integral) bounds(f *formula) (low, high value) {
	return f.Check(i.atCorner(i.low.Number)), f.Check(i.atCorner(i.high.Number))
}

// areaUnder integrates a function over the range. An error smaller than negligible does not matter.
func (i *integral) areaUnder(function solve.Function, negligible float64) (value, error) {
	defer i.suppressWarnings()()
	f := i.m.Context.Formula()
	low, high := i.bounds(&f)
	options := solve.Options{Nested: i.body.IsNested(), Negligible: negligible}
	return f.Result(f.Check(solve.Integral(&i.m.Context, function, low.Nominal(), high.Nominal(), options)))
}

// evalAndRecord returns the body's nominal value at x. If the value has a tolerance,
// it records the sources and caches the value.
func (i *integral) evalAndRecord(x value) (value, error) {
	y, err := i.eval(x)
	if err != nil || !y.HasTolerance() {
		return y, err
	}
	if !i.hasTolerance {
		i.hasTolerance = true
		i.seen = map[*number.Source]bool{}
		i.cache = map[value]value{}
	}
	for _, effect := range y.Effects() {
		if !i.seen[effect.Source] {
			i.seen[effect.Source] = true
			i.sources = append(i.sources, effect.Source)
		}
	}
	if len(i.sources) > limit.Sources {
		return y, limit.ErrSources
	}
	if i.cacheSize < maxCacheSize {
		i.cache[x] = y
		i.cacheSize += len(y.Effects()) + 8
	}
	return y.Nominal(), nil
}

// propagateToArea returns the area with its tolerance. A source in the body adds the integral of its effect.
// A source in a bound adds its effect times the body's value at that bound.
func (i *integral) propagateToArea(area, low, high value) (value, error) {
	defer i.suppressWarnings()()
	negligible := 1e-15 * cmplx.Abs(area.Complex128())
	var effects []number.Effect
	for _, source := range i.sources {
		change, err := i.areaUnder(func(x value) (value, error) { return i.effectAt(x, source) }, negligible)
		if err != nil {
			return area, err
		}
		effects = append(effects, number.Effect{Source: source, Change: change})
	}
	f := i.m.Context.Formula()
	result := f.AddEffects(area, effects)
	if len(low.Effects()) > 0 {
		height := f.Check(i.evalNominal(low.Nominal()))
		result = f.AddEffects(result, f.ScaleEffects(low.Effects(), f.Neg(height)))
	}
	if len(high.Effects()) > 0 {
		height := f.Check(i.evalNominal(high.Nominal()))
		result = f.AddEffects(result, f.ScaleEffects(high.Effects(), height))
	}
	return f.Result(result)
}

// effectAt returns a source's effect on the body's value at x.
func (i *integral) effectAt(x value, source *number.Source) (value, error) {
	y, isCached := i.cache[x]
	err := i.m.CountSteps(int64(len(i.sources) / 16))
	if !isCached && err == nil {
		y, err = i.eval(x)
	}
	return y.EffectOf(source), err
}

// areaMovesBy reports whether the area at the current corner is close enough to area + step.
func (i *integral) areaMovesBy(f *formula, area, step value) bool {
	cornerArea := f.Check(i.areaUnder(i.evalNominal, 0))
	integrationError := number.Float(1e-9 * cmplx.Abs(area.Complex128()))
	tolerance := f.Add(f.Unary((*number.Context).Abs, step), integrationError)
	return f.IsLinearEnough(area, cornerArea, step, tolerance)
}
