package json

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

const whitespace = " \t\r\n"

var errNotObject = errors.New("a row of JSON must be an object")

// splitMembers replaces the buffer's cells with the members of an object. It does not set their columns.
// A bad row becomes one cell with the key "input", so that it can still be written.
func splitMembers(buffer *table.CellBuffer, row []byte) error {
	buffer.Reset()
	err := addMembers(buffer, row)
	if err != nil {
		buffer.Cells = append(buffer.Cells[:0], table.Cell{Column: -1, Key: []byte(`"input"`), Text: row, Quoted: true})
	}
	return err
}

func addMembers(buffer *table.CellBuffer, row []byte) error {
	if !json.Valid(row) {
		buffer.Scratch = appendStandard(buffer.Scratch, row)
		row = buffer.Scratch
		if !json.Valid(row) {
			return fmt.Errorf("invalid JSON: %w", json.Unmarshal(row, new(json.RawMessage)))
		}
	}
	if row[0] != '{' {
		return errNotObject
	}
	for rest := row; len(buffer.Cells) <= table.MaxCells; {
		rest = skipPunctuation(rest)
		if len(rest) == 0 || rest[0] == '}' {
			return nil
		}
		var cell table.Cell
		cell.Key, rest = cutValue(rest)
		cell.JSON, rest = cutValue(skipPunctuation(rest))
		if string(cell.JSON) != "null" {
			cell.Text = unquote(cell.JSON)
		}
		buffer.Cells = append(buffer.Cells, cell)
	}
	return table.ErrTooManyCells
}

// nonFinite holds the numbers that Python writes and JSON lacks, each with the JSON that takes its place.
var nonFinite = []struct{ python, standard string }{
	{"NaN", "null"},
	{"Infinity", `"Infinity"`},
	{"-Infinity", `"-Infinity"`},
}

// appendStandard appends a row with each of the nonFinite numbers replaced, so that it can be written as valid JSON.
func appendStandard(dst, row []byte) []byte {
	copied, isInString := 0, false
	for i := 0; i < len(row); i++ {
		switch {
		case row[i] == '"':
			isInString = !isInString
		case row[i] == '\\':
			i++
		case !isInString:
			for _, number := range nonFinite {
				if i >= copied && text.HasAnyPrefix(row[i:], number.python) {
					dst = append(append(dst, row[copied:i]...), number.standard...)
					copied = i + len(number.python)
				}
			}
		}
	}
	return append(dst, row[copied:]...)
}

// skipPunctuation skips one brace, colon or comma, and the blanks after it.
func skipPunctuation(rest []byte) []byte { return bytes.TrimLeft(rest[1:], whitespace) }

// cutValue splits valid JSON after its first value. rest starts at the next punctuation.
func cutValue(valid []byte) (value, rest []byte) {
	depth, isInString := 0, false
	for i := 0; ; i++ {
		switch c := valid[i]; {
		case c == '"':
			isInString = !isInString
		case isInString:
			if c == '\\' {
				i++
			}
		case c == '{' || c == '[':
			depth++
		case depth > 0 && (c == '}' || c == ']'):
			depth--
		case depth == 0 && (c == ',' || c == ':' || c == '}'):
			return bytes.TrimRight(valid[:i], whitespace), valid[i:]
		}
	}
}

// unquote returns the text of a valid JSON string. It returns any other value unchanged.
func unquote(value []byte) []byte {
	switch {
	case value[0] != '"':
		return value
	case bytes.IndexByte(value, '\\') < 0:
		return value[1 : len(value)-1]
	}
	var decoded string
	_ = json.Unmarshal(value, &decoded) // the string is valid
	return []byte(decoded)
}
