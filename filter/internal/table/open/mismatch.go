package open

import (
	"bytes"
	"cmp"
	"fmt"
	"strconv"

	"ec/filter/internal/table"
	"ec/filter/internal/table/delimited"
	"ec/filter/internal/table/layout"
)

// checkGivenFormat looks for a mistake in --from or --delimiter, if they leave the table with one column
// or without the script's columns. If the sample has another format, it returns a hint for the message
// about an unknown column. If it has another delimiter, it returns an error, since the rows would be misread.
func checkGivenFormat(found *layout.Layout, head []byte, o *table.Options) (hint string, err error) {
	isDetected := o.Format == table.Auto && o.Delimiter == 0
	if isDetected || found.HasScriptNames || found.Width > 1 && len(o.Names) == 0 {
		return "", nil
	}
	auto := *o
	auto.Format = table.Auto
	auto.Delimiter = 0
	auto.MayUseStack = false
	if format, _ := formatOfSample(head, &auto); format != table.CSV {
		return "; the input looks like --from " + format.String(), nil
	}
	other, _ := delimited.FindLayout(head, 0, &auto)
	if found.Width > 1 || other.Width <= 1 || other.Delimiter == found.Delimiter {
		return "", nil
	}
	// A lone column may have decimal commas, and a comma in its heading too.
	if other.Delimiter == ',' && found.HasData() {
		if o.DecimalComma || !other.HasHeader() || bytes.Contains(other.Header().Text, []byte(", ")) {
			return "", nil
		}
	}
	const message = "its cells are not parted by %s, but seem to be by %s: use --from csv, which finds the delimiter"
	return "", fmt.Errorf(message, delimiterName(found.Delimiter), delimiterName(other.Delimiter))
}

// delimiterName returns what a message calls a delimiter.
func delimiterName(delimiter byte) string {
	names := map[byte]string{'\t': "tabs", ',': "commas", ';': "semicolons", ' ': "spaces"}
	return cmp.Or(names[delimiter], strconv.QuoteRune(rune(delimiter)))
}
