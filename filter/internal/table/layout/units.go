package layout

import (
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

// unitsIn returns the units in a cell of a row of units. They may be in brackets, and a dash means none.
func unitsIn(cell string) string {
	if before, inside, ok := table.CutBrackets(text.TrimString(cell)); ok && before == "" {
		cell = inside
	}
	return strings.TrimPrefix(text.TrimString(cell), "-")
}

// meansNoUnits reports whether a cell in a row of units says that its column has none.
func meansNoUnits(cell string) bool {
	words := []string{"", "1", "#", "--", "---", "n/a", "none", "unitless", "value", "sequence"}
	return slices.Contains(words, strings.ToLower(cell)) || cell == "TS" || cell == "RN"
}

// unitSymbol shortens the words that oscilloscopes have for units, which would look odd with a scale factor.
func unitSymbol(units string) string {
	switch units {
	case "Second", "Seconds", "Sec":
		return "s"
	case "VOLT":
		return "V"
	}
	return units
}

func looksLikeUnits(cell string) bool { return unitsIn(cell) != cell || calc.IsUnit(cell) }

// isAllUnits reports whether the row has only units, with a dash where a column has none.
func (r *Row) isAllUnits() bool { return r.isTextWhere(looksLikeUnits) && !r.isAllPlaceholders() }

// unitsEvidence holds the signs that a row is, or is not, a row of units.
type unitsEvidence struct {
	units           int  // the number of cells that are units above a number
	hasUnmistakable bool // one of those has brackets or a scale factor, so it is not a name
	hasLongUnit     bool // one of those is more than a letter
	hasWordOverText bool // another word is above text, as in a row of data
	hasReading      bool // a cell is a number, or marks a missing one
}

// unitsEvidence compares the row with a row of data.
func (r *Row) unitsEvidence(data *Row) (e unitsEvidence) {
	for column := range r.Cells {
		switch cell := r.cell(column); {
		case meansNoUnits(unitsIn(cell)):
			continue
		case r.isNumber[column], isMissingReading(cell):
			e.hasReading = true
		case !looksLikeUnits(cell):
			e.hasWordOverText = e.hasWordOverText || !data.hasNumberAt(column)
		case data.hasNumberAt(column):
			letters := []rune(cell)
			isScaled := len(letters) > 1 && calc.IsUnit(string(letters[1:]))
			e.units++
			e.hasUnmistakable = e.hasUnmistakable || isScaled || unitsIn(cell) != cell
			e.hasLongUnit = e.hasLongUnit || len(cell) > 1
		}
	}
	return e
}

// givesUnitsOf reports whether the row gives the units of a row of data, though some of its words may be unknown.
func (r *Row) givesUnitsOf(data *Row) bool {
	e := r.unitsEvidence(data)
	if r.IsComment || r.IsStep() || e.hasReading {
		return false
	}
	return e.units > 1 || e.units == 1 && !r.HasNumber && (e.hasLongUnit || !e.hasWordOverText)
}
