package scan

import (
	"bytes"
	"errors"
	"strings"

	"ec/calc/internal/notation"
	"ec/internal/glyph"
)

// A template is the text between backquotes. It is a series of parts: placeholders, escapes and plain text.

var escapes = map[string]string{`\n`: "\n", `\t`: "\t", "$$": "$"}

// TemplatePart scans the next part of a template. For a placeholder it returns the name, and otherwise nil.
func (s *Scanner) TemplatePart() (name []byte) {
	nextTwo := s.Text[s.Pos:min(s.Pos+2, len(s.Text))]
	if _, isEscape := escapes[string(nextTwo)]; isEscape {
		s.Pos += 2
		return nil
	}
	if name, _, end := Placeholder(s.Text, s.Pos); name != nil {
		s.Pos = end
		return name
	}
	s.Pos++
	for s.Pos < len(s.Text) && s.Peek(0) != '$' && s.Peek(0) != '\\' {
		s.Pos++
	}
	return nil
}

// Placeholder parses a $name, ${name}, ${name:spec} or $0 at i. The name is nil if there is none.
// The spec is nil if there is no colon, and need not be valid.
func Placeholder(text []byte, i int) (name, spec []byte, end int) {
	start := i + 1
	hasBraces := glyph.At(text, start) == '{'
	if hasBraces {
		start++
	}
	end = digitsEnd(text, NameEnd(text, start))
	if text[i] != '$' || end == start {
		return nil, nil, 0
	}
	name = text[start:end]
	if !hasBraces {
		return name, nil, end
	}
	if glyph.At(text, end) == ':' {
		rest := text[end+1:]
		spec = rest[:max(bytes.IndexAny(rest, `}:$\`), 0)]
		end += 1 + len(spec)
	}
	if glyph.At(text, end) != '}' || spec != nil && isShellSyntax(spec) {
		return nil, nil, 0
	}
	return name, spec, end + 1
}

// isShellSyntax reports whether what follows the colon is certain to be meant for a shell, as in ${x:=1} and ${x:2}.
// That includes ${HOME:-x}, since the flag - does nothing in a format that has no width.
func isShellSyntax(spec []byte) bool {
	if _, err := notation.ParseSpec(spec); !errors.Is(err, notation.ErrSpec) {
		return spec[0] == '-' && !bytes.ContainsAny(spec, "123456789")
	}
	return digitsEnd(spec, 0) == len(spec) || strings.IndexByte("-+=? ", spec[0]) >= 0
}

// AppendTemplateText appends what a part prints, if it is an escape or plain text.
func AppendTemplateText(dst, part []byte) []byte {
	if unescaped, isEscape := escapes[string(part)]; isEscape {
		return append(dst, unescaped...)
	}
	return append(dst, part...)
}
