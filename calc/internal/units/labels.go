package units

import (
	"cmp"
	"errors"
	"strings"
)

// A caution is why the default mode warns of a word.
type caution uint8

const (
	noCaution  caution = iota
	misfit             // two shown units do not go together
	loneLetter         // a lone m, K or T meets its own kind
	assumed            // a conversion had to guess what x is in
)

// planLabels plans a word in the default mode: the number and the label come
// from the units that show alone, and the result tracks what -u would have.
func (s *System) planLabels(p *plan) {
	key := p.key
	key.modes.mode = Strict
	strict := s.plan(key)
	p.route = s.shownRoute(&p.key, strict)
	face := p.route.unit
	p.route.unit = cmp.Or(face, Computed)
	if s.Mode == Off || key.rule.kind == gathering {
		return
	}
	p.strict = strict
	y, x, k := key.y, key.x, key.rule.kind
	switch refusal, _ := errors.AsType[*Error](strict.refusal); {
	case k.needsOneKind() && k < remainder && (s.isOwnKind(y, x) || s.isOwnKind(x, y)):
		p.caution = loneLetter
	case refusal != nil:
		shown := y.face() != nil && x.face() != nil || s.isMisreadCode(y, x) || s.isMisreadCode(x, y)
		if refusal.unlike && k < remainder && shown && p.route.x.isNone() {
			p.caution = misfit
		}
		if face != nil && face == y.face() && !y.isApart() {
			p.route.unit = y
		}
	case k.needsOneKind() && isRatioAndBare(y, x): // 10 10.5 %chg 5 > means 5 percent
	case k == multiplication && y.tracked().meaning().is("%") && x.isBare() && !y.isApart():
		p.route.unit, p.carries = s.tracker(tracking{unit: y.tracked(), ratio: y.ratio(), quiet: y.isQuiet()}), true
	default:
		s.planTracking(p, face)
	}
}

func isRatioAndBare(y, x *Unit) bool {
	is := func(ratio, plain *Unit) bool {
		return ratio.tracked().meaning().isRatio() && plain.isBare() && plain != &anyZero
	}
	return is(y, x) || is(x, y)
}

func (s *System) planTracking(p *plan, face *Unit) {
	y, x, k := p.key.y, p.key.x, p.key.rule.kind
	ratio, found := commonRatio(p)
	if !found || y.isApart() || x.isApart() || !isModest(ratio) {
		p.parts = true
		return
	}
	t := tracking{face: face, unit: p.strict.route.unit, ratio: ratio, quiet: y.isQuiet() || x.isQuiet()}
	p.route.unit = s.tracker(t)
	p.carries = (k == multiplication || k == division) && !p.route.unit.isBare()
	if p.carries && p.route.unit.IsAmbiguous() {
		t.quiet = true
		p.mended, p.lack = s.tracker(t), s.ratioOf(&conversion{size: ratio})
	}
}

// commonRatio returns what the number that shows must be multiplied by to give that of -u, if one ratio does for all operands.
func commonRatio(p *plan) (ratio size, found bool) {
	shown, strict := &p.route, &p.strict.route
	if strict.y.isNone() && strict.x.equals(&shown.x) && strict.angles == shown.angles {
		return strict.result.size, true
	}
	if !strict.y.isLinear() || !strict.x.isLinear() || !shown.x.isLinear() {
		return nil, false
	}
	y, x := strict.y.size, strict.x.size.over(shown.x.size)
	switch {
	case p.key.y == &anyZero:
		y = x
	case p.key.x == &anyZero:
		x = y
	}
	switch rule := p.key.rule; rule.kind {
	case multiplication, projection:
		ratio, found = y.times(x, one), true
	case division:
		ratio, found = y.over(x), true
	case fixedPower:
		ratio, found = x.to(rule.exp), true
	case anyPower:
		ratio, found = y.to(p.key.exp), len(x) == 0 && p.key.exp != excessive
	case sign:
		ratio, found = x, true
	case sum, difference, alike, remainder:
		ratio, found = y, y.equals(x)
	case direction, comparison, change, wholeQuotient:
		found = y.equals(x)
	case logic, phase:
		found = true
	default:
	}
	return ratio.times(strict.result.size, one), found
}

// shownRoute says what the default mode makes of the units that show. Its unit is nil if none does.
func (s *System) shownRoute(key *planKey, strict *plan) (r route) {
	y, x, rule := key.y.face(), key.x.face(), key.rule
	fits := false
	if rule.kind.needsOneKind() && rule.kind != remainder && rule.kind != wholeQuotient {
		r.x, fits = alignLabels(key, strict)
	}
	switch rule.kind {
	case sum, difference, alike, gathering:
		if fits {
			r.unit = y
		}
		if fits && rule.kind == difference && y.meaning().role == level {
			r.unit = s.named("dB")
		}
	case sign, rounding, projection:
		r.unit = x
	case mapping:
		if rule.shows {
			_, to, _ := strings.Cut(rule.pairs, ":")
			r.unit = s.named(to)
		}
	default:
	}
	switch k := rule.kind; {
	case s.Mode == Off:
	case k == circular && x.meaning().isAngle():
		r, _ = circularRoute(x, key.modes.degrees)
		r.unit = nil
	case k == arc, k == phase, k == direction:
		r.unit = s.angleUnit()
	case k == constant, k == freezingPoint:
		r.unit = s.constantUnit(rule).Shown()
	}
	return r
}

// alignLabels converts x to the unit that y shows, where the default mode does. It
// leaves readings and levels alone in a sum: 27 °C plus 273.15 K is how scripts get kelvins.
func alignLabels(key *planKey, strict *plan) (v conversion, fits bool) {
	y, x, k := key.y.face(), key.x.face(), key.rule.kind
	if y == nil || x == nil || SameName(y, x) {
		return v, y != nil && x != nil
	}
	a, b := meanings(y.meaning(), x.meaning(), false)
	compares := k == comparison || k == change || k == gathering
	v, refusal := relateLabels(x, y, toCompare)
	switch {
	case (k == comparison || k == difference && !b.isLinear()) && strict.refusal == nil && !key.y.isApart() && !key.x.isApart():
		v = strict.route.x // which knows a difference that shows as °C
	case refusal != nil, !compares && (!a.isLinear() || !b.isLinear()):
		return conversion{}, false
	}
	return v, !v.isNone() || isSynonym(a, b)
}

// isSynonym reports whether two units of one size are one thing to the user too, as Ω and ohm are, but not J and N·m.
func isSynonym(a, b *measure) bool {
	for _, m := range [...]*measure{a, b} {
		if t, _ := m.sole(); t.has(distinct) {
			return false
		}
	}
	_, first := a.sole()
	_, second := b.sole()
	return first && second || len(expand(a.terms)) == len(expand(b.terms))
}

// relateLabels is relate, where an unknown unit also converts to its own multiples, as foo does to kfoo.
func relateLabels(from, to *Unit, p purpose) (conversion, *Error) {
	v, refusal := relate(from, to, p)
	if refusal == nil || from.IsKnown() && to.IsKnown() {
		return v, refusal
	}
	for _, a := range readings(from.Name) {
		for _, b := range readings(to.Name) {
			// Two unknown names are not related just because they end alike.
			if from.Name[len(a.text):] == to.Name[len(b.text):] && (a.text == "" || b.text == "" || IsScaled(from.Name)) {
				return conversion{size: a.size().over(b.size())}, nil
			}
		}
	}
	return v, refusal
}

// readings returns no prefix, and any symbol of one that name may start with.
func readings(name string) []prefix {
	found := []prefix{{}}
	if symbol, raised := lead(name); raised || IsListed(symbol) {
		return found
	}
	for p := range prefixesOf(name) {
		if len(p.text) <= 2 && p.exp%3 == 0 {
			found = append(found, p)
		}
	}
	return found
}
