// Package units knows which units exist, how they are shown and how they convert.
package units

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"ec/calc/internal/number"
	"ec/internal/glyph"
)

// A Quantity is a number with its units. Unit is nil for a bare number.
type Quantity struct {
	Number number.Number
	Unit   *Unit
}

// Bare returns n with no units.
func Bare(n number.Number) Quantity { return Quantity{Number: n} }

// A Unit is immutable.
type Unit struct {
	Name     string
	Scalable bool // a value is shown with an SI scale factor
	Currency bool // the name goes before the number

	scale scale
}

// A scale is what the scale factor typed with a C or an F says of it, since either may be a temperature.
type scale uint8

const (
	unscaled   scale = iota
	doubtful         // m or k, which a temperature may be shown with: it is one only if it is converted as one
	electrical       // any other: it is coulombs or farads
)

var scaledUnits = [...][3]Unit{
	{doubtful: {Name: "C", Scalable: true, scale: doubtful}, electrical: {Name: "C", Scalable: true, scale: electrical}},
	{doubtful: {Name: "F", Scalable: true, scale: doubtful}, electrical: {Name: "F", Scalable: true, scale: electrical}},
}

// Scaled returns the unit of a number that was typed with u and a scale factor of 10^exp.
func (u *Unit) Scaled(exp int) *Unit {
	if exp == 0 || u == nil {
		return u
	}
	for i := range scaledUnits {
		switch variants := &scaledUnits[i]; {
		case variants[doubtful].Name != u.Name:
		case exp == 3 || exp == -3:
			return &variants[doubtful]
		default:
			return &variants[electrical]
		}
	}
	return u
}

// New returns the unit with the given name, which may be any text.
func New(name string) *Unit {
	name = Canonical(name)
	symbol, size := utf8.DecodeRuneInString(name)
	// The satoshi's symbol is read before a number, but written after it.
	return &Unit{Name: name, Scalable: takesScale(name), Currency: size == len(name) && glyph.IsCurrency(symbol) && symbol != 'ș'}
}

// String returns the name, which is empty for no unit.
func (u *Unit) String() string {
	if u == nil {
		return ""
	}
	return u.Name
}

// Same reports whether two units, either of which may be nil, have one name.
func Same(a, b *Unit) bool { return a == b || a != nil && b != nil && a.Name == b.Name }

// Canonical gives one spelling to symbols that Unicode has twice or more: ohm, ångström, kelvin and micro.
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
		}
		return r
	}, name)
}

// IsSymbol reports whether r can start a unit's name.
func IsSymbol(r rune) bool {
	return unicode.IsLetter(r) || r == '°' || r == '℧' || unicode.Is(unicode.Sc, r)
}

// IsPower reports whether r is part of a superscript.
func IsPower(r rune) bool {
	return r >= utf8.RuneSelf && strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", r)
}

// ScaleLetters are the SI scale factors from 10^-24 up, by thousands.
const ScaleLetters = "yzafpnum_kMGTPEZY"

// ScaleFactor returns the power of ten that a letter stands for.
func ScaleFactor(letter byte) (exp int, ok bool) {
	if letter == 'K' {
		return 3, true
	}
	i := strings.IndexByte(ScaleLetters, letter)
	return 3 * (i - 8), i >= 0
}

// BinaryPrefix returns the power of two that a leading Ki, Mi and so on stands for, or 0.
func BinaryPrefix(name string) uint {
	if len(name) < 2 || name[1] != 'i' {
		return 0
	}
	return 10 * uint(strings.IndexByte("KMGTPEZY", name[0])+1)
}

func listed(names, name string) bool {
	for rest := names; name != "" && len(rest) >= len(name); {
		var first string
		first, rest, _ = strings.Cut(rest, " ")
		if first == name {
			return true
		}
	}
	return false
}

// lookup returns the meanings of a name that has no scale factor.
func lookup(name string) []definition {
	var found []definition
	for i := range definitions {
		if listed(definitions[i].names, name) {
			found = append(found, definitions[i])
		}
	}
	switch {
	case found != nil:
		return found
	case listed(otherScalable, name):
		return []definition{{kind: name, size: "1", traits: scalable}}
	case listed(otherUnscaled, name), strings.HasPrefix(name, "dB"):
		return []definition{{kind: name, size: "1"}}
	}
	return nil
}

// IsKnown reports whether name is a well-known unit as it stands, with no scale factor.
func IsKnown(name string) bool { return lookup(name) != nil }

// lead splits off the first symbol of a compound unit, and reports whether a power follows it.
func lead(name string) (symbol string, raised bool) {
	end := strings.IndexFunc(name, func(r rune) bool { return !IsSymbol(r) && r != '%' })
	if end < 0 {
		return name, false
	}
	next, _ := utf8.DecodeRuneInString(name[end:])
	return name[:end], IsPower(next) || next == '^' || unicode.IsDigit(next)
}

// IsScaled reports whether name is a scale factor followed by a well-known
// unit that takes one, as in kHz or mV/K. In mm² the power covers the scale
// factor too, so that is a unit of its own.
func IsScaled(name string) bool {
	symbol, raised := lead(name)
	return !raised && hasScale(symbol)
}

func hasScale(symbol string) bool {
	if symbol == "" || IsKnown(symbol) {
		return false
	}
	if BinaryPrefix(symbol) != 0 {
		return listed("B b bit bits byte bytes bps", symbol[2:])
	}
	_, ok := ScaleFactor(symbol[0])
	meanings := lookup(symbol[1:])
	return ok && meanings != nil && meanings[0].traits&scalable != 0
}

// takesScale is false for units that take no scale factor, have one already or start with a power.
func takesScale(name string) bool {
	symbol, raised := lead(name)
	if meanings := lookup(symbol); meanings != nil {
		return !raised && meanings[0].traits&scalable != 0
	}
	return symbol != "" && !raised && !hasScale(symbol)
}

// Names returns the names of the units that convert into others. If typed
// starts with a scale factor, the symbols that take one come with it too.
func Names(typed string) []string {
	var names []string
	for i := range definitions {
		plain := strings.Fields(definitions[i].names)
		names = append(names, plain...)
		for size := 1; size <= min(len(typed), 2); size++ {
			if scaled := typed[:size] + plain[0]; hasScale(scaled) {
				names = append(names, scaled)
			}
		}
	}
	return names
}
