package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Units holds the conversions, and the words that choose labels mode or strict mode.
var Units = exec.Family{Title: "Units", Words: []exec.Word{
	{
		Names:       `"units" "`,
		Summary:     "give x the units in quotes",
		StackEffect: "x → x",
		Traits:      exec.HelpOnly,
		Help: "The number does not change. Any text will do, and empty quotes take the units off. " +
			"After units, a value that has some is converted.",
		Example: `100MHz 2pi* "rads/s"`,
		Output:  "628.32 Mrads/s",
	},
	{
		Names:       ">units",
		Summary:     "convert x to other units",
		StackEffect: "x → x",
		Traits:      exec.HelpOnly,
		Help: "Any two units of one kind convert, also products such as lbf*ft, " +
			"and a bare number simply takes the units. In infix it is to. ?ohm tells what a unit is. " +
			"Between bitcoin (BTC, sats) and dollars ($, USD) the price is fetched from CoinGecko.",
		Example: "100kg >lbs",
		Output:  "220.46 lbs",
	},
	{
		Names:       "units",
		Summary:     "derive and check units, as -u does",
		StackEffect: "→",
		Action:      useUnitsMode(units.Strict),
		Units:       units.NoEffect,
		Traits:      exec.SetsMode | exec.Shadowable,
		Help: "From here on, results show derived units, and what makes no sense is an error. " +
			"A lone m, K or T after a number is then a unit, and 5% a quantity. Put it in ~/.ecrc to start so.",
		Example: "units 12V 4kΩ /",
		Output:  "3 mA",
	},
	{
		Names:       "labels",
		Summary:     "show only units that were typed",
		StackEffect: "→",
		Action:      useUnitsMode(units.Labels),
		Units:       units.NoEffect,
		Traits:      exec.SetsMode | exec.Shadowable,
		Help: "This is how the calculator starts. " +
			"A product shows no units and nothing is refused, but they are tracked, for conversions and warnings.",
		Example: "labels 12V 4kΩ / >mA",
		Output:  "3 mA",
	},
	conversionWord("i2mm", "in", "mm", "inches to millimetres", "25.4"),
	conversionWord("mm2i", "mm", "in", "millimetres to inches", "39.37m"),
	conversionWord("ft2m", "ft", "m", "feet to metres", "304.8m"),
	conversionWord("m2ft", "m", "ft", "metres to feet", "3.2808"),
	conversionWord("mi2km", "mi", "km", "miles to kilometres", "1.6093"),
	conversionWord("km2mi", "km", "mi", "kilometres to miles", "621.37m"),
	conversionWord("f2c", "°F", "°C", "Fahrenheit to Celsius", "-17.222"),
	conversionWord("c2f", "°C", "°F", "Celsius to Fahrenheit", "33.8"),
	conversionWord("oz2g", "oz", "g", "ounces to grams", "28.35"),
	conversionWord("g2oz", "g", "oz", "grams to ounces", "35.274m"),
	conversionWord("oz2ml", "floz", "mL", "US fluid ounces to millilitres", "29.574"),
	conversionWord("ml2oz", "mL", "floz", "millilitres to US fluid ounces", "33.814m"),
	conversionWord("q2l", "qt", "L", "US quarts to litres", "946.35m"),
	conversionWord("l2q", "L", "qt", "litres to US quarts", "1.0567"),
	conversionWord("d2r", "degs", "rads", "degrees to radians", "17.453m"),
	conversionWord("r2d", "rads", "degs", "radians to degrees", "57.296"),
	{
		Names:       "dd2dms",
		Summary:     "decimal degrees to D.MMSS",
		StackEffect: "x → D.MMSS",
		Unary:       degreesToDMS,
		Units:       units.Mapping("degs: hr:").KeepingBare(),
		Traits:      exec.Shadowable,
		Help:        "The first two decimals are minutes and the rest seconds. It serves for hours too.",
		Example:     "40.5125 dd2dms fix4",
		Output:      "40.3045",
	},
	{
		Names:       "dms2dd",
		Summary:     "D.MMSS to decimal degrees",
		StackEffect: "D.MMSS → x",
		Unary:       dmsToDegrees,
		Units:       units.Dimensionless,
		Traits:      exec.Shadowable,
		Help:        "The inverse of dd2dms.",
		Example:     "-74.0240 dms2dd fix4",
		Output:      "-74.0444",
	},
	{
		Names:       "mpg2l100km",
		Summary:     "miles per US gallon to litres per 100 km, or back",
		StackEffect: "x → 235.21/x",
		Unary:       convertFuelEconomy,
		Units:       units.Mapping("mpg:L/100km L/100km:mpg").KeepingBare(),
		Derivative:  number.Derivative{X: reciprocalSlope},
		Traits:      exec.Shadowable,
		Help:        "The two measures are reciprocal, so one word converts both ways.",
		Example:     "30 mpg2l100km",
		Output:      "7.8405",
	},
}}

// conversionWord returns one of the conversion words that come from rca. outputForOne is what the word gives for 1.
func conversionWord(name, from, to, summary, outputForOne string) exec.Word {
	convert := func(m *exec.Machine, _ *units.Rule, x units.Quantity) (units.Quantity, error) {
		return m.Units.ConvertFrom(x, m.Unit(from), m.Unit(to))
	}
	return exec.Word{
		Names:         name,
		Summary:       summary,
		StackEffect:   "x → x",
		UnaryQuantity: convert,
		Units:         units.Conversion,
		Traits:        exec.Shadowable,
		Help:          "A bare number stays bare. A value with units is converted from those.",
		Example:       "1 " + name,
		Output:        outputForOne,
	}
}

func useUnitsMode(mode units.Mode) func(*exec.Machine) error {
	return func(m *exec.Machine) error {
		m.Units.Mode = mode
		return nil
	}
}

func degreesToDMS(c *number.Context, x value) (value, error) { return rebaseFraction(c, x, 60, 100) }

func dmsToDegrees(c *number.Context, x value) (value, error) { return rebaseFraction(c, x, 100, 60) }

// rebaseFraction reads the fraction of x as two digits in fromBase, the minutes and the seconds.
// It returns the number that has the same two digits in toBase.
func rebaseFraction(c *number.Context, x value, fromBase, toBase int64) (value, error) {
	f := c.Formula()
	from, to := number.Int(fromBase), number.Int(toBase)
	trunc := func(n value) value { return f.Check(c.Trunc(n)) }
	magnitude := f.Check(c.Abs(x))

	// Scale all of x and not only its fraction, so that Trunc can tell rounding error
	// from a real fraction: 1.15 is 115 hundredths, not 114.999….
	degrees := trunc(magnitude)
	totalMinutes := trunc(f.Mul(magnitude, from))
	totalSeconds := f.Mul(magnitude, f.Mul(from, from))
	if whole := trunc(totalSeconds); c.ApproxEqual(totalSeconds, whole) {
		totalSeconds = whole
	}
	minutes := f.Sub(totalMinutes, f.Mul(degrees, from))
	seconds := f.Sub(totalSeconds, f.Mul(totalMinutes, from))

	scaled := f.Add(f.Mul(f.Add(f.Mul(degrees, to), minutes), to), seconds)
	result := f.Div(scaled, f.Mul(to, to))
	switch {
	case x.IsComplex():
		return x, number.ErrComplex
	case x.IsNegative():
		result = c.Negated(result)
	}
	return f.Result(result)
}

// convertFuelEconomy returns 100 × 3.785411784 / 1.609344 / x. A gallon is 3.785411784 L, and a mile 1.609344 km.
func convertFuelEconomy(c *number.Context, x value) (value, error) {
	f := c.Formula()
	return f.Result(f.Div(f.Div(number.Int(378_541_178_400), number.Int(1_609_344_000)), x))
}
