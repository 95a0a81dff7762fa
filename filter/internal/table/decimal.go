package table

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"ec/internal/glyph"
)

// A mark is what is known of a column's decimal mark. It matters for cells
// such as 1,234 and 1.234, which read either way.
type mark int

const (
	unknown     mark = iota // both are ambiguous
	likelyPoint             // 1.234 has a decimal point, and 1,234 is ambiguous
	likelyComma             // 1,234 has a decimal comma, and 1.234 is ambiguous
	point
	comma
)

var (
	errNoMark    = errors.New("its commas and points make no number")
	errComma     = errors.New("it has a decimal comma, and its column has decimal points (see --decimal-comma)")
	errPoint     = errors.New("it has a decimal point, and its column has decimal commas (see --decimal-point)")
	errAmbiguous = errors.New("it is ambiguous")
)

// digitSpan returns the bounds of the digits and separators of the number that a cell starts with.
func digitSpan(cell []byte) (start, end int) {
	start = len(cell) - len(bytes.TrimLeftFunc(cell, leadsDigits))
	end = start
	for end < len(cell) {
		r, size := utf8.DecodeRune(cell[end:])
		grouping := isGrouping(r) && end > start && end+size < len(cell) && cell[end+size]-'0' < 10
		if cell[end]-'0' >= 10 && r != '.' && r != ',' && !grouping {
			break
		}
		end += size
	}
	return start, end
}

func leadsDigits(r rune) bool {
	return glyph.IsBlank(r) || r == '+' || glyph.IsMinus(r) || r == 'j' || glyph.IsCurrency(r)
}

// isGrouping reports whether r groups digits in some country, and is a decimal mark in none.
func isGrouping(r rune) bool { return strings.ContainsRune(" '’\u00a0", r) || glyph.IsThin(r) }

// reads reports whether span is a well-formed number with the given decimal mark.
func reads(span []byte, decimal byte) bool {
	wholePart, fraction, _ := bytes.Cut(span, []byte{decimal})
	if bytes.ContainsAny(fraction, ".,") {
		return false
	}
	// Thousands come in threes, or India's lakhs and crores in twos before the last three.
	sizes := groupSizes(wholePart, make([]int, 0, 8))
	last := len(sizes) - 1
	if last > 0 {
		inner := sizes[1:last]
		regular := !slices.ContainsFunc(inner, func(size int) bool {
			return size != inner[0] || size != 3 && (size != 2 || sizes[0] > 2 || decimal != '.')
		})
		if !regular || sizes[0] == 0 || sizes[0] > 3 || sizes[last] != 3 || wholePart[0] == '0' {
			return false
		}
	}
	sizes = groupSizes(fraction, sizes[:0])
	return !slices.ContainsFunc(sizes[:len(sizes)-1], func(size int) bool { return size != 3 && size != 5 })
}

// groupSizes appends the lengths of the runs of digits that other characters part.
func groupSizes(digits []byte, sizes []int) []int {
	run := 0
	for _, r := range string(digits) {
		if r >= '0' && r <= '9' {
			run++
		} else {
			sizes, run = append(sizes, run), 0
		}
	}
	return append(sizes, run)
}

// plainDecimals returns how many digits follow the point of a short number such as -1.25e-03, and whether cell is one.
// Most cells are, so this spares detection the general way.
func plainDecimals(cell []byte) (decimals int, plain bool) {
	afterSign := func(i int) int {
		if c := glyph.At(cell, i); c == '-' || c == '+' {
			return i + 1
		}
		return i
	}
	start := afterSign(0)
	whole := glyph.CountDigits(cell, start)
	end := start + whole
	if glyph.At(cell, end) == '.' {
		decimals = glyph.CountDigits(cell, end+1)
		end += min(decimals, 1) + decimals
	}
	if glyph.At(cell, end)|0x20 == 'e' {
		start = afterSign(end + 1)
		if digits := glyph.CountDigits(cell, start); digits == 1 || digits == 2 || digits == 3 && cell[start] == '0' {
			end = start + digits
		}
	}
	return decimals, whole > 0 && end == len(cell) && end < 40
}

// evidence returns the mark that a cell can only have, or unknown.
func evidence(cell []byte) mark {
	switch decimals, plain := plainDecimals(cell); {
	case plain && decimals == 0:
		return unknown
	case plain && decimals != 3:
		return point
	}
	start, end := digitSpan(cell)
	switch asPoint, asComma := reads(cell[start:end], '.'), reads(cell[start:end], ','); {
	case asPoint == asComma || !bytes.ContainsAny(cell[start:end], "0123456789"):
		return unknown
	case asPoint:
		return point
	}
	return comma
}

// appendCanonical appends cell with a decimal point and no grouping.
func appendCanonical(dst, cell []byte, m mark) (_ []byte, err error) {
	// A tolerance and an angle are numbers too.
	for at := signEnd(cell); at > 0 && err == nil; at = signEnd(cell) {
		dst, err = appendFirstCanonical(dst, cell[:at], m)
		cell = cell[at:]
	}
	if err != nil {
		return dst, err
	}
	return appendFirstCanonical(dst, cell, m)
}

// signEnd returns where the first ±, +/- or ∠ ends in a cell, or 0.
func signEnd(cell []byte) int {
	for i, r := range string(cell) {
		if r == '±' || r == '∠' || r == '-' && bytes.HasSuffix(cell[:i], []byte("+/")) {
			return i + utf8.RuneLen(r)
		}
	}
	return 0
}

func appendFirstCanonical(dst, cell []byte, m mark) ([]byte, error) {
	start, end := digitSpan(cell)
	span := cell[start:end]
	asPoint, asComma := reads(span, '.'), reads(span, ',')
	hasPoint, hasComma := bytes.IndexByte(span, '.') >= 0, bytes.IndexByte(span, ',') >= 0
	scientific := end+1 < len(cell) && cell[end]|0x20 == 'e' && strings.IndexByte("+-0123456789", cell[end+1]) >= 0
	var cause error
	switch {
	case !asPoint && !asComma && hasComma:
		cause = errNoMark
	case !asPoint && !asComma:
		return append(dst, cell...), nil
	case m == point && !asPoint:
		cause = errComma
	case m == comma && !asComma:
		cause = errPoint
	case m == point, m == comma:
		asComma = m == comma
	case asPoint != asComma:
	case scientific, hasPoint && m == likelyPoint, hasComma && m == likelyComma, !hasPoint && !hasComma:
		asComma = hasComma
	case hasComma:
		cause = fmt.Errorf("%w: the comma may be a decimal mark or group thousands; say which with --decimal-comma or --decimal-point", errAmbiguous)
	default:
		cause = fmt.Errorf("%w: the point may be a decimal mark or group thousands; say which with --decimal-point or --decimal-comma", errAmbiguous)
	}
	if cause != nil {
		return dst, fmt.Errorf("cannot read %s: %w", glyph.Quote(cell), cause)
	}
	dst = append(dst, cell[:start]...)
	for _, c := range span {
		if c-'0' < 10 {
			dst = append(dst, c)
		} else if c == ',' && asComma || c == '.' && !asComma {
			dst = append(dst, '.')
		}
	}
	return append(dst, cell[end:]...), nil
}

// canonicalText returns the text of a cell as the calculator reads numbers: with
// a decimal point and no grouping. It is valid until the next call.
func (s *Splitter) canonicalText(cell *Cell) (_ []byte, err error) {
	m := s.table.Headings[cell.Column].mark
	if cell.JSON != nil && cell.JSON[0] != '"' {
		return cell.Text, nil
	}
	for _, c := range cell.Text {
		if c == ',' || c == ' ' || c == '\'' || c >= utf8.RuneSelf || c == '.' && m != point && m != likelyPoint {
			s.canonical, err = appendCanonical(s.canonical[:0], cell.Text, m)
			return s.canonical, err
		}
	}
	return cell.Text, nil
}

// findMarks settles each column's mark by its own cells in the sample, and failing that by the others'.
func (t *Table) findMarks(rows [][]Cell, o *Options) {
	points, commas := make([]bool, len(t.Headings)), make([]bool, len(t.Headings))
	for _, cells := range rows {
		for _, cell := range cells[:min(len(cells), len(t.Headings))] {
			if at := signEnd(cell.Text); at > 0 && !bytes.HasSuffix(cell.Text[:at], []byte("∠")) {
				t.Headings[cell.Column].tolerant = true
			}
			if m := evidence(cell.Text); m != unknown && (o.isNumber(cell.Text) || o.isQualified(cell.Text)) {
				points[cell.Column], commas[cell.Column] = points[cell.Column] || m == point, commas[cell.Column] || m == comma
			}
		}
	}
	anyPoint, anyComma := slices.Contains(points, true), slices.Contains(commas, true)
	others := likelyPoint
	switch {
	case anyComma && !anyPoint && t.Delimiter == ';':
		others = comma
	case anyComma && !anyPoint:
		others = likelyComma
	case anyPoint && !anyComma && t.Delimiter == ',':
		others = point
	case anyPoint == anyComma && t.Delimiter == ';':
		others = unknown
	}
	for i := range t.Headings {
		h := &t.Headings[i]
		h.settled = true
		switch {
		case o.DecimalComma, !o.DecimalPoint && commas[i] && !points[i]:
			h.mark = comma
		case o.DecimalPoint, points[i] && !commas[i]:
			h.mark = point
		case points[i]:
			h.mark, h.settled = unknown, false
		default:
			h.mark, h.settled = others, false
		}
	}
	t.decimalComma = o.DecimalComma || !o.DecimalPoint && anyComma && !anyPoint && t.Delimiter != ','
}

// DecimalComma reports whether results computed from the given columns should have decimal commas.
func (t *Table) DecimalComma(columns []int) bool {
	for _, i := range columns {
		if t.Headings[i].settled {
			return t.Headings[i].mark == comma
		}
	}
	return t.decimalComma
}
