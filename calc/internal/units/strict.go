package units

import (
	"cmp"
	"strings"

	"ec/internal/glyph"
)

// planStrictly plans a word under -u, on what its operands track.
func (s *System) planStrictly(p *plan) {
	y, x := p.key.y, p.key.x
	r, refusal := s.strictRoute(&p.key, y.tracked(), x.tracked())
	r.y.size, r.x.size = r.y.size.times(y.ratio(), one), r.x.size.times(x.ratio(), one)
	modest := isModest(r.y.size) && isModest(r.x.size) && isModest(r.result.size)
	if refusal == nil && !modest {
		refusal = errExponent
	}
	for _, operand := range [...]*Unit{y.tracked(), x.tracked()} {
		if p.key.rule.kind < converting && operand != nil && operand.Display.Currency && SameName(operand, r.unit) {
			r.unit = s.looking(r.unit, operand.Display)
		}
	}
	p.route = r
	if refusal != nil {
		p.refusal = refusal
	}
}

func (s *System) strictRoute(key *planKey, y, x *Unit) (r route, refusal *Error) {
	rule := key.rule
	switch rule.kind {
	case sum, difference:
		return s.sumRoute(y, x, rule.kind == difference)
	case alike, direction, comparison, change, remainder, wholeQuotient, gathering:
		return s.alignedRoute(rule.kind, y, x)
	case multiplication:
		return s.productRoute(y, x, one)
	case division:
		return s.productRoute(y, x, minusOne)
	case projection:
		return route{unit: cmp.Or(x, Computed)}, needAmounts(x)
	case fixedPower:
		return s.powerRoute(x, rule.exp)
	case anyPower:
		r, refusal = s.powerRoute(y, key.exp)
		return r, cmp.Or(needPure(x, &r.x), refusal)
	case sign:
		return route{unit: s.thawed(x)}, nil
	case rounding:
		return route{unit: cmp.Or(s.thawed(x), Computed)}, nil
	case function:
		r.unit = bareResult(y, x)
		return r, cmp.Or(needPure(y, &r.y), needPure(x, &r.x))
	case circular:
		return circularRoute(x, key.modes.degrees)
	case arc:
		r.unit = s.angleUnit()
		return r, needPure(x, &r.x)
	case phase:
		return route{unit: s.angleUnit()}, nil
	case constant, freezingPoint:
		return route{unit: s.constantUnit(rule)}, nil
	case mapping:
		return s.mappedRoute(rule, x)
	case converting:
		return s.conversionRoute(x, y, toConvert)
	case labelling:
		return s.conversionRoute(x, y, toLabel)
	default:
		return route{unit: Computed}, nil
	}
}

// bareResult remembers a lone m, K or T through arithmetic on bare numbers.
func bareResult(y, x *Unit) *Unit {
	for _, u := range [...]*Unit{y, x} {
		if u != nil && u.lone != 0 {
			return loneUnit(u.lone, true)
		}
	}
	return Computed
}

func (s *System) angleUnit() *Unit {
	if s.context.Degrees {
		return s.named("degs")
	}
	return s.named("rads")
}

func (s *System) constantUnit(rule *Rule) *Unit {
	name := rule.mks
	if s.CGS {
		name = rule.cgs
	}
	if rule.kind == freezingPoint {
		return s.varied(s.named("K"), func(m *measure) { m.freezing = true })
	}
	return cmp.Or(s.named(name).Scaled(1), Computed) // the C of q is no temperature
}

// thawed returns u as plain kelvins if it is that of 0C.
func (s *System) thawed(u *Unit) *Unit {
	if u.meaning().freezing {
		return s.named("K")
	}
	return u
}

var pureNumber = Unit{id: nextID(), measure: &measure{role: amount}}

// needPure finds the way from u to a pure number, which an angle is in radians.
func needPure(u *Unit, v *conversion) (refusal *Error) {
	if len(u.meaning().dimension) > 0 {
		return refuse("it needs a pure number, not " + phrase(u))
	}
	*v, refusal = relate(u, &pureNumber, toConvert)
	return refusal
}

// needAmounts refuses a unit in which twice the number is not twice as much.
func needAmounts(operands ...*Unit) *Error {
	for _, u := range operands {
		switch m := u.meaning(); {
		case m.role == level && decibelsOf(m).perDecade != 0:
			return refuse(phrase(u) + " is a level, not an amount: first convert it with >" + m.terms[0].definition.of)
		case m.role == level:
			return refuse(phrase(u) + " is a level, not an amount")
		case m.role == reading && m.dimension.equals(temperature):
			return refuse(phrase(u) + " is a reading, not an amount: first convert it with >K, or write a difference in " + m.terms[0].definition.of)
		case m.role == reading:
			step := m.terms[0].definition.of
			return refuse(phrase(u) + " is a reading, not an amount: convert it with >" + step + " for the absolute pressure, or subtract 0" + u.Name)
		}
	}
	return nil
}

func circularRoute(x *Unit, degrees bool) (r route, refusal *Error) {
	m := x.meaning()
	r.unit = Computed
	switch {
	case len(m.dimension) > 0:
		return r, refuse("it needs an angle or a pure number, not " + phrase(x))
	case m.angle == one && m.size.exponentOf(basePi) == one: // degrees keep right angles exact
		r.x.size, r.angles = m.size.over(lookUp("degs").size), inDegrees
	case m.hidden.num < 0 && degrees:
		return r, errPerAngle
	default:
		refusal = needPure(x, &r.x)
		if m.angle.num != 0 || m.radians {
			r.angles = inRadians
		}
	}
	if r.angles == inDegrees && degrees || r.angles == inRadians && !degrees {
		r.angles = byMode
	}
	return r, refusal
}

func (s *System) mappedRoute(rule *Rule, x *Unit) (r route, refusal *Error) {
	var takes []string
	for pair := range strings.FieldsSeq(rule.pairs) {
		source, target, _ := strings.Cut(pair, ":")
		from := cmp.Or(s.named(source), &pureNumber)
		if x.isBare() && (rule.BareStaysBare || target == "") {
			return route{unit: Computed}, nil
		}
		r = route{unit: cmp.Or(s.named(target), &pureNumber)}
		if x.isBare() {
			return r, nil
		}
		r.x, refusal = relate(x, from, toConvert)
		if refusal == nil {
			return r, nil
		}
		takes = append(takes, phrase(from))
	}
	return r, refuse("it needs " + strings.Join(takes, " or ") + ", not " + phrase(x))
}

// conversionRoute is for a value that has units. The result may differ from the unit that was asked for, in what it remembers.
func (s *System) conversionRoute(from, to *Unit, p purpose) (r route, refusal *Error) {
	r.x, refusal = relate(from, to, p)
	if refusal != nil && refusal.unlike {
		return r, s.cannotConvert(from, to, p)
	}
	a, b := meanings(from.meaning(), to.meaning(), true)
	switch {
	case a.role == rise && b.role == reading:
		t, _ := b.sole()
		r.unit = s.named(t.definition.of)
		r.x.size = a.size.over(r.unit.meaning().size)
	case b == to.meaning().degrees, to.Name == "R":
		r.unit = s.named("°" + to.Name)
	case p == toLabel:
		r.unit = to
	default:
		r.unit = s.varied(to, func(m *measure) {
			m.either = m.mayBeEither() && (a.either || a.role == rise)
			if m.angle.num == 0 {
				m.hidden, m.radians = a.hidden, a.radians
			}
		})
	}
	return r, refusal
}

func (s *System) cannotConvert(from, to *Unit, p purpose) *Error {
	text := "cannot convert " + phrase(from) + " to " + glyph.Quote(to.Name)
	switch a, b := from.meaning(), to.meaning(); {
	case !to.IsKnown():
		kin := namesOf(to.Name, func(t term) bool { return t.dimension.equals(a.dimension) })
		text += cmp.Or(s.host.Suggest(to.Name, kin), s.host.Suggest(to.Name, Names(to.Name)))
		s.context.Steps += 30_000
	case len(a.dimension) > 0 && a.dimension.equals(b.dimension.to(minusOne)):
		text += ": each is the reciprocal of the other"
	case a.dimension.equals(gain) && len(b.dimension) == 0:
		text += ": use adb for a voltage ratio, or adb10 for a power ratio"
	case b.dimension.equals(gain) && len(a.dimension) == 0:
		text += ": use db for a voltage ratio, or db10 for a power ratio"
	case decibelsOf(a).perDecade != 0 && decibelsOf(b).perDecade != 0:
		text += ": between volts and watts lies a resistance"
	case p == toLabel:
		text += `; "" takes units off`
	}
	return &Error{text, true}
}
