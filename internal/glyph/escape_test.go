package glyph

import "testing"

func TestEscape(t *testing.T) {
	if got, want := Escape("Ω \x1b[31m\n\u202e\u009b"), `Ω \x1b[31m\n\u202e\u009b`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
