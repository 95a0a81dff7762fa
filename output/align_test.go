package output

import (
	"bytes"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/internal/glyph"
)

func TestMarkdownLinesUpWhateverItHolds(t *testing.T) {
	unescaped := regexp.MustCompile(`\\.|<br>`)
	rapid.Check(t, func(t *rapid.T) {
		cell := func() string {
			return anyText(t) + rapid.SampledFrom([]string{"", "|", " |", `\|`, "<b>", "日本", "*", "`"}).Draw(t, "end")
		}
		table := appendMarkdownRow(appendMarkdownHeader(nil, cell(), cell()), cell(), cell())
		var a Aligner
		cut := rapid.IntRange(0, len(table)).Draw(t, "cut")
		lines := strings.Split(strings.TrimSuffix(string(a.Finish(a.Append(a.Append(nil, table[:cut]), table[cut:]))), "\n"), "\n")
		for _, line := range lines {
			live := unescaped.ReplaceAllString(line, "")
			fits := glyph.Width(line) == glyph.Width(lines[0]) || glyph.Width(string(table)) > widestColumn
			if len(lines) != 3 || strings.Count(live, "|") != 3 || strings.ContainsAny(live, "<>*`\x1b\t") || !fits {
				t.Fatalf("%q", lines)
			}
		}
	})
}

func TestALongTableIsNotAllHeld(t *testing.T) {
	var a Aligner
	out := a.Append(nil, appendMarkdownHeader(nil, "n"))
	for range 2 * mostHeldRows {
		out = a.Append(out, appendMarkdownRow(nil, "7"))
	}
	if rows := bytes.Count(out, []byte("|   7 |\n")); rows != 2*mostHeldRows || len(a.held) > 0 {
		t.Errorf("%d of %d rows are out", rows, 2*mostHeldRows)
	}
}
