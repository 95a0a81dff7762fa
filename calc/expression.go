package calc

import (
	"errors"
	"strings"

	"ec/calc/internal/infix"
	"ec/internal/glyph"
)

// An expression compiles infix text: it feeds the parser tokens, and turns its steps into instructions.
type expression struct {
	scanner
	code *code
}

// expression compiles the text from the scanner up to end into one instruction.
func (s *scanner) expression(in *instruction, end int) error {
	e := expression{scanner: *s, code: &code{source: s.text, instructions: make([]instruction, 0, min(end-s.at, 8))}}
	e.text = s.text[:end]
	err := infix.Parse(s.m.dialect.grammar, &e)
	in.op, in.code, s.at = opExpression, e.code, e.at
	return err
}

// Token reads what both dialects write alike, and leaves the rest to the dialect.
func (e *expression) Token() (t infix.Token, err error) {
	if !e.skip() || e.peek(0) == ':' && !e.rpn && e.m.infix {
		return infix.Token{Offset: e.at}, nil
	}
	if next := e.m.layout.Locale.SkipIgnored(e.text, e.at); next > e.at {
		e.at = next
		return e.Token()
	}
	start := e.at
	switch c := e.peek(0); {
	case c == '(':
		t.Kind = infix.Open
	case c == ')':
		t.Kind = infix.Close
	case c == ',' && e.m.dialect.grammar.Calls:
		t.Kind = infix.Comma
	case c == '=' && e.peek(1) != '=':
		t.Kind = infix.Operator
	default:
		t, err = e.m.dialect.token(&e.scanner)
	}
	if e.at == start && err == nil {
		e.at++
		t.Text = e.text[start:e.at]
	}
	if t.Offset = start; err == nil {
		err = e.m.spend(50)
	}
	return t, e.Blame(t, err)
}

// Blame places err at t, unless it has a place.
func (e *expression) Blame(t infix.Token, err error) error { return e.blame(t.Offset, err) }

// Emit adds the instruction for a step.
func (e *expression) Emit(step infix.Step) (err error) {
	in := instruction{op: opCall, count: step.Operands, start: int32(step.Offset), end: int32(min(step.Offset+len(step.Text), len(e.text)))}
	name := step.Text
	if step.Role == infix.Unary && string(name) == "-" {
		name = []byte("chs")
	}
	switch {
	case step.Role == infix.Unary && string(name) == "+":
		return nil
	case step.Kind == infix.Number:
		in.op, in.value = opPush, step.Value
	case step.Kind == infix.Label:
		in.op, in.value = opLabel, step.Value
	case step.Role == infix.Assign:
		if in.op, in.symbol = opAssign, e.m.intern(name); !e.assignable(name) {
			err = errors.New(glyph.Quote(name) + " cannot be assigned")
		}
	case step.Kind == infix.Operator || step.Role != infix.Push && step.Role != infix.Call:
		in.op, in.symbol = opName, e.m.lookup(name).unhidden()
	default:
		in.symbol, err = e.symbol(name)
	}
	if err == nil {
		err = e.code.add(in)
	}
	return e.Blame(step.Token, err)
}

func (e *expression) assignable(name []byte) bool {
	return nameEnd(name, 0) == len(name) && strings.HasPrefix(string(name), e.m.dialect.variablePrefix)
}

// infixLine reads a line of full-time infix: an expression, and RPN after a colon.
func (s *scanner) infixLine(in *instruction) (bool, error) {
	if !s.rpn && s.skip() {
		if s.peek(0) != ':' && !s.isCommand() {
			start := s.at
			err := s.expression(in, len(s.text))
			in.start, in.end = int32(start), int32(s.at)
			return true, err
		}
		if s.rpn = true; s.peek(0) == ':' {
			// The colon may be part of a word, as in :q.
			if end := nameEnd(s.text, s.at+1); end == s.at+1 || s.m.lookup(s.text[s.at:end]) == nil {
				s.at++
			}
		}
	}
	return s.m.dialect.scan(s, in)
}

// isCommand reports whether the line can only be RPN, so needs no colon in the
// ec dialect: a definition, a print, a call for help, or one word such as quit or fix2.
func (s *scanner) isCommand() bool {
	if !s.m.dialect.commands {
		return false
	}
	end := nameEnd(s.text, s.at)
	switch s.peek(0) {
	case '`', '?':
		return true
	case '(':
		closed, err := s.closing()
		if err != nil {
			return false
		}
		name := s.text[closed+1 : nameEnd(s.text, closed+1)]
		return len(name) > 0 && !s.m.dialect.grammar.IsOperator(name)
	}
	rest := scanner{text: s.text, at: end}
	if end == s.at || rest.skip() {
		return false
	}
	found := s.m.lookup(s.text[s.at:end])
	return found != nil && found.builtin() != nil && found.word.operands() < 0
}
