package scan

import (
	"slices"
	"testing"
)

func TestAmbiguities(t *testing.T) {
	for _, test := range []struct {
		next Func
		text string
		want Ambiguity
	}{
		{Infix, "3n", CertainSuffix},
		{Infix, "2f0", PossibleSuffix},
		{Infix, "3q", LabelSuffix},
		{Infix, "1/4×10^3", TenAfterOperator},
		{Infix, "log 4×10^3", TenAfterOperator},
		{Infix, "4.7×10-6", LostSuperscript},
		{Infix, "15%-5", SignAfterPercent},
		{Infix, "17 % - 5", SpacedPercent},
		{Infix, "15% - 5", Unambiguous},
		{RPN, "3n", Unambiguous},
		{RPN, "3x", AttachedName},
		{RPN, "16sqrt", AttachedName},
		{RPN, "2ghz", WrongCase},
		{RPN, "10UF", WrongCase},
		{RPN, "1e3k", ScaleAfterExponent},
		{RPN, "1\u00a0500", SplitDigits},
		{RPN, "3(4+1)", TouchesParenthesis},
		{RPN, "sqrt(2)", TouchesParenthesis},
		{RPN, "3(4+1) *", Unambiguous},
		{RPN, "1 2 3 4 +/- 5", ThreeOperators},
		{RPN, "4 +/- 5", Unambiguous},
	} {
		var want []Ambiguity
		if test.want != Unambiguous {
			want = append(want, test.want)
		}
		s := newTestScanner(test.text)
		for pass := range 2 { // the second may take the fast path
			if _, got, err := scanAll(s, test.next); !slices.Equal(got, want) || err != nil {
				t.Errorf("%q, pass %d: got ambiguities %v (error %v), want %v", test.text, pass+1, got, err, want)
			}
		}
	}
}

func TestUnitNames(t *testing.T) {
	for _, test := range []struct {
		text, name string
		ambiguity  Ambiguity
	}{
		{"10 V", "V", Unambiguous},
		{"10N·m", "m", Unambiguous},
		{"9.8m/s²", "s", Unambiguous},
		{"5V/us^2", "us", PowerOfWholeQuantity},
		{"5L/h", "h", DividesByPlanck},
	} {
		s := newTestScanner(test.text)
		err := Infix(s, new(Token))
		got := s.UnitNames
		if err != nil || len(got) != 1 || string(got[0].Name) != test.name || got[0].Ambiguity != test.ambiguity {
			t.Errorf("%+v: got %v (error %v)", test, got, err)
		}
	}
}
