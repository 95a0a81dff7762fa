package quantity

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"ec/calc"
	"ec/filter/internal/text"
)

// missingMarkers are what instruments and programs write in place of a reading, in lower case and without a sign.
var missingMarkers = []string{
	"", "?", "nan", "nan(ind)", "1.#qnan", "1.#ind", "na", "n/a", "#n/a", "n.a.", "null", "none",
	"inf", "infinity", "1.#inf", "∞",
	"ol", "o.l", "o.l.", ".ol", "0l", "ovl", "ovld", "over", "overload", "overflow", "overrange",
}

// IsMissing reports whether a cell is empty, or marks a reading that is missing or out of range.
func IsMissing(cell []byte) bool {
	const maxLength = 40
	cell = text.Trim(cell)
	if len(cell) > maxLength {
		return false
	}
	marker, rest, _ := strings.Cut(strings.TrimLeft(string(cell), "+-−–— "), " ")
	unit, _, _ := strings.Cut(rest, " ") // the V of OL V DC
	if slices.Contains(missingMarkers, strings.ToLower(marker)) && (unit == "" || calc.IsUnit(unit)) {
		return true
	}
	return isSCPIOverload(cell)
}

// isSCPIOverload reports whether a cell is SCPI's 9.9E+37, which means infinity, or its 9.91E+37, which means NaN.
func isSCPIOverload(cell []byte) bool {
	digits := strings.TrimRightFunc(string(cell), func(r rune) bool { return !unicode.IsDigit(r) })
	digits = strings.TrimLeft(text.TrimString(digits), "+-")
	number, err := strconv.ParseFloat(strings.Replace(digits, ",", ".", 1), 64)
	return err == nil && (number == 9.9e37 || number == 9.91e37)
}
