// Package quantity interprets the text of one cell, where that is more than the calculator's own syntax:
// decimal commas and grouped digits ([AppendCanonical]), a simulator's complex numbers ([ParseComplex]),
// a part's ratings ([ReadQualified]) and markers of missing readings ([IsMissing]).
package quantity

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"ec/internal/glyph"
)

// A Mark is what is known of a column's decimal mark. It matters for cells
// such as 1,234 and 1.234, which can be read either way.
type Mark int

// The decimal marks.
const (
	UnknownMark Mark = iota // both cells are ambiguous
	LikelyPoint             // 1.234 has a decimal point, and 1,234 is ambiguous
	LikelyComma             // 1,234 has a decimal comma, and 1.234 is ambiguous
	Point
	Comma
)

// FavoursPoint reports whether 1.234 is read with a decimal point.
func (m Mark) FavoursPoint() bool { return m == Point || m == LikelyPoint }

// ErrAmbiguous is wrapped by the error for a number whose point or comma may be a decimal mark or group thousands.
var ErrAmbiguous = errors.New("it is ambiguous")

var (
	errMalformed       = errors.New("its commas and points make no number")
	errUnexpectedComma = errors.New("it has a decimal comma, and its column has decimal points (see --decimal-comma)")
	errUnexpectedPoint = errors.New("it has a decimal point, and its column has decimal commas (see --decimal-point)")
)

// MarkOf returns Point or Comma if the cell can be read only with that mark, and otherwise UnknownMark.
func MarkOf(cell []byte) Mark {
	start, end := digitSpan(cell)
	digits := cell[start:end]
	fitsPoint, fitsComma := isWellFormed(digits, '.'), isWellFormed(digits, ',')
	switch {
	case fitsPoint == fitsComma, !bytes.ContainsAny(digits, "0123456789"):
		return UnknownMark
	case fitsPoint:
		return Point
	}
	return Comma
}

// AppendCanonical appends cell as the calculator reads numbers: with a decimal point and no grouping.
func AppendCanonical(dst, cell []byte, mark Mark) (_ []byte, err error) {
	// A tolerance and an angle are numbers too.
	for next := secondNumberStart(cell); next > 0; next = secondNumberStart(cell) {
		dst, err = appendCanonicalNumber(dst, cell[:next], mark)
		if err != nil {
			return dst, err
		}
		cell = cell[next:]
	}
	return appendCanonicalNumber(dst, cell, mark)
}

// HasTolerance reports whether the cell's first number is followed by ± or +/-.
func HasTolerance(cell []byte) bool {
	next := secondNumberStart(cell)
	return next > 0 && !bytes.HasSuffix(cell[:next], []byte("∠"))
}

// secondNumberStart returns the offset after the first ±, +/- or ∠ in a cell, or 0 if it has none.
func secondNumberStart(cell []byte) int {
	for i, r := range string(cell) {
		if r == '±' || r == '∠' || r == '-' && bytes.HasSuffix(cell[:i], []byte("+/")) {
			return i + utf8.RuneLen(r)
		}
	}
	return 0
}

// appendCanonicalNumber is AppendCanonical for a cell with one number.
func appendCanonicalNumber(dst, cell []byte, mark Mark) ([]byte, error) {
	start, end := digitSpan(cell)
	digits := cell[start:end]
	decimalMark, err := chooseDecimalMark(digits, startsWithExponent(cell[end:]), mark)
	if err != nil {
		return dst, fmt.Errorf("cannot read %s: %w", glyph.Quote(cell), err)
	}
	if decimalMark == 0 {
		return append(dst, cell...), nil
	}
	dst = append(dst, cell[:start]...)
	for _, c := range digits {
		if glyph.IsDigit(c) {
			dst = append(dst, c)
		} else if c == decimalMark {
			dst = append(dst, '.')
		}
	}
	return append(dst, cell[end:]...), nil
}

func startsWithExponent(rest []byte) bool {
	return len(rest) > 1 && rest[0]|0x20 == 'e' && strings.IndexByte("+-0123456789", rest[1]) >= 0
}

// chooseDecimalMark returns the character that is the decimal mark of digits, in a column with the given mark.
// It returns 0 for malformed digits with no comma, which are left for the calculator to judge.
func chooseDecimalMark(digits []byte, hasExponent bool, mark Mark) (byte, error) {
	const ambiguous = "%w: the %s may be a decimal mark or group thousands; say which with %s or %s"
	fitsPoint, fitsComma := isWellFormed(digits, '.'), isWellFormed(digits, ',')
	hasPoint, hasComma := bytes.IndexByte(digits, '.') >= 0, bytes.IndexByte(digits, ',') >= 0
	switch {
	case !fitsPoint && !fitsComma && hasComma:
		return 0, errMalformed
	case !fitsPoint && !fitsComma:
		return 0, nil
	case mark == Point && !fitsPoint:
		return 0, errUnexpectedComma
	case mark == Comma && !fitsComma:
		return 0, errUnexpectedPoint
	case mark == Point, !fitsComma:
		return '.', nil
	case mark == Comma, !fitsPoint:
		return ',', nil
	// From here on both marks fit, so the digits have at most one point or comma.
	case hasComma && (hasExponent || mark == LikelyComma):
		return ',', nil
	case hasComma:
		return 0, fmt.Errorf(ambiguous, ErrAmbiguous, "comma", "--decimal-comma", "--decimal-point")
	case !hasPoint, hasExponent, mark == LikelyPoint:
		return '.', nil
	}
	return 0, fmt.Errorf(ambiguous, ErrAmbiguous, "point", "--decimal-point", "--decimal-comma")
}
