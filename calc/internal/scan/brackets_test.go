package scan

import (
	"strings"
	"testing"
)

func TestBrackets(t *testing.T) {
	checkTokens(t, RPN, []tokenTest{
		{"(2 * (3 + 4)) sqrt", "Expression((2 * (3 + 4))) Name(sqrt)"},
		{`(2pi * "rads/s")omega`, "Definition(omega)"},
		{"(1 # )\n \")\" `)` ?( )f", "Definition(f)"},
		{"[sqr [2] -] solve", "Brackets([sqr [2] -]) Name(solve)"},
	})
	checkErrors(t, RPN, []errorTest{
		{"1 (2 (3)", 2, "a ) is missing"},
		{"1 )", noOffset, "this ) has no ("},
		{"[1 [2]", noOffset, "a ] is missing"},
		{"\"V\n\"", noOffset, "the closing quote is missing"},
		{"`a\"", noOffset, "the closing quote is missing"},
		{strings.Repeat("(", 1001), 1000, "1,000"},
	})
}

func TestNesting(t *testing.T) {
	for _, test := range []struct {
		line          string
		closes, opens int
		hasName       bool
	}{
		{"(1 + 2)f", 0, 0, false},
		{"(dup (x) # )", 0, 1, false},
		{"* )square", 1, 0, true},
		{")f ) (", 2, 1, false},
		{strings.Repeat("(", 1001), 0, 0, false},
	} {
		closes, opens, hasName := Nesting([]byte(test.line))
		if closes != test.closes || opens != test.opens || hasName != test.hasName {
			t.Errorf("%+v: got %d, %d, %v", test, closes, opens, hasName)
		}
	}
}

func TestFindBodyCall(t *testing.T) {
	for _, test := range []struct {
		text, body, unknown, bounds string
		boundsComma                 int
	}{
		{"(x^2 - 2, x, 0, 2)", "x^2 - 2", "x", " 0, 2)", 14},
		{"(t - 1,000,t,0,100)", "t - 1,000", "t", "0,100)", 14},
		{"(f(a, b, c), v, 0, 1,000)", "f(a, b, c)", "v", " 0, 1,000)", 0},
	} {
		call, found := newTestScanner(test.text).FindBodyCall(0)
		if !found {
			t.Fatalf("%q: found no unknown", test.text)
		}
		body, bounds := test.text[1:call.BodyEnd], test.text[call.BoundsStart:]
		if body != test.body || string(call.Unknown) != test.unknown || bounds != test.bounds {
			t.Errorf("%q: got body %q, unknown %q and bounds %q", test.text, body, call.Unknown, bounds)
		}
		if call.BoundsComma != test.boundsComma {
			t.Errorf("%q: the bounds' comma is at %d, want %d", test.text, call.BoundsComma, test.boundsComma)
		}
	}
	if call, found := newTestScanner("(x, 0, 2)").FindBodyCall(0); found {
		t.Errorf("got %+v for a call with no unknown", call)
	}
}
