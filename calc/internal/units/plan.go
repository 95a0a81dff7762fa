package units

import (
	"ec/calc/internal/number"
	"ec/internal/limit"
)

func identity(_ *number.Context, _, x number.Number) (number.Number, error) { return x, nil }

// A planKey is all that a plan depends on.
type planKey struct {
	rule  *Rule
	y, x  *Unit
	modes modes
	// exp is the power to which y is raised, if raised is set; it is excessive if it is no fraction.
	exp    exponent
	raised bool
}

type modes struct {
	mode         Mode
	cgs, degrees bool
}

// A route says how to compute a result in some unit.
type route struct {
	y, x, result conversion
	angles       angles
	unit         *Unit
}

// angles says in what a circular function takes x.
type angles uint8

const (
	byMode angles = iota
	inDegrees
	inRadians
)

// A plan is what a word does to operands in some units.
type plan struct {
	key     planKey
	route   route
	refusal error
	// simple says that the word's own number is the result, with nothing to note.
	simple bool

	// The rest is for the default mode.
	strict  *plan
	parts   bool // -u would give a number that no ratio leads to, so that is computed too
	carries bool // the result of a product may owe something to a factor that was typed by hand
	caution caution
	// lack is the ratio from the number that shows to that of -u, and mended the unit of a result where such a factor was it.
	lack   float64
	mended *Unit
}

func (s *System) modes() modes { return modes{s.Mode, s.CGS, s.context.Degrees} }

func (s *System) slot(rule *Rule, y, x *Unit) **plan {
	return &s.recent[(uint32(rule.kind)*0x9e3779b1+y.hash()*0x85ebca6b+x.hash()*0xc2b2ae35)>>25]
}

// ResultUnit returns the unit of a result, if the word's own function on the two
// numbers is all there is to do. Otherwise it returns nil, and the caller needs Apply.
func (s *System) ResultUnit(rule *Rule, y, x *Unit) *Unit {
	p := *s.slot(rule, y, x)
	if p == nil || !p.simple || p.key.rule != rule || p.key.y != y || p.key.x != x || p.key.modes != s.modes() || p.carries && s.scalings.fresh {
		return nil
	}
	return p.route.unit
}

// Apply computes f of two values by a rule. word names it in a warning. A unary word has a zero y.
// The numbers that f gets keep their tolerances.
func (s *System) Apply(rule *Rule, word string, y, x Quantity, f number.Function) (Quantity, error) {
	if rule.kind == takesX {
		return x, nil
	}
	p := s.planFor(rule, y, x, s.Mode)
	result, err := s.follow(p, y, x, f)
	if err != nil || p.strict == nil {
		return result, err
	}
	return s.track(p, word, y, x, result, f), nil
}

// ConstantUnit returns the unit of a constant.
func (s *System) ConstantUnit(rule *Rule) *Unit {
	return s.plan(planKey{rule: rule, modes: s.modes()}).route.unit
}

// ToStrict returns q as -u has it.
func (s *System) ToStrict(q Quantity) Quantity {
	if !q.Unit.IsTracked() {
		return q
	}
	if resolved, err := s.strictly(&SameUnits, Quantity{}, q, identity); err == nil {
		return resolved
	}
	return q // it is out of range
}

func (s *System) strictly(rule *Rule, y, x Quantity, f number.Function) (Quantity, error) {
	return s.follow(s.planFor(rule, y, x, Strict), y, x, f)
}

func (s *System) planFor(rule *Rule, y, x Quantity, mode Mode) *plan {
	key := planKey{rule: rule, y: y.Unit.shared(), x: x.Unit.shared(), modes: s.modes()}
	key.modes.mode = mode
	switch {
	case rule.kind.needsOneKind() && x.Unit.isBare() && x.Number.IsZero() && !y.Unit.isBare():
		key.x = &anyZero
	case rule.kind.needsOneKind() && y.Unit.isBare() && y.Number.IsZero() && !x.Unit.isBare():
		key.y = &anyZero
	case rule.kind == anyPower && !y.Unit.isBare():
		key.exp, key.raised = s.exponentIn(x), true
	}
	return s.plan(key)
}

func (s *System) exponentIn(x Quantity) exponent {
	pure, err := s.strictly(&Dimensionless, Quantity{}, x, identity)
	if num, den, ok := pure.Number.Fraction(limit.UnitRoot); ok && err == nil {
		return fraction(num, den)
	}
	return excessive
}

func (s *System) plan(key planKey) *plan {
	slot := s.slot(key.rule, key.y, key.x)
	if *slot != nil && (*slot).key == key {
		return *slot
	}
	p := s.plans[key]
	if p == nil {
		p = remember(s.plans, key, s.newPlan(key))
	}
	*slot = p
	return p
}

func (s *System) newPlan(key planKey) *plan {
	s.context.Steps += 5000
	p := &plan{key: key}
	switch {
	case key.modes.mode == Strict:
		s.planStrictly(p)
	case key.rule.kind == converting:
		s.planConversion(p)
	default:
		s.planLabels(p)
	}
	r := &p.route
	// Whether a bare operand is 0, and what power it is, must be seen each time.
	byValue := key.rule.kind.needsOneKind() && key.y.isBare() != key.x.isBare() || key.raised
	direct := p.refusal == nil && r.y.isNone() && r.x.isNone() && r.result.isNone() && r.angles == byMode && !key.y.isApart() && !key.x.isApart()
	scales := p.carries && (key.y.isBare() || key.x.isBare())
	p.simple = direct && !byValue && !scales && !p.parts && p.caution == noCaution
	return p
}

func (s *System) follow(p *plan, y, x Quantity, f number.Function) (Quantity, error) {
	if p.refusal != nil {
		return x, p.refusal
	}
	if p.key.modes.mode == Strict {
		y.Number, x.Number = y.trueNumber(), x.trueNumber()
	}
	r, c, chain := &p.route, s.context, s.context.Formula()
	first, second := chain.Check(s.apply(&r.y, y.Number)), chain.Check(s.apply(&r.x, x.Number))
	degrees := c.Degrees
	c.Degrees = r.angles == inDegrees || r.angles == byMode && degrees
	n := chain.Check(f(c, first, second))
	c.Degrees = degrees
	n, err := chain.Result(chain.Check(s.apply(&r.result, n)))
	return Quantity{n, r.unit}, err
}
