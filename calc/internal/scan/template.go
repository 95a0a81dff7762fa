package scan

import "ec/internal/glyph"

// A template is the text between backquotes. It is a series of parts: placeholders, escapes and plain text.

var escapes = map[string]string{`\n`: "\n", `\t`: "\t", "$$": "$"}

// TemplatePart scans the next part of a template. For a placeholder it returns the name, and otherwise nil.
func (s *Scanner) TemplatePart() (name []byte) {
	nextTwo := s.Text[s.Pos:min(s.Pos+2, len(s.Text))]
	if _, isEscape := escapes[string(nextTwo)]; isEscape {
		s.Pos += 2
		return nil
	}
	if name, end := Placeholder(s.Text, s.Pos); name != nil {
		s.Pos = end
		return name
	}
	s.Pos++
	for s.Pos < len(s.Text) && s.Peek(0) != '$' && s.Peek(0) != '\\' {
		s.Pos++
	}
	return nil
}

// Placeholder parses a $name, ${name} or $0 at i. The name is nil if there is none.
func Placeholder(text []byte, i int) (name []byte, end int) {
	start := i + 1
	hasBraces := glyph.At(text, start) == '{'
	if hasBraces {
		start++
	}
	end = digitsEnd(text, NameEnd(text, start))
	switch {
	case text[i] != '$', end == start, hasBraces && glyph.At(text, end) != '}':
		return nil, 0
	case hasBraces:
		return text[start:end], end + 1
	}
	return text[start:end], end
}

// AppendTemplateText appends what a part prints, if it is an escape or plain text.
func AppendTemplateText(dst, part []byte) []byte {
	if unescaped, isEscape := escapes[string(part)]; isEscape {
		return append(dst, unescaped...)
	}
	return append(dst, part...)
}
