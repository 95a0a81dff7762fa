package xlsx

import (
	"errors"
	"io"
	"slices"

	"ec/filter/internal/table"
	"ec/filter/internal/table/delimited"
	"ec/filter/internal/table/layout"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/text"
)

// A rank says how likely a sheet is to be the one that the user means.
type rank int

const (
	isEmpty rank = iota
	hasNotes
	hasTable
	hasScriptNames
)

// newReader finds the table of a sheet.
func (w *workbook) newReader(s sheet, o *table.Options) (_ *reader, err error) {
	r := &reader{sheet: s, skip: o.Skip}
	if r.source, err = w.openSheet(s); err != nil {
		return nil, err
	}
	if err := r.readSample(); err != nil {
		return nil, err
	}
	l := r.findLayout(o)
	if resolved := withWordNames(l, o); resolved != o {
		o = resolved
		l = r.findLayout(o)
	}
	if r.margin = findMargin(l); r.margin > 0 {
		l = r.findLayout(o)
	}
	r.skip += l.LinesAboveData()
	r.isRepeatedHeader = l.IsRepeatedHeader
	r.table = l.NewTable(table.Workbook, o)
	r.table.IsRow = func([]byte) bool { return true }
	r.width = len(r.table.Headings)
	for i := range r.table.Headings { // results are written as the sheet's own numbers are, whatever its text has
		r.table.Headings[i].IsMarkCertain = o.DecimalComma
	}
	l.SetReader(r.table, r, o)

	named := namedColumns(r.table, o)
	r.mayGiveNotice = make([]bool, r.width)
	for column := range r.mayGiveNotice {
		r.mayGiveNotice[column] = named == nil || slices.Contains(named, column)
	}
	r.rank = rankOf(l, r.table, o)
	return r, nil
}

func rankOf(l *layout.Layout, t *table.Table, o *table.Options) rank {
	needsNames := len(o.Names) > 0 && !o.NamesMayBeUnits
	rows := len(l.DataRows())
	switch {
	case needsNames && o.FindsNamesIn(t.Headings), !needsNames && namedColumns(t, o) != nil:
		return hasScriptNames
	case l.HasNamedColumns() && rows > 0, l.HasData() && (l.HasHeader() || rows > 1):
		return hasTable
	case len(l.Rows) > 0:
		return hasNotes
	}
	return isEmpty
}

// readSample reads the rows that the header is sought in.
func (r *reader) readSample() error {
	const (
		minRows  = 3
		maxXML   = 1 << 20 // bytes, which may all be of blank rows
		maxCells = 200_000
	)
	width, size := 0, 0
	for len(r.sample) < sample.MaxRows {
		isLarge := r.source.part.bytesRead > maxXML || width*len(r.sample) > maxCells || size > text.MaxLine
		if isLarge && len(r.sample) >= minRows {
			break
		}
		next, err := r.source.next()
		if errors.Is(err, io.EOF) {
			r.err = err
			break
		}
		if err != nil {
			return err
		}
		if next.number > r.skip && !next.isBlank() {
			r.sample = append(r.sample, next)
			width = max(width, len(next.cells))
			for _, c := range next.cells {
				size += len(c.text)
			}
		}
	}
	return nil
}

// findLayout finds the header in the sample. Its rows are given one width, as when a spreadsheet saves them as CSV.
func (r *reader) findLayout(o *table.Options) *layout.Layout {
	width := 0
	for _, sampled := range r.sample {
		width = max(width, len(sampled.cells)-r.margin)
	}
	l := layout.New(',')
	for _, sampled := range r.sample {
		_, cells := r.cutMargin(sampled)
		if !slices.ContainsFunc(cells, cell.hasText) {
			continue
		}
		record := table.Record{Text: appendCSV(nil, cells, width), Line: sampled.number - o.Skip}
		var buffer table.CellBuffer
		_ = delimited.SplitCSV(&buffer, record.Text) // a sheet has fewer columns than the limit
		l.Rows = append(l.Rows, layout.NewRow(record, buffer.Cells, o))
	}
	l.CutPreamble(o)
	l.FindWidth(o)
	l.FindHeader(o)
	return l
}

// findMargin returns the number of empty columns to the left of the table. A title above the table may be in them.
func findMargin(l *layout.Layout) int {
	rows := l.DataRows()
	if l.HasHeader() {
		rows = append(slices.Clip(rows), *l.Header())
	}
	for column := range l.CountColumns() {
		isFilled := func(r layout.Row) bool { return len(text.Trim(r.Cells[column].Text)) > 0 }
		if slices.ContainsFunc(rows, isFilled) {
			return column
		}
	}
	return 0
}

// withWordNames returns o with those of its WordNames among its Names that share a row with the other Names.
func withWordNames(l *layout.Layout, o *table.Options) *table.Options {
	if len(o.WordNames) == 0 {
		return o
	}
	required := o.WithNames(nil)
	for _, r := range l.Rows {
		var headings []table.Heading
		for _, c := range r.Cells {
			headings = append(headings, table.ParseHeading(string(c.Text)))
		}
		isAbsent := func(name string) bool { return !hasName(headings, name) }
		found := slices.DeleteFunc(slices.Clone(o.WordNames), isAbsent)
		if len(found) > 0 && required.FindsNamesIn(headings) {
			return o.WithNames(found)
		}
	}
	return o
}

// namedColumns returns the columns whose names the script has, whatever it may mean by them.
func namedColumns(t *table.Table, o *table.Options) (columns []int) {
	names := slices.Concat(o.Names, o.PossibleNames)
	for column := range t.Headings {
		isItsName := func(name string) bool { return hasName(t.Headings[column:column+1], name) }
		if t.HasHeader && slices.ContainsFunc(names, isItsName) {
			columns = append(columns, column)
		}
	}
	return columns
}

func hasName(headings []table.Heading, name string) bool {
	o := table.Options{Names: []string{name}}
	return o.FindsNamesIn(headings)
}
