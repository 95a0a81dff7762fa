// Package text reads files as people save them: with any line ending, and in
// UTF-8, UTF-16, UTF-32 or Windows-1252, gzipped or not. What comes out is UTF-8.
package text

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"unicode/utf8"
)

// MaxLine is the length of the longest line, in bytes.
const MaxLine = 16 << 20

// ErrTooLong is the error of one line. The next can still be read.
var ErrTooLong = errors.New("the line is longer than the limit of 16 MiB")

var errEndless = errors.New("no end of line in 1 GiB, far past the limit of 16 MiB")

const (
	bufferSize  = 128 << 10
	mostSkipped = 1 << 30
)

// A Reader splits its source into lines. It reads only when it has no whole
// line left, so a live pipe is answered line by line.
type Reader struct {
	special  byte
	source   io.Reader
	buf      []byte
	start    int // of the unread part of buf
	err      error
	sniffed  bool
	valid    bool // the unread part is UTF-8
	clean    bool // and has no CR
	ordinary bool // it is UTF-8 with no special byte

	number   int
	afterCR  bool // an LF may follow that belongs to the last line
	skipping bool // the rest of an overlong line
	ending   string
	previous string
	decoded  []byte
}

// NewReader returns a Reader of source.
func NewReader(source io.Reader) *Reader { return &Reader{source: source, ending: "\n"} }

// NewBytesReader returns a Reader of text that is already in memory, and has no byte-order mark.
func NewBytesReader(text []byte) *Reader {
	return &Reader{buf: text, err: io.EOF, sniffed: true, ending: "\n"}
}

// SetSpecial names a byte that can make one record of several lines, such as a quote. See Lines.
func (r *Reader) SetSpecial(c byte) {
	r.special = c
	r.ordinary = r.valid && bytes.IndexByte(r.Window(), c) < 0
}

// Number returns the number of the last line read, counting from 1.
func (r *Reader) Number() int { return r.number }

// PreviousEnding returns the line ending before the last line read.
func (r *Reader) PreviousEnding() string { return r.previous }

// AfterCR reports whether an LF at the start of the window would belong to the last line read.
func (r *Reader) AfterCR() bool { return r.afterCR }

// Window returns the bytes that are buffered and unread. They may not be valid UTF-8.
func (r *Reader) Window() []byte { return r.buf[r.start:] }

// Clean returns some of the window if that is UTF-8 with no CR, and else nil.
func (r *Reader) Clean() []byte {
	if !r.clean {
		return nil
	}
	return r.Window()[:min(len(r.Window()), bufferSize/2)]
}

// Advance passes over the first n bytes of the window.
func (r *Reader) Advance(n int) { r.start += n }

// Err returns what ended the source, which is nil so far and io.EOF at a normal end.
func (r *Reader) Err() error { return r.err }

// More adds to the window, and reports whether it could. It may block.
func (r *Reader) More() bool {
	if r.err != nil {
		return false
	}
	if !r.sniffed {
		r.sniffed = true
		r.source = decoded(r.source)
	}
	kept := len(r.Window())
	if r.start > 0 {
		r.buf, r.start = r.buf[:copy(r.buf, r.Window())], 0
	}
	if cap(r.buf)-kept < bufferSize/2 {
		r.buf = slices.Grow(r.buf, max(kept, bufferSize))
	}
	n := 0
	for n == 0 && r.err == nil {
		n, r.err = r.source.Read(r.buf[kept:min(cap(r.buf), kept+bufferSize)])
	}
	r.buf = r.buf[:kept+n]
	r.valid = kept < bufferSize && utf8.Valid(r.buf)
	r.clean = r.valid && bytes.IndexByte(r.buf, '\r') < 0
	r.ordinary = r.valid && bytes.IndexByte(r.buf, r.special) < 0
	return n > 0
}

// Line returns the next line without its ending. It is valid until the next
// call. At the end the error is io.EOF.
func (r *Reader) Line() ([]byte, error) {
	window := r.Window()
	if r.clean && !r.afterCR && !r.skipping {
		if end := bytes.IndexByte(window, '\n'); end >= 0 {
			r.start += end + 1
			r.number++
			r.previous, r.ending = r.ending, "\n"
			return window[:end], nil
		}
	}
	if r.skipping {
		if err := r.skipLine(); err != nil {
			return nil, err
		}
	}
	line, ended := r.piece()
	switch {
	case len(line) > MaxLine:
		r.number++
		r.skipping = !ended
		return nil, ErrTooLong
	case !ended && (len(line) == 0 || !errors.Is(r.err, io.EOF)): // a failed read may have cut a number short
		return nil, r.err
	}
	r.number++
	if !utf8.Valid(line) {
		r.decoded = AppendUTF8(r.decoded[:0], line)
		return r.decoded, nil
	}
	return line, nil
}

// Lines returns many lines at once, each ended by an LF, if they are buffered
// and all lack the special byte; otherwise nil. The first has the number after Number's.
func (r *Reader) Lines() []byte {
	if !r.ordinary || r.skipping || len(r.Window()) == 0 {
		return nil
	}
	r.skipLateLF()
	window := r.Window()
	window = window[:bytes.LastIndexAny(window[:min(len(window), bufferSize/2)], "\r\n")+1]
	if len(window) == 0 {
		return nil
	}
	r.start += len(window)
	r.afterCR = window[len(window)-1] == '\r'
	if !r.clean {
		window = endWithLF(window)
	}
	r.number += bytes.Count(window, []byte("\n"))
	return window
}

// endWithLF changes each CRLF or CR of some lines into an LF, in place.
func endWithLF(lines []byte) []byte {
	changed := lines[:0]
	for len(lines) > 0 {
		line, rest, found := bytes.Cut(lines, []byte("\r"))
		changed, lines = append(changed, line...), rest
		if found && (len(rest) == 0 || rest[0] != '\n') {
			changed = append(changed, '\n')
		}
	}
	return changed
}

// skipLateLF passes the LF of a CRLF that ended the last line.
func (r *Reader) skipLateLF() {
	if r.afterCR && (len(r.Window()) > 0 || r.More()) && r.Window()[0] == '\n' {
		r.start++
		r.ending = "\r\n"
	}
	r.afterCR = false
}

// piece takes the text up to the next line ending, the end of the source, or a little past MaxLine.
func (r *Reader) piece() (line []byte, ended bool) {
	r.skipLateLF()
	r.previous = r.ending
	for end := 0; ; {
		window := r.Window()
		for ; end < len(window); end++ {
			if c := window[end]; c <= '\r' && (c == '\n' || c == '\r') {
				r.start += end + 1
				r.afterCR, r.ending = c == '\r', "\n"
				if r.afterCR {
					r.ending = "\r"
				}
				return window[:end], true
			}
		}
		if end > MaxLine || !r.More() {
			line = r.Window()
			r.start += len(line)
			return line, false
		}
	}
}

func (r *Reader) skipLine() error {
	r.skipping = false
	for skipped := 0; skipped < mostSkipped; {
		line, ended := r.piece()
		skipped += len(line)
		if ended || len(line) == 0 {
			return nil
		}
	}
	r.err = errEndless
	return r.err
}

// Unread puts back the lines read last, less the last one's ending. The first has the given number.
func (r *Reader) Unread(lines []byte, number int) {
	lines = append(slices.Clip(lines), r.ending[len(r.ending)-1])
	if len(lines) <= r.start {
		r.start -= copy(r.buf[r.start-len(lines):], lines)
	} else {
		r.buf, r.start = slices.Concat(lines, r.Window()), 0
	}
	r.number, r.afterCR = number-1, false
	r.valid, r.clean, r.ordinary = false, false, false
}

// SkipLines discards count lines. It stops at the end or at a failure, which the next read returns.
func (r *Reader) SkipLines(count int) {
	for range count {
		if _, err := r.Line(); err != nil && !errors.Is(err, ErrTooLong) {
			return
		}
	}
}
