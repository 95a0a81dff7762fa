package open

import (
	"bytes"
	"slices"
	"unicode"

	"ec/filter/internal/table"
	"ec/filter/internal/table/aligned"
	"ec/filter/internal/table/delimited"
	"ec/filter/internal/table/fields"
	"ec/filter/internal/table/json"
	"ec/filter/internal/table/layout"
	"ec/filter/internal/table/markdown"
	"ec/filter/internal/table/ngspice"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/table/touchstone"
	"ec/filter/internal/text"
)

// FormatOfName returns the format that a file's extension stands for, or Auto if the file need not be a table.
func FormatOfName(path string) table.Format {
	switch text.Extension(path) {
	case ".csv":
		return table.CSV
	case ".tsv":
		return table.TSV
	case ".json", ".jsonl", ".ndjson":
		return table.JSON
	case ".xlsx", ".xlsm":
		return table.Workbook
	case ".raw", ".qraw":
		return table.Raw
	}
	if touchstone.PortsInName(path) > 0 {
		return table.Touchstone
	}
	return table.Auto
}

// detectFormat returns the format of the input. It consumes nothing.
func detectFormat(input *text.Reader, o *table.Options) (format table.Format) {
	sample.Examine(input, o, func(head []byte) (wait sample.Wait) {
		if !json.Detect(head) { // JSON may be one endless line
			head = sample.WholeLines(input)
		}
		format, wait = formatOfSample(head, o)
		return wait
	})
	return format
}

// formatOfSample returns the format that a sample's content or the file's name shows. CSV stands for any delimiter.
func formatOfSample(head []byte, o *table.Options) (table.Format, sample.Wait) {
	named, extension := FormatOfName(o.Path), text.Extension(o.Path)
	switch {
	case o.Delimiter != 0, delimited.IsMeasurementLog(head):
		return table.CSV, sample.WaitBriefly
	case json.Detect(head), named == table.JSON:
		return table.JSON, sample.WaitBriefly
	case touchstone.Detect(head), named == table.Touchstone:
		return table.Touchstone, sample.WaitBriefly
	case markdown.Detect(head), extension == ".md", extension == ".markdown":
		return table.Markdown, sample.WaitBriefly
	case ngspice.Detect(head):
		return table.Aligned, sample.WaitBriefly
	}
	asDelimited, _ := delimited.FindLayout(head, 0, o)
	asAligned := aligned.FindLayout(head, o).Layout
	hasOnlyBlanks := asDelimited.Width == 1 || asDelimited.Delimiter == '\t' && !asDelimited.HasHeader()
	mayBeFields := named == table.Auto || named == table.Raw // many programs name their text .raw
	switch {
	case o.MayUseStack && mayBeFields && hasOnlyBlanks && isFields(asAligned, o):
		return table.Fields, sample.ChooseWait(asAligned.HasData(), nil, o)
	case isAlignedBetter(asAligned, asDelimited):
		return table.Aligned, asAligned.Wait(o)
	}
	return table.CSV, asDelimited.Wait(o)
}

// isFields reports whether the sample has no header or title, and most of its rows are quantities between blanks.
func isFields(l *layout.Layout, o *table.Options) bool {
	if l.HasHeader() {
		return false
	}
	for _, r := range l.RowsAboveData() {
		if fields.IsRow(r.Text) {
			return false
		}
	}
	valid := 0
	for _, r := range l.Rows {
		_, err := o.Machine.AppendFields(nil, r.Text)
		if err == nil || o.Base != 0 && fields.AreInBase(r.Text, o) {
			valid++
		}
	}
	return 2*valid > len(l.Rows)
}

// isAlignedBetter reports whether blanks separate the cells, and not a delimiter.
// To beat a delimiter that gives named or regular columns, or that they only pad, they must also give more numbers.
func isAlignedBetter(asAligned, asDelimited *layout.Layout) bool {
	// Some rows of numbers may have spaces, and others tabs.
	isAllNumbers := len(asAligned.DataRows())*asAligned.Width == asAligned.CountNumbers()
	if isAllNumbers && asDelimited.Delimiter == '\t' && asAligned.ReadsMoreThan(asDelimited) {
		return true
	}
	if asAligned.Width <= 1 || isOneColumnOfQuantities(asAligned, asDelimited) {
		return false
	}
	if asAligned.Score() <= asDelimited.Score() || asDelimited.ReadsMoreThan(asAligned) {
		return false
	}
	isDelimiterLikely := asDelimited.HasNamedColumns() || asAligned.OnlyPads(asDelimited.Delimiter) ||
		asDelimited.Delimiter != ',' && asDelimited.IsRegular() && slices.ContainsFunc(asDelimited.DataRows(), isFull)
	return !isDelimiterLikely || findsMoreNumbers(asAligned, asDelimited)
}

// isOneColumnOfQuantities reports whether a lone heading stands over cells such as 5 ft 6 in, which blanks would split.
func isOneColumnOfQuantities(asAligned, asDelimited *layout.Layout) bool {
	isNotQuantity := func(r layout.Row) bool { return !r.HasNumber || !bytes.ContainsFunc(r.Text, unicode.IsLetter) }
	hasLoneHeading := asAligned.HasHeader() && asAligned.CountColumns() == 1
	return asDelimited.Width == 1 && hasLoneHeading && !slices.ContainsFunc(asDelimited.DataRows(), isNotQuantity)
}

// findsMoreNumbers reports whether blanks give another number for most rows. A title such as "Bench 3" does not count.
func findsMoreNumbers(asAligned, asDelimited *layout.Layout) bool {
	count := asAligned.CountNumbers()
	for _, r := range asAligned.DataRows() {
		if r.Line <= asDelimited.LinesAboveData() && !quantity.StartsAsNumber(text.Trim(r.Text)) {
			count -= r.CountNumbers()
		}
	}
	return count > asDelimited.CountNumbers()+len(asDelimited.DataRows())/2
}

// isFull reports whether a row has no empty cell. Tabs that only line the columns up leave some in each row.
func isFull(r layout.Row) bool {
	return !slices.ContainsFunc(r.Cells, func(cell table.Cell) bool { return len(cell.Text) == 0 })
}
