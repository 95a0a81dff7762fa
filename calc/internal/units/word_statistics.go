package units

import (
	"cmp"
	"errors"

	"ec/calc/internal/number"
	"ec/internal/glyph"
)

// An Accumulator gathers statistics of quantities, in the unit of the first that has one.
type Accumulator struct {
	Numbers number.Summary

	unit *Unit
	// dropsMismatches makes labels mode treat labels that do not fit as + does: they are dropped, and are no error.
	dropsMismatches bool
	isMixed         bool // some value did not have the unit, so the results are bare

	// If canRepeat is set, another value in lastUnit and lastMode needs only its number added.
	lastUnit  *Unit
	lastMode  Mode
	canRepeat bool
}

// Add adds q to the statistics. An error leaves them as they were.
func (a *Accumulator) Add(s *System, q Quantity) (err error) {
	if a.canRepeat && q.Unit == a.lastUnit && s.Mode == a.lastMode && a.Numbers.AddFast(s.context, q.Number) {
		return nil
	}
	a.lastUnit, a.lastMode = q.Unit, s.Mode
	if s.Mode == Strict {
		err = a.addStrict(s, q)
		a.canRepeat = a.hasUnitOf(q)
	} else {
		err = a.addByLabel(s, q)
		label := q.Unit.label()
		a.canRepeat = label != nil && isCopyOf(label, a.unit) || label == nil && a.isMixed
	}
	return err
}

// hasUnitOf reports whether strict mode adds the number of q as it is.
func (a *Accumulator) hasUnitOf(q Quantity) bool {
	isSame := isCopyOf(q.Unit, a.unit) || q.Unit.isBare() && a.unit == Computed
	return isSame && !q.Unit.IsTracked()
}

// isCopyOf reports whether u is the unit other, or another machine's copy of it.
func isCopyOf(u, other *Unit) bool {
	if u == other {
		return u != nil
	}
	return u.Shown() != nil && SameName(u, other) && u.measure().key() == other.measure().key()
}

func (a *Accumulator) addByLabel(s *System, q Quantity) error {
	if err := RequireQuantity(q.Unit); err != nil {
		return err
	}
	label := q.Unit.label()
	unit := cmp.Or(a.unit, label)
	fits := label != nil
	if fits && label != unit {
		p := s.plan(planKey{rule: &alignRule, y: unit, x: label, settings: s.settings()})
		aligned, err := s.execute(p, Quantity{}, q, returnX)
		if err != nil {
			return err
		}
		q.Number = aligned.Number
		fits = aligned.Unit.Shown() != nil
	}
	if !fits && label != nil && !a.dropsMismatches {
		return errors.New("its units " + glyph.Quote(label.Name) +
			" are not those of the others, " + glyph.Quote(unit.Name))
	}
	// Tables often write a zero with no unit, so there a bare 0 does not take the unit off the results.
	isMixed := !fits && (a.dropsMismatches || !q.Number.IsZero())
	return a.addNumber(s, q.Number, unit, isMixed)
}

func (a *Accumulator) addStrict(s *System, q Quantity) (err error) {
	q = s.ToStrict(q)
	unit := a.unit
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
	return a.addNumber(s, q.Number, unit, false)
}

func (a *Accumulator) addNumber(s *System, n number.Number, unit *Unit, isMixed bool) error {
	next := a.Numbers
	if err := next.Add(s.context, n); err != nil {
		return err
	}
	a.Numbers = next
	a.unit = unit
	a.isMixed = a.isMixed || isMixed
	return nil
}

// Quantity gives its unit to n, a statistic of a.Numbers. The result is bare if the values had mixed units.
func (a *Accumulator) Quantity(s *System, rule *Rule, n number.Number) Quantity {
	return Quantity{n, a.resultUnit(s, s.Mode == Strict && rule.op == opSpread)}
}

// resultUnit returns the unit of the values, or the unit of a difference of two of them.
func (a *Accumulator) resultUnit(s *System, isDifference bool) *Unit {
	switch {
	case a.isMixed || a.unit == nil:
		return Computed
	case isDifference && a.unit.IsTimestamp():
		return s.unit("s")
	case isDifference:
		value := Quantity{one, a.unit}
		return s.planFor(&Difference, value, value, Strict).unit
	}
	return a.unit
}

// Values are a stack of values. At(0) is the newest.
type Values interface{ At(i int) Quantity }

// A Sample is the operands of a statistic, and the function that computes it.
type Sample struct {
	Stack     Values
	Count     int
	Statistic func(*number.Summary, *number.Context) (number.Number, error)
	SumOnly   bool // see number.Summary
}

// at returns the operand i, counting from the oldest.
func (sample *Sample) at(i int) Quantity { return sample.Stack.At(sample.Count - 1 - i) }

// resetAccumulator empties and returns the one Accumulator that s uses for samples.
func (s *System) resetAccumulator(sample Sample) *Accumulator {
	s.accumulator = Accumulator{Numbers: number.Summary{SumOnly: sample.SumOnly}}
	return &s.accumulator
}

// Statistic computes a statistic of a sample, and gives it its unit by the rule. word is the name to use in a warning.
func (s *System) Statistic(rule *Rule, word string, sample Sample) (Quantity, error) {
	if s.Mode == Strict || sample.at(0).Unit.IsTimestamp() || sample.at(sample.Count-1).Unit.IsTimestamp() {
		return s.strictStatistic(rule, sample, false)
	}
	a := s.resetAccumulator(sample)
	a.dropsMismatches = true
	// These are for the warnings: the first unit, the first other label, and the last lone m, K or T.
	var first, other, lone *Unit
	for i := range sample.Count {
		q := sample.at(i)
		if err := a.Add(s, q); err != nil {
			return q, err
		}
		switch {
		case q.Unit.IsPrefixOrUnit():
			lone = q.Unit
		case first == nil && !q.Unit.isBare():
			first = q.Unit.shared()
		case other == nil && q.Unit.label() != nil && !SameName(q.Unit, first):
			other = q.Unit.shared()
		}
	}
	n, err := sample.Statistic(&a.Numbers, s.context)
	result := Quantity{n, a.resultUnit(s, false)}
	if err != nil || s.Mode == Off || first == nil {
		return result, err
	}
	return s.trackStatistic(rule, warningKey{word, first, cmp.Or(other, lone)}, lone, sample, result), nil
}

// trackStatistic computes a statistic again in strict mode, and makes the result of labels mode track that.
func (s *System) trackStatistic(rule *Rule, key warningKey, lone *Unit, sample Sample, result Quantity) Quantity {
	s.context.Steps += 2 * int64(sample.Count)
	prefixIsUnit := s.prefixFits(lone, key.y)
	strict, err := s.strictStatistic(rule, sample, prefixIsUnit)
	unitErr, _ := errors.AsType[*Error](err)
	droppedLabels := key.y.label() != nil && key.x.label() != nil && result.Unit.isBare()
	switch {
	case prefixIsUnit:
		s.warnOfPrefix(key, lone.prefixLetter, strict, err)
	case unitErr != nil && unitErr.isMismatch && droppedLabels && !SameDimension(key.y, key.x):
		s.warn(key, func() string { return key.word + ": " + differentKinds(key.y, key.x).Error() })
	case errors.Is(err, errLevelTotal):
		s.warn(key, func() string { return key.word + ": " + err.Error() })
	}
	if err != nil {
		return result
	}
	return s.pair(result, strict, prefixIsUnit)
}

// strictStatistic is Statistic in strict mode. If prefixIsUnit is set, it takes a lone m, K or T as a unit.
func (s *System) strictStatistic(rule *Rule, sample Sample, prefixIsUnit bool) (Quantity, error) {
	a := s.resetAccumulator(sample)
	passed := &bareZero // no value has this unit
	areTimestamps := sample.at(0).Unit.IsTimestamp()
	for i := range sample.Count {
		q := sample.at(i)
		if q.Unit.IsTimestamp() != areTimestamps {
			return q, errTimestamp
		}
		if prefixIsUnit {
			q = s.prefixAsUnit(q)
		}
		// After two values in one unit have passed the checks, more of them need only their numbers added.
		if q.Unit == passed && a.Numbers.AddFast(s.context, q.Number) {
			continue
		}
		if rule.op == opTotal {
			if err := checkTotal(a.unit.measure(), q.Unit.tracked().measure()); err != nil {
				return q, err
			}
		}
		if err := a.addStrict(s, q); err != nil {
			return q, err
		}
		if i > 0 && a.hasUnitOf(q) {
			passed = q.Unit
		}
	}
	n, err := sample.Statistic(&a.Numbers, s.context)
	return Quantity{n, a.resultUnit(s, rule.op == opSpread)}, err
}

var (
	errLevelTotal   = newError("levels do not add: first convert them to amounts, as with >W")
	errReadingTotal = newError("a reading and another unit have no total: add them with +")
)

// checkTotal returns an error if a total makes no sense for two units, even though they may convert.
func checkTotal(a, b *measure) error {
	hasReading := a.role == roleReading || b.role == roleReading
	switch {
	case a.role == roleBare || b.role == roleBare:
		return nil
	case a.role == roleLevel || b.role == roleLevel:
		return errLevelTotal
	case hasReading && (a.role != b.role || !a.size.Equals(b.size)):
		return errReadingTotal
	}
	return nil
}
