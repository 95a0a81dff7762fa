// Package summary collects the results of all rows, in their order. It makes statistics or a plot of them, or the
// stack that --end and --last use. Call [New], pass each result to [Collector.Add], then call [Collector.Finish].
package summary

import (
	"bytes"
	"errors"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/internal/glyph"
	"ec/output"
)

// Options say what to collect.
type Options struct {
	Statistics  bool
	GroupColumn string  // the name of the column that groups the rows, if any
	KeepStack   bool    // keep each row's x on a stack
	End         *string // the script that will run on that stack
	StackLimit  int     // applies if End uses the whole stack
}

// A Collector collects the results of rows.
type Collector struct {
	options Options
	table   output.Table
	plot    *Plot
	machine *calc.Machine // a fork, since the Collector runs on another goroutine
	stack   *calc.Machine // holds each row's x; nil without Options.Keep

	groups       []*Group // in order of first appearance; just one if the rows are not grouped
	groupByValue map[string]*Group
	nameBytes    int // the total length of the groups' values
}

// A Group holds the statistics or curves of the rows that have one value in the group column.
type Group struct {
	statistics output.Group
	curves     []*Curve
}

// defaultStackLimit is how many results are kept for an --end script that does not use the whole stack.
const defaultStackLimit = 4096

const (
	maxGroups    = 100_000
	maxSummaries = 500_000
	maxNameBytes = 16 << 20
	maxCurves    = 256
)

var (
	errTooManyGroups = errors.New(
		"--group passes the limit of 100,000 groups, 500,000 summaries, or 16 MiB for their names")
	errTooManyCurves = errors.New("the plot passes the limit of 256 curves")
)

// New returns a Collector for the results of table, or nil if there is nothing to collect.
func New(m *calc.Machine, table output.Table, o Options) (*Collector, error) {
	if !o.Statistics && !o.KeepStack && !table.Format.IsPlot() {
		return nil, nil
	}
	fork, err := m.Fork(nil)
	if err != nil {
		return nil, err
	}
	c := &Collector{options: o, table: table, machine: fork, groupByValue: map[string]*Group{}}
	if table.Format.IsPlot() {
		c.plot = NewPlot(table.Format, o.GroupColumn)
	}
	if o.GroupColumn == "" {
		_, err = c.addGroup(output.Cell{})
	}
	if !o.KeepStack || err != nil {
		return c, err
	}
	limit := defaultStackLimit
	if o.End != nil {
		if end, err := fork.Compile(*o.End); err == nil && end.Usage().WholeStack {
			limit = o.StackLimit
		}
	}
	c.stack, err = calc.New(calc.Options{StackLimit: limit})
	return c, err
}

// SetAxis sets the name and the scale of the plot's x axis.
func (c *Collector) SetAxis(name string, logarithmic bool) { c.plot.SetAxis(name, logarithmic) }

// Keep pushes a row's x on the stack, if one is kept.
func (c *Collector) Keep(x calc.Value) {
	if c.stack != nil {
		c.stack.Push(x)
	}
}

// Group returns the group that has a value, and adds it if it is new. A quoted value is written as a string in JSON.
// Group fails if a new group would pass a limit.
func (c *Collector) Group(value []byte, quoted bool) (*Group, error) {
	if c.options.GroupColumn == "" {
		return c.groups[0], nil
	}
	if g := c.groupByValue[string(value)]; g != nil {
		return g, nil
	}
	return c.addGroup(output.Cell{Text: bytes.Clone(value), Quoted: quoted})
}

func (c *Collector) addGroup(value output.Cell) (*Group, error) {
	c.nameBytes += len(value.Text)
	series := (len(c.groups) + 1) * len(c.table.Results)
	// In a terminal, the results of the first group are drawn however many they are.
	limitsCurves := c.table.Format == output.SVG || c.plot != nil && len(c.groups) > 0
	switch {
	case len(c.groups) == maxGroups, series > maxSummaries, c.nameBytes > maxNameBytes:
		return nil, errTooManyGroups
	case series > maxCurves && limitsCurves:
		return nil, errTooManyCurves
	}
	g := &Group{statistics: output.Group{Value: value}}
	for _, column := range c.table.Results {
		if c.options.Statistics {
			g.statistics.Summaries = append(g.statistics.Summaries, c.machine.NewSummary())
		} else if c.plot != nil {
			g.curves = append(g.curves, c.plot.NewCurve(column.Name, string(value.Text)))
		}
	}
	c.groups = append(c.groups, g)
	c.groupByValue[string(value.Text)] = g
	return g, nil
}

// Add adds one of a row's results to a group. column is the result's index, and x is the row's place in a plot.
func (c *Collector) Add(g *Group, column int, x, result *calc.Value) (err error) {
	if c.options.Statistics {
		c.table.Tolerances = c.table.Tolerances || result.HasTolerance()
		err = g.statistics.Summaries[column].Add(*result)
	} else if c.plot != nil {
		err = g.curves[column].Add(c.machine, *x, *result)
	}
	if err != nil {
		return errors.New(glyph.Quote(c.table.Results[column].Name) + " is left out: " + err.Error())
	}
	return nil
}

// ConvertIfPossible converts v to units, if m derives units and that is possible. Otherwise it returns v unchanged.
func ConvertIfPossible(m *calc.Machine, v calc.Value, units string) calc.Value {
	if v.Units() == units || !m.DerivesUnits() {
		return v
	}
	if converted, err := m.Convert(v, units); err == nil {
		return converted
	}
	return v
}

// Finish writes the plot. If all the rows ran, it also writes the statistics and gives m the kept stack.
func (c *Collector) Finish(out *console.Console, m *calc.Machine, isComplete bool) {
	if c.plot != nil {
		c.plot.Draw(out)
	}
	if isComplete && c.options.Statistics {
		encoder := output.NewEncoder(c.table.Options, m)
		out.Out = encoder.AppendGroupsHeader(out.Out, &c.table, c.options.GroupColumn)
		for i := 0; i < len(c.groups) && out.FlushIfFull() == nil; i++ {
			out.Out = encoder.AppendGroup(out.Out, &c.table, c.options.GroupColumn, c.groups[i].statistics)
		}
		c.reportLostTolerances(out)
	}
	if isComplete && c.stack != nil {
		m.SwapStacks(c.stack)
	}
}

// reportLostTolerances reports a failure for each result whose statistics had to drop their tolerances.
func (c *Collector) reportLostTolerances(out *console.Console) {
	for i, column := range c.table.Results {
		for _, g := range c.groups {
			if cause := g.statistics.Summaries[i].Lost(); cause != nil {
				out.Failed = true
				name := glyph.Quote(column.Name)
				out.Report("the statistics of " + name + " are those of the nominal values: " + cause.Error())
				break
			}
		}
	}
}
