package notation

import (
	"errors"
	"strings"

	"ec/calc/internal/units"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
)

// In a part code (IEC 60062), a letter stands for the decimal point: 4k7, 2R2, 3V3, R47.

// partCodeScales are the scale factors that are printed on parts.
// Any other also makes a code, but the f0 of 2f0 is more likely a name.
const partCodeScales = "pnumkKMG"

// partCodeUnit returns the scale and unit of a code's letter that is not a scale factor.
// The unit is empty if the letter has no meaning in a code.
func partCodeUnit(letter byte) (exp int, unit string) {
	switch letter {
	case 'R', 'r':
		return 0, "Ω"
	case 'L':
		return -3, "Ω"
	case 'V', 'v':
		return 0, "V"
	case 'A', 'W', 'F', 'H':
		return 0, string(letter)
	}
	return 0, ""
}

// splitPartCode splits a suffix that is a letter, digits and an optional unit, such as the n7F of 4n7F.
func splitPartCode(name string) (s suffix, unit string) {
	if exp, isScale := catalog.ScaleFactor(name[0]); isScale {
		return splitFraction(exp, name[1:])
	}
	exp, implied := partCodeUnit(name[0])
	if implied == "" {
		return suffix{}, name
	}
	s, written := splitFraction(exp, name[1:])
	if written != "" && !isSpellingOf(implied, written) {
		s.err = errors.New("the " + name[:1] + " of a part code stands for " + implied +
			", so " + glyph.Quote(written) + " cannot follow")
	}
	return s, implied
}

// isSpellingOf reports whether written repeats the unit that a code's letter implies, as in 3V3V and 2R2ohm.
func isSpellingOf(implied, written string) bool {
	if written == implied {
		return true
	}
	return implied == "Ω" && (strings.EqualFold(written, "ohm") || strings.EqualFold(written, "ohms"))
}

// splitFraction splits what follows a scale factor of 10^exp into leading digits and a unit.
func splitFraction(exp int, rest string) (_ suffix, unit string) {
	unit = strings.TrimLeft(rest, "0123456789")
	return suffix{exp: exp, fraction: rest[:len(rest)-len(unit)]}, unit
}

// checkPartCodeUnit returns an error if a code and the unit after it look like something else: 5m10cm, 1m30s, 3m3/h.
func checkPartCodeUnit(name string, unit *units.Unit) error {
	switch written := unit.String(); {
	case written == "":
	case name[0] == 'm' && written[0] == '/':
		return units.ErrMilliCode
	case name[0] == 'm' && unit.IsLengthOrTime(), catalog.IsScaled(written), written == "cm":
		return errors.New("it reads as a part code such as 4k7, which " + glyph.Quote(written) +
			" cannot follow: write one number with one unit, or a sum")
	}
	return nil
}

// PartCodeLetter splits a name such as R1 or n47F into a code's letter, the count of the digits after it, and the rest.
// The letter is 0 if the name does not start that way.
func PartCodeLetter(name []byte) (letter rune, digits int, rest []byte) {
	letter, size := glyph.RuneAt(name, 0)
	digits = glyph.CountDigits(name, size)
	if digits == 0 || !strings.ContainsRune(partCodeScales+"RLµμ", letter) {
		return 0, 0, nil
	}
	return letter, digits, name[size+digits:]
}

// IsPartCode reports whether name is a code that starts with its letter, such as R47 or n47F.
// It needs two digits, because R1 is a reference designator.
func IsPartCode(name []byte) bool {
	_, digits, rest := PartCodeLetter(name)
	if digits < 2 || digits > maxUint64Digits {
		return false
	}
	switch catalog.Canonical(string(rest)) {
	case "", "Ω":
		return true
	case "F", "H":
		return name[0] != 'R' && name[0] != 'L'
	}
	return false
}

// ReadPartCode returns the value of a name for which IsPartCode is true.
func (r *Reader) ReadPartCode(name []byte) (units.Quantity, error) {
	var l literal
	l.setImpliedDigit("0")
	return r.quantity(&l, r.suffix(name, labelsRule))
}
