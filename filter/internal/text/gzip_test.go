package text_test

import (
	"bytes"
	"compress/gzip"
	"strings"
	"testing"
	"testing/iotest"

	"ec/filter/internal/text"
)

func gzipped(t *testing.T, content string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := w.Write([]byte(content)); err != nil {
		t.Fatal(err)
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

func TestGzipMayHaveMembersAndPaddingButNoOtherBytes(t *testing.T) {
	one, two, zeros := gzipped(t, "first\n"), gzipped(t, "second\n"), strings.Repeat("\x00", 10_000)
	for _, c := range []struct{ name, input, lines, end string }{
		{"one zero", one + "\x00", "first", "EOF"},
		{"padding", one + zeros, "first", "EOF"},
		{"members", gzipped(t, "") + one + gzipped(t, "") + two, "first second", "EOF"},
		{"padded members", one + zeros + two + zeros, "first second", "EOF"},
		{"text after it", one + "x", "first", "not gzip"},
		{"text after the padding", one + zeros + "third\n", "first", "not gzip"},
		{"a cut header", one + two[:1], "first", "cut short"},
		{"a cut checksum", one + two[:len(two)-6], "first second", "cut short"},
		{"padding for a checksum", one[:len(one)-8] + zeros, "first", "damaged"},
	} {
		input := text.NewReader(iotest.OneByteReader(strings.NewReader(c.input)))
		var lines []string
		line, err := input.Line()
		for ; err == nil; line, err = input.Line() {
			lines = append(lines, string(line))
		}
		if strings.Join(lines, " ") != c.lines || !strings.Contains(err.Error(), c.end) {
			t.Errorf("%s: %q and %v, want %q and %q", c.name, lines, err, c.lines, c.end)
		}
	}
}
