package scan

import (
	"bytes"
	"errors"
	"slices"

	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

var (
	errNoWidth = errors.New("in RPN a number must follow ±: for a tolerance on the stack, use plusminus")
	errNoAngle = errors.New("in RPN a number must follow ∠: for an angle on the stack, use phasor")
)

// signAt is notation.SignAt, but for a +/- that RPN has always read as three operators.
func (s *Scanner) signAt(i int, j joining) (sign string, end int) {
	sign, end = notation.SignAt(s.Text, i)
	if end == 0 || j == inInfix || s.Text[i] != '+' {
		return sign, end
	}
	from := glyph.SkipSpace(s.Text, end)
	length := s.Numbers.SuffixStart(s.Text[from:])
	if length == 0 || from > end && glyph.NextSpace(s.Text, from) == from+length && hasOperands(s.Text[:i]) {
		return "", 0
	}
	return sign, end
}

// hasOperands reports whether a text ends in the four words that the three operators would need, with no tolerance among them.
func hasOperands(text []byte) bool {
	words := bytes.Fields(text[max(len(text)-200, 0):])
	return len(words) >= 4 && !slices.ContainsFunc(words[len(words)-4:], func(word []byte) bool {
		return bytes.Contains(word, []byte("+/-")) || bytes.Contains(word, []byte(notation.ToleranceSign))
	})
}

// isBeforeSign reports whether ± or ∠ follows i.
func (s *Scanner) isBeforeSign(i int, j joining) bool {
	_, end := s.signAt(glyph.SkipSpace(s.Text, i), j)
	return end > 0
}

// isBeforeTolerance reports whether what follows i makes a percentage of the % before it, which RPN would take for the remainder.
func (s *Scanner) isBeforeTolerance(i int) bool {
	from := glyph.SkipSpace(s.Text, i)
	name := s.Text[from:NameEnd(s.Text, from)]
	return string(name) == "plusminus" && !s.IsDefined(name) || s.isBeforeSign(i, inRPN)
}

// tolerance makes a number and the tolerance after it one token. So that is one source, however often its code runs.
func (s *Scanner) tolerance(t *Token, j joining) error {
	if t.Kind != Number && (t.Kind != NameOrNumber || s.IsDefined(t.Name)) {
		return nil
	}
	end, claims := s.Pos, len(s.UnitNames)
	if !s.isBeforeSign(end, j) && s.mayBeBeforeSign(end) {
		_, end = s.spacedUnit(t, j)
		s.UnitNames = s.UnitNames[:claims]
	}
	sign, after := s.signAt(glyph.SkipSpace(s.Text, end), j)
	from := glyph.SkipSpace(s.Text, after)
	if end == 0 || sign != notation.ToleranceSign || !s.startsNumber(from) {
		return nil
	}
	if end > s.Pos {
		if err := s.takeSpaced(t, end); err != nil {
			return err
		}
	}
	value := s.Text[t.Start:s.Pos]
	width, err := s.literal(from, j, func(u *units.Unit) bool {
		return u.IsRatio() || t.Value.Unit.Shown() != nil && units.SameDimension(u, t.Value.Unit)
	})
	if err != nil {
		return err
	}
	t.Kind, t.Name = Number, s.Text[t.Start:s.Pos]
	t.Value, err = s.Numbers.PlusMinus(notation.Literal{Text: value, Value: t.Value}, notation.Literal{Text: s.Text[from:s.Pos], Value: width}, t.Name)
	if err != nil {
		return badNumber(t.Name, err)
	}
	return nil
}

// mayBeBeforeSign spares most numbers the search for a unit between them and a tolerance.
func (s *Scanner) mayBeBeforeSign(i int) bool {
	from := glyph.SkipSpace(s.Text, i)
	rest := s.Text[from:min(from+64, len(s.Text))]
	return from > i && (bytes.Contains(rest, []byte(notation.ToleranceSign)) || bytes.Contains(rest, []byte("+/")))
}

func (s *Scanner) startsNumber(i int) bool {
	_, length, _ := s.Numbers.Number(s.Text[i:])
	return length > 0 && NameEnd(s.Text, i) == i && digitWordEnd(s.Text, i) == 0
}

// literal reads the number at an offset. A % after it is its unit, and so is a word's name after a space, if wanted says so.
func (s *Scanner) literal(from int, j joining, wanted func(*units.Unit) bool) (units.Quantity, error) {
	t := Token{Start: from}
	s.Pos = from
	if err := s.operand(&t, j); err != nil {
		return t.Value, err
	}
	if t.Kind != Number && t.Kind != NameOrNumber {
		return t.Value, s.Unexpected(from)
	}
	next := glyph.SkipSpace(s.Text, s.Pos)
	if t.Value.Unit.Shown() != nil || bytes.IndexByte(s.Text[s.Pos:next], '\n') >= 0 {
		return t.Value, nil
	}
	if s.isPercentOfWidth(from, next, j) {
		s.Pos = next + 1
		return units.Quantity{Number: t.Value.Number, Unit: s.Units.Named([]byte("%"))}, nil
	}
	if glyph.At(s.Text, next) == '%' {
		return t.Value, nil
	}
	_, end := s.spacedUnit(&t, j)
	if lead := s.factorEnd(next); end == 0 && next > s.Pos && lead > next && !s.IsDefined(s.Text[next:NameEnd(s.Text, next)]) {
		whole := s.compoundEnd(lead, j)
		q, err := s.Numbers.Spaced(s.Text[from:whole])
		if _, isWord := s.WordArity(s.Text[next:whole]); err == nil && wanted(q.Unit) && (q.Unit.IsKnown() || !isWord && !s.Deferred) {
			end = whole
		}
	}
	if end == 0 {
		return t.Value, nil
	}
	err := s.takeSpaced(&t, end)
	return t.Value, err
}

// isPercentOfWidth reports whether a % stands at an offset, and belongs to the number that was just read from another.
// After a space it is the remainder in 17 5±1 % and in (17±1 % 5), but not in 10k ±5 %.
func (s *Scanner) isPercentOfWidth(from, at int, j joining) bool {
	switch {
	case glyph.At(s.Text, at) != '%' || notation.SuffixEnd(s.Text, at+1) > at+1:
		return false
	case at == s.Pos:
		return true
	case j == inInfix:
		return !s.startsOperand(at + 1)
	}
	return bytes.ContainsFunc(s.Text[max(from-len(" +/-"), 0):from], glyph.IsBlank) && !glyph.IsDigit(glyph.At(s.Text, from-len("0±")))
}

// signedOperand reads, in RPN, a tolerance that follows no number, or the angle of a phasor.
func (s *Scanner) signedOperand(t *Token, sign string, end int) (err error) {
	from := glyph.SkipSpace(s.Text, end)
	switch isAngle := sign == notation.AngleSign; {
	case !s.startsNumber(from) && isAngle:
		return errNoAngle
	case !s.startsNumber(from):
		return errNoWidth
	case isAngle:
		t.Value, err = s.angle(from)
	default:
		t.Value, err = s.literal(from, inRPN, (*units.Unit).IsRatio)
	}
	if err != nil {
		return err
	}
	t.Kind, t.Name = SuffixOperand, []byte(sign)
	return s.CheckBoundary(t.Start)
}

func (s *Scanner) angle(from int) (units.Quantity, error) {
	q, err := s.literal(from, inRPN, (*units.Unit).IsAngle)
	if err != nil {
		return q, err
	}
	t := Token{Kind: Number, Start: from, Value: q}
	if err := s.tolerance(&t, inRPN); err != nil {
		return q, err
	}
	return t.Value, notation.CheckAngle(s.Text[from:s.Pos])
}
