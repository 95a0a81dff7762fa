package scan

import (
	"slices"

	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// This file decides whether a name after a number and a space is the number's unit, as in 10 kHz.
// A variable of that name always wins, and a word usually does.

// SpacedUnit scans a unit that follows the number t of RPN after a space, and reports whether there was one.
// It sets t.Value to the whole quantity. It sets t.Start and t.Name to those of the unit, which a variable
// may yet shadow.
func (s *Scanner) SpacedUnit(t *Token) (found bool, err error) {
	start, end := s.findSpacedUnit(t, inRPN)
	if end == 0 {
		return false, nil
	}
	rest := Scanner{Text: s.Text, Pos: end, Numbers: s.Numbers}
	if isDelimited := rest.CheckBoundary(start) == nil; !isDelimited {
		return false, nil
	}
	err = s.extendWithUnit(t, end)
	t.Start, t.Name = start, s.Text[start:end]
	return true, err
}

// scanSpacedUnitInInfix extends the number t with what follows it after spaces: a unit, more factors of its unit,
// or more parts in mixed units.
func (s *Scanner) scanSpacedUnitInInfix(t *Token) error {
	if glyph.SkipSpace(s.Text, s.Pos) == s.Pos {
		return nil
	}
	if found, err := s.scanSpacedMixed(t); found {
		return err
	}
	start, end := s.findSpacedUnit(t, inInfix)
	if end == 0 {
		return s.scanSpacedFactors(t, false)
	}
	s.UnitNames = append(s.UnitNames, UnitName{Name: s.nameAt(start)})
	if err := s.extendWithUnit(t, end); err != nil {
		return err
	}
	return s.scanSpacedFactors(t, true)
}

// scanSpacedFactors extends the unit of t with factors after spaces. It reads 1 N m as it would read 1 N·m.
func (s *Scanner) scanSpacedFactors(t *Token, isUnitSpaced bool) (err error) {
	u := t.Value.Unit
	if u.Shown() == nil {
		return nil
	}
	start, end := s.findSpacedFactor(u)
	if end == 0 || !u.IsKnown() || u.IsRatio() || u.IsDecibels() || u.Display.Currency {
		return nil
	}
	dotted := slices.Clone(s.Text[t.Start:s.Pos])
	for ; end > 0 && len(dotted) <= limit.UnitBytes; start, end = s.findSpacedFactor(u) {
		dotted = append(append(dotted, "·"...), s.Text[start:end]...)
		s.UnitNames = append(s.UnitNames, UnitName{Name: s.nameAt(start)})
		s.Pos = end
	}
	t.Name = s.Text[t.Start:s.Pos]
	if isUnitSpaced {
		t.Value, err = s.Numbers.ReadSpaced(dotted)
	} else {
		t.Value, _, err = s.Numbers.ReadCompound(dotted)
	}
	if err != nil {
		return badNumber(t.Name, err)
	}
	return nil
}

// findSpacedFactor returns the bounds of a factor that continues the unit u after spaces, with its power and
// what a slash or a dot joins to it. The end is 0 if there is none.
func (s *Scanner) findSpacedFactor(u *units.Unit) (start, end int) {
	start = glyph.SkipSpace(s.Text, s.Pos)
	name := s.nameAt(start)
	if start == s.Pos || s.hasNewline(s.Pos, start) || !s.mayBeSpacedFactor(u, name) {
		return 0, 0
	}
	oldNames := len(s.UnitNames)
	end = s.compoundEnd(s.factorEnd(start), inInfix)
	for glyph.At(s.Text, end) == '^' && exponentEnd(s.Text, end+1) > end+1 { // the power is that of the last unit
		for i := oldNames; i < len(s.UnitNames); i++ {
			s.UnitNames[i].Ambiguity = Unambiguous
		}
		end = s.compoundEnd(exponentEnd(s.Text, end+1), inInfix)
	}
	isConversion := string(name) == "in" && s.startsOperand(end) // 5 km in mi
	isRaised := s.startsPowerOperator(glyph.SkipSpace(s.Text, end))
	if isConversion || isRaised || glyph.At(s.Text, end) == '(' || !s.isKnownUnit(s.Text[start:end]) {
		s.UnitNames = s.UnitNames[:oldNames]
		return 0, 0
	}
	return start, end
}

// mayBeSpacedFactor reports whether a name after the unit u and a space can only be a factor of that unit.
func (s *Scanner) mayBeSpacedFactor(u *units.Unit, name []byte) bool {
	if !s.isUnshadowedUnit(name) || !notation.IsUnit(string(name)) { // IsUnit leaves out t and d
		return false
	}
	if operands, isWord := s.WordArity(name); isWord && operands == 0 { // 2 kg g is a weight, but 5 kW h an energy
		return string(name) == "h" && (s.Peek(-1) == 'W' || s.Peek(-1) == 'A')
	}
	return !u.IsAngle() || string(name) == "s" // 25 deg C is no product
}

// extendWithUnit parses the number t again, with the spaced unit that ends at end.
func (s *Scanner) extendWithUnit(t *Token, end int) (err error) {
	numberEnd := s.Pos
	t.Name = s.Text[t.Start:end]
	s.Pos = end
	if z := t.Value.Number; z.IsComplex() && !z.Real().IsZero() { // the unit of 80-40j kΩ is that of both parts
		t.Value, err = s.Numbers.ReadSpaced(append([]byte("1"), s.Text[numberEnd:end]...))
		if err == nil {
			t.Value.Number, err = s.Context.Mul(z, t.Value.Number)
		}
	} else {
		t.Value, err = s.Numbers.ReadSpaced(t.Name)
	}
	if err != nil {
		return badNumber(t.Name, err)
	}
	return nil
}

// findSpacedUnit returns the bounds of a unit that follows the bare number t after spaces on the same line.
// The end is 0 if there is none.
func (s *Scanner) findSpacedUnit(t *Token, state lexState) (start, end int) {
	start = glyph.SkipSpace(s.Text, s.Pos)
	first, _ := glyph.RuneAt(s.Text, start)
	if start == s.Pos || !catalog.StartsUnit(first) || t.Value.Unit.Shown() != nil || s.hasNewline(s.Pos, start) {
		return 0, 0
	}
	factorEnd := s.factorEnd(start)
	if factorEnd == start || s.IsDefined(s.nameAt(start)) {
		return 0, 0
	}
	oldNames := len(s.UnitNames)
	end = s.compoundEnd(factorEnd, state)
	var isUnit bool
	switch operands, isWord := s.WordArity(s.Text[start:end]); {
	case isWord && state == inInfix && glyph.At(s.Text, end) == '(': // 2 min(3, 4)
		return 0, 0
	case isWord:
		isUnit = s.isWordUsedAsUnit(t, start, end, operands, state)
	case s.isKnownUnit(s.Text[start:factorEnd]): // 10 kHz
		isUnit = true
	case end > factorEnd && s.isWholeValue(t, end): // 5 apples/s
		isUnit = true
	default: // 5 apples ± 1
		isUnit = state == inRPN && s.isBeforeSign(end, state) && !s.Deferred
	}
	if !isUnit {
		s.UnitNames = s.UnitNames[:oldNames]
		return 0, 0
	}
	return start, end
}

// isWordUsedAsUnit reports whether the word from start to end, such as lb, min or g, is the unit of the number t.
func (s *Scanner) isWordUsedAsUnit(t *Token, start, end, operands int, state lexState) bool {
	name := s.Text[start:end]
	isPercent := name[0] == '%'
	switch {
	case s.isWholeValue(t, end) && s.isKnownUnit(name): // 10 lb
		return true
	case state == inInfix && isPercent && s.Numbers.Strict && s.isPercentSign(start, state): // (5 % * x)
		return true
	case state == inInfix && !isPercent && operands != 0 && s.isKnownUnit(name): // (5 min), but no constant
		return true
	case s.isConverted(t.Start, end, state): // 10 lb >kg
		return true
	}
	return s.isBeforeSign(end, state) && s.isKnownUnit(name) // 10 g ± 1%
}

// isWholeValue reports whether the text from t to end is all of an element of a list, or all of a line that runs at
// once in strict mode. Values are printed in those forms, so they must read back.
func (s *Scanner) isWholeValue(t *Token, end int) bool {
	rest := Scanner{Text: s.Text, Pos: end}
	startsElement := s.ElementStart > 0 && s.ElementStart == t.Start
	startsStrictLine := s.Numbers.Strict && !s.Deferred && glyph.SkipSpace(s.Text, 0) == t.Start
	return (startsElement || startsStrictLine) && !rest.SkipSpace()
}
