package scan

import (
	"bytes"
	"errors"
	"fmt"
	"unicode/utf8"

	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
)

var errComplexUnits = errors.New("the two parts of a complex number need the same units")

// scanOperand scans a number, a name or a column. If there is none, it leaves the kind of t as End.
func (s *Scanner) scanOperand(t *Token, state lexState) (err error) {
	first := s.Peek(0)
	switch first {
	case '@':
		return s.Column(t)
	case '=', '>', '<', '(', '[', '*', '/', '^', '|', '&', '"', '`': // spares these the search for a number
		return nil
	}
	if end := numberLikeWordEnd(s.Text, s.Pos); end > 0 {
		s.Emit(t, Name, end)
		return nil
	}
	nameEnd := NameEnd(s.Text, s.Pos)
	switch {
	case state == inInfix && s.isPiAfterNumber(nameEnd):
		s.Emit(t, Name, s.Pos+len("π"))
		return nil
	case notation.IsPartCode(s.Text[s.Pos:nameEnd]):
		s.Emit(t, NameOrNumber, nameEnd)
		t.Value, err = s.Numbers.ReadPartCode(t.Name)
		return err
	case nameEnd > s.Pos && !mayStartNumber(first):
		s.Emit(t, Name, nameEnd)
		return nil
	}
	return s.scanNumberOrName(t, nameEnd, state)
}

// mayStartNumber reports whether a name's first byte could start a number: the j of j10, or a currency such as Ƀ.
func mayStartNumber(first byte) bool { return first == 'j' || first >= utf8.RuneSelf }

// numberLikeWordEnd returns the end of a word at i that is spelt like a number, such as 2pi, or 0.
func numberLikeWordEnd(text []byte, i int) int {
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

// scanNumberOrName scans a number, or the name that ends at nameEnd, if there is either. A text such as j1 is both.
func (s *Scanner) scanNumberOrName(t *Token, nameEnd int, state lexState) error {
	if state == inInfix && s.CommasSeparate {
		whole := s.Text
		s.Text = whole[:s.commaAfterDigits()]
		defer func() { s.Text = whole }()
	}
	if found, err := s.scanMixed(t, state); found {
		return err
	}
	text := s.Text[s.Pos:s.numberLimit(t, nameEnd, state)]
	q, length, err := s.Numbers.ReadNumber(text)
	end := s.Pos + length
	if length > 0 && err == nil && length < len(text) {
		if unitEnd := s.attachedUnitEnd(q.Unit, end, state); unitEnd > end {
			q, length, err = s.Numbers.ReadCompound(s.Text[s.Pos:unitEnd])
			end = s.Pos + length
		}
	}
	isAlsoName := end == nameEnd
	switch {
	case length == 0 && nameEnd == s.Pos:
	case length == 0:
		s.Emit(t, Name, nameEnd)
	case err != nil && isAlsoName && (s.Deferred || s.IsKnown(s.Text[s.Pos:end])): // j1x2
		s.Emit(t, Name, nameEnd)
	case err != nil:
		return badNumber(s.Text[s.Pos:end], err)
	case isAlsoName:
		s.Emit(t, NameOrNumber, end)
	default:
		s.Emit(t, Number, end)
	}
	t.Value = q
	hasSuffix := t.Start < int(t.Suffix) && int(t.Suffix) < s.Pos
	if hasSuffix && s.isLabelledByScaleFactor(t) {
		t.Ambiguity = ScaleAfterExponent
	}
	return nil
}

func badNumber(text []byte, cause error) error {
	return fmt.Errorf("bad number %s: %w", glyph.Quote(text), cause)
}

// isLabelledByScaleFactor reports whether the suffix of t is a scale factor that became a label, as in 1e3k.
func (s *Scanner) isLabelledByScaleFactor(t *Token) bool {
	name := s.Text[t.Suffix:s.Pos]
	unit := t.Value.Unit
	isLabel := unit.Shown() != nil && !unit.IsKnown()
	return isLabel && s.Numbers.IsScaleFactor(name) && unit.Name == catalog.Canonical(string(name))
}

// numberLimit returns an offset that the number at Pos must not run past, such as that of the x in the product 3x.
// It records any ambiguity in t.
func (s *Scanner) numberLimit(t *Token, nameEnd int, state lexState) int {
	suffix := s.Pos + s.Numbers.SuffixStart(s.Text[s.Pos:])
	if suffix == s.Pos {
		return len(s.Text)
	}
	if state == inInfix && s.InArguments {
		if comma, found := s.findArgumentComma(suffix); found {
			return comma
		}
	}
	if times, ambiguity := s.timesTenAsOperators(suffix, state); times > 0 {
		t.Ambiguity = ambiguity
		return times
	}
	end := NameEnd(s.Text, suffix)
	switch {
	case state == inInfix && s.hasPrefixAt(suffix, "√"):
		radicand := suffix + len("√")
		if !s.isUnshadowedUnit(s.nameAt(radicand)) { // 2√x is a product
			return suffix
		}
		t.Ambiguity, t.Suffix = PossibleSuffix, int32(radicand) // 2√Hz, unless Hz becomes a variable
	case end == suffix:
		t.Ambiguity = s.bareNumberAmbiguity(suffix, state)
	case state == inInfix && !s.isDefinedName(end, nameEnd) && s.isImplicitFactor(suffix, end):
		return suffix
	default:
		t.Ambiguity, t.Suffix = s.suffixAmbiguity(s.Text[suffix:end], state), int32(suffix)
	}
	return len(s.Text)
}

// isDefinedName reports whether the number from Pos to end is, as a whole, a defined name such as j2x.
func (s *Scanner) isDefinedName(end, nameEnd int) bool {
	return end == nameEnd && s.IsDefined(s.Text[s.Pos:end])
}

// findArgumentComma looks at the first comma in the digits from Pos to end, and reports whether it separates arguments.
// It sets SawGroupingComma if the comma could be read either way.
func (s *Scanner) findArgumentComma(end int) (comma int, found bool) {
	comma = s.Pos + bytes.IndexByte(s.Text[s.Pos:end], ',')
	switch {
	case comma < s.Pos:
		return 0, false
	case comma == s.SeparatorComma:
		return comma, true
	case glyph.CountDigits(s.Text, comma+1) == 2: // max(10,20,300) is not one number in the Indian style
		s.SawGroupingComma = true
		return comma, true
	case s.Text[comma+1] != '0': // avg(120,180) is ambiguous, but sqrt(10,000) is not
		s.SawGroupingComma = true
	}
	return 0, false
}

// bareNumberAmbiguity returns the ambiguity of a number that has no suffix, and ends at end.
func (s *Scanner) bareNumberAmbiguity(end int, state lexState) Ambiguity {
	switch {
	case state == inRPN && notation.SplitsDigits(s.Text, end):
		return SplitDigits
	case state == inInfix && (s.hasPrefixAt(end, "×10-") || s.hasPrefixAt(end, "×10−")):
		return LostSuperscript
	}
	return Unambiguous
}

// suffixAmbiguity returns the ambiguity of a number whose suffix is name.
func (s *Scanner) suffixAmbiguity(name []byte, state lexState) Ambiguity {
	confidence := s.Numbers.SuffixConfidence(name)
	isLabel := confidence == notation.LabelOnly
	switch {
	case isLabel && notation.HasWrongCase(string(name)):
		return WrongCase
	case isLabel && state == inInfix:
		return LabelSuffix
	case isLabel:
		return AttachedName
	case state != inInfix:
		return Unambiguous
	case confidence == notation.PossibleSuffix:
		return PossibleSuffix
	}
	return CertainSuffix
}

// scanImaginaryPart extends the real number t of RPN with an imaginary part that touches it, as --raw writes 3+4j.
func (s *Scanner) scanImaginaryPart(t *Token) error {
	sign, signSize := glyph.RuneAt(s.Text, s.Pos)
	if !notation.IsSign(sign) || t.Value.Number.IsComplex() {
		return nil
	}
	q, length, err := s.Numbers.ReadNumber(s.Text[s.Pos:])
	text := s.Text[s.Pos : s.Pos+length]
	isImaginary := err == nil && (q.Number.IsComplex() || q.Number.IsZero() && bytes.ContainsRune(text, 'j'))
	if !isImaginary || s.IsDefined(text[signSize:]) {
		return nil
	}
	// In 50+25jΩ the unit belongs to both parts. With a scale factor on either, that would be ambiguous.
	isRealPartBare := glyph.IsDigit(s.Peek(-1)) && t.Value.Unit == nil
	sharesUnit := isRealPartBare && !hasScaleFactor(text, q.Unit)
	s.Pos += length
	t.Name = s.Text[t.Start:s.Pos]
	if !sharesUnit && !units.SameName(t.Value.Unit, q.Unit) {
		return badNumber(t.Name, errComplexUnits)
	}
	t.Value.Unit = q.Unit.Shown()
	t.Value.Number, err = s.Context.Add(t.Value.Number, q.Number)
	return err
}

// hasScaleFactor reports whether an imaginary number has more than a j between its digits and its unit, as 25kjΩ has.
func hasScaleFactor(text []byte, unit *units.Unit) bool {
	text = bytes.TrimSuffix(text, []byte(unit.String()))
	text = bytes.TrimSuffix(text, []byte("j"))
	return !glyph.IsDigit(text[len(text)-1])
}
