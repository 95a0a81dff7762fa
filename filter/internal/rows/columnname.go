package rows

import (
	"strconv"
	"strings"

	"ec/calc"
	"ec/internal/glyph"
)

// defaultResultName names the column of x, when --each assigns no variable.
const defaultResultName = "result"

// A columnName is how a script or an option spells a column: V, @V, @"V(out)" or @3.
type columnName struct {
	text   string // without the @ and the quotes
	number int    // the 3 of @3; 0 if the name is not a number, and -1 for @0 or a malformed number
	hasAt  bool
}

func parseColumnName(spelling string) columnName {
	text, hasAt := strings.CutPrefix(spelling, "@")
	name := columnName{text: strings.Trim(text, `"`), hasAt: hasAt}
	if hasAt && text != "" && glyph.IsDigit(text[0]) {
		name.number, _ = strconv.Atoi(text)
		if name.number == 0 {
			name.number = -1
		}
	}
	return name
}

// isUnknown reports whether a name has no meaning unless it is a column.
func isUnknown(name calc.Name) bool { return !name.Builtin && !name.Defined && !name.Unit }
