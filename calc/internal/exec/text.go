package exec

import (
	"cmp"
	"errors"
	"fmt"

	"ec/calc/internal/list"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/timestamp"
)

// This file is where text and timestamps meet the words, most of which take neither.

// unitOf returns the unit of a single value, or of the elements of a list.
func unitOf(q units.Quantity) *units.Unit {
	if l := list.Of(q); l != nil {
		return l.Unit()
	}
	return q.Unit
}

// checkKinds prepares the top count values for a word with the given traits. It replaces a cell by its number,
// and returns an error for text or a timestamp that the word does not take.
func (m *Machine) checkKinds(name string, count int, traits Trait) error {
	count = min(count, m.Stack.Len())
	for i := range count {
		q := m.Stack.At(i)
		if unitOf(q).IsQuantity() {
			continue
		}
		q, err := m.checkKind(q, traits)
		if err != nil {
			return wrapWordError(name, err)
		}
		m.Stack.Top(i + 1)[0] = q
	}
	return nil
}

func (m *Machine) checkKind(q units.Quantity, traits Trait) (_ units.Quantity, err error) {
	if isPlainText(q) && traits&(TakesText|TakesTimestamps) == TakesTimestamps { // at(v, "2026-03-02 10:00")
		if t, err := m.ParseTimestamp(q); err == nil {
			return t, nil
		}
	}
	if unitOf(q).IsText() && traits&TakesText == 0 {
		if q, err = m.spreadOne(q, numberOfText); err != nil {
			return q, err
		}
	}
	if unitOf(q).IsTimestamp() && traits&TakesTimestamps == 0 {
		return q, units.RequireQuantity(unitOf(q))
	}
	return q, nil
}

// numberOfText returns the value of a cell, and an error for any other text. It returns a number as it is.
func numberOfText(q units.Quantity) (units.Quantity, error) {
	switch {
	case !q.Unit.IsText():
		return q, nil
	case q.Text().IsCell:
		return q.Text().Value, q.Text().Err
	}
	return q, units.ErrText
}

// ParseTimestamp returns the timestamp that text spells. It returns a timestamp as it is.
func (m *Machine) ParseTimestamp(q units.Quantity) (units.Quantity, error) {
	switch {
	case q.Settled().Unit.IsTimestamp():
		return q.Settled(), nil
	case !q.Unit.IsText():
		return q, errors.New(`it takes text in double quotes, as in date("2026-03-02 10:00")`)
	}
	t, err := timestamp.Parse(q.Text().String)
	if err != nil {
		return q, fmt.Errorf("cannot read %s: %w", glyph.Quote(q.Text().String), err)
	}
	return m.Units.Timestamp(t), nil
}

// applyToText is applyBinary where an operand is text.
func (m *Machine) applyToText(s *Symbol, y, x *units.Quantity) error {
	if s.Word.Units == units.SameAsX {
		*y = *x
		return nil
	}
	a, b, err := m.comparable(s.Word, *y, *x)
	if err == nil {
		err = m.applyBinary(s, &a, &b)
	}
	if err != nil {
		return wrapWordError(s.Name, err)
	}
	*y = a
	return nil
}

// comparable returns numbers that stand for the operands of a binary word, one or both of which are text.
func (m *Machine) comparable(w *Word, y, x units.Quantity) (a, b units.Quantity, err error) {
	a, b = y.Settled(), x.Settled()
	if w.Units == units.Comparison && (a.Unit.IsTimestamp() || b.Unit.IsTimestamp()) {
		a, yErr := m.ParseTimestamp(y)
		b, xErr := m.ParseTimestamp(x)
		switch {
		case yErr == nil && xErr == nil:
			return a, b, nil
		case y.Unit.IsText() && x.Unit.IsText() && w.Has(TakesText): // when == ""
		case isPlainText(y):
			return a, b, yErr
		case isPlainText(x):
			return a, b, xErr
		}
	}
	if err := cmp.Or(unreadTimeError(y, x), unreadTimeError(x, y)); err != nil {
		return a, b, err
	}
	if y.Unit.IsText() && x.Unit.IsText() && w.Has(TakesText) && (a.Unit.IsText() || b.Unit.IsText()) {
		differ := number.Bool(y.Text().String != x.Text().String)
		return units.Bare(number.Int(0)), units.Bare(differ), nil
	}
	if a, err = numberOfText(y); err == nil {
		b, err = numberOfText(x)
	}
	return a, b, err
}

// unreadTimeError returns the error of a cell such as 01/02/2026, if it meets a time that is spelt in another way.
// As text the two would differ, although they may be the same day.
func unreadTimeError(cell, other units.Quantity) error {
	isUnread := cell.Unit.IsText() && cell.Text().Err != nil
	if !isUnread || !isPlainText(other) || cell.Text().String == other.Text().String {
		return nil
	}
	if _, looksLikeTime := timestamp.Scan([]byte(cell.Text().String)); !looksLikeTime {
		return nil
	}
	if _, err := timestamp.Parse(other.Text().String); err == nil {
		return cell.Text().Err
	}
	return nil
}

func isNumericCell(q units.Quantity) bool { return q.Unit.IsText() && q.Text().IsNumeric }

func isPlainText(q units.Quantity) bool { return q.Unit.IsText() && !q.Text().IsCell }

// chosenValue returns what an if gives for a value that it has chosen. A cell is text if the other branch is,
// unless its column holds numbers.
func chosenValue(q units.Quantity, isOtherText bool) units.Quantity {
	if q.Unit.IsText() && isOtherText && !q.Text().IsNumeric {
		return units.NewText(units.Text{String: q.Text().String})
	}
	return q.Settled()
}

// appendOther appends text or a timestamp. In a list, text has quotes so that it reads back.
func appendOther(dst []byte, q units.Quantity, isInList bool) []byte {
	switch {
	case q.Unit.IsTimestamp():
		return q.Time().Append(dst)
	case isInList:
		return append(append(append(dst, '"'), glyph.Escape(q.Text().String)...), '"')
	}
	return append(dst, glyph.Escape(q.Text().String)...)
}

// hasListOrText reports whether any of the top count values is a list or text.
func (m *Machine) hasListOrText(count int) bool {
	for i := range min(count, m.Stack.Len()) {
		if m.Stack.At(i).Unit.IsText() {
			return true
		}
	}
	return m.hasList(count)
}
