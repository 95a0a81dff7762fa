package aligned

import (
	"bytes"
	"cmp"
	"slices"
	"unicode/utf8"

	"ec/filter/internal/table"
	"ec/filter/internal/table/layout"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A reader is the table.Reader of aligned text.
type reader struct {
	input   *text.Reader
	spacing spacing
	isText  []bool // for each column as it is written: most of its cells in the sample are not numbers
	ruler   *ruler // nil if a column has no heading
	// minLength is that of a row with empty cells, in characters. A shorter one may be cut short.
	minLength int
	// prefersRuler says that the table has text and lines up, so the right count of cells does not prove a row right.
	prefersRuler bool
	// headerLines recur on each page, and where a program has appended to the file.
	headerLines [][]byte
	// imaginaryColumns hold the imaginary parts of the columns before them.
	imaginaryColumns []int
}

func newReader(input *text.Reader, l Layout, width int) *reader {
	r := &reader{input: input, spacing: l.spacing, isText: findTextColumns(l.DataRows(), width)}
	if !l.HasHeader() || width == 0 {
		return r
	}
	// Where all cells are text, a row may well be the same as the header.
	if slices.Contains(r.isText, false) {
		for _, above := range l.RowsAboveData() {
			if above.Line >= l.Header().Line {
				r.headerLines = append(r.headerLines, above.Text)
			}
		}
	}
	headings := l.Header().Cells[:width]
	if slices.ContainsFunc(headings, isEmpty) {
		return r
	}
	r.ruler = newRuler(l.Header().Text, headings)
	r.minLength = r.ruler.headings[width-1].start
	if r.isText[width-1] && width > 1 { // a last column of remarks may be left out
		r.minLength = r.ruler.headings[width-2].start
	}
	r.prefersRuler = slices.Contains(r.isText, true) && r.mostRowsLineUp(l.DataRows())
	return r
}

func findTextColumns(rows []layout.Row, width int) (isText []bool) {
	for column := range width {
		numbers, words := 0, 0
		for _, r := range rows {
			switch {
			case r.IsComment || len(r.Cells) != width || isEmpty(r.Cells[column]):
				continue
			case quantity.StartsAsNumber(r.Cells[column].Text):
				numbers++
			default:
				words++
			}
		}
		isText = append(isText, words > numbers)
	}
	return isText
}

// mostRowsLineUp reports whether the ruler splits most rows as the spacing has.
func (r *reader) mostRowsLineUp(rows []layout.Row) bool {
	var buffer table.CellBuffer
	misfits := 0
	for _, row := range rows {
		linesUp := r.ruler.split(&buffer, row.Text) && slices.EqualFunc(buffer.Cells, row.Cells, haveSameText)
		if !linesUp && r.isRow(row.Text) {
			misfits++
		}
	}
	return 2*misfits < len(rows)
}

func (r *reader) isRow(line []byte) bool {
	for _, header := range r.headerLines {
		if haveSameWords(line, header) {
			return false
		}
	}
	_, isComment := cutCommentMarker(line)
	return !isComment && !IsBlankOrRule(line) && !bytes.HasPrefix(line, []byte("End of Xyce"))
}

// haveSameWords reports whether two lines differ only in their blanks.
func haveSameWords(a, b []byte) bool {
	for i, j := 0, 0; ; i, j = i+1, j+1 {
		i, j = glyph.SkipSpace(a, i), glyph.SkipSpace(b, j)
		if i == len(a) || j == len(b) || a[i] != b[j] {
			return i == len(a) && j == len(b)
		}
	}
}

func (r *reader) Next() (table.Record, error) {
	if block, ok := table.ReadBlock(r.input); ok {
		return block, nil
	}
	return r.NextRow()
}

func (r *reader) NextRow() (table.Record, error) {
	for {
		record, err := table.ReadLine(r.input)
		if err != nil || record.Err != nil || r.isRow(record.Text) {
			return record, err
		}
	}
}

func (r *reader) Split(buffer *table.CellBuffer, row []byte) error {
	width := len(r.isText)
	err := splitCells(buffer, row, r.spacing)
	isRagged := len(buffer.Cells) != width
	needsRuler := isRagged || r.prefersRuler && mayHideEmptyCell(row, buffer.Cells)
	if needsRuler && r.ruler != nil && r.ruler.split(buffer, row) {
		if utf8.RuneCount(row) < r.minLength {
			buffer.Cells = buffer.Cells[:table.FilledWidth(buffer.Cells)]
		}
	} else if isRagged {
		r.tryOtherSpacings(buffer, row)
	}
	err = cmp.Or(err, buffer.FitWidth(width, width))
	if err != nil {
		return err
	}
	for _, column := range r.imaginaryColumns {
		buffer.AddComplex(buffer.Cells[column-1].Text, buffer.Cells[column].Text)
	}
	return nil
}

// mayHideEmptyCell reports whether a row has room for an empty cell, and two cells that may be the words of one.
func mayHideEmptyCell(row []byte, cells []table.Cell) bool {
	for i := 1; i < len(cells); i++ {
		if byteRange(row, &cells[i-1]).end+1 == byteRange(row, &cells[i]).start {
			return bytes.Contains(row, []byte("  "))
		}
	}
	return false
}

// tryOtherSpacings splits a row that is spaced unlike the sample, as when its numbers have grown to fill their fields.
// It takes a spacing that puts numbers and text in the columns where the sample has them.
func (r *reader) tryOtherSpacings(buffer *table.CellBuffer, row []byte) {
	others := []spacing{wideGapsOnly, wideGapsOrNumbers}
	// If cells have several words, splitting them all could hide that the row lacks a cell.
	if !slices.Contains(others, r.spacing) {
		others = append(others, exceptBeforeUnits, everyBlank)
	}
	fitsColumn := func(cell table.Cell, isText bool) bool { return quantity.StartsAsNumber(cell.Text) != isText }
	for _, s := range others {
		buffer.Reset()
		if splitCells(buffer, row, s) == nil && slices.EqualFunc(buffer.Cells, r.isText, fitsColumn) {
			return
		}
	}
	buffer.Reset()
	_ = splitCells(buffer, row, r.spacing) // the caller has this error
}
