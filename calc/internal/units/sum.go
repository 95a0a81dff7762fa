package units

import "cmp"

// alignedRoute converts x to the units of y, for a word that needs two of a kind and does not add them.
func (s *System) alignedRoute(k kind, y, x *Unit) (r route, refusal *Error) {
	switch {
	case y == &anyZero:
		r.unit = x
	case x == &anyZero:
		r.unit = y
	case k == wholeQuotient && x.meaning().isNumber() && len(y.meaning().dimension) > 0:
		return route{unit: y}, needAmounts(y)
	default:
		r.x, refusal = relate(x, y, toCompare)
		r.unit = s.common(y, x)
	}
	// In the smaller unit both are more often whole, so that 2 in go into 7 ft just 42 times.
	if (k == remainder || k == wholeQuotient) && refusal == nil && isModest(r.x.size) && s.ratioOf(&conversion{size: r.x.size}) < 1 {
		r.y.size, r.result.size, r.x.size = r.x.size.to(minusOne), r.x.size, nil
	}
	if k != comparison && k != gathering {
		refusal = cmp.Or(refusal, needAmounts(y, x))
	}
	switch k {
	case direction:
		r.unit = s.angleUnit()
	case change:
		r.unit = s.named("%")
	case comparison, wholeQuotient:
		r.unit, r.result.size = Computed, nil
	default:
	}
	return r, refusal
}

// common returns the unit of what is made of y and an x that has been converted to it.
func (s *System) common(y, x *Unit) *Unit {
	a, b := y.meaning(), x.meaning()
	switch {
	case y.isBare() && x.isBare():
		return bareResult(y, x)
	case a.angle.num != 0 && (b.angle.num != 0 || b.radians || len(a.dimension) > 0 || len(a.size) > 0):
		return y
	case y.isBare(), a.angle.num != 0: // radians and a plain number, as in 1 + jωRC
		y = &pureNumber
	}
	return s.varied(s.thawed(y), func(m *measure) {
		first, second := a.hidden.plus(a.angle), b.hidden
		if len(m.dimension) == 0 {
			second = second.plus(b.angle)
		}
		m.either = a.either && (b.either || b.role == rise)
		m.radians = a.radians || b.radians || first.num != 0 || second.num != 0
		switch {
		case first == second:
		case len(m.dimension) == 0 && (first == one || second == one):
			m.hidden = one
		default:
			m.hidden = exponent{}
		}
	})
}

func (s *System) sumRoute(y, x *Unit, subtracts bool) (r route, refusal *Error) {
	a, b := meanings(y.meaning(), x.meaning(), false)
	switch {
	case b.freezing && !subtracts && takesFreezing(a):
		return s.freezingRoute(a), nil
	case a.freezing && !subtracts && takesFreezing(b):
		r = s.freezingRoute(b)
		return route{x: r.y, unit: r.unit}, nil
	case y == &anyZero:
		return route{unit: x}, nil
	case x == &anyZero:
		return route{unit: y}, nil
	case a.role == level || b.role == level:
		return s.levelSum(y, x, subtracts)
	case !a.dimension.equals(b.dimension):
		return r, unlike(y, x)
	case a.role == reading || b.role == reading:
		return s.readingSum(y, x, subtracts)
	case a.role == rise && b.role == amount && !subtracts:
		r.y, refusal = relate(y, x, toCompare)
		r.unit = s.common(x, y)
		return r, refusal
	}
	r.x, refusal = relate(x, y, toCompare)
	r.unit = s.common(y, x)
	if subtracts && !r.unit.isBare() {
		r.unit = s.varied(r.unit, func(m *measure) {
			m.either = m.either || m.mayBeEither() && b.role != rise
			if m.degrees != nil && m.degrees.role == reading && b.degrees != nil && b.degrees.role == reading {
				m.degrees = s.stepOf(m.degrees).meaning()
			}
		})
	}
	return r, refusal
}

func takesFreezing(m *measure) bool {
	return m.role == bare || m.role == reading && m.dimension.equals(temperature)
}

// freezingRoute takes y to degrees Celsius, so that 273.15 more are kelvins.
func (s *System) freezingRoute(y *measure) route {
	r := route{unit: s.named("K")}
	if y.role == reading {
		r.y, _ = relate(&Unit{measure: y}, s.named("°C"), toCompare)
	}
	return r
}

// stepOf returns the unit of a difference of two readings.
func (s *System) stepOf(m *measure) *Unit {
	return s.varied(s.named(m.terms[0].definition.of), func(step *measure) { step.either = step.mayBeEither() })
}

func (s *System) levelSum(y, x *Unit, subtracts bool) (r route, refusal *Error) {
	decibel := s.named("dB")
	switch a, b := y.meaning(), x.meaning(); {
	case a.role == level && b.role == level && subtracts:
		r.unit = decibel
		r.x, refusal = relate(x, y, toCompare)
	case a.role == level && b.role == level:
		refusal = &Error{phrase(y) + " and " + phrase(x) + " are both levels, which do not add: convert them to amounts, or add dB to one", true}
	case a.role == level && b.dimension.equals(gain):
		r.unit = y
		r.x, refusal = relate(x, decibel, toCompare)
	case a.dimension.equals(gain) && !subtracts:
		r.unit = x
		r.y, refusal = relate(y, decibel, toCompare)
	default:
		refusal = &Error{phrase(y) + " and " + phrase(x) + " do not go together: a level moves up or down by dB", true}
	}
	return r, refusal
}

func (s *System) readingSum(y, x *Unit, subtracts bool) (r route, refusal *Error) {
	a, b := meanings(y.meaning(), x.meaning(), false)
	switch {
	case b.role == reading && subtracts:
		r.x, refusal = relate(x, y, toCompare)
		r.unit = s.varied(s.thawed(y), func(m *measure) { m.either = true })
		if a.role == reading {
			r.unit = s.stepOf(a)
			r.result.size = a.size.over(r.unit.meaning().size)
		}
	case a.role == reading && b.role == reading && a.terms[0].definition != b.terms[0].definition:
		refusal = &Error{phrase(y) + " and " + phrase(x) + " are both readings: write the rise in " + b.terms[0].definition.of, true}
	case a.role != reading:
		r.y.size, r.unit = a.size.over(b.size), x
	case subtracts && b.role == amount && a.dimension.equals(temperature):
		refusal = refuse(phrase(y) + " less " + phrase(x) + " may be a temperature or a difference: convert the reading with >K, or the kelvins with >" + a.terms[0].definition.of)
	default:
		r.x.size, r.unit = b.size.over(a.size), y
	}
	return r, refusal
}
