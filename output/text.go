package output

import (
	"bytes"
	"strconv"
	"strings"

	"ec/calc"
	"ec/internal/glyph"
	"ec/output/internal/display"
)

// appendString appends text or a timestamp with no escapes. A list has a space between its elements, and quotes
// around those that would not stay one word.
func appendString(dst []byte, v calc.Value) []byte {
	if !v.IsList() {
		return v.AppendRaw(dst)
	}
	return appendElements(dst, v, ' ', func(dst []byte, element calc.Value) []byte {
		text := stringOf(element)
		if !isWord(text) || text[0] == '"' {
			return strconv.AppendQuote(dst, text)
		}
		return append(dst, text...)
	})
}

func stringOf(v calc.Value) string { return string(v.AppendRaw(nil)) }

func isWord(text string) bool { return text != "" && !strings.ContainsAny(text, " \t\n") }

// appendSafeString is appendString for a line of its own, which must not control a terminal.
func appendSafeString(dst []byte, v calc.Value) []byte {
	start := len(dst)
	dst = appendString(dst, v)
	if bytes.ContainsFunc(dst[start:], display.IsUnsafe) {
		return append(dst[:start], glyph.Escape(string(dst[start:]))...)
	}
	return dst
}

// appendJSONStrings appends text or a timestamp as a JSON string, and a list of them as an array.
func appendJSONStrings(dst []byte, v calc.Value) []byte {
	if v.IsList() {
		return appendJSONArray(dst, v, appendJSONStrings)
	}
	var buf [64]byte
	return appendJSONString(dst, v.AppendRaw(buf[:0]))
}
