package rows

import (
	"ec/filter/internal/arrange"
	"ec/filter/internal/group"
	"ec/filter/internal/measurement"
	"ec/filter/internal/summary"
	"ec/filter/internal/table"
	"ec/filter/internal/text"
	"ec/output"
)

// fileColumn names the column of the files' names, if there are several.
const fileColumn = "file"

// A destination is where the rows of all the files go. The first file that has a plan lays it out.
type destination struct {
	trials *trials // nil without --trials and --corners

	isLaidOut bool

	// The table of rows.
	shape              *table.Table // has the columns to write: those of the only file, or those of all the files
	results            []output.Column
	layout             output.Table // its Results are the results and their tolerance columns
	hasToleranceColumn []bool       // for each result; nil if none has one
	header             headerState
	selected           []outputRef   // the columns of --columns, in the shape; nil for all
	sorted             *arrange.Rows // nil if the rows keep their order

	// What takes the place of the rows.
	collector      *summary.Collector    // nil if nothing is gathered
	measurer       *measurement.Measurer // nil without --measure
	groupColumns   group.Columns
	summaryColumns []string // those of --columns that are the summary's own
	axisName       string   // of the first file's default axis, which the others follow
}

// headerState tracks the output's header. The header waits for the first good row, which gives the results' units.
type headerState struct {
	isWritten  bool
	hasUnits   bool
	lacksUnits []bool    // for each result, whether it has been empty in every row so far; nil if none has
	heldRows   []heldRow // rows with no results, which wait to be written after the header
	heldBytes  int
}

type heldRow struct {
	text []byte
	plan *plan
	keys []arrange.Key
}

// A headingKey matches a column with those of other files. It includes the units, because cells are copied as they are.
type headingKey struct {
	text       string
	occurrence int // how many earlier columns of the file have the same text
}

func headingKeys(t *table.Table) (keys []headingKey) {
	counts := map[string]int{}
	for _, h := range t.Headings {
		heading := text.CollapseBlanks(h.Text)
		if t.Subheader != nil { // the rows under the header are not written, so their units go in the heading
			heading = output.Column{Name: h.Name, Units: string(h.Units)}.Heading()
		}
		keys = append(keys, headingKey{heading, counts[heading]})
		counts[heading]++
	}
	return keys
}
