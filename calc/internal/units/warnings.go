package units

import (
	"slices"
)

// A warningRule describes operands whose result is probably not what the user meant. The rules are in
// warning_rules.go. Units are tested once, when the plan is made, so other operands pay nothing for a rule.
type warningRule struct {
	ops         []operation
	inBothModes bool                // strict mode warns too
	fitsUnits   func(operands) bool // it must not read the numbers
	fitsValues  func(operands) bool // nil if the units decide
	text        func(operands) string
}

// operands are what a rule looks at. Each of y and x is tried as the subject, which is the one that may be misread.
type operands struct {
	system         *System
	plan           *plan
	subject, other Quantity
	subjectIsY     bool
	word           string // set only when the word runs
}

func (s *System) operandsOf(p *plan, y, x Quantity, subjectIsY bool) operands {
	if subjectIsY {
		return operands{system: s, plan: p, subject: y, other: x, subjectIsY: true}
	}
	return operands{system: s, plan: p, subject: x, other: y}
}

func (o operands) op() operation { return o.plan.key.rule.op }

func (o operands) subjectMeasure() *measure { return o.subject.Unit.tracked().measure() }

func (o operands) otherMeasure() *measure { return o.other.Unit.tracked().measure() }

// planWarning gives a plan the first rule that its units fit.
func (s *System) planWarning(p *plan) {
	mode := p.key.settings.mode
	if mode == Off || p.err != nil {
		return
	}
	for i := range warningRules {
		rule := &warningRules[i]
		if !slices.Contains(rule.ops, p.key.rule.op) || mode == Strict && !rule.inBothModes {
			continue
		}
		for _, subjectIsY := range [...]bool{false, true} {
			if rule.fitsUnits(s.operandsOf(p, Quantity{Unit: p.key.y}, Quantity{Unit: p.key.x}, subjectIsY)) {
				p.warning, p.warnsOfY = rule, subjectIsY
				return
			}
		}
	}
}

// warnOfOperands gives the warning of a plan that has one, if the numbers fit its rule too. It reports whether they do.
func (s *System) warnOfOperands(p *plan, word string, y, x Quantity) bool {
	o := s.operandsOf(p, y, x, p.warnsOfY)
	o.word = word
	if p.warning.fitsValues != nil && !p.warning.fitsValues(o) {
		return false
	}
	s.warn(warningKey{word, p.key.y, p.key.x}, func() string { return p.warning.text(o) })
	return true
}

// warnOfUse is warnOfOperands for an operation that does not go through Apply.
func (s *System) warnOfUse(rule *Rule, word string, y, x Quantity) {
	if p := s.planFor(rule, y, x, s.Mode); p.warning != nil {
		s.warnOfOperands(p, word, y, x)
	}
}

// warnOfConversion gives any warning about converting q, or about labelling it.
func (s *System) warnOfConversion(q Quantity, to *Unit) {
	if to != nil && (q.Unit.hasOrigin(lacksTurn) || q.Unit.IsPrefixOrUnit()) {
		s.warnOfUse(&Conversion, "to", Quantity{Unit: to}, q)
	}
}

// IsAmbiguous reports whether [System.WarnIfAmbiguous] may warn of a value in u.
func (u *Unit) IsAmbiguous() bool { return u.isUnconverted() || u.hasOrigin(fromTorqueTimesHertz) }

// WarnIfAmbiguous warns if q, which is about to be shown, may not be the number that the user meant.
func (s *System) WarnIfAmbiguous(q Quantity) {
	if q.Unit.hasOrigin(fromTorqueTimesHertz) {
		s.warnOfUse(&showRule, "show", Quantity{}, q)
	}
	if s.Mode == Labels {
		s.warnIfUnconverted(q)
	}
}
