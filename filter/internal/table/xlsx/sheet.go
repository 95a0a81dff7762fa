package xlsx

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"ec/filter/internal/text"
	"ec/internal/glyph"
)

const (
	maxColumns = 16384 // the width of a sheet, from A to XFD
	rowBits    = 31    // of a row's number, which leaves room to count on from it
)

// A cell is the value of a sheet's cell, as text.
type cell struct {
	text         string
	isNumber     bool
	isPercentage bool // it is shown as one, and text is the fraction
	lacksValue   bool // it is a formula that has not been computed
	isTotal      bool // it is a formula that sums up the cells above it
}

func (c cell) hasText() bool { return text.TrimString(c.text) != "" }

// A row has a cell for each column, up to the last that is not empty.
type row struct {
	number int // from 1
	cells  []cell
}

func (r row) isBlank() bool {
	return !slices.ContainsFunc(r.cells, func(c cell) bool { return c.lacksValue || c.hasText() })
}

// A sheetReader reads the rows of a sheet's part.
type sheetReader struct {
	book    *workbook
	part    *part
	data    element // holds the rows
	lastRow int
	// These are the texts of the current cell.
	stored, formula []byte
}

func (w *workbook) openSheet(s sheet) (*sheetReader, error) {
	p, err := w.archive.open(s.part)
	if err != nil {
		return nil, err
	}
	root, err := p.root()
	if err != nil {
		return nil, err
	}
	for {
		e, ok, err := p.nextIn(root)
		if !ok || e.name == "sheetData" {
			return &sheetReader{book: w, part: p, data: element{depth: max(e.depth, root.depth)}}, err
		}
	}
}

// next returns the next row, which may be blank. At the end the error is io.EOF.
func (s *sheetReader) next() (row, error) {
	if s.lastRow > 0 {
		if number := s.part.skipBlankRow(); number > 0 {
			s.lastRow = max(number, s.lastRow+1)
			return row{number: s.lastRow}, nil
		}
	}
	for {
		e, ok, err := s.part.nextIn(s.data)
		switch {
		case err != nil:
			return row{}, err
		case !ok:
			if err := s.part.verify(); err != nil {
				return row{}, err
			}
			return row{}, io.EOF
		case e.name == "row":
			return s.readRow(e)
		}
	}
}

// readRow reads a row. A row or a cell that does not give its place follows the one before it.
func (s *sheetReader) readRow(parent element) (row, error) {
	number, _ := strconv.ParseInt(parent.attribute("r"), 10, rowBits)
	s.lastRow = max(int(number), s.lastRow+1)
	r := row{number: s.lastRow}
	column, size := -1, 0
	err := s.part.walk(parent, func(e element) error {
		if e.name != "c" {
			return nil
		}
		column = columnOf(e.attribute("r"), column+1)
		if column >= maxColumns {
			return s.part.damaged(fmt.Errorf("row %d has a cell past the last column, XFD", r.number))
		}
		c, err := s.readCell(e)
		if err != nil || c == (cell{}) {
			return err
		}
		c.isTotal = isTotal(s.formula, column, r.number)
		size += len(c.text)
		if size > text.MaxLine {
			return s.part.damaged(errLongText)
		}
		for len(r.cells) <= column {
			r.cells = append(r.cells, cell{})
		}
		r.cells[column] = c
		return nil
	})
	return r, err
}

// columnOf returns the column of a reference such as AB7, from 0. If it has no letters, that is fallback.
func columnOf(reference string, fallback int) int {
	number := 0
	for _, c := range []byte(reference) {
		if letter := c | 0x20; letter >= 'a' && letter <= 'z' && number <= maxColumns {
			number = 26*number + int(letter-'a') + 1
		}
	}
	if number == 0 {
		return fallback
	}
	return number - 1
}

// columnLetters is the inverse of columnOf.
func columnLetters(column int) (letters string) {
	for ; column >= 0; column = column/26 - 1 {
		letters = string(rune('A'+column%26)) + letters
	}
	return letters
}

func (s *sheetReader) readCell(parent element) (cell, error) {
	var inline string
	hasFormula, hasValue := false, false
	s.stored, s.formula = s.stored[:0], s.formula[:0]
	err := s.part.walk(parent, func(e element) (err error) {
		switch e.name {
		case "f":
			hasFormula = true
			s.formula, err = s.part.appendText(s.formula, e)
		case "v":
			hasValue = true
			s.stored, err = s.part.appendText(s.stored, e)
		case "is":
			inline, err = s.part.readString(e)
		}
		return err
	})
	if err != nil || inline != "" {
		return cell{text: inline}, err
	}
	cellType := parent.attribute("t")
	stored := strings.TrimSpace(string(s.stored))
	switch {
	case hasValue && (cellType == "str" || cellType == "inlineStr"):
		return cell{text: unescape(string(s.stored))}, nil
	case stored == "":
		return cell{lacksValue: hasFormula}, nil
	case stored == "0" && hasFormula && s.book.isUncalculated: // XlsxWriter stores 0 for every formula
		return cell{lacksValue: true}, nil
	}
	return s.interpret(stored, cellType, s.book.formatOf(parent.attribute("s")))
}

// isTotal reports whether a formula is like SUM(C2:C9) or SUBTOTAL(9,C2:C9), over cells above it in its own column.
func isTotal(formula []byte, column, rowNumber int) bool {
	if !text.HasAnyPrefix(formula, "SUM(", "SUBTOTAL(", "AVERAGE(") {
		return false
	}
	operands, isWhole := strings.CutSuffix(strings.ReplaceAll(string(formula), "$", ""), ")")
	first, last, _ := strings.Cut(operands[strings.LastIndexAny(operands, "(,")+1:], ":")
	isAbove := func(reference string) bool {
		number, err := strconv.Atoi(strings.TrimPrefix(reference, columnLetters(column)))
		return err == nil && number < rowNumber
	}
	return isWhole && isAbove(first) && isAbove(last)
}

// interpret returns the cell for a stored value of a type that is not text.
func (s *sheetReader) interpret(stored, cellType string, format numberFormat) (cell, error) {
	switch cellType {
	case "s":
		index, err := strconv.Atoi(stored)
		if err != nil || index < 0 || index >= len(s.book.sharedStrings) {
			return cell{}, s.part.damaged(errors.New("there is no shared string " + glyph.Quote(stored)))
		}
		return cell{text: s.book.sharedStrings[index]}, nil
	case "b":
		isTrue, _ := strconv.ParseBool(stored)
		return cell{text: strings.ToUpper(strconv.FormatBool(isTrue))}, nil
	case "e":
		return cell{text: stored}, nil
	case "d":
		return cell{text: formatISO(stored, format.kind)}, nil
	}
	return s.book.numberCell(stored, format), nil
}

// formatOf returns the number format of a style, which a cell gives by its index. The default is the first.
func (w *workbook) formatOf(style string) numberFormat {
	index, _ := strconv.Atoi(style)
	if index < 0 || index >= len(w.formats) {
		return numberFormat{}
	}
	return w.formats[index]
}
