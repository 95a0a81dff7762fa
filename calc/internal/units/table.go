package units

// A definition says that a unit is size times the expression of, or a pure
// number if that is empty. Sizes are exact, as defined in NIST Special
// Publication 811, appendix B. In one, π is π, e the elementary charge in
// coulombs, and u the atomic mass in grams.
type definition struct {
	kind   string
	names  string // the first is the one that ec writes; a _ in one may also be a space
	size   string
	of     string
	traits trait
	// zero is what to add to a reading to count from the absolute zero, or to a level to refer it to one of.
	zero string
}

type trait uint16

const (
	scalable trait = 1 << iota // takes SI scale factors
	base                       // is a dimension of its own
	naming                     // is what a result of its dimension is called
	joined                     // is short for of, and comes apart in a product
	angular                    // is an angle
	turning                    // is a turn, which is not converted away in silence
	cyclic                     // counts cycles, each of which is a turn
	rising                     // is a difference of two readings
	leveled                    // is a level in decibels
	distinct                   // says more than its size does, so a default sum with its equal shows no units

	si = scalable | naming
)

var definitions = [...]definition{
	{"length", "m meter meters metre metres", "1", "", si | base, ""},
	{"length", "micron microns", "1e-6", "m", 0, ""},
	{"length", "Å angstrom angstroms", "1e-10", "m", 0, ""},
	{"length", "mil mils thou", "0.001", "in", 0, ""},
	{"length", "in inch inches", "0.0254", "m", 0, ""},
	{"length", "ft foot feet", "12", "in", 0, ""},
	{"length", "yd yard yards", "3", "ft", 0, ""},
	{"length", "mi mile miles", "5280", "ft", 0, ""},
	{"length", "nmi", "1852", "m", 0, ""},
	{"length", "au AU", "149597870700", "m", 0, ""},
	{"length", "ly lightyear lightyears", "9460730472580800", "m", 0, ""},

	{"area", "ha hectare hectares", "10000", "m²", 0, ""},
	{"area", "acre acres", "43560", "ft²", 0, ""},
	{"area", "cmil", "1/4 π", "mil²", 0, ""},
	{"area", "kcmil MCM", "1000", "cmil", 0, ""},

	{"volume", "L l liter liters litre litres", "0.001", "m³", scalable, ""},
	{"volume", "cc", "1", "cm³", distinct, ""},
	{"volume", "floz", "1/128", "gal", 0, ""},
	{"volume", "pint pints", "1/8", "gal", 0, ""},
	{"volume", "qt quart quarts", "1/4", "gal", 0, ""},
	{"volume", "gal gallon gallons", "231", "in³", 0, ""},
	{"volume", "bbl barrel barrels", "42", "gal", 0, ""},

	{"mass", "g gram grams", "1", "", si | base, ""},
	{"mass", "t tonne tonnes", "1000", "kg", 0, ""},
	{"mass", "oz ounce ounces", "1/16", "lb", 0, ""},
	{"mass", "lb lbs lbm pound pounds", "0.45359237", "kg", 0, ""},
	{"mass", "slug slugs", "1", "lbf·s²/ft", 0, ""},
	{"mass", "Da dalton daltons amu", "1 u", "g", scalable, ""},

	{"time", "s sec secs second seconds Sec Second Seconds", "1", "", si | base, ""},
	{"time", "min mins minute minutes", "60", "s", 0, ""},
	{"time", "hr hrs h hour hours", "60", "min", 0, ""},
	{"time", "day days d", "24", "hr", 0, ""},
	{"time", "week weeks", "7", "day", 0, ""},
	{"time", "yr year years", "365.25", "day", 0, ""},

	{"frequency", "Hz hertz Hertz", "1", "s⁻¹", si | cyclic, ""},
	{"frequency", "Bd baud", "1", "s⁻¹", scalable | distinct, ""},
	{"frequency", "Sps sps", "1", "s⁻¹", scalable | distinct, ""},

	{"angle", "rads rad radian radians", "1", "", scalable | angular, ""},
	{"angle", "degs deg degree degrees ° Deg DEG Degree Degrees", "1/180 π", "rads", angular, ""},
	{"angle", "arcmin", "1/60", "degs", angular, ""},
	{"angle", "arcsec", "1/60", "arcmin", angular, ""},
	{"angle", "rev revs turn turns revolution revolutions", "2 π", "rads", angular | turning, ""},
	{"angular rate", "rpm RPM", "1", "rev/min", joined, ""},
	{"angular rate", "rps", "1", "rev/s", 0, ""},
	{"solid angle", "sr steradian steradians", "1", "", scalable | distinct, ""},

	{"speed", "kph kmph", "1", "km/hr", 0, ""},
	{"speed", "mph", "1", "mi/hr", joined, ""},
	{"speed", "knot knots", "1", "nmi/hr", joined, ""},
	{"flow", "gpm", "1", "gal/min", joined, ""},
	{"flow", "cfm CFM", "1", "ft³/min", joined, ""},
	{"fuel use", "mpg", "1", "mi/gal", joined, ""},
	{"fuel use", "L/100km", "0.01", "L/km", 0, ""},

	{"force", "N newton newtons", "1", "kg·m/s²", si, ""},
	{"force", "dyn dyne dynes", "1e-5", "N", 0, ""},
	{"force", "gf", "0.001", "kgf", 0, ""},
	{"force", "kgf", "9.80665", "N", 0, ""},
	{"force", "ozf", "1/16", "lbf", 0, ""},
	{"force", "lbf", "9.80665", "lb·m/s²", 0, ""},
	{"force", "kip kips", "1000", "lbf", 0, ""},
	{"torque", "Nm", "1", "N·m", scalable | distinct, ""},

	{"pressure", "Pa pascal pascals", "1", "N/m²", si, ""},
	{"pressure", "bar bars", "100000", "Pa", scalable, ""},
	{"pressure", "atm atmosphere atmospheres", "101325", "Pa", 0, ""},
	{"pressure", "Torr torr", "1/760", "atm", scalable, ""},
	{"pressure", "mmHg", "133.322387415", "Pa", 0, ""},
	{"pressure", "inHg", "25.4", "mmHg", 0, ""},
	{"pressure", "mmH2O", "9.80665", "Pa", 0, ""},
	{"pressure", "inH2O", "25.4", "mmH2O", 0, ""},
	{"pressure", "psi psia", "1", "lbf/in²", joined, ""},
	{"pressure", "ksi", "1000", "psi", 0, ""},
	{"pressure", "psig", "1", "psi", 0, "130741674000000/8896443230521"},
	{"pressure", "barg", "1", "bar", 0, "1.01325"},
	{"viscosity", "poise", "0.1", "Pa·s", 0, ""},
	{"viscosity", "cP", "0.01", "poise", 0, ""},
	{"viscosity", "cSt", "1", "mm²/s", 0, ""},

	{"energy", "J joule joules", "1", "N·m", si, ""},
	{"energy", "Wh", "1", "W·hr", scalable | joined, ""},
	{"energy", "erg ergs", "1e-7", "J", scalable, ""},
	{"energy", "cal calorie calories", "4.184", "J", scalable, ""},
	{"energy", "BTU Btu btu", "1055.05585262", "J", 0, ""},
	{"energy", "eV electronvolt electronvolts", "1 e", "J", scalable, ""},
	{"power", "W watt watts Watt Watts", "1", "J/s", si, ""},
	{"power", "VA", "1", "W", scalable | distinct, ""},
	{"power", "var VAr VAR", "1", "W", scalable | distinct, ""},
	{"power", "hp horsepower", "550", "ft·lbf/s", 0, ""},

	{"current", "A amp amps Amp Amps ampere amperes Ampere", "1", "", si | base, ""},
	{"current", "Arms", "1", "A", scalable | distinct, ""},
	{"charge", "C coulomb coulombs", "1", "A·s", si, ""},
	{"charge", "Ah", "1", "A·hr", scalable | joined, ""},
	{"charge", "statC", "1/2997924580", "C", scalable, ""},
	{"voltage", "V volt volts Volt Volts VOLT", "1", "W/A", si, ""},
	{"voltage", "Vrms Vac VAC Vdc VDC", "1", "V", scalable | distinct, ""},
	{"resistance", "Ω Ohm Ohms ohm ohms OHM", "1", "V/A", si, ""},
	{"conductance", "S siemens ℧ mho mhos", "1", "A/V", si, ""},
	{"capacitance", "F farad farads", "1", "C/V", si, ""},
	{"inductance", "H henry henries henrys", "1", "Wb/A", si, ""},
	{"magnetic flux", "Wb weber webers", "1", "V·s", si, ""},
	{"magnetic flux", "maxwell maxwells", "1e-8", "Wb", 0, ""},
	{"flux density", "T tesla teslas Tesla", "1", "Wb/m²", si, ""},
	{"flux density", "gauss Gauss", "1e-4", "T", 0, ""},
	{"field strength", "Oe oersted oersteds", "250 1/π", "A/m", 0, ""},
	{"peak values", "Vp Vpk", "1", "", scalable | base | distinct, ""},
	{"peak values", "Vpp", "1", "", scalable | base, ""},
	{"peak values", "App", "1", "", scalable | base, ""},

	{"temperature", "K kelvin kelvins", "1", "", si | base, ""},
	{"temperature", "°R R degR rankine", "5/9", "K", 0, ""},
	{"temperature", "°C degC celsius Celsius DegC deg_C Deg_C", "1", "Δ°C", 0, "273.15"},
	{"temperature", "°F degF fahrenheit Fahrenheit DegF deg_F Deg_F", "1", "Δ°F", 0, "459.67"},
	{"temperature", "Δ°C deltaC", "1", "K", rising, ""},
	{"temperature", "Δ°F deltaF", "5/9", "K", rising, ""},

	{"amount of substance", "mol mole moles", "1", "", si | base, ""},
	{"catalytic activity", "kat katal katals", "1", "mol/s", scalable, ""},
	{"molar entropy", "erg/deg-mol", "1", "erg/(K·mol)", scalable, ""},
	{"light", "cd candela candelas", "1", "", si | base, ""},
	{"light", "lm lumen lumens", "1", "cd·sr", scalable | distinct, ""},
	{"light", "lx lux", "1", "lm/m²", si, ""},
	{"radiation", "Bq becquerel becquerels", "1", "s⁻¹", scalable | distinct, ""},
	{"radiation", "Gy gray grays", "1", "J/kg", scalable | distinct, ""},
	{"radiation", "Sv sievert sieverts", "1", "J/kg", scalable | distinct, ""},

	{"information", "b bit bits", "1", "", scalable | base, ""},
	{"information", "B byte bytes", "8", "b", scalable, ""},
	{"data rate", "bps", "1", "b/s", scalable | joined, ""},
	{"data rate", "Bps", "1", "B/s", scalable, ""},

	{"gain", "dB decibel decibels", "1", "", base, ""},
	{"gain", "dBc dBi", "1", "dB", distinct, ""},
	{"level", "dBW", "1", "W", leveled, "0"},
	{"level", "dBm", "1", "W", leveled, "-30"},
	{"level", "dBV", "1", "V", leveled, "0"},
	{"level", "dBmV", "1", "V", leveled, "-60"},
	{"level", "dBuV", "1", "V", leveled, "-120"},

	{"ratio", "% percent", "0.01", "", 0, ""},
	{"ratio", "ppm", "1e-6", "", 0, ""},
	{"ratio", "ppb", "1e-9", "", 0, ""},
	{"count", "Sa", "1", "", scalable | distinct, ""},
	{"count", "pcs pc PCS PC EA", "1", "", base | distinct, ""},
	{"count", "px", "1", "", base, ""},
	{"count", "fps", "1", "", base, ""},

	{"money", "$ USD usd", "1", "", scalable | base, ""},
	{"money", "BTC btc ₿ Ƀ", "1", "", scalable | base, ""},
	{"money", "sat sats ș", "1e-8", "BTC", scalable, ""},
	{"money", "€", "1", "", base, ""},
	{"money", "£", "1", "", base, ""},
	{"money", "¥", "1", "", base, ""},
}

// The dimensions that some rule knows by name.
var (
	frequency   = dimension{{"s", minusOne}}
	temperature = dimension{{"K", one}}
	gain        = dimension{{"dB", one}}
	pressure    = dimension{{"g", one}, {"m", minusOne}, {"s", exponent{num: -2}}}
	wattage     = dimension{{"g", one}, {"m", exponent{num: 2}}, {"s", exponent{num: -3}}}
	coinsABuck  = dimension{{"$", minusOne}, {"BTC", one}}
)

// siBases are the symbols of the dimensions that SI names are made of.
const siBases = "m s g K A mol cd"

// A CODATA is a set of recommended values of the constants.
type CODATA uint8

// The sets.
const (
	CODATA2014 CODATA = iota
	CODATA2022
)
