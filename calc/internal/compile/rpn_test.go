package compile_test

import "testing"

func TestRPN(t *testing.T) {
	checkListings(t, asRPN, []listingCase{
		{"34 61 - sqrt", "push 34, push 61, name -, name sqrt"},
		{"a double # 1 +", "name a, name double"},
		{"-2.5e3 0xFF 47_000", "push -2500, push 255, push 47000"},
		{"3 pi*", "push 3, name pi, name *"},
		{"10kHz 4k7", "push 10000Hz, push 4700"},
		{"10 kHz", "push 10, name-or-unit kHz"},
		{"j1 R47", "name-or-number j1, name-or-number R47"},
		{`2 "V" >mV`, "push 2, label V, convert mV"},
		{"a ±2", "name a, push 2, word ±"},
		{"?sqrt", "help ?sqrt"},
		{"1 (2 + a) *", "push 1, infix{push 2, call a, word +} | name *"},
	})
}

func TestModeWordChangesHowLaterNumbersRead(t *testing.T) {
	checkListings(t, asRPN, []listingCase{
		{"2K units 2K labels 2K", "push 2000, name units, push 2K, name labels, push 2000"},
		{"0 1 [units 2K] solve 2K", "push 0, push 1, with-body solve{name units, push 2K}, push 2000"},
	})
}

func TestAssignmentsAndDefinitions(t *testing.T) {
	checkListings(t, asRPN, []listingCase{
		{"2 =width", "push 2, assign width"},
		{"2 =abs", "push 2, assign abs"},
		{"(dup *)square", "define square{name dup, name *}"},
		{"()nothing", "define nothing{}"},
		{"(1 # one\n+)next", "define next{push 1, name +}"},
		{"(later =y y)f", "define f{name later, assign y, name y}"},
		{"((a + 1) (2)g)f", "define f{infix{call a, push 1, word +}, define g{push 2}}"},
	})
}

func TestPrints(t *testing.T) {
	checkListings(t, asRPN, []listingCase{
		{"``", "print{}"},
		{"`$a at $0`", "print{name a, text ' at ', stack 0}"},
		{"`${x}y$1` 2", "print{name x, text 'y', stack 1}, push 2"},
		{"`$$\\n`", `print{text '$$', text '\n'}`},
	})
}

func TestRPNErrors(t *testing.T) {
	checkErrors(t, ecSyntax, asRPN, []errorCase{
		{"1 2 ▸oops", "unknown word"},
		{"1 2▸*3", "RPN needs a space after an operator"},
		{"1 ▸= y", "a name must follow '='"},
		{"1 ▸(2 + 3", "a ) is missing"},
		{"1 ▸)", "this ) has no ("},
		{"1 (2 + ▸)", "is missing between"},
		{"1 (2 ▸: 3)", "cannot be part of an infix expression"},
		{"1 (2 3▸*4)f", "RPN needs a space after an operator"},
		{"1 (2 (3▸*4)g)f", "RPN needs a space after an operator"},
	})
}
