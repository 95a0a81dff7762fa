package calc

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func flowOf(t *testing.T, text string) (*Script, Flow) {
	t.Helper()
	m := newMachine(t, Options{})
	mustEval(t, m, "(2 *)twice (forever)forever")
	m.Variable("I").Set(NewValue(7, ""))
	script, err := m.Compile(text)
	if err != nil {
		t.Fatal(err)
	}
	return script, script.Flow(nil, []string{"I"}, true)
}

func TestFlow(t *testing.T) {
	for text, want := range map[string]string{
		"(I < 60)":           "{false [{60 I}] []}",
		"(1 < I <= -2.5)":    "{false [{1 I} {-2.5 I}] []}",
		"I 3 swap -":         "{false [{3 I}] []}",
		"(I < 60u or I > 0)": "{false [] []}",
		"I twice 60 <":       "{false [] []}",
		"(I - avg(I))":       "{false [] [avg]}",
		"(avg([I, 1]))":      "{false [] []}",
		"I sum":              "{true [] []}",
		"twice":              "{true [] []}",
		"I forever":          "{true [] []}",
		"I fix2":             "{false [] []}",
	} {
		_, flow := flowOf(t, text)
		if got := fmt.Sprintf("{%v %v %v}", flow.TakesOperands, flow.BareNumbers, flow.CellStatistics); got != want {
			t.Errorf("%s: got %v, want %s", text, got, want)
		}
	}
}

func TestColumnUse(t *testing.T) {
	for text, want := range map[string]ColumnUse{
		`(I == "a")`:               {MeetsText: true},
		`(matches(I, "a"))`:        {MeetsText: true},
		`(I == 5)`:                 {IsNumber: true, IsAlwaysNumber: true},
		`(I > "2026-03-02")`:       {IsNumber: true, IsAlwaysNumber: true},
		`(if(I == "", 0, I))`:      {MeetsText: true, IsNumber: true, IsResult: true},
		`(if(I == "", 0, 2 * I))`:  {MeetsText: true, IsNumber: true},
		`(sum(where(I, I != "")))`: {MeetsText: true, IsNumber: true},
		`(a = I; a + 1)`:           {IsNumber: true, IsAlwaysNumber: true, IsResult: true},
		`(last(I))`:                {IsResult: true},
		`(count(I) + 1)`:           {},
		"I twice":                  {IsNumber: true, IsAlwaysNumber: true},
		"1 I swap swap":            {IsResult: true},
		"1 `$I`":                   {},
		"1 `${I:d}`":               {IsNumber: true, IsAlwaysNumber: true},
	} {
		if _, flow := flowOf(t, text); fmt.Sprint(flow.Uses["I"]) != fmt.Sprint(want) {
			t.Errorf("%s: got %+v, want %+v", text, flow.Uses["I"], want)
		}
	}
}

func TestAScriptThatTakesNoOperandsIgnoresThem(t *testing.T) {
	words := strings.Fields("I I I 2 3 + * dup swap pop sum max count twice =a (I+1) [1,2] first chs mark lastx sqr")
	rapid.Check(t, func(r *rapid.T) {
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(words), 1, 6).Draw(r, "words"), " ")
		alone, flow := flowOf(t, text)
		if flow.TakesOperands {
			return
		}
		withOperands, _ := flowOf(t, text)
		want, _, wantErr := alone.Run(nil)
		got, _, err := withOperands.Run([]Value{NewValue(11, ""), NewValue(13, "")})
		if (err == nil) != (wantErr == nil) || err == nil && string(got.AppendRaw(nil)) != string(want.AppendRaw(nil)) {
			r.Fatalf("%s: got %s, %v; want %s, %v", text, got.AppendRaw(nil), err, want.AppendRaw(nil), wantErr)
		}
	})
}
