package notation

import (
	"errors"
	"strings"

	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// Part codes are those of IEC 60062, where a letter stands for the decimal point: 4k7, 2R2, 3V3, R47.

// codeScales are the scale factors that parts are marked with. A code may have any other, but a name is likelier.
const codeScales = "pnumkKMG"

// unitCode returns what a letter that is no scale factor stands for in a code, or no unit.
func unitCode(letter byte) (exp int, unit string) {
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

// splitCode reads a suffix that is a letter and digits, and perhaps units.
func splitCode(name string) (s suffix, unit string) {
	if exp, scaled := units.ScaleFactor(name[0]); scaled {
		return withFraction(suffix{exp: exp}, name[1:])
	}
	exp, own := unitCode(name[0])
	s, unit = withFraction(suffix{exp: exp}, name[1:])
	switch {
	case own == "":
		return suffix{}, name
	case unit != "" && unit != own && (own != "Ω" || !strings.EqualFold(unit, "ohm") && !strings.EqualFold(unit, "ohms")):
		s.err = errors.New("the " + name[:1] + " of a part code stands for " + own + ", so " + glyph.Quote(unit) + " cannot follow")
	}
	return s, own
}

func withFraction(s suffix, rest string) (_ suffix, unit string) {
	unit = strings.TrimLeft(rest, "0123456789")
	s.fraction = rest[:len(rest)-len(unit)]
	return s, unit
}

// checkCode objects to the unit after a code with a scale factor, if the two look like something else: 5m10cm, 1m30s, 3m3/h.
func checkCode(name string, unit *units.Unit) error {
	switch written := unit.String(); {
	case written == "":
	case name[0] == 'm' && written[0] == '/':
		return units.ErrMilliCode
	case name[0] == 'm' && unit.IsLengthOrTime(), units.IsScaled(written), written == "cm":
		return errors.New("it reads as a part code such as 4k7, which " + glyph.Quote(written) + " cannot follow: write one number with one unit, or a sum")
	}
	return nil
}

// PartCodeLetter returns the letter of a name that starts with a code's letter and digits, such as R1 or n47; or else 0. The rest follows the digits.
func PartCodeLetter(name []byte) (letter rune, digits int, rest []byte) {
	letter, size := glyph.RuneAt(name, 0)
	digits = glyph.CountDigits(name, size)
	if digits == 0 || !strings.ContainsRune(codeScales+"RLµμ", letter) {
		return 0, 0, nil
	}
	return letter, digits, name[size+digits:]
}

// IsPartCode reports whether name is a code that starts with its letter, as R47 and n47F do. With one digit it would be a part's designator.
func IsPartCode(name []byte) bool {
	_, digits, rest := PartCodeLetter(name)
	if digits < 2 || digits > mostDigits {
		return false
	}
	switch units.Canonical(string(rest)) {
	case "", "Ω":
		return true
	case "F", "H":
		return name[0] != 'R' && name[0] != 'L'
	}
	return false
}

// PartCode returns the value of a name for which IsCode holds.
func (r *Reader) PartCode(name []byte) (units.Quantity, error) {
	var l literal
	l.setDigit("0")
	return r.quantity(&l, r.suffix(name, inScript))
}
