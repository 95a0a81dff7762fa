package compile_test

import "testing"

func TestRPNFollowsAColon(t *testing.T) {
	checkListings(t, asInfix, []listingCase{
		{"a + 1 : dup *", "infix{call a, push 1, word +} | name dup, name *"},
		{": 1 2 +", "push 1, push 2, name +"},
		{"  # only a comment", ""},
	})
}

func TestCommandsNeedNoColon(t *testing.T) {
	checkListings(t, asInfix, []listingCase{
		{"fix2", "name fix2"},
		{"quit # done", "name quit"},
		{"?sqrt", "help ?sqrt"},
		{"`$a`", "print{name a}"},
		{"pi", "infix{call pi}"},
	})
}

func TestDefinitionOrProduct(t *testing.T) {
	checkListings(t, asInfix, []listingCase{
		{"(dup *)f", "define f{name dup, name *}"},
		{"(a + b)f", "define f{name a, name +, name b}"},
		{"(a b +)c", "define c{name a, name b, name +}"},
		{"(a + b)c", "infix{call a, call b, word +, call c, word *}"},
		{"(a+b)double", "infix{call a, call b, word +, call double, word *}"},
		{"(a)sqrt(2)", "infix{call a, push 2, call sqrt/1, word *}"},
		{"(a)xor b", "infix{call a, call b, word xor}"},
		{"(a)to mV", "infix{call a, convert mV}"},
	})
}
