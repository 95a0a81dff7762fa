package table

import (
	"errors"

	"ec/filter/internal/text"
)

// A Record is one row as it was written, or a block of lines that hold one row each.
type Record struct {
	Text []byte // valid until the next record is read
	Line int    // the number of its first line
	Err  error  // why the row is bad, if that is known before it is split
	// IsBlock says that Text is whole lines, each with its LF. Those that pass [Table.IsRow] are rows.
	// If the table has a [Packing], the block is rows end to end instead, and they count as lines.
	IsBlock bool
}

// A Notice is the Err of a record that is neither a row nor a failure. It reports input that is not read.
type Notice string

func (n Notice) Error() string { return string(n) }

// ReadLine returns the next line as a record. A line that is too long becomes a record with an Err.
func ReadLine(input *text.Reader) (Record, error) {
	line, err := input.Line()
	record := Record{Text: line, Line: input.Number()}
	if errors.Is(err, text.ErrTooLong) {
		record.Err = err
		return record, nil
	}
	return record, err
}

// ReadBlock returns many lines as one record. It fails if [text.Reader.Lines] has none to give.
func ReadBlock(input *text.Reader) (_ Record, ok bool) {
	first := input.Number() + 1
	lines := input.Lines()
	return Record{Text: lines, Line: first, IsBlock: true}, lines != nil
}
