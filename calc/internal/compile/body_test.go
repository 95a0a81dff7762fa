package compile_test

import (
	"strings"
	"testing"

	"ec/internal/limit"
)

func TestBodiesInRPN(t *testing.T) {
	checkListings(t, asRPN, []listingCase{
		{"0 2 [dup * 2 -] solve", "push 0, push 2, with-body solve{name dup, name *, push 2, name -}"},
		{"[a b [sin] integrate]solve", "with-body solve{name a, name b, with-body integrate{name sin}}"},
		{"[=y y] solve dup", "with-body solve{assign y, name y}, name dup"},
	})
	tooDeep := strings.Repeat("[", limit.Bodies) + "▸[" + strings.Repeat("] solve ", limit.Bodies+1)
	checkErrors(t, ecSyntax, asRPN, []errorCase{
		{"0 1 [2▸*3] solve", "RPN needs a space"},
		{tooDeep, limit.ErrBodies.Error()},
	})
}

func TestBodiesInInfix(t *testing.T) {
	checkListings(t, asInfix, []listingCase{
		{"solve(y - 2, y, 0, a)", "infix{push 0, call a, with-body solve for y{infix{call y, push 2, word -}}}"},
		// The unknown is a variable in the body, so it makes a product and shadows a word.
		{"solve(2r, r, 0, 1)", "infix{push 0, push 1, with-body solve for r{infix{push 2, call r, word *}}}"},
		{"solve(sin-1, sin, 0, 2)", "infix{push 0, push 2, with-body solve for sin{infix{call sin, push 1, word -}}}"},
		// Two bounds are needed, so this comma does not group digits.
		{"integrate(y, y, 1,200)", "infix{push 1, push 200, with-body integrate for y{infix{call y}}}"},
	})
	checkErrors(t, ecSyntax, asInfix, []errorCase{
		{"1 + ▸solve(y, y, 0, 1, 2)", "solve(body, unknown, low, high)"},
		{"solve(y + ▸* 2, y, 0, 1)", "is missing between"},
	})
}
