package table

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"ec/internal/glyph"
)

// splitMembers splits an object into cells, whose Column is not yet set.
func (s *Splitter) splitMembers(record []byte) error {
	s.cells = s.cells[:0]
	var err error
	if !json.Valid(record) {
		err = fmt.Errorf("invalid JSON: %w", json.Unmarshal(record, new(json.RawMessage)))
	} else if record[0] != '{' {
		err = errNotObject
	}
	for rest := record; err == nil; {
		rest = bytes.TrimLeft(rest[1:], " \t\r\n")
		if len(rest) == 0 || rest[0] == '}' {
			return nil
		}
		var cell Cell
		cell.Key, rest = cutValue(rest)
		cell.JSON, rest = cutValue(bytes.TrimLeft(rest[1:], " \t\r\n"))
		if string(cell.JSON) != "null" {
			cell.Text = unescaped(cell.JSON)
		}
		s.cells = append(s.cells, cell)
		if len(s.cells) > mostCells {
			err = errManyCells
		}
	}
	s.cells = append(s.cells[:0], Cell{Column: -1, Key: []byte(`"input"`), Text: record, Quoted: true})
	return err
}

// cutValue splits valid JSON after its first value; rest starts at the next punctuation.
func cutValue(valid []byte) (value, rest []byte) {
	depth, quoted := 0, false
	for i := 0; ; i++ {
		switch c := valid[i]; {
		case quoted && c == '\\':
			i++
		case quoted || c == '"':
			quoted = quoted != (c == '"')
		case c == '{' || c == '[':
			depth++
		case depth > 0 && (c == '}' || c == ']'):
			depth--
		case depth == 0 && (c == ',' || c == ':' || c == '}'):
			return bytes.TrimRight(valid[:i], " \t\r\n"), valid[i:]
		}
	}
}

// unescaped returns the text of a valid JSON string, and any other value as it stands.
func unescaped(value []byte) []byte {
	switch {
	case value[0] != '"':
		return value
	case bytes.IndexByte(value, '\\') < 0:
		return value[1 : len(value)-1]
	}
	var decoded string
	_ = json.Unmarshal(value, &decoded)
	return []byte(decoded)
}

// splitPlain is a fast path for an object whose keys are the first columns in their order,
// and whose values are numbers and strings with no escapes. It reports whether the record is one.
func (s *Splitter) splitPlain(record []byte) bool {
	headings := s.table.Headings
	s.cells = slices.Grow(s.cells[:0], len(headings))
	if record[0] != '{' {
		return false
	}
	for i, at := 0, 1; i < len(headings); i++ {
		key := headings[i].key
		at = afterSpace(record, at)
		if key == "" || len(record)-at < len(key)+3 || string(record[at:at+len(key)]) != key || record[at+len(key)] != ':' {
			return false
		}
		s.cells = s.cells[:i+1]
		cell, start := &s.cells[i], afterSpace(record, at+len(key)+1)
		end := plainValueEnd(record, start)
		if end == start || end == len(record) {
			return false
		}
		cell.Column, cell.Quoted, cell.Simple = i, false, false
		cell.Key, cell.JSON, cell.Text = record[at:at+len(key)], record[start:end], record[start:end]
		if record[start] == '"' {
			cell.Text = record[start+1 : end-1]
		}
		if record[end] != ',' {
			return record[end] == '}' && end+1 == len(record)
		}
		at = end + 1
	}
	return false
}

func afterSpace(text []byte, i int) int {
	if glyph.At(text, i) == ' ' {
		return i + 1
	}
	return i
}

// plainValueEnd returns the end of the number or the string with no escapes at start, or start.
func plainValueEnd(text []byte, start int) int {
	i := start
	switch glyph.At(text, i) {
	case '"':
		for i++; i < len(text) && text[i] >= ' ' && text[i] != '\\'; i++ {
			if text[i] == '"' {
				return i + 1
			}
		}
		return start
	case '-':
		i++
	}
	whole := glyph.CountDigits(text, i)
	if whole == 0 || whole > 1 && text[i] == '0' {
		return start
	}
	i += whole
	if glyph.At(text, i) == '.' && glyph.IsDigit(glyph.At(text, i+1)) {
		i += 1 + glyph.CountDigits(text, i+1)
	}
	if glyph.At(text, i)|0x20 != 'e' {
		return i
	}
	if sign := glyph.At(text, i+1); sign == '+' || sign == '-' {
		i++
	}
	if digits := glyph.CountDigits(text, i+1); digits > 0 {
		return i + 1 + digits
	}
	return start
}

func (o *objects) split(s *Splitter, record []byte) error {
	if plain := s.splitPlain(record); plain {
		return nil
	}
	return o.splitAny(s, record)
}

func (o *objects) splitAny(s *Splitter, record []byte) error {
	if err := s.splitMembers(record); err != nil {
		return err
	}
	var err error
	inOrder := true
	for i := range s.cells {
		key, headings := unescaped(s.cells[i].Key), s.table.Headings
		inOrder = inOrder && i < len(headings) && headings[i].Text == string(key)
		if inOrder {
			s.cells[i].Column = i
			continue
		}
		column, known := o.keys[string(key)]
		if known && CellAt(s.cells[:i], column) != nil {
			known, err = false, errors.New("the key "+glyph.Quote(key)+" is repeated")
		}
		s.cells[i].Column = column
		if !known {
			s.cells[i].Column = -1
		}
	}
	return err
}
