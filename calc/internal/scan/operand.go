package scan

import (
	"bytes"
	"errors"
	"fmt"
	"unicode/utf8"

	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

var errComplexUnits = errors.New("the two parts of a complex number need the same units")

// operand reads a number, a name or a column, if there is one.
func (s *Scanner) operand(t *Token, j joining) (err error) {
	first := s.Peek(0)
	if first == '@' {
		return s.Column(t)
	}
	nameEnd := NameEnd(s.Text, s.Pos)
	switch end := digitWordEnd(s.Text, s.Pos); {
	case end > 0:
		s.Emit(t, Name, end)
		return nil
	case j == inInfix && s.isPiAfterNumber(nameEnd):
		s.Emit(t, Name, s.Pos+len("π"))
		return nil
	case notation.IsPartCode(s.Text[s.Pos:nameEnd]):
		s.Emit(t, NameOrNumber, nameEnd)
		t.Value, err = s.Numbers.PartCode(t.Name)
		return err
	case nameEnd > s.Pos && first != 'j' && first < utf8.RuneSelf: // of the other letters, only j and the likes of Ƀ can start a number
		s.Emit(t, Name, nameEnd)
		return nil
	}
	return s.number(t, nameEnd, j)
}

// digitWordEnd returns the end of a word at i that would read as a number, or 0.
func digitWordEnd(text []byte, i int) int {
	if c := text[i]; c > '2' && c != 'j' {
		return 0
	}
	end := notation.SuffixEnd(text, i)
	switch string(text[i:end]) {
	case "2pi", "2π", "j2pi", "j2π", "0C", "2tox", "10tox":
		return end
	}
	return 0
}

// number reads a number, if there is one, or the name that ends at nameEnd and may spell one.
func (s *Scanner) number(t *Token, nameEnd int, j joining) error {
	text := s.Text[s.Pos:s.numberBound(t, nameEnd, j)]
	q, length, err := s.Numbers.Number(text)
	end := s.Pos + length
	if length > 0 && err == nil && length < len(text) {
		if further := s.touchingEnd(q.Unit, end, j); further > end {
			q, length, err = s.Numbers.Compound(s.Text[s.Pos:further])
			end = s.Pos + length
		}
	}
	switch {
	case length == 0 && nameEnd == s.Pos:
	case length == 0, err != nil && end == nameEnd && (s.Deferred || s.IsKnown(s.Text[s.Pos:end])):
		s.Emit(t, Name, nameEnd)
	case err != nil:
		return badNumber(s.Text[s.Pos:end], err)
	case end == nameEnd:
		s.Emit(t, NameOrNumber, end)
	default:
		s.Emit(t, Number, end)
	}
	t.Value = q
	if int(t.Suffix) > t.Start && int(t.Suffix) < s.Pos && s.hasStrayScale(t) {
		t.Ambiguity = ScaleAfterExponent
	}
	return nil
}

func badNumber(text []byte, cause error) error {
	return fmt.Errorf("bad number %s: %w", glyph.Quote(text), cause)
}

// hasStrayScale reports whether a number's suffix is a scale factor that only labels it, as after an exponent.
func (s *Scanner) hasStrayScale(t *Token) bool {
	name := s.Text[t.Suffix:s.Pos]
	unit := t.Value.Unit
	return unit.Shown() != nil && !unit.IsKnown() && s.Numbers.IsScale(name) && unit.Name == units.Canonical(string(name))
}

// numberBound returns an offset past which the number at the scanner does not run, and notes any doubt about it in t.
func (s *Scanner) numberBound(t *Token, nameEnd int, j joining) int {
	suffix := s.Pos + s.Numbers.SuffixStart(s.Text[s.Pos:])
	if suffix == s.Pos {
		return len(s.Text)
	}
	if j == inInfix && s.InArguments {
		if comma := s.Pos + bytes.IndexByte(s.Text[s.Pos:suffix], ','); comma >= s.Pos {
			if comma == s.SeparatorComma {
				return comma
			}
			isLakh := glyph.CountDigits(s.Text, comma+1) == 2
			s.SawGroupingComma = s.SawGroupingComma || isLakh || s.Text[comma+1] != '0'
			if isLakh { // max(10,20,300) has more than one operand
				return comma
			}
		}
	}
	if times, doubt := s.looseTimesTen(suffix, j); times > 0 {
		t.Ambiguity = doubt
		return times
	}
	switch end := NameEnd(s.Text, suffix); {
	case j == inInfix && bytes.HasPrefix(s.Text[suffix:], []byte("√")):
		if !s.isRootOfUnit(t, suffix+len("√")) {
			return suffix
		}
	case end == suffix:
		t.Ambiguity = s.doubtAfter(suffix, j)
	case j == inInfix && (end != nameEnd || !s.IsDefined(s.Text[s.Pos:end])) && s.isFactor(suffix, end):
		return suffix
	default:
		t.Ambiguity, t.Suffix = s.doubtOfSuffix(s.Text[suffix:end], j), int32(suffix)
	}
	return len(s.Text)
}

// isRootOfUnit tells 2√Hz from 2√x, by the name at from. A variable may yet take that name.
func (s *Scanner) isRootOfUnit(t *Token, from int) bool {
	name := s.Text[from:NameEnd(s.Text, from)]
	if len(name) == 0 || !s.isKnownUnit(name) || s.IsDefined(name) {
		return false
	}
	t.Ambiguity, t.Suffix = PossibleSuffix, int32(from)
	return true
}

// doubtAfter returns the doubt about a number with no suffix, which ends at i.
func (s *Scanner) doubtAfter(i int, j joining) Ambiguity {
	rest := s.Text[i:]
	switch {
	case j == inRPN && notation.SplitsDigits(s.Text, i):
		return SplitDigits
	case j == inInfix && (bytes.HasPrefix(rest, []byte("×10-")) || bytes.HasPrefix(rest, []byte("×10−"))):
		return LostSuperscript
	}
	return Unambiguous
}

func (s *Scanner) doubtOfSuffix(name []byte, j joining) Ambiguity {
	switch standing := s.Numbers.SuffixConfidence(name); {
	case standing == notation.LabelOnly && notation.HasWrongCase(string(name)):
		return WrongCase
	case j == inInfix:
		return [...]Ambiguity{notation.LabelOnly: LabelSuffix, notation.PossibleSuffix: PossibleSuffix, notation.CertainSuffix: CertainSuffix}[standing]
	case standing == notation.LabelOnly:
		return AttachedName
	}
	return Unambiguous
}

// imaginaryPart adds to the real number t of RPN an imaginary one that touches it, as --raw writes 3+4j.
func (s *Scanner) imaginaryPart(t *Token) error {
	sign, size := glyph.RuneAt(s.Text, s.Pos)
	if sign != '+' && !glyph.IsMinus(sign) || t.Value.Number.IsComplex() {
		return nil
	}
	q, length, err := s.Numbers.Number(s.Text[s.Pos:])
	written := s.Text[s.Pos : s.Pos+length]
	imaginary := err == nil && (q.Number.IsComplex() || q.Number.IsZero() && bytes.ContainsRune(written, 'j'))
	if !imaginary || s.IsDefined(written[size:]) {
		return nil
	}
	// In 50+25jΩ the unit is that of both parts. With a scale factor that would be in doubt.
	unscaled := bytes.TrimSuffix(bytes.TrimSuffix(written, []byte(q.Unit.String())), []byte("j"))
	shared := glyph.IsDigit(s.Text[s.Pos-1]) && t.Value.Unit == nil && glyph.IsDigit(unscaled[len(unscaled)-1])
	s.Pos += length
	t.Name = s.Text[t.Start:s.Pos]
	if !shared && !units.SameName(t.Value.Unit, q.Unit) {
		return badNumber(t.Name, errComplexUnits)
	}
	t.Value.Unit = q.Unit.Shown()
	t.Value.Number, err = s.Context.Add(t.Value.Number, q.Number)
	return err
}
