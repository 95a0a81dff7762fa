package catalog

import "strings"

// Scripts and tables rely on these two lists of common units, so the lists do not grow when the table does.
const (
	// In a cell or a heading, a scale factor moves into the number only before one of the commonScalable units.
	// Any other unit keeps the factor in its name.
	commonScalable = "m meter meters metre metres g gram grams s sec secs second seconds C Ah F farad farads " +
		"K kelvin b bit bits B byte bytes BTC btc ₿ Ƀ sat sats ș $ USD usd rads rad radian radians Hz " +
		"L l liter liters litre litres N newton newtons Pa bar Torr torr J joule joules Wh erg cal eV " +
		"V volt volts Volt Volts A amp amps Amp Amps Ampere W watt watts Watt Watts Ω Ohm Ohms ohm ohms OHM " +
		"S ℧ mho mhos H T Tesla mol Wb VA var VAr Gy Sv Bq lm lx cd statC bps baud Bd Sa Sps " +
		"Vrms Vpp Vpk Vp Vac Vdc VAC VDC Arms App"
	// In labels mode, a value is printed with a scale factor unless its unit is one of the commonUnscaled.
	commonUnscaled = "cm dm micron microns Å angstrom angstroms mil mils thou in inch inches ft foot feet " +
		"yd yard yards mi mile miles nmi oz ounce ounces lb lbs pound pounds " +
		"min mins minute minutes hr hrs h hour hours day days week weeks yr year years °C degC °F degF °R R " +
		"degs deg degree degrees ° rpm RPM kph mph knot knots floz qt quart quarts gal gallon gallons " +
		"lbf hPa atm mmHg psi % percent ppm ppb mpg fps pcs pc PCS PC EA px acre acres Δ°C Δ°F"
)

// IsScaled reports whether name starts with a scale factor and a common unit that takes one, as kHz and mV/K do.
// It is false for mm², where the power covers the scale factor too.
func IsScaled(name string) bool {
	symbol, hasPower := FirstSymbol(name)
	return !hasPower && isScaledSymbol(symbol)
}

func isScaledSymbol(symbol string) bool {
	if symbol == "" || IsListed(symbol) {
		return false
	}
	if BinaryPrefix(symbol) != 0 {
		rest := symbol[2:]
		if containsName("b bit bits byte bytes bps baud", rest) {
			return true
		}
		// Any other unit needs a capital, so that Mil and Gig are not mebi-litres and gibi-grams.
		return containsName(commonScalable, rest) && rest != strings.ToLower(rest)
	}
	_, ok := ScaleFactor(symbol[0])
	return ok && containsName(commonScalable, symbol[1:])
}

// TakesScale reports whether labels mode may print a scale factor before name. It may not if the first symbol
// has a scale factor or a power already, is in decibels, or is a common unit that takes none.
func TakesScale(name string) bool {
	symbol, hasPower := FirstSymbol(name)
	if symbol == "" || hasPower || strings.HasPrefix(symbol, "dB") {
		return false
	}
	return !isScaledSymbol(symbol) && !containsName(commonUnscaled, symbol)
}
