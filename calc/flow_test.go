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
		if _, flow := flowOf(t, text); fmt.Sprint(flow) != want {
			t.Errorf("%s: got %v, want %s", text, flow, want)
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
