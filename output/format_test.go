package output

import "testing"

func TestFormatNames(t *testing.T) {
	for format, want := range map[Format]string{
		Plain: "plain", CSV: "csv", JSON: "json", Plot: "plot", Markdown: "table", SVG: "svg",
		-1: "Format(-1)", 99: "Format(99)",
	} {
		if got := format.String(); got != want {
			t.Errorf("format %d is named %q, want %q", int(format), got, want)
		}
	}
}
