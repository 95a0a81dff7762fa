package json

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"unicode/utf8"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

var (
	errUnclosedArray = errors.New("the JSON array is not closed: the input may be cut short")
	errRowTooLong    = errors.New("a JSON row is longer than the limit of 16 MiB")
)

// A scanner finds the records of JSON Lines, or of an array that may be one endless line.
// Unlike encoding/json's Decoder, it can continue after a bad record.
type scanner struct {
	input     *text.Reader
	line      int // the number of line endings passed
	isInArray bool
	// overrun is how many of the next bytes were scanned as a part of a broken value.
	overrun int
	// nestedUntil is the line up to which flatLines has already failed.
	nestedUntil int
	decoded     []byte // holds a row that was not UTF-8
}

// Next returns a block of lines where each is a flat object, and otherwise one row.
func (s *scanner) Next() (table.Record, error) {
	s.skipToValue()
	lines, count := s.flatLines()
	if count == 0 {
		return s.nextRow()
	}
	record := table.Record{Text: lines, Line: s.line + 1, IsBlock: true}
	s.line += count
	s.overrun -= len(lines)
	s.input.Advance(len(lines))
	return record, nil
}

// flatLines returns the next buffered lines, if each is an object with no bracket inside it.
// Each such line is a row by itself.
func (s *scanner) flatLines() (lines []byte, count int) {
	if s.isInArray || s.line < s.nestedUntil {
		return nil, 0
	}
	window := s.input.CleanWindow()
	end := 0
	for glyph.At(window, end) == '{' {
		length := bytes.IndexByte(window[end:], '\n')
		if length < 0 || window[end+length-1] != '}' {
			break
		}
		end += length + 1
		count++
	}
	if hasInnerBrackets(window[:end], count) {
		s.nestedUntil = s.line + count
		return nil, 0
	}
	return window[:end], count
}

// hasInnerBrackets reports whether count lines have any brackets but the braces around each.
func hasInnerBrackets(lines []byte, count int) bool {
	return bytes.Count(lines, []byte("{")) != count || bytes.Count(lines, []byte("}")) != count ||
		bytes.IndexByte(lines, '[') >= 0 || bytes.IndexByte(lines, ']') >= 0
}

func (s *scanner) nextRow() (table.Record, error) {
	if !s.skipToValue() {
		if s.isInArray && errors.Is(s.input.Err(), io.EOF) {
			return table.Record{}, errUnclosedArray
		}
		return table.Record{}, s.input.Err()
	}
	length, hasEnd := s.valueLength()
	if length > text.MaxLine {
		return table.Record{}, errRowTooLong
	}
	if !hasEnd && !errors.Is(s.input.Err(), io.EOF) {
		return table.Record{}, s.input.Err()
	}
	value := bytes.TrimRight(s.input.Window()[:length], whitespace)
	record := table.Record{Text: value, Line: s.line + 1}
	s.line += bytes.Count(value, []byte("\n"))
	s.overrun -= length
	s.input.Advance(len(value))
	if !utf8.Valid(value) {
		s.decoded = text.AppendUTF8(s.decoded[:0], value)
		record.Text = s.decoded
	}
	return record, nil
}

// skipToValue skips blanks and the punctuation of the outer array, and reports whether a value follows.
func (s *scanner) skipToValue() bool {
	const byteOrderMark = "\ufeff"
	var previous byte
	for len(s.input.Window()) > 0 || s.input.ReadMore() {
		c, size := s.input.Window()[0], 1
		switch {
		case c == '\r', c == '\n' && previous != '\r':
			s.line++
		case c == '[' && !s.isInArray, c == ']' && s.isInArray:
			s.isInArray = !s.isInArray
		case bytes.HasPrefix(s.input.Window(), []byte(byteOrderMark)):
			size = len(byteOrderMark)
		case c > ' ' && c != ',':
			return true
		}
		previous = c
		s.input.Advance(size)
	}
	return false
}

// valueLength returns the length of the next value. hasEnd is false if the input or the limit on a row came first.
func (s *scanner) valueLength() (length int, hasEnd bool) {
	e := s.scanValue(s.overrun > 0)
	// A line of JSON Lines that is cut short after a : or [ must not take the next lines with it.
	// overrun keeps those lines from being scanned in the same way again, which could take quadratic time.
	if !e.isClosed && e.firstNested > 0 && !isPrettyPrinted(s.input.Window()) {
		s.overrun = e.length
		return e.firstNested, true
	}
	return e.length, e.hasEnd
}

// isPrettyPrinted reports whether a value's first line is only its opening bracket.
func isPrettyPrinted(value []byte) bool {
	rest := bytes.TrimLeft(value[1:], " \t")
	return len(rest) > 0 && isLineEnd(rest[0])
}

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

// An extent says how far a value runs.
type extent struct {
	length      int
	hasEnd      bool // it ends before the input does, and within the limit on a row
	isClosed    bool // it ends with its own closing bracket
	firstNested int  // the offset of the first line that starts with a { and was taken as a part of it, or 0
}

// scanValue finds the end of the next value. A broken value ends with its line, or before a line that opens an object
// where none is allowed. If isStrict is set, only a pretty-printed value may contain such a line.
func (s *scanner) scanValue(isStrict bool) (e extent) {
	open := make([]byte, 0, 32) // the brackets that are not closed yet
	isInString, isEscaped := false, false
	var last byte // the last byte outside strings that is not blank
	for i := 0; i <= text.MaxLine; i++ {
		if i == len(s.input.Window()) && !s.input.ReadMore() {
			e.length = i
			return e
		}
		window := s.input.Window()
		c := window[i]
		switch {
		case isInString && !isLineEnd(c):
			isInString = isEscaped || c != '"'
			isEscaped = !isEscaped && c == '\\'
			continue
		case isInString, len(open) == 0 && i > 0 && s.endsBareValue(c):
			return extent{length: i, hasEnd: true, firstNested: e.firstNested}
		case c == '{' && i > 0 && isLineEnd(window[i-1]):
			expectsValue := last == ':' || last == '[' || last == ',' && open[len(open)-1] == '['
			if !expectsValue || isStrict && !isPrettyPrinted(window) {
				return extent{length: i, hasEnd: true, firstNested: e.firstNested}
			}
			e.firstNested = cmp.Or(e.firstNested, i)
			open = append(open, c)
		case c == '{', c == '[':
			open = append(open, c)
		case (c == '}' || c == ']') && len(open) == 1:
			return extent{length: i + 1, hasEnd: true, isClosed: true}
		case (c == '}' || c == ']') && len(open) > 1:
			open = open[:len(open)-1]
		}
		isInString = c == '"'
		if c > ' ' {
			last = c
		}
	}
	e.length = text.MaxLine + 1
	return e
}

// endsBareValue reports whether c ends a value that is not in brackets.
func (s *scanner) endsBareValue(c byte) bool {
	return isLineEnd(c) || s.isInArray && (c == ',' || c == ']')
}
