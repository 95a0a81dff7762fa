package display

import "testing"

func TestSanitize(t *testing.T) {
	for text, want := range map[string]string{
		"R (Ω) 日本":        "R (Ω) 日本",
		"a\x1b[2Jb\n":     "a [2Jb ",
		"a\u061cb\u202ec": "a b c",
		"a\u2028b\uffff":  "a b ",
	} {
		if got := Sanitize(text); got != want {
			t.Errorf("Sanitize(%q) = %q, want %q", text, got, want)
		}
	}
}
