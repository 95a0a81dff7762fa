package calc

import (
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

var unitWords = []word{
	{
		ec: `"units" "`, traits: syntax, summary: "give x the units in quotes", effect: "x → x",
		help:    "The number does not change. Any text will do, and empty quotes take the units off.",
		example: example{`100MHz 2pi* "rads/s"`, "628.32 Mrads/s"},
	},
	{
		ec: ">units", traits: syntax, summary: "convert x to other units", effect: "x → x",
		help: "Any two units of one kind convert, with or without scale factors, and a bare number simply takes the units. " +
			"Between bitcoin (BTC, sats) and dollars ($, USD) the price is fetched from CoinGecko.",
		example: example{"100kg >lbs", "220.46 lbs"},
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
		ec: "dd2dms", rca: "dd2dms", traits: yields, summary: "decimal degrees to D.MMSS", effect: "x → D.MMSS",
		unary:   func(c *number.Context, x number.Number) (number.Number, error) { return regroup(c, x, 60, 100) },
		help:    "The first two decimals are minutes and the rest seconds. It serves for hours too.",
		example: example{"40.5125 dd2dms fix4", "40.3045"},
	},
	{
		ec: "dms2dd", rca: "dms2dd", traits: yields, summary: "D.MMSS to decimal degrees", effect: "D.MMSS → x",
		unary:   func(c *number.Context, x number.Number) (number.Number, error) { return regroup(c, x, 100, 60) },
		help:    "The inverse of dd2dms.",
		example: example{"-74.0240 dms2dd fix4", "-74.0444"},
	},
	{
		ec: "mpg2l100km", rca: "mpg2l100km", unary: fuelUse, traits: yields, summary: "miles per US gallon to litres per 100 km, or back", effect: "x → 235.21/x",
		help:    "The two measures are reciprocal, so one word converts both ways.",
		example: example{"30 mpg2l100km", "7.8405"},
	},
}

// converter makes one of rca's conversion words; ofOne is what it shows for 1.
func converter(name, from, to, summary, ofOne string) word {
	return word{
		ec: name, rca: name, traits: yields, summary: summary, effect: "x → x",
		help:    "A bare number stays bare. A value with units is converted from those.",
		example: example{"1 " + name, ofOne},
		convert: func(m *Machine, x units.Quantity) (units.Quantity, error) {
			if x.Unit != nil {
				return m.convert(x, m.unit(to))
			}
			x, err := m.convert(units.Quantity{Number: x.Number, Unit: m.unit(from)}, m.unit(to))
			return bare(x.Number), err
		},
	}
}

// regroup splits the fraction of x into two places of base from, and writes them as places of base to.
func regroup(c *number.Context, x number.Number, from, to int64) (number.Number, error) {
	f := c.Formula()
	size := f.Of(c.Abs(x))
	// The places are cut from the whole product, where rounding error can be
	// told from a real fraction: 1.15 is 115 hundredths, not 114.999….
	wholePart := func(scaled number.Number) number.Number {
		if nearest := f.Of(c.Round(scaled)); c.Same(scaled, nearest) {
			return nearest
		}
		return f.Of(c.Trunc(scaled))
	}
	a, b := number.Int(from), number.Int(to)
	degrees, allMinutes, allSeconds := wholePart(size), wholePart(f.Mul(size, a)), f.Mul(size, f.Mul(a, a))
	if whole := wholePart(allSeconds); c.Same(allSeconds, whole) {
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
