package rows

import (
	"bytes"
	"slices"
	"strconv"

	"ec/calc"
	"ec/filter/internal/table/fields"
	"ec/filter/internal/table/quantity"
	"ec/internal/glyph"
)

// splitFieldsInBase is splitFields under --base.
func (w *worker) splitFieldsInBase() error {
	p := w.plan
	w.operands = w.operands[:0]
	for i, word := range fields.Words(w.record.Text) {
		value, err := w.readFieldInBase(i, word)
		switch {
		case err == nil, p.allowsText:
		case p.options.SkipMissing && quantity.IsMissing(word):
			return errMissingForWhere
		default:
			return err
		}
		w.operands = append(w.operands, value)
		w.mixedFields = append(w.mixedFields, calc.Field{Value: value, Text: word, Err: err})
	}
	return nil
}

func (w *worker) readFieldInBase(index int, word []byte) (calc.Value, error) {
	o := &w.plan.options.Table
	if !w.plan.source.isDecimalField[index] {
		if !quantity.HasFraction(w.machine, word) {
			return quantity.ReadInBase(w.machine, word, o.Base)
		}
		if !w.plan.allowsText || w.plan.readsField(index) {
			w.warnOfFraction("field @"+strconv.Itoa(index+1), word)
		}
	}
	if o.DecimalComma {
		word = bytes.ReplaceAll(word, []byte(","), []byte("."))
	}
	return w.machine.ReadCell(word, nil)
}

// warnOfFraction warns of a decimal cell in a column whose first rows had none, and so were read in the base.
func (w *worker) warnOfFraction(column string, cell []byte) {
	base := strconv.Itoa(w.plan.options.Table.Base)
	w.warn("fraction in "+column, column+": "+glyph.Quote(cell)+" is decimal, but the first rows have no such value, "+
		"so the whole numbers here are read in base "+base)
}

// readsField reports whether a script or an option names a field.
func (p *plan) readsField(index int) bool { return slices.Contains(p.columnsRead(), index) }
