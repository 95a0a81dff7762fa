package table

import (
	"slices"
	"strings"
	"unicode"

	"ec/calc"
	"ec/internal/glyph"
)

// qualified reads a cell that goes on to say more of its quantity, as a parts list's 100nF 50V and
// a meter's 1.5 A AC do. It finds none where the rest could change the quantity: 5 ft 6 in, 10 N m.
func qualified(m *calc.Machine, cell, heading []byte) (value calc.Value, found bool) {
	const longest = 200
	text := string(trimmed(cell))
	start, end := digitSpan(cell)
	if start == end || len(text) > longest {
		return value, false
	}
	// The quantity is the longest start that is one, so the first qualifier is not a part of its units.
	for i := len(text) - 1; i > 0; i-- {
		if !partsWords(rune(text[i])) {
			continue
		}
		own, err := m.ReadCell([]byte(text[:i]), nil)
		if err != nil || !isSettled(own, trim(text[:i])) {
			continue
		}
		value, err = m.ReadCell([]byte(text[:i]), heading)
		if err != nil || !onlyQualifies(m, value, text[i:]) {
			return value, false
		}
		if tolerant, err := m.ReadCell([]byte(text[:i]+toleranceIn(text[i:])), heading); err == nil {
			value = tolerant
		}
		return value, true
	}
	return value, false
}

// toleranceIn returns the ±10% of a part's ratings, or nothing. One in other units may be that of a rating, or of its drift.
func toleranceIn(ratings string) string {
	at := signEnd([]byte(ratings))
	share, _, found := strings.Cut(ratings[at:], "%")
	if at == 0 || !found || strings.Trim(share, " .0123456789") != "" || strings.HasSuffix(ratings[:at], "∠") {
		return ""
	}
	return "±" + share + "%"
}

func partsWords(r rune) bool { return strings.ContainsRune(" \t/_,;(@", r) }

// isSettled reports whether a quantity has known units or a scale factor. After a bare number, anything may be a part of it.
func isSettled(v calc.Value, text string) bool {
	if v.Units() != "" {
		return calc.IsUnit(v.Units())
	}
	_, end := digitSpan([]byte(text))
	suffix := strings.TrimLeft(trim(text[end:]), "eE+-0123456789")
	return suffix != "" && !v.IsComplex() && !partsWords(rune(text[len(text)-1]))
}

// onlyQualifies reports whether the rest of a cell leaves v as it is.
func onlyQualifies(m *calc.Machine, v calc.Value, rest string) bool {
	words := strings.FieldsFunc(rest, func(r rune) bool { return partsWords(r) || glyph.IsBlank(r) || r == ')' || r == '±' })
	overSlash := strings.HasPrefix(trim(rest), "/")
	for i := 0; i < len(words); i++ {
		word := strings.TrimLeft(words[i], "+-")
		switch {
		case word == "" && strings.Contains(rest, "+/-"), isPackage(word):
			continue
		case word == "" || !glyph.IsDigit(word[0]) && word[0] != '.':
			if isOperator(word) || i == 0 && continuesUnits(m, word) {
				return false
			}
			continue
		case i+1 < len(words) && strings.Contains(rest, word+"/"+words[i+1]) && strings.Trim(word, "0123456789") == "":
			continue // the 1 of 1/4W
		case i+1 < len(words) && calc.IsUnit(words[i+1]) && strings.Trim(word, ".0123456789") == "":
			word += " " + words[i+1]
			i++
		case i+1 < len(words) && strings.Contains(rest, word+","+words[i+1]) && strings.Trim(word, "0123456789") == "":
			continue // the 6 of 6,3V
		}
		if !isRating(m, v, word, overSlash) {
			return false
		}
	}
	return len(words) > 0
}

// isPackage reports whether a word is the size code of a chip part, in inches or millimetres.
func isPackage(word string) bool {
	return slices.Contains(strings.Fields("01005 0201 0402 0603 0805 1005 1008 1206 1210 1608 1806 1812 2010 2012 2220 2512 3216 3225"), word)
}

// isOperator reports whether a word makes a range, a product or a rate of what stands around it.
func isOperator(word string) bool {
	word = strings.ToLower(strings.TrimRight(word, "-.0123456789"))
	isSign := !strings.ContainsFunc(word, unicode.IsLetter) && word != "#" && word != "%"
	return isSign || slices.Contains([]string{"x", "e", "per", "to", "times", "plus", "minus", "squared", "cubed", "sqrt", "root", "rthz"}, word)
}

// continuesUnits reports whether a word is a unit, a power of one or a scale: m, s-1, k, million.
func continuesUnits(m *calc.Machine, word string) bool {
	if calc.IsUnit(word) || slices.Contains([]string{"t", "d", "month", "months", "bn", "mn", "mio", "lakh", "crore"}, strings.ToLower(word)) {
		return true
	}
	if stem := strings.TrimRight(word, "^-234"); stem != word && calc.IsUnit(stem) {
		return true
	}
	if product := strings.FieldsFunc(word, func(r rune) bool { return strings.ContainsRune("-·*.", r) }); len(product) > 1 && calc.IsUnit(product[0]) {
		return true
	}
	scale, err := m.ReadCell([]byte("1"+word), nil)
	return err == nil && scale.Units() == "" && !strings.ContainsAny(word, "0123456789")
}

// isRating reports whether a word that starts with a number is a quantity of another kind than v, or a name such as 1N4148.
// After a slash only an electrical one is, since 7kWh/100km is a quotient.
func isRating(m *calc.Machine, v calc.Value, word string, overSlash bool) bool {
	// These are written in two parts, and not always with a unit that is known, or of their kind: 5ft 6ins, 5 h 30 m, 12 deg 30 min.
	twoParts := []string{"m", "s", "kg", "L", "degs"}
	inParts := isOfKind(m, v, twoParts...) && v.Units() != "%"
	rating, err := m.ReadCell([]byte(word), nil)
	switch {
	case err != nil: // it may be a range, or two quantities that touch
		return !overSlash && !inParts && !strings.ContainsAny(word, "-–+*×^~") && strings.ContainsFunc(word, unicode.IsLetter)
	case rating.Units() == "", rating.Units() == v.Units(), isOfKind(m, rating, v.Units()):
		return false
	case inParts && (!calc.IsUnit(rating.Units()) || isOfKind(m, rating, twoParts...) && rating.Units() != "%"):
		return false
	case v.Units() == "" && isOfKind(m, rating, "Ω", "F", "H"): // which 4.7k may be
		return false
	}
	return !overSlash || isOfKind(m, rating, "V", "A", "W", "Hz") || rating.Units() == "%" || rating.Units() == "ppm"
}

func isOfKind(m *calc.Machine, v calc.Value, kinds ...string) bool {
	return slices.ContainsFunc(kinds, func(units string) bool {
		_, err := m.Convert(calc.NewValue(1, v.Units()), units)
		return err == nil
	})
}
