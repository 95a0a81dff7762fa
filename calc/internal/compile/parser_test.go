package compile_test

import (
	"strings"
	"testing"

	"ec/internal/limit"
)

// Each row sets two neighbouring levels of the table in docs/language.md against each other, the tightest first.
func TestPrecedence(t *testing.T) {
	checkPostfix(t, ecSyntax, []listingCase{
		{"a ± b!", "a b ! ±"},
		{"sqrt a ± b", "a b ± sqrt"},
		{"sqrt a ∠ b", "a sqrt b ∠"},
		{"a ^ b ∠ c", "a b c ∠ ^"},
		{"-a^b", "a b ^ chs"},
		{"-a atan2 b", "a chs b atan2"},
		{"a * b atan2 c", "a b c atan2 *"},
		{"a || b * c", "a b c * ||"},
		{"a + b || c", "a b c || +"},
		{"a << b + c", "a b c + <<"},
		{"a & b << c", "a b c << &"},
		{"a xor b & c", "a b c & xor"},
		{"a | b xor c", "a b c xor |"},
		{"a < b | c", "a b c | <"},
		{"a == b < c", "a b c < =="},
		{"a and b == c", "a b c == and"},
		{"a or b and c", "a b c and or"},
		{`a or b "V"`, "a b or <label V>"},
		{"y = a to mV", "a <convert mV> <assign y>"},
		{"y = a; b", "a <assign y> b ;"},
	})
}

func TestAssociativity(t *testing.T) {
	checkPostfix(t, ecSyntax, []listingCase{
		{"a - b - c", "a b - c -"},
		{"a - b + c", "a b - c +"},
		{"a / b * c", "a b / c *"},
		{"a // b % c", "a b // c %"},
		{"a ^ b ** c", "a b c ** ^"},
		{"a - (b - c)", "a b c - -"},
		{"(a + b) * c", "a b + c *"},
		{"y = z = 1", "1 <assign z> <assign y>"},
	})
}

func TestSignsAndPostfixOperators(t *testing.T) {
	checkPostfix(t, ecSyntax, []listingCase{
		{"+a", "a"},
		{"- -a", "a chs chs"},
		{"a ^ -b * c", "a b chs ^ c *"},
		{"~a & b", "a ~ b &"},
		{"-a²", "a 2 ^ chs"},
		{"a × b ÷ c", "a b * c /"},
		{"a% * b", "a <percent> b *"},
		{"17 % -5", "17 5 chs %"},
		{"1 + 10%", "1 10 <percent> +"},
		{"5% + 5%", "5 <percent> 5 <percent> +"},
	})
}

func TestCalls(t *testing.T) {
	checkPostfix(t, ecSyntax, []listingCase{
		{"sqrt(a) ^ 2", "a sqrt/1 2 ^"},
		{"√a", "a sqrt"},
		{"hypot(a + 1, sqrt(b))", "a 1 + b sqrt/1 hypot/2"},
		{"avg(1, 2, 3)", "1 2 3 avg/3"},
		{"avg(1,200, 3)", "1200 3 avg/2"},
		{"sqrt(1,200)", "1200 sqrt/1"},
		{"double(a)", "a double/1"},
		{"lastx()", "lastx"},
	})
}

func TestAssignmentShadowsWordInRestOfExpression(t *testing.T) {
	checkPostfix(t, ecSyntax, []listingCase{
		{"abs - 5", "5 chs <assumed-word abs>"},
		{"abs = 2; abs - 5", "2 <assign abs> abs 5 - ;"},
		{"r = 5; 3r", "5 <assign r> 3 r * ;"},
	})
}

func TestImplicitProducts(t *testing.T) {
	checkPostfix(t, ecSyntax, []listingCase{
		{"3(4+1)", "3 4 1 + *"},
		{"(a+b)(b+c)", "a b + b c + *"},
		{"(a+b)c", "a b + c *"},
		{"2sqrt(2)", "2 2 sqrt/1 *"},
		{"pi(a + 1)", "pi a 1 + *"},
		{"3x² + 2(x + 1)", "3 x 2 ^ * 2 x 1 + * +"},
		{"3x / 2", "3 x * 2 /"},
		{"6 / (2x)", "6 2 x * /"},
		{"3k", "3000"},
		{"3n", "<warn n> 3e-09"},
	})
}

func TestInfixErrors(t *testing.T) {
	checkErrors(t, ecSyntax, asInfix, []errorCase{
		{"1 +▸", "a name must follow"},
		{"▸* 2", "cannot start with"},
		{"1 + ▸* 2", "is missing"},
		{"1 ▸2", "such as *, is missing"},
		{"a ▸b", "such as *, is missing"},
		{"(1+2)▸k + 1", "such as *, is missing"},
		{"10k ▸(5%)", "is missing"},
		{"(1 + ▸(2 * 3", "a ) is missing"},
		{"1 + 2▸)", "this ) has no ("},
		{"(a▸, b)", "unexpected comma"},
		{"6/2▸(1+2)", "ambiguous after a division"},
		{"100 ▸+ 10%", "a sum with a percentage"},
		{"a + b ▸= 1", "write =="},
		{"1 + ▸@2", "unknown word"},
		{strings.Repeat("(", limit.Parentheses) + "▸(1", limit.ErrParentheses.Error()},
		{strings.Repeat("a^", limit.Operators) + "▸a", limit.ErrOperators.Error()},
	})
}

// The rules are those of docs/rca.md.
func TestInfixOfRCADialect(t *testing.T) {
	checkPostfix(t, rcaSyntax, []listingCase{
		{"-3^2", "3 chs 2 ^"},
		{"2 * _a = 3 + 1", "2 3 1 + <assign _a> *"},
		{"sqrt(4) + 1", "4 sqrt 1 +"},
	})
	checkErrors(t, rcaSyntax, asInfix, []errorCase{
		{"2 * ▸- 3", "a sign must touch its operand"},
		{"3▸(4)", "is missing"},
		{"▸a = 1", "cannot be assigned"},
		{"1 + ▸oops", "unknown word"},
		{"1 + ▸dup", "cannot be part of an infix expression"},
	})
}
