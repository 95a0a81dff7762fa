package output

import (
	"strconv"
	"strings"

	"ec/calc"
)

// AppendSummary appends the statistics of each of the table's results: a row
// each in CSV and JSON, and a block of lines in plain text.
func (e *Encoder) AppendSummary(dst []byte, t *Table, summaries []*calc.Summary) []byte {
	dialect := csvDialect{t.Delimiter, t.Verbatim}
	if t.Format == CSV {
		header := "name,units,count"
		for _, s := range summaries[0].Statistics() {
			header += "," + s.Name
		}
		dst = append(append(dst, strings.ReplaceAll(header, ",", string(t.Delimiter))...), '\n')
	}
	for i, summary := range summaries {
		name, count, statistics := []byte(t.Results[i].Name), strconv.Itoa(summary.Count()), summary.Statistics()
		units := []byte(statistics[0].Value.Units())
		switch t.Format {
		case CSV:
			dst = append(dialect.appendCell(dst, name, false), t.Delimiter)
			dst = append(append(dialect.appendCell(dst, units, false), t.Delimiter), count...)
		case JSON:
			dst = appendJSONString(append(dst, `{"name":`...), name)
			dst = append(append(appendJSONString(append(dst, `,"units":`...), units), `,"count":`...), count...)
		default:
			dst = append(append(append(dst, name...), "\n  count   "...), count...)
		}
		for _, s := range statistics {
			dst = e.appendStatistic(dst, t, s)
		}
		if t.Format == JSON {
			dst = append(dst, '}')
		}
		dst = append(dst, '\n')
	}
	return dst
}

func (e *Encoder) appendStatistic(dst []byte, t *Table, s calc.Statistic) []byte {
	switch {
	case t.Format == CSV && s.Defined:
		return t.appendNumber(append(dst, t.Delimiter), []calc.Value{s.Value}, 0)
	case t.Format == CSV:
		return append(dst, t.Delimiter)
	case t.Format == JSON && s.Defined:
		return appendJSONValue(append(dst, `,"`+s.Name+`":`...), s.Value)
	case t.Format == JSON:
		return append(dst, `,"`+s.Name+`":null`...)
	case s.Defined:
		return append(append(dst, "\n  "+s.Name+strings.Repeat(" ", 8-len(s.Name))...), e.text(s.Value)...)
	}
	return dst
}
