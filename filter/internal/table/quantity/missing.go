package quantity

import (
	"math"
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
	return isOverloadCode(cell) || IsSpreadsheetError(cell)
}

var spreadsheetErrors = []string{
	"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#SPILL!", "#CALC!", "#GETTING_DATA",
	"#FIELD!", "#BLOCKED!", "#CONNECT!", "#BUSY!", "#UNKNOWN!", "#ERROR!",
}

// IsSpreadsheetError reports whether a cell is what a spreadsheet writes for a formula that has failed.
func IsSpreadsheetError(cell []byte) bool {
	return slices.Contains(spreadsheetErrors, string(text.Trim(cell)))
}

// overloadCodes are SCPI's infinity and NaN, the overload of older meters, and the largest float32.
var overloadCodes = []float64{9.9e37, 9.91e37, 1e38, math.MaxFloat32}

// isOverloadCode reports whether a cell is one of overloadCodes with either sign. It allows for rounding to six
// digits or to a float32, as in 9.99999E+37 and 9.909999530030929e+37.
func isOverloadCode(cell []byte) bool {
	const tolerance = 2e-6
	digits := strings.TrimRightFunc(string(cell), func(r rune) bool { return !unicode.IsDigit(r) })
	digits = strings.TrimLeft(text.TrimString(digits), "+-")
	number, err := strconv.ParseFloat(strings.Replace(digits, ",", ".", 1), 64)
	isNear := func(code float64) bool { return math.Abs(number/code-1) < tolerance }
	return err == nil && slices.ContainsFunc(overloadCodes, isNear)
}
