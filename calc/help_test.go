package calc

import (
	"strings"
	"testing"
)

func TestComplete(t *testing.T) {
	m := newMachine(t, Options{})
	mustEval(t, m, "1 =freq (2*)friend")
	for line, want := range map[string]string{
		"1 2 hyp":     "1 2 |hypot",
		"fr":          "|frac freq friend",
		"(1+sqr":      "(1+|sqr sqrt",
		"?db2":        "?|db20 db2i db2p db2v",
		"1 >inc":      "1 >|inch inches",
		"1>kH":        "1>|kH kHz",
		"2p":          "|2pi",
		"10":          "|",
		"1 ":          "1 |",
		"4.7k":        "4.|",
		"1 >gau":      "1 >|gauss",
		"1 >V/hou":    "1 >V/|hour hours",
		"1 >gigaher":  "1 >|gigahertz",
		"(x to horse": "(x to |horsepower",
	} {
		start, words := m.Complete(line)
		if got := line[:start] + "|" + strings.Join(words, " "); got != want {
			t.Errorf("%q completes to %q, want %q", line, got, want)
		}
	}
}
