package words

import (
	"math/cmplx"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/solve"
	"ec/calc/internal/units"
	"ec/internal/limit"
)

// mostKept bounds the effects that are kept of a body's values, so that the integral of each source need not run it again.
const mostKept = 1 << 19

// An integral is a problem, and what has been learnt of the tolerances in its body.
type integral struct {
	problem *problem
	varies  bool
	sources []*number.Source
	known   map[*number.Source]bool
	values  map[value]value
	kept    int
}

func integrate(m *exec.Machine, body *exec.Body, low, high units.Quantity) (units.Quantity, error) {
	p, err := newProblem("integrate", m, body, low, high)
	if err != nil {
		return low, err
	}
	i := integral{problem: p}
	area, err := i.compute()
	if err != nil {
		return low, p.explain(err)
	}
	return p.integrand.Integral(m.Units, area, p.low)
}

func (i *integral) compute() (value, error) {
	p, c := i.problem, &i.problem.m.Context
	f := c.Formula()
	low, high := f.Check(p.settled(p.low.Number)), f.Check(p.settled(p.high.Number))
	inside := f.Add(f.Mul(low.Nominal(), number.Float(0.618033988749895)), f.Mul(high.Nominal(), number.Float(0.381966011250105)))
	// The first run plans the units, which must be at the full precision.
	restore := p.quietly()
	f.Check(p.at(inside))
	restore()
	if f.Err() != nil {
		return f.Result(low)
	}
	area, err := i.area(i.noting, 0)
	if err != nil || !i.varies && !low.HasTolerance() && !high.HasTolerance() {
		return area, err
	}
	spread, err := i.spread(area, low, high)
	if err != nil {
		return area, err
	}
	if len(spread.Effects()) == 0 { // the operations may tell why
		f.Check(p.at(inside))
	}
	p.check(spread, func(f *formula, step value) bool {
		return f.IsLinearEnough(area, f.Check(i.area(p.nominalAt, 0)), step, f.Add(f.Unary((*number.Context).Abs, step), number.Float(1e-9*cmplx.Abs(area.Complex128()))))
	})
	return f.Result(spread)
}

// area integrates a function over the range.
func (i *integral) area(function solve.Function, negligible float64) (value, error) {
	p := i.problem
	defer p.quietly()()
	f := p.m.Context.Formula()
	low, high := f.Check(p.settled(p.low.Number)), f.Check(p.settled(p.high.Number))
	options := solve.Options{Nested: p.body.IsNested(), Negligible: negligible}
	return f.Result(f.Check(solve.Integral(&p.m.Context, function, low.Nominal(), high.Nominal(), options)))
}

// noting returns the body's nominal value, and notes the sources that it rests on.
func (i *integral) noting(x value) (value, error) {
	y, err := i.problem.at(x)
	if err != nil || !y.HasTolerance() {
		return y, err
	}
	if !i.varies {
		i.varies, i.known, i.values = true, map[*number.Source]bool{}, map[value]value{}
	}
	for _, e := range y.Effects() {
		if !i.known[e.Source] {
			i.known[e.Source], i.sources = true, append(i.sources, e.Source)
		}
	}
	if len(i.sources) > limit.Sources {
		return y, limit.ErrSources
	}
	if i.kept < mostKept {
		i.values[x], i.kept = y, i.kept+len(y.Effects())+8
	}
	return y.Nominal(), nil
}

// spread gives an area the integral of each source's effect, and what the moving of a bound adds.
func (i *integral) spread(area, low, high value) (value, error) {
	p := i.problem
	defer p.quietly()()
	f := p.m.Context.Formula()
	var effects []number.Effect
	for _, source := range i.sources {
		change, err := i.area(func(x value) (value, error) {
			y, kept := i.values[x]
			err := p.m.CountSteps(int64(len(i.sources) / 16))
			if !kept && err == nil {
				y, err = p.at(x)
			}
			return y.EffectOf(source), err
		}, 1e-15*cmplx.Abs(area.Complex128()))
		if err != nil {
			return area, err
		}
		effects = append(effects, number.Effect{Source: source, Change: change})
	}
	spread := f.AddEffects(area, effects)
	if len(low.Effects()) > 0 {
		spread = f.AddEffects(spread, f.ScaleEffects(low.Effects(), f.Neg(f.Check(p.nominalAt(low.Nominal())))))
	}
	if len(high.Effects()) > 0 {
		spread = f.AddEffects(spread, f.ScaleEffects(high.Effects(), f.Check(p.nominalAt(high.Nominal()))))
	}
	return f.Result(spread)
}
