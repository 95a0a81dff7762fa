package calc

import (
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// countingHost is a Quoter and a Random that counts its calls.
type countingHost struct{ calls int }

func (h *countingHost) Quote() (float64, error) {
	h.calls++
	return 2, nil
}

func (h *countingHost) Float64() float64 {
	h.calls++
	return 0.5
}

func TestAPreviewHasNoEffects(t *testing.T) {
	h := &countingHost{}
	m := newMachine(t, Options{Quoter: h, Random: h, Report: func(Message) { h.calls++ }})
	// The function l takes too many steps for a preview.
	mustEval(t, m, "(1 pop)a (a a a a a a a a a a)b (b b b b b b b b b b)d "+
		"(d d d d d d d d d d)f (f f f f f f f f f f)i (i i i i i i i i i i)l 1 =v 6ft 12 *")
	for line, want := range map[string]string{
		">in":                   "72 in",
		"lastx":                 "12",
		"5 =v 2 sto fix1 v":     "5.0",
		"clstack units 2V 1A /": "2 Ω",
		"1V 1A +":               "2",
		"":                      "",
		"(1 +":                  "",
		"+ +":                   "",
		"sq":                    "",
		"(2 *)g":                "",
		"`x`":                   "",
		"help":                  "",
		"quit":                  "",
		"rand":                  "",
		"1BTC >$":               "",
		"l":                     "",
	} {
		got := ""
		if after := m.Preview(line)(); after != nil {
			got = after.Text(after.X())
		}
		if got != want {
			t.Errorf("%q shows %q, want %q", line, got, want)
		}
	}
	mustEval(t, m, "v + rcl + 1000 *")
	if got := m.Text(m.X()); got != "73k" || m.Depth() != 2 || h.calls != 0 {
		t.Errorf("x is %s of %d values, after %d calls", got, m.Depth(), h.calls)
	}
}

func TestAPreviewOfALongStackIsRightOrAbsent(t *testing.T) {
	m := newMachine(t, Options{})
	mustEval(t, m, strings.Repeat("1 ", 10_000))
	if after := m.Preview("+ +")(); after == nil || after.X().Float64() != 3 {
		t.Error("+ + is not 3")
	}
	if after := m.Preview("sum")(); after != nil && after.X().Float64() != 10_000 {
		t.Errorf("sum is %v", after.X().Float64())
	}
}

func TestAPreviewIsWhatTheLineGives(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := newMachine(t, Options{})
		mustEval(t, m, "2 =a 3V 4 5ft")
		for range 4 {
			line := anyLine(t)
			after := m.Preview(line)()
			_, err := m.Eval(line)
			if after != nil && (err != nil || after.Text(after.X()) != m.Text(m.X())) {
				t.Fatalf("%q was to give %s, and gives %s (%v)", line, after.Text(after.X()), m.Text(m.X()), err)
			}
		}
	})
}
