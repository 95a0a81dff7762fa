// Package json reads JSON Lines, or an array of objects, as a table. The columns are the keys of the first objects.
// [Detect] recognises such an input, and [Open] returns its table.
package json

import (
	"bytes"
	"errors"
	"slices"

	"ec/filter/internal/table"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// Detect reports whether a sample starts with an object, an array of objects or an empty array.
func Detect(head []byte) bool {
	rest, isArray := bytes.CutPrefix(text.Trim(head), []byte("["))
	rest, isObject := bytes.CutPrefix(text.Trim(rest), []byte("{"))
	next := glyph.At(text.Trim(rest), 0)
	if isObject {
		return next == '"' || next == '}'
	}
	return isArray && next == ']'
}

// Open returns the table of the input.
func Open(input *text.Reader, o *table.Options) *table.Table {
	r := &reader{scanner: scanner{input: input}}
	var stringCells [][]table.Cell
	sample.Examine(input, o, func(head []byte) sample.Wait {
		stringCells = r.findColumns(head)
		return sample.ChooseWait(len(stringCells) > 0, r.headings, o)
	})
	t := &table.Table{
		Format:         table.JSON,
		Headings:       r.headings,
		HasHeader:      true,
		AllowsFastPath: true,
		Reader:         r,
		IsRow:          func([]byte) bool { return true },
	}
	sample.SetDecimalMarks(t, stringCells, o)
	return t
}

// A reader is the table.Reader of JSON.
type reader struct {
	scanner
	headings    []table.Heading
	columnByKey map[string]int
}

// findColumns makes a column of each key in the sample. It returns the members of each row that are strings,
// since only those can show a decimal mark.
func (r *reader) findColumns(head []byte) (stringCells [][]table.Cell) {
	r.headings = nil
	r.columnByKey = map[string]int{}
	rows := scanner{input: text.NewBytesReader(head)}
	for len(stringCells) < sample.MaxRows {
		record, err := rows.nextRow()
		if err != nil {
			break
		}
		var buffer table.CellBuffer
		if err := splitMembers(&buffer, bytes.Clone(record.Text)); err != nil {
			continue
		}
		for i := range buffer.Cells {
			buffer.Cells[i].Column = r.addColumn(buffer.Cells[i].Key)
		}
		isNotString := func(cell table.Cell) bool { return cell.JSON[0] != '"' }
		stringCells = append(stringCells, slices.DeleteFunc(buffer.Cells, isNotString))
	}
	return stringCells
}

// addColumn returns the column of a key, and adds one if the key is new.
func (r *reader) addColumn(quotedKey []byte) int {
	key := string(unquote(quotedKey))
	if _, isKnown := r.columnByKey[key]; !isKnown {
		h := table.ParseHeading(key)
		if len(quotedKey) == len(key)+len(`""`) { // the key has no escapes
			h.JSONKey = string(quotedKey)
		}
		r.columnByKey[key] = len(r.headings)
		r.headings = append(r.headings, h)
	}
	return r.columnByKey[key]
}

func (r *reader) Split(buffer *table.CellBuffer, row []byte) error {
	if isFlat := splitFlat(buffer, row, r.headings); isFlat {
		return nil
	}
	return r.splitAny(buffer, row)
}

// splitAny splits any row. A member whose key is unknown or repeated gets no column.
func (r *reader) splitAny(buffer *table.CellBuffer, row []byte) (err error) {
	if err := splitMembers(buffer, row); err != nil {
		return err
	}
	isInOrder := true
	for i := range buffer.Cells {
		cell := &buffer.Cells[i]
		key := unquote(cell.Key)
		isInOrder = isInOrder && i < len(r.headings) && r.headings[i].Text == string(key)
		if isInOrder {
			cell.Column = i
			continue
		}
		column, isKnown := r.columnByKey[string(key)]
		switch {
		case !isKnown:
			cell.Column = -1
		case table.CellAt(buffer.Cells[:i], column) != nil:
			cell.Column = -1
			err = errors.New("the key " + glyph.Quote(key) + " is repeated")
		default:
			cell.Column = column
		}
	}
	return err
}
