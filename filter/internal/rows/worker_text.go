package rows

import (
	"bytes"
	"errors"
	"slices"
	"strconv"

	"ec/calc"
	"ec/filter/internal/script"
	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/internal/glyph"
)

// A cellError is the error of a cell that a script got as text, and then took as a number.
type cellError struct {
	line  int
	cause error
}

// Error gives the line for --measure, whose script runs after the rows. A row's own script reports only the cause.
func (e *cellError) Error() string {
	if errors.Is(e.cause, errMissing) {
		return "line " + strconv.Itoa(e.line) + ": " + errMissing.Error() + `: leave it out, as with where(v, v != "")`
	}
	return "line " + strconv.Itoa(e.line) + ": " + e.cause.Error()
}

// scriptError returns the row's error for one that a script gave. missing is the error for a missing cell.
func scriptError(err error, source *script.Script, missing error) error {
	bad, isCell := errors.AsType[*cellError](err)
	switch {
	case err == nil:
		return nil
	case !isCell:
		return source.Locate(err)
	case errors.Is(bad.cause, errMissing):
		return missing
	}
	return bad.cause
}

// writtenText returns a cell without the blanks around it. An absent cell, and JSON's null, are empty.
func writtenText(cell *table.Cell) []byte {
	if cell == nil || string(cell.JSON) == "null" {
		return nil
	}
	return bytes.TrimFunc(cell.Text, glyph.IsBlank)
}

// readAs returns the current row's cell or field as a script gets it. name is how the script calls it.
func (w *worker) readAs(kind cellKind, column int, name string) (value calc.Value, err error) {
	switch {
	case kind == asNumber && w.plan.table != nil:
		return w.readCell(column)
	case kind == asNumber:
		return w.readField(column, name)
	}
	var written []byte
	if w.plan.table != nil {
		written = writtenText(table.CellAt(w.rowCells(), column))
	} else if column < len(w.mixedFields) {
		written = w.mixedFields[column].Text
	}
	switch {
	case kind == asTextOrMissing && w.plan.options.SkipMissing && quantity.IsMissing(written):
		return value, errMissing
	case kind == asText, kind == asTextOrMissing:
		return calc.NewText(string(written)), nil
	}
	value, err = w.readAs(asNumber, column, name)
	switch {
	case kind == asNumberOrMissing && errors.Is(err, errMissing):
		return value, err
	case err != nil:
		err = &cellError{w.record.Line, err}
	}
	isNumeric := kind == asLikelyNumber || kind == asNumberOrMissing
	return calc.NewCell(calc.Cell{Text: string(written), Value: value, Err: err, IsNumeric: isNumeric}), nil
}

// resolveResults replaces each cell that --each has left as a result by its number.
func (w *worker) resolveResults() (err error) {
	for i := range w.results {
		if !w.isEmptyResult(i) && err == nil {
			w.results[i], err = w.machine.ResolveCells(w.results[i])
		}
	}
	if err == nil && w.needsX() {
		w.x, err = w.machine.ResolveCells(w.x)
	}
	return err
}

// meetsText reports whether a script gets a field as anything but a number.
func (p *plan) meetsText(field int) bool {
	isBound := func(b binding) bool { return b.index == field && b.kind != asNumber }
	isMeasured := func(r columnRef) bool { return r.index == field && r.kind != asNumber }
	return slices.ContainsFunc(p.columnBindings, isBound) || slices.ContainsFunc(p.series, isMeasured)
}

// splitTextFields is splitFields where a script compares a field with text. It keeps each field as it was written.
func (w *worker) splitTextFields() (err error) {
	p, line := w.plan, w.record.Text
	if p.options.Table.DecimalComma {
		line = bytes.ReplaceAll(line, []byte(","), []byte("."))
	}
	w.operands = w.operands[:0]
	w.mixedFields, err = w.machine.AppendMixedFields(w.mixedFields, line)
	end := 0
	for i := range w.mixedFields {
		field := &w.mixedFields[i]
		start := end + bytes.Index(line[end:], field.Text)
		end = start + len(field.Text)
		field.Text = w.record.Text[start:end]
		if p.options.Table.DecimalComma && field.Err == nil && bytes.IndexByte(field.Text, '.') >= 0 {
			field.Err = errPointInField
		}
		operand := field.Value
		switch {
		case field.Err == nil, p.allowsText:
		case p.meetsText(i):
			operand = calc.NewText(string(field.Text))
		case p.options.SkipMissing && quantity.IsMissing(field.Text):
			return errMissingForWhere
		default:
			return field.Err
		}
		w.operands = append(w.operands, operand)
	}
	return err
}
