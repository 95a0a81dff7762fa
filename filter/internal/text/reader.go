// Package text reads files as people save them: with any line ending, in UTF-8, UTF-16, UTF-32 or Windows-1252,
// and gzipped or not. Start at [Reader], which returns lines of UTF-8. The package also trims and escapes such text.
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

// ErrTooLong is the error for a line longer than [MaxLine]. The next line can still be read.
var ErrTooLong = errors.New("the line is longer than the limit of 16 MiB")

var errEndlessLine = errors.New("no end of line in 1 GiB, far past the limit of 16 MiB")

const (
	bufferSize = 128 << 10
	maxSkipped = 1 << 30 // bytes of one long line
)

// A Reader splits its source into lines. It reads only when it has no whole line left,
// so a live pipe is answered line by line.
//
// The bytes that are buffered and unread are called the window. A caller may look at them without consuming them.
type Reader struct {
	source     io.Reader
	isDecoding bool   // the encoding has been detected, and source decodes it
	err        error  // that ended source
	head       []byte // the bytes that PeekBytes has taken from source; nil before it has run

	buf   []byte
	start int // of the window in buf

	// These say which fast paths the window allows. Each may be false when it need not be.
	isUTF8      bool
	isClean     bool   // it is UTF-8 with no CR
	allowsLines bool   // it is UTF-8 with no special byte
	special     string // see SetSpecial

	// These describe the last line read.
	number         int
	ending         string
	previousEnding string
	isAfterCR      bool   // it ended in a CR, so an LF that follows belongs to it
	isInLongLine   bool   // it was too long, and its rest must be skipped
	decoded        []byte // holds it if it was not UTF-8
}

// NewReader returns a Reader of source.
func NewReader(source io.Reader) *Reader { return &Reader{source: source, ending: "\n"} }

// NewBytesReader returns a Reader of text that is already in memory, and has no byte-order mark.
func NewBytesReader(text []byte) *Reader {
	return &Reader{buf: text, err: io.EOF, isDecoding: true, ending: "\n"}
}

// SetSpecial names the bytes that can join several lines into one record, such as a quote.
// [Reader.Lines] returns no line that has one.
func (r *Reader) SetSpecial(special string) {
	r.special = special
	r.allowsLines = r.isUTF8 && !r.hasSpecial(r.Window())
}

func (r *Reader) hasSpecial(text []byte) bool {
	for _, c := range []byte(r.special) { // IndexByte is far faster than IndexAny
		if bytes.IndexByte(text, c) >= 0 {
			return true
		}
	}
	return false
}

// Number returns the number of the last line read, counting from 1.
func (r *Reader) Number() int { return r.number }

// PreviousEnding returns the line ending before the last line read.
func (r *Reader) PreviousEnding() string { return r.previousEnding }

// IsAfterCR reports whether an LF at the start of the window would belong to the last line read.
func (r *Reader) IsAfterCR() bool { return r.isAfterCR }

// Window returns the bytes that are buffered and unread. They may not be valid UTF-8.
func (r *Reader) Window() []byte { return r.buf[r.start:] }

// CleanWindow returns the start of the window if the window is UTF-8 with no CR, and otherwise nil.
func (r *Reader) CleanWindow() []byte {
	if !r.isClean {
		return nil
	}
	return r.Window()[:min(len(r.Window()), bufferSize/2)]
}

// Advance consumes the first n bytes of the window.
func (r *Reader) Advance(n int) { r.start += n }

// Err returns the error that ended the source: io.EOF at a normal end, and nil until then.
func (r *Reader) Err() error { return r.err }

// ReadMore adds to the window, and reports whether it could. It may block.
func (r *Reader) ReadMore() bool {
	if r.err != nil {
		return false
	}
	if !r.isDecoding {
		r.PeekBytes(0)
		r.isDecoding = true
		r.source = newDecoder(r.head, r.source)
	}
	kept := len(r.Window())
	if r.start > 0 {
		r.buf = r.buf[:copy(r.buf, r.Window())]
		r.start = 0
	}
	if cap(r.buf)-kept < bufferSize/2 {
		r.buf = slices.Grow(r.buf, max(kept, bufferSize))
	}
	n := 0
	for n == 0 && r.err == nil {
		n, r.err = r.source.Read(r.buf[kept:min(cap(r.buf), kept+bufferSize)])
	}
	r.buf = r.buf[:kept+n]
	// A large window is not checked again after each read, which would take quadratic time.
	r.isUTF8 = kept < bufferSize && utf8.Valid(r.buf)
	r.isClean = r.isUTF8 && bytes.IndexByte(r.buf, '\r') < 0
	r.allowsLines = r.isUTF8 && !r.hasSpecial(r.buf)
	return n > 0
}

// Line returns the next line without its ending. It is valid until the next
// call. At the end the error is io.EOF.
func (r *Reader) Line() ([]byte, error) {
	window := r.Window()
	if r.isClean && !r.isAfterCR && !r.isInLongLine {
		if end := bytes.IndexByte(window, '\n'); end >= 0 {
			r.start += end + 1
			r.number++
			r.previousEnding, r.ending = r.ending, "\n"
			return window[:end], nil
		}
	}
	if r.isInLongLine {
		if err := r.skipRestOfLine(); err != nil {
			return nil, err
		}
	}
	line, hasEnding := r.scanLine()
	switch {
	case len(line) > MaxLine:
		r.number++
		r.isInLongLine = !hasEnding
		return nil, ErrTooLong
	case !hasEnding && (len(line) == 0 || !errors.Is(r.err, io.EOF)): // a failed read may have cut a number short
		return nil, r.err
	}
	r.number++
	if !utf8.Valid(line) {
		r.decoded = AppendUTF8(r.decoded[:0], line)
		return r.decoded, nil
	}
	return line, nil
}

// Lines returns many buffered lines at once, each ended by an LF.
// It returns nil if the window has no whole line, is not UTF-8 or has a special byte.
func (r *Reader) Lines() []byte {
	if !r.allowsLines || r.isInLongLine || len(r.Window()) == 0 {
		return nil
	}
	r.skipLFAfterCR()
	window := r.Window()
	window = window[:min(len(window), bufferSize/2)]
	window = window[:bytes.LastIndexAny(window, "\r\n")+1]
	if len(window) == 0 {
		return nil
	}
	r.start += len(window)
	r.isAfterCR = window[len(window)-1] == '\r'
	if !r.isClean {
		window = normaliseEndings(window)
	}
	r.number += bytes.Count(window, []byte("\n"))
	return window
}

// normaliseEndings changes each CRLF or CR of some lines into an LF, in place.
func normaliseEndings(lines []byte) []byte {
	changed := lines[:0]
	for len(lines) > 0 {
		line, rest, found := bytes.Cut(lines, []byte("\r"))
		changed = append(changed, line...)
		lines = rest
		if found && (len(rest) == 0 || rest[0] != '\n') {
			changed = append(changed, '\n')
		}
	}
	return changed
}

// skipLFAfterCR consumes the LF of a CRLF that ended the last line.
func (r *Reader) skipLFAfterCR() {
	if r.isAfterCR && (len(r.Window()) > 0 || r.ReadMore()) && r.Window()[0] == '\n' {
		r.start++
		r.ending = "\r\n"
	}
	r.isAfterCR = false
}

// scanLine consumes the text up to the next line ending, the end of the source, or a little past MaxLine.
func (r *Reader) scanLine() (line []byte, hasEnding bool) {
	r.skipLFAfterCR()
	r.previousEnding = r.ending
	for end := 0; ; {
		window := r.Window()
		for ; end < len(window); end++ {
			if c := window[end]; c <= '\r' && (c == '\n' || c == '\r') {
				r.start += end + 1
				r.isAfterCR = c == '\r'
				r.ending = "\n"
				if r.isAfterCR {
					r.ending = "\r"
				}
				return window[:end], true
			}
		}
		if end > MaxLine || !r.ReadMore() {
			line = r.Window()
			r.start += len(line)
			return line, false
		}
	}
}

func (r *Reader) skipRestOfLine() error {
	r.isInLongLine = false
	for skipped := 0; skipped < maxSkipped; {
		line, hasEnding := r.scanLine()
		skipped += len(line)
		if hasEnding || len(line) == 0 {
			return nil
		}
	}
	r.err = errEndlessLine
	return r.err
}

// Unread puts back the last lines read. lines lacks the last one's ending, and number is that of the first.
func (r *Reader) Unread(lines []byte, number int) {
	lines = append(slices.Clip(lines), r.ending[len(r.ending)-1])
	if len(lines) <= r.start {
		r.start -= copy(r.buf[r.start-len(lines):], lines)
	} else {
		r.buf = slices.Concat(lines, r.Window())
		r.start = 0
	}
	r.number = number - 1
	r.isAfterCR = false
	r.isUTF8, r.isClean, r.allowsLines = false, false, false
}

// SkipLines discards count lines. It stops at the end or at a failure, which the next read returns.
func (r *Reader) SkipLines(count int) {
	for range count {
		if _, err := r.Line(); err != nil && !errors.Is(err, ErrTooLong) {
			return
		}
	}
}
