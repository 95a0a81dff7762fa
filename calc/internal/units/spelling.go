package units

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The common units decide two things that scripts and tables rely on, so the
// lists do not grow with the table. A scale factor in a cell or heading goes into
// the number only before a commonScalable unit; any other keeps it in its name.
// And by default a value shows a scale factor unless its unit is commonUnscaled.
const (
	commonScalable = "m meter meters metre metres g gram grams s sec secs second seconds C Ah F farad farads K kelvin b bit bits B byte bytes " +
		"BTC btc ₿ Ƀ sat sats ș $ USD usd rads rad radian radians Hz L l liter liters litre litres N newton newtons Pa bar Torr torr " +
		"J joule joules Wh erg cal eV V volt volts Volt Volts A amp amps Amp Amps Ampere W watt watts Watt Watts Ω Ohm Ohms ohm ohms OHM " +
		"S ℧ mho mhos H T Tesla mol Wb VA var VAr Gy Sv Bq lm lx cd statC bps baud Bd Sa Sps Vrms Vpp Vpk Vp Vac Vdc VAC VDC Arms App"
	commonUnscaled = "cm dm micron microns Å angstrom angstroms mil mils thou in inch inches ft foot feet yd yard yards mi mile miles nmi " +
		"oz ounce ounces lb lbs pound pounds min mins minute minutes hr hrs h hour hours day days week weeks yr year years °C degC °F degF °R R " +
		"degs deg degree degrees ° rpm RPM kph mph knot knots floz qt quart quarts gal gallon gallons lbf hPa atm mmHg psi " +
		"% percent ppm ppb mpg fps pcs pc PCS PC EA px acre acres Δ°C Δ°F"
)

// Canonical gives one spelling to symbols that Unicode has twice or more: ohm, ångström, kelvin, micro, degree and delta, and full-width letters.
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

// IsSuperscript reports whether r is part of a superscript.
func IsSuperscript(r rune) bool {
	return r >= utf8.RuneSelf && strings.ContainsRune(superscripts+"⁻⁺", r)
}

// FromSuperscript returns the digit or sign for which a superscript stands.
func FromSuperscript(r rune) rune {
	return rune("0123456789-+"[slices.Index([]rune(superscripts+"⁻⁺"), r)])
}

// IsListed reports whether name is a unit as it stands, so that its first letter is no scale factor.
func IsListed(name string) bool {
	return indexOf(name) >= 0 || listed("cm dm hPa m/s km/h ft/s", name) || strings.HasPrefix(name, "dB")
}

// IsExpression reports whether all of name is made of known units.
func IsExpression(name string) bool {
	terms, err := parse(name)
	return err == nil && len(terms) > 0 && !slices.ContainsFunc(terms, func(t term) bool { return t.definition == nil })
}

// lead splits off the first symbol of a compound unit, and reports whether a power follows it.
func lead(name string) (symbol string, raised bool) {
	end := strings.IndexFunc(name, func(r rune) bool { return !IsSymbol(r) && r != '%' })
	if end < 0 {
		return name, false
	}
	next, _ := utf8.DecodeRuneInString(name[end:])
	return name[:end], IsSuperscript(next) || next == '^' || unicode.IsDigit(next)
}

// KeepsFirstLetter reports whether the first letter of name stays with the unit, as in m/s, and in mm², whose power covers it.
func KeepsFirstLetter(name string) bool {
	symbol, raised := lead(name)
	return IsListed(symbol) || raised && (strings.ContainsFunc(name, func(r rune) bool { return IsSuperscript(r) || r == '^' }) || IsExpression(name))
}

// StartsWithKnown reports whether the first symbol of name is a known unit, with or without a scale factor.
func StartsWithKnown(name string) bool {
	symbol, _ := lead(name)
	return IsListed(symbol) || lookUp(symbol).definition != nil
}

// IsScaled reports whether name is a scale factor followed by a common
// unit that takes one, as in kHz or mV/K. In mm² the power covers the scale
// factor too, so that is a unit of its own.
func IsScaled(name string) bool {
	symbol, raised := lead(name)
	return !raised && hasScale(symbol)
}

func hasScale(symbol string) bool {
	if symbol == "" || IsListed(symbol) {
		return false
	}
	if BinaryPrefix(symbol) != 0 {
		rest := symbol[2:] // of Mil and Gig, that is no unit
		return listed("b bit bits byte bytes bps baud", rest) || listed(commonScalable, rest) && rest != strings.ToLower(rest)
	}
	_, ok := ScaleFactor(symbol[0])
	return ok && listed(commonScalable, symbol[1:])
}

// takesScale is false for common units that take no scale factor, and for any that have one already or start with a power.
func takesScale(name string) bool {
	symbol, raised := lead(name)
	return symbol != "" && !raised && !hasScale(symbol) && !listed(commonUnscaled, symbol) && !strings.HasPrefix(symbol, "dB")
}

// isCurrency reports whether name always goes before its number. Any other sign of money stays on the side where it was typed.
func isCurrency(name string) bool { return listed("$ € £ ¥ ₿ Ƀ", name) }

// Names returns the names of the known units. If typed starts with a scale
// factor, the names that take it come with it too.
func Names(typed string) []string { return namesOf(typed, func(term) bool { return true }) }

func namesOf(typed string, wanted func(term) bool) []string {
	names := slices.DeleteFunc(strings.Fields(oddlyScaled), func(name string) bool { return !wanted(lookUp(name)) })
	prefixes := slices.Collect(prefixesOf(typed + " "))
	for i := range definitions {
		if !wanted(resolve(i)) {
			continue
		}
		d := &definitions[i]
		plain := strings.Fields(d.names)
		names = append(names, plain...)
		for _, p := range prefixes {
			for n, name := range plain {
				customary := len(p.text) > 2 || n == 0 && (p.bits == 0 || d.kind == "information" || d.kind == "data rate")
				if d.traits&scalable != 0 && customary && p.suits(d, p.text+name) {
					names = append(names, p.text+name)
				}
			}
		}
	}
	return names
}
