package summary

import (
	"slices"
	"strconv"
	"strings"

	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/console"
	"ec/filter/internal/group"
	"ec/output"
)

// labels are the columns of a summary between those of its groups and its statistics.
var labels = []string{"name", "units", "count"}

// ColumnNames returns the names of a summary's own columns, without those of tolerances.
func ColumnNames(m *calc.Machine) []string {
	names := slices.Clone(labels)
	for _, s := range m.NewSummary().Statistics() {
		names = append(names, s.Name)
	}
	return names
}

// A statisticsWriter writes a row for each summary, or in the plain format a block of lines.
type statisticsWriter struct {
	machine      *calc.Machine
	encoder      *output.Encoder
	groupColumns group.Columns
	layout       output.Table
	out          *arrange.Table
}

// newStatisticsWriter returns a writer, or an error if --columns or --sort names none of its columns.
func (c *Collector) newStatisticsWriter(out *console.Console, m *calc.Machine) (*statisticsWriter, error) {
	w, err := c.layOutStatistics(out, m, c.table.Tolerances)
	if err != nil { // an option may name the column of a tolerance
		if other, otherErr := c.layOutStatistics(out, m, true); otherErr == nil {
			return other, nil
		}
	}
	return w, err
}

func (c *Collector) layOutStatistics(
	out *console.Console, m *calc.Machine, hasTolerances bool,
) (w *statisticsWriter, err error) {
	w = &statisticsWriter{machine: m, groupColumns: c.options.GroupColumns}
	w.encoder = output.NewEncoder(c.table.Options, m)
	w.layout = output.Table{Options: c.table.Options, Delimiter: c.table.Delimiter, DecimalComma: c.table.DecimalComma}
	w.layout.Tolerances = hasTolerances && w.writesRawNumbers()
	own := ColumnNames(m)
	for _, name := range own[len(labels):] {
		w.layout.Results = append(w.layout.Results, output.Column{Name: name, Replaces: -1})
		if w.layout.Tolerances {
			own = append(own, name+output.ToleranceSuffix)
			w.layout.Results = append(w.layout.Results, output.Column{Name: own[len(own)-1], Replaces: -1})
		}
	}
	for i, column := range w.groupColumns {
		heading := column.Name
		switch isLast := i == len(w.groupColumns)-1; {
		case isLast && slices.Contains(own, heading):
			heading = "group"
		case !isLast && (slices.Contains(own, heading) || heading == "group"):
			heading = "group_" + heading
		}
		w.layout.Headings = append(w.layout.Headings, heading)
	}
	w.layout.Headings = append(w.layout.Headings, labels...)
	w.out, err = arrange.NewTable(out, &w.layout, &c.options.Arrange)
	return w, err
}

// writesRawNumbers reports whether the statistics are bare numbers, whose tolerances need columns of their own.
func (w *statisticsWriter) writesRawNumbers() bool {
	return w.layout.Format == output.CSV || w.layout.Format == output.JSON || w.layout.Raw
}

func (c *Collector) writeStatistics(out *console.Console, m *calc.Machine) error {
	w, err := c.newStatisticsWriter(out, m)
	if err != nil {
		return err
	}
	w.out.WriteHeader()
	for _, g := range c.groups {
		for i, summary := range g.summaries {
			if err := w.write(g.values, g.series[i], summary); err != nil {
				return err
			}
		}
	}
	w.out.Finish()
	return nil
}

func (w *statisticsWriter) write(values group.Values, name string, summary *calc.Summary) error {
	statistics := summary.Statistics()
	row := &arrange.Row{Cells: slices.Clone(values)}
	if len(values) > 0 && w.layout.Format == output.CSV { // the last group's value has only the quotes that it needs
		row.Cells[len(values)-1].Quoted = false
	}
	for _, text := range []string{name, statistics[0].Value.Units()} {
		cell := output.Cell{Column: len(row.Cells), Text: []byte(text), Quoted: w.layout.Format == output.JSON}
		row.Cells = append(row.Cells, cell)
	}
	count := []byte(strconv.Itoa(summary.Count()))
	row.Cells = append(row.Cells, output.Cell{Column: len(row.Cells), Text: count, JSON: count})
	for _, s := range statistics {
		value := s.Value
		if w.writesRawNumbers() {
			value = value.Nominal()
		}
		row.Results, row.IsEmpty = append(row.Results, value), append(row.IsEmpty, !s.Defined)
		if w.layout.Tolerances {
			row.Results = append(row.Results, w.machine.Combine(s.Value).Tolerance())
			row.IsEmpty = append(row.IsEmpty, !s.Defined || summary.Lost() != nil)
		}
	}
	if w.layout.Format != output.Plain {
		return w.out.Write(w.encoder, row)
	}
	return w.out.WriteAs(row, func(dst []byte) []byte { return w.appendBlock(dst, values, name, summary) })
}

// appendBlock appends a summary in the plain format: its title, and a line for each statistic that is written.
func (w *statisticsWriter) appendBlock(dst []byte, values group.Values, name string, summary *calc.Summary) []byte {
	if len(values) > 0 {
		name += " (" + w.groupColumns.Describe(values) + ")"
	}
	one := w.layout
	one.Results = []output.Column{{Name: name}}
	block := w.encoder.AppendGroup(nil, &one, "", output.Group{Summaries: []*calc.Summary{summary}})
	lines := strings.SplitAfter(string(block), "\n")
	dst = append(dst, lines[0]...)
	for _, column := range w.out.Names() {
		isOwn := func(line string) bool { return strings.HasPrefix(line, "  "+column+" ") }
		if i := slices.IndexFunc(lines[1:], isOwn); i >= 0 {
			dst = append(dst, lines[1+i]...)
		}
	}
	return dst
}
