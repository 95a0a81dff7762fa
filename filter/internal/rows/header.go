package rows

import (
	"bytes"
	"errors"

	"ec/filter/internal/summary"
	"ec/internal/glyph"
	"ec/output"
)

// A header waits for the first good row, whose results give the new columns their units.
type header struct {
	written bool
	known   bool     // the units are
	held    [][]byte // bad rows that came before
	size    int
}

// mostHeld bounds the memory of held rows; past it the header goes out without units.
const mostHeld = 4 << 20

// checkUnits holds a good row to the units of the first.
func (w *worker) checkUnits() error {
	columns := w.plan.results
	if w.plan.showsText() {
		w.writeHeader()
		return nil
	}
	if !w.plan.header.known {
		for i, result := range w.results {
			columns[i].Units = result.Units()
			if w.plan.header.written && result.Units() != "" {
				w.batch.warn("", "", glyph.Quote(columns[i].Name)+" is in "+glyph.Quote(result.Units())+", which was not known when the header was written")
			}
		}
		w.plan.header.known = true
		w.addTolerances()
		w.writeHeader()
	}
	for i := range w.results {
		if w.results[i].Units() == columns[i].Units {
			continue
		}
		w.results[i] = summary.InUnits(w.machine, w.results[i], columns[i].Units)
		if units := w.results[i].Units(); units != columns[i].Units {
			return errors.New("column " + glyph.Quote(columns[i].Name) + ": the result has " + unitsPhrase(units) + ", and the first row's had " + unitsPhrase(columns[i].Units))
		}
	}
	return nil
}

func unitsPhrase(units string) string {
	if units == "" {
		return "no units"
	}
	return "the units " + glyph.Quote(units)
}

// writeFailed writes the row with empty results, or holds it for the header.
func (w *worker) writeFailed() {
	h := &w.plan.header
	if h.written {
		w.appendRow(w.rowCells(), nil)
		return
	}
	h.held = append(h.held, bytes.Clone(w.record.Text))
	h.size += len(w.record.Text) + 32
	if h.size > mostHeld {
		w.writeHeader()
	}
}

// writeHeader writes the header, if it is still due, and the rows held for it.
func (w *worker) writeHeader() {
	h, b := &w.plan.header, w.batch
	if h.written {
		return
	}
	h.written = true
	t, format := w.plan.table, w.plan.layout.Format
	if (t.HasHeader || format == output.Markdown) && len(t.Headings) > 0 {
		b.out = w.plan.layout.AppendHeader(b.out)
	}
	for i := 0; i < len(t.Subheader) && format == output.CSV; i++ {
		w.appendRow(t.Subheader[i], nil)
	}
	splitter := t.NewSplitter(w.machine)
	for _, record := range h.held {
		cells, _ := splitter.Split(record) // its error has been reported
		w.appendRow(cells, nil)
	}
	h.held = nil
}
