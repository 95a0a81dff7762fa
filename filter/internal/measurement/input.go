package measurement

import (
	"cmp"
	"errors"
	"fmt"

	"ec/calc"
	"ec/filter/internal/group"
	"ec/filter/internal/summary"
	"ec/internal/glyph"
)

// A Layout describes the rows of a file.
type Layout struct {
	File    string   // the file's name, if there are several
	Columns []Column // a row has a value for each
	Axis    int      // the index in Columns of the axis, or NoAxis
	// IsAxisLogarithmic says that a plot over the axis should be logarithmic.
	IsAxisLogarithmic bool
	// IsAxisClock says that the axis holds times such as 23:59:00, which may start again at midnight.
	IsAxisClock bool

	GroupColumns group.Columns
	Delimiter    byte // of a table of results
	DecimalComma bool
}

// NoAxis is the Axis of columns that stand at 1, 2, 3.
const NoAxis = -1

// A Column is a column of the input, or a result of --each, that is kept as a list.
type Column struct {
	Name      string
	Variables []string // the names by which the script reads it
	IsOperand bool     // the script finds it on the stack
}

// An Input collects the columns of one file, and measures them.
type Input struct {
	measurer *Measurer
	machine  *calc.Machine // counts the memory of the columns
	script   *calc.Script
	assigned []string // the variables that the script assigns
	layout   Layout

	isAxisOptional bool
	axisWarning    string
	axisErr        error
	allowsBare     bool // the rows are in labels mode, so a column may hold both 4R7 and 10k

	index     *group.Index[*Group]
	groups    []*Group // in order of first appearance
	strayRows int      // failed rows whose group is not known

	// The group that is being measured.
	label      string
	prints     []string // what the script has printed, until the form of its results is known
	printBytes int
}

// A Group holds the columns of the rows that have the same values in the group columns.
type Group struct {
	values     group.Values
	columns    []*calc.ListBuilder // nil for a column that has been dropped
	rows       int
	failedRows int
	axisGap    int // the first line that lacks the optional axis, or 0
}

// Script returns the script, which tells what it reads. It is a draft until [Input.Bind].
func (in *Input) Script() *calc.Script { return in.script }

// Bind makes variables of the columns, and compiles the script a final time.
func (in *Input) Bind(layout Layout) (err error) {
	in.layout = layout
	for _, column := range layout.Columns {
		for _, name := range column.Variables {
			in.machine.Variable(name).Set(calc.Value{})
		}
	}
	in.script, err = in.script.Settle()
	if err != nil {
		return in.measurer.options.Script.Locate(err)
	}
	in.assigned = in.script.Usage().Assigns
	in.index.BeginFile(layout.File)
	if r := in.measurer; r.writer == nil {
		r.writer = newWriter(r.console, &r.options, layout, resultNames(in.assigned))
	}
	return nil
}

// MakeAxisOptional says that the script can run without the axis, which then serves only to show its lists.
// Only then is the warning or the error about its cells given, if there is one.
func (in *Input) MakeAxisOptional(warning string, err error) {
	in.isAxisOptional, in.axisWarning, in.axisErr = true, warning, err
}

// Group returns the group that has a key, and adds it if it is new. It fails if a new group would pass a limit.
func (in *Input) Group(key []byte) (*Group, error) { return in.index.Find(key) }

func (in *Input) addGroup(values group.Values) (*Group, error) {
	g := &Group{values: values}
	for range in.layout.Columns {
		g.columns = append(g.columns, in.machine.NewListBuilder())
	}
	in.groups = append(in.groups, g)
	return g, nil
}

// A RowError is the failure of a value that does not fit its column.
type RowError struct {
	Line  int
	Cause error
}

// Add adds rows to a group. There is a line number for each row, and values has each row's columns in turn.
// A value that does not fit its column fails the group. After [calc.ErrMemoryLimit], the file cannot be measured.
func (in *Input) Add(g *Group, lines []int, values []calc.Value) (first *RowError) {
	g.rows += len(lines)
	width := len(g.columns)
	for i, column := range g.columns {
		if column == nil {
			continue
		}
		row, err := in.appendEvery(column, values[i:], width)
		switch {
		case err == nil:
		case errors.Is(err, calc.ErrMemoryLimit):
			return &RowError{lines[row], err}
		case i == in.layout.Axis && in.isAxisOptional:
			in.DropAxis(g, lines[row])
		case first == nil || lines[row] < first.Line:
			first = &RowError{lines[row], columnError(in.layout.Columns[i].Name, values[row*width+i], err)}
		}
	}
	if first != nil {
		in.Fail(g, 1)
	}
	return first
}

// appendEvery is [calc.ListBuilder.AppendEvery], except that a column with both 4R7 and 10k becomes bare, as it does
// in a summary.
func (in *Input) appendEvery(column *calc.ListBuilder, values []calc.Value, stride int) (count int, err error) {
	for count*stride < len(values) {
		added, err := column.AppendEvery(values[count*stride:], stride)
		count += added
		if err == nil {
			break
		}
		value := values[count*stride]
		if !in.allowsBare || value.IsList() || !summary.IsPartAmongBare(value.Units(), column.Units()) {
			return count, err
		}
		if err := cmp.Or(dropUnits(column), column.Append(value.WithUnits(""))); err != nil {
			return count, err
		}
		count++
	}
	return count, nil
}

func dropUnits(column *calc.ListBuilder) error {
	if column.Units() == "" {
		return nil
	}
	list := column.List()
	for i := range list.Len() {
		if err := column.Append(list.At(i).WithUnits("")); err != nil {
			return err
		}
	}
	return nil
}

// columnError returns the error of a value that could not be added to a column.
func columnError(name string, value calc.Value, err error) error {
	if value.IsList() {
		const problem = " is a list, and " + Option + " needs one value from each row; reduce it, as with avg"
		return errors.New(glyph.Quote(name) + problem)
	}
	return fmt.Errorf("column %s: %w", glyph.Quote(name), err)
}

// Expect says about how many times as many rows the file has as have been added.
func (in *Input) Expect(factor float64) {
	if len(in.groups) != 1 { // the rest of the file may belong to other groups
		return
	}
	g := in.groups[0]
	for _, column := range g.columns {
		if column != nil {
			column.Expect(int(factor * float64(g.rows)))
		}
	}
}

// DropAxis notes that a line has no value in the optional axis. The group's columns then stand at 1, 2, 3.
func (in *Input) DropAxis(g *Group, line int) {
	if g.axisGap == 0 {
		g.axisGap = line
		g.dropColumn(in.layout.Axis)
	}
}

// Fail notes rows that failed, so that their group is not measured. If g is nil, they could belong to any group.
func (in *Input) Fail(g *Group, rows int) {
	if g == nil {
		in.strayRows += rows
		return
	}
	g.failedRows += rows
	g.dropColumns()
}

func (g *Group) dropColumns() {
	for i := range g.columns {
		g.dropColumn(i)
	}
}

// dropColumn releases the memory of a column.
func (g *Group) dropColumn(i int) {
	if g.columns[i] != nil {
		g.columns[i].List()
		g.columns[i] = nil
	}
}
