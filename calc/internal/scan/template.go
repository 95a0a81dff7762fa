package scan

import "ec/internal/glyph"

var escapes = map[string]string{`\n`: "\n", `\t`: "\t", "$$": "$"}

// TemplatePart reads the next piece of backquoted text: a $name or ${name}, whose name
// it returns, or else an escape or a run of plain text.
func (s *Scanner) TemplatePart() (name []byte) {
	if _, ok := escapes[string(s.Text[s.Pos:min(s.Pos+2, len(s.Text))])]; ok {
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

// Placeholder returns the name in a $name or ${name} at i and where that ends, or nil.
func Placeholder(text []byte, i int) (name []byte, end int) {
	start := i + 1
	braced := glyph.At(text, start) == '{'
	if braced {
		start++
	}
	end = digitsEnd(text, NameEnd(text, start))
	switch {
	case text[i] != '$', end == start, braced && glyph.At(text, end) != '}':
		return nil, 0
	case braced:
		return text[start:end], end + 1
	}
	return text[start:end], end
}

// AppendTemplateText appends a piece that has no name, as it prints.
func AppendTemplateText(dst, piece []byte) []byte {
	if meant, ok := escapes[string(piece)]; ok {
		return append(dst, meant...)
	}
	return append(dst, piece...)
}
