package delimited

import (
	"bytes"
	"cmp"
	"unicode/utf8"

	"ec/filter/internal/table"
	"ec/filter/internal/table/layout"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/text"
)

// FindLayout returns the best layout of a sample. If delimiter is 0, it tries each delimiter that the sample has.
// isAmbiguous says that the rows may equally be one column with decimal commas or two columns of integers.
func FindLayout(head []byte, delimiter byte, o *table.Options) (best *layout.Layout, isAmbiguous bool) {
	delimiter = cmp.Or(delimiter, declaredDelimiter(head))
	if delimiter != 0 {
		return layoutWith(head, delimiter, o), false
	}
	best = layoutWith(head, ',', o)
	for _, delimiter := range []byte("|;\t") {
		if bytes.IndexByte(head, delimiter) < 0 {
			continue
		}
		l := layoutWith(head, delimiter, o)
		if l.Width > 1 && isBetter(l, best) {
			best = l
		}
	}
	if best.Delimiter != ',' || !mayBeDecimalCommas(best, o) {
		return best, false
	}
	oneColumn := layoutWith(head, ';', o)
	if o.DecimalComma || best.HasScriptNames && best.CountColumns() == 1 {
		return oneColumn, false
	}
	isOnlyOneColumnNamed := !best.HasHeader() && oneColumn.HasHeader() && !oneColumn.Header().IsComment
	return best, isOnlyOneColumnNamed && !o.DecimalPoint
}

// isBetter compares a layout with that of a delimiter that is more often a part of a cell.
func isBetter(l, other *layout.Layout) bool {
	switch {
	case l.ReadsMoreThan(other):
		return true
	case other.ReadsMoreThan(l), l.Delimiter == '\t' && other.IsRegular() && l.OnlyPads(other.Delimiter):
		return false
	}
	// Commas make regular rows of 1,5;a;b too, and a greater share of their cells are numbers.
	hasSameRows := l.IsRegular() && len(l.DataRows()) == len(other.DataRows())
	readsAsMuch := hasSameRows && l.CountNumbers() >= other.CountNumbers()
	return l.Score() >= other.Score() || readsAsMuch && l.CountNumbers() > 0 && !other.HasScriptNames
}

// declaredDelimiter returns the delimiter in a first line such as sep=; which Excel understands, or 0.
func declaredDelimiter(head []byte) byte {
	const prefix = "sep="
	line, _ := text.NewBytesReader(head).Line()
	line = bytes.Trim(line, `" `)
	if len(line) != len(prefix)+1 || !bytes.EqualFold(line[:len(prefix)], []byte(prefix)) {
		return 0
	}
	delimiter := line[len(prefix)]
	if table.IsSimpleByte(delimiter) || delimiter >= utf8.RuneSelf {
		return 0
	}
	return delimiter
}

// mayBeDecimalCommas reports whether rows that were split at commas could be one column of numbers,
// of which at least one has a decimal comma.
func mayBeDecimalCommas(l *layout.Layout, o *table.Options) bool {
	if l.HasHeader() && l.CountColumns() > 1 {
		return false
	}
	hasFraction := false
	for _, r := range l.DataRows() {
		if len(r.Cells) > 1 && (!quantity.IsNumber(o.Machine, r.Text) || quantity.MarkOf(r.Text) == quantity.Point) {
			return false
		}
		hasFraction = hasFraction || r.FilledWidth() > 1
	}
	return hasFraction
}

// layoutWith splits the sample at one delimiter, and finds its header.
func layoutWith(head []byte, delimiter byte, o *table.Options) *layout.Layout {
	l := layout.New(delimiter)
	source := reader{input: text.NewBytesReader(head), delimiter: delimiter}
	if declaredDelimiter(head) != 0 {
		l.SkippedLines = 1
		source.input.SkipLines(1)
	}
	for len(l.Rows) < sample.MaxRows {
		record, err := source.NextRow()
		if err != nil {
			break
		}
		record.Text = bytes.Clone(record.Text)
		var buffer table.CellBuffer
		_ = splitCells(&buffer, record.Text, delimiter, delimiter == '\t') // reported when the row is read
		r := layout.NewRow(record, buffer.Cells, o)
		r.EndLine = source.input.Number()
		r.IsComment = !o.HasSkip && isComment(&r, delimiter)
		l.Rows = append(l.Rows, r)
	}
	if last := len(l.Rows) - 1; last > 0 && len(l.Rows[last-1].Cells) > 1 && isEndMarker(l.Rows[last].Text) {
		l.Rows = l.Rows[:last] // it would count against the delimiter
	}
	l.CutPreamble(o)
	l.FindWidth(o)
	l.FindHeader(o)
	return l
}

// isComment reports whether a row starts with # or a semicolon, and not with an error such as #N/A.
// If semicolons are the delimiter, such a row is a comment only if it is one piece of text.
func isComment(r *layout.Row, delimiter byte) bool {
	start := bytes.TrimLeft(r.Text, `" `)
	if bytes.HasPrefix(start, []byte(";")) {
		return delimiter != ';' || r.FilledWidth() == 2 && !r.HasNumber
	}
	return bytes.HasPrefix(start, []byte("#")) && !quantity.IsSpreadsheetError(r.Cells[0].Text)
}
