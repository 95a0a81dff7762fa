package scan

import (
	"bytes"
	"strings"

	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// This file finds where a unit ends. A compound unit such as J/kg·K is a series of factors that operators join.

// A UnitName is a name in infix that was scanned as a unit or next to one.
// The text would scan differently if the name were a variable.
type UnitName struct {
	Name      []byte
	Ambiguity Ambiguity
}

func (s *Scanner) isKnownUnit(name []byte) bool {
	return len(name) <= limit.UnitBytes && s.Units.Named(name).IsKnown()
}

// isUnshadowedUnit reports whether name is a known unit, and not a variable or a function.
func (s *Scanner) isUnshadowedUnit(name []byte) bool {
	return len(name) > 0 && s.isKnownUnit(name) && !s.IsDefined(name)
}

// attachedUnitEnd returns the end of the whole unit that touches a number, such as the m/s² of 9.8m/s².
// The number has been parsed as far as end, which gave it the unit u.
func (s *Scanner) attachedUnitEnd(u *units.Unit, end int, state lexState) int {
	switch next, _ := glyph.RuneAt(s.Text, end); {
	case u.Shown() != nil, u.IsPrefixOrUnit(), u == units.MilliCode:
		return s.compoundEnd(end, state)
	case next == '√', next == '%' && s.isPercentUnit(end, state):
		return s.compoundEnd(s.factorEnd(end), state)
	}
	return end
}

// isPercentUnit reports whether the % at i is the unit of the number that it touches.
// In labels mode it is a separate token, except in RPN before a tolerance.
func (s *Scanner) isPercentUnit(i int, state lexState) bool {
	return s.Numbers.Strict && s.isPercentSign(i, state) || state == inRPN && s.isBeforeTolerance(i+1)
}

// factorEnd returns the end of the factor at start, such as s², √Hz or (kg·K). It returns start if there is none.
func (s *Scanner) factorEnd(start int) int {
	i := start
	if s.hasPrefixAt(i, "√") {
		i += len("√")
	}
	switch r, _ := glyph.RuneAt(s.Text, i); {
	case r == '%':
		return notation.SuffixEnd(s.Text, i+1)
	case catalog.IsSymbol(r):
		return notation.SuffixEnd(s.Text, i)
	case r == '(':
		end := unitGroupEnd(s.Text, i)
		if end > 0 && s.isKnownUnit(s.Text[i:end]) && !s.IsDefined(s.nameAt(i+1)) {
			return notation.SuffixEnd(s.Text, end)
		}
	}
	return start
}

// unitGroupEnd returns the offset after the ) that matches the ( at open.
// It returns 0 if the text between has a space, or is too long for a unit.
func unitGroupEnd(text []byte, open int) int {
	depth := 0
	for i := open; i < min(len(text), open+limit.UnitBytes) && text[i] != ' '; i++ {
		switch text[i] {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 {
			return i + 1
		}
	}
	return 0
}

// compoundEnd returns the end of a unit whose first factor ends at firstEnd.
func (s *Scanner) compoundEnd(firstEnd int, state lexState) int {
	i := firstEnd
	factorStart, isDivisor := 0, false // of the last factor
	for i-firstEnd <= limit.UnitBytes {
		operator, size := glyph.RuneAt(s.Text, i)
		start := i + size
		end := start
		switch {
		case operator == '^' && state != inInfix:
			end = exponentEnd(s.Text, start)
		case state == inInfix && isDivisor && s.startsPowerOperator(i):
			end = s.unitPowerEnd(factorStart, i)
		case operator == '/' && s.hasPrefixAt(i-1, "L/100km"):
			end = start + len("100km")
		case size > 0 && strings.ContainsRune("·⋅/*-", operator):
			end = s.factorEnd(start)
			if end > start && !s.joinsFactor(operator, start, end, state) {
				return i
			}
			factorStart, isDivisor = start, isDivisor || operator == '/'
		}
		if end <= start {
			break
		}
		i = end
	}
	return i
}

// unitPowerEnd returns the end of a power that belongs to the unit from start to end, which no number touches.
// In infix that is so for one digit on seconds or a length, as in m/s^2 and kg/m^3. For any other it returns 0.
func (s *Scanner) unitPowerEnd(start, end int) int {
	digit := end + len("^")
	if s.hasPrefixAt(end, "**") {
		digit++
	}
	powerEnd := digit + 1
	isDigit := digitsEnd(s.Text, digit) == powerEnd && glyph.At(s.Text, powerEnd) != '.'
	if !s.startsPowerOperator(end) || !isDigit || s.startsName(powerEnd) || s.isBeforePowerOrFactorial(powerEnd) {
		return 0
	}
	if name := s.Text[start:end]; string(name) != "s" && string(name) != "sec" && !s.Units.Named(name).IsLength() {
		return 0
	}
	return powerEnd
}

// exponentEnd returns the end of a unit's exponent at start: 2, -2, 0.5 or (3/2). It returns start if there is none.
func exponentEnd(text []byte, start int) int {
	i := start
	isParenthesized := glyph.At(text, i) == '('
	if isParenthesized {
		i++
	}
	if glyph.At(text, i) == '-' {
		i++
	}
	end := digitsEnd(text, i)
	next := glyph.At(text, end)
	mayHaveFraction := next == '.' || next == '/' && isParenthesized
	if mayHaveFraction && glyph.IsDigit(glyph.At(text, end+1)) {
		end = digitsEnd(text, end+1)
	}
	switch {
	case end == i, isParenthesized && glyph.At(text, end) != ')':
		return start
	case isParenthesized:
		return end + 1
	}
	return end
}

// joinsFactor reports whether an operator joins the factor from start to end to the unit before it.
// In infix it adds the factor's name to UnitNames.
func (s *Scanner) joinsFactor(operator rune, start, end int, state lexState) bool {
	name := s.nameAt(start)
	switch {
	case isDot(operator):
		return state != inInfix || s.dotJoinsInInfix(name)
	case state == inInfix:
		return operator == '/' && s.slashJoinsInInfix(name, start, end)
	case s.isKnownUnit(s.Text[start:end]): // 5lbf*ft
		return true
	}
	return operator == '/' && (state == inTarget || !s.IsKnown(name)) // 5kg/crate
}

// dotJoinsInInfix is true for the m of 10N·m. Before a variable or a constant such as π, the dot multiplies.
func (s *Scanner) dotJoinsInInfix(name []byte) bool {
	_, isWord := s.WordArity(name)
	if s.IsDefined(name) || isWord && !s.isKnownUnit(name) {
		return false
	}
	s.UnitNames = append(s.UnitNames, UnitName{Name: name})
	return true
}

// slashJoinsInInfix is true for the s of 10m/s. The factor from start to end begins with name.
// Before a variable, a constant or a call, the slash divides.
func (s *Scanner) slashJoinsInInfix(name []byte, start, end int) bool {
	factor := s.Text[start:end]
	isSubexpression := factor[0] == '(' && !bytes.Contains(factor, []byte("·")) // (m*s), but not (kg·K)
	isCalled := glyph.At(s.Text, end) == '('
	if !s.isKnownUnit(factor) || s.IsDefined(name) || isSubexpression || isCalled {
		return false
	}
	switch operands, isWord := s.WordArity(name); {
	case !isWord, bytes.HasSuffix(s.Text[:end], []byte("km/h")):
	case operands == 0: // a constant, such as g or h
		if string(factor) == "h" && !endsInEnergy(s.Text[:start-1]) {
			s.UnitNames = append(s.UnitNames, UnitName{name, DividesByPlanck})
		}
		return false
	case s.startsOperand(end): // a function with no parentheses, as in 6V/lb 8
		return false
	}
	unitName := UnitName{Name: name}
	if s.startsPowerOperator(glyph.SkipSpace(s.Text, end)) && s.unitPowerEnd(start, end) == 0 { // 5V/us^2
		unitName.Ambiguity = PowerOfWholeQuantity
	}
	s.UnitNames = append(s.UnitNames, unitName)
	return true
}

// endsInEnergy reports whether text ends in J or eV. Such an energy over Planck's constant is a frequency,
// whereas any other unit before /h suggests that h was meant as hours.
func endsInEnergy(text []byte) bool {
	return bytes.HasSuffix(text, []byte("J")) || bytes.HasSuffix(text, []byte("eV"))
}
