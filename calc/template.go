package calc

import (
	"math"
	"strconv"

	"ec/internal/glyph"
)

// template compiles backquoted text into its pieces: text as it stands, registers and variables.
func (s *scanner) template(in *instruction) error {
	i, end, err := s.quoted()
	if err != nil {
		return err
	}
	text := s.text[:end]
	in.op, in.code = opPrint, &code{source: text}
	for i < end && err == nil {
		piece := instruction{op: opText, start: int32(i)}
		if name, next := placeholder(text, i); name == nil {
			for i = max(next, i+1); next == 0 && i < end && text[i] != '$' && text[i] != '\\'; {
				i++
			}
		} else if i = next; glyph.IsDigit(name[0]) {
			piece.op = opRegister
			if piece.count, err = strconv.Atoi(string(name)); err != nil {
				piece.count, err = math.MaxInt-1, nil
			}
		} else {
			if piece.op, piece.symbol = opName, s.m.symbols[string(name)]; s.later {
				piece.symbol, err = s.m.intern(name), s.m.spend(0)
			}
		}
		if piece.end = int32(i); err == nil {
			err = in.code.add(piece)
		}
	}
	return err
}

// placeholder returns the name in a $name or ${name} at i, and where that or an escape ends; 0 if it is neither.
func placeholder(text []byte, i int) (name []byte, end int) {
	if _, ok := escapes[string(text[i:min(i+2, len(text))])]; ok {
		return nil, i + 2
	}
	if text[i] != '$' {
		return nil, 0
	}
	start := i + 1
	braced := glyph.At(text, start) == '{'
	if braced {
		start++
	}
	end = nameEnd(text, start)
	for glyph.IsDigit(glyph.At(text, end)) {
		end++
	}
	switch {
	case end == start, braced && glyph.At(text, end) != '}':
		return nil, 0
	case braced:
		return text[start:end], end + 1
	}
	return text[start:end], end
}

var escapes = map[string]string{`\n`: "\n", `\t`: "\t", "$$": "$"}

func (m *Machine) printTemplate(template *code) error {
	var out []byte
	if len(template.instructions) == 0 {
		out = append(out, m.Text(m.X())...)
	}
	for _, piece := range template.instructions {
		source, length := template.source[piece.start:piece.end], len(out)
		switch {
		case piece.op == opText && escapes[string(source)] != "":
			out = append(out, escapes[string(source)]...)
		case piece.op == opText:
			out = append(out, source...)
		case piece.op == opRegister && piece.count < m.stack.Depth():
			if err := m.need(string(source), piece.count+1); err != nil {
				return err
			}
			out = append(out, m.text(m.stack.At(piece.count))...)
		case piece.symbol != nil && piece.symbol.variable:
			out = append(out, m.text(piece.symbol.value)...)
		default:
			name, _ := placeholder(source, 0)
			out = append(append(append(out, "$?"...), name...), '?')
			m.report(Warning, glyph.Quote(source)+" has no value")
		}
		if err := m.spend(10 + 2*int64(len(out)-length)); err != nil {
			return err
		}
	}
	m.line.printed = true
	m.report(Printed, string(out))
	return nil
}
