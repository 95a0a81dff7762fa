package notation

import (
	"strings"

	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// A SuffixConfidence says how good a claim a name that touches a number has to be its suffix.
type SuffixConfidence uint8

// The standings.
const (
	LabelOnly      SuffixConfidence = iota // it means nothing here, so it only labels the number
	PossibleSuffix                         // it has a meaning, but is likelier a variable if there is one: j, f0, L1
	CertainSuffix                          // it is a scale factor, a known unit or a common part code
)

// SuffixConfidence returns that of a name.
func (r *Reader) SuffixConfidence(name []byte) SuffixConfidence {
	return r.suffix(name, inScript).standing
}

// IsScale reports whether name is a scale factor and no more.
func (r *Reader) IsScale(name []byte) bool {
	s := r.suffix(name, inScript)
	return s.exp != 0 && s.fraction == "" && s.unit.Shown() == nil
}

// HasWrongCase reports whether name is a common unit with a scale factor in the wrong letter case, which makes that another or none.
func HasWrongCase(name string) bool {
	switch name {
	case "mhz", "mHZ", "ghz", "gHz", "thz", "gb", "gB", "tb", "tB", "gbps", "UF", "Uf", "NF", "Nf", "PF", "Pf", "UH", "NH":
		return true
	}
	return false
}

// standingOf returns the standing of a suffix, which has been split into s and unit.
func standingOf(name string, s *suffix, unit string) SuffixConfidence {
	switch isCode := s.fraction != "" && glyph.IsDigit(name[1]); {
	case s.err != nil, HasWrongCase(name):
		return LabelOnly
	case len(name) == 2 && s.exp < -15 && name[1]-'a' < 26: // ab is likelier a times b than an attobit
		return LabelOnly
	case s.imaginary, isCode && !strings.ContainsAny(name[:1], codeScales+"RVAWFH"):
		return PossibleSuffix
	case unit == "", s.fraction != "", s.spelt, name[0] == '_' && units.IsExpression(unit), units.IsExpression(name):
		return CertainSuffix
	case s.exp != 0 && (unit == "R" || strings.EqualFold(name[:len(name)-len(unit)], "meg") && units.IsExpression(unit)):
		return CertainSuffix
	}
	return LabelOnly
}
