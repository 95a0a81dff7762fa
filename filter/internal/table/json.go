package table

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"
	"unicode/utf8"

	"ec/filter/internal/text"
	"ec/internal/glyph"
)

var (
	errNotObject = errors.New("a row of JSON must be an object")
	errOpenArray = errors.New("the JSON array is not closed: the input may be cut short")
	errLongRow   = errors.New("a JSON row is longer than the limit of 16 MiB")
)

// objects finds the records of JSON Lines, or of an array that may be one
// endless line. Unlike json.Decoder it can go on after a bad record.
type objects struct {
	reader  *text.Reader
	line    int
	inArray bool
	suspect int // how many of the next bytes a broken value ran over
	nested  int // the line up to which flatLines has looked in vain
	decoded []byte
	keys    map[string]int // the columns
}

// isJSON reports whether a sample starts with an object, or an array of them.
func isJSON(sample []byte) bool {
	rest, inArray := bytes.CutPrefix(trimmed(sample), []byte("["))
	rest, inObject := bytes.CutPrefix(trimmed(rest), []byte("{"))
	next := glyph.At(trimmed(rest), 0)
	return inObject && (next == '"' || next == '}') || inArray && !inObject && next == ']'
}

func (o *objects) next() (Record, error) {
	o.skipToValue()
	lines, count := o.flatLines()
	if count == 0 {
		return o.nextOne()
	}
	record := Record{Text: lines, Line: o.line + 1, Many: true}
	o.line, o.suspect = o.line+count, o.suspect-len(lines)
	o.reader.Advance(len(lines))
	return record, nil
}

// flatLines returns the lines that start the window, if each is an object with no bracket inside it, and so is a record by itself.
func (o *objects) flatLines() (lines []byte, count int) {
	if o.inArray || o.line < o.nested {
		return nil, 0
	}
	window, end := o.reader.Clean(), 0
	for glyph.At(window, end) == '{' {
		length := bytes.IndexByte(window[end:], '\n')
		if length < 0 || window[end+length-1] != '}' {
			break
		}
		end, count = end+length+1, count+1
	}
	if !isFlat(window[:end], count) {
		o.nested = o.line + count
		return nil, 0
	}
	return window[:end], count
}

func isFlat(lines []byte, count int) bool {
	return bytes.Count(lines, []byte("{")) == count && bytes.Count(lines, []byte("}")) == count && bytes.IndexByte(lines, '[') < 0 && bytes.IndexByte(lines, ']') < 0
}

func (o *objects) nextOne() (Record, error) {
	if !o.skipToValue() {
		if o.inArray && errors.Is(o.reader.Err(), io.EOF) {
			return Record{}, errOpenArray
		}
		return Record{}, o.reader.Err()
	}
	length, ended := o.measure()
	if length > text.MaxLine {
		return Record{}, errLongRow
	}
	if !ended && !errors.Is(o.reader.Err(), io.EOF) {
		return Record{}, o.reader.Err()
	}
	value := bytes.TrimRight(o.reader.Window()[:length], " \t\r\n")
	record := Record{Text: value, Line: o.line + 1}
	o.line += bytes.Count(value, []byte("\n"))
	o.reader.Advance(len(value))
	o.suspect -= length
	if !utf8.Valid(value) {
		o.decoded = text.AppendUTF8(o.decoded[:0], value)
		record.Text = o.decoded
	}
	return record, nil
}

// skipToValue passes blanks and the punctuation of the outer array.
func (o *objects) skipToValue() bool {
	for previous := byte(0); len(o.reader.Window()) > 0 || o.reader.More(); o.reader.Advance(1) {
		c := o.reader.Window()[0]
		switch {
		case c == '\r', c == '\n' && previous != '\r':
			o.line++
		case c == '[' && !o.inArray, c == ']' && o.inArray:
			o.inArray = !o.inArray
		case bytes.HasPrefix(o.reader.Window(), []byte("\ufeff")):
			o.reader.Advance(2)
		case c > ' ' && c != ',':
			return true
		}
		previous = c
	}
	return false
}

// measure returns the length of the value that starts the window.
func (o *objects) measure() (length int, ended bool) {
	e := o.scan(o.suspect > 0)
	// A line of JSON Lines that is cut short after a : or [ must not take the next ones with it.
	// Those are not searched twice, which could take time by the square of their number.
	if !e.closed && e.firstNested > 0 && !opensAlone(o.reader.Window()) {
		o.suspect = e.length
		return e.firstNested, true
	}
	return e.length, e.ended
}

// opensAlone reports whether a value's first line is only its bracket, as when it is laid out for reading.
func opensAlone(value []byte) bool {
	rest := bytes.TrimLeft(value[1:], " \t")
	return len(rest) > 0 && isLineEnd(rest[0])
}

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

// An extent says how far a value runs.
type extent struct {
	length      int
	ended       bool // before the input did, or the limit on a row
	closed      bool // by its own last bracket
	firstNested int  // the first line that starts with a { and was taken for a part of it, or 0
}

// scan finds the end of the value that starts the window. A broken one ends with its line, or before
// a line that opens an object where none can stand. If wary, none can in a value that started on one line.
func (o *objects) scan(wary bool) (e extent) {
	open := make([]byte, 0, 32) // the brackets that are not closed
	quoted, escaped := false, false
	var last byte // outside strings, and not blank
	for i := 0; i <= text.MaxLine; i++ {
		if i == len(o.reader.Window()) && !o.reader.More() {
			e.length = i
			return e
		}
		window := o.reader.Window()
		c := window[i]
		switch {
		case quoted && !isLineEnd(c):
			quoted, escaped = escaped || c != '"', !escaped && c == '\\'
			continue
		case quoted, len(open) == 0 && i > 0 && (isLineEnd(c) || o.inArray && (c == ',' || c == ']')):
			e.length, e.ended = i, true
			return e
		case c == '{' && i > 0 && isLineEnd(window[i-1]):
			fits := last == ':' || last == '[' || last == ',' && open[len(open)-1] == '['
			if !fits || wary && !opensAlone(window) {
				e.length, e.ended = i, true
				return e
			}
			e.firstNested = cmp.Or(e.firstNested, i)
			fallthrough
		case c == '{', c == '[':
			open = append(open, c)
		case (c == '}' || c == ']') && len(open) == 1:
			return extent{length: i + 1, ended: true, closed: true}
		case (c == '}' || c == ']') && len(open) > 1:
			open = open[:len(open)-1]
		}
		quoted = c == '"'
		if c > ' ' {
			last = c
		}
	}
	e.length = text.MaxLine + 1
	return e
}

// openJSON starts on JSON Lines or an array of objects. The columns are the keys in the start of the input.
func openJSON(reader *text.Reader, o *Options) *Table {
	keys := map[string]int{}
	t := &Table{HasHeader: true, mayBePlain: true, reader: &objects{reader: reader, keys: keys}, IsRow: func([]byte) bool { return true }}
	var rows [][]Cell
	o.sample(reader, func(sample []byte) readiness {
		t.Headings, rows = nil, nil
		clear(keys)
		source := objects{reader: text.NewBytesReader(sample)}
		for record, err := source.nextOne(); err == nil && len(rows) < sampleRows; record, err = source.nextOne() {
			var s Splitter
			if err := s.splitMembers(bytes.Clone(record.Text)); err == nil {
				rows = append(rows, t.addKeys(keys, s.cells))
			}
		}
		return o.readiness(len(rows) > 0, t.Headings)
	})
	t.findMarks(rows, o)
	return t
}

// addKeys gives each member a column, and returns those that are strings: a JSON number says nothing about decimal marks.
func (t *Table) addKeys(keys map[string]int, cells []Cell) []Cell {
	for i := range cells {
		key := string(unescaped(cells[i].Key))
		if _, known := keys[key]; !known {
			heading := newHeading(key)
			if len(cells[i].Key) == len(key)+2 { // it has no escapes
				heading.key = string(cells[i].Key)
			}
			keys[key], t.Headings = len(t.Headings), append(t.Headings, heading)
		}
		cells[i].Column = keys[key]
	}
	return slices.DeleteFunc(cells, func(c Cell) bool { return c.JSON[0] != '"' })
}
