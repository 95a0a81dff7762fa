package scan

import "testing"

func TestToleranceIsPartOfItsNumber(t *testing.T) {
	tests := []tokenTest{
		{"4k7±5%", "Number(4700±235)"},
		{"10k ±5 %", "Number(10000±500)"},
		{"10MHz+/-20ppm", "Number(10000000±200 Hz)"},
		{"2.5 V ± 25 mV", "Number(2.5±0.025 V)"},
		{"5V±0.1", "Number(5±0.1 V)"},
		{"5±0.1V", "Number(5±0.1 V)"},
		{"25.4±0.1mm", "Number(0.0254±0.0001 m)"},
		{"10 g ± 1 g", "Number(10±1 g)"},
	}
	checkTokens(t, rpnWithUnits, tests)
	checkTokens(t, Infix, tests)
}

func TestSignsInRPN(t *testing.T) {
	checkTokens(t, rpnWithUnits, []tokenTest{
		{"x ±1%", "Name(x) SuffixOperand(± 1 %)"},
		{"R47±10%", "Number(0.47±0.047 Ω)"},
		{"j1 ±1%", "NameOrNumber(j1 0+1j) SuffixOperand(± 1 %)"},
		{"x 1% plusminus", "Name(x) Number(1 %) Name(plusminus)"},
		{"50%±1%", "Number(50±1 %)"},
		{"17 5±1 %", "Number(17) Number(5±1) Operator(%)"},
		{"5∠30", "Number(5) SuffixOperand(∠ 30)"},
		{"120V±5%∠30°±1°", "Number(120±6 V) SuffixOperand(∠ 30±1 °)"},
		{"x +/-", "Name(x) Operator(+) Operator(/) Operator(-)"},
		{"x x x 4 +/- 5", "Name(x) Name(x) Name(x) Number(4) Operator(+) Operator(/) Operator(-) Number(5)"},
		{"x x x 4+/-5", "Name(x) Name(x) Name(x) Number(4±5)"},
	})
	checkErrors(t, rpnWithUnits, []errorTest{
		{"5 ± x", noOffset, "a number must follow ±"},
		{"5 ∠ x", noOffset, "a number must follow ∠"},
		{"10±1kΩ", noOffset, "the scale factor may be that of both"},
		{"120V∠30°±5%", noOffset, "it is no percentage"},
	})
}

func TestSignsInInfix(t *testing.T) {
	checkTokens(t, Infix, []tokenTest{
		{"x +/- 1%", "Name(x) Operator(±) Number(1) Percent"},
		{"5 ± x", "Number(5) Operator(±) Name(x)"},
		{"17±1 % 5", "Number(17±1) Operator(%) Number(5)"},
		{"5∠30", "Number(5) Operator(∠) Number(30)"},
	})
}
