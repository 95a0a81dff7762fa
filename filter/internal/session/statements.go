package session

import (
	"bytes"
	"slices"

	"ec/calc"
	"ec/filter/internal/text"
	"ec/internal/limit"
)

// A definition gathers the lines of a function definition until its parentheses close.
type definition struct {
	text  []byte
	open  []int // for each open parenthesis, the number of its line
	named bool  // a name follows the parenthesis that closed last
}

// add takes a line, and reports whether the statement is whole.
func (d *definition) add(m *calc.Machine, line []byte, number int) bool {
	if len(d.open) == 0 {
		d.text = d.text[:0]
	} else {
		d.text = append(d.text, '\n')
	}
	d.text = append(d.text, line...)
	closes, opens, named := m.Nesting(line)
	d.named = named
	d.open = append(d.open[:max(len(d.open)-closes, 0)], slices.Repeat([]int{number}, opens)...)
	return len(d.open) == 0
}

// statements cuts a source into what runs at once: a line, or a definition of several.
type statements struct {
	reader  *text.Reader
	machine *calc.Machine
	pending definition
	// unclosed are the lines, still to be read again, whose parentheses are known never to close.
	unclosed []int
}

// next returns a statement and the number of its first line.
func (s *statements) next() (statement []byte, number int, err error) {
	line, err := s.reader.Line()
	number = s.reader.Number()
	if _, opens, _ := s.machine.Nesting(line); err != nil || opens == 0 {
		return line, number, err
	}
	for len(s.unclosed) > 0 && s.unclosed[0] < number {
		s.unclosed = s.unclosed[1:]
	}
	d := &s.pending
	d.open = d.open[:0]
	if len(s.unclosed) > 0 && s.unclosed[0] == number {
		return line, number, nil
	}
	d.add(s.machine, line, number)
	first := len(d.text)
	for len(d.open) <= limit.Parentheses && len(d.text) <= text.MaxLine {
		line, err := s.reader.Line()
		if err != nil {
			break
		}
		if whole := d.add(s.machine, line, s.reader.Number()); !whole {
			continue
		}
		// With no name it is an expression over several lines, or else two stray parentheses.
		if _, err := s.machine.Compile(string(d.text)); d.named || err == nil {
			return d.text, number, nil
		}
		break
	}
	// A stray ( must not cost the lines after it their answers: it fails alone, and they are read again.
	s.unclosed = slices.Clone(d.open)
	if len(d.text) > first {
		s.reader.Unread(d.text[first+1:], number+1)
	}
	return d.text[:first], number, nil
}

// lineOf returns line n of a statement, counting from 1.
func lineOf(statement []byte, n int) string {
	lines := bytes.SplitN(statement, []byte("\n"), n+1)
	return string(lines[min(n, len(lines))-1])
}
