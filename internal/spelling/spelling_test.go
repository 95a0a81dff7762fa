package spelling

import (
	"strings"
	"testing"
)

func TestNearest(t *testing.T) {
	candidates := strings.Fields("sin sinh sqrt hypot hypot cos cot cod cop factorial")
	for name, want := range map[string]string{
		"hypto":     "hypot", // a swap is one edit, and a repeated candidate is offered once
		"SQRT":      "sqrt",
		"factorl":   "factorial",
		"sinj":      "sin sinh",
		"coz":       "cos cot cod",
		"si":        "", // too short for any edit
		"hyper":     "",
		"factorize": "factorial",
	} {
		if got := strings.Join(Nearest(name, candidates), " "); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", name, got, want)
		}
	}
}
