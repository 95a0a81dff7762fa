package calc

import "ec/calc/internal/number"

// The measured constants are the CODATA 2014 recommended values. Masses are in
// grams and lengths in metres in both systems, so that no value shows two scale factors.
var constantWords = []word{
	{
		ec: "pi π", rca: "pi", units: in("rads"), summary: "π", effect: "→ π",
		constant: func(m *Machine) (number.Number, error) { return m.context.Pi(), nil },
		help:     "Half a turn in radians.", example: example{"pi", "3.1416 rads"},
	},
	{
		ec: "2pi tau τ 2π", constant: turn, units: in("rads"), summary: "2π", effect: "→ 2π",
		help: "A whole turn in radians, which takes hertz to radians per second.", example: example{"1MHz 2pi*", "6.2832M"},
	},
	{
		ec: "e", rca: "e", traits: yields, summary: "the base of natural logarithms", effect: "→ e",
		constant: func(m *Machine) (number.Number, error) { return m.context.Exp(one) },
		help:     "The same as 1 exp.", example: example{"e", "2.7183"},
	},
	{
		ec: "rt2", summary: "√2", effect: "→ √2",
		constant: func(m *Machine) (number.Number, error) { return m.context.Sqrt(number.Int(2)) },
		help:     "The ratio of a sine wave's peak to its RMS value.", example: example{"rt2", "1.4142"},
	},
	{
		ec: "j", summary: "the imaginary unit", effect: "→ j",
		constant: func(*Machine) (number.Number, error) { return number.Imaginary(1), nil },
		help:     "The square root of -1. It may also start a number: j10M.", example: example{"j j *", "-1"},
	},
	{
		ec: "j2pi jtau jτ j2π", units: in("rads"), summary: "j2π", effect: "→ j2π",
		constant: func(m *Machine) (number.Number, error) {
			f := m.context.Formula()
			return f.Result(f.Of(m.context.TimesJ(f.Of(turn(m)))))
		},
		help: "Times a frequency it gives jω.", example: example{"1MHz j2pi * 1uH *", "j6.2832"},
	},
	{
		ec: "0C", constant: measured(27315, -2, 0), units: in("K"), summary: "0 °C in kelvin", effect: "→ 273.15",
		help: "Add it to a Celsius temperature to get kelvins.", example: example{"27 0C +", "300.15"},
	},
	{
		ec: "k", constant: measured(138064852, -31, 7), units: inEither("J/K", "erg/K"), summary: "Boltzmann constant", effect: "→ k",
		help: "1.38064852e-23 J/K, or 1.38064852e-16 erg/K after cgs.", example: example{`k 300 * q / "V"`, "25.852 mV"},
	},
	{
		ec: "h", constant: measured(6626070040, -43, 7), units: inEither("J-s", "erg-s"), summary: "Planck constant", effect: "→ h",
		help: "6.626070040e-34 J-s, or 6.626070040e-27 erg-s after cgs.", example: example{"h", "662.61e-36 J-s"},
	},
	{
		ec: "hbar ħ", constant: measured(1054571800, -43, 7), units: inEither("J-s", "erg-s"), summary: "reduced Planck constant", effect: "→ ħ",
		help: "h over 2π: 1.054571800e-34 J-s, or 1.054571800e-27 erg-s after cgs.", example: example{"hbar", "105.46e-36 J-s"},
	},
	{
		ec: "q", constant: charge, units: inEither("C", "statC"), summary: "elementary charge", effect: "→ q",
		help: "1.6021766208e-19 C, or 4.803204673e-10 statC after cgs.", example: example{"q", "160.22e-21 C"},
	},
	{
		ec: "c", constant: measured(lightSpeed, 0, 0), units: in("m/s"), summary: "speed of light", effect: "→ c",
		help: "299,792,458 m/s in a vacuum, by definition.", example: example{`c 1GHz / "m"`, "299.79 mm"},
	},
	{
		ec: "eps0", constant: permittivity, units: inEither("F/m", noUnits), summary: "permittivity of free space", effect: "→ ε0",
		help: "1/(µ0·c²), or 1/4π after cgs.", example: example{"eps0", "8.8542 pF/m"},
	},
	{
		ec: "mu0", constant: permeability, units: inEither("H/m", "s²/m²"), summary: "permeability of free space", effect: "→ µ0",
		help: "4π × 1e-7 H/m, or 4π/c² after cgs.", example: example{"mu0", "1.2566 uH/m"},
	},
	{
		ec: "Z0", units: in("Ω"), summary: "impedance of free space", effect: "→ Z0",
		constant: func(m *Machine) (number.Number, error) { return fourPiTimes(m, m.context.Constant(lightSpeed, -7)) },
		help:     "µ0·c, which is 376.730313461… Ω.", example: example{"Z0", "376.73 Ω"},
	},
	{
		ec: "me", constant: measured(910938356, -36, 0), units: in("g"), summary: "mass of an electron", effect: "→ me",
		help: "9.10938356e-28 g.", example: example{"me", "910.94e-30 g"},
	},
	{
		ec: "mp", constant: measured(1672621898, -33, 0), units: in("g"), summary: "mass of a proton", effect: "→ mp",
		help: "1.672621898e-24 g.", example: example{"mp me /", "1.8362k"},
	},
	{
		ec: "mn", constant: measured(1674927471, -33, 0), units: in("g"), summary: "mass of a neutron", effect: "→ mn",
		help: "1.674927471e-24 g.", example: example{"mn", "1.6749e-24 g"},
	},
	{
		ec: "mh", constant: measured(16735328115, -34, 0), units: in("g"), summary: "mass of a hydrogen atom", effect: "→ mh",
		help: "1.6735328115e-24 g, which is 1.00782503223 amu.", example: example{"mh", "1.6735e-24 g"},
	},
	{
		ec: "amu", constant: measured(1660539040, -33, 0), units: in("g"), summary: "atomic mass unit", effect: "→ u",
		help: "A twelfth of a carbon-12 atom: 1.660539040e-24 g.", example: example{"amu", "1.6605e-24 g"},
	},
	{
		ec: "G", constant: measured(667408, -19, 0), units: in("m³/(g·s²)"), summary: "gravitational constant", effect: "→ G",
		help: "6.67408e-14 m³/(g·s²). Mind that it is per gram.", example: example{"G", "66.741e-15 m³/(g·s²)"},
	},
	{
		ec: "g", constant: measured(980665, -5, 0), units: in("m/s²"), summary: "standard gravity", effect: "→ g",
		help: "9.80665 m/s², by definition.", example: example{"g si5", "9.80665 m/s²"},
	},
	{
		ec: "Rinf", constant: measured(10973731568508, -6, 0), units: in("m⁻¹"), summary: "Rydberg constant", effect: "→ R∞",
		help: "10,973,731.568508 per metre.", example: example{"Rinf", "10.974e6 m⁻¹"},
	},
	{
		ec: "sigma", constant: measured(5670367, -14, 0), units: in("W/m²K⁴"), summary: "Stefan-Boltzmann constant", effect: "→ σ",
		help: "5.670367e-8 W/m²K⁴.", example: example{"sigma", "56.704 nW/m²K⁴"},
	},
	{
		ec: "alpha", constant: measured(72973525664, -13, 0), summary: "fine-structure constant", effect: "→ α",
		help: "7.2973525664e-3.", example: example{"alpha recip", "137.04"},
	},
	{
		ec: "R", constant: measured(83144598, -7, 7), units: inEither("J/mol-K", "erg/deg-mol"), summary: "molar gas constant", effect: "→ R",
		help: "8.3144598 J/mol-K, or 8.3144598e7 erg/deg-mol after cgs.", example: example{"R", "8.3145 J/mol-K"},
	},
	{
		ec: "NA", constant: measured(6022140857, 14, 0), units: in("mol⁻¹"), summary: "Avogadro constant", effect: "→ NA",
		help: "6.022140857e23 per mole.", example: example{"NA", "602.21e21 mol⁻¹"},
	},
	{
		ec: "mks", traits: sets, summary: "give constants in SI units", effect: "→",
		action: func(m *Machine) error { m.cgs = false; return nil },
		help:   "This is how the calculator starts.", example: example{"cgs mks k", "13.806e-24 J/K"},
	},
	{
		ec: "cgs", traits: sets, summary: "give constants in electrostatic cgs units", effect: "→",
		action: func(m *Machine) error { m.cgs = true; return nil },
		help:   "It changes k, h, hbar, q, eps0, mu0 and R. Lengths stay in metres.", example: example{"cgs h", "6.6261e-27 erg-s"},
	},
	{
		ec: "rand", traits: remembers, summary: "a random number from 0 up to 1", effect: "→ r",
		constant: func(m *Machine) (number.Number, error) { return number.Float(m.options.Random.Float64()), nil },
		help:     "Each use gives another, evenly spread.", example: example{"rand floor", "0"},
	},
	{
		rca: "epsilon", summary: "the step from 1 to the next number", effect: "→ ε",
		constant: func(m *Machine) (number.Number, error) { return m.context.Epsilon(), nil },
		help:     "2 to the power -112.", example: example{"epsilon", "1.92593e-34"},
	},
}

const lightSpeed = 299_792_458

func in(unit string) unitRule { return unitRule{result: named, mks: unit} }

func inEither(mks, cgs string) unitRule { return unitRule{result: named, mks: mks, cgs: cgs} }

// measured returns the constant digits × 10^exp, which in cgs is larger by 10^cgsShift.
func measured(digits uint64, exp, cgsShift int) func(*Machine) (number.Number, error) {
	return func(m *Machine) (number.Number, error) {
		if m.cgs {
			return m.context.Constant(digits, exp+cgsShift), nil
		}
		return m.context.Constant(digits, exp), nil
	}
}

func turn(m *Machine) (number.Number, error) { return m.context.Mul(number.Int(2), m.context.Pi()) }

func fourPiTimes(m *Machine, x number.Number) (number.Number, error) {
	f := m.context.Formula()
	return f.Result(f.Mul(f.Mul(number.Int(4), m.context.Pi()), x))
}

// charge is in statcoulombs after cgs; a coulomb is 10·c of them.
func charge(m *Machine) (number.Number, error) {
	const digits = 16021766208
	if m.cgs {
		return m.context.Constant(digits*lightSpeed, -28), nil
	}
	return m.context.Constant(digits, -29), nil
}

func permeability(m *Machine) (number.Number, error) {
	if m.cgs {
		f := m.context.Formula()
		return f.Result(f.Div(f.Of(fourPiTimes(m, one)), number.Int(lightSpeed*lightSpeed)))
	}
	return fourPiTimes(m, m.context.Constant(1, -7))
}

func permittivity(m *Machine) (number.Number, error) {
	f := m.context.Formula()
	return f.Result(f.Div(one, f.Mul(f.Of(permeability(m)), number.Int(lightSpeed*lightSpeed))))
}
