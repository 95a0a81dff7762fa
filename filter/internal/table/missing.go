package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"ec/calc"
)

// IsMissing reports whether a cell is empty, or marks a reading that is missing or out of range.
func IsMissing(cell []byte) bool {
	const longest = 40
	cell = trimmed(cell)
	if len(cell) > longest {
		return false
	}
	mark, units, _ := strings.Cut(strings.TrimLeft(string(cell), "+-−–— "), " ")
	marks := []string{
		"", "?", "nan", "nan(ind)", "1.#qnan", "1.#ind", "na", "n/a", "#n/a", "n.a.", "null", "none",
		"inf", "infinity", "1.#inf", "∞", "ol", "o.l", "o.l.", ".ol", "0l", "ovl", "ovld", "over", "overload", "overflow", "overrange",
	}
	unit, _, _ := strings.Cut(units, " ") // of OL V DC
	return slices.Contains(marks, strings.ToLower(mark)) && (unit == "" || calc.IsUnit(unit)) || IsOverload(cell)
}

// IsOverload reports whether a cell has a number by which SCPI means none: 9.9E+37 for infinity, and 9.91E+37 for not a number.
func IsOverload(cell []byte) bool {
	digits := strings.TrimRightFunc(string(cell), func(r rune) bool { return !unicode.IsDigit(r) })
	number, err := strconv.ParseFloat(strings.Replace(strings.TrimLeft(trim(digits), "+-"), ",", ".", 1), 64)
	return err == nil && (number == 9.9e37 || number == 9.91e37)
}
