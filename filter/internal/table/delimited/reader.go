package delimited

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

var errUnclosedQuote = errors.New("a quoted cell is not closed")

// A reader is the table.Reader of CSV and TSV.
type reader struct {
	input              *text.Reader
	delimiter          byte
	minWidth, maxWidth int // of a row, in cells
	// hasSeveralColumns says that a line with no delimiter may be a comment or a marker, and not a row.
	hasSeveralColumns bool
	// isRepeatedHeader recognises the lines that recur before each segment of the data. It may be nil.
	isRepeatedHeader func(line []byte) bool
	joined           []byte // holds a row of several lines
}

// Next returns a block of lines where none has a quote, and otherwise one row.
func (r *reader) Next() (table.Record, error) {
	if block, ok := table.ReadBlock(r.input); ok {
		return block, nil
	}
	return r.NextRow()
}

func (r *reader) NextRow() (table.Record, error) {
	for {
		record, err := table.ReadLine(r.input)
		if err != nil || record.Err != nil {
			return record, err
		}
		if !r.isRow(record.Text) {
			continue
		}
		hasQuote := bytes.IndexByte(record.Text, '"') >= 0
		if hasQuote && quoteStateAfter(record.Text, r.delimiter, false) == insideQuotes {
			r.joinQuotedLines(&record)
		}
		return record, nil
	}
}

func (r *reader) isRow(line []byte) bool {
	switch {
	case r.isRepeatedHeader != nil && r.isRepeatedHeader(line):
		return false
	case len(line) > 0 && table.IsSimpleByte(line[0]) && line[0]|0x20 != 'e':
		return true
	case r.isEmpty(line):
		return false
	case !r.hasSeveralColumns:
		return line[0] != '[' || !isEndMarker(line)
	}
	return bytes.IndexByte(line, r.delimiter) >= 0 || line[0] != '#' && !isEndMarker(line)
}

var endMarkers = []string{"end", "eof", "endoffile", "endofdata", "enddata", "```"}

// isEndMarker reports whether a line only says that the data has ended, as END, [EndOfFile] and a code fence do.
func isEndMarker(line []byte) bool {
	const maxLength = 50
	if len(line) == 0 || len(line) > maxLength {
		return false
	}
	words := strings.FieldsFunc(string(line), func(c rune) bool { return strings.ContainsRune("[]<>*_ ", c) })
	isDecorated := strings.IndexByte("[<>*", line[0]) >= 0 // >>>End of spectrum<<<
	if isDecorated && len(words) > 0 && strings.EqualFold(words[0], "end") {
		return true
	}
	return slices.Contains(endMarkers, strings.ToLower(strings.Join(words, "")))
}

// isEmpty reports whether a line holds only blanks and empty cells.
func (r *reader) isEmpty(line []byte) bool {
	rest := bytes.TrimLeftFunc(line, func(c rune) bool { return c == rune(r.delimiter) || glyph.IsBlank(c) })
	for bytes.HasPrefix(rest, []byte(`""`)) && (len(rest) == 2 || rest[2] == r.delimiter) {
		rest = rest[min(3, len(rest)):]
	}
	return len(rest) == 0
}

// joinQuotedLines extends a record over the lines of a quoted cell.
// If the cell is never properly closed, the first line is a bad row and the others are read again.
func (r *reader) joinQuotedLines(record *table.Record) {
	r.joined = append(r.joined[:0], record.Text...)
	firstEnd, secondStart := len(r.joined), 0
	for state := insideQuotes; state == insideQuotes && len(r.joined) <= text.MaxLine; {
		line, err := r.input.Line()
		if err != nil {
			break
		}
		r.joined = append(r.joined, r.input.PreviousEnding()...)
		if secondStart == 0 {
			secondStart = len(r.joined)
		}
		r.joined = append(r.joined, line...)
		if r.delimiter == '\t' && isOwnTSVRow(r.joined[:firstEnd], line) {
			break
		}
		state = quoteStateAfter(line, r.delimiter, true)
		if state == outsideQuotes {
			record.Text = r.joined
			return
		}
	}
	if secondStart > 0 {
		r.input.Unread(r.joined[secondStart:], record.Line+1)
	}
	record.Text = r.joined[:firstEnd]
	if r.delimiter != '\t' {
		record.Err = errUnclosedQuote
	}
}

func (r *reader) Split(buffer *table.CellBuffer, row []byte) error {
	isTSV := r.delimiter == '\t'
	err := splitCells(buffer, row, r.delimiter, isTSV)
	if len(buffer.Cells) == r.maxWidth {
		return err
	}
	// What looked like a ditto mark may open a cell that starts with a tab.
	if isTSV && table.FilledWidth(buffer.Cells) > r.maxWidth {
		err = splitCells(buffer, row, r.delimiter, false)
	}
	widthErr := buffer.FitWidth(r.minWidth, r.maxWidth)
	if len(buffer.Cells) > r.maxWidth && r.delimiter == ',' {
		widthErr = fmt.Errorf("%w; a comma in a cell needs quotes", widthErr)
	}
	return cmp.Or(err, widthErr)
}
