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
	nameEnd := NameEnd(s.Text, s.At)
	switch end := digitWordEnd(s.Text, s.At); {
	case end > 0:
		s.Take(t, Name, end)
		return nil
	case j == inInfix && s.isPiAfterNumber(nameEnd):
		s.Take(t, Name, s.At+len("π"))
		return nil
	case notation.IsCode(s.Text[s.At:nameEnd]):
		s.Take(t, Numeral, nameEnd)
		t.Value, err = s.Numbers.Code(t.Name)
		return err
	case nameEnd > s.At && first != 'j' && first < utf8.RuneSelf: // of the other letters, only j and the likes of Ƀ can start a number
		s.Take(t, Name, nameEnd)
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
	text := s.Text[s.At:s.numberBound(t, nameEnd, j)]
	q, length, err := s.Numbers.Number(text)
	end := s.At + length
	if length > 0 && err == nil && length < len(text) {
		if further := s.touchingEnd(q.Unit, end, j); further > end {
			q, length, err = s.Numbers.Compound(s.Text[s.At:further])
			end = s.At + length
		}
	}
	switch {
	case length == 0 && nameEnd == s.At:
	case length == 0, err != nil && end == nameEnd && (s.Later || s.Known(s.Text[s.At:end])):
		s.Take(t, Name, nameEnd)
	case err != nil:
		return badNumber(s.Text[s.At:end], err)
	case end == nameEnd:
		s.Take(t, Numeral, end)
	default:
		s.Take(t, Number, end)
	}
	t.Value = q
	if int(t.Suffix) > t.Start && int(t.Suffix) < s.At && s.hasStrayScale(t) {
		t.Doubt = ScaleAfterExponent
	}
	return nil
}

func badNumber(text []byte, cause error) error {
	return fmt.Errorf("bad number %s: %w", glyph.Quote(text), cause)
}

// hasStrayScale reports whether a number's suffix is a scale factor that only labels it, as after an exponent.
func (s *Scanner) hasStrayScale(t *Token) bool {
	name := s.Text[t.Suffix:s.At]
	unit := t.Value.Unit
	return unit.Shown() != nil && !unit.IsKnown() && s.Numbers.IsScale(name) && unit.Name == units.Canonical(string(name))
}

// numberBound returns an offset past which the number at the scanner does not run, and notes any doubt about it in t.
func (s *Scanner) numberBound(t *Token, nameEnd int, j joining) int {
	suffix := s.At + s.Numbers.SuffixStart(s.Text[s.At:])
	if suffix == s.At {
		return len(s.Text)
	}
	if j == inInfix && s.InList {
		if comma := s.At + bytes.IndexByte(s.Text[s.At:suffix], ','); comma >= s.At {
			if comma == s.Comma {
				return comma
			}
			isLakh := glyph.CountDigits(s.Text, comma+1) == 2
			s.Grouped = s.Grouped || isLakh || s.Text[comma+1] != '0'
			if isLakh { // max(10,20,300) has more than one operand
				return comma
			}
		}
	}
	if times, doubt := s.looseTimesTen(suffix, j); times > 0 {
		t.Doubt = doubt
		return times
	}
	switch end := NameEnd(s.Text, suffix); {
	case j == inInfix && bytes.HasPrefix(s.Text[suffix:], []byte("√")):
		if !s.isRootOfUnit(t, suffix+len("√")) {
			return suffix
		}
	case end == suffix:
		t.Doubt = s.doubtAfter(suffix, j)
	case j == inInfix && (end != nameEnd || !s.Defined(s.Text[s.At:end])) && s.isFactor(suffix, end):
		return suffix
	default:
		t.Doubt, t.Suffix = s.doubtOfSuffix(s.Text[suffix:end], j), int32(suffix)
	}
	return len(s.Text)
}

// isRootOfUnit tells 2√Hz from 2√x, by the name at from. A variable may yet take that name.
func (s *Scanner) isRootOfUnit(t *Token, from int) bool {
	name := s.Text[from:NameEnd(s.Text, from)]
	if len(name) == 0 || !s.isKnownUnit(name) || s.Defined(name) {
		return false
	}
	t.Doubt, t.Suffix = LooseSuffix, int32(from)
	return true
}

// doubtAfter returns the doubt about a number with no suffix, which ends at i.
func (s *Scanner) doubtAfter(i int, j joining) Doubt {
	rest := s.Text[i:]
	switch {
	case j == inRPN && notation.SplitsDigits(s.Text, i):
		return SplitDigits
	case j == inInfix && (bytes.HasPrefix(rest, []byte("×10-")) || bytes.HasPrefix(rest, []byte("×10−"))):
		return LostSuperscript
	}
	return NoDoubt
}

func (s *Scanner) doubtOfSuffix(name []byte, j joining) Doubt {
	switch standing := s.Numbers.Standing(name); {
	case standing == notation.Label && notation.IsMiscased(string(name)):
		return Miscased
	case j == inInfix:
		return [...]Doubt{notation.Label: LabelSuffix, notation.Loose: LooseSuffix, notation.Firm: FirmSuffix}[standing]
	case standing == notation.Label:
		return GluedName
	}
	return NoDoubt
}

// imaginaryPart adds to the real number t of RPN an imaginary one that touches it, as --raw writes 3+4j.
func (s *Scanner) imaginaryPart(t *Token) error {
	sign, size := glyph.RuneAt(s.Text, s.At)
	if sign != '+' && !glyph.IsMinus(sign) || t.Value.Number.IsComplex() {
		return nil
	}
	q, length, err := s.Numbers.Number(s.Text[s.At:])
	written := s.Text[s.At : s.At+length]
	imaginary := err == nil && (q.Number.IsComplex() || q.Number.IsZero() && bytes.ContainsRune(written, 'j'))
	if !imaginary || s.Defined(written[size:]) {
		return nil
	}
	// In 50+25jΩ the unit is that of both parts. With a scale factor that would be in doubt.
	unscaled := bytes.TrimSuffix(bytes.TrimSuffix(written, []byte(q.Unit.String())), []byte("j"))
	shared := glyph.IsDigit(s.Text[s.At-1]) && t.Value.Unit == nil && glyph.IsDigit(unscaled[len(unscaled)-1])
	s.At += length
	t.Name = s.Text[t.Start:s.At]
	if !shared && !units.Same(t.Value.Unit, q.Unit) {
		return badNumber(t.Name, errComplexUnits)
	}
	t.Value.Unit = q.Unit.Shown()
	t.Value.Number, err = s.Context.Add(t.Value.Number, q.Number)
	return err
}
