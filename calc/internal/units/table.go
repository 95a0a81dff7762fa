package units

// A definition says how large a unit is. Units of one kind convert into each
// other: a reading r is (r + offset) × size in the kind's own measure. Sizes
// are exact, as defined in NIST Special Publication 811, appendix B.
type definition struct {
	kind   string
	names  string
	size   string
	offset string
	traits trait
}

type trait uint8

const (
	scalable trait = 1 << iota // takes SI scale factors
	perPi                      // the size is to be divided by π
	quoted                     // the size is to be divided by the price of a bitcoin
)

var definitions = [...]definition{
	{"length", "m", "1", "", scalable},
	{"length", "meter meters metre metres", "1", "", scalable},
	{"length", "cm", "0.01", "", 0},
	{"length", "dm", "0.1", "", 0},
	{"length", "micron microns", "1e-6", "", 0},
	{"length", "Å angstrom angstroms", "1e-10", "", 0},
	{"length", "mil mils thou", "0.0000254", "", 0},
	{"length", "in inch inches", "0.0254", "", 0},
	{"length", "ft foot feet", "0.3048", "", 0},
	{"length", "yd yard yards", "0.9144", "", 0},
	{"length", "mi mile miles", "1609.344", "", 0},
	{"length", "nmi", "1852", "", 0},

	{"mass", "g gram grams", "1", "", scalable},
	{"mass", "oz ounce ounces", "28.349523125", "", 0},
	{"mass", "lb lbs pound pounds", "453.59237", "", 0},

	{"time", "s sec secs second seconds", "1", "", scalable},
	{"time", "min mins minute minutes", "60", "", 0},
	{"time", "hr hrs h hour hours", "3600", "", 0},
	{"time", "day days", "86400", "", 0},
	{"time", "week weeks", "604800", "", 0},
	{"time", "yr year years", "31557600", "", 0}, // Julian

	// The electrical meanings of C and F come first: they decide how a value is shown.
	{"charge", "C", "1", "", scalable},
	{"charge", "Ah", "3600", "", scalable},
	{"capacitance", "F farad farads", "1", "", scalable},

	{"temperature", "K kelvin", "1", "", scalable},
	{"temperature", "°C C degC", "1", "273.15", 0},
	{"temperature", "°F F degF", "5/9", "459.67", 0},
	{"temperature", "°R R", "5/9", "", 0},

	{"information", "b bit bits", "1", "", scalable},
	{"information", "B byte bytes", "8", "", scalable},

	{"money", "BTC btc ₿ Ƀ", "1", "", scalable},
	{"money", "sat sats ș", "1e-8", "", scalable},
	{"money", "$ USD usd", "1", "", scalable | quoted},

	{"angle", "degs deg degree degrees °", "1", "", 0},
	{"angle", "rads rad radian radians", "180", "", scalable | perPi},

	{"frequency", "Hz", "1", "", scalable},
	{"frequency", "rpm RPM", "1/60", "", 0},

	{"speed", "m/s", "1", "", scalable},
	{"speed", "km/h kph", "5/18", "", 0},
	{"speed", "mph", "0.44704", "", 0},
	{"speed", "ft/s", "0.3048", "", 0},
	{"speed", "knot knots", "463/900", "", 0},

	{"volume", "L l liter liters litre litres", "1", "", scalable},
	{"volume", "floz", "0.0295735295625", "", 0}, // US
	{"volume", "qt quart quarts", "0.946352946", "", 0},
	{"volume", "gal gallon gallons", "3.785411784", "", 0},

	{"force", "N newton newtons", "1", "", scalable},
	{"force", "lbf", "4.4482216152605", "", 0},

	{"pressure", "Pa", "1", "", scalable},
	{"pressure", "hPa", "100", "", 0},
	{"pressure", "bar", "100000", "", scalable},
	{"pressure", "atm", "101325", "", 0},
	{"pressure", "Torr torr", "101325/760", "", scalable},
	{"pressure", "mmHg", "133.322387415", "", 0},
	{"pressure", "psi", "44482216152605/6451600000", "", 0},

	{"energy", "J joule joules", "1", "", scalable},
	{"energy", "Wh", "3600", "", scalable},
	{"energy", "erg", "1e-7", "", scalable},
	{"energy", "cal", "4.184", "", scalable},           // thermochemical
	{"energy", "eV", "1.6021766208e-19", "", scalable}, // CODATA 2014

	{"ratio", "% percent", "0.01", "", 0},
	{"ratio", "ppm", "1e-6", "", 0},
	{"ratio", "ppb", "1e-9", "", 0},

	{"voltage", "V volt volts Volt Volts", "1", "", scalable},
	{"current", "A amp amps Amp Amps Ampere", "1", "", scalable},
	{"power", "W watt watts Watt Watts", "1", "", scalable},
	{"resistance", "Ω Ohm Ohms ohm ohms OHM", "1", "", scalable},
	{"conductance", "S ℧ mho mhos", "1", "", scalable},
	{"inductance", "H", "1", "", scalable},
	{"flux density", "T Tesla", "1", "", scalable},
}

// Units that convert only into their own multiples. They are listed so that
// their first letter is not taken for a scale factor, or so that it is.
const (
	otherScalable = "mol Wb VA var VAr Gy Sv Bq lm lx cd statC bps baud Bd Sa Sps Vrms Vpp Vpk Vp Vac Vdc VAC VDC Arms App"
	otherUnscaled = "mpg fps pcs pc PCS PC EA px acre acres"
)
