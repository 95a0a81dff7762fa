package notation

import (
	"bytes"
	"cmp"
	"errors"
	"strings"

	"ec/calc/internal/units"
	"ec/internal/glyph"
)

var errNotANumber = errors.New("it is not a number")

// Field reads one quantity of a line of data from start, which is not blank,
// and returns where it ends. Unlike in a script, its units may follow a space
// (4.7 kΩ), and it may be complex in any form that ec prints (1 + j2, 1+2j).
func (r *Reader) Field(text []byte, start int) (q units.Quantity, end int, err error) {
	return r.datum(text, start, column{spaced: afterField})
}

// Cell is Field for a table, where a number that has no suffix takes heading as one.
func (r *Reader) Cell(text []byte, start int, heading []byte) (q units.Quantity, end int, err error) {
	return r.datum(text, start, column{afterSpace, heading})
}

// A column is where a datum stands.
type column struct {
	spaced  suffixRule // for units after a space
	heading []byte
}

func (r *Reader) datum(text []byte, start int, in column) (q units.Quantity, end int, err error) {
	q, end, err = r.part(text, start, in)
	if err != nil {
		return q, max(end, glyph.NextSpace(text, start)), err
	}
	if next := imaginaryPart(text, end); next > 0 && !q.Number.IsComplex() {
		sign, _ := glyph.RuneAt(text, glyph.SkipSpace(text, end))
		second, last, err := r.part(text, next, in)
		switch {
		case err != nil || !second.Number.IsComplex() && !second.Number.IsZero() || !units.SameName(q.Unit, second.Unit):
			return q, glyph.NextSpace(text, next), errNotANumber
		case sign == '+':
			q.Number, err = r.context.Add(q.Number, second.Number)
		default:
			q.Number, err = r.context.Sub(q.Number, second.Number)
		}
		end = last
		if err != nil {
			return q, end, err
		}
	}
	if end < len(text) {
		q, end, err = r.withTolerance(q, text, start, end, in)
	}
	if err == nil && end < len(text) {
		q, end, err = r.withAngle(q, text, end, in)
	}
	if err != nil {
		return q, end, err
	}
	if last := glyph.NextSpace(text, end); last > end && text[end] == ',' {
		return q, last, ErrComma
	} else if last > end {
		return q, last, errNotANumber
	}
	return q, end, nil
}

// imaginaryPart returns where the number starts in "+2j" or " + j2" at i, or 0.
func imaginaryPart(text []byte, i int) int {
	at := glyph.SkipSpace(text, i)
	sign, size := glyph.RuneAt(text, at)
	if sign != '+' && !glyph.IsMinus(sign) || glyph.At(text, at+size) == '/' {
		return 0
	}
	if next := glyph.SkipSpace(text, at+size); at == i || next > at+size {
		return next
	}
	return 0
}

// part reads a real or an imaginary number with its units.
func (r *Reader) part(text []byte, start int, in column) (q units.Quantity, end int, err error) {
	var l literal
	i := start + r.readLead(text[start:], &l)
	if base, skip := RadixAt(text, i); base != 0 {
		q, end, err = r.readRadix(text, i+skip, base, &l)
		if err != nil {
			return q, end, err
		}
		from, to := spacedUnit(text, end)
		if to > from {
			in.heading, end = text[from:to], to
		}
		return r.rescale(q, in.heading, end)
	}
	if l.imaginary && glyph.NextSpace(text, i) == i {
		l.setDigit("1")
	} else {
		i = l.readMantissa(text, i)
	}
	if l.digits == 0 && i == start && IsPartCode(text[i:glyph.NextSpace(text, i)]) {
		l.setDigit("0")
	}
	if l.digits == 0 {
		return q, i, errNotANumber
	}
	i = l.readExponent(text, i)
	if c := glyph.At(text, i); (c == 'j' || c == 'i') && !l.imaginary && glyph.NextSpace(text, i) == i+1 {
		l.imaginary = true
		i++
	}
	s, end := r.dataSuffix(text, i, &l, in)
	q, err = r.quantity(&l, &s)
	return q, end, err
}

// dataSuffix reads the scale factor and units at i, touching the number or after a space.
func (r *Reader) dataSuffix(text []byte, i int, l *literal, in column) (s suffix, end int) {
	end = i
	if c, _ := glyph.RuneAt(text, i); units.StartsUnit(c) || c == '_' {
		end = unitEnd(text, i)
	}
	s = *r.suffix(text[i:end], inData)
	if s.unit.Shown() != nil || s.err != nil || l.currency != nil {
		return s, end
	}
	from, to := spacedUnit(text, end)
	var named *suffix
	switch {
	case to > from:
		named = r.suffix(text[from:to], in.spaced)
		if end > i && (named.exp != 0 || named.bits != 0) {
			s.err = errors.New("it has two scale factors")
		}
		end = to
	case end > i: // a scale factor of its own, which replaces the column's
		s.unit = cmp.Or(r.suffix(in.heading, afterSpace).unit.Scaled(s.exp), s.unit)
		return s, end
	default:
		named = r.suffix(in.heading, afterSpace)
	}
	s.exp, s.bits, s.unit, s.err = s.exp+named.exp, s.bits+named.bits, named.unit.Scaled(s.exp), errors.Join(s.err, named.err)
	return s, end
}

// rescale gives an integer in another base the scale and units that name stands for.
func (r *Reader) rescale(q units.Quantity, name []byte, end int) (units.Quantity, int, error) {
	one, err := r.quantity(&literal{mantissa: []byte("1"), value: 1, digits: 1, currency: q.Unit}, r.suffix(name, afterSpace))
	if err == nil {
		one.Number, err = r.context.Mul(q.Number, one.Number)
	}
	return one, end, err
}

// unitEnd returns the end of a unit that may be compound, such as m³/(g·s²).
func unitEnd(text []byte, i int) int {
	for {
		i = SuffixEnd(text, i)
		c, size := glyph.RuneAt(text, i)
		joins := c == '-' && (!glyph.IsDigit(glyph.At(text, i+1)) || text[i-1] == '^' || bytes.HasSuffix(text[:i], []byte("^("))) ||
			c == '.' && bytes.HasSuffix(bytes.TrimRight(text[:i], "-0123456789"), []byte("^"))
		if size == 0 || !joins && !strings.ContainsRune("%/·⋅*^()√", c) {
			return i
		}
		i += size
	}
}

// spacedUnit returns the bounds of a unit that follows blanks at i; they are equal if there is none.
func spacedUnit(text []byte, i int) (from, to int) {
	from = glyph.SkipSpace(text, i)
	c, size := glyph.RuneAt(text, from)
	if from == i || !units.StartsUnit(c) {
		return i, i
	}
	to = unitEnd(text, from)
	next := glyph.At(text, from+size)
	if c == 'j' && to == from+1 || IsPartCode(text[from:to]) || (glyph.IsDigit(next) || next == '.' || next == '-') && (c == 'j' || glyph.IsCurrency(c)) {
		return i, i // the next number
	}
	for missing := range strings.FieldsSeq("nan inf infinity null none n/a") {
		if bytes.EqualFold(text[from:to], []byte(missing)) || string(text[from:to]) == "NA" {
			return i, i
		}
	}
	return from, to
}
