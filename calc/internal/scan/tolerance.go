package scan

import (
	"bytes"
	"errors"
	"slices"

	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// This file scans tolerances and the angles of phasors. Here a sign is ± (also spelt +/-) or ∠,
// and the width is the number after ±.

var (
	errNoWidth = errors.New("in RPN a number must follow ±: for a tolerance on the stack, use plusminus")
	errNoAngle = errors.New("in RPN a number must follow ∠: for an angle on the stack, use phasor")
)

// These bound how many bytes are searched, so that scanning a long line takes linear time.
const (
	maxLookbehind = 200
	maxLookahead  = 64
)

// signAt is like notation.SignAt, but finds no sign where RPN reads +/- as add, divide and subtract.
// RPN does so if no number follows, and in 1 2 3 4 +/- 5.
func (s *Scanner) signAt(i int, state lexState) (sign string, end int) {
	sign, end = notation.SignAt(s.Text, i)
	if end == 0 || state == inInfix || s.Text[i] != '+' {
		return sign, end
	}
	next := glyph.SkipSpace(s.Text, end)
	length := s.Numbers.SuffixStart(s.Text[next:])
	if length == 0 {
		return "", 0
	}
	isSeparateBareNumber := next > end && glyph.NextSpace(s.Text, next) == next+length
	if isSeparateBareNumber && endsInFourOperands(s.Text[:i]) {
		return "", 0
	}
	return sign, end
}

// endsInFourOperands reports whether text ends in the four tokens that + / - would need, none with a tolerance.
func endsInFourOperands(text []byte) bool {
	fields := bytes.Fields(text[max(len(text)-maxLookbehind, 0):])
	return len(fields) >= 4 && !slices.ContainsFunc(fields[len(fields)-4:], func(field []byte) bool {
		return bytes.Contains(field, []byte("+/-")) || bytes.Contains(field, []byte(notation.ToleranceSign))
	})
}

// isBeforeSign reports whether ± or ∠ follows i, after any spaces.
func (s *Scanner) isBeforeSign(i int, state lexState) bool {
	_, end := s.signAt(glyph.SkipSpace(s.Text, i), state)
	return end > 0
}

// isBeforeTolerance reports whether a sign or the word plusminus follows i in RPN.
// A % that ends at i is then a unit and not the remainder, as in 50%±1% and 10k 1% plusminus.
func (s *Scanner) isBeforeTolerance(i int) bool {
	name := s.nameAt(glyph.SkipSpace(s.Text, i))
	return string(name) == "plusminus" && !s.IsDefined(name) || s.isBeforeSign(i, inRPN)
}

// scanTolerance extends the number t with a tolerance, if one follows, as in 4k7±5% and 2.5 V ± 25 mV.
// As part of a constant, the tolerance is a single source however often its code runs.
func (s *Scanner) scanTolerance(t *Token, state lexState) error {
	isNumber := t.Kind == Number || t.Kind == NameOrNumber && !s.IsDefined(t.Name)
	if !isNumber {
		return nil
	}
	nominalEnd := s.Pos
	if !s.isBeforeSign(s.Pos, state) && s.mayHaveUnitBeforeSign() {
		oldNames := len(s.UnitNames)
		_, nominalEnd = s.findSpacedUnit(t, state)
		s.UnitNames = s.UnitNames[:oldNames]
		if nominalEnd == 0 {
			return nil
		}
	}
	sign, signEnd := s.signAt(glyph.SkipSpace(s.Text, nominalEnd), state)
	widthStart := glyph.SkipSpace(s.Text, signEnd)
	if sign != notation.ToleranceSign || !s.startsUnambiguousNumber(widthStart) {
		return nil
	}
	if nominalEnd > s.Pos {
		if err := s.extendWithUnit(t, nominalEnd); err != nil {
			return err
		}
	}
	nominal := notation.ParsedQuantity{Text: s.Text[t.Start:s.Pos], Value: t.Value}
	suitsNominal := func(u *units.Unit) bool {
		return u.IsRatio() || t.Value.Unit.Shown() != nil && units.SameDimension(u, t.Value.Unit)
	}
	value, err := s.scanAfterSign(widthStart, state, suitsNominal)
	if err != nil {
		return err
	}
	width := notation.ParsedQuantity{Text: s.Text[widthStart:s.Pos], Value: value}
	t.Kind, t.Name = Number, s.Text[t.Start:s.Pos]
	t.Value, err = s.Numbers.PlusMinus(nominal, width, t.Name)
	if err != nil {
		return badNumber(t.Name, err)
	}
	return nil
}

// mayHaveUnitBeforeSign is a cheap test for a space at Pos and a ± soon after, as in 2.5 V ± 25 mV.
// It saves most numbers the search for that unit.
func (s *Scanner) mayHaveUnitBeforeSign() bool {
	next := glyph.SkipSpace(s.Text, s.Pos)
	rest := s.Text[next:min(next+maxLookahead, len(s.Text))]
	return next > s.Pos && (bytes.Contains(rest, []byte(notation.ToleranceSign)) || bytes.Contains(rest, []byte("+/")))
}

// startsUnambiguousNumber reports whether a number starts at i that is not also a name, as j1 and 2pi are.
func (s *Scanner) startsUnambiguousNumber(i int) bool {
	return s.startsNumber(i) && !s.startsName(i) && numberLikeWordEnd(s.Text, i) == 0
}

// scanAfterSign scans the width or angle at start, with its unit. That may be a %, or follow a space.
// A name after a space that would otherwise be a word is the unit if isExpected accepts it.
func (s *Scanner) scanAfterSign(start int, state lexState, isExpected func(*units.Unit) bool) (units.Quantity, error) {
	t := Token{Start: start}
	s.Pos = start
	if err := s.scanOperand(&t, state); err != nil {
		return t.Value, err
	}
	if t.Kind != Number && t.Kind != NameOrNumber {
		return t.Value, s.Unexpected(start)
	}
	next := glyph.SkipSpace(s.Text, s.Pos)
	switch {
	case t.Value.Unit.Shown() != nil, s.hasNewline(s.Pos, next):
		return t.Value, nil
	case s.isPercentOfWidth(start, next, state):
		s.Pos = next + 1
		return units.Quantity{Number: t.Value.Number, Unit: s.Units.Named([]byte("%"))}, nil
	case glyph.At(s.Text, next) == '%':
		return t.Value, nil
	}
	_, end := s.findSpacedUnit(&t, state)
	if end == 0 {
		end = s.expectedUnitEnd(start, state, isExpected)
	}
	if end == 0 {
		return t.Value, nil
	}
	err := s.extendWithUnit(&t, end)
	return t.Value, err
}

// expectedUnitEnd returns the end of a unit that follows the number from start to Pos after a space,
// if isExpected accepts that unit. Otherwise it returns 0. The lb of 10lb ± 1 lb is such a unit, and also a word.
func (s *Scanner) expectedUnitEnd(start int, state lexState, isExpected func(*units.Unit) bool) int {
	unitStart := glyph.SkipSpace(s.Text, s.Pos)
	factorEnd := s.factorEnd(unitStart)
	if unitStart == s.Pos || factorEnd == unitStart || s.IsDefined(s.nameAt(unitStart)) {
		return 0
	}
	end := s.compoundEnd(factorEnd, state)
	q, err := s.Numbers.ReadSpaced(s.Text[start:end])
	_, isWord := s.WordArity(s.Text[unitStart:end])
	canBeLabel := !isWord && !s.Deferred
	if err == nil && isExpected(q.Unit) && (q.Unit.IsKnown() || canBeLabel) {
		return end
	}
	return 0
}

// isPercentOfWidth reports whether there is a % at i that is the unit of the width from start to Pos.
// After a space it is the remainder in 17 5±1 % and in (17±1 % 5), but the unit in 10k ±5 %.
func (s *Scanner) isPercentOfWidth(start, i int, state lexState) bool {
	switch {
	case !s.isLonePercent(i):
		return false
	case i == s.Pos:
		return true
	case state == inInfix:
		return !s.startsOperand(i + 1)
	}
	beforeWidth := s.Text[max(start-len(" +/-"), 0):start]
	isSignSpaced := bytes.ContainsFunc(beforeWidth, glyph.IsBlank)
	signTouchesDigit := glyph.IsDigit(glyph.At(s.Text, start-len("0±")))
	return isSignSpaced && !signTouchesDigit
}

// scanSuffixOperand scans, in RPN, a tolerance that follows no number, as in R ±1%, or the angle of a phasor.
func (s *Scanner) scanSuffixOperand(t *Token, sign string, signEnd int) (err error) {
	start := glyph.SkipSpace(s.Text, signEnd)
	hasNumber := s.startsUnambiguousNumber(start)
	isAngle := sign == notation.AngleSign
	switch {
	case !hasNumber && isAngle:
		return errNoAngle
	case !hasNumber:
		return errNoWidth
	case isAngle:
		t.Value, err = s.scanAngle(start)
	default:
		t.Value, err = s.scanAfterSign(start, inRPN, (*units.Unit).IsRatio)
	}
	if err != nil {
		return err
	}
	t.Kind, t.Name = SuffixOperand, []byte(sign)
	return s.CheckBoundary(t.Start)
}

// scanAngle scans the angle at start, with its own optional tolerance, as in 30°±1°.
func (s *Scanner) scanAngle(start int) (units.Quantity, error) {
	q, err := s.scanAfterSign(start, inRPN, (*units.Unit).IsAngle)
	if err != nil {
		return q, err
	}
	t := Token{Kind: Number, Start: start, Value: q}
	if err := s.scanTolerance(&t, inRPN); err != nil {
		return q, err
	}
	return t.Value, notation.CheckAngle(s.Text[start:s.Pos])
}
