package compile_test

import "testing"

func TestListsInRPN(t *testing.T) {
	checkListings(t, asRPN, []listingCase{
		{"[1 2] dup", "list{push 1, push 2}, name dup"},
		{"[100,200, a sqrt]", "list{push 100, push 200, name a, name sqrt}"},
		{"[(avg(1, 2)) [3] avg]", "list{infix{push 1, push 2, call avg/2}, list{push 3}, name avg}"},
		{"[]", "list{}"},
	})
	checkErrors(t, ecSyntax, asRPN, []errorCase{
		{"[1▸,000]", "cannot be part of a number"},
		{"[1,▸,2]", "an element on each side"},
		{"a▸[1]", "v 1 nth"},
		{"▸[1 2", "a ] is missing"},
	})
}

func TestListsInInfix(t *testing.T) {
	checkListings(t, asInfix, []listingCase{
		{"[100,200] + 1", "infix{list{push 100, push 200}, push 1, word +}"},
		{"-a[2]^3", "infix{call a, push 2, word nth, push 3, word ^, word chs}"},
		{"[sqrt(1,000)]", "infix{list{push 1000, call sqrt/1}}"},
		{"range(1,200,000)", "infix{push 1, push 200000, call range/2}"},
		{"range(1,100)", "infix{push 1, push 100, call range/2}"},
	})
	checkErrors(t, ecSyntax, asInfix, []errorCase{
		{"[1▸,05]", "cannot be part of a number"},
		{"range(1, 1▸,500)", "may group digits or separate"},
		{"[1 ▸2]", "commas separate"},
		{"[1, ▸]", "an element on each side"},
		{"(▸[1, 2)", "a ] is missing"},
	})
}
