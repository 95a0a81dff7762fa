package rows

import (
	"errors"
	"fmt"
	"slices"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/table/times"
	"ec/internal/glyph"
)

// timesIn returns the reader of a column's timestamps or durations, or nil if it has none.
func (p *plan) timesIn(ref columnRef) *times.Column {
	switch {
	case p.table == nil || !ref.isSet() || ref.isResult || ref.index < 0 || !p.hasRows():
		return nil
	case p.isJoined(ref.index):
		return p.table.Headings[p.table.DateBeforeTime()].Times
	}
	return p.table.Headings[ref.index].Times
}

// holdsClocks reports whether a column holds durations or times of day, such as 1:30:00.
func (p *plan) holdsClocks(ref columnRef) bool {
	column := p.timesIn(ref)
	return column != nil && column.Kind == times.Clocks
}

// isJoined reports whether a column is the one that joins a date and a time. It comes after the last, and has no
// heading and no cells, so that it is never written.
func (p *plan) isJoined(column int) bool { return p.table != nil && column == len(p.table.Headings) }

// namesJoined reports whether a name means the joined column.
func (p *plan) namesJoined(name calc.Name, column columnName) bool {
	if column.text != table.JoinedName || name.Defined && !column.hasAt || p.table.DateBeforeTime() < 0 {
		return false
	}
	own, _, err := p.table.FindToRead(column.text)
	return own < 0 && err == nil
}

// joinColumns returns the index of the joined column.
func (p *plan) joinColumns() int {
	p.dateColumn = p.table.DateBeforeTime()
	return len(p.table.Headings)
}

// readJoined returns the current row's value in the joined column.
func (w *worker) readJoined() (calc.Value, error) {
	date, clock, err := w.joinedCells()
	if err == nil {
		return w.plan.table.Headings[w.plan.dateColumn].Times.Join(w.machine, date, clock)
	}
	return calc.Value{}, err
}

// joinedCells returns the text of the current row's date and time. Aligned text may have a third column for PM.
func (w *worker) joinedCells() (date, clock []byte, err error) {
	first := w.plan.dateColumn
	var texts [2][]byte
	for i := range texts {
		cell := table.CellAt(w.rowCells(), first+i)
		switch {
		case cell == nil:
			return nil, nil, w.checkCell(first+i, nil, errNoCell)
		case !glyph.IsDigit(glyph.At(cell.Text, 0)):
			if _, err := w.readCell(first + i); err != nil { // it may be missing
				return nil, nil, err
			}
		}
		texts[i] = cell.Text
	}
	if next := table.CellAt(w.cells, first+2); next != nil && times.IsMeridiem(next.Text) {
		return texts[0], slices.Concat(texts[1], next.Text), nil
	}
	return texts[0], texts[1], nil
}

// useColumnTimes calls useTimes for each column that --each or --where reads.
func (p *plan) useColumnTimes() error {
	if p.options.isRCA() {
		return nil
	}
	var names []string
	for _, b := range p.columnBindings {
		names = append(names, b.name)
	}
	uses := p.rowFlow(names).Uses
	for _, b := range p.columnBindings {
		err := p.useTimes(b.index)
		// The script may need only the text. If not, each row gives the error.
		if err != nil && !uses[b.name].MeetsText {
			return err
		}
	}
	return nil
}

// useTimes prepares a column whose values will be read. If it holds ambiguous times, it warns or returns an error.
func (p *plan) useTimes(column int) error {
	warning, err := p.examineTimes(p.refToColumn(column))
	if warning != "" {
		p.console.Warn("", warning, warning)
	}
	return err
}

// examineTimes finds the order of a column's dates, and returns what is still ambiguous.
func (p *plan) examineTimes(ref columnRef) (warning string, err error) {
	cells := p.timesIn(ref)
	if cells == nil {
		return "", nil
	}
	column := ref.index
	if p.isJoined(column) {
		column = p.dateColumn
	}
	sample.FindDateOrder(p.table, column, p.machine, p.writesRows && !p.source.canReopen())
	place := fmt.Sprintf("%s: column %s: ", p.source.name, glyph.Quote(p.table.Headings[column].Name))
	warning, err = cells.Ambiguity()
	switch {
	case err != nil:
		return "", errors.New(place + err.Error())
	case warning == "":
		return "", nil
	}
	return place + warning, nil
}
