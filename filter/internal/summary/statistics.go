package summary

import (
	"bytes"
	"slices"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/group"
	"ec/output"
)

// A statisticsWriter writes the summaries of groups. Package output writes a summary with one group column, which is
// the last. The columns before it, the outer ones, are written as a table of their own and joined on.
type statisticsWriter struct {
	encoder *output.Encoder
	table   output.Table
	outer   output.Table
	inner   string // the name of the last group column, if there is one
}

func (c *Collector) writeStatistics(out *console.Console, m *calc.Machine) {
	w := statisticsWriter{encoder: output.NewEncoder(c.table.Options, m), table: c.table}
	w.outer = output.Table{Options: c.table.Options, Delimiter: c.table.Delimiter, DecimalComma: c.table.DecimalComma}
	if columns := c.options.GroupColumns; len(columns) > 0 {
		w.inner = columns[len(columns)-1].Name
		for _, column := range columns[:len(columns)-1] {
			w.outer.Headings = append(w.outer.Headings, outerHeading(column.Name, m))
		}
	}
	header := w.encoder.AppendGroupsHeader(nil, &w.table, w.inner)
	if len(w.outer.Headings) > 0 && len(header) > 0 {
		header = w.appendJoined(nil, w.outer.AppendHeader(nil), header)
	}
	out.Out = append(out.Out, header...)
	for i := 0; i < len(c.groups) && out.FlushIfFull() == nil; i++ {
		out.Out = w.appendGroup(out.Out, c.options.GroupColumns, c.groups[i])
	}
}

// outerHeading returns a heading for a group column that none of a summary's own columns has.
func outerHeading(name string, m *calc.Machine) string {
	hasName := func(s calc.Statistic) bool { return s.Name == name }
	isStatistic := slices.ContainsFunc(m.NewSummary().Statistics(), hasName)
	if isStatistic || slices.Contains([]string{"name", "units", "count", "group"}, name) {
		return "group_" + name
	}
	return name
}

func (w *statisticsWriter) appendGroup(dst []byte, columns group.Columns, g *Group) []byte {
	statistics := output.Group{Summaries: g.summaries}
	outerCount := len(w.outer.Headings)
	if len(g.values) > 0 {
		statistics.Value = g.values[outerCount]
	}
	w.table.Results = w.table.Results[:0]
	for _, name := range g.series {
		w.table.Results = append(w.table.Results, output.Column{Name: name})
	}
	switch {
	case outerCount == 0:
		return w.encoder.AppendGroup(dst, &w.table, w.inner, statistics)
	case w.table.Format == output.Plain:
		title := columns.Describe(g.values[:outerCount]) + ", " + w.inner
		return w.encoder.AppendGroup(dst, &w.table, title, statistics)
	}
	outerRow := w.outer.AppendRow(nil, g.values[:outerCount], nil)
	one := w.table
	for i := range g.summaries {
		one.Results = w.table.Results[i : i+1]
		statistics.Summaries = g.summaries[i : i+1]
		dst = w.appendJoined(dst, outerRow, w.encoder.AppendGroup(nil, &one, w.inner, statistics))
	}
	return dst
}

// appendJoined appends a row or a header that has the cells of left and then those of right.
func (w *statisticsWriter) appendJoined(dst, left, right []byte) []byte {
	if w.table.Format == output.CSV {
		dst = append(dst, bytes.TrimSuffix(left, []byte("\n"))...)
		return append(append(dst, w.table.Delimiter), right...)
	}
	if w.table.Format == output.JSON {
		dst = append(dst, bytes.TrimSuffix(left, []byte("}\n"))...)
		return append(append(dst, ','), bytes.TrimPrefix(right, []byte("{"))...)
	}
	rightLines := slices.Collect(bytes.Lines(right)) // a Markdown header has two
	for i, line := range slices.Collect(bytes.Lines(left)) {
		dst = append(dst, bytes.TrimSuffix(line, []byte("|\n"))...)
		dst = append(dst, rightLines[i]...)
	}
	return dst
}
