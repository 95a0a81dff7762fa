package output

import (
	"unicode/utf8"

	"ec/calc"
)

// appendJSONString appends text as a JSON string; a byte that is not UTF-8 becomes U+FFFD.
func appendJSONString(dst, text []byte) []byte {
	return append(appendJSONText(append(dst, '"'), text), '"')
}

// appendJSONText is appendJSONString without the quotes.
func appendJSONText(dst, text []byte) []byte {
	const hex = "0123456789abcdef"
	for {
		i := ordinaryRun(text, '\\')
		for i < len(text) && text[i]-' ' < 0x7f-' ' && text[i] != '"' && text[i] != '\\' {
			i++
		}
		dst = append(dst, text[:i]...)
		if i == len(text) {
			return dst
		}
		r, size := utf8.DecodeRune(text[i:])
		text = text[i+size:]
		switch {
		case r == '"' || r == '\\':
			dst = append(dst, '\\', byte(r))
		case r == '\n':
			dst = append(dst, `\n`...)
		case r == '\t':
			dst = append(dst, `\t`...)
		case r < 0xa0 || r == '\u2028' || r == '\u2029': // controls, and what some readers take for line ends
			dst = append(dst, '\\', 'u', hex[r>>12], hex[r>>8&15], hex[r>>4&15], hex[r&15])
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
}

// appendJSONValue appends v as a number if JSON has one for it: an infinity
// or NaN is null, and a complex number or one with a tolerance is a string.
func appendJSONValue(dst []byte, v calc.Value) []byte {
	switch {
	case !v.IsFinite():
		return append(dst, "null"...)
	case v.IsComplex(), v.HasTolerance():
		return append(appendWhole(append(dst, '"'), v), '"')
	}
	return v.AppendRaw(dst)
}
