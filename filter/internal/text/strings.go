package text

import (
	"bytes"
	"slices"
	"strings"

	"ec/internal/glyph"
)

// Trim returns text without the blanks at its ends.
func Trim(text []byte) []byte { return bytes.TrimFunc(text, glyph.IsBlank) }

// TrimString is [Trim] for a string.
func TrimString(text string) string { return strings.TrimFunc(text, glyph.IsBlank) }

// CollapseBlanks trims text, and replaces each run of blanks in it with one space.
func CollapseBlanks(text string) string {
	return strings.Join(strings.FieldsFunc(text, glyph.IsBlank), " ")
}

// HasAnyPrefix reports whether text starts with one of the prefixes.
func HasAnyPrefix(text []byte, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return bytes.HasPrefix(text, []byte(prefix)) })
}
