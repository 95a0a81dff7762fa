package scan

import (
	"strings"
	"testing"
)

func TestRPN(t *testing.T) {
	checkTokens(t, rpnWithUnits, []tokenTest{
		{"  # nothing", ""},
		{"34 -61 - # a comment\n.5 ×", "Number(34) Number(-61) Operator(-) Number(0.5) Operator(*)"},
		{"2pi* sqrt", "Name(2pi) Operator(*) Name(sqrt)"},
		{"** || <= == − ÷", "Operator(**) Operator(||) Operator(<=) Operator(==) Operator(-) Operator(/)"},
		{"0C 10tox %chg", "Name(0C) Name(10tox) Name(%chg)"},
		{"1kHz =f", "Number(1000 Hz) Assign(f)"},
		{"5!=n", "Number(5) Operator(!) Assign(n)"},
		{"5%", "Number(5) Operator(%)"},
		{`"rads/s" “J-s”`, "Label(rads/s) Label(J-s)"},
		{">kHz >lbf*ft >1/s > x", "Convert(kHz) Convert(lbf*ft) Convert(1/s) Operator(>) Name(x)"},
		{"`$x at $0` ?ohm", "Print(`$x at $0`) Help(?ohm)"},
		{`@2 @freq @“v(out)”`, `Name(@2) Name(@freq) Name(@"v(out)")`},
		{"j10M R47 R1", "NameOrNumber(j10M 0+10000000j) NameOrNumber(R47 0.47 Ω) Name(R1)"},
		{"3+4j -j", "Number(3+4j) Number(0-1j)"},
		{"50+25jΩ", "Number(50+25j Ω)"},
		{"4.7 x 10^-6", "Number(4.7e-06)"},
		{"2 x 10⁻³ * *", "Number(2) Name(x) Number(0.001) Operator(*) Operator(*)"},
	})
}

func TestRPNUnits(t *testing.T) {
	checkTokens(t, rpnWithUnits, []tokenTest{
		{"9.8m/s² 5J/(kg·K) 2mm^2", "Number(9.8 m/s²) Number(5 J/(kg·K)) Number(2 mm^2)"},
		{"3m^(3/2) 8L/100km 4nV/√Hz", "Number(3 m^(3/2)) Number(8 L/100km) Number(4e-09 V/√Hz)"},
		{"6V 2V/", "Number(6 V) Number(2 V) Operator(/)"},
		{"10 kΩ 4.7 kΩ +", "Number(10000 Ω) Number(4700 Ω) Operator(+)"},
		{"10\nV", "Number(10) Name(V)"},
		{"10 n", "Number(10) Name(n)"},
		{"10 lb", "Number(10) Name(lb)"},
		{"10 lb >kg", "Number(10 lb) Convert(kg)"},
		{"10 lb >V", "Number(10) Name(lb) Convert(V)"},
		{"5m 300K", "Number(0.005) Number(300000)"},
	})
	checkTokens(t, rpnWithUnits, []tokenTest{
		{"5m 300K 5%", "Number(5 m) Number(300 K) Number(5 %)"},
		{"10 lb", "Number(10 lb)"},
		{"10 lb sqrt", "Number(10) Name(lb) Name(sqrt)"},
		{"2.5 apples/s", "Number(2.5 apples/s)"},
	}, strictMode)
}

func TestRPNErrors(t *testing.T) {
	checkErrors(t, rpnWithUnits, []errorTest{
		{"2*3", noOffset, "RPN needs a space"},
		{"2-3", 1, "RPN needs a space"},
		{"10 1,5", 4, "a comma must group"},
		{"1 = x", noOffset, "a name must follow '='"},
		{"1 @", noOffset, "must follow '@'"},
		{"1 {a}", 2, "unknown word '{a}'"},
		{"1 x{ 2", 2, "unknown word 'x{'"},
		{"1 0FFh", noOffset, "bad number '0FFh'"},
		{"3V+4jA", noOffset, "need the same units"},
		{"50+25kjΩ", noOffset, "need the same units"},
		{">" + strings.Repeat("m", 257), noOffset, "256"},
		{`"` + strings.Repeat("m", 257) + `"`, noOffset, "256"},
	})
}

func TestHasAttachedOperand(t *testing.T) {
	for text, want := range map[string]bool{"a+b": true, "2*3": true, "a b +": false, "2pi*": false, "{": false} {
		if got := newTestScanner("").HasAttachedOperand([]byte(text)); got != want {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}
