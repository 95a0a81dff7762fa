package output

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"ec/internal/glyph"
)

// isFormula reports whether a spreadsheet would run the cell. East Asian ones accept the full-width signs too.
// A signed quantity, such as -5 V, is not a formula.
func isFormula(text []byte) bool {
	switch first, size := utf8.DecodeRune(text); first {
	case '=', '@', '＝', '＠', '\t', '\r', '\n':
		return true
	case '+', '-', '＋', '－':
		return !isQuantity(bytes.TrimRight(text[size:], " "))
	}
	return false
}

// isQuantity reports whether text is an unsigned number.
// Units, an imaginary part, a tolerance and an angle may follow the number.
func isQuantity(text []byte) bool {
	const maxSplitLength = 200 // limits the recursion
	if string(text) == "inf" || string(text) == "nan" {
		return true
	}
	for _, sign := range []string{" ∠ -", " ∠ ", " ± ", "±", "∠-", "∠"} {
		if first, second, found := bytes.Cut(text, []byte(sign)); found && len(text) < maxSplitLength {
			return isQuantity(first) && isQuantity(second)
		}
	}
	rest, ok := skipQuantity(text)
	switch {
	case bytes.HasPrefix(rest, []byte(" + j")), bytes.HasPrefix(rest, []byte(" - j")): // as in 1 V + j2 V
		rest, _ = skipQuantity(rest[len(" + "):])
	case len(rest) > 0 && isSign(rest[0]) && bytes.HasSuffix(rest, []byte("j")): // as in 1+2j
		rest, _ = skipQuantity(rest[1:])
	}
	return ok && len(rest) == 0
}

// skipQuantity skips one real or imaginary number with its units, and reports whether text starts with one.
func skipQuantity(text []byte) (rest []byte, ok bool) {
	rest, isImaginary := bytes.CutPrefix(text, []byte("j"))
	if r, size := utf8.DecodeRune(rest); glyph.IsCurrency(r) {
		rest = rest[size:]
	}
	isVerilog := len(rest) > 2 && rest[0] == '\'' && strings.IndexByte("hdob", rest[1]) >= 0
	if isVerilog {
		rest = rest[2:]
	}
	length := decimalLength(rest)
	if length == len(rest) {
		return nil, length > 0 || isImaginary
	}
	// A quantity may start with no decimal digit, as 'hff and j V do.
	if length > 0 || isVerilog || isImaginary && rest[0] == ' ' {
		return skipUnits(rest[length:]), true
	}
	return rest, false
}

// decimalLength returns the length of the digits, points, commas and signed exponents at the start of text.
func decimalLength(text []byte) int {
	i := 0
	for i < len(text) && (glyph.IsDigit(text[i]) || text[i] == '.' || text[i] == ',') {
		i++
		isExponent := i+2 < len(text) && (text[i] == 'e' || text[i] == 'E')
		if isExponent && isSign(text[i+1]) && glyph.IsDigit(text[i+2]) {
			i += 2
		}
	}
	return i
}

// skipUnits skips the units after a number. Units that touch the number are one word.
// After a space they may be compound, since no formula has an operand there.
func skipUnits(text []byte) []byte {
	rest := bytes.TrimLeftFunc(text, func(r rune) bool { return isUnitLetter(r) || unicode.IsDigit(r) || r == '_' })
	afterSpace, hasSpace := bytes.CutPrefix(rest, []byte(" "))
	if first, _ := utf8.DecodeRune(afterSpace); !hasSpace || !isUnitLetter(first) {
		return rest
	}
	return bytes.TrimLeftFunc(afterSpace, func(r rune) bool {
		return isUnitLetter(r) || strings.ContainsRune("/-·()", r)
	})
}

func isSign(c byte) bool { return c == '+' || c == '-' }

func isUnitLetter(r rune) bool {
	return unicode.IsLetter(r) || unicode.Is(unicode.Sc, r) || strings.ContainsRune("%°℧⁰¹²³⁴⁵⁶⁷⁸⁹⁻", r)
}
