package table

import (
	"fmt"
	"strconv"
	"strings"

	"ec/internal/glyph"
)

// IsChosen reports whether Choice is the given name, in any letter case, or the number of that table.
func (o *Options) IsChosen(name string, number int) bool {
	return strings.EqualFold(o.Choice, name) || o.Choice == strconv.Itoa(number)
}

// ChoiceError returns the error for a Choice that is none of a file's tables. kind is a noun such as "sheet".
func (o *Options) ChoiceError(kind string, names []string) error {
	if len(names) == 1 {
		return fmt.Errorf("it has no %s %s: it has only one, so leave out --table", kind, glyph.Quote(o.Choice))
	}
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = strconv.Itoa(i+1) + " " + glyph.Quote(name)
	}
	return fmt.Errorf("it has no %s %s: give --table the number or the name of one of %s",
		kind, glyph.Quote(o.Choice), strings.Join(quoted, ", "))
}
