package output

import (
	"encoding/json"
	"unicode/utf8"

	"ec/calc"
	"ec/internal/glyph"
)

// appendJSONString appends text as a JSON string. A byte that is not UTF-8 becomes U+FFFD.
func appendJSONString(dst, text []byte) []byte {
	return append(appendJSONText(append(dst, '"'), text), '"')
}

// appendJSONText is appendJSONString without the quotes.
func appendJSONText(dst, text []byte) []byte {
	const hex = "0123456789abcdef"
	for {
		i := plainPrefixLength(text, '\\')
		for i < len(text) && text[i] >= ' ' && text[i] <= '~' && text[i] != '"' && text[i] != '\\' {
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
		case r < 0xa0 || r == '\u2028' || r == '\u2029': // controls, and two that some parsers treat as line ends
			dst = append(dst, '\\', 'u', hex[r>>12], hex[r>>8&15], hex[r>>4&15], hex[r&15])
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
}

// appendJSONValue appends v as a JSON number if it can. An infinity or NaN becomes null.
// Text, a timestamp, a complex number or one with a tolerance becomes a string. A list becomes an array.
func appendJSONValue(dst []byte, v calc.Value) []byte {
	switch {
	case !v.IsQuantity():
		return appendJSONStrings(dst, v)
	case v.IsList():
		return appendJSONArray(dst, v, appendJSONValue)
	case !v.IsFinite():
		return append(dst, "null"...)
	case v.IsComplex(), v.HasTolerance():
		return append(appendWithTolerance(append(dst, '"'), v), '"')
	}
	return v.AppendRaw(dst)
}

// isJSONNumber reports whether text is a number in JSON's syntax. 007 and +5 are not, so they stay strings.
func isJSONNumber(text []byte) bool {
	if len(text) == 0 {
		return false
	}
	first, last := text[0], text[len(text)-1]
	return (first == '-' || glyph.IsDigit(first)) && glyph.IsDigit(last) && json.Valid(text)
}
