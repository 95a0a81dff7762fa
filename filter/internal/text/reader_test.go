package text

import (
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"
)

func readLines(source io.Reader) (got []string) {
	for r := NewReader(source); ; {
		line, err := r.Line()
		switch {
		case errors.Is(err, io.EOF):
			return got
		case errors.Is(err, ErrTooLong):
			got = append(got, "too long")
		case err != nil:
			return append(got, err.Error())
		default:
			got = append(got, string(line))
		}
	}
}

// encodeWide encodes text as UTF-16 or UTF-32, whose units have size bytes.
func encodeWide(text string, size int, bigEndian bool) (out string) {
	for _, unit := range utf16.Encode([]rune(text)) {
		b := append([]byte{byte(unit), byte(unit >> 8)}, make([]byte, size-2)...)
		if bigEndian {
			slices.Reverse(b)
		}
		out += string(b)
	}
	return out
}

func TestAllEncodingsAndLineEndingsReadAlike(t *testing.T) {
	const clean, marked = "4.7µF\n\n−5 “V”\n", "\ufeff4.7µF\r\n\r\n−5 “V”"
	want := []string{"4.7µF", "", "−5 “V”"}
	for name, input := range map[string]string{
		"clean":                clean,
		"CR":                   strings.ReplaceAll(clean, "\n", "\r"),
		"marked CRLF":          marked,
		"Windows-1252 in part": "4.7\xb5F\n\n−5 \x93V\x94\n",
		"UTF-16LE":             encodeWide(marked, 2, false),
		"UTF-16BE":             encodeWide(marked, 2, true),
		"UTF-32LE":             encodeWide(marked, 4, false),
		"UTF-32BE":             encodeWide(marked, 4, true),
	} {
		for _, source := range []io.Reader{
			strings.NewReader(input),
			iotest.OneByteReader(strings.NewReader(input)),
			iotest.DataErrReader(strings.NewReader(input)),
		} {
			if got := readLines(source); !slices.Equal(got, want) {
				t.Errorf("%s: %q", name, got)
			}
		}
	}
	for _, bigEndian := range []bool{false, true} {
		if got := readLines(strings.NewReader(encodeWide(clean, 2, bigEndian))); !slices.Equal(got, want) {
			t.Errorf("UTF-16 with no mark: %q", got)
		}
	}
}

func TestAnOverlongLineFailsAlone(t *testing.T) {
	for _, length := range []int{MaxLine + 1, 3 * MaxLine} {
		got := readLines(strings.NewReader("a\n" + strings.Repeat("x", length) + "\r\nb"))
		if !slices.Equal(got, []string{"a", "too long", "b"}) {
			t.Errorf("%d bytes: %.20q", length, got)
		}
	}
	got := readLines(strings.NewReader(strings.Repeat("x", MaxLine) + "\n"))
	if len(got) != 1 || len(got[0]) != MaxLine {
		t.Errorf("the longest line: %.20q", got)
	}
}

func TestAFailedReadGivesNoPartOfALine(t *testing.T) {
	source := io.MultiReader(strings.NewReader("123\n45"), iotest.ErrReader(errors.New("broken")))
	if got := readLines(source); !slices.Equal(got, []string{"123", "broken"}) {
		t.Errorf("%q", got)
	}
}

// A randomChunkReader gives a text in reads of random sizes.
type randomChunkReader struct {
	text   string
	random *rand.Rand
}

func (p *randomChunkReader) Read(buffer []byte) (int, error) {
	if p.text == "" {
		return 0, io.EOF
	}
	n := copy(buffer, p.text[:min(1+p.random.IntN(40), len(p.text))])
	p.text = p.text[n:]
	return n, nil
}

func TestManyLinesAtOnceEqualOneAtATime(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	blocks := 0
	for range 2000 {
		input, want := "", []string{}
		for range random.IntN(30) {
			line := []string{"1,2", "", "µ", "abc", "1,2", "7"}[random.IntN(6)]
			ending := []string{"\n", "\r\n", "\r\n", "\r"}[random.IntN(4)]
			if line == "" && strings.HasSuffix(input, "\r") {
				ending = "\r" // or the two would be one
			}
			input += line + ending
			want = append(want, line)
		}
		r := NewReader(&randomChunkReader{input, random})
		var got []string
		for {
			if lines := r.Lines(); lines != nil {
				got = append(got, strings.Split(string(lines[:len(lines)-1]), "\n")...)
				blocks++
			} else if line, err := r.Line(); err == nil {
				got = append(got, string(line))
			} else {
				break
			}
		}
		if !slices.Equal(got, want) || r.Number() != len(want) {
			t.Fatalf("%q gives %d lines: %q", input, r.Number(), got)
		}
	}
	if blocks < 2000 {
		t.Errorf("lines came at once only %d times", blocks)
	}
}
