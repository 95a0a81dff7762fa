// Package summary gathers the results of all rows, in their order: as
// statistics, as plots, or as the stack that --end and --last find.
package summary

import (
	"errors"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/internal/glyph"
	"ec/output"
)

// Options say what to gather.
type Options struct {
	Statistics bool
	Keep       bool    // each row's x, for the stack
	End        *string // the script that will find that stack
	StackLimit int
}

// A Collection is what has been gathered.
type Collection struct {
	layout    *output.Table
	summaries []*calc.Summary
	charts    []*output.Chart
	machine   *calc.Machine // its own
	kept      *calc.Machine // whose stack holds each row's x
}

// keptResults is how many results stay in reach of an --end script that does not take the whole stack.
const keptResults = 4096

// New returns a Collection of the results in layout, or nil if the rows are only written.
func New(m *calc.Machine, layout *output.Table, o Options) (*Collection, error) {
	if !o.Statistics && !o.Keep && layout.Format != output.Plot {
		return nil, nil
	}
	// The summaries get a machine of their own, since they work on another goroutine.
	own, err := m.Fork(nil)
	if err != nil {
		return nil, err
	}
	c := &Collection{layout: layout, machine: own}
	for _, column := range layout.Results {
		if o.Statistics {
			c.summaries = append(c.summaries, own.NewSummary())
		} else if layout.Format == output.Plot {
			c.charts = append(c.charts, &output.Chart{Y: column})
		}
	}
	if !o.Keep {
		return c, nil
	}
	limit := keptResults
	if o.End != nil {
		if end, err := own.Compile(*o.End); err == nil && end.Usage().WholeStack {
			limit = o.StackLimit
		}
	}
	c.kept, err = calc.New(calc.Options{StackLimit: limit})
	return c, err
}

// SetAxis says what the plots' x axis shows.
func (c *Collection) SetAxis(name string, logarithmic bool) {
	for _, chart := range c.charts {
		chart.X.Name, chart.LogX = name, logarithmic
	}
}

// Keep takes a row's x.
func (c *Collection) Keep(x calc.Value) {
	if c.kept != nil {
		c.kept.Push(x)
	}
}

// Add takes one result of a row, which stands at abscissa in a plot.
func (c *Collection) Add(column int, abscissa, result calc.Value) (err error) {
	if c.summaries != nil {
		err = c.summaries[column].Add(result)
	} else if c.charts != nil {
		err = c.charts[column].Add(InUnits(c.machine, abscissa, c.charts[column].X.Units), InUnits(c.machine, result, c.charts[column].Y.Units))
	}
	if err != nil {
		return errors.New(glyph.Quote(c.layout.Results[column].Name) + " is left out: " + err.Error())
	}
	return nil
}

// InUnits returns v in the units of the results before it, if m derives units and they are of one kind. Otherwise v stays as it is.
func InUnits(m *calc.Machine, v calc.Value, units string) calc.Value {
	if v.Units() == units || !m.DerivesUnits() {
		return v
	}
	if converted, err := m.Convert(v, units); err == nil {
		return converted
	}
	return v
}

// Finish writes the plots. If the rows all ran, it also writes the statistics, and gives m the stack.
func (c *Collection) Finish(to *console.Console, m *calc.Machine, whole bool) {
	to.Draw(c.charts...)
	if whole && c.summaries != nil {
		to.Out = output.NewEncoder(c.layout.Options, m).AppendSummary(to.Out, c.layout, c.summaries)
	}
	if whole && c.kept != nil {
		m.SwapStacks(c.kept)
	}
}
