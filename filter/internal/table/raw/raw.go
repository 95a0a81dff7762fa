// Package raw reads the raw files of ngspice, LTspice, Xyce and QSPICE. [Detect] recognises such a file, and [Open]
// returns one of its plots as a table.
//
// A file is a series of plots. Each has a header of text (header.go), and then its points, which are text
// (values.go) or binary (points.go). Either way a point becomes a row of binary numbers, and counts as a line.
package raw

import (
	"bytes"
	"errors"
	"io"
	"os"
	"slices"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

// Detect reports whether the input starts with the header of a raw file. It consumes nothing, and waits for
// another byte only while all those before it fit such a header.
func Detect(input *text.Reader, _ *table.Options) bool {
	const maxLines = 8
	in := &peeker{input: input}
	if in.nextKey("title:") == "" {
		return false
	}
	var keys []string
	for len(keys) < maxLines && in.skipLine() {
		key := in.nextKey("date:", "command:", "plotname:", "output:", "flags:")
		if key == "" || key == "flags:" {
			return key != "" && slices.Contains(keys, "plotname:")
		}
		keys = append(keys, key)
	}
	return false
}

// A peeker goes through the first bytes of an input without consuming them.
type peeker struct {
	input  *text.Reader
	offset int
}

// next returns the next byte. It skips the zeros of UTF-16, and the bytes of a byte-order mark.
func (p *peeker) next() (c byte, ok bool) {
	const maxOffset = 16 << 10
	for p.offset < maxOffset && len(p.input.PeekBytes(p.offset+1)) > p.offset {
		c = p.input.PeekBytes(0)[p.offset]
		p.offset++
		if c != 0 && strings.IndexByte(byteOrderMarks, c) < 0 {
			return c, true
		}
	}
	return 0, false
}

// nextKey returns the one of keys that comes next in any letter case, or "".
func (p *peeker) nextKey(keys ...string) string {
	var read []byte
	startsWithRead := func(key string) bool { return strings.HasPrefix(key, string(read)) }
	for !slices.Contains(keys, string(read)) {
		c, ok := p.next()
		read = bytes.ToLower(append(read, c))
		if !ok || !slices.ContainsFunc(keys, startsWithRead) {
			return ""
		}
	}
	return string(read)
}

func (p *peeker) skipLine() bool {
	for {
		if c, ok := p.next(); !ok || c == '\n' {
			return ok
		}
	}
}

// Open reads up to the first point of the plot that o chooses.
func Open(input *text.Reader, o *table.Options) (*table.Table, error) {
	r := &reader{file: newFile(input.Bytes()), options: o}
	t, err := r.open()
	if err == nil && o.WantsChoices {
		t.Choices = listPlots(o.Path)
	}
	return t, err
}

// listPlots reads a file a second time, and returns the names of its plots if it has several.
// It returns nil for a pipe. It reports no error, because the first reading does.
func listPlots(path string) (names []string) {
	if info, err := os.Stat(path); path == "-" || err != nil || !info.Mode().IsRegular() {
		return nil
	}
	source, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer func() { _ = source.Close() }() // it is only read
	f := newFile(text.NewReader(source).Bytes())
	for len(f.names) < maxListedPlots {
		if _, err := f.nextPlot(); err != nil {
			break
		}
	}
	if len(f.names) < 2 {
		return nil
	}
	return f.names
}

// maxListedPlots limits the names that are kept for messages.
const maxListedPlots = 100

// A file gives the plots of an input in turn.
type file struct {
	input *input
	plot  *plot    // the latest; nil before the first
	names []string // of the first plots
}

func newFile(source io.Reader) *file { return &file{input: newInput(source)} }

// errTrailing is the error of nextPlot if what follows a plot is not another.
var errTrailing = errors.New("the file goes on after the last point of a plot, and the rest is not read")

// nextPlot skips the rest of the latest plot, and reads the header of the next. At the end the error is io.EOF.
func (f *file) nextPlot() (*plot, error) {
	number := 1
	if f.plot != nil {
		number += f.plot.number
		if err := f.plot.skip(); err != nil {
			return nil, err
		}
	} else {
		f.input.skipLog()
	}
	f.input.skipBlanks()
	switch {
	case f.input.isAtHeader():
	case number == 1:
		return nil, f.input.failure(errors.New("it is not a SPICE raw file, which starts with 'Title:'"))
	case f.input.isAtEnd():
		return nil, f.input.failure(io.EOF)
	default:
		return nil, f.input.failure(errTrailing)
	}
	h, err := readHeader(f.input, number)
	if err != nil {
		return nil, err
	}
	f.plot = newPlot(h, f.input)
	if len(f.names) < maxListedPlots {
		f.names = append(f.names, h.name)
	}
	return f.plot, nil
}
