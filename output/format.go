package output

import "strconv"

// A Format is a way to write results.
type Format int

// The formats.
const (
	Plain Format = iota
	CSV
	JSON
	Plot     // a plot for a terminal; see [Chart]
	Markdown // tables, whose columns an [Aligner] lines up
	SVG      // see [Figure]
	Report   // a script as a document; package filter writes it
)

var formatNames = [...]string{
	Plain:    "plain",
	CSV:      "csv",
	JSON:     "json",
	Plot:     "plot",
	Markdown: "table",
	SVG:      "svg",
	Report:   "report",
}

// String returns the name by which the option --format selects f.
func (f Format) String() string {
	if f < 0 || int(f) >= len(formatNames) {
		return "Format(" + strconv.Itoa(int(f)) + ")"
	}
	return formatNames[f]
}

// IsPlot reports whether the format draws all the results at once.
func (f Format) IsPlot() bool { return f == Plot || f == SVG }
