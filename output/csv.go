package output

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"ec/internal/glyph"
)

type csvDialect struct {
	delimiter byte
	verbatim  bool
}

// appendCell appends text with the quoting of RFC 4180, where it needs that or quoted asks for it.
func (d *csvDialect) appendCell(dst, text []byte, quoted bool) []byte {
	guarded := len(text) > 0 && (text[0] < '0' || text[0] > '9') && !d.verbatim && isFormula(text)
	for i := ordinaryRun(text, d.delimiter); i < len(text); i++ {
		// Between tabs, a quote inside a cell is an ordinary character.
		if c := text[i]; c == d.delimiter || c <= '"' && (c == '\n' || c == '\r' || c == '"' && (d.delimiter != '\t' || i == 0)) {
			quoted = true
			break
		}
	}
	if quoted {
		dst = append(dst, '"')
	}
	if guarded {
		dst = append(dst, '\'')
	}
	if !quoted {
		return append(dst, text...)
	}
	for _, c := range text {
		dst = append(dst, c)
		if c == '"' {
			dst = append(dst, c)
		}
	}
	return append(dst, '"')
}

// isFormula reports whether a spreadsheet would run the cell. In East Asia it takes the full-width signs too.
func isFormula(text []byte) bool {
	switch first, size := utf8.DecodeRune(text); first {
	case '=', '@', '＝', '＠', '\t', '\r', '\n':
		return true
	case '+', '-', '＋', '－':
		return !isQuantity(bytes.TrimRight(text[size:], " "))
	}
	return false
}

// isQuantity reports whether text is an unsigned number with no more than
// units, an imaginary part, a tolerance and an angle after it.
func isQuantity(text []byte) bool {
	if string(text) == "inf" || string(text) == "nan" {
		return true
	}
	for _, sign := range []string{" ∠ -", " ∠ ", " ± ", "±", "∠-", "∠"} {
		if first, second, found := bytes.Cut(text, []byte(sign)); found && len(text) < 200 {
			return isQuantity(first) && isQuantity(second)
		}
	}
	rest, ok := skipQuantity(text)
	for _, sign := range []string{" + j", " - j"} {
		if bytes.HasPrefix(rest, []byte(sign)) {
			rest, _ = skipQuantity(rest[len(sign)-1:])
			return ok && len(rest) == 0
		}
	}
	if len(rest) > 0 && (rest[0] == '+' || rest[0] == '-') && bytes.HasSuffix(rest, []byte("j")) {
		rest, _ = skipQuantity(rest[1:])
	}
	return ok && len(rest) == 0
}

func skipQuantity(text []byte) (rest []byte, ok bool) {
	rest, imaginary := bytes.CutPrefix(text, []byte("j"))
	if r, size := utf8.DecodeRune(rest); glyph.IsCurrency(r) {
		rest = rest[size:]
	}
	verilog := len(rest) > 2 && rest[0] == '\'' && strings.IndexByte("hdob", rest[1]) >= 0
	if verilog {
		rest = rest[2:]
	}
	i := 0
	for i < len(rest) && (rest[i]-'0' < 10 || rest[i] == '.' || rest[i] == ',') {
		i++
		if i+2 < len(rest) && rest[i]|0x20 == 'e' && (rest[i+1] == '+' || rest[i+1] == '-') && rest[i+2]-'0' < 10 {
			i += 2
		}
	}
	if i == len(rest) || i == 0 && !verilog && (!imaginary || rest[0] != ' ') {
		return rest[i:], i > 0 || imaginary && len(rest) == 0
	}
	// Units that touch the number are one word. After a space they may be
	// compound, since no formula has an operand there.
	rest = bytes.TrimLeftFunc(rest[i:], func(r rune) bool { return isUnitLetter(r) || unicode.IsDigit(r) || r == '_' })
	if r, _ := utf8.DecodeRune(rest[min(1, len(rest)):]); len(rest) > 1 && rest[0] == ' ' && isUnitLetter(r) {
		rest = bytes.TrimLeftFunc(rest[1:], func(r rune) bool { return isUnitLetter(r) || strings.ContainsRune("/-·()", r) })
	}
	return rest, true
}

func isUnitLetter(r rune) bool {
	return unicode.IsLetter(r) || unicode.Is(unicode.Sc, r) || strings.ContainsRune("%°℧⁰¹²³⁴⁵⁶⁷⁸⁹⁻", r)
}
