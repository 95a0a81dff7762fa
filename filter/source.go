package filter

import (
	"strconv"

	"ec/filter/internal/table"
)

// A Source is a format of the data that a script runs over.
type Source int

// The sources. Their values are a part of the released API.
const (
	Fields Source = iota // quantities between blanks
	CSV
	TSV
	JSON
	Auto    // any of the others, detected from the file's name and content
	Aligned // columns between blanks, under a header
	Touchstone
	Markdown
	Raw      // the raw file of a SPICE simulator
	Workbook // an .xlsx file
)

var sourceFormats = [...]table.Format{
	Fields:     table.Fields,
	CSV:        table.CSV,
	TSV:        table.TSV,
	JSON:       table.JSON,
	Auto:       table.Auto,
	Aligned:    table.Aligned,
	Touchstone: table.Touchstone,
	Markdown:   table.Markdown,
	Raw:        table.Raw,
	Workbook:   table.Workbook,
}

// String returns the source's name, as --from takes it.
func (s Source) String() string {
	if !s.isDefined() {
		return "Source(" + strconv.Itoa(int(s)) + ")"
	}
	return s.format().String()
}

func (s Source) isDefined() bool { return s >= 0 && int(s) < len(sourceFormats) }

// format returns the table readers' Format for s. A value that is none of the constants is read as CSV.
func (s Source) format() table.Format {
	if !s.isDefined() {
		return table.CSV
	}
	return sourceFormats[s]
}
