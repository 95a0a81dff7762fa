package sample

import (
	"bytes"
	"time"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/times"
	"ec/internal/timestamp"
)

// findTimes makes each column read its cells as timestamps or durations, if that is what it has in rows.
func findTimes(t *table.Table, rows [][]table.Cell, o *table.Options) {
	if o.NoTimes {
		return
	}
	columns := make([][][]byte, len(t.Headings))
	for _, cells := range rows {
		for _, cell := range cells {
			if cell.Column >= 0 && cell.Column < len(columns) {
				columns[cell.Column] = append(columns[cell.Column], cell.Text)
			}
		}
	}
	given, _ := timestamp.ParseOrder(o.DateOrder)
	for i, cells := range columns {
		h := &t.Headings[i]
		column := times.Detect(o.Machine, h.Text+string(h.Units), cells, given)
		if column == nil {
			continue
		}
		h.Times, h.Base = column, 0
		h.Parse = func(m *calc.Machine, cell *table.Cell) (calc.Value, error) { return column.Read(m, cell.Text) }
	}
}

const (
	// maxReadAhead limits the bytes that wait for the order of the dates. The 13th of a month comes within 12 days,
	// which is a million rows at one a second.
	maxReadAhead = 512 << 20
	// maxWaitForOrder is how long the rows of a live pipe may wait for it.
	maxWaitForOrder = time.Second
)

// FindDateOrder reads ahead until a column's dates show their order. The rows can still be read afterwards.
// isLive says that each row should be answered when it arrives.
func FindDateOrder(t *table.Table, column int, m *calc.Machine, isLive bool) {
	dates := t.Headings[column].Times
	if !dates.CanLearn() {
		return
	}
	splitter := t.NewSplitter(m)
	deadline := time.Now().Add(maxWaitForOrder)
	var records []table.Record
	for size := 0; dates.CanLearn() && size < maxReadAhead; {
		if isLive && !t.WaitForInput(max(time.Until(deadline), 0)) {
			break
		}
		record, err := t.Next()
		if err != nil {
			t.Unread(records, err)
			return
		}
		record.Text = bytes.Clone(record.Text)
		records = append(records, record)
		size += len(record.Text) + 1
		for row := range t.Rows(record) {
			cells, err := splitter.Split(row)
			if cell := table.CellAt(cells, column); cell != nil && err == nil && record.Err == nil {
				dates.Learn(cell.Text)
			}
		}
	}
	t.Unread(records, nil)
}
