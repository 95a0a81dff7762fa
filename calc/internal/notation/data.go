package notation

import (
	"bytes"
	"cmp"
	"errors"
	"strings"

	"ec/calc/internal/units"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
)

var errNotANumber = errors.New("it is not a number")

// ReadField parses one quantity in a line of data, and returns its end. The text at start must not be a space.
// The unit may follow a space (4.7 kΩ), and the number may be complex in any form that ec prints (1 + j2, 1+2j).
func (r *Reader) ReadField(text []byte, start int) (q units.Quantity, end int, err error) {
	return r.readDatum(text, start, column{spacedRule: spacedFieldRule})
}

// ReadCell is like ReadField for a cell of a table. A number with no suffix takes heading as its suffix.
func (r *Reader) ReadCell(text []byte, start int, heading []byte) (q units.Quantity, end int, err error) {
	return r.readDatum(text, start, column{spacedRule: spacedRule, heading: heading, isCell: true})
}

// A column says how to find the units of a number in data.
type column struct {
	spacedRule suffixRule // for a unit that follows a space
	heading    []byte     // the suffix of a number that has none
	isCell     bool       // the text is one value, so spaces may separate the parts of 5 ft 11 in
}

// readDatum parses a field or a cell: a term, and then an optional imaginary part, tolerance and angle.
func (r *Reader) readDatum(text []byte, start int, col column) (q units.Quantity, end int, err error) {
	q, end, err = r.readTerm(text, start, col)
	if err != nil {
		return q, max(end, glyph.NextSpace(text, start)), err
	}
	if next := imaginaryPartStart(text, end); next > 0 && !q.Number.IsComplex() {
		sign, _ := glyph.RuneAt(text, glyph.SkipSpace(text, end))
		var second units.Quantity
		second, end, err = r.readTerm(text, next, col)
		isImaginary := second.Number.IsComplex() || second.Number.IsZero()
		switch {
		case err != nil, !isImaginary, !units.SameName(q.Unit, second.Unit):
			return q, glyph.NextSpace(text, next), errNotANumber
		case sign == '+':
			q.Number, err = r.context.Add(q.Number, second.Number)
		default:
			q.Number, err = r.context.Sub(q.Number, second.Number)
		}
	}
	if err == nil && end < len(text) {
		q, end, err = r.readTolerance(q, text, start, end, col)
	}
	if err == nil && end < len(text) {
		q, end, err = r.readAngle(q, text, end, col)
	}
	if err != nil {
		return q, end, err
	}
	switch space := glyph.NextSpace(text, end); {
	case space == end:
		return q, end, nil
	case text[end] == ',':
		return q, space, ErrComma
	default:
		return q, space, errNotANumber
	}
}

// imaginaryPartStart returns the offset of the number in a "+2j" or " + j2" at i, or 0.
// The sign of " +2j" belongs to the next field.
func imaginaryPartStart(text []byte, i int) int {
	signStart := glyph.SkipSpace(text, i)
	sign, size := glyph.RuneAt(text, signStart)
	signEnd := signStart + size
	if !IsSign(sign) || glyph.At(text, signEnd) == '/' { // +/- starts a tolerance
		return 0
	}
	if next := glyph.SkipSpace(text, signEnd); signStart == i || next > signEnd {
		return next
	}
	return 0
}

// readTerm parses one real or imaginary number with its units.
func (r *Reader) readTerm(text []byte, start int, col column) (q units.Quantity, end int, err error) {
	var l literal
	i := start + r.readLead(text[start:], &l)
	if prefix := r.radixPrefixAt(text, i); prefix.base != 0 {
		q, end, err = r.readRadix(text, prefix, &l)
		if err != nil {
			return q, end, err
		}
		name := col.heading
		if unitStart, unitEnd := spacedUnitAt(text, end); unitEnd > unitStart {
			name = text[unitStart:unitEnd]
			end = unitEnd
		}
		q, err = r.applySuffix(q, name)
		return q, end, err
	}
	if l.isImaginary && glyph.NextSpace(text, i) == i { // j alone
		l.setImpliedDigit("1")
	} else {
		i = l.readMantissa(text, i)
	}
	if l.digits == 0 && i == start && IsPartCode(text[i:glyph.NextSpace(text, i)]) {
		l.setImpliedDigit("0")
	}
	if l.digits == 0 {
		return q, i, errNotANumber
	}
	i = l.readExponent(text, i)
	if !l.isImaginary && isFinalJ(text, i) {
		l.isImaginary = true
		i++
	}
	s, end := r.readDataSuffix(text, i, &l, col)
	q, err = r.quantity(&l, &s)
	if err != nil || end < len(text) {
		if mixed, length, mixedErr := r.ReadMixed(text[start:], col.isCell); length > 0 {
			return mixed, start + length, mixedErr
		}
	}
	return q, end, err
}

// isFinalJ reports whether a j or an i at an offset is the last character of its number, as in 2j.
func isFinalJ(text []byte, offset int) bool {
	c := glyph.At(text, offset)
	return (c == 'j' || c == 'i') && glyph.NextSpace(text, offset) == offset+1
}

// readDataSuffix parses the scale factor and unit of a literal that ends at i.
// They may touch the literal, follow it after a space, or come from the column's heading.
func (r *Reader) readDataSuffix(text []byte, i int, l *literal, col column) (s suffix, end int) {
	end = i
	if c, _ := glyph.RuneAt(text, i); catalog.StartsUnit(c) || c == '_' {
		end = dataUnitEnd(text, i)
	}
	s = *r.suffix(text[i:end], dataRule)
	if s.unit.Shown() != nil || s.err != nil || l.currency != nil {
		return s, end
	}
	hasOwnScale := end > i
	unitStart, unitEnd := spacedUnitAt(text, end)
	var outer *suffix
	switch {
	case unitEnd > unitStart:
		outer = r.suffix(text[unitStart:unitEnd], col.spacedRule)
		if hasOwnScale && (outer.exp != 0 || outer.binaryExp != 0) {
			s.err = errors.New("it has two scale factors")
		}
		end = unitEnd
	case hasOwnScale: // it replaces the scale factor of the heading
		headingUnit := r.suffix(col.heading, spacedRule).unit
		s.unit = cmp.Or(headingUnit.Scaled(s.exp), s.unit)
		return s, end
	default:
		outer = r.suffix(col.heading, spacedRule)
	}
	s.unit = outer.unit.Scaled(s.exp)
	s.exp += outer.exp
	s.binaryExp += outer.binaryExp
	s.err = errors.Join(s.err, outer.err)
	return s, end
}

// applySuffix gives q, an integer in another base, the scale factor and unit in name.
func (r *Reader) applySuffix(q units.Quantity, name []byte) (units.Quantity, error) {
	one := literal{mantissa: []byte("1"), value: 1, digits: 1, currency: q.Unit}
	result, err := r.quantity(&one, r.suffix(name, spacedRule))
	if err == nil {
		result.Number, err = r.context.Mul(q.Number, result.Number)
	}
	return result, err
}

// dataUnitEnd returns the end of the unit at i, which may be compound, such as m³/(g·s²).
func dataUnitEnd(text []byte, i int) int {
	for {
		i = SuffixEnd(text, i)
		c, size := glyph.RuneAt(text, i)
		if size == 0 || !continuesUnit(c, text[:i], glyph.At(text, i+1)) {
			return i
		}
		i += size
	}
}

// continuesUnit reports whether the punctuation c is part of a unit, given the text before it and the byte after it.
func continuesUnit(c rune, before []byte, next byte) bool {
	switch c {
	case '-': // J-s, s^-1 and s^(-1), but not 5V-3
		return !glyph.IsDigit(next) || bytes.HasSuffix(before, []byte("^")) || bytes.HasSuffix(before, []byte("^("))
	case '.': // Hz^-0.5
		return bytes.HasSuffix(bytes.TrimRight(before, "-0123456789"), []byte("^"))
	}
	return strings.ContainsRune("%/·⋅*^()√", c)
}

// spacedUnitAt returns the bounds of a unit that follows spaces at i. They are equal if there is none.
func spacedUnitAt(text []byte, i int) (start, end int) {
	start = glyph.SkipSpace(text, i)
	if first, _ := glyph.RuneAt(text, start); start == i || !catalog.StartsUnit(first) {
		return i, i
	}
	end = dataUnitEnd(text, start)
	if isNextNumber(text, start, end) || isMissingValue(text[start:end]) {
		return i, i
	}
	return start, end
}

// isNextNumber reports whether text[start:end], which could be a unit, starts a number instead: j, j2, R47, $5.
func isNextNumber(text []byte, start, end int) bool {
	name := text[start:end]
	if string(name) == "j" || IsPartCode(name) {
		return true
	}
	first, size := glyph.RuneAt(text, start)
	next := glyph.At(text, start+size)
	digitsFollow := glyph.IsDigit(next) || next == '.' || next == '-'
	return digitsFollow && (first == 'j' || glyph.IsCurrency(first))
}

// isMissingValue reports whether name is what other programs write in place of a number.
func isMissingValue(name []byte) bool {
	for missing := range strings.FieldsSeq("nan inf infinity null none n/a") {
		if bytes.EqualFold(name, []byte(missing)) {
			return true
		}
	}
	return string(name) == "NA" // only in this case, as nA is a unit
}
