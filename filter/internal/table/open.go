package table

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"ec/filter/internal/text"
)

// A Format is a kind of data.
type Format int

// The formats.
const (
	Fields Format = iota // which are no table
	CSV
	TSV
	JSON
	Auto
	Aligned
	Touchstone
	Markdown
)

// String returns the name that --from has for the format.
func (f Format) String() string {
	return [...]string{"fields", "csv", "tsv", "json", "auto", "aligned", "touchstone", "markdown"}[f]
}

// extension returns that of a file's name in lower case, less any .gz after it.
func extension(path string) string {
	return filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz"))
}

// Named returns the format that a file's name can only stand for, or Auto.
func Named(path string) Format {
	switch ext := extension(path); {
	case ext == ".csv":
		return CSV
	case ext == ".tsv":
		return TSV
	case ext == ".json", ext == ".jsonl", ext == ".ndjson":
		return JSON
	case portsIn(path) > 0:
		return Touchstone
	}
	return Auto
}

// Open finds the shape of a table, and reads up to its first row. There is no
// table if the format is Fields, or is Auto and the input is quantities with no header.
func Open(reader *text.Reader, o *Options) (t *Table, err error) {
	if err := refuseBinary(reader, o); err != nil {
		return nil, err
	}
	skipLines(reader, o.Skip)
	format := o.Format
	if format == Auto {
		o.sample(reader, func(sample []byte) (wait readiness) {
			if !isJSON(sample) { // which may be one endless line
				sample = wholeLines(reader)
			}
			format, wait = o.detect(sample)
			return wait
		})
	}
	switch format {
	case Fields:
		return nil, nil
	case JSON:
		t = openJSON(reader, o)
	case Aligned:
		t, err = openAligned(reader, o)
	case Touchstone:
		t, err = openTouchstone(reader, o)
	case Markdown:
		t, err = openMarkdown(reader, o)
	default:
		t, err = openDelimited(reader, o)
	}
	// The rows before a failed read are still rows, but with none it is the first thing to tell.
	if failure := reader.Err(); failure != nil && !errors.Is(failure, io.EOF) && (err != nil || len(t.Headings) == 0) {
		return nil, failure
	}
	if err == nil {
		t.Format = cmp.Or(t.Format, format)
	}
	return t, err
}

// detect returns the format of a sample, by its content where that is plain and else by the file's name.
func (o *Options) detect(sample []byte) (Format, readiness) {
	named := Named(o.Path)
	switch {
	case o.Delimiter != 0:
		return CSV, enough
	case isJSON(sample), named == JSON:
		return JSON, enough
	case isTouchstone(sample), named == Touchstone:
		return Touchstone, enough
	case isMarkdown(sample), slices.Contains([]string{".md", ".markdown"}, extension(o.Path)):
		return Markdown, enough
	case isPrintout(sample):
		return Aligned, enough
	}
	delimited, aligned := o.bestLayout(sample, 0), o.bestAlignment(sample).layout
	switch {
	case o.Pushes && named == Auto && aligned.isFields(o) && (delimited.width == 1 || delimited.delimiter == '\t' && delimited.header < 0):
		return Fields, o.readiness(aligned.hasData(), nil)
	case aligned.width > 1 && aligned.score() > delimited.score() && (!delimited.hasColumns() || aligned.numbers() > delimited.numbers()):
		return Aligned, o.readiness(aligned.hasData(), aligned.headings(o))
	}
	return CSV, o.readiness(delimited.hasData(), delimited.headings(o))
}

// skipLines stops at the end or a failure, which the next read meets again.
func skipLines(reader *text.Reader, count int) {
	for range count {
		if _, err := reader.Line(); err != nil && !errors.Is(err, text.ErrTooLong) {
			return
		}
	}
}

// nextLine returns the next line as a record. One that is too long is a bad one.
func nextLine(reader *text.Reader) (Record, error) {
	line, err := reader.Line()
	record := Record{Text: line, Line: reader.Number()}
	if errors.Is(err, text.ErrTooLong) {
		record.Err, err = err, nil
	}
	return record, err
}

// nextLines returns many lines as one record, if they are at hand.
func nextLines(reader *text.Reader) (_ Record, many bool) {
	first := reader.Number() + 1
	lines := reader.Lines()
	return Record{Text: lines, Line: first, Many: true}, lines != nil
}

// linesOf returns copies of the first lines of a sample.
func linesOf(sample []byte) (lines [][]byte) {
	reader := text.NewBytesReader(sample)
	for line, err := reader.Line(); err == nil && len(lines) < 2*sampleRows; line, err = reader.Line() {
		lines = append(lines, bytes.Clone(line))
	}
	return lines
}
