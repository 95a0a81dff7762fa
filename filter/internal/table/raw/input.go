package raw

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

const (
	bufferSize   = 128 << 10
	maxPointSize = table.MaxCells * int(table.Complex128)
	maxLine      = 64 << 10
	// byteOrderMarks has the bytes of the marks of UTF-8 and UTF-16.
	byteOrderMarks = "\xef\xbb\xbf\xff\xfe"
)

var errLongLine = errors.New("it is damaged: a line is longer than 64 KiB")

// An input reads a mixture of text and binary numbers.
type input struct {
	*bufio.Reader
	source  io.Reader
	err     error // that ended source
	isUTF16 bool
	line    []byte
}

func newInput(source io.Reader) *input {
	in := &input{source: source}
	in.Reader = bufio.NewReaderSize(readerFunc(in.readSource), bufferSize)
	return in
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

// readSource keeps the first error, which bufio would report only once.
func (in *input) readSource(p []byte) (n int, _ error) {
	if in.err == nil {
		n, in.err = in.source.Read(p)
	}
	return n, in.err
}

// failure returns err, unless a read has failed. Such a failure is the cause of whatever is missing.
func (in *input) failure(err error) error {
	if in.err != nil && !errors.Is(in.err, io.EOF) {
		return in.err
	}
	return err
}

// peek waits for count bytes, and returns them. It returns fewer at the end.
func (in *input) peek(count int) []byte {
	ahead, _ := in.Peek(count) // in.err has the error
	return ahead
}

// makeRoom lets peek return a point of the given size.
func (in *input) makeRoom(size int) {
	if size > in.Size() {
		in.Reader = bufio.NewReaderSize(in.Reader, maxPointSize)
	}
}

// skip consumes bytes that have been peeked at.
func (in *input) skip(count int) { _, _ = in.Discard(count) }

func (in *input) isAtEnd() bool { return len(in.peek(1)) == 0 }

// hasAt reports whether the bytes at an offset are word, in any letter case. It waits only while they match.
func (in *input) hasAt(offset int, word string) bool {
	for i := range len(word) {
		ahead := in.peek(offset + i + 1)
		if len(ahead) <= offset+i {
			return false
		}
		c := ahead[offset+i]
		if c >= 'A' && c <= 'Z' {
			c += 'a' - 'A'
		}
		if c != word[i] {
			return false
		}
	}
	return true
}

// isAtHeader reports whether a header comes next. Xyce gives only its first plot a title.
func (in *input) isAtHeader() bool {
	return in.hasAt(0, "title:") || in.hasAt(0, "t\x00i\x00t\x00l\x00e\x00:\x00") || in.hasAt(0, "plotname:")
}

// skipBlanks consumes white space in either encoding, and byte-order marks. It gives up on an endless run of them.
func (in *input) skipBlanks() {
	for range maxLine {
		ahead := in.peek(1)
		if len(ahead) == 0 || strings.IndexByte(" \t\r\n\x00"+byteOrderMarks, ahead[0]) < 0 {
			return
		}
		in.skip(1)
	}
}

// skipLog consumes the few lines that ngspice -s prints before its first header.
func (in *input) skipLog() {
	const maxLines = 100
	for range maxLines {
		in.skipBlanks()
		if in.isAtHeader() {
			return
		}
		if _, err := in.readLine(); err != nil {
			return
		}
	}
}

// detectEncoding sets the encoding from the start of a header.
func (in *input) detectEncoding() { in.isUTF16 = in.hasAt(1, "\x00") }

// readLine returns the next line without the blanks at its ends. It is valid until the next read.
// A last line that has no ending is returned with io.EOF.
func (in *input) readLine() (line []byte, err error) {
	if in.isUTF16 {
		line, err = in.readUTF16Line()
	} else {
		line, err = in.ReadSlice('\n')
	}
	switch {
	case len(line) > maxLine:
		return nil, errLongLine
	case !utf8.Valid(line):
		line = text.AppendUTF8(nil, line)
	}
	return bytes.TrimSpace(line), err
}

func (in *input) readUTF16Line() ([]byte, error) {
	in.line = in.line[:0]
	for len(in.line) <= maxLine {
		unit, err := in.Peek(2)
		if err != nil {
			in.skip(len(unit))
			return in.line, err
		}
		r := rune(binary.LittleEndian.Uint16(unit))
		in.skip(2)
		if r == '\n' {
			break
		}
		in.line = utf8.AppendRune(in.line, r)
	}
	return in.line, nil
}
