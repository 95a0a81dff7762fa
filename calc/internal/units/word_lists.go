package units

import (
	"ec/calc/internal/number"
	"ec/calc/internal/units/algebra"
)

// A measurement works on the plain numbers of a list, in float64. The methods here bring its other operands to the
// list's unit, and find the unit of its result. They follow strict mode, so that a result shows its unit in any mode.

// HasHiddenMeaning reports whether a value in u means more than its shown name says: it tracks another unit, or it
// was typed with a lone m, K or T, or it is text.
func (u *Unit) HasHiddenMeaning() bool {
	return u.IsTracked() || u.IsText() || u != nil && u.prefixLetter != 0
}

// DirectUnit returns the unit of a word's result for all the elements of a list, if the word's own function is all
// that has to run for each. Otherwise it returns nil. Each number is that of a single operand, or stands for a list.
func (s *System) DirectUnit(rule *Rule, y, x *Unit, yNumber, xNumber number.Number) *Unit {
	hasListExponent := rule.op == opExponentiation && xNumber.IsList() && !y.isBare()
	// A bare 0 fits any unit, so the elements of a bare list may need different plans.
	mayHaveBareZero := rule.op.needsSameKind() && (y.isBare() && yNumber.IsList() || x.isBare() && xNumber.IsList())
	if hasListExponent || mayHaveBareZero || meetsPercentage(rule, y, x) || y.hasStrictValue() || x.hasStrictValue() {
		return nil
	}
	p := s.planFor(rule, Quantity{yNumber, y}, Quantity{xNumber, x}, s.Mode)
	if p.err != nil || p.mayWarn() || !p.changesNothing() || p.needsStrictValue || p.recordsScaling {
		return nil
	}
	return p.unit
}

// NumberIn returns the number of q in the unit to, as a comparison would convert it.
// In labels mode a bare number is taken to be in that unit already.
func (s *System) NumberIn(q Quantity, to *Unit) (number.Number, error) {
	if q.Unit == to && !to.IsTracked() {
		return q.Number, nil
	}
	if to.IsTimestamp() && !q.Unit.IsTimestamp() && q.Unit.tracked().IsTime() { // a time since the start of an axis
		to = s.unit("s")
	}
	if s.prefixFits(q.Unit, to) {
		q = s.prefixAsUnit(q)
	}
	if s.Mode != Strict && !to.IsTimestamp() && q.Unit.tracked().isBare() {
		return s.ToStrict(q).Number, nil
	}
	aligned, err := s.Align(q, to)
	return aligned.Number, err
}

// DifferenceIn is NumberIn for a step or a width. The zero of a reading plays no part, and a level moves by dB.
func (s *System) DifferenceIn(q Quantity, to *Unit) (number.Number, error) {
	if err := RequireQuantity(q.Unit); err != nil {
		return q.Number, err
	}
	if s.prefixFits(q.Unit, to) {
		q = s.prefixAsUnit(q)
	}
	q = s.ToStrict(q)
	if q.Unit.isBare() {
		return s.NumberIn(q, to)
	}
	v, err := s.findWidthConversion(q.Unit, to)
	if err != nil {
		return q.Number, err
	}
	return s.convertNumber(s.cachedConversion(v), q.Number)
}

// Derive returns what strict mode makes of one y and one x under the rule Product, Quotient or Difference.
// Its number is the factor that the unit needs: a product of 1 ft and 1 in is 1/12 ft².
func (s *System) Derive(rule *Rule, y, x *Unit) (Quantity, error) {
	returnY := func(_ *number.Context, y, _ number.Number) (number.Number, error) { return y, nil }
	return s.applyStrict(rule, Quantity{one, y}, Quantity{one, x}, returnY)
}

// IsTime reports whether u is a unit of time.
func (u *Unit) IsTime() bool { return u.measure().dimension.Equals(algebra.Time) }

// IsFrequency reports whether u is a unit of frequency, in cycles or in radians.
func (u *Unit) IsFrequency() bool { return u.measure().dimension.Equals(algebra.Frequency) }

// IsDecibels reports whether u is a gain such as dB, or a level such as dBV.
func (u *Unit) IsDecibels() bool { return u.measure().isGain() || u.IsLevel() }

// An ElementRun follows a word over the elements of lists, so that each element is treated as it would be alone.
// Each warning is given once, even at the prompt. A list that was converted by hand counts as such in every element;
// see labels_manual.go.
type ElementRun struct {
	system       *System
	operands     []Quantity
	history      scalingHistory // from before the word
	wasRepeating bool

	count     int
	scaling   scaling // of the results, if isUniform
	isUniform bool
}

// BeginElements starts a run on operands of which some are lists. End must follow.
func (s *System) BeginElements(operands []Quantity) *ElementRun {
	r := &ElementRun{system: s, operands: operands, history: s.scalings, wasRepeating: s.RepeatWarnings}
	if s.RepeatWarnings {
		s.RepeatWarnings = false
		clear(s.warned)
	}
	return r
}

// Apply returns compute(elements), where each of the elements stands for the operand in the same place.
func (r *ElementRun) Apply(elements []Quantity, compute func([]Quantity) (Quantity, error)) (Quantity, error) {
	s := r.system
	if s.Mode != Labels {
		return compute(elements)
	}
	s.scalings = r.history
	for i, operand := range r.operands {
		if sc := s.scalings.find(operand); sc != nil {
			sc.result = elements[i]
		}
	}
	result, err := compute(elements)
	switch sc := s.scalings.find(result); {
	case sc == nil:
		r.isUniform = false
	case r.count == 0:
		r.scaling, r.isUniform = *sc, true
	case sc.lastFactor != r.scaling.lastFactor || sc.totalFactor != r.scaling.totalFactor:
		r.isUniform = false
	}
	r.count++
	return result, err
}

// End finishes the run, whose results are in the list.
func (r *ElementRun) End(list Quantity) {
	s := r.system
	s.RepeatWarnings = r.wasRepeating
	s.scalings = r.history
	if r.isUniform {
		r.scaling.result = list
		s.scalings.add(r.scaling)
	}
}
