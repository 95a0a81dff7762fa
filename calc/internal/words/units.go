package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Units holds the conversions.
var Units = exec.Family{Title: "Units", Words: []exec.Word{
	{
		Names: `"units" "`, Traits: exec.HelpOnly, Summary: "give x the units in quotes", StackEffect: "x → x",
		Help:    "The number does not change. Any text will do, and empty quotes take the units off. After units, a value that has some is converted.",
		Example: `100MHz 2pi* "rads/s"`, Output: "628.32 Mrads/s",
	},
	{
		Names: ">units", Traits: exec.HelpOnly, Summary: "convert x to other units", StackEffect: "x → x",
		Help: "Any two units of one kind convert, also products such as lbf*ft, and a bare number simply takes the units. In infix it is to. ?ohm tells what a unit is. " +
			"Between bitcoin (BTC, sats) and dollars ($, USD) the price is fetched from CoinGecko.",
		Example: "100kg >lbs", Output: "220.46 lbs",
	},
	{
		Names: "units", Action: setMode(units.Strict), Traits: exec.SetsMode | exec.Shadowable, Units: units.NoEffect, Summary: "derive and check units, as -u does", StackEffect: "→",
		Help: "From here on, results show derived units, and what makes no sense is an error. A lone m, K or T after a number is then a unit, and 5% a quantity. " +
			"Put it in ~/.ecrc to start so.",
		Example: "units 12V 4kΩ /", Output: "3 mA",
	},
	{
		Names: "labels", Action: setMode(units.Labels), Traits: exec.SetsMode | exec.Shadowable, Units: units.NoEffect, Summary: "show only units that were typed", StackEffect: "→",
		Help:    "This is how the calculator starts. A product shows no units and nothing is refused, but they are tracked, for conversions and warnings.",
		Example: "labels 12V 4kΩ / >mA", Output: "3 mA",
	},
	converter("i2mm", "in", "mm", "inches to millimetres", "25.4"),
	converter("mm2i", "mm", "in", "millimetres to inches", "39.37m"),
	converter("ft2m", "ft", "m", "feet to metres", "304.8m"),
	converter("m2ft", "m", "ft", "metres to feet", "3.2808"),
	converter("mi2km", "mi", "km", "miles to kilometres", "1.6093"),
	converter("km2mi", "km", "mi", "kilometres to miles", "621.37m"),
	converter("f2c", "°F", "°C", "Fahrenheit to Celsius", "-17.222"),
	converter("c2f", "°C", "°F", "Celsius to Fahrenheit", "33.8"),
	converter("oz2g", "oz", "g", "ounces to grams", "28.35"),
	converter("g2oz", "g", "oz", "grams to ounces", "35.274m"),
	converter("oz2ml", "floz", "mL", "US fluid ounces to millilitres", "29.574"),
	converter("ml2oz", "mL", "floz", "millilitres to US fluid ounces", "33.814m"),
	converter("q2l", "qt", "L", "US quarts to litres", "946.35m"),
	converter("l2q", "L", "qt", "litres to US quarts", "1.0567"),
	converter("d2r", "degs", "rads", "degrees to radians", "17.453m"),
	converter("r2d", "rads", "degs", "radians to degrees", "57.296"),
	{
		Names: "dd2dms", Traits: exec.Shadowable, Units: units.Mapping("degs: hr:").KeepingBare(), Summary: "decimal degrees to D.MMSS", StackEffect: "x → D.MMSS",
		Unary:   func(c *number.Context, x number.Number) (number.Number, error) { return regroup(c, x, 60, 100) },
		Help:    "The first two decimals are minutes and the rest seconds. It serves for hours too.",
		Example: "40.5125 dd2dms fix4", Output: "40.3045",
	},
	{
		Names: "dms2dd", Traits: exec.Shadowable, Units: units.Dimensionless, Summary: "D.MMSS to decimal degrees", StackEffect: "D.MMSS → x",
		Unary:   func(c *number.Context, x number.Number) (number.Number, error) { return regroup(c, x, 100, 60) },
		Help:    "The inverse of dd2dms.",
		Example: "-74.0240 dms2dd fix4", Output: "-74.0444",
	},
	{
		Names: "mpg2l100km", Unary: fuelUse, Traits: exec.Shadowable, Units: units.Mapping("mpg:L/100km L/100km:mpg").KeepingBare(), Summary: "miles per US gallon to litres per 100 km, or back", StackEffect: "x → 235.21/x",
		Derivative: ofX(reciprocal),
		Help:       "The two measures are reciprocal, so one word converts both ways.",
		Example:    "30 mpg2l100km", Output: "7.8405",
	},
}}

// converter makes one of rca's conversion words; ofOne is what it shows for 1.
func converter(name, from, to, summary, ofOne string) exec.Word {
	return exec.Word{
		Names: name, Traits: exec.Shadowable, Units: units.Conversion, Summary: summary, StackEffect: "x → x",
		Help:    "A bare number stays bare. A value with units is converted from those.",
		Example: "1 " + name, Output: ofOne,
		UnaryQuantity: func(m *exec.Machine, _ *units.Rule, x units.Quantity) (units.Quantity, error) {
			return m.Units.ConvertFrom(x, m.Unit(from), m.Unit(to))
		},
	}
}

func setMode(mode units.Mode) func(*exec.Machine) error {
	return func(m *exec.Machine) error {
		m.Units.Mode = mode
		return nil
	}
}

// regroup splits the fraction of x into two places of base from, and writes them as places of base to.
func regroup(c *number.Context, x number.Number, from, to int64) (number.Number, error) {
	f := c.Formula()
	size := f.Check(c.Abs(x))
	// The places are cut from the whole product, where Trunc can tell rounding
	// error from a real fraction: 1.15 is 115 hundredths, not 114.999….
	wholePart := func(scaled number.Number) number.Number { return f.Check(c.Trunc(scaled)) }
	a, b := number.Int(from), number.Int(to)
	degrees, allMinutes, allSeconds := wholePart(size), wholePart(f.Mul(size, a)), f.Mul(size, f.Mul(a, a))
	if whole := wholePart(allSeconds); c.ApproxEqual(allSeconds, whole) {
		allSeconds = whole
	}
	minutes, seconds := f.Sub(allMinutes, f.Mul(degrees, a)), f.Sub(allSeconds, f.Mul(allMinutes, a))
	result := f.Div(f.Add(f.Mul(f.Add(f.Mul(degrees, b), minutes), b), seconds), f.Mul(b, b))
	switch {
	case x.IsComplex():
		return x, number.ErrComplex
	case x.IsNegative():
		result = c.Negated(result)
	}
	return f.Result(result)
}

// fuelUse divides 100 × 3.785411784 L a gallon by 1.609344 km a mile, and by x.
func fuelUse(c *number.Context, x number.Number) (number.Number, error) {
	f := c.Formula()
	return f.Result(f.Div(f.Div(number.Int(378_541_178_400), number.Int(1_609_344_000)), x))
}
