package scan

import (
	"bytes"
	"errors"

	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
)

// In infix, a unit may stand without a number in two places. Anywhere else its name is that of a variable,
// so that a variable which was never set is an error.

var errPowerOfUnit = errors.New("a power here may be that of the unit or of the whole: " +
	"write a superscript, as in (2+3) V², or parentheses, as in ((2+3) V)^2")

// scanLoneUnit scans the mm of (2+3) mm or the K of 12e-6/K, and reports whether there was either.
func (s *Scanner) scanLoneUnit(t *Token) (found bool, err error) {
	before := trimSpaceRight(s.Text[:s.Pos])
	switch glyph.At(before, len(before)-1) {
	case ')':
		if len(before) < s.Pos && !s.hasNewline(len(before), s.Pos) {
			return s.scanUnitAfterParenthesis(t)
		}
	case '/':
		return s.scanPerDegree(t, trimSpaceRight(before[:len(before)-1]))
	}
	return false, nil
}

func (s *Scanner) scanUnitAfterParenthesis(t *Token) (found bool, err error) {
	first, _ := glyph.RuneAt(s.Text, s.Pos)
	if first == '%' || first == '(' || !catalog.StartsUnit(first) {
		return false, nil
	}
	name, factorEnd := s.nameAt(s.Pos), s.factorEnd(s.Pos)
	operands, isWord := s.WordArity(name)
	isConstant := isWord && operands == 0
	isCalled := glyph.At(s.Text, factorEnd) == '('
	if isConstant || isCalled || s.IsDefined(name) || !s.isUnshadowedUnit(s.Text[s.Pos:factorEnd]) {
		return false, nil
	}
	s.UnitNames = append(s.UnitNames, UnitName{Name: name})
	s.Emit(t, Unit, s.compoundEnd(max(factorEnd, s.unitPowerEnd(s.Pos, factorEnd)), inInfix))
	if s.startsPowerOperator(glyph.SkipSpace(s.Text, s.Pos)) {
		return true, errPowerOfUnit
	}
	t.Value, err = s.Numbers.ReadSpaced(append([]byte("1 "), t.Name...))
	return true, err
}

// perDegree maps the units that may follow a number and a slash to one degree of each.
var perDegree = map[string]string{"K": "1 K", "°C": "1 Δ°C", "°F": "1 Δ°F"}

// scanPerDegree scans the unit of a temperature coefficient as a divisor. The text before its slash is given.
func (s *Scanner) scanPerDegree(t *Token, before []byte) (found bool, err error) {
	name := s.Text[s.Pos:s.factorEnd(s.Pos)]
	degree, isDegree := perDegree[string(name)]
	if !isDegree || s.IsDefined(name) {
		return false, nil
	}
	numerator := lastNumber(before)
	if numerator == nil {
		return false, nil
	}
	// In 1/K the K is more likely a gain that was never set. Strict mode shows the unit, so there it does no harm.
	if isWhole := digitsEnd(numerator, 0) == len(numerator); isWhole && name[0] == 'K' && !s.Numbers.Strict {
		return false, nil
	}
	s.UnitNames = append(s.UnitNames, UnitName{Name: s.nameAt(s.Pos)})
	s.Emit(t, Number, s.Pos+len(name))
	t.Value, err = s.Numbers.ReadSpaced([]byte(degree))
	return true, err
}

// lastNumber returns the number that text ends in, with any suffix. It is nil if text ends in anything else.
func lastNumber(text []byte) []byte {
	const separators = " \t()[]*/+-=,;"
	start := bytes.LastIndexAny(text, separators) + 1
	if start >= len("1e-") && text[start-2]|0x20 == 'e' && glyph.IsDigit(text[start-3]) { // the sign of an exponent
		start = bytes.LastIndexAny(text[:start-1], separators) + 1
	}
	if first := glyph.At(text, start); !glyph.IsDigit(first) && first != '.' {
		return nil
	}
	return text[start:]
}
