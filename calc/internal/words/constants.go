package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Constants holds those of mathematics and physics.
//
// The measured constants are the recommended values of CODATA 2014, and then of 2022. Masses are in
// grams and lengths in metres in both systems, so that no value shows two scale factors.
var Constants = exec.Family{Title: "Constants", Words: []exec.Word{
	{
		Names: "pi π", Units: units.Constant("rads"), Summary: "π", StackEffect: "→ π",
		Constant: func(m *exec.Machine) (number.Number, error) { return m.Context.Pi(), nil },
		Help:     "Half a turn in radians.", Example: "pi", Output: "3.1416 rads",
	},
	{
		Names: "2pi tau τ 2π", Constant: turn, Units: units.Constant("rads"), Summary: "2π", StackEffect: "→ 2π",
		Help: "A whole turn in radians, which takes hertz to radians per second.", Example: "1MHz 2pi*", Output: "6.2832M",
	},
	{
		Names: "e", Traits: exec.Shadowable, Units: units.Constant(""), Summary: "the base of natural logarithms", StackEffect: "→ e",
		Constant: func(m *exec.Machine) (number.Number, error) { return m.Context.Exp(one) },
		Help:     "The same as 1 exp.", Example: "e", Output: "2.7183",
	},
	{
		Names: "rt2", Units: units.Constant(""), Summary: "√2", StackEffect: "→ √2",
		Constant: func(m *exec.Machine) (number.Number, error) { return m.Context.Sqrt(number.Int(2)) },
		Help:     "The ratio of a sine wave's peak to its RMS value.", Example: "rt2", Output: "1.4142",
	},
	{
		Names: "j", Units: units.Constant(""), Summary: "the imaginary unit", StackEffect: "→ j",
		Constant: func(*exec.Machine) (number.Number, error) { return number.Imaginary(1), nil },
		Help:     "The square root of -1. It may also start a number: j10M.", Example: "j j *", Output: "-1",
	},
	{
		Names: "j2pi jtau jτ j2π", Units: units.Constant("rads"), Summary: "j2π", StackEffect: "→ j2π",
		Constant: func(m *exec.Machine) (number.Number, error) {
			f := m.Context.Formula()
			return f.Result(f.Check(m.Context.TimesJ(f.Check(turn(m)))))
		},
		Help: "Times a frequency it gives jω.", Example: "1MHz j2pi * 1uH *", Output: "j6.2832",
	},
	{
		Names: "0C", Constant: defined(27315, -2), Units: units.FreezingPoint, Summary: "0 °C in kelvin", StackEffect: "→ 273.15",
		Help: "Add it to a Celsius temperature to get kelvins.", Example: "27 0C +", Output: "300.15",
	},
	{
		Names: "k", Constant: measured(figure{138064852, -31}, figure{1380649, -29}, 7), Units: units.ConstantIn("J/K", "erg/K"), Summary: "Boltzmann constant", StackEffect: "→ k",
		Help: "1.38064852e-23 J/K, or 1.38064852e-16 erg/K after cgs.", Example: `k 300 * q / "V"`, Output: "25.852 mV",
	},
	{
		Names: "h", Constant: measured(figure{6626070040, -43}, figure{662607015, -42}, 7), Units: units.ConstantIn("J-s", "erg-s"), Summary: "Planck constant", StackEffect: "→ h",
		Help: "6.626070040e-34 J-s, or 6.626070040e-27 erg-s after cgs.", Example: "h", Output: "662.61e-36 J-s",
	},
	{
		Names: "hbar ħ", Constant: measured(figure{1054571800, -43}, figure{1054571817646156391, -52}, 7), Units: units.ConstantIn("J-s", "erg-s"), Summary: "reduced Planck constant", StackEffect: "→ ħ",
		Help: "h over 2π: 1.054571800e-34 J-s, or 1.054571800e-27 erg-s after cgs.", Example: "hbar", Output: "105.46e-36 J-s",
	},
	{
		Names: "q", Constant: charge, Units: units.ConstantIn("C", "statC"), Summary: "elementary charge", StackEffect: "→ q",
		Help: "1.6021766208e-19 C, or 4.803204673e-10 statC after cgs.", Example: "q", Output: "160.22e-21 C",
	},
	{
		Names: "c", Constant: defined(lightSpeed, 0), Units: units.Constant("m/s"), Summary: "speed of light", StackEffect: "→ c",
		Help: "299,792,458 m/s in a vacuum, by definition.", Example: `c 1GHz / "m"`, Output: "299.79 mm",
	},
	{
		Names: "eps0", Constant: permittivity, Units: units.ConstantIn("F/m", ""), Summary: "permittivity of free space", StackEffect: "→ ε0",
		Help: "1/(µ0·c²), or 1/4π after cgs.", Example: "eps0", Output: "8.8542 pF/m",
	},
	{
		Names: "mu0", Constant: permeability, Units: units.ConstantIn("H/m", "s²/m²"), Summary: "permeability of free space", StackEffect: "→ µ0",
		Help: "4π × 1e-7 H/m, or 4π/c² after cgs.", Example: "mu0", Output: "1.2566 uH/m",
	},
	{
		Names: "Z0", Units: units.Constant("Ω"), Summary: "impedance of free space", StackEffect: "→ Z0",
		Constant: func(m *exec.Machine) (number.Number, error) {
			if m.Units.CODATA() == units.CODATA2022 {
				return m.Context.Constant(376730313412, -9), nil
			}
			return fourPiTimes(m, m.Context.Constant(lightSpeed, -7))
		},
		Help: "µ0·c, which is 376.730313461… Ω.", Example: "Z0", Output: "376.73 Ω",
	},
	{
		Names: "me", Constant: measured(figure{910938356, -36}, figure{91093837139, -38}, 0), Units: units.Constant("g"), Summary: "mass of an electron", StackEffect: "→ me",
		Help: "9.10938356e-28 g.", Example: "me", Output: "910.94e-30 g",
	},
	{
		Names: "mp", Constant: measured(figure{1672621898, -33}, figure{167262192595, -35}, 0), Units: units.Constant("g"), Summary: "mass of a proton", StackEffect: "→ mp",
		Help: "1.672621898e-24 g.", Example: "mp me /", Output: "1.8362k",
	},
	{
		Names: "mn", Constant: measured(figure{1674927471, -33}, figure{167492750056, -35}, 0), Units: units.Constant("g"), Summary: "mass of a neutron", StackEffect: "→ mn",
		Help: "1.674927471e-24 g.", Example: "mn", Output: "1.6749e-24 g",
	},
	{
		Names: "mh", Constant: measured(figure{16735328115, -34}, figure{167353284065, -35}, 0), Units: units.Constant("g"), Summary: "mass of a hydrogen atom", StackEffect: "→ mh",
		Help: "1.6735328115e-24 g, which is 1.00782503223 amu.", Example: "mh", Output: "1.6735e-24 g",
	},
	{
		Names: "amu", Constant: measured(figure{1660539040, -33}, figure{166053906892, -35}, 0), Units: units.Constant("g"), Summary: "atomic mass unit", StackEffect: "→ u",
		Help: "A twelfth of a carbon-12 atom: 1.660539040e-24 g.", Example: "amu", Output: "1.6605e-24 g",
	},
	{
		Names: "G", Constant: measured(figure{667408, -19}, figure{667430, -19}, 0), Units: units.Constant("m³/(g·s²)"), Summary: "gravitational constant", StackEffect: "→ G",
		Help: "6.67408e-14 m³/(g·s²). Mind that it is per gram.", Example: "G", Output: "66.741e-15 m³/(g·s²)",
	},
	{
		Names: "g", Constant: defined(980665, -5), Units: units.Constant("m/s²"), Summary: "standard gravity", StackEffect: "→ g",
		Help: "9.80665 m/s², by definition.", Example: "g si5", Output: "9.80665 m/s²",
	},
	{
		Names: "Rinf", Constant: measured(figure{10973731568508, -6}, figure{10973731568157, -6}, 0), Units: units.Constant("m⁻¹"), Summary: "Rydberg constant", StackEffect: "→ R∞",
		Help: "10,973,731.568508 per metre.", Example: "Rinf", Output: "10.974e6 m⁻¹",
	},
	{
		Names: "sigma", Constant: measured(figure{5670367, -14}, figure{5670374419184429454, -26}, 0), Units: units.Constant("W/m²K⁴"), Summary: "Stefan-Boltzmann constant", StackEffect: "→ σ",
		Help: "5.670367e-8 W/m²K⁴.", Example: "sigma", Output: "56.704 nW/m²K⁴",
	},
	{
		Names: "alpha", Constant: measured(figure{72973525664, -13}, figure{72973525643, -13}, 0), Units: units.Constant(""), Summary: "fine-structure constant", StackEffect: "→ α",
		Help: "7.2973525664e-3.", Example: "alpha recip", Output: "137.04",
	},
	{
		Names: "R", Constant: measured(figure{83144598, -7}, figure{831446261815324, -14}, 7), Units: units.ConstantIn("J/mol-K", "erg/deg-mol"), Summary: "molar gas constant", StackEffect: "→ R",
		Help: "8.3144598 J/mol-K, or 8.3144598e7 erg/deg-mol after cgs.", Example: "R", Output: "8.3145 J/mol-K",
	},
	{
		Names: "NA", Constant: measured(figure{6022140857, 14}, figure{602214076, 15}, 0), Units: units.Constant("mol⁻¹"), Summary: "Avogadro constant", StackEffect: "→ NA",
		Help: "6.022140857e23 per mole.", Example: "NA", Output: "602.21e21 mol⁻¹",
	},
	{
		Names: "mks", Traits: exec.SetsMode, Units: units.NoEffect, Summary: "give constants in SI units", StackEffect: "→",
		Action: func(m *exec.Machine) error { m.Units.CGS = false; return nil },
		Help:   "This is how the calculator starts.", Example: "cgs mks k", Output: "13.806e-24 J/K",
	},
	{
		Names: "cgs", Traits: exec.SetsMode, Units: units.NoEffect, Summary: "give constants in electrostatic cgs units", StackEffect: "→",
		Action: func(m *exec.Machine) error { m.Units.CGS = true; return nil },
		Help:   "It changes k, h, hbar, q, eps0, mu0 and R. Lengths stay in metres.", Example: "cgs h", Output: "6.6261e-27 erg-s",
	},
	{
		Names: "codata2014", Action: useCODATA(units.CODATA2014), Traits: exec.SetsMode | exec.Shadowable, Units: units.NoEffect, Summary: "use the constants of CODATA 2014", StackEffect: "→",
		Help: "This is how the calculator starts, and what the help for each constant gives.", Example: "codata2014 q si10", Output: "160.21766208e-21 C",
	},
	{
		Names: "codata2022", Action: useCODATA(units.CODATA2022), Traits: exec.SetsMode | exec.Shadowable, Units: units.NoEffect, Summary: "use the constants of CODATA 2022", StackEffect: "→",
		Help: "In them k, h, q and NA are exact, and µ0 is measured. The units eV and Da follow.", Example: "codata2022 q si10", Output: "160.2176634e-21 C",
	},
	{
		Names: "rand", Traits: exec.Stateful, Units: units.Constant(""), Summary: "a random number from 0 up to 1", StackEffect: "→ r",
		Constant: func(m *exec.Machine) (number.Number, error) { return number.Float(m.Host.Random()), nil },
		Help:     "Each use gives another, evenly spread.", Example: "rand floor", Output: "0",
	},
}}

const lightSpeed = 299_792_458

// A figure is digits × 10^exp.
type figure struct {
	digits uint64
	exp    int
}

func defined(digits uint64, exp int) func(*exec.Machine) (number.Number, error) {
	return measured(figure{digits, exp}, figure{digits, exp}, 0)
}

// measured returns a constant that depends on the set of values, and in cgs is larger by 10^cgsShift.
func measured(of2014, of2022 figure, cgsShift int) func(*exec.Machine) (number.Number, error) {
	return func(m *exec.Machine) (number.Number, error) {
		f := of2014
		if m.Units.CODATA() == units.CODATA2022 {
			f = of2022
		}
		if m.Units.CGS {
			f.exp += cgsShift
		}
		return m.Context.Constant(f.digits, f.exp), nil
	}
}

func useCODATA(set units.CODATA) func(*exec.Machine) error {
	return func(m *exec.Machine) error {
		m.Units.SetCODATA(set)
		return nil
	}
}

func turn(m *exec.Machine) (number.Number, error) {
	return m.Context.Mul(number.Int(2), m.Context.Pi())
}

func fourPiTimes(m *exec.Machine, x number.Number) (number.Number, error) {
	f := m.Context.Formula()
	return f.Result(f.Mul(f.Mul(number.Int(4), m.Context.Pi()), x))
}

// charge is in statcoulombs after cgs; a coulomb is 10·c of them.
func charge(m *exec.Machine) (number.Number, error) {
	digits := uint64(16021766208)
	if m.Units.CODATA() == units.CODATA2022 {
		digits = 16021766340
	}
	if m.Units.CGS {
		return m.Context.Constant(digits*lightSpeed, -28), nil
	}
	return m.Context.Constant(digits, -29), nil
}

func permeability(m *exec.Machine) (number.Number, error) {
	if m.Units.CGS {
		f := m.Context.Formula()
		return f.Result(f.Div(f.Check(fourPiTimes(m, one)), number.Int(lightSpeed*lightSpeed)))
	}
	if m.Units.CODATA() == units.CODATA2022 {
		return m.Context.Constant(125663706127, -17), nil
	}
	return fourPiTimes(m, m.Context.Constant(1, -7))
}

func permittivity(m *exec.Machine) (number.Number, error) {
	if m.Units.CODATA() == units.CODATA2022 && !m.Units.CGS {
		return m.Context.Constant(88541878188, -22), nil
	}
	f := m.Context.Formula()
	return f.Result(f.Div(one, f.Mul(f.Check(permeability(m)), number.Int(lightSpeed*lightSpeed))))
}
