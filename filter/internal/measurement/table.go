package measurement

import (
	"errors"
	"fmt"
	"slices"

	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/console"
	"ec/filter/internal/group"
	"ec/filter/internal/summary"
	"ec/filter/internal/table"
	"ec/internal/glyph"
	"ec/internal/phrase"
	"ec/output"
)

// A tableWriter writes the results of all the groups as one table. The first group that has any gives the header.
type tableWriter struct {
	console      *console.Console
	groupColumns group.Columns
	layout       output.Table
	options      *arrange.Options
	columns      []column       // nil until the header is written
	out          *arrange.Table // likewise
	hasLists     bool

	heldGroups []group.Values // those that failed before the header was known
	emptyLists []result       // give the header, if no group has an element
}

// A column holds one result, and perhaps has a second column for its tolerance.
type column struct {
	name, units  string
	hasTolerance bool
	lacksUnits   bool // it has been empty in every group so far
	unitsInCells bool // its first value was text or a timestamp
}

func newTableWriter(c *console.Console, o *Options, layout Layout) tableWriter {
	t := tableWriter{console: c, options: &o.Arrange, groupColumns: layout.GroupColumns}
	t.layout = output.Table{Options: o.Output, Delimiter: layout.Delimiter, DecimalComma: layout.DecimalComma}
	if !o.HasFormat {
		t.layout.Format = output.CSV
	}
	for _, column := range layout.GroupColumns {
		t.layout.Headings = append(t.layout.Headings, column.Heading())
	}
	return t
}

// usesDisplayFormat reports whether each cell is written in the display format, with its own units and tolerance.
func (t *tableWriter) usesDisplayFormat() bool {
	return t.layout.Format == output.Markdown && !t.layout.Raw || t.layout.Format == output.Plain
}

// writeLists writes a row for each element of some lists, which starts with its place on their axis.
func (t *tableWriter) writeLists(m *calc.Machine, values group.Values, lists []result) error {
	t.hasLists = true
	axis := summary.AxisOf(lists[0].value)
	lists = slices.Insert(lists, 0, result{name: axis.Name, value: axis.Values})
	if axis.Values.Len() == 0 { // they may lack their units
		t.emptyLists = lists
		return nil
	}
	return t.write(m, values, lists)
}

// write writes a row of single values, or the rows of lists that have one length.
func (t *tableWriter) write(m *calc.Machine, values group.Values, results []result) error {
	if t.columns == nil {
		if err := t.writeHeader(results); err != nil {
			return err
		}
	}
	if err := t.fitToHeader(m, results); err != nil {
		return err
	}
	encoder := output.NewEncoder(t.layout.Options, m)
	var cells []calc.Value
	isEmpty := t.emptyCells(results)
	for row := range results[0].value.Len() {
		cells = cells[:0]
		for i, result := range results {
			value := m.Combine(result.value.At(row))
			switch {
			case !t.columns[i].hasTolerance:
				cells = append(cells, value)
			case value.IsQuantity():
				cells = append(cells, value.Nominal(), value.Tolerance())
			default:
				cells = append(cells, value, calc.NewText(""))
			}
		}
		if err := t.out.Write(encoder, &arrange.Row{Cells: values, Results: cells, IsEmpty: isEmpty}); err != nil {
			return err
		}
	}
	return nil
}

// emptyCells reports for each column of results and tolerances whether it is empty. It returns nil if none is.
func (t *tableWriter) emptyCells(results []result) (isEmpty []bool) {
	for i, r := range results {
		isEmpty = append(isEmpty, r.isEmpty)
		if t.columns[i].hasTolerance {
			isEmpty = append(isEmpty, r.isEmpty)
		}
	}
	if !slices.Contains(isEmpty, true) {
		return nil
	}
	return isEmpty
}

// writeHeader writes the header for the given results, and then the rows that were held for it.
func (t *tableWriter) writeHeader(results []result) (err error) {
	for _, result := range results {
		c := column{name: result.name, lacksUnits: result.isEmpty, unitsInCells: !result.value.IsQuantity()}
		if !t.usesDisplayFormat() {
			c.units = result.value.Units()
			c.hasTolerance = hasTolerance(result.value)
		}
		t.columns = append(t.columns, c)
		t.addHeading(c.name, c)
		if c.hasTolerance {
			t.addHeading(c.name+output.ToleranceSuffix, c)
		}
	}
	t.out, err = arrange.NewTable(t.console, &t.layout, t.options)
	if err != nil {
		return err
	}
	t.out.WriteHeader()
	for _, values := range t.heldGroups {
		t.writeEmpty(values)
	}
	t.heldGroups = nil
	return nil
}

// addHeading adds a column of results. If its name is taken, as by a group column, it gets a number.
func (t *tableWriter) addHeading(name string, c column) {
	heading := output.Column{Name: name, Units: c.units, Replaces: -1, UnitsInCells: c.unitsInCells}
	hasName := func(other output.Column) bool { return other.Name == heading.Name }
	for n := 2; slices.ContainsFunc(t.groupColumns, hasName) || slices.ContainsFunc(t.layout.Results, hasName); n++ {
		heading.Name = fmt.Sprint(name, n)
	}
	t.layout.Results = append(t.layout.Results, heading)
}

func hasTolerance(v calc.Value) bool {
	for i := range v.Len() {
		if v.At(i).HasTolerance() {
			return true
		}
	}
	return false
}

// fitToHeader converts results to the units of their columns, or returns an error.
func (t *tableWriter) fitToHeader(m *calc.Machine, results []result) error {
	firstNamed := 0
	if t.hasLists { // files may have different names for their axis
		firstNamed = 1
	}
	hasName := func(r result, c column) bool { return r.name == c.name }
	if !slices.EqualFunc(results[firstNamed:], t.columns[firstNamed:], hasName) {
		return errors.New("its results are not on one axis in the same way as those of the first group")
	}
	for i := range results {
		r, c := &results[i], &t.columns[i]
		if t.usesDisplayFormat() || r.isEmpty || c.unitsInCells || !r.value.IsQuantity() {
			continue
		}
		if c.lacksUnits && r.value.Units() != "" {
			c.units = r.value.Units()
			t.console.Warn("", "", table.LateUnitsWarning(c.name, c.units))
		}
		c.lacksUnits = false
		r.value = summary.ConvertIfPossible(m, r.value, c.units)
		if r.value.Units() != c.units {
			return fmt.Errorf("%s has %s, and in the first group it had %s",
				glyph.Quote(r.name), phrase.Units(r.value.Units()), phrase.Units(c.units))
		}
	}
	return nil
}

// writeEmpty writes the row of a group that failed, with empty results. In a table of lists such a group has no rows.
func (t *tableWriter) writeEmpty(values group.Values) {
	switch {
	case t.hasLists:
	case t.columns == nil:
		t.heldGroups = append(t.heldGroups, values)
	default:
		// The run has failed already, and an error here recurs in the next row.
		_ = t.out.Write(output.NewEncoder(t.layout.Options, t.options.Machine), &arrange.Row{Cells: values})
	}
}

// finish writes the header, if no group has given one, and then any rows that wait for their order.
// names are those of the script's results.
func (t *tableWriter) finish(names []string) (err error) {
	switch {
	case t.columns != nil:
	case t.emptyLists != nil:
		err = t.writeHeader(t.emptyLists)
	case t.heldGroups != nil && len(names) == 0:
		err = t.writeHeader([]result{{name: unnamed}})
	case t.heldGroups != nil:
		var results []result
		for _, name := range names {
			results = append(results, result{name: name})
		}
		err = t.writeHeader(results)
	}
	if t.out != nil {
		t.out.Finish()
	}
	return err
}
