package units

import (
	"slices"

	"ec/calc/internal/units/algebra"
	"ec/internal/glyph"
)

// convertInLabelsMode is Convert in labels mode, and with units off.
func (s *System) convertInLabelsMode(q Quantity, to *Unit) (Quantity, error) {
	switch {
	case q.Unit.tracked().isBare():
		s.warnIfOnlyLabelled(q, to)
		return Quantity{q.Number, to}, nil
	case SameName(q.Unit, to) && q.Unit.IsTracked():
		return q, nil
	case SameName(q.Unit, to):
		return Quantity{q.Number, to}, nil
	}
	p := s.planFor(&Conversion, Quantity{Unit: to}, q, s.Mode)
	key := warningKey{">", to, q.Unit.shared()}
	if s.scalings.find(q) != nil {
		factor := s.approximateFactor(&p.convertX)
		if s.scalings.wasScaledBy(q, factor, sameFactor) {
			s.warnOfManualConversion(key, q, to)
			return Quantity{q.Number, s.targetLabel(to)}, nil
		}
		if s.scalings.wasScaledBy(q, factor, similarFactor) {
			s.warn(key, func() string {
				return "the factor is near that of the conversion, which is made too: " +
					"if it was meant to convert, use a label"
			})
		}
	}
	if p.assumesUnit {
		s.warnOfAssumedUnit(key, p)
	}
	if p.needsStrictValue {
		q.Number = q.trackedNumber()
	}
	return s.execute(p, Quantity{}, q, returnX)
}

// planLabelsConversion fills in the plan of > in labels mode, for a value that has a label or tracks a unit.
// It converts from the tracked unit if it can, and otherwise from the label. With neither, it assumes a unit.
func (s *System) planLabelsConversion(p *plan) {
	from, to := p.key.x, p.key.y
	strict := s.strictPlan(p.key)
	p.strict = strict
	p.unit = s.targetLabel(to)
	switch {
	case strict.err == nil && !isNumberToAngle(from, to):
		p.convertX = strict.convertX
		p.needsStrictValue = true
		p.unit = s.trackingUnit(tracking{label: s.convertedLabel(to, strict.unit), unit: strict.unit})
	case from.label() == nil:
		// The number is assumed to be in the target's unit without its scale factor.
		p.assumesUnit = true
		_, assumedSize := algebra.Total(to.unscaledTerms())
		p.convertX.size = assumedSize.Over(to.measure().size)
	default:
		var labelErr *Error
		p.convertX, labelErr = findLabelConversion(from.label(), to, toConvert)
		switch {
		case labelErr != nil:
			p.err = strict.err
		case !strict.err.isMismatch:
			p.assumesUnit = true
		case len(to.Name) > len(from.Name): // kfoo takes no second scale factor
			p.unit = s.withDisplay(to, Display{})
		}
	}
}

// isNumberToAngle reports whether a conversion takes a pure number to an angle. Strict mode takes that number for
// radians. Labels mode does not, since the user may well have worked it out in degrees.
func isNumberToAngle(from, to *Unit) bool {
	m := from.tracked().measure()
	return m.isNumber() && !m.hiddenAngle.IsOne() && to.IsAngle()
}

// targetLabel returns the target of a conversion as it is shown: with a scale factor only if the unit takes one.
func (s *System) targetLabel(to *Unit) *Unit {
	display := to.Display
	if display.Scalable && display.Power != 1 && !display.Currency {
		display.Scalable = !to.IsKnown() && to.measure().terms[0].Prefix == ""
	}
	return s.withDisplay(to, display)
}

// convertedLabel is like targetLabel, given the unit of the strict result.
// A C or an F that has proved to be a temperature keeps the name that was typed, and takes that meaning.
func (s *System) convertedLabel(to, strict *Unit) *Unit {
	degrees := to.measure().asDegrees
	if degrees == nil || !strict.measure().isTemperature() {
		return s.targetLabel(to)
	}
	build := func() *Unit { return &Unit{Name: to.Name, id: nextID(), strongMeasure: degrees} }
	return s.intern(build, "degrees", to.Name)
}

// hasScaleFactor reports whether u starts with a scale factor. The k of kg and of km/h does not count.
func (u *Unit) hasScaleFactor() bool {
	first := u.measure().terms[0]
	isStandard := first.Is("g") && first.Prefix == "k" || u.Name == "km/h"
	return first.Prefix != "" && first.Exp.IsPositive() && !isStandard
}

// unscaledTerms returns the terms of u without the scale factor that hasScaleFactor finds.
func (u *Unit) unscaledTerms() []algebra.Term {
	terms := slices.Clone(u.measure().terms)
	if u.hasScaleFactor() {
		terms[0] = terms[0].Unscaled()
	}
	return terms
}

// warnOfAssumedUnit says which unit the plan of a conversion has assumed for x, and why.
func (s *System) warnOfAssumedUnit(key warningKey, p *plan) {
	from, to := key.x, key.y
	m := from.tracked().measure()
	hasOnlyAngles := !m.hasDimension() && (m.hasRadians || m.isAngle())
	if hasOnlyAngles && to.measure().hasDimension() && p.convertX.isIdentity() {
		return // only pi gave the number a unit, so it is as good as bare
	}
	s.warn(key, func() string {
		assumed := to.Name
		switch {
		case from.label() != nil:
			assumed = from.Name
		case to.hasScaleFactor():
			assumed = algebra.Format(to.unscaledTerms())
		}
		reason := "a pure number may be in degrees or radians"
		if p.strict.err != nil {
			reason = p.strict.err.Error()
		}
		return "x is taken to be in " + glyph.Quote(assumed) + ": " + reason
	})
}

// warnIfOnlyLabelled warns if > labels a computed bare number where the user may expect it to be scaled.
func (s *System) warnIfOnlyLabelled(q Quantity, to *Unit) {
	if q.Unit == nil || s.Mode == Off {
		return
	}
	s.warnIfUnconverted(q)
	from := q.Unit.tracked()
	if !from.isComputed {
		return
	}
	key := warningKey{">", to, from}
	letter := from.prefixLetter
	m := to.measure()
	switch {
	case s.prefixFits(PrefixOrUnit(letter), to), letter == 'm' && m.dimension.IsPowerOf("m"):
		s.warn(key, func() string { return prefixWarning(letter) })
	case m.isRatio() && !m.size.IsOne():
		s.warn(key, func() string {
			ratio, _ := s.convertBareStrict(q, to)
			return "the number has no units, so it is only labelled: as a ratio, and with -u, it is " +
				s.host.Format(ratio)
		})
	case to.hasScaleFactor():
		s.warn(key, func() string {
			return "the number has no units, so it is only labelled " + glyph.Quote(to.Name) + ", and not scaled"
		})
	}
}

// labelInLabelsMode is Label in labels mode. It never changes the number, but warns where strict mode would.
func (s *System) labelInLabelsMode(q Quantity, to *Unit) Quantity {
	switch {
	case s.prefixFits(q.Unit, to):
		strict, err := s.applyConversion(&labelRule, s.prefixAsUnit(q), to)
		s.warnOfPrefix(warningKey{`"`, to, q.Unit}, q.Unit.prefixLetter, strict, err)
	case to == nil || q.Unit.tracked().isBare():
		s.warnIfUnconverted(q)
	case SameName(q.Unit, to) && q.Unit.tracked().measure().role == roleDifference:
		return q // a difference that shows °C stays a difference
	default:
		s.warnIfStrictConverts(q, to)
	}
	return Quantity{q.Number, to}
}

// warnIfStrictConverts warns if strict mode would change the number of q to give it a label.
func (s *System) warnIfStrictConverts(q Quantity, to *Unit) {
	p := s.planFor(&labelRule, Quantity{Unit: to}, q, Strict)
	v := &p.convertX
	switch {
	case p.err != nil, v.pricePower != 0, isNumberToAngle(q.Unit, to):
		return // there is no sure number to compare with
	case v.isIdentity() && !q.Unit.hasStrictValue():
		return // the number is the same
	case q.Unit.isAcknowledged(), s.scalings.wasScaledBy(q, s.approximateFactor(v), similarFactor):
		return // the user knows
	}
	strict, err := s.execute(p, Quantity{}, q, returnX)
	if err == nil && !nearlyEqual(q.Number, strict.Number) {
		key := warningKey{`"`, to, q.Unit.shared()}
		s.warn(key, func() string { return "a label converts nothing: -u gives " + s.host.Format(strict) })
	}
}
