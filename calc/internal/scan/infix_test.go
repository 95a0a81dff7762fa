package scan

import "testing"

func TestInfix(t *testing.T) {
	checkTokens(t, Infix, []tokenTest{
		{"-3^2", "Operator(-) Number(3) Operator(^) Number(2)"},
		{"r = 2k2 || 3k3", "Name(r) Operator(=) Number(2200) Operator(||) Number(3300)"},
		{"hypot(3, 4) :", "Name(hypot) Open Number(3) Comma Number(4) Close Colon"},
		{"√x² ÷ 2", "Name(sqrt) Name(x) Power(2) Operator(/) Number(2)"},
		{`1mA "V" to mV`, "Number(0.001 A) Label(V) Convert(mV)"},
		{"to xor 1", "Name(to) Name(xor) Number(1)"},
		{"j1x2 = 3", "Name(j1x2) Operator(=) Number(3)"},
		{"j1,200", "Name(j1) Comma Number(200)"},
		{"4.7×10⁻⁶", "Number(4.7e-06)"},
		{"2*10^3", "Number(2) Operator(*) Number(10) Operator(^) Number(3)"},
		{"2×10^3!", "Number(2) Operator(*) Number(10) Operator(^) Number(3) Operator(!)"},
	})
}

func TestImplicitProducts(t *testing.T) {
	checkTokens(t, Infix, []tokenTest{
		{"3x", "Number(3) Name(x)"},
		{"3q", "Number(3 q)"},
		{"3n", "Number(3e-09)"},
		{"4pi", "Number(4) Name(pi)"},
		{"4j", "Number(0+4j)"},
		{"4πf", "Number(4) Name(π) Name(f)"},
		{"2sqrt(2)", "Number(2) Name(sqrt) Open Number(2) Close"},
		{"2sqrt 2", "Number(2) Name(sqrt) Number(2)"},
		{"2min(x)", "Number(2) Name(min) Open Name(x) Close"},
		{"2√x", "Number(2) Name(sqrt) Name(x)"},
		{"2√Hz", "Number(2 √Hz)"},
	})
	checkTokens(t, Infix, []tokenTest{{"2x1", "Number(2) Name(x1)"}}, deferred)
}

func TestInfixUnits(t *testing.T) {
	checkTokens(t, Infix, []tokenTest{
		{"10V^2/50", "Number(10 V) Operator(^) Number(2) Operator(/) Number(50)"},
		{"10m/s + 5 km/h", "Number(10 m/s) Operator(+) Number(5 km/h)"},
		{"10V/x", "Number(10 V) Operator(/) Name(x)"},
		{"10N/g", "Number(10 N) Operator(/) Name(g)"},
		{"10N·m", "Number(10 N·m)"},
		{"10N·x", "Number(10 N) Operator(*) Name(x)"},
		{"10N*m", "Number(10 N) Operator(*) Name(m)"},
		{"5 min", "Number(5 min)"},
		{"5 min(x)", "Number(5) Name(min) Open Name(x) Close"},
		{"5 g", "Number(5) Name(g)"},
		{"5 g to kg", "Number(5 g) Convert(kg)"},
	})
}

func TestPercent(t *testing.T) {
	checkTokens(t, Infix, []tokenTest{
		{"80 * 25% + 3", "Number(80) Operator(*) Number(25) Percent Operator(+) Number(3)"},
		{"17%5", "Number(17) Operator(%) Number(5)"},
		{"17 % -5", "Number(17) Operator(%) Operator(-) Number(5)"},
		{"5%+5%", "Number(5) Percent Operator(+) Number(5) Percent"},
		{"x% xor 1", "Name(x) Percent Name(xor) Number(1)"},
	})
	checkTokens(t, Infix, []tokenTest{
		{"5% * 5 %", "Number(5 %) Operator(*) Number(5 %)"},
		{"17%5", "Number(17) Operator(%) Number(5)"},
	}, strictMode)
}

func TestCommasInArguments(t *testing.T) {
	for _, test := range []struct {
		text, want  string
		separator   int
		isAmbiguous bool
	}{
		{"120, 180", "Number(120) Comma Number(180)", 0, false},
		{"120,180", "Number(120180)", 0, true},
		{"120,180", "Number(120) Comma Number(180)", 3, false},
		{"10,000", "Number(10000)", 0, false},
		{"10,20,300", "Number(10) Comma Number(20300)", 0, true},
	} {
		s := newTestScanner(test.text)
		s.InArguments = true
		s.SeparatorComma = test.separator
		got, _, err := scanAll(s, Infix)
		if got != test.want || err != nil || s.SawGroupingComma != test.isAmbiguous {
			t.Errorf("%+v: got %s (error %v), and SawGroupingComma is %v", test, got, err, s.SawGroupingComma)
		}
	}
}

func TestInfixErrors(t *testing.T) {
	checkErrors(t, Infix, []errorTest{
		{"1 + {", 4, "unknown word '{'"},
		{"x⁰", 1, "unknown word '⁰'"},
		{"90⁰", noOffset, "not the degree sign"},
		{"2e", noOffset, "the exponent has no digits"},
		{"2x1", noOffset, "digits cannot follow"},
	})
}
