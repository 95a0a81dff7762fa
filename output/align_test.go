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
	escapes := regexp.MustCompile(`\\.|<br>`)
	ending := rapid.SampledFrom([]string{"", "|", " |", `\|`, "<b>", "日本", "*", "`"})
	rapid.Check(t, func(t *rapid.T) {
		cell := func() string { return anyText(t) + ending.Draw(t, "end") }
		table := appendMarkdownHeader(nil, cell(), cell())
		table = appendMarkdownRow(table, cell(), cell())
		cut := rapid.IntRange(0, len(table)).Draw(t, "cut")
		var a Aligner
		out := a.Append(nil, table[:cut])
		out = a.Append(out, table[cut:])
		out = a.Finish(out)
		lines := strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
		for _, line := range lines {
			markup := escapes.ReplaceAllString(line, "")
			isEscaped := strings.Count(markup, "|") == 3 && !strings.ContainsAny(markup, "<>*`\x1b\t")
			isAligned := glyph.Width(line) == glyph.Width(lines[0]) || glyph.Width(string(table)) > maxColumnWidth
			if len(lines) != 3 || !isEscaped || !isAligned {
				t.Fatalf("%q", lines)
			}
		}
	})
}

func TestALongTableIsNotAllBuffered(t *testing.T) {
	var a Aligner
	out := a.Append(nil, appendMarkdownHeader(nil, "n"))
	for range 2 * maxBufferedRows {
		out = a.Append(out, appendMarkdownRow(nil, "7"))
	}
	if rows := bytes.Count(out, []byte("|   7 |\n")); rows != 2*maxBufferedRows || len(a.buffer) > 0 {
		t.Errorf("%d of %d rows are out", rows, 2*maxBufferedRows)
	}
}
