package number

import "math"

// summaryTolerances is what a Summary keeps of its values' tolerances. The effects on every statistic but Min
// and Max are a linear combination of two sums. It is immutable, so a copy of a Summary is independent.
type summaryTolerances struct {
	sum      []Effect // Σ dx
	weighted []Effect // Σ (x - first)·dx

	min, max extreme
	// squaredDifferences is the sum of the squared tolerances of the differences between successive values.
	squaredDifferences float64
	previous           Number
}

// An extreme is the minimum or the maximum of some values.
type extreme struct {
	chosen    Number  // the value whose nominal is the extreme
	low, high float64 // the extreme of all the lower limits, and that of all the upper limits
}

func (e *extreme) add(x Number, isChosen bool, tolerance float64, minOrMax func(a, b float64) float64) {
	if isChosen {
		e.chosen = x
	}
	e.low, e.high = minOrMax(e.low, x.re-tolerance), minOrMax(e.high, x.re+tolerance)
}

// value returns the chosen value. It warns if, within the tolerances, another value could be the extreme.
func (e *extreme) value(c *Context) Number {
	f := c.Formula()
	tolerance := f.totalTolerance(e.chosen.Effects())
	if !c.Quiet && !e.isLinear(&f, tolerance) {
		c.Warning = NonlinearWarning
	}
	return e.chosen.WithEffects(e.chosen.Effects())
}

// isLinear reports whether the limits of the extreme are close to those of the chosen value.
func (e *extreme) isLinear(f *Formula, tolerance Number) bool {
	nominal := e.chosen.Nominal()
	return f.IsLinearEnough(nominal, Float(e.high), tolerance, tolerance) &&
		f.IsLinearEnough(nominal, Float(e.low), f.Neg(tolerance), tolerance)
}

func (s *Summary) addWithTolerance(c *Context, x Number) error {
	f := c.Formula()
	if c.Corner != nil {
		return s.add(c, f.AtCorner(x))
	}
	before := *s
	if err := s.add(c, x.Nominal()); err != nil {
		return err
	}
	isFirst := before.count == 0
	if isFirst {
		before.min, before.max = x, x
	}
	t := summaryTolerances{
		min: extreme{before.min, before.min.re, before.min.re},
		max: extreme{before.max, before.max.re, before.max.re},
	}
	if s.tolerances != nil {
		t = *s.tolerances
	}
	t.sum = f.mergeEffects(t.sum, x.Effects())
	if !s.SumOnly {
		width := f.totalTolerance(x.Effects()).re
		if isFirst {
			t.min = extreme{x, x.re - width, x.re + width}
			t.max = t.min
			t.previous = x
		}
		t.min.add(x, s.min != before.min && !isFirst, width, math.Min)
		t.max.add(x, s.max != before.max && !isFirst, width, math.Max)
		t.weighted = f.mergeEffects(t.weighted, f.ScaleEffects(x.Effects(), f.Sub(x.Nominal(), s.first)))
		differenceEffects := f.mergeEffects(x.Effects(), f.ScaleEffects(t.previous.Effects(), Int(-1)))
		difference := f.totalTolerance(differenceEffects).re
		t.squaredDifferences += difference * difference
		t.previous = x
	}
	s.tolerances = &t
	return f.err
}

// DropTolerances makes the statistics those of the nominal values.
func (s *Summary) DropTolerances() { s.tolerances = nil }

// withTolerance gives the statistic n the effects (a × Σ dx + b × Σ (x - first)·dx) / divisor.
// It returns n unchanged if no value had a tolerance.
func (s *Summary) withTolerance(f *Formula, n, a, b, divisor Number) Number {
	switch {
	case s.tolerances == nil:
		return n
	case divisor.IsZero():
		return n.WithEffects(nil)
	}
	effects := f.mergeEffects(f.ScaleEffects(s.tolerances.sum, a), f.ScaleEffects(s.tolerances.weighted, b))
	return n.WithEffects(mapEffects(effects, func(change Number) Number { return f.Div(change, divisor) }))
}

// warnIfDeviationIsNonlinear warns if the values can move relative to each other by more than their standard deviation.
func (s *Summary) warnIfDeviationIsNonlinear(f *Formula, deviation Number) {
	if !f.c.Quiet && math.Sqrt(s.tolerances.squaredDifferences/float64(2*(s.count-1))) > deviation.re {
		f.c.Warning = NonlinearWarning
	}
}
