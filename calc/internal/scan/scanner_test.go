package scan

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// The expected tokens in this package's tests follow docs/language.md, docs/units.md and docs/parts.md.

// testWords maps the words that the tests use to their counts of operands.
var testWords = map[string]int{
	"pi": 0, "π": 0, "e": 0, "j": 0, "g": 0, "h": 0,
	"sqrt": 1, "log": 1, "lb": 1, "!": 1,
	"%": 2, "%chg": 2, "^": 2, "**": 2, "||": 2, ">": 2, "<=": 2, "==": 2, "!=": 2, "xor": 2, "plusminus": 2,
	"min": -1,
}

// newTestScanner returns a scanner in labels mode, for which x, n and j1 are variables.
func newTestScanner(text string) *Scanner {
	c := &number.Context{Degrees: true}
	system := units.NewSystem(c, units.Host{})
	s := &Scanner{Text: []byte(text), Context: c, Numbers: notation.NewReader(c, system), Units: system}
	s.IsDefined = func(name []byte) bool { return slices.Contains([]string{"x", "n", "j1"}, string(name)) }
	s.IsInfixOperator = func(name []byte) bool { return string(name) == "xor" }
	s.WordArity = func(name []byte) (int, bool) {
		operands, isWord := testWords[string(name)]
		return operands, isWord
	}
	s.IsKnown = func(name []byte) bool {
		_, isWord := s.WordArity(name)
		return isWord || s.IsDefined(name)
	}
	return s
}

// An option changes a test's scanner.
type option func(*Scanner)

func strictMode(s *Scanner) {
	s.Numbers.Strict = true
	s.Units.Mode = units.Strict
}

func deferred(s *Scanner) { s.Deferred = true }

var kindNames = map[Kind]string{
	Number: "Number", Name: "Name", NameOrNumber: "NameOrNumber", Operator: "Operator", Label: "Label",
	Convert: "Convert", Assign: "Assign", Print: "Print", Help: "Help", Expression: "Expression",
	Definition: "Definition", Brackets: "Brackets", SuffixOperand: "SuffixOperand",
	Open: "Open", Close: "Close", Comma: "Comma", Colon: "Colon", Percent: "Percent", Power: "Power",
}

// describeValue writes a quantity with no scale factor, such as "4700±235 Ω".
func describeValue(s *Scanner, q units.Quantity) string {
	text := fmt.Sprintf("%.12g", q.Number.Real().Float64())
	if q.Number.IsComplex() {
		text += fmt.Sprintf("%+.12gj", q.Number.Imag().Float64())
	}
	if width, _ := s.Context.Tolerance(q.Number); !width.IsZero() {
		text += fmt.Sprintf("±%.12g", width.Float64())
	}
	return strings.TrimSpace(text + " " + q.Unit.String())
}

// describeToken writes the token that was just scanned, with the fields that its kind uses.
func describeToken(s *Scanner, t *Token) string {
	var detail string
	switch t.Kind {
	case Open, Close, Comma, Colon, Percent:
		return kindNames[t.Kind]
	case Number, Power:
		detail = describeValue(s, t.Value)
	case NameOrNumber, SuffixOperand:
		detail = string(t.Name) + " " + describeValue(s, t.Value)
	case Label, Convert:
		detail = t.Value.Unit.String()
	case Print, Expression, Brackets:
		detail = string(s.Text[t.Start:s.Pos])
	default:
		detail = string(t.Name)
	}
	return kindNames[t.Kind] + "(" + detail + ")"
}

// rpnWithUnits is RPN as the compiler uses it: it looks for a spaced unit after each number.
func rpnWithUnits(s *Scanner, t *Token) error {
	err := RPN(s, t)
	if err == nil && t.Kind == Number {
		_, err = s.SpacedUnit(t)
	}
	return err
}

// scanAll scans the whole text. It describes the tokens up to any error, and collects their ambiguities.
func scanAll(s *Scanner, next Func) (tokens string, ambiguities []Ambiguity, err error) {
	s.Pos = 0
	for {
		var t Token
		if err := next(s, &t); err != nil || t.Kind == End {
			return strings.TrimSpace(tokens), ambiguities, err
		}
		tokens += " " + describeToken(s, &t)
		if t.Ambiguity != Unambiguous {
			ambiguities = append(ambiguities, t.Ambiguity)
		}
	}
}

type tokenTest struct{ text, want string }

// checkTokens scans each text twice, since the fast path takes only the suffixes that the first pass has cached.
func checkTokens(t *testing.T, next Func, tests []tokenTest, options ...option) {
	t.Helper()
	for _, test := range tests {
		s := newTestScanner(test.text)
		for _, apply := range options {
			apply(s)
		}
		for pass := range 2 {
			if got, _, err := scanAll(s, next); got != test.want || err != nil {
				t.Errorf("%q, pass %d: got %s (error %v), want %s", test.text, pass+1, got, err, test.want)
			}
		}
	}
}

// noOffset stands for an error that has no offset of its own. The compiler reports it at the token's start.
const noOffset = -1

type errorTest struct {
	text    string
	offset  int
	message string // a part of it
}

func checkErrors(t *testing.T, next Func, tests []errorTest) {
	t.Helper()
	for _, test := range tests {
		_, _, err := scanAll(newTestScanner(test.text), next)
		offset := noOffset
		if located, ok := errors.AsType[*Error](err); ok {
			offset = located.Offset
		}
		if err == nil || !strings.Contains(err.Error(), test.message) || offset != test.offset {
			t.Errorf("%.40q: got error %v at %d, want %q at %d", test.text, err, offset, test.message, test.offset)
		}
	}
}

func TestNameEnd(t *testing.T) {
	for text, want := range map[string]string{
		"freq*2": "freq", "_a1 b": "_a1", "ω0²": "ω0", "e\u0301t": "e\u0301t", "2pi": "", "": "", "√x": "",
	} {
		if got := text[:NameEnd([]byte(text), 0)]; got != want {
			t.Errorf("%q starts with the name %q, want %q", text, got, want)
		}
	}
}

func TestErrorAtKeepsTheFirstOffset(t *testing.T) {
	err := ErrorAt(7, ErrorAt(3, ErrUnclosed))
	if located, ok := errors.AsType[*Error](err); !ok || located.Offset != 3 || !errors.Is(err, ErrUnclosed) {
		t.Errorf("got %#v, want ErrUnclosed at 3", err)
	}
	if err := ErrorAt(7, nil); err != nil {
		t.Errorf("got %v for no error", err)
	}
}
