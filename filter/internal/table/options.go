package table

import (
	"slices"
	"strings"
	"time"

	"ec/calc"
	"ec/filter/internal/text"
)

// Options hold what is known of a table before it is opened. They guide the detection of its format and header.
type Options struct {
	Format Format
	Path   string // of the file, if there is one

	Delimiter                  byte // 0 means to detect it
	DecimalComma, DecimalPoint bool
	NoHeader                   bool
	Base                       int  // of bare cells; 0 means decimal
	Skip                       int  // the number of lines above the table
	HasSkip                    bool // Skip was given, so the table starts right after those lines

	// Choice is the name or the number, from 1, of the sheet, plot or table to read. It is empty if none was given.
	Choice string
	// WantsChoices asks for [Table.Choices] even if the reader must read the file twice to find them.
	WantsChoices bool
	// DateOrder is "dmy", "mdy" or "ymd", or empty if the columns must show it.
	DateOrder string
	// NoTimes says that dates and times are only text, as in the rca dialect.
	NoTimes bool
	// MemoryLimit is the most bytes that a reader may hold, where its format does not let it stream.
	MemoryLimit int64

	// Names are the columns that the script reads, so the header should have them.
	Names []string
	// NamesMayBeUnits says that Names only follow numbers in the script, as the V of "2 V *" does.
	NamesMayBeUnits bool
	// PossibleNames are the script's other names: words, variables and units that a column would shadow.
	PossibleNames []string
	// WordNames are words, such as freq, that give way to a column. Each counts among Names if the input has it.
	WordNames []string
	// MayUseStack says that the script could take its operands from the stack, where fields are pushed.
	MayUseStack bool

	// Machine tells numbers from text.
	Machine *calc.Machine
	// WaitForInput waits at most the given time for more input, and reports whether there is some.
	WaitForInput func(time.Duration) bool
}

// FindsNamesIn reports whether each of the script's Names refers to one of the headings.
func (o *Options) FindsNamesIn(headings []Heading) bool {
	for _, name := range o.Names {
		columns, _ := matchingColumns(headings, name, readingNameKinds)
		if columns == nil && (name != JoinedName || !mayJoin(headings)) {
			return false
		}
	}
	return true
}

// mayJoin reports whether a heading such as Date is followed by one such as Time.
func mayJoin(headings []Heading) bool {
	has := func(i int, word string) bool { return strings.Contains(strings.ToLower(headings[i].Name), word) }
	for i := 1; i < len(headings); i++ {
		if has(i-1, "date") && has(i, "time") {
			return true
		}
	}
	return false
}

// NeedsColumn reports whether the script has the name, and can only mean a column by it.
func (o *Options) NeedsColumn(name string) bool {
	return !o.NamesMayBeUnits && slices.ContainsFunc(o.Names, func(own string) bool {
		return strings.EqualFold(text.CollapseBlanks(own), text.CollapseBlanks(name))
	})
}

// WithNames returns a copy of o with more Names, which are sure to be columns.
// Any Names that may be units become PossibleNames.
func (o *Options) WithNames(names []string) *Options {
	resolved := *o
	if o.NamesMayBeUnits {
		resolved.PossibleNames = slices.Concat(o.PossibleNames, o.Names)
		resolved.Names, resolved.NamesMayBeUnits = nil, false
	}
	resolved.Names = slices.Concat(resolved.Names, names)
	return &resolved
}
