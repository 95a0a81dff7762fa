package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/calc/internal/units/catalog"
)

// Constants holds the constants of mathematics and physics.
//
// Each measured constant has two recommended values: that of CODATA 2014, then that of CODATA 2022. Masses are in
// grams and lengths in metres in both mks and cgs, so that no value shows two scale factors.
var Constants = exec.Family{Title: "Constants", Words: []exec.Word{
	{
		Names:       "pi π",
		Summary:     "π",
		StackEffect: "→ π",
		Constant:    pi,
		Units:       units.Constant("rads"),
		Help:        "Half a turn in radians.",
		Example:     "pi",
		Output:      "3.1416 rads",
	},
	{
		Names:       "2pi tau τ 2π",
		Summary:     "2π",
		StackEffect: "→ 2π",
		Constant:    twoPi,
		Units:       units.Constant("rads"),
		Help:        "A whole turn in radians, which takes hertz to radians per second.",
		Example:     "1MHz 2pi*",
		Output:      "6.2832M",
	},
	{
		Names:       "e",
		Summary:     "the base of natural logarithms",
		StackEffect: "→ e",
		Constant:    eulersNumber,
		Units:       units.Constant(""),
		Traits:      exec.Shadowable,
		Help:        "The same as 1 exp.",
		Example:     "e",
		Output:      "2.7183",
	},
	{
		Names:       "rt2",
		Summary:     "√2",
		StackEffect: "→ √2",
		Constant:    sqrtTwo,
		Units:       units.Constant(""),
		Help:        "The ratio of a sine wave's peak to its RMS value.",
		Example:     "rt2",
		Output:      "1.4142",
	},
	{
		Names:       "j",
		Summary:     "the imaginary unit",
		StackEffect: "→ j",
		Constant:    imaginaryUnit,
		Units:       units.Constant(""),
		Help:        "The square root of -1. It may also start a number: j10M.",
		Example:     "j j *",
		Output:      "-1",
	},
	{
		Names:       "j2pi jtau jτ j2π",
		Summary:     "j2π",
		StackEffect: "→ j2π",
		Constant:    jTwoPi,
		Units:       units.Constant("rads"),
		Help:        "Times a frequency it gives jω.",
		Example:     "1MHz j2pi * 1uH *",
		Output:      "j6.2832",
	},
	{
		Names:       "0C",
		Summary:     "0 °C in kelvin",
		StackEffect: "→ 273.15",
		Constant:    exactConstant(27315, -2),
		Units:       units.FreezingPoint,
		Help:        "Add it to a Celsius temperature to get kelvins.",
		Example:     "27 0C +",
		Output:      "300.15",
	},
	{
		Names:       "k",
		Summary:     "Boltzmann constant",
		StackEffect: "→ k",
		Constant:    codataConstant(decimal{138064852, -31}, decimal{1380649, -29}, 7),
		Units:       units.ConstantIn("J/K", "erg/K"),
		Help:        "1.38064852e-23 J/K, or 1.38064852e-16 erg/K after cgs.",
		Example:     `k 300 * q / "V"`,
		Output:      "25.852 mV",
	},
	{
		Names:       "h",
		Summary:     "Planck constant",
		StackEffect: "→ h",
		Constant:    codataConstant(decimal{6626070040, -43}, decimal{662607015, -42}, 7),
		Units:       units.ConstantIn("J-s", "erg-s"),
		Help:        "6.626070040e-34 J-s, or 6.626070040e-27 erg-s after cgs.",
		Example:     "h",
		Output:      "662.61e-36 J-s",
	},
	{
		Names:       "hbar ħ",
		Summary:     "reduced Planck constant",
		StackEffect: "→ ħ",
		Constant:    codataConstant(decimal{1054571800, -43}, decimal{1054571817646156391, -52}, 7),
		Units:       units.ConstantIn("J-s", "erg-s"),
		Help:        "h over 2π: 1.054571800e-34 J-s, or 1.054571800e-27 erg-s after cgs.",
		Example:     "hbar",
		Output:      "105.46e-36 J-s",
	},
	{
		Names:       "q",
		Summary:     "elementary charge",
		StackEffect: "→ q",
		Constant:    elementaryCharge,
		Units:       units.ConstantIn("C", "statC"),
		Help:        "1.6021766208e-19 C, or 4.803204673e-10 statC after cgs.",
		Example:     "q",
		Output:      "160.22e-21 C",
	},
	{
		Names:       "c",
		Summary:     "speed of light",
		StackEffect: "→ c",
		Constant:    exactConstant(lightSpeed, 0),
		Units:       units.Constant("m/s"),
		Help:        "299,792,458 m/s in a vacuum, by definition.",
		Example:     `c 1GHz / "m"`,
		Output:      "299.79 mm",
	},
	{
		Names:       "eps0",
		Summary:     "permittivity of free space",
		StackEffect: "→ ε0",
		Constant:    permittivity,
		Units:       units.ConstantIn("F/m", ""),
		Help:        "1/(µ0·c²), or 1/4π after cgs.",
		Example:     "eps0",
		Output:      "8.8542 pF/m",
	},
	{
		Names:       "mu0",
		Summary:     "permeability of free space",
		StackEffect: "→ µ0",
		Constant:    permeability,
		Units:       units.ConstantIn("H/m", "s²/m²"),
		Help:        "4π × 1e-7 H/m, or 4π/c² after cgs.",
		Example:     "mu0",
		Output:      "1.2566 uH/m",
	},
	{
		Names:       "Z0",
		Summary:     "impedance of free space",
		StackEffect: "→ Z0",
		Constant:    freeSpaceImpedance,
		Units:       units.Constant("Ω"),
		Help:        "µ0·c, which is 376.730313461… Ω.",
		Example:     "Z0",
		Output:      "376.73 Ω",
	},
	{
		Names:       "me",
		Summary:     "mass of an electron",
		StackEffect: "→ me",
		Constant:    codataConstant(decimal{910938356, -36}, decimal{91093837139, -38}, 0),
		Units:       units.Constant("g"),
		Help:        "9.10938356e-28 g.",
		Example:     "me",
		Output:      "910.94e-30 g",
	},
	{
		Names:       "mp",
		Summary:     "mass of a proton",
		StackEffect: "→ mp",
		Constant:    codataConstant(decimal{1672621898, -33}, decimal{167262192595, -35}, 0),
		Units:       units.Constant("g"),
		Help:        "1.672621898e-24 g.",
		Example:     "mp me /",
		Output:      "1.8362k",
	},
	{
		Names:       "mn",
		Summary:     "mass of a neutron",
		StackEffect: "→ mn",
		Constant:    codataConstant(decimal{1674927471, -33}, decimal{167492750056, -35}, 0),
		Units:       units.Constant("g"),
		Help:        "1.674927471e-24 g.",
		Example:     "mn",
		Output:      "1.6749e-24 g",
	},
	{
		Names:       "mh",
		Summary:     "mass of a hydrogen atom",
		StackEffect: "→ mh",
		Constant:    codataConstant(decimal{16735328115, -34}, decimal{167353284065, -35}, 0),
		Units:       units.Constant("g"),
		Help:        "1.6735328115e-24 g, which is 1.00782503223 amu.",
		Example:     "mh",
		Output:      "1.6735e-24 g",
	},
	{
		Names:       "amu",
		Summary:     "atomic mass unit",
		StackEffect: "→ u",
		Constant:    codataConstant(decimal{1660539040, -33}, decimal{166053906892, -35}, 0),
		Units:       units.Constant("g"),
		Help:        "A twelfth of a carbon-12 atom: 1.660539040e-24 g.",
		Example:     "amu",
		Output:      "1.6605e-24 g",
	},
	{
		Names:       "G",
		Summary:     "gravitational constant",
		StackEffect: "→ G",
		Constant:    codataConstant(decimal{667408, -19}, decimal{667430, -19}, 0),
		Units:       units.Constant("m³/(g·s²)"),
		Help:        "6.67408e-14 m³/(g·s²). Mind that it is per gram.",
		Example:     "G",
		Output:      "66.741e-15 m³/(g·s²)",
	},
	{
		Names:       "g",
		Summary:     "standard gravity",
		StackEffect: "→ g",
		Constant:    exactConstant(980665, -5),
		Units:       units.Constant("m/s²"),
		Help:        "9.80665 m/s², by definition.",
		Example:     "g si5",
		Output:      "9.80665 m/s²",
	},
	{
		Names:       "Rinf",
		Summary:     "Rydberg constant",
		StackEffect: "→ R∞",
		Constant:    codataConstant(decimal{10973731568508, -6}, decimal{10973731568157, -6}, 0),
		Units:       units.Constant("m⁻¹"),
		Help:        "10,973,731.568508 per metre.",
		Example:     "Rinf",
		Output:      "10.974e6 m⁻¹",
	},
	{
		Names:       "sigma",
		Summary:     "Stefan-Boltzmann constant",
		StackEffect: "→ σ",
		Constant:    codataConstant(decimal{5670367, -14}, decimal{5670374419184429454, -26}, 0),
		Units:       units.Constant("W/m²K⁴"),
		Help:        "5.670367e-8 W/m²K⁴.",
		Example:     "sigma",
		Output:      "56.704 nW/m²K⁴",
	},
	{
		Names:       "alpha",
		Summary:     "fine-structure constant",
		StackEffect: "→ α",
		Constant:    codataConstant(decimal{72973525664, -13}, decimal{72973525643, -13}, 0),
		Units:       units.Constant(""),
		Help:        "7.2973525664e-3.",
		Example:     "alpha recip",
		Output:      "137.04",
	},
	{
		Names:       "R",
		Summary:     "molar gas constant",
		StackEffect: "→ R",
		Constant:    codataConstant(decimal{83144598, -7}, decimal{831446261815324, -14}, 7),
		Units:       units.ConstantIn("J/mol-K", "erg/deg-mol"),
		Help:        "8.3144598 J/mol-K, or 8.3144598e7 erg/deg-mol after cgs.",
		Example:     "R",
		Output:      "8.3145 J/mol-K",
	},
	{
		Names:       "NA",
		Summary:     "Avogadro constant",
		StackEffect: "→ NA",
		Constant:    codataConstant(decimal{6022140857, 14}, decimal{602214076, 15}, 0),
		Units:       units.Constant("mol⁻¹"),
		Help:        "6.022140857e23 per mole.",
		Example:     "NA",
		Output:      "602.21e21 mol⁻¹",
	},
	{
		Names:       "mks",
		Summary:     "give constants in SI units",
		StackEffect: "→",
		Action:      useMKS,
		Units:       units.NoEffect,
		Traits:      exec.SetsMode,
		Help:        "This is how the calculator starts.",
		Example:     "cgs mks k",
		Output:      "13.806e-24 J/K",
	},
	{
		Names:       "cgs",
		Summary:     "give constants in electrostatic cgs units",
		StackEffect: "→",
		Action:      useCGS,
		Units:       units.NoEffect,
		Traits:      exec.SetsMode,
		Help:        "It changes k, h, hbar, q, eps0, mu0 and R. Lengths stay in metres.",
		Example:     "cgs h",
		Output:      "6.6261e-27 erg-s",
	},
	{
		Names:       "codata2014",
		Summary:     "use the constants of CODATA 2014",
		StackEffect: "→",
		Action:      useCODATA(catalog.CODATA2014),
		Units:       units.NoEffect,
		Traits:      exec.SetsMode | exec.Shadowable,
		Help:        "This is how the calculator starts, and what the help for each constant gives.",
		Example:     "codata2014 q si10",
		Output:      "160.21766208e-21 C",
	},
	{
		Names:       "codata2022",
		Summary:     "use the constants of CODATA 2022",
		StackEffect: "→",
		Action:      useCODATA(catalog.CODATA2022),
		Units:       units.NoEffect,
		Traits:      exec.SetsMode | exec.Shadowable,
		Help:        "In them k, h, q and NA are exact, and µ0 is measured. The units eV and Da follow.",
		Example:     "codata2022 q si10",
		Output:      "160.2176634e-21 C",
	},
	{
		Names:       "rand",
		Summary:     "a random number from 0 up to 1",
		StackEffect: "→ r",
		Constant:    random,
		Units:       units.Constant(""),
		Traits:      exec.Stateful,
		Help:        "Each use gives another, evenly spread.",
		Example:     "rand floor",
		Output:      "0",
	},
}}

const lightSpeed = 299_792_458 // in m/s

// A decimal is digits × 10^exp.
type decimal struct {
	digits uint64
	exp    int
}

// exactConstant returns the function for a constant that is digits × 10^exp by definition.
func exactConstant(digits uint64, exp int) func(*exec.Machine) (value, error) {
	return codataConstant(decimal{digits, exp}, decimal{digits, exp}, 0)
}

// codataConstant returns the function for a constant that depends on the machine's edition of CODATA.
// In cgs units the number is larger by a factor of 10^cgsShift.
func codataConstant(in2014, in2022 decimal, cgsShift int) func(*exec.Machine) (value, error) {
	return func(m *exec.Machine) (value, error) {
		d := in2014
		if m.Units.CODATA() == catalog.CODATA2022 {
			d = in2022
		}
		if m.Units.CGS {
			d.exp += cgsShift
		}
		return m.Context.Constant(d.digits, d.exp), nil
	}
}

func pi(m *exec.Machine) (value, error) { return m.Context.Pi(), nil }

func twoPi(m *exec.Machine) (value, error) { return m.Context.Mul(number.Int(2), m.Context.Pi()) }

func eulersNumber(m *exec.Machine) (value, error) { return m.Context.Exp(one) }

func sqrtTwo(m *exec.Machine) (value, error) { return m.Context.Sqrt(number.Int(2)) }

func imaginaryUnit(*exec.Machine) (value, error) { return number.Imaginary(1), nil }

func jTwoPi(m *exec.Machine) (value, error) {
	f := m.Context.Formula()
	return f.Result(f.Check(m.Context.TimesJ(f.Check(twoPi(m)))))
}

// elementaryCharge returns q in coulombs, or in statcoulombs after cgs. A coulomb is 10·c statcoulombs.
func elementaryCharge(m *exec.Machine) (value, error) {
	digits := uint64(16021766208)
	if m.Units.CODATA() == catalog.CODATA2022 {
		digits = 16021766340
	}
	if m.Units.CGS {
		return m.Context.Constant(digits*lightSpeed, -28), nil
	}
	return m.Context.Constant(digits, -29), nil
}

func permittivity(m *exec.Machine) (value, error) {
	if m.Units.CODATA() == catalog.CODATA2022 && !m.Units.CGS {
		return m.Context.Constant(88541878188, -22), nil
	}
	f := m.Context.Formula()
	return f.Result(f.Div(one, f.Mul(f.Check(permeability(m)), number.Int(lightSpeed*lightSpeed))))
}

func permeability(m *exec.Machine) (value, error) {
	if m.Units.CGS {
		f := m.Context.Formula()
		return f.Result(f.Div(f.Check(fourPiTimes(m, one)), number.Int(lightSpeed*lightSpeed)))
	}
	if m.Units.CODATA() == catalog.CODATA2022 {
		return m.Context.Constant(125663706127, -17), nil
	}
	return fourPiTimes(m, m.Context.Constant(1, -7))
}

func freeSpaceImpedance(m *exec.Machine) (value, error) {
	if m.Units.CODATA() == catalog.CODATA2022 {
		return m.Context.Constant(376730313412, -9), nil
	}
	return fourPiTimes(m, m.Context.Constant(lightSpeed, -7))
}

func fourPiTimes(m *exec.Machine, x value) (value, error) {
	f := m.Context.Formula()
	return f.Result(f.Mul(f.Mul(number.Int(4), m.Context.Pi()), x))
}

func useMKS(m *exec.Machine) error {
	m.Units.CGS = false
	return nil
}

func useCGS(m *exec.Machine) error {
	m.Units.CGS = true
	return nil
}

func useCODATA(edition catalog.CODATA) func(*exec.Machine) error {
	return func(m *exec.Machine) error {
		m.Units.SetCODATA(edition)
		return nil
	}
}

func random(m *exec.Machine) (value, error) { return number.Float(m.Random()), nil }
