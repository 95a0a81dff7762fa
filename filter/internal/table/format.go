package table

// A Format is a way to write rows of data.
type Format int

// The formats.
const (
	Auto   Format = iota // any of the others, to be detected
	Fields               // quantities between blanks, with no header; they make no [Table]
	CSV
	TSV
	JSON
	Aligned // columns between blanks, and ngspice's printouts
	Touchstone
	Markdown
	Raw // of a SPICE simulator
	Workbook
)

var formatNames = [...]string{
	Auto:       "auto",
	Fields:     "fields",
	CSV:        "csv",
	TSV:        "tsv",
	JSON:       "json",
	Aligned:    "aligned",
	Touchstone: "touchstone",
	Markdown:   "markdown",
	Raw:        "raw",
	Workbook:   "xlsx",
}

// String returns the format's name, as --from takes it.
func (f Format) String() string { return formatNames[f] }
