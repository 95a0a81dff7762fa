package catalog

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Canonical gives one spelling to the characters that Unicode has more than once:
// ohm, ångström, kelvin, micro, degree, delta and the full-width letters.
func Canonical(name string) string {
	return strings.Map(func(r rune) rune {
		switch r {
		case '\u2126':
			return 'Ω'
		case '\u212b':
			return 'Å'
		case '\u212a':
			return 'K'
		case '\u00b5', '\u03bc':
			return 'u'
		case 'º':
			return '°'
		case '\u2206':
			return 'Δ'
		}
		if r >= 'Ａ' && r <= 'ｚ' && unicode.IsLetter(r) {
			return r - 'Ａ' + 'A'
		}
		return r
	}, name)
}

// IsSymbol reports whether r can be part of a unit's name.
func IsSymbol(r rune) bool {
	return unicode.IsLetter(r) || r == '°' || r == '℧' || r == '\u2206' || unicode.Is(unicode.Sc, r)
}

// StartsUnit reports whether r can start a unit expression.
func StartsUnit(r rune) bool { return IsSymbol(r) || r == '%' || r == '√' }

// The characters of an exponent, in matching order.
const (
	superscripts   = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
	digitsAndSigns = "0123456789-+"
)

// IsSuperscript reports whether r is a superscript digit or sign.
func IsSuperscript(r rune) bool {
	return r >= utf8.RuneSelf && strings.ContainsRune(superscripts, r)
}

// FromSuperscript returns the digit or sign that a superscript stands for.
func FromSuperscript(r rune) rune {
	return rune(digitsAndSigns[slices.Index([]rune(superscripts), r)])
}

// ToSuperscript returns the superscript of a digit or sign.
func ToSuperscript(r rune) rune {
	return []rune(superscripts)[strings.IndexRune(digitsAndSigns, r)]
}

// FirstSymbol returns the name that a unit expression starts with, and reports whether a power follows it.
func FirstSymbol(expression string) (symbol string, hasPower bool) {
	end := strings.IndexFunc(expression, func(r rune) bool { return !IsSymbol(r) && r != '%' })
	if end < 0 {
		return expression, false
	}
	next, _ := utf8.DecodeRuneInString(expression[end:])
	return expression[:end], IsSuperscript(next) || next == '^' || unicode.IsDigit(next)
}

// IsListed reports whether name is a unit as it stands, so that its first letter is not a scale factor.
func IsListed(name string) bool {
	return IsDefined(name) || containsName("cm dm hPa m/s km/h ft/s", name) || strings.HasPrefix(name, "dB")
}

// StartsWithKnown reports whether the first symbol of name is a known unit, with or without a scale factor.
func StartsWithKnown(name string) bool {
	symbol, _ := FirstSymbol(name)
	if IsListed(symbol) {
		return true
	}
	_, _, known := Lookup(symbol)
	return known
}

// IsCurrency reports whether name is always printed before its number.
// Any other currency sign stays on the side where it was typed.
func IsCurrency(name string) bool { return containsName("$ € £ ¥ ₿ Ƀ", name) }
