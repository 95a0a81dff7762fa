// Package summary gathers the results of all rows, in their order: as
// statistics, as plots, or as the stack that --end and --last find.
package summary

import (
	"bytes"
	"errors"
	"slices"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/internal/glyph"
	"ec/output"
)

// Options say what to gather.
type Options struct {
	Statistics bool
	Group      string  // the name of the column whose values part the rows, if one does
	Keep       bool    // each row's x, for the stack
	End        *string // the script that will find that stack
	StackLimit int
}

// A Collector is what has been gathered.
type Collector struct {
	options Options
	layout  output.Table
	plot    *Plot
	machine *calc.Machine // its own
	kept    *calc.Machine // whose stack holds each row's x

	groups    []*Group // in the order of first sight; just one if the rows are not parted
	byValue   map[string]*Group
	nameBytes int
}

// A Group is what has been gathered of the rows with one value.
type Group struct {
	statistics output.Group
	curves     []*Curve
}

// keptResults is how many results stay in reach of an --end script that does not take the whole stack.
const keptResults = 4096

const (
	mostGroups    = 100_000
	mostSummaries = 500_000
	mostNameBytes = 16 << 20
	mostCurves    = 256
)

var (
	errManyGroups = errors.New("--group passes the limit of 100,000 groups, 500,000 summaries, or 16 MiB for their names")
	errManyCurves = errors.New("the plot passes the limit of 256 curves")
)

// New returns a Collection of the results in layout, or nil if the rows are only written.
func New(m *calc.Machine, layout output.Table, o Options) (*Collector, error) {
	if !o.Statistics && !o.Keep && !layout.Format.IsPlot() {
		return nil, nil
	}
	// The summaries get a machine of their own, since they work on another goroutine.
	own, err := m.Fork(nil)
	if err != nil {
		return nil, err
	}
	c := &Collector{options: o, layout: layout, machine: own, byValue: map[string]*Group{}}
	if layout.Format.IsPlot() {
		c.plot = NewPlot(layout.Format, o.Group)
	}
	if o.Group == "" {
		_, err = c.addGroup(output.Cell{})
	}
	if !o.Keep || err != nil {
		return c, err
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

// SetAxis says what the plot's x axis shows.
func (c *Collector) SetAxis(name string, logarithmic bool) { c.plot.SetAxis(name, logarithmic) }

// Keep takes a row's x.
func (c *Collector) Keep(x calc.Value) {
	if c.kept != nil {
		c.kept.Push(x)
	}
}

// Group returns that of the rows with a value, which is text in JSON if it is quoted. The error is that of a limit.
func (c *Collector) Group(value []byte, quoted bool) (*Group, error) {
	if c.options.Group == "" {
		return c.groups[0], nil
	}
	if g := c.byValue[string(value)]; g != nil {
		return g, nil
	}
	return c.addGroup(output.Cell{Text: bytes.Clone(value), Quoted: quoted})
}

func (c *Collector) addGroup(value output.Cell) (*Group, error) {
	c.nameBytes += len(value.Text)
	switch series := (len(c.groups) + 1) * len(c.layout.Results); {
	case len(c.groups) == mostGroups, series > mostSummaries, c.nameBytes > mostNameBytes:
		return nil, errManyGroups
	case series > mostCurves && (c.layout.Format == output.SVG || c.plot != nil && len(c.groups) > 0):
		return nil, errManyCurves
	}
	g := &Group{statistics: output.Group{Value: value}}
	for _, column := range c.layout.Results {
		if c.options.Statistics {
			g.statistics.Summaries = append(g.statistics.Summaries, c.machine.NewSummary())
		} else if c.plot != nil {
			g.curves = append(g.curves, c.plot.NewCurve(column.Name, string(value.Text)))
		}
	}
	c.groups, c.byValue[string(value.Text)] = append(c.groups, g), g
	return g, nil
}

// Add takes one result of a row in a group, which stands at abscissa in a plot.
func (c *Collector) Add(g *Group, column int, abscissa, result *calc.Value) (err error) {
	if c.options.Statistics {
		c.layout.Tolerances = c.layout.Tolerances || result.HasTolerance()
		err = g.statistics.Summaries[column].Add(*result)
	} else if c.plot != nil {
		err = g.curves[column].Add(c.machine, *abscissa, *result)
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

// Finish writes the plot. If the rows all ran, it also writes the statistics, and gives m the stack.
func (c *Collector) Finish(to *console.Console, m *calc.Machine, whole bool) {
	if c.plot != nil {
		c.plot.Draw(to)
	}
	if whole && c.options.Statistics {
		encoder := output.NewEncoder(c.layout.Options, m)
		to.Out = encoder.AppendGroupsHeader(to.Out, &c.layout, c.options.Group)
		for i := 0; i < len(c.groups) && to.FlushIfFull() == nil; i++ {
			to.Out = encoder.AppendGroup(to.Out, &c.layout, c.options.Group, c.groups[i].statistics)
		}
		c.reportLost(to)
	}
	if whole && c.kept != nil {
		m.SwapStacks(c.kept)
	}
}

// reportLost fails for each result whose statistics had to drop their tolerances.
func (c *Collector) reportLost(to *console.Console) {
	for i, column := range c.layout.Results {
		at := slices.IndexFunc(c.groups, func(g *Group) bool { return g.statistics.Summaries[i].Lost() != nil })
		if at >= 0 {
			to.Failed = true
			to.Report("the statistics of " + glyph.Quote(column.Name) + " are those of the nominal values: " + c.groups[at].statistics.Summaries[i].Lost().Error())
		}
	}
}
