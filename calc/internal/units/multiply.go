package units

import (
	"slices"

	"ec/internal/limit"
)

var (
	errExponent = refuse(limit.ErrUnitExponent.Error())
	errLength   = refuse(limit.ErrUnitBytes.Error())
)

// productRoute is for y times x to the power exp, which is 1 or -1.
func (s *System) productRoute(y, x *Unit, exp exponent) (route, *Error) {
	a, b := y.meaning(), x.meaning()
	if y.isBare() && x.isBare() {
		return route{unit: bareResult(y, x)}, nil
	}
	if refusal := needAmounts(y, x); refusal != nil {
		return route{}, refusal
	}
	if mixesAngles(a, b, exp) {
		return route{}, refuse(phrase(y) + " and " + phrase(x) + " hold angles in different units, so a conversion may be counted twice: " +
			`first convert with >rads or >rads/s, or take the units off pi with ""`)
	}
	whole := measure{
		size: a.size.times(b.size, exp), hidden: a.hidden.plus(b.hidden.times(exp)), radians: a.radians || b.radians,
		either: a.either && a.cycles.num != 0 || b.either && b.cycles.num != 0,
	}
	// A number or a ratio only scales the other operand, whose units stay as they were typed.
	switch {
	case b.isNumber() && (!a.is("%") || exp != one), b.isRatio() && !a.isRatio() && !a.isNumber():
		return s.routeTo(y.String(), a.terms, whole)
	case exp == one && !b.isRatio() && (a.isNumber() || a.isRatio()) && !b.isNumber():
		return s.routeTo(x.String(), b.terms, whole)
	case a.isRatio() && b.isNumber(), a.isNumber() && b.isRatio():
		return s.routeTo("", nil, whole)
	case exp == minusOne && a.dimension.equals(wattage) && a.angle.num == 0 && b.dimension.equals(frequency) && b.turns == one:
		return s.routeTo("N·m", s.named("N·m").meaning().terms, whole)
	}
	return s.derivedRoute(slices.Concat(a.terms, raise(b.terms, exp)), whole)
}

// mixesAngles reports whether a product multiplies an angle, hidden or not, by one in other units.
func mixesAngles(a, b *measure, exp exponent) bool {
	unitOf := func(m *measure) size {
		for _, t := range expand(m.terms) {
			if t.has(angular) {
				return t.unscaled().size
			}
		}
		return nil
	}
	return a.angle.plus(a.hidden).times(b.angle.plus(b.hidden)).times(exp).num > 0 && !unitOf(a).equals(unitOf(b))
}

// powerRoute is for u to the power exp, which is excessive if it is no fraction.
func (s *System) powerRoute(u *Unit, exp exponent) (route, *Error) {
	m := u.meaning()
	if u.isBare() {
		return route{unit: bareResult(nil, u)}, nil
	}
	if refusal := needAmounts(u); refusal != nil {
		return route{}, refusal
	}
	whole := measure{size: m.size.to(exp), hidden: m.hidden.times(exp), radians: m.radians, either: m.either && m.cycles.num != 0}
	switch {
	case exp == one:
		return route{unit: u}, nil
	case exp.within(limit.UnitExponent, limit.UnitRoot):
		return s.derivedRoute(raise(m.terms, exp), whole)
	case len(m.dimension) > 0:
		return route{}, refuse(phrase(u) + " takes only a power that is a fraction within the limits: " + limit.ErrUnitExponent.Error())
	}
	r, _ := s.routeTo("", nil, measure{radians: m.radians || m.angle.num != 0})
	return r, needPure(u, &r.y)
}

// derivedRoute names a product of terms. whole has its size, and what its factors remember.
func (s *System) derivedRoute(typed []term, whole measure) (route, *Error) {
	if err := checkExponents(cancel(typed)); err != nil {
		return route{}, errExponent
	}
	terms, hidden := derive(typed)
	whole.hidden, whole.radians = whole.hidden.plus(hidden), whole.radians || hidden.num != 0
	// Hz is sure to count cycles only if it was typed.
	left := cancel(expand(typed))
	whole.either = whole.either || !slices.ContainsFunc(left, func(t term) bool { return t.has(cyclic) && t.exp.num > 0 })
	return s.routeTo(write(terms), terms, whole)
}

// routeTo converts a product to the unit of some terms.
func (s *System) routeTo(name string, terms []term, whole measure) (r route, refusal *Error) {
	m := measureOf(terms)
	switch {
	case len(name) > limit.UnitBytes:
		return r, errLength
	case checkExponents(terms) != nil:
		return r, errExponent
	case m.angle.num == 0:
		m.hidden, m.radians = whole.hidden, whole.radians
	}
	if !m.hidden.within(limit.UnitExponent, limit.UnitRoot) {
		m.hidden = exponent{} // so that a long chain of products makes no end of units
	}
	m.either = m.mayBeEither() || whole.either && m.cycles.num != 0
	r.result.size, r.unit = whole.size.over(m.size), s.unitOf(name, m)
	return r, nil
}
