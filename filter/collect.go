package filter

import (
	"math"

	"ec/calc"
	"ec/internal/glyph"
	"ec/output"
)

// A sample is what is kept of a good row for a summary, a plot or --end.
type sample struct {
	line     int
	abscissa calc.Value
	x        calc.Value
}

// A collection gathers the results of all rows, in their order.
type collection struct {
	collects  bool
	summaries []*calc.Summary
	// kept is a machine whose stack holds each row's x, for --end and --last.
	kept *calc.Machine
	// axis is the column that a plot's x axis shows, or -1 for the row's number; it is found on the first good row.
	axis      int
	axisKnown bool
}

// keptResults is how many results stay in reach of an --end script that does not take the whole stack.
const keptResults = 4096

func (j *job) prepareCollection() error {
	o := j.options
	j.collects = !j.writesRows() || o.onlyFinal()
	if !j.collects {
		return nil
	}
	// The summaries get a machine of their own, since they work on another goroutine.
	own, err := j.machine.Fork(nil)
	if err != nil {
		return err
	}
	for _, column := range j.layout.Results {
		if o.Summary {
			j.summaries = append(j.summaries, own.NewSummary())
		} else if o.Output.Format == output.Plot {
			j.charts = append(j.charts, &output.Chart{Y: column})
		}
	}
	if !o.onlyFinal() {
		return nil
	}
	limit := keptResults
	if o.End != nil {
		if end, err := own.Compile(*o.End); err == nil && end.Usage().WholeStack {
			limit = o.Calc.StackLimit
		}
	}
	j.kept, err = calc.New(calc.Options{StackLimit: limit})
	return err
}

// abscissa returns the row's place on a plot's x axis: the innermost sweep, the
// first column or field, or if that is no number the line.
func (w *worker) abscissa() calc.Value {
	line := calc.NewValue(float64(w.record.Line), "")
	switch {
	case w.charts == nil:
		return line
	case w.table == nil:
		w.chooseAxis(0, "@1")
		return w.operands[0]
	}
	column := max(len(w.sweeps)-1, 0)
	value, err := w.readCell(column)
	if err != nil {
		w.chooseAxis(-1, "line")
	} else {
		w.chooseAxis(column, w.table.Headings[column].Name)
	}
	switch {
	case w.axis < 0:
		return line
	case err != nil:
		return calc.NewValue(math.NaN(), "")
	}
	return value
}

func (j *job) chooseAxis(column int, name string) {
	if j.axisKnown {
		return
	}
	j.axis, j.axisKnown = column, true
	for _, chart := range j.charts {
		chart.X.Name, chart.LogX = name, j.sweeps != nil && j.sweeps[column].Logarithmic
	}
}

// collect takes in the samples of a batch.
func (j *job) collect(b *batch) error {
	columns := j.layout.Results
	for n, s := range b.samples {
		if j.kept != nil {
			j.kept.Push(s.x)
		}
		for i, result := range b.results[n*len(columns):][:len(columns)] {
			var err error
			if j.summaries != nil {
				err = j.summaries[i].Add(result)
			} else if j.charts != nil {
				err = j.charts[i].Add(s.abscissa, result)
			}
			if err == nil {
				continue
			}
			j.failed = true
			if j.say(linePlace(j.name, s.line) + glyph.Quote(columns[i].Name) + " is left out: " + err.Error()); j.options.Strict {
				return errStopped
			}
		}
	}
	return nil
}

// finishCollection writes the summary, and leaves the rows' results on the stack for --end.
func (j *job) finishCollection() {
	if j.summaries != nil {
		j.out = j.encoder.AppendSummary(j.out, &j.layout, j.summaries)
	}
	if j.kept != nil {
		j.machine.SwapStacks(j.kept)
	}
}
