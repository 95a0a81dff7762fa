package quantity

import (
	"bytes"
	"fmt"
	"math/big"
	"strconv"

	"ec/calc"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// maxBaseDigits is the length of the largest exact integer in binary.
const maxBaseDigits = 1 << 16

var basePrefixes = map[int]string{2: "0b", 8: "0o", 16: "0x"}

// IsInBase reports whether a cell is an integer in a base. It may have a sign, and the base's prefix.
func IsInBase(cell []byte, base int) bool {
	_, ok := appendDecimal(nil, cell, base)
	return ok
}

// ReadInBase reads a cell as an exact integer in a base.
func ReadInBase(m *calc.Machine, cell []byte, base int) (calc.Value, error) {
	var buffer [32]byte
	decimal, ok := appendDecimal(buffer[:0], cell, base)
	if !ok && len(text.Trim(cell)) > 0 {
		return calc.Value{}, fmt.Errorf("cannot read %s: it is no whole number in base %d", glyph.Quote(cell), base)
	}
	return m.ReadCell(decimal, nil)
}

// appendDecimal appends in decimal the integer that a cell spells in a base.
func appendDecimal(dst, cell []byte, base int) (_ []byte, ok bool) {
	digits := text.Trim(cell)
	if sign := glyph.At(digits, 0); sign == '-' || sign == '+' {
		dst = append(dst, sign)
		digits = digits[1:]
	}
	if len(digits) > 2 && digits[0] == '0' && bytes.EqualFold(digits[:2], []byte(basePrefixes[base])) {
		digits = digits[2:]
	}
	if n, err := strconv.ParseUint(string(digits), base, 64); err == nil {
		return strconv.AppendUint(dst, n, 10), true
	}
	if len(digits) == 0 || len(digits) > maxBaseDigits || digits[0] == '-' || digits[0] == '+' {
		return nil, false
	}
	n, ok := new(big.Int).SetString(string(digits), base)
	if !ok {
		return nil, false
	}
	return n.Append(dst, 10), true
}

// HasFraction reports whether a cell is a quantity with a decimal mark, which makes it decimal under any base.
func HasFraction(m *calc.Machine, cell []byte) bool {
	return bytes.ContainsAny(cell, ".,") && IsNumber(m, cell)
}
