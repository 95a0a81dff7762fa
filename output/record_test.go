package output

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"flag"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "3000")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

func anyText(t *rapid.T) string {
	pieces := []string{
		"a", "7", "plain text ", ",", ";", "\"", "\\", "\n", "\t", "=", "+", "-", "@", " ", "é", "Ω",
		"\x00", "\x1b", "\x7f", "\u0085", "\u2028", "\xff", "(", "'",
	}
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 12).Draw(t, "text"), "")
}

// records returns a result, a print and an error that all hold text.
func records(t *rapid.T, options Options, text string) []byte {
	m, err := calc.New(calc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	e := NewEncoder(options, m)
	out := e.AppendResult(e.AppendHeader(nil), 9, []byte(text), calc.NewValue(-2250, ""))
	out = e.AppendPrint(out, 10, []byte(text), text)
	return e.AppendError(out, 11, []byte(text), text)
}

func TestJSONHoldsTextAsText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := anyText(t)
		want := string([]rune(text)) // with U+FFFD for each bad byte
		lines := bytes.Split(records(t, Options{Format: JSON}, text), []byte("\n"))
		if len(lines) != 4 {
			t.Fatalf("%d lines", len(lines))
		}
		for i, line := range lines[:3] {
			var got struct {
				Line               int
				Input, Text, Error string
				Value              float64
			}
			err := json.Unmarshal(line, &got)
			hasContent := i == 0 && got.Value == -2250 || i > 0 && got.Text+got.Error == want
			if err != nil || got.Line != 9+i || got.Input != want || !hasContent {
				t.Fatalf("%s reads as %+v (%v)", line, got, err)
			}
		}
	})
}

func TestCSVHoldsTextAsText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text, verbatim := anyText(t), rapid.Bool().Draw(t, "verbatim")
		out := records(t, Options{Format: CSV, Verbatim: verbatim}, text)
		rows, err := csv.NewReader(bytes.NewReader(out)).ReadAll()
		if err != nil || len(rows) != 4 || rows[1][2] != "-2250" || rows[1][5] != "-2.25k" {
			t.Fatalf("%q (%v)", rows, err)
		}
		want := text
		if !verbatim && text != "" && isFormula([]byte(text)) {
			want = "'" + text
		}
		for _, got := range []string{rows[1][1], rows[2][5], rows[3][6]} {
			if got != want {
				t.Fatalf("%q comes back as %q", text, got)
			}
		}
	})
}
