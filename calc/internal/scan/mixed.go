package scan

import (
	"bytes"

	"ec/calc/internal/notation"
	"ec/internal/glyph"
)

// This file scans quantities in mixed units, such as 1h30m and 5 ft 11 in.

// scanMixed scans a quantity whose parts touch, and reports whether there was one.
// In infix a variable makes a product instead, as the d1s of 2d1s may.
func (s *Scanner) scanMixed(t *Token, state lexState) (found bool, err error) {
	q, length, err := s.Numbers.ReadMixed(s.Text[s.Pos:], false)
	if length == 0 {
		return false, nil
	}
	end := s.Pos + length
	if state == inInfix {
		name := s.nameAt(digitsEnd(s.Text, s.Pos))
		if s.IsDefined(name) || err != nil && s.Deferred {
			return false, nil
		}
		s.UnitNames = append(s.UnitNames, UnitName{Name: name})
	}
	if next := s.Text[end:min(end+1, len(s.Text))]; err == nil && bytes.ContainsAny(next, "0123456789._") { // 1h30m15
		end, err = notation.SuffixEnd(s.Text, end+1), notation.ErrDigitsAfterUnits
	}
	if err != nil {
		return true, badNumber(s.Text[s.Pos:end], err)
	}
	s.Emit(t, Number, end)
	t.Value = q
	if notation.LooksLikeMilliseconds(t.Name) {
		t.Ambiguity = MinutesOrMilli
	}
	return true, nil
}

// scanSpacedMixed extends the number t of infix with further parts after spaces, and reports whether there were any.
func (s *Scanner) scanSpacedMixed(t *Token) (found bool, err error) {
	q, length, err := s.Numbers.ReadMixed(s.Text[t.Start:], true)
	end := t.Start + length
	if end <= s.Pos || glyph.At(s.Text, end) == '(' || s.fillsBrackets(t.Start, end) {
		return false, nil
	}
	s.Pos = end
	t.Name, t.Value = s.Text[t.Start:end], q
	t.Ambiguity, t.Suffix = Unambiguous, 0
	if err != nil {
		return true, badNumber(t.Name, err)
	}
	return true, nil
}

// fillsBrackets reports whether the text from start to end is all of a list. [1ft 6in] more likely lacks a comma.
func (s *Scanner) fillsBrackets(start, end int) bool {
	before := trimSpaceRight(bytes.TrimRight(s.Text[:start], "+-−"))
	return bytes.HasSuffix(before, []byte("[")) && glyph.At(s.Text, glyph.SkipSpace(s.Text, end)) == ']'
}
