package units

import (
	"cmp"
	"errors"

	"ec/calc/internal/number"
	"ec/internal/glyph"
)

var unity = number.Int(1)

// A Accumulator gathers statistics of quantities, in the units of the first that has any.
type Accumulator struct {
	Numbers number.Summary

	// lenient is for the default mode, and treats units as + does: those that disagree are dropped, not refused.
	lenient bool
	unit    *Unit
	inDoubt bool

	// Another value in the unit usual, and in this mode, only needs its number counted, if hasUsual is set.
	usual    *Unit
	mode     Mode
	hasUsual bool
}

// Add counts q in. After an error the series is as it was.
func (r *Accumulator) Add(s *System, q Quantity) (err error) {
	if r.hasUsual && q.Unit == r.usual && s.Mode == r.mode && r.Numbers.AddFast(s.context, q.Number) {
		return nil
	}
	r.usual, r.mode = q.Unit, s.Mode
	if s.Mode == Strict {
		err = r.addStrictly(s, q)
		r.hasUsual = q.Unit.tracked() == q.Unit && (q.Unit == r.unit && r.unit != nil || q.Unit.isBare() && r.unit == Computed)
	} else {
		err = r.addShown(s, q)
		r.hasUsual = q.Unit.face() == r.unit && r.unit != nil || q.Unit.face() == nil && r.inDoubt
	}
	return err
}

func (r *Accumulator) addShown(s *System, q Quantity) error {
	face := q.Unit.face()
	unit, fits := cmp.Or(r.unit, face), face != nil
	if fits && face != unit {
		aligned, err := s.follow(s.plan(planKey{rule: &gathers, y: unit, x: face, modes: s.modes()}), Quantity{}, q, identity)
		if err != nil {
			return err
		}
		q.Number, fits = aligned.Number, aligned.Unit.Shown() != nil
	}
	if !fits && face != nil && !r.lenient {
		return errors.New("its units " + glyph.Quote(face.Name) + " are not those of the others, " + glyph.Quote(unit.Name))
	}
	// Tables write a reading of nothing as a bare 0, which casts no doubt on the units.
	return r.count(s, q.Number, unit, !fits && (r.lenient || !q.Number.IsZero()))
}

func (r *Accumulator) addStrictly(s *System, q Quantity) (err error) {
	q = s.ToStrict(q)
	unit := r.unit
	switch {
	case q.Unit.isBare() && (q.Number.IsZero() || unit == Computed):
	case unit == nil && q.Unit.isBare():
		unit = Computed
	case unit == nil:
		unit = q.Unit
	case unit != q.Unit:
		q, err = s.Align(q, unit)
	}
	if err != nil {
		return err
	}
	return r.count(s, q.Number, unit, false)
}

func (r *Accumulator) count(s *System, n number.Number, unit *Unit, doubtful bool) error {
	next := r.Numbers
	if err := next.Add(s.context, n); err != nil {
		return err
	}
	r.Numbers, r.unit, r.inDoubt = next, unit, r.inDoubt || doubtful
	return nil
}

// Quantity gives a statistic of the series its units, unless those are in doubt.
func (r *Accumulator) Quantity(s *System, rule *Rule, n number.Number) Quantity {
	return r.quantity(s, s.Mode == Strict && rule.kind == spread, n)
}

func (r *Accumulator) quantity(s *System, ofDifferences bool, n number.Number) Quantity {
	if r.inDoubt || r.unit == nil {
		return Quantity{n, Computed}
	}
	if ofDifferences {
		value := Quantity{unity, r.unit}
		return Quantity{n, s.planFor(&Difference, value, value, Strict).route.unit}
	}
	return Quantity{n, r.unit}
}

// A Sample is the operands of a statistic, and its arithmetic.
type Sample struct {
	Stack     interface{ At(i int) Quantity } // from the newest
	Count     int
	Statistic func(*number.Summary, *number.Context) (number.Number, error)
	SumOnly   bool
}

// Statistic computes the figure of a sample by a rule. word names it in a warning.
func (s *System) Statistic(rule *Rule, word string, sample Sample) (Quantity, error) {
	if s.Mode == Strict {
		return s.strictStatistic(rule, sample, false)
	}
	series := s.newSeries(sample)
	series.lenient = true
	var first, other, lone *Unit // other is a second one that shows
	for i := range sample.Count {
		q := sample.Stack.At(sample.Count - 1 - i)
		if err := series.Add(s, q); err != nil {
			return q, err
		}
		switch {
		case q.Unit.IsPrefixOrUnit():
			lone = q.Unit
		case first == nil && !q.Unit.isBare():
			first = q.Unit.shared()
		case other == nil && q.Unit.face() != nil && !SameName(q.Unit, first):
			other = q.Unit.shared()
		}
	}
	n, err := sample.Statistic(&series.Numbers, s.context)
	result := series.quantity(s, false, n)
	if err != nil || s.Mode == Off || first == nil {
		return result, err
	}
	return s.trackStatistic(rule, doubt{word, first, cmp.Or(other, lone)}, lone, sample, result), nil
}

// trackStatistic computes it again, as -u would.
func (s *System) trackStatistic(rule *Rule, d doubt, lone *Unit, sample Sample, result Quantity) Quantity {
	s.context.Steps += 2 * int64(sample.Count)
	mistaken := s.isOwnKind(lone, d.y)
	truth, err := s.strictStatistic(rule, sample, mistaken)
	refusal, _ := errors.AsType[*Error](err)
	switch {
	case mistaken:
		s.warnOfLone(d, lone.lone, truth, err)
	case refusal != nil && refusal.unlike && d.y.face() != nil && d.x.face() != nil && result.Unit.isBare() && !SameDimension(d.y, d.x):
		s.warn(d, func() string { return d.word + ": " + unlike(d.y, d.x).Error() })
	case errors.Is(err, errLevelTotal):
		s.warn(d, func() string { return d.word + ": " + err.Error() })
	}
	if err != nil {
		return result
	}
	return s.pair(result, truth, mistaken)
}

var (
	errLevelTotal   = refuse("levels do not add: first convert them to amounts, as with >W")
	errReadingTotal = refuse("a reading and another unit have no total: add them with +")
)

// newSeries returns the one series that s keeps for its statistics, emptied.
func (s *System) newSeries(sample Sample) *Accumulator {
	s.series = Accumulator{Numbers: number.Summary{SumOnly: sample.SumOnly}}
	return &s.series
}

// strictStatistic is Statistic under -u. With lones set, a lone m, K or T is a unit.
func (s *System) strictStatistic(rule *Rule, sample Sample, lones bool) (Quantity, error) {
	series := s.newSeries(sample)
	for i := range sample.Count {
		q := sample.Stack.At(sample.Count - 1 - i)
		if lones {
			q = s.meant(q)
		}
		if a, b := series.unit.meaning(), q.Unit.tracked().meaning(); rule.kind == totalling && a.role != bare && b.role != bare {
			if a.role == level || b.role == level {
				return q, errLevelTotal
			}
			if (a.role == reading || b.role == reading) && (a.role != b.role || !a.size.equals(b.size)) {
				return q, errReadingTotal
			}
		}
		if err := series.addStrictly(s, q); err != nil {
			return q, err
		}
	}
	n, err := sample.Statistic(&series.Numbers, s.context)
	return series.quantity(s, rule.kind == spread, n), err
}
