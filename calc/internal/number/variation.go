package number

import "math"

// A variation is what a Summary keeps of its values' tolerances. Every statistic but the extremes
// moves by some mixture of two sums. It does not change, so a copy of a Summary stays as it was.
type variation struct {
	sum      []Effect // Σ dx
	weighted []Effect // Σ (x - first)·dx

	least, greatest extreme
	// apart is Σ of the squared changes of each value from the one before, at their limits.
	apart float64
	last  Number
}

// An extreme is the least or the greatest value, and the farthest that any value's two limits go that way.
type extreme struct {
	chosen    Number
	low, high float64
}

func (e *extreme) add(x Number, chosen bool, tolerance float64, farther func(a, b float64) float64) {
	if chosen {
		e.chosen = x
	}
	e.low, e.high = farther(e.low, x.re-tolerance), farther(e.high, x.re+tolerance)
}

// value gives a notice if another value can take the place of the chosen one.
func (e *extreme) value(c *Context) Number {
	f := c.Formula()
	nominal, t := e.chosen.Nominal(), f.total(e.chosen.Effects())
	if !c.Quiet && (!f.IsLinearEnough(nominal, Float(e.high), t, t) || !f.IsLinearEnough(nominal, Float(e.low), f.Neg(t), t)) {
		c.Warning = NonlinearWarning
	}
	return e.chosen.WithEffects(e.chosen.Effects())
}

func (s *Summary) addVarying(c *Context, x Number) error {
	f := c.Formula()
	if c.Corner != nil {
		return s.add(c, f.AtCorner(x))
	}
	before := *s
	if err := s.add(c, x.Nominal()); err != nil {
		return err
	}
	if before.count == 0 {
		before.min, before.max = x, x
	}
	v := variation{least: extreme{before.min, before.min.re, before.min.re}, greatest: extreme{before.max, before.max.re, before.max.re}}
	if s.varying != nil {
		v = *s.varying
	}
	v.sum = f.merged(v.sum, x.Effects())
	if !s.SumOnly {
		t := f.total(x.Effects()).re
		if before.count == 0 {
			v.least, v.last = extreme{x, x.re - t, x.re + t}, x
			v.greatest = v.least
		}
		v.least.add(x, s.min != before.min && before.count > 0, t, math.Min)
		v.greatest.add(x, s.max != before.max && before.count > 0, t, math.Max)
		v.weighted = f.merged(v.weighted, f.ScaleEffects(x.Effects(), f.Sub(x.Nominal(), s.first)))
		step := f.total(f.merged(x.Effects(), f.ScaleEffects(v.last.Effects(), Int(-1)))).re
		v.apart, v.last = v.apart+step*step, x
	}
	s.varying = &v
	return f.err
}

// DropTolerances makes the statistics those of the nominal values.
func (s *Summary) DropTolerances() { s.varying = nil }

// moving gives a statistic the effects (plain × Σ dx + weighted × Σ (x - first)·dx) / over, if a value had a tolerance.
func (s *Summary) moving(f *Formula, n, plain, weighted, over Number) Number {
	switch {
	case s.varying == nil:
		return n
	case over.IsZero():
		return n.WithEffects(nil)
	}
	effects := f.merged(f.ScaleEffects(s.varying.sum, plain), f.ScaleEffects(s.varying.weighted, weighted))
	return n.WithEffects(mapped(effects, func(change Number) Number { return f.Div(change, over) }))
}

// checkDeviation gives a notice if the values can move against each other by more than they lie apart.
func (s *Summary) checkDeviation(f *Formula, deviation Number) {
	if !f.c.Quiet && math.Sqrt(s.varying.apart/float64(2*(s.count-1))) > deviation.re {
		f.c.Warning = NonlinearWarning
	}
}
