package units

import (
	"ec/calc/internal/number"
	"ec/calc/internal/units/algebra"
	"ec/internal/limit"
)

// A plan is what a word does to operands in certain units. It is made once, and then executed for any numbers.
type plan struct {
	key planKey
	coercion
	err *Error // why the word cannot take these units, or nil
	// isDirect says that the word's own function gives the result, with nothing to convert, track or warn about.
	isDirect bool

	warning  *warningRule // the rule that these units fit, or nil; see warnings.go
	warnsOfY bool         // its subject is y, and not x

	// The other fields are for labels mode; see labels_tracking.go.
	strict           *plan // the plan of strict mode for the same word and operands
	needsStrictValue bool  // no ratio leads from the shown number to the strict value, so that is computed too
	prefixIsUnit     bool  // a lone m, K or T meets a unit of its own kind, and is tracked as that: 5km 400m +
	assumesUnit      bool  // a conversion has to guess the unit of x: 47k 100nF * >ms

	// A bare factor in a product may be a manual conversion; see labels_manual.go.
	recordsScaling   bool
	missingFactor    float64 // the ratio of the result's strict value to its shown number
	acknowledgedUnit *Unit   // the result's unit if the user has supplied missingFactor
}

// A planKey is all that a plan depends on.
type planKey struct {
	rule     *Rule
	y, x     *Unit
	settings settings
	// For opExponentiation, exp is the value of x if hasExp is set. It is OutOfRange if x is not a simple fraction.
	exp    algebra.Exponent
	hasExp bool
}

type settings struct {
	mode         Mode
	cgs, degrees bool
}

func (s *System) settings() settings { return settings{s.Mode, s.CGS, s.context.Degrees} }

// A coercion holds the conversions that go before and after a word's own function, and the unit of the result.
type coercion struct {
	convertY, convertX, convertResult conversion
	angleMode                         angleMode
	unit                              *Unit
}

// changesNothing reports whether the word's function can run on the operands as they are, and gives the result.
func (c *coercion) changesNothing() bool {
	keepsOperands := c.convertY.isIdentity() && c.convertX.isIdentity()
	return keepsOperands && c.convertResult.isIdentity() && c.angleMode == currentAngleMode
}

// An angleMode says in which unit a trigonometric function takes x.
type angleMode uint8

const (
	currentAngleMode angleMode = iota
	forceDegrees
	forceRadians
)

// Apply computes f(y, x), and gives the result its unit by the rule. word is the name to use in a warning.
// A word with one operand passes the zero Quantity as y. The numbers that f gets keep their tolerances.
func (s *System) Apply(rule *Rule, word string, y, x Quantity, f number.Function) (Quantity, error) {
	if rule.op == opSameAsX {
		return x, nil
	}
	if y.Unit.IsTimestamp() || x.Unit.IsTimestamp() {
		return s.applyToTimestamps(rule, y, x, f)
	}
	if meetsPercentage(rule, y.Unit, x.Unit) {
		y, x = s.withPercentSign(y), s.withPercentSign(x)
	}
	p := s.planFor(rule, y, x, s.Mode)
	result, err := s.execute(p, y, x, f)
	if err != nil {
		return result, err
	}
	isWarned := p.warning != nil && s.warnOfOperands(p, word, y, x)
	if p.strict == nil {
		return result, nil
	}
	return s.track(p, word, y, x, result, f, isWarned), nil
}

// ResultUnit is the fast path of Apply. It returns the unit of the result if a recent plan says that the word's
// own function is all there is to do. Otherwise it returns nil, and the caller must use Apply.
func (s *System) ResultUnit(rule *Rule, y, x *Unit) *Unit {
	p := *s.recentPlan(rule, y, x)
	if p == nil || !p.isDirect || p.recordsScaling && s.scalings.isFromThisLine {
		return nil
	}
	if p.key.rule != rule || p.key.y != y || p.key.x != x || p.key.settings != s.settings() {
		return nil
	}
	return p.unit
}

// ConstantUnit returns the unit of a constant.
func (s *System) ConstantUnit(rule *Rule) *Unit {
	return s.plan(planKey{rule: rule, settings: s.settings()}).unit
}

// applyStrict is Apply in strict mode, whatever the current mode is.
func (s *System) applyStrict(rule *Rule, y, x Quantity, f number.Function) (Quantity, error) {
	if y.Unit.IsTimestamp() || x.Unit.IsTimestamp() {
		return s.applyToTimestamps(rule, y, x, f)
	}
	return s.execute(s.planFor(rule, y, x, Strict), y, x, f)
}

// returnX is the function of a word that only converts.
func returnX(_ *number.Context, _, x number.Number) (number.Number, error) { return x, nil }

// execute converts the operands as the plan says, calls f, and converts its result.
func (s *System) execute(p *plan, y, x Quantity, f number.Function) (Quantity, error) {
	if p.err != nil {
		return x, p.err
	}
	if p.key.settings.mode == Strict {
		y.Number, x.Number = y.trackedNumber(), x.trackedNumber()
	}
	c := s.context
	formula := c.Formula()
	convertedY := formula.Check(s.convertNumber(&p.convertY, y.Number))
	convertedX := formula.Check(s.convertNumber(&p.convertX, x.Number))
	wasDegrees := c.Degrees
	c.Degrees = p.angleMode == forceDegrees || p.angleMode == currentAngleMode && wasDegrees
	n := formula.Check(f(c, convertedY, convertedX))
	c.Degrees = wasDegrees
	n, err := formula.Result(formula.Check(s.convertNumber(&p.convertResult, n)))
	return Quantity{n, p.unit}, err
}

// planFor returns the plan for two operands. Their numbers matter only for a bare 0 and for an exponent.
func (s *System) planFor(rule *Rule, y, x Quantity, mode Mode) *plan {
	key := planKey{rule: rule, y: y.Unit.shared(), x: x.Unit.shared(), settings: s.settings()}
	key.settings.mode = mode
	switch {
	case rule.op.needsSameKind() && x.Unit.isBare() && x.Number.IsZero() && !y.Unit.isBare():
		key.x = &bareZero
	case rule.op.needsSameKind() && y.Unit.isBare() && y.Number.IsZero() && !x.Unit.isBare():
		key.y = &bareZero
	case rule.op == opExponentiation && !y.Unit.isBare():
		key.exp, key.hasExp = s.asExponent(x), true
	}
	return s.plan(key)
}

// asExponent returns x as a fraction, or OutOfRange if it is not a pure number with a small denominator.
func (s *System) asExponent(x Quantity) algebra.Exponent {
	pure, err := s.applyStrict(&Dimensionless, Quantity{}, x, returnX)
	if num, den, ok := pure.Number.Fraction(limit.UnitRoot); ok && err == nil {
		return algebra.Fraction(num, den)
	}
	return algebra.OutOfRange
}

const recentPlanBits = 7

// recentPlan returns the entry of recentPlans for a rule and two units. It may hold another plan, or nil.
func (s *System) recentPlan(rule *Rule, y, x *Unit) **plan {
	return &s.recentPlans[(uint32(rule.op)*0x9e3779b1+y.hash()*0x85ebca6b+x.hash()*0xc2b2ae35)>>(32-recentPlanBits)]
}

// plan returns the plan for a key, from the caches if it can.
func (s *System) plan(key planKey) *plan {
	if err := kindError(key.y, key.x); err != nil {
		return &plan{key: key, err: err}
	}
	recent := s.recentPlan(key.rule, key.y, key.x)
	if *recent != nil && (*recent).key == key {
		return *recent
	}
	p := s.plans[key]
	if p == nil {
		p = s.newPlan(key)
		addToCache(s.plans, key, p)
	}
	*recent = p
	return p
}

// strictPlan returns the plan that strict mode has for a key of any mode.
func (s *System) strictPlan(key planKey) *plan {
	key.settings.mode = Strict
	return s.plan(key)
}

func (s *System) newPlan(key planKey) *plan {
	s.context.Steps += 5000
	p := &plan{key: key}
	switch {
	case key.settings.mode == Strict:
		s.planStrict(p)
	case key.rule.op == opConvert:
		s.planLabelsConversion(p)
	default:
		s.planLabels(p)
	}
	s.planWarning(p)
	p.isDirect = p.err == nil && !p.mayWarn() && p.changesNothing() && !p.needsNumbers()
	return p
}

func (p *plan) mayWarn() bool { return p.warning != nil || p.prefixIsUnit || p.assumesUnit }

// needsNumbers reports whether the units alone do not decide the result, so that Apply must see the operands.
func (p *plan) needsNumbers() bool {
	y, x := p.key.y, p.key.x
	mayHaveBareZero := p.key.rule.op.needsSameKind() && y.isBare() != x.isBare()
	hasBareFactor := p.recordsScaling && (y.isBare() || x.isBare())
	usesStrictValue := p.needsStrictValue || y.hasStrictValue() || x.hasStrictValue()
	return mayHaveBareZero || p.key.hasExp || hasBareFactor || usesStrictValue
}
