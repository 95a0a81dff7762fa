package calc

import (
	"ec/calc/internal/infix"
	"ec/internal/glyph"
)

// rcaInstruction reads the next instruction of the rca dialect's RPN, where most spaces are optional.
func (s *scanner) rcaInstruction(in *instruction) (bool, error) {
	if !s.rcaSkip() {
		return false, nil
	}
	start := s.at
	err := s.rcaWord(in)
	in.start, in.end = int32(start), int32(s.at)
	return true, s.blame(start, err)
}

// rcaSkip also passes the locale's currency symbol and separators, which mean nothing anywhere.
func (s *scanner) rcaSkip() bool {
	for s.skip() {
		next := s.m.layout.Locale.SkipIgnored(s.text, s.at)
		if next == s.at {
			return true
		}
		s.at = next
	}
	return false
}

func (s *scanner) rcaWord(in *instruction) (err error) {
	start := s.at
	if found, err := s.rcaSigned(in); found || err != nil {
		return err
	}
	switch c := s.peek(0); {
	case c == '(':
		closed, err := s.closing()
		if err != nil {
			return err
		}
		return s.expression(in, closed+1)
	case c == ')':
		in.op = opFail
		s.at++
		return nil
	case c == '=' && s.peek(1) != '=':
		// Without a variable after it, = does nothing.
		s.at++
		if in.op, in.symbol = opName, s.m.lookup([]byte("nop")); s.rcaSkip() && s.peek(0) == '_' {
			in.op, in.symbol = opAssign, s.rcaVariable()
		}
		return nil
	case isSign(c) && isSign(s.peek(1)) && glyph.IsDigit(s.peek(2)):
		return s.unexpected(start)
	}
	in.op = opName
	in.symbol, err = s.rcaName()
	return err
}

func isSign(c byte) bool { return c == '+' || c == '-' }

// rcaSigned reads a number with any sign that touches it, and reports whether there was one.
func (s *scanner) rcaSigned(in *instruction) (bool, error) {
	start := s.at
	r, size := glyph.RuneAt(s.text, s.at)
	if glyph.IsMinus(r) || r == '+' {
		s.at = s.m.layout.Locale.SkipIgnored(s.text, s.at+size)
	}
	found, err := s.rcaNumber(in)
	switch {
	case !found:
		s.at = start
	case glyph.IsMinus(r):
		in.value.Number = s.m.context.Negated(in.value.Number)
	}
	return found, err
}

func (s *scanner) rcaNumber(in *instruction) (bool, error) {
	n, err := s.m.reader.Local(s.text, s.at, &s.m.layout.Locale)
	if n.End == 0 {
		return false, nil
	}
	if n.Misgrouped {
		s.m.line.offset = s.at
		s.m.report(Warning, "the separator in "+glyph.Quote(s.text[s.at:n.End])+" is ignored: it is not the decimal point")
	}
	in.op, in.value, in.count, s.at = opPush, bare(n.Number), n.Base, n.End
	return true, err
}

// rcaVariable reads _name, which is zero until it is assigned.
func (s *scanner) rcaVariable() *symbol {
	start := s.at
	s.at = nameEnd(s.text, start)
	found := s.m.intern(s.text[start:s.at])
	if !found.variable {
		found.set(bare(zero))
	}
	return found
}

// rcaName reads a variable, a column, a word or an operator.
func (s *scanner) rcaName() (*symbol, error) {
	start, end := s.at, nameEnd(s.text, s.at)
	switch {
	case s.peek(0) == '_':
		return s.rcaVariable(), nil
	case s.peek(0) == '@':
		return s.column()
	case end > start:
		s.at = end
		return s.symbol(s.text[start:end])
	}
	if found := s.ecOperator(); found != nil {
		return found, nil
	}
	return nil, s.unexpected(start)
}

// rcaToken reads the next token of an infix expression.
func (s *scanner) rcaToken() (infix.Token, error) {
	if !s.rcaSkip() {
		return infix.Token{}, nil
	}
	start := s.at
	var in instruction
	if found, err := s.rcaNumber(&in); found {
		return infix.Token{Kind: infix.Number, Text: s.text[start:s.at], Value: in.value}, err
	}
	found, err := s.rcaName()
	if err != nil {
		return infix.Token{}, err
	}
	t := infix.Token{Kind: infix.Name, Text: []byte(found.name)}
	switch w := found.builtin(); {
	case w == nil, w.operands() == 0:
	case w.operands() == 1, found.name == "nop":
		t.Kind = infix.Function
	case w.operands() == 2:
		t.Kind = infix.Operator
	case !s.later: // in a script, a column may yet take the name
		return t, unsuitable(found.name)
	}
	return t, nil
}
