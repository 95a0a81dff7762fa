package notation

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
)

// A quantity in mixed units is the sum of its parts: 1h30m, 5 ft 11 in, 12°30'15".

// maxParts is enough for every unit from weeks to nanoseconds.
const maxParts = 8

var errFractionInPart = errors.New("in mixed units only the last part can have a fraction, as in 1m3.5s")

// A part is a number and its unit.
type part struct {
	digits []byte // with any decimal point
	name   []byte // of the unit, as written
	suffix *suffix
	end    int
}

// ReadMixed parses a quantity in mixed units at the start of text. A time is in seconds, and any other kind is in
// the unit of its first part. The length is 0 if there is no such quantity, or if the text is a part code.
func (r *Reader) ReadMixed(text []byte, allowsSpaces bool) (q units.Quantity, length int, err error) {
	var lead literal
	start := r.readLead(text, &lead)
	if lead.isImaginary || lead.currency != nil || r.units.Mode == units.Off {
		return q, 0, nil
	}
	p, next := readPart(text, start, allowsSpaces)
	if len(p.name) == 0 || !glyph.IsDigit(glyph.At(text, next)) || r.isValidCode(text, &p) {
		return q, 0, nil
	}
	parts := make([]part, 0, maxParts)
	for len(p.name) > 0 && len(parts) < maxParts {
		parts = append(parts, p)
		p, next = readPart(text, next, allowsSpaces)
	}
	parts = r.resolveUnits(parts)
	if len(parts) < 2 || !r.isMixable(parts[0].suffix.unit) {
		return q, 0, nil
	}
	length = parts[len(parts)-1].end
	if err = r.checkParts(parts); err != nil {
		return q, length, err
	}
	q, err = r.sumParts(parts)
	if lead.isNegative {
		q.Number = r.context.Negated(q.Number)
	}
	return q, length, err
}

// readPart parses the part at i, without looking its unit up, and returns the offset where another could start.
// The part has no name if there is none.
func readPart(text []byte, i int, allowsSpaces bool) (p part, next int) {
	skipSpaces := func(i int) int {
		if end := glyph.SkipSpace(text, i); allowsSpaces && bytes.IndexByte(text[i:end], '\n') < 0 {
			return end
		}
		return i
	}
	end := i + glyph.CountDigits(text, i)
	if end == i {
		return p, i
	}
	if glyph.At(text, end) == '.' {
		end += 1 + glyph.CountDigits(text, end+1)
	}
	p.digits = text[i:end]
	nameStart := skipSpaces(end)
	p.end = partNameEnd(text, nameStart)
	p.name = text[nameStart:p.end]
	return p, skipSpaces(p.end)
}

// partNameEnd returns the end of the unit at i, which is a mark of arc or else runs up to the next digit.
func partNameEnd(text []byte, i int) int {
	c, size := glyph.RuneAt(text, i)
	if arcUnit(c) != "" {
		return i + size
	}
	for catalog.IsSymbol(c) && arcUnit(c) == "" || catalog.IsSuperscript(c) {
		i += size
		c, size = glyph.RuneAt(text, i)
	}
	return i
}

// arcUnit returns the unit that a mark stands for after degrees, or "".
func arcUnit(mark rune) string {
	switch mark {
	case '\'', '’', '′':
		return "arcmin"
	case '"', '”', '″':
		return "arcsec"
	}
	return ""
}

// isValidCode reports whether the letters and digits from the first part's unit on make one suffix, as in 1m5g.
func (r *Reader) isValidCode(text []byte, first *part) bool {
	start := first.end - len(first.name)
	end := SuffixEnd(text, start)
	return end > first.end && glyph.At(text, end) != '.' && r.suffix(text[start:end], labelsRule).err == nil
}

// resolveUnits sets the suffix of each part, and returns the parts up to the first that has no known unit.
// Beside a time an m is minutes.
func (r *Reader) resolveUnits(parts []part) []part {
	for i := range parts {
		name := parts[i].name
		if mark, _ := glyph.RuneAt(name, 0); i > 0 && arcUnit(mark) != "" && parts[0].suffix.unit.IsAngle() {
			name = []byte(arcUnit(mark))
		}
		s := r.suffix(name, spacedRule)
		if s.err != nil || !s.unit.IsKnown() {
			parts = parts[:i]
			break
		}
		parts[i].suffix = s
	}
	isTime := slices.ContainsFunc(parts, func(p part) bool { return p.suffix.unit.IsTime() })
	for i := range parts {
		if isTime && string(parts[i].name) == "m" {
			parts[i].suffix = r.suffix([]byte("min"), spacedRule)
		}
	}
	return parts
}

// isMixable reports whether people write amounts of u's kind in parts. A cell such as 12 V 50 mV is no sum.
func (r *Reader) isMixable(u *units.Unit) bool {
	return u.IsLengthOrTime() || u.IsAngle() || units.SameDimension(u, r.units.Named([]byte("g")))
}

// checkParts returns an error unless the parts are of one kind, in falling order, and whole but for the last.
func (r *Reader) checkParts(parts []part) error {
	for i := 1; i < len(parts); i++ {
		previous, p := &parts[i-1], &parts[i]
		switch {
		case !units.SameDimension(previous.suffix.unit, p.suffix.unit):
			return fmt.Errorf("mixed units must be of one kind, as in 5ft11in, and %s and %s are not",
				glyph.Quote(previous.name), glyph.Quote(p.name))
		case !r.isSmallerUnit(p.suffix, previous.suffix):
			return fmt.Errorf("mixed units must go from large to small, as in 1h30m, so %s cannot follow %s",
				glyph.Quote(p.name), glyph.Quote(previous.name))
		case bytes.IndexByte(previous.digits, '.') >= 0:
			return errFractionInPart
		}
	}
	return nil
}

// isSmallerUnit reports whether a is less than b. Each may have a scale factor.
func (r *Reader) isSmallerUnit(a, b *suffix) bool {
	one := []byte("1")
	f := r.context.Formula()
	order, err := r.context.Compare(f.Check(r.numberIn(one, a, b.unit)), f.Check(r.numberIn(one, b, b.unit)))
	return err == nil && f.Err() == nil && order == number.Less
}

// numberIn returns the value of digits and their suffix in the unit to.
func (r *Reader) numberIn(digits []byte, s *suffix, to *units.Unit) (number.Number, error) {
	var l literal
	l.readMantissa(digits, 0)
	q, err := r.quantity(&l, s)
	if err != nil {
		return q.Number, err
	}
	return r.units.NumberIn(q, to)
}

// sumParts adds the parts. It adds in the smallest unit, where the terms are most often whole, to round only once.
func (r *Reader) sumParts(parts []part) (units.Quantity, error) {
	result, smallest := parts[0].suffix.unit, parts[len(parts)-1].suffix.unit
	if result.IsTime() {
		result = r.units.Named([]byte("s"))
		smallest = result
	}
	f := r.context.Formula()
	sum := number.Int(0)
	for i := range parts {
		sum = f.Add(sum, f.Check(r.numberIn(parts[i].digits, parts[i].suffix, smallest)))
	}
	n, err := f.Result(f.Check(r.units.NumberIn(units.Quantity{Number: sum, Unit: smallest}, result)))
	return units.Quantity{Number: n, Unit: result}, err
}

// LooksLikeMilliseconds reports whether a time in mixed units also has the shape of a part code, as 1m5s has.
// Nobody writes a code with the zeros of 0m5s, 1m0s or 1m05s, or with as many digits as 1m30s.
func LooksLikeMilliseconds(text []byte) bool {
	whole, rest, _ := bytes.Cut(bytes.TrimLeftFunc(text, IsSign), []byte("m"))
	isWholeNumber := len(whole) > 0 && whole[0] != '0' && glyph.CountDigits(whole, 0) == len(whole)
	return isWholeNumber && len(rest) == 2 && rest[0] != '0' && rest[1] == 's'
}
