package rows

import (
	"bytes"
	"errors"
	"slices"
	"strconv"

	"ec/calc"
	"ec/filter/internal/table/quantity"
)

var errPointInField = errors.New("with --decimal-comma, a field cannot hold a point")

// loadFields parses a line of fields into the operands, and sets the variables that are bound to them.
func (w *worker) loadFields() error {
	if err := w.splitFields(); err != nil {
		return err
	}
	for i := range w.plan.columnBindings {
		b := &w.plan.columnBindings[i]
		value, err := w.readAs(b.kind, b.index, b.name)
		if err != nil {
			return err
		}
		w.columnVars[i].Set(value)
	}
	return nil
}

// splitFields sets the operands. If the line has text that the plan allows, it also sets mixedFields.
func (w *worker) splitFields() (err error) {
	line := w.record.Text
	w.mixedFields = w.mixedFields[:0]
	if w.plan.options.Table.Base != 0 {
		return w.splitFieldsInBase()
	}
	if w.plan.bindsText || w.plan.measuresText {
		return w.splitTextFields()
	}
	if w.plan.options.Table.DecimalComma {
		if bytes.IndexByte(line, '.') >= 0 {
			return errPointInField
		}
		line = bytes.ReplaceAll(line, []byte(","), []byte("."))
	}
	w.operands, err = w.machine.AppendFields(w.operands[:0], line)
	if err != nil && w.plan.allowsText {
		w.mixedFields, err = w.machine.AppendMixedFields(w.mixedFields, line)
		w.operands = w.operands[:0]
		for i := range w.mixedFields {
			w.operands = append(w.operands, w.mixedFields[i].Value)
		}
		return err
	}
	if w.plan.options.SkipMissing {
		mayBeMissing := err != nil || slices.ContainsFunc(w.operands, mayBeOverload)
		if mayBeMissing && slices.ContainsFunc(bytes.Fields(line), quantity.IsMissing) {
			return errMissingForWhere
		}
	}
	return err
}

// readField returns the value of a field of the current row, which the scripts or an option call name.
func (w *worker) readField(index int, name string) (calc.Value, error) {
	switch {
	case index >= len(w.operands):
		if i := slices.IndexFunc(w.mixedFields, func(f calc.Field) bool { return f.Err != nil }); i >= 0 {
			return calc.Value{}, w.mixedFields[i].Err // it may be why the line is short, as 1,5 is
		}
		return calc.Value{}, errors.New("there is no field " + name + ": the line has " + strconv.Itoa(len(w.operands)))
	case len(w.mixedFields) == 0:
		return w.operands[index], nil
	}
	field := &w.mixedFields[index]
	if w.plan.options.SkipMissing && quantity.IsMissing(field.Text) {
		return calc.Value{}, errMissingForWhere
	}
	return field.Value, field.Err
}
