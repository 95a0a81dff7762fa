package output

import (
	"slices"
	"strconv"
	"strings"

	"ec/calc"
	"ec/output/internal/display"
)

// A Group holds the summaries of the rows that have the same value in one column.
type Group struct {
	Value     Cell
	Summaries []*calc.Summary // one for each of the table's results
}

// AppendSummary appends the statistics of each of the table's results: a row
// each in CSV, JSON and Markdown, and a block of lines in plain text.
func (e *Encoder) AppendSummary(dst []byte, t *Table, summaries []*calc.Summary) []byte {
	dst = e.AppendGroupsHeader(dst, t, "")
	return e.AppendGroup(dst, t, "", Group{Summaries: summaries})
}

// statistics returns the statistics to write. Among raw numbers, each tolerance is a statistic of its own.
func (e *Encoder) statistics(t *Table, summary *calc.Summary) (all []calc.Statistic) {
	if t.Format != CSV && t.Format != JSON && !e.options.Raw {
		return summary.Statistics()
	}
	for _, s := range summary.Statistics() {
		all = append(all, calc.Statistic{Name: s.Name, Value: s.Value.Nominal(), Defined: s.Defined})
		if t.Tolerances {
			all = append(all, calc.Statistic{
				Name:    s.Name + ToleranceSuffix,
				Value:   e.machine.Combine(s.Value).Tolerance(),
				Defined: s.Defined && summary.Lost() == nil,
			})
		}
	}
	return all
}

// summaryHeadings returns the headings of a summary. If the rows are grouped, the first names the column that
// groups them. It is "group" if another heading has that column's name.
func (e *Encoder) summaryHeadings(t *Table, column string) []string {
	headings := []string{"name", "units", "count"}
	for _, s := range e.statistics(t, e.machine.NewSummary()) {
		headings = append(headings, s.Name)
	}
	switch {
	case column == "":
		return headings
	case slices.Contains(headings, column):
		column = "group"
	}
	return slices.Insert(headings, 0, column)
}

// AppendGroupsHeader appends the header of a summary whose rows are grouped by column.
func (e *Encoder) AppendGroupsHeader(dst []byte, t *Table, column string) []byte {
	header := Table{Options: t.Options, Delimiter: t.Delimiter, Headings: e.summaryHeadings(t, column)}
	return header.AppendHeader(dst)
}

// AppendGroup is like AppendSummary, but appends the statistics of one group, with no header.
func (e *Encoder) AppendGroup(dst []byte, t *Table, column string, g Group) []byte {
	for i, summary := range g.Summaries {
		name := t.Results[i].Name
		count := strconv.Itoa(summary.Count())
		statistics := e.statistics(t, summary)
		cells := []string{name, statistics[0].Value.Units(), count}
		if column != "" {
			cells = slices.Insert(cells, 0, string(g.Value.Text))
			name += " (" + column + " = " + string(g.Value.Text) + ")"
		}
		switch t.Format {
		case CSV:
			dst = t.appendSummaryCSV(dst, cells, statistics)
		case JSON:
			dst = append(dst, '{')
			if column != "" {
				g.Value.Key = appendJSONString(nil, []byte(e.summaryHeadings(t, column)[0]))
				dst = append(t.appendCellMember(dst, &g.Value, 0), ',')
			}
			dst = appendSummaryJSON(dst, t.Results[i].Name, count, statistics)
		case Markdown:
			for _, s := range statistics {
				cells = append(cells, e.statisticText(s))
			}
			dst = appendMarkdownRow(dst, cells...)
		default:
			dst = e.appendSummaryPlain(dst, name, count, statistics)
		}
	}
	return dst
}

func (t *Table) appendSummaryCSV(dst []byte, cells []string, statistics []calc.Statistic) []byte {
	dialect := t.csvDialect()
	for _, cell := range cells {
		dst = append(dialect.appendCell(dst, []byte(cell), false), t.Delimiter)
	}
	for _, s := range statistics {
		if s.Defined {
			dst = t.appendValue(dst, &Column{}, s.Value)
		}
		dst = append(dst, t.Delimiter)
	}
	return append(dst[:len(dst)-1], '\n')
}

// appendSummaryJSON appends the rest of an object that the caller has opened.
func appendSummaryJSON(dst []byte, name, count string, statistics []calc.Statistic) []byte {
	dst = appendJSONString(append(dst, `"name":`...), []byte(name))
	dst = appendJSONString(append(dst, `,"units":`...), []byte(statistics[0].Value.Units()))
	dst = append(dst, `,"count":`+count...)
	for _, s := range statistics {
		dst = append(dst, `,"`+s.Name+`":`...)
		if s.Defined {
			dst = appendJSONValue(dst, s.Value)
		} else {
			dst = append(dst, "null"...)
		}
	}
	return append(dst, "}\n"...)
}

func (e *Encoder) appendSummaryPlain(dst []byte, name, count string, statistics []calc.Statistic) []byte {
	dst = append(dst, display.Sanitize(name)+"\n  count   "+count+"\n"...)
	for _, s := range statistics {
		if s.Defined {
			padding := strings.Repeat(" ", max(8-len(s.Name), 1))
			dst = append(dst, "  "+s.Name+padding+display.Sanitize(e.statisticText(s))+"\n"...)
		}
	}
	return dst
}

func (e *Encoder) statisticText(s calc.Statistic) string {
	if !s.Defined {
		return ""
	}
	return string(e.text(s.Value))
}
