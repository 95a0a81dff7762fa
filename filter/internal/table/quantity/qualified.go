package quantity

import (
	"slices"
	"strings"
	"unicode"

	"ec/calc"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// ReadQualified reads a quantity that qualifiers follow, such as a parts list's 100nF 50V or a meter's 1.5 A AC.
// It fails if the rest of the cell could change the quantity, as in 5 ft 6 in and 10 N m.
func ReadQualified(m *calc.Machine, cell, columnUnits []byte) (value calc.Value, ok bool) {
	const maxLength = 200
	trimmed := string(text.Trim(cell))
	start, end := digitSpan(cell)
	if start == end || len(trimmed) > maxLength {
		return value, false
	}
	// The quantity is the longest prefix that is one, so the first qualifier is not a part of its units.
	for i := len(trimmed) - 1; i > 0; i-- {
		if !isWordSeparator(rune(trimmed[i])) {
			continue
		}
		prefix, rest := trimmed[:i], trimmed[i:]
		alone, err := m.ReadCell([]byte(prefix), nil)
		if err != nil || !hasUnitsOrScale(alone, text.TrimString(prefix)) {
			continue
		}
		value, err = m.ReadCell([]byte(prefix), columnUnits)
		if err != nil || !areQualifiers(m, value, rest) {
			return value, false
		}
		if withTolerance, err := m.ReadCell([]byte(prefix+toleranceIn(rest)), columnUnits); err == nil {
			value = withTolerance
		}
		return value, true
	}
	return value, false
}

// toleranceIn returns the ±10% among a part's ratings, or "".
// A tolerance in other units is ignored, since it may belong to a rating or to the part's drift.
func toleranceIn(ratings string) string {
	if !HasTolerance([]byte(ratings)) {
		return ""
	}
	percent, _, found := strings.Cut(ratings[secondNumberStart([]byte(ratings)):], "%")
	if !found || strings.Trim(percent, " .0123456789") != "" {
		return ""
	}
	return "±" + percent + "%"
}

func isWordSeparator(r rune) bool { return strings.ContainsRune(" \t/_,;(@", r) }

// hasUnitsOrScale reports whether v is written with known units or a scale factor.
// Whatever follows a bare number may be a part of the quantity.
func hasUnitsOrScale(v calc.Value, written string) bool {
	if v.Units() != "" {
		return calc.IsUnit(v.Units())
	}
	_, end := digitSpan([]byte(written))
	suffix := strings.TrimLeft(text.TrimString(written[end:]), "eE+-0123456789")
	return suffix != "" && !v.IsComplex() && !isWordSeparator(rune(written[len(written)-1]))
}

// areQualifiers reports whether the rest of a cell leaves v as it is.
func areQualifiers(m *calc.Machine, v calc.Value, rest string) bool {
	words := strings.FieldsFunc(rest, func(r rune) bool {
		return isWordSeparator(r) || glyph.IsBlank(r) || r == ')' || r == '±'
	})
	isAfterSlash := strings.HasPrefix(text.TrimString(rest), "/")
	for i := 0; i < len(words); i++ {
		word := strings.TrimLeft(words[i], "+-")
		hasNext := i+1 < len(words)
		isInteger := strings.Trim(word, "0123456789") == ""
		switch {
		case word == "" && strings.Contains(rest, "+/-"), slices.Contains(packageCodes, word):
			continue
		case word == "" || !glyph.IsDigit(word[0]) && word[0] != '.':
			if isOperator(word) || i == 0 && continuesUnits(m, word) {
				return false
			}
			continue
		case hasNext && isInteger && strings.Contains(rest, word+"/"+words[i+1]):
			continue // the 1 of 1/4W
		case hasNext && calc.IsUnit(words[i+1]) && strings.Trim(word, ".0123456789") == "":
			word += " " + words[i+1]
			i++
		case hasNext && isInteger && strings.Contains(rest, word+","+words[i+1]):
			continue // the 6 of 6,3V
		}
		if !isRating(m, v, word, isAfterSlash) {
			return false
		}
	}
	return len(words) > 0
}

// packageCodes are the sizes of chip parts, in inches or millimetres.
var packageCodes = []string{
	"01005", "0201", "0402", "0603", "0805", "1005", "1008", "1206", "1210",
	"1608", "1806", "1812", "2010", "2012", "2220", "2512", "3216", "3225",
}

var operatorWords = []string{
	"x", "e", "per", "to", "times", "plus", "minus", "squared", "cubed", "sqrt", "root", "rthz",
}

// isOperator reports whether a word makes a range, a product or a rate of the words around it.
func isOperator(word string) bool {
	word = strings.ToLower(strings.TrimRight(word, "-.0123456789"))
	isSymbol := !strings.ContainsFunc(word, unicode.IsLetter) && word != "#" && word != "%"
	return isSymbol || slices.Contains(operatorWords, word)
}

// otherUnitWords are units and scale factors that people write, and that calc.IsUnit may not accept.
var otherUnitWords = []string{"t", "d", "month", "months", "bn", "mn", "mio", "lakh", "crore"}

// continuesUnits reports whether a word is a unit, a power of one or a scale factor: m, s-1, k, million.
func continuesUnits(m *calc.Machine, word string) bool {
	if calc.IsUnit(word) || slices.Contains(otherUnitWords, strings.ToLower(word)) {
		return true
	}
	if base := strings.TrimRight(word, "^-234"); base != word && calc.IsUnit(base) {
		return true
	}
	factors := strings.FieldsFunc(word, func(r rune) bool { return strings.ContainsRune("-·*.", r) })
	if len(factors) > 1 && calc.IsUnit(factors[0]) {
		return true
	}
	scale, err := m.ReadCell([]byte("1"+word), nil)
	return err == nil && scale.Units() == "" && !strings.ContainsAny(word, "0123456789")
}

// isRating reports whether a word that starts with a number is a quantity of another kind than v,
// or a name such as 1N4148. After a slash only an electrical quantity is a rating, since 7kWh/100km is a quotient.
func isRating(m *calc.Machine, v calc.Value, word string, isAfterSlash bool) bool {
	mayHaveSecondPart := mayHaveTwoParts(m, v)
	rating, err := m.ReadCell([]byte(word), nil)
	if err != nil {
		mayBeRangeOrProduct := strings.ContainsAny(word, "-–+*×^~")
		isName := !mayBeRangeOrProduct && strings.ContainsFunc(word, unicode.IsLetter)
		return isName && !isAfterSlash && !mayHaveSecondPart
	}
	units := rating.Units()
	switch {
	case units == "", units == v.Units(), convertsToAny(m, rating, v.Units()):
		return false
	// The unit of a second part may be unknown or of another kind: 5ft 6ins, 5 h 30 m, 12 deg 30 min.
	case mayHaveSecondPart && (!calc.IsUnit(units) || mayHaveTwoParts(m, rating)):
		return false
	case v.Units() == "" && convertsToAny(m, rating, "Ω", "F", "H"): // a bare 4.7k may be of the same kind
		return false
	}
	return !isAfterSlash || convertsToAny(m, rating, "V", "A", "W", "Hz") || units == "%" || units == "ppm"
}

// mayHaveTwoParts reports whether people write quantities of v's kind in two parts, as in 5 ft 6 in.
func mayHaveTwoParts(m *calc.Machine, v calc.Value) bool {
	return convertsToAny(m, v, "m", "s", "kg", "L", "degs") && v.Units() != "%"
}

func convertsToAny(m *calc.Machine, v calc.Value, targets ...string) bool {
	return slices.ContainsFunc(targets, func(units string) bool {
		_, err := m.Convert(calc.NewValue(1, v.Units()), units)
		return err == nil
	})
}
