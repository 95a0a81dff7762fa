package notation

import (
	"errors"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/units"
	"ec/calc/internal/units/algebra"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
)

// ErrDigitsAfterUnits is the error for a number such as 5ft6.
var ErrDigitsAfterUnits = errors.New("digits cannot follow the units")

// A suffix is the meaning of the letters after a number.
type suffix struct {
	exp         int    // the power of ten of an SI scale factor
	binaryExp   int    // the power of two of a binary prefix such as Ki
	fraction    string // the 7 of 4k7
	unit        *units.Unit
	err         error
	confidence  SuffixConfidence
	isImaginary bool
	isScaleWord bool // the scale factor is a word before a unit, as in 4microseconds
	isSimple    bool // exp and unit say everything, so the fast path may use them
}

// A suffixRule says when the first letter of a suffix is a scale factor. That depends on where the suffix is.
type suffixRule int

const (
	// These rules are for a suffix that touches a number in a script.
	labelsRule   suffixRule = iota // labels mode: always, unless the whole suffix is a well-known unit
	strictRule                     // strict mode: before a known unit, or alone unless it is a unit itself
	exponentRule                   // after an exponent: never

	// This rule is for a suffix that touches a number in data.
	dataRule // alone or before a well-known unit; before any other unit it is an error

	// These rules are for a suffix after a space, or in a heading.
	spacedRule      // before a well-known unit, or alone unless it is a unit itself
	spacedFieldRule // the same, and also where ec itself is likely to have printed it: 5 kwidgets

	ruleCount
)

func (rule suffixRule) touchesInScript() bool { return rule < dataRule }

func (rule suffixRule) isSpaced() bool { return rule >= spacedRule }

func isLower(c byte) bool { return c-'a' < 26 }

func isUpper(c byte) bool { return c-'A' < 26 }

// SuffixEnd returns the end of the letters, digits, unit symbols and superscripts that start at i.
func SuffixEnd(text []byte, i int) int {
	for i < len(text) {
		if c := text[i]; c < utf8.RuneSelf {
			if !IsAlphanumeric(c) && c != '_' && c != '$' {
				break
			}
			i++
			continue
		}
		r, size := utf8.DecodeRune(text[i:])
		if !catalog.IsSymbol(r) && !catalog.IsSuperscript(r) {
			break
		}
		i += size
	}
	return i
}

// parseSuffix works out what a text means under a rule. Reader.suffix caches its results.
func (r *Reader) parseSuffix(text []byte, rule suffixRule) *suffix {
	name := catalog.Canonical(string(text))
	if rest, found := cutImaginary(name); found && !rule.isSpaced() {
		s := *r.suffix([]byte(rest), rule)
		s.isImaginary = true
		s.isSimple = false
		s.confidence = PossibleSuffix
		if s.unit.IsPrefixOrUnit() {
			s.unit = nil
		}
		return &s
	}
	s, unit := splitSuffix(name, rule)
	if s.err == nil {
		s.err = checkSuffix(name, unit, rule)
	}
	s.confidence = confidenceOf(name, &s, unit)
	if unit == "R" && name != "_R" && rule != exponentRule { // 100R
		unit = "Ω"
	}
	s.unit = r.units.Named([]byte(unit)).Scaled(s.exp)
	switch {
	case s.err != nil:
	case s.isScaleWord:
		s.unit = r.units.Spelt(s.unit)
	case len(name) == 1 && s.exp != 0: // 5m may be metres
		s.unit = units.PrefixOrUnit(name[0])
	case s.fraction != "" && s.exp == -3 && unit == "": // 3m3 may be cubic metres
		s.unit = units.MilliCode
	case s.fraction != "":
		s.err = checkPartCodeUnit(name, s.unit)
	case rule == strictRule, rule.touchesInScript() && strings.Contains(unit, "^"):
		s.err = s.unit.Validate()
	}
	s.isSimple = isSimpleSuffix(name, &s, rule)
	return &s
}

// isSimpleSuffix reports whether the fast path may apply s wherever it finds name after digits.
func isSimpleSuffix(name string, s *suffix, rule suffixRule) bool {
	switch {
	case s.confidence != CertainSuffix && rule != dataRule: // it may be a variable, which the scanner must check
		return false
	case name == "E", strings.Contains(name, "^"): // an E may start the exponent of 1E-3, and ^ is infix's operator
		return false
	}
	return s.err == nil && s.binaryExp == 0 && s.fraction == ""
}

// cutImaginary removes from a suffix the j or i that makes its number imaginary, as in 4j, 4kj and 4jΩ.
func cutImaginary(name string) (rest string, found bool) {
	scale, unit, found := strings.Cut(name, "j")
	if !found || len(scale) > 1 {
		return "", name == "i"
	}
	if scale != "" {
		_, found = catalog.ScaleFactor(scale[0])
	}
	isLowerCase := unit == strings.ToLower(unit) // a jug is not an imaginary microgram
	return scale + unit, found && (unit == "" || !isLowerCase && IsUnit(unit))
}

// checkSuffix returns an error if the suffix name is likely to give another number than the user intended.
// The unit is what is left of name after its scale factor.
func checkSuffix(name, unit string, rule suffixRule) error {
	first, _ := utf8.DecodeRuneInString(name)
	stem := strings.TrimRightFunc(name, catalog.IsSuperscript)
	switch {
	case stem == "pi", first == 'π':
		return errors.New("a multiple of π is written as a product, such as 4 pi *")
	case name == "e":
		return errors.New("the exponent has no digits")
	case rule.isSpaced():
	case catalog.IsSuperscript(first), isRaisedScaleFactor(name, stem):
		return errors.New("a raised power must follow plain digits or a unit")
	case isAssemblerHex(name):
		return errors.New("a hexadecimal number is written with 0x before it")
	case hasDigitsAfterUnit(name, unit):
		return ErrDigitsAfterUnits
	}
	return nil
}

// isRaisedScaleFactor is true for the k² of 2k², but not for the unit m². The stem is name without its superscript.
func isRaisedScaleFactor(name, stem string) bool {
	_, isScale := catalog.ScaleFactor(name[0])
	return isScale && len(stem) == 1 && stem != name && !catalog.IsListed(stem)
}

// isAssemblerHex is true for the FFh of 0FFh, but not for the unit Ah.
func isAssemblerHex(name string) bool {
	return len(name) > 1 && strings.TrimLeft(name, "0123456789ABCDEF") == "h" && !algebra.IsExpression(name)
}

// hasDigitsAfterUnit is true for the ft6 of 5ft6, but not for mm^2 or a known unit such as inH2O.
func hasDigitsAfterUnit(name, unit string) bool {
	if !strings.ContainsAny(unit, "0123456789") || strings.Contains(unit, "^") {
		return false
	}
	hasUnusualScale := unit[0] != name[0] && !catalog.IsScaled(name)
	return hasUnusualScale || !algebra.IsExpression(unit)
}

// splitSuffix splits name into its scale and the name of the unit that is left.
func splitSuffix(name string, rule suffixRule) (s suffix, unit string) {
	exp, startsWithScale := catalog.ScaleFactor(name[0])
	rest := name[1:]
	wordExp, isScaleWord := catalog.WordScale(name)
	prefersScale := rule == labelsRule || rule == dataRule // a lone m is milli, and not metres
	switch {
	case rule == exponentRule:
		return s, strings.TrimPrefix(name, "_")
	case isScaleWord && !rule.isSpaced(): // 4million
		return suffix{exp: wordExp}, ""
	case name == "kiB":
		return suffix{binaryExp: 10}, "B"
	case name == "cm":
		return suffix{exp: -2}, "m"
	case startsWithScale && rest == "" && (prefersScale || !catalog.IsListed(name)): // 10k
		return suffix{exp: exp}, ""
	case catalog.IsListed(name): // 1Pa, 5min
		return s, name
	case len(name) >= 3 && strings.EqualFold(name[:3], "meg"): // SPICE's 1Meg, and 1megaohm
		return splitFraction(6, strings.TrimPrefix(name[3:], "a"))
	case hasBinaryPrefix(name, rule):
		return suffix{binaryExp: int(catalog.BinaryPrefix(name))}, name[2:]
	case !rule.isSpaced() && rest != "" && glyph.IsDigit(rest[0]): // 4k7
		return splitPartCode(name)
	case name[0] == '_': // 300_K
		return s, rest
	}
	if exp, unit, ok := catalog.SpeltScale(name); ok && allowsScaleWord(rule, exp) {
		return suffix{exp: exp, isScaleWord: true}, unit
	}
	switch {
	case !rule.touchesInScript():
		return splitCautiously(name, rule)
	case !startsWithScale, algebra.KeepsFirstLetter(name): // 5V, 5m/s
	case catalog.StartsWithKnown(name) && !catalog.StartsWithKnown(rest): // the m of microinch
	case rule == labelsRule, catalog.StartsWithKnown(name), rest == "R":
		return suffix{exp: exp}, rest
	}
	return s, name
}

// hasBinaryPrefix is true for Ki and KiB, and in labels mode for Ki before any capital letter, as in KiHz.
func hasBinaryPrefix(name string, rule suffixRule) bool {
	if catalog.BinaryPrefix(name) == 0 {
		return false
	}
	return len(name) == 2 || catalog.IsScaled(name) || rule == labelsRule && isUpper(name[2])
}

// allowsScaleWord reports whether the micro of microseconds, or another word for 10^exp, is split from its unit.
// After a space only kilo is, and only in a field.
func allowsScaleWord(rule suffixRule, exp int) bool {
	return !rule.isSpaced() || rule == spacedFieldRule && exp == 3
}

// splitCautiously finishes splitSuffix for data and for units after a space.
// Tables are not written for ec, so 5 pcs must not become 5e-12.
func splitCautiously(name string, rule suffixRule) (s suffix, unit string) {
	exp, startsWithScale := catalog.ScaleFactor(name[0])
	first, rest := name[:1], name[1:]
	switch {
	case len(name) == 2 && strings.ContainsAny(first, "UNP") && strings.ContainsAny(rest, "FH"): // 10UF
		s.err = errors.New("a scale factor this small is a lower-case letter, as in " + strings.ToLower(first) + rest)
	case catalog.IsScaled(name): // kHz
		return suffix{exp: exp}, rest
	case !startsWithScale, strings.ContainsFunc(rest, catalog.IsSuperscript): // V, mm²
	case rule == spacedFieldRule && (first == "k" || exp < 0 && isUpper(rest[0])): // kwidgets, mWidgets
		return suffix{exp: exp}, rest
	case algebra.KeepsFirstLetter(name), catalog.StartsWithKnown(name) && !isUnitInOtherCase(rest):
	case rule == dataRule, isUnitInOtherCase(rest): // 5pins, and 5 khz in a cell
		s.err = errors.New("cannot tell whether " + glyph.Quote(first) + " is a scale factor, as " +
			glyph.Quote(rest) + " is not a unit that ec knows")
	}
	return s, name
}

// isUnitInOtherCase is true for the hz of khz and the HZ of MHZ.
func isUnitInOtherCase(name string) bool {
	return name != "" && catalog.IsScaled("k"+strings.ToUpper(name[:1])+strings.ToLower(name[1:]))
}

// IsUnit reports whether name is a well-known unit, with or without a scale factor.
func IsUnit(name string) bool {
	name = catalog.Canonical(name)
	switch {
	case name == "t", name == "d": // these are more often the names of columns
		return false
	case catalog.IsListed(name), catalog.IsScaled(name):
		return true
	}
	return strings.ContainsAny(name, "/·²³") && algebra.IsExpression(name)
}
