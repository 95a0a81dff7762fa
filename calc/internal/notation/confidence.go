package notation

import (
	"strings"

	"ec/calc/internal/units/algebra"
	"ec/internal/glyph"
)

// A SuffixConfidence says how likely it is that a name touching a number is its suffix, and not a variable.
type SuffixConfidence uint8

// The levels of confidence, from the lowest.
const (
	LabelOnly      SuffixConfidence = iota // the name means nothing as a suffix, and only labels the number: 3x
	PossibleSuffix                         // it is a suffix unless a variable has that name: 2j, 2f0, 2L1
	CertainSuffix                          // it is a scale factor, a known unit or a common part code: 3n, 3V, 4k7
)

// SuffixConfidence returns how likely it is that name is a suffix, where it touches a number.
func (r *Reader) SuffixConfidence(name []byte) SuffixConfidence {
	return r.suffix(name, labelsRule).confidence
}

// IsScaleFactor reports whether name is a scale factor with nothing after it.
func (r *Reader) IsScaleFactor(name []byte) bool {
	s := r.suffix(name, labelsRule)
	return s.exp != 0 && s.fraction == "" && s.unit.Shown() == nil
}

// HasWrongCase reports whether name is a common unit whose scale factor is in the wrong letter case.
// The letter is then another scale factor, as in mhz, or none, as in ghz.
func HasWrongCase(name string) bool {
	switch name {
	case "mhz", "mHZ", "ghz", "gHz", "thz",
		"gb", "gB", "tb", "tB", "gbps",
		"UF", "Uf", "NF", "Nf", "PF", "Pf", "UH", "NH":
		return true
	}
	return false
}

// confidenceOf returns the confidence of the suffix name, which splitSuffix has split into s and unit.
func confidenceOf(name string, s *suffix, unit string) SuffixConfidence {
	isTwoVariables := len(name) == 2 && s.exp < -15 && isLower(name[1]) // ab is a times b, rather than an attobit
	isPartCode := s.fraction != "" && glyph.IsDigit(name[1])
	isRarePartCode := isPartCode && !strings.ContainsAny(name[:1], partCodeScales+"RVAWFH") // 2f0
	switch {
	case s.err != nil, HasWrongCase(name), isTwoVariables:
		return LabelOnly
	case s.isImaginary, isRarePartCode:
		return PossibleSuffix
	case unit == "", s.fraction != "", s.isScaleWord: // 4k, 4k7F, 4microseconds
		return CertainSuffix
	case name[0] == '_' && algebra.IsExpression(unit), algebra.IsExpression(name): // 300_K, 10kHz
		return CertainSuffix
	case s.exp == 0:
		return LabelOnly
	case unit == "R": // 10kR
		return CertainSuffix
	case strings.EqualFold(strings.TrimSuffix(name, unit), "meg") && algebra.IsExpression(unit): // 1MegHz
		return CertainSuffix
	}
	return LabelOnly
}
