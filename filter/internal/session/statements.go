package session

import (
	"bytes"
	"errors"
	"slices"
	"unicode"
	"unicode/utf8"

	"ec/calc"
	"ec/filter/internal/text"
	"ec/internal/limit"
)

// A statementBuilder joins lines into one statement until their parentheses close.
type statementBuilder struct {
	text      []byte
	openLines []int // for each open parenthesis, the number of its line
	isNamed   bool  // a name follows the parenthesis that closed last, so the statement defines a function
}

// isOpen reports whether the statement needs more lines.
func (b *statementBuilder) isOpen() bool { return len(b.openLines) > 0 }

// reset makes the next line start a new statement.
func (b *statementBuilder) reset() { b.openLines = b.openLines[:0] }

// addLine continues an open statement with a line, or else starts a new one.
func (b *statementBuilder) addLine(m *calc.Machine, line []byte, number int) {
	if b.isOpen() {
		b.text = append(b.text, '\n')
	} else {
		b.text = b.text[:0]
	}
	b.text = append(b.text, line...)
	closes, opens, isNamed := m.Nesting(line)
	b.isNamed = isNamed
	b.openLines = b.openLines[:max(len(b.openLines)-closes, 0)]
	b.openLines = append(b.openLines, slices.Repeat([]int{number}, opens)...)
}

// A statementReader splits a source into statements. A statement is one line, or several that parentheses join.
type statementReader struct {
	lines   *text.Reader
	machine *calc.Machine
	builder statementBuilder
	// unclosedLines have been read ahead and put back. Their parentheses are known never to close.
	unclosedLines []int
}

// next returns a statement and the number of its first line.
func (r *statementReader) next() (statement []byte, number int, err error) {
	line, err := r.lines.Line()
	number = r.lines.Number()
	if err != nil {
		return line, number, err
	}
	if _, opens, _ := r.machine.Nesting(line); opens == 0 {
		return line, number, nil
	}
	for len(r.unclosedLines) > 0 && r.unclosedLines[0] < number {
		r.unclosedLines = r.unclosedLines[1:]
	}
	if len(r.unclosedLines) > 0 && r.unclosedLines[0] == number {
		return line, number, nil
	}
	statement, err = r.readMultiline(line, number)
	return statement, number, err
}

var errLongStatement = errors.New("the ( is not closed within the limit of 16 MiB for a statement")

// readMultiline returns the statement whose first line leaves a parenthesis open.
func (r *statementReader) readMultiline(firstLine []byte, number int) (statement []byte, err error) {
	b := &r.builder
	b.reset()
	b.addLine(r.machine, firstLine, number)
	firstLineEnd := len(b.text)
	isTooLong := false
	for b.isOpen() && len(b.openLines) <= limit.Parentheses && !isTooLong {
		line, err := r.lines.Line()
		if errors.Is(err, text.ErrTooLong) {
			line, isTooLong = nil, true // an empty line keeps the numbers of the lines after it
		} else if err != nil {
			break
		}
		b.addLine(r.machine, line, r.lines.Number())
		isTooLong = isTooLong || len(b.text) > text.MaxLine
	}
	if !b.isOpen() && !isTooLong {
		// Without a name, the text is either an expression over several lines or two stray parentheses.
		if _, err := r.machine.Compile(string(b.text)); b.isNamed || err == nil || isAssignment(b.text[:firstLineEnd]) {
			return b.text, nil
		}
	}
	// A stray ( must not cost the later lines their results. Its line fails alone, and they are read again.
	r.unclosedLines = slices.Clone(b.openLines)
	if len(b.text) > firstLineEnd {
		r.lines.Unread(b.text[firstLineEnd+1:], number+1)
	}
	if isTooLong {
		err = errLongStatement
	}
	return b.text[:firstLineEnd], err
}

// isAssignment reports whether a line starts with a name and has a spaced =, as only infix does.
func isAssignment(line []byte) bool {
	first, _ := utf8.DecodeRune(bytes.TrimSpace(line))
	return (unicode.IsLetter(first) || first == '_') && bytes.Contains(line, []byte("= "))
}

// nthLine returns line n of a statement, counting from 1.
func nthLine(statement []byte, n int) string {
	lines := bytes.SplitN(statement, []byte("\n"), n+1)
	return string(lines[min(n, len(lines))-1])
}
