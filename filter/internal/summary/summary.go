// Package summary collects the results of all rows, in their order. It makes statistics or a plot of them, or the
// stack that --end and --last use. Call [New] and [Collector.BeginFile], pass each result to [Collector.Add], then
// call [Collector.Finish].
package summary

import (
	"errors"
	"math"
	"slices"

	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/console"
	"ec/filter/internal/group"
	"ec/filter/internal/script"
	"ec/filter/internal/table/times"
	"ec/internal/glyph"
	"ec/internal/uneven"
	"ec/output"
)

// Options say what to collect.
type Options struct {
	Statistics   bool
	GroupColumns group.Columns
	Arrange      arrange.Options // of the table of statistics
	KeepStack    bool            // keep each row's x on a stack
	End          *script.Script  // the script that will run on that stack
	StackLimit   int             // applies if End uses the whole stack
}

// A Collector collects the results of rows.
type Collector struct {
	options Options
	table   output.Table
	plot    *Plot
	machine *calc.Machine // a fork, since the Collector runs on another goroutine
	stack   *calc.Machine // holds each row's x; nil without Options.KeepStack

	index       *group.Index[*Group]
	groups      []*Group // in order of first appearance
	seriesCount int      // in all the groups

	// The file that is being read.
	series      []string
	firstGroup  int  // its index in groups
	isAxisClock bool // the axis holds times of day
}

// A Group holds the statistics or curves of the rows that have the same values in the group columns.
type Group struct {
	values    group.Values
	series    []string // the names of its summaries or curves
	summaries []*calc.Summary
	steps     []uneven.Check // for each summary; nil if the rows have no times
	curves    []*Curve
	days      times.Days
}

// defaultStackLimit is how many results are kept for an --end script that does not use the whole stack.
const defaultStackLimit = 4096

const maxSummaries = 500_000

// MaxCurves is the most curves that a plot may have.
const MaxCurves = 256

// ErrTooManyCurves is the error of a plot with more than [MaxCurves].
var ErrTooManyCurves = errors.New("the plot passes the limit of 256 curves")

// New returns a Collector that writes in the format of table, or nil if there is nothing to collect.
func New(m *calc.Machine, table output.Table, o Options) (*Collector, error) {
	if !o.Statistics && !o.KeepStack && !table.Format.IsPlot() {
		return nil, nil
	}
	fork, err := m.Fork(nil)
	if err != nil {
		return nil, err
	}
	c := &Collector{options: o, table: table, machine: fork}
	if o.Statistics { // a wrong name must not wait for the last row
		if _, err := c.newStatisticsWriter(nil, m); err != nil {
			return nil, err
		}
	}
	c.index = group.NewIndex(c.addGroup)
	if table.Format.IsPlot() {
		c.plot = NewPlot(table.Format, o.GroupColumns.String())
	}
	if !o.KeepStack {
		return c, nil
	}
	limit := defaultStackLimit
	if o.End != nil {
		if end, err := fork.Compile(o.End.Text); err == nil && end.Usage().WholeStack {
			limit = o.StackLimit
		}
	}
	c.stack, err = calc.New(calc.Options{StackLimit: limit})
	return c, err
}

// BeginFile starts the rows of a file, which have a value for each of series. name is empty if there is only one file.
func (c *Collector) BeginFile(name string, series []string) (err error) {
	c.index.BeginFile(name)
	c.series = series
	c.firstGroup = len(c.groups)
	isOneGroup := len(c.options.GroupColumns) == 0 || len(c.options.GroupColumns) == 1 && name != ""
	if isOneGroup { // it is written even if it gets no rows
		_, err = c.index.Find(nil)
	}
	return err
}

// DiscardFile drops the statistics of a file that could not be read to its end.
func (c *Collector) DiscardFile() { c.groups = c.groups[:c.firstGroup] }

// SetAxis sets the name and the scale of the plot's x axis.
func (c *Collector) SetAxis(name string, logarithmic bool) { c.plot.SetAxis(name, logarithmic) }

// SetClockAxis says whether the file's rows are placed by times such as 23:59:00, which may start again at midnight.
func (c *Collector) SetClockAxis(isClock bool) { c.isAxisClock = isClock }

// Keep pushes a row's x on the stack, if one is kept.
func (c *Collector) Keep(x calc.Value) {
	if c.stack != nil {
		c.stack.Push(x)
	}
}

// Group returns the group that has a key, and adds it if it is new. It fails if a new group would pass a limit.
func (c *Collector) Group(key []byte) (*Group, error) { return c.index.Find(key) }

func (c *Collector) addGroup(values group.Values) (*Group, error) {
	c.seriesCount += len(c.series)
	// In a terminal, the results of the first group are drawn however many they are.
	limitsCurves := c.table.Format == output.SVG || c.plot != nil && len(c.groups) > 0
	switch {
	case c.seriesCount > maxSummaries:
		return nil, group.ErrTooMany
	case c.seriesCount > MaxCurves && limitsCurves:
		return nil, ErrTooManyCurves
	}
	g := &Group{values: values, series: c.series}
	for _, name := range c.series {
		if c.options.Statistics {
			g.summaries = append(g.summaries, c.machine.NewSummary())
		} else if c.plot != nil {
			g.curves = append(g.curves, c.plot.NewCurve(name, values.String()))
		}
	}
	c.groups = append(c.groups, g)
	return g, nil
}

// A Point is a row's value in one series.
type Point struct {
	Series  int
	Value   calc.Value
	Seconds float64 // the row's time, by which a summary checks its steps; NaN if there is none
}

// Add adds a point to a group. x is the row's place in a plot.
func (c *Collector) Add(g *Group, x *calc.Value, p *Point) (err error) {
	if c.options.Statistics {
		c.table.Tolerances = c.table.Tolerances || p.Value.HasTolerance()
		err = g.summaries[p.Series].Add(p.Value)
	} else if c.plot != nil {
		err = g.curves[p.Series].Add(c.machine, c.place(g, *x), p.Value)
	}
	if err != nil {
		return errors.New(glyph.Quote(g.series[p.Series]) + " is left out: " + err.Error())
	}
	if math.IsNaN(p.Seconds) {
		return nil
	}
	if g.steps == nil {
		g.steps = make([]uneven.Check, len(g.series))
	}
	if c.isAxisClock {
		p.Seconds = g.days.Unwrap(p.Seconds)
	}
	g.steps[p.Series].Add(p.Seconds, p.Value.Float64())
	return nil
}

// place returns a row's x in a plot, in which times of day go on past midnight.
func (c *Collector) place(g *Group, x calc.Value) calc.Value {
	if !c.isAxisClock || math.IsNaN(x.Float64()) {
		return x
	}
	return times.NewDuration(c.machine, g.days.Unwrap(x.Float64()))
}

// Finish writes the plot. If all the rows ran, it also writes the statistics and gives m the kept stack.
func (c *Collector) Finish(out *console.Console, m *calc.Machine, isComplete bool) {
	if c.plot != nil {
		c.plot.Draw(out)
	}
	if isComplete && c.options.Statistics {
		if err := c.writeStatistics(out, m); err != nil && !errors.Is(err, console.ErrDone) {
			out.Failed = true
			out.Report(err.Error())
		}
		c.reportLostTolerances(out)
		c.warnOfUnevenSteps(out)
	}
	if isComplete && c.stack != nil {
		m.SwapStacks(c.stack)
	}
}

// reportLostTolerances reports a failure for each series whose statistics had to drop their tolerances.
func (c *Collector) reportLostTolerances(out *console.Console) {
	var reported []string
	for _, g := range c.groups {
		for i, name := range g.series {
			cause := g.summaries[i].Lost()
			if cause == nil || slices.Contains(reported, name) {
				continue
			}
			reported = append(reported, name)
			out.Failed = true
			out.Report("the statistics of " + glyph.Quote(name) + " are those of the nominal values: " + cause.Error())
		}
	}
}

// warnOfUnevenSteps gives one warning if weighting the rows by time would change a mean or an RMS.
func (c *Collector) warnOfUnevenSteps(out *console.Console) {
	var first string
	biased := map[string]bool{}
	for _, g := range c.groups {
		for i := range g.steps {
			if !g.steps[i].BiasesMean() && !g.steps[i].BiasesRMS() {
				continue
			}
			if len(biased) == 0 {
				first = g.series[i]
			}
			biased[g.series[i]] = true
		}
	}
	if len(biased) == 0 {
		return
	}
	subject := glyph.Quote(first)
	if len(biased) > 1 {
		subject += " and others"
	}
	out.Warn("", "", "the steps in time are uneven, and the mean and rms of "+subject+
		" count each row once: under -m, timeavg and timerms weight them by time")
}
