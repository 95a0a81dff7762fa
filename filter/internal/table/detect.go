package table

import (
	"bytes"
	"cmp"
	"errors"
	"strconv"

	"ec/filter/internal/text"
)

var errOneOrTwo = errors.New("the rows may be one column with decimal commas or two of integers: say which with --decimal-comma or --delimiter ,")

// declaredDelimiter returns the delimiter in the sep= line that Excel understands, or 0.
func declaredDelimiter(sample []byte) byte {
	line, _ := text.NewBytesReader(sample).Line()
	line = bytes.Trim(line, `" `)
	if len(line) == 5 && bytes.EqualFold(line[:4], []byte("sep=")) && !simple[line[4]] && line[4] < 0x80 {
		return line[4]
	}
	return 0
}

// bestLayout tries each delimiter that the sample has, unless one is given.
func (o *Options) bestLayout(sample []byte, given byte) *layout {
	declared := declaredDelimiter(sample)
	if given = cmp.Or(given, declared); given != 0 {
		return o.delimited(sample, given, declared != 0)
	}
	best := o.delimited(sample, ',', false)
	for _, delimiter := range []byte("|;\t") {
		if bytes.IndexByte(sample, delimiter) < 0 {
			continue
		}
		if l := o.delimited(sample, delimiter, false); l.width > 1 && l.score() >= best.score() {
			best = l
		}
	}
	// One column of decimal commas looks like two of integers.
	if best.delimiter == ',' && best.allCommaNumbers(o) {
		switch single := o.delimited(sample, ';', false); {
		case o.DecimalComma, best.named && best.columns() == 1:
			return single
		case best.header < 0 && single.header >= 0 && !single.rows[single.header].comment && !o.DecimalPoint:
			best.oneOrTwo = true
		}
	}
	return best
}

// allCommaNumbers reports whether the rows could be whole numbers and numbers with a decimal comma, some of them the second.
func (l *layout) allCommaNumbers(o *Options) bool {
	if l.header >= 0 && l.columns() > 1 {
		return false
	}
	split := false
	for _, r := range l.rows[l.first:] {
		if len(r.cells) > 1 && (!o.isNumber(r.text) || evidence(r.text) == point) {
			return false
		}
		split = split || used(r.cells) > 1
	}
	return split
}

// delimited reads the sample with one delimiter.
func (o *Options) delimited(sample []byte, delimiter byte, declared bool) *layout {
	l := &layout{delimiter: delimiter, header: -1, units: -1}
	source := rows{reader: text.NewBytesReader(sample), delimiter: delimiter}
	if declared {
		_, _ = source.reader.Line()
		l.skipped = 1
	}
	for record, err := source.nextOne(); err == nil && len(l.rows) < sampleRows; record, err = source.nextOne() {
		var s Splitter
		record.Text = bytes.Clone(record.Text)
		_ = s.splitCells(record.Text, delimiter) // too many cells is the row's own error
		r := o.newRow(record, s.cells)
		r.endLine = source.reader.Number()
		start := bytes.TrimLeft(r.text, `" `)
		r.comment = !o.Skipped && len(start) > 0 && (start[0] == '#' || start[0] == ';' && (delimiter != ';' || used(r.cells) == 2 && !r.hasAny))
		l.rows = append(l.rows, r)
	}
	l.cutPreamble(o)
	l.findNumeralNames(o)
	l.findQualified(o)
	l.findWidth()
	l.findHeader(o)
	return l
}

// checkFormat looks for another reading of a table that the options leave with one column, or none
// of the script's. Its rows would be misread if commas part them, and else its columns will not be found.
func (o *Options) checkFormat(t *Table, found *layout, sample []byte) error {
	if o.Format == Auto && o.Delimiter == 0 || found.named || found.width > 1 && len(o.Names) == 0 {
		return nil
	}
	free := *o
	free.Format, free.Delimiter, free.Pushes = Auto, 0, false
	if format, _ := free.detect(sample); format != CSV {
		t.hint = "; the input looks like --from " + format.String()
		return nil
	}
	other := free.bestLayout(sample, 0)
	if found.width > 1 || other.width <= 1 || other.delimiter == found.delimiter {
		return nil
	}
	// A lone column may have decimal commas, and a comma in its heading too.
	if other.delimiter == ',' && found.hasData() && (o.DecimalComma || other.header < 0 || bytes.Contains(other.rows[other.header].text, []byte(", "))) {
		return nil
	}
	return errors.New("its cells are not parted by " + DelimiterName(found.delimiter) + ", but seem to be by " + DelimiterName(other.delimiter) +
		": use --from csv, which finds the delimiter")
}

// DelimiterName returns what a message calls a delimiter.
func DelimiterName(delimiter byte) string {
	names := map[byte]string{'\t': "tabs", ',': "commas", ';': "semicolons", ' ': "spaces"}
	return cmp.Or(names[delimiter], strconv.QuoteRune(rune(delimiter)))
}
