package notation

import (
	"strings"

	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// A Standing says how good a claim a name that touches a number has to be its suffix.
type Standing uint8

// The standings.
const (
	Label Standing = iota // it means nothing here, so it only labels the number
	Loose                 // it has a meaning, but is likelier a variable if there is one: j, f0, L1
	Firm                  // it is a scale factor, a known unit or a common part code
)

// Standing returns that of a name.
func (r *Reader) Standing(name []byte) Standing { return r.suffix(name, inScript).standing }

// IsScale reports whether name is a scale factor and no more.
func (r *Reader) IsScale(name []byte) bool {
	s := r.suffix(name, inScript)
	return s.exp != 0 && s.fraction == "" && s.unit.Shown() == nil
}

// IsMiscased reports whether name is a common unit with a scale factor in the wrong letter case, which makes that another or none.
func IsMiscased(name string) bool {
	switch name {
	case "mhz", "mHZ", "ghz", "gHz", "thz", "gb", "gB", "tb", "tB", "gbps", "UF", "Uf", "NF", "Nf", "PF", "Pf", "UH", "NH":
		return true
	}
	return false
}

// standingOf returns the standing of a suffix, which has been split into s and unit.
func standingOf(name string, s *suffix, unit string) Standing {
	switch isCode := s.fraction != "" && glyph.IsDigit(name[1]); {
	case s.err != nil, IsMiscased(name):
		return Label
	case len(name) == 2 && s.exp < -15 && name[1]-'a' < 26: // ab is likelier a times b than an attobit
		return Label
	case s.imaginary, isCode && !strings.ContainsAny(name[:1], codeScales+"RVAWFH"):
		return Loose
	case unit == "", s.fraction != "", s.spelt, name[0] == '_' && units.IsExpression(unit), units.IsExpression(name):
		return Firm
	case s.exp != 0 && (unit == "R" || strings.EqualFold(name[:len(name)-len(unit)], "meg") && units.IsExpression(unit)):
		return Firm
	}
	return Label
}
