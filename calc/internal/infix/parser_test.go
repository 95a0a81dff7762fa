package infix

import (
	"fmt"
	"strings"
	"testing"
)

// letters is a language in which each character is a token.
type letters struct {
	text, rpn string
	at        int
}

func (l *letters) Token() (Token, error) {
	if l.at == len(l.text) {
		return Token{Offset: l.at}, nil
	}
	c := l.text[l.at]
	kind, ok := map[byte]Kind{'1': Number, 'a': Name, 'f': Function, '(': Open, ')': Close, ',': Comma}[c]
	if !ok {
		kind = Operator
	}
	l.at++
	return Token{Kind: kind, Text: []byte{c}, Offset: l.at - 1}, nil
}

func (l *letters) Emit(s Step) error {
	l.rpn += map[Role]string{Unary: "u", Call: strings.Repeat("'", s.Operands), Assign: "="}[s.Role] + string(s.Text)
	return nil
}

func (*letters) Blame(t Token, err error) error { return fmt.Errorf("%d: %w", t.Offset, err) }

func TestTheTableDrivesTheParser(t *testing.T) {
	g := &Grammar{Calls: true, Levels: []Level{
		{Fixity: Postfix, Operators: "!"}, {Fixity: Prefix, Functions: true}, {Fixity: Right, Operators: "^"},
		{Fixity: Prefix, Operators: "-"}, {Operators: "-"}, {Fixity: Assignment, Operators: "="},
	}}
	for text, want := range map[string]string{
		"a-1-1": "a1-1-", "a^1^1": "a11^^", "-a^1": "a1^u-", "a^-1-1": "a1u-^1-", "f1!^a": "1!ufa^", "a(1,a-1)": "1a1-''a", "a=a=1": "1=a=a", "f^1": "f1^",
		"1-a=1": "3: bad sequence", "1a": "1: bad sequence", "1-": "2: bad sequence", "": "0: bad sequence",
		"(1-(a)": "0: unbalanced", "1)": "1: unbalanced", "(1,1)": "2: unexpected comma",
	} {
		l := &letters{text: text}
		if err := Parse(g, l); err == nil && l.rpn != want || err != nil && !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s gives %q, %v; want %s", text, l.rpn, err, want)
		}
	}
}
