package calc

import (
	"ec/calc/internal/infix"
	"ec/internal/glyph"
)

// ecToken reads the next token of an infix expression. A sign is never part of a number here.
func (s *scanner) ecToken() (t infix.Token, err error) {
	start := s.at
	r, _ := glyph.RuneAt(s.text, s.at)
	if isDoubleQuote(r) {
		t.Value.Unit, err = s.quotedUnit()
		t.Kind, t.Text = infix.Label, s.text[start:s.at]
		return t, err
	}
	if operator := s.ecOperator(); operator != nil {
		return infix.Token{Kind: infix.Operator, Text: []byte(operator.name)}, nil
	}
	// The name may be one that the expression is about to assign.
	if end := nameEnd(s.text, start); end > start && (r != 'j' && r < 0x80 || s.assigned(end)) {
		s.at = end
		return s.nameToken(s.text[start:end]), nil
	}
	var in instruction
	switch found, err := s.ecOperand(&in); {
	case err != nil:
		return t, err
	case !found:
		return t, s.unexpected(start)
	case in.op == opPush:
		return infix.Token{Kind: infix.Number, Text: s.text[start:s.at], Value: in.value}, nil
	}
	return s.nameToken([]byte(in.symbol.name)), nil
}

// assigned reports whether the name that ends at end is followed by a single =.
func (s *scanner) assigned(end int) bool {
	i := glyph.SkipSpace(s.text, end)
	return glyph.At(s.text, i) == '=' && glyph.At(s.text, i+1) != '='
}

func (s *scanner) nameToken(name []byte) infix.Token {
	if found := s.m.lookup(name); found != nil && found.builtin() != nil && found.word.operands() == 1 {
		return infix.Token{Kind: infix.Function, Text: name}
	}
	return infix.Token{Kind: infix.Name, Text: name}
}
