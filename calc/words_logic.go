package calc

import "ec/calc/internal/number"

var logicWords = []word{
	{
		ec: "==", rca: "==", units: compares, summary: "equal", effect: "y x → 1 or 0",
		binary: func(c *number.Context, y, x number.Number) (number.Number, error) {
			return number.Bool(c.Same(y, x)), nil
		},
		help:    "Like all comparisons, it gives 1 for true and 0 for false, converts units of one kind, and forgives rounding error in the last two bits.",
		example: example{"0.1 0.2 + 0.3 ==", "1"},
	},
	{
		ec: "!=", rca: "!=", binary: differs, units: compares, summary: "not equal", effect: "y x → 1 or 0",
		help: "The opposite of ==.", example: example{"2 3 !=", "1"},
	},
	{
		ec: "<", rca: "<", binary: comparison(number.Less), units: compares, summary: "less than", effect: "y x → 1 or 0",
		help: "Is y below x?", example: example{"11in 1ft <", "1"},
	},
	{
		ec: ">", rca: ">", binary: comparison(number.Greater), units: compares, summary: "greater than", effect: "y x → 1 or 0",
		help: "Is y above x? With units right after it, > is a conversion: see ?>units.", example: example{"2 3 >", "0"},
	},
	{
		ec: "<=", rca: "<=", binary: comparison(number.Less | number.Equal), units: compares, summary: "at most", effect: "y x → 1 or 0",
		help: "Is y below or equal to x?", example: example{"3 3 <=", "1"},
	},
	{
		ec: ">=", rca: ">=", binary: comparison(number.Greater | number.Equal), units: compares, summary: "at least", effect: "y x → 1 or 0",
		help: "Is y above or equal to x?", example: example{"2 3 >=", "0"},
	},
	{
		ec: "&& and", rca: "&&", traits: yields, summary: "logical and", effect: "y x → 1 or 0",
		binary: func(c *number.Context, y, x number.Number) (number.Number, error) {
			return number.Bool(c.IsTrue(y) && c.IsTrue(x)), nil
		},
		help: "True if neither is zero.", example: example{"2 0 and", "0"},
	},
	{
		ec: "or", rca: "||", traits: yields, summary: "logical or", effect: "y x → 1 or 0",
		binary: func(c *number.Context, y, x number.Number) (number.Number, error) {
			return number.Bool((c.IsTrue(y) || c.IsTrue(x)) && !y.IsNaN() && !x.IsNaN()), nil
		},
		help: "True unless both are zero.", example: example{"2 0 or", "1"},
	},
	{
		ec: "not", rca: "!", traits: yields, summary: "logical not", effect: "x → 1 or 0",
		unary: func(c *number.Context, x number.Number) (number.Number, error) {
			return number.Bool(!c.IsTrue(x) && !x.IsNaN()), nil
		},
		help: "True if x is zero.", example: example{"0 not", "1"},
	},
}

func comparison(accepted number.Order) binaryFunc {
	return func(c *number.Context, y, x number.Number) (number.Number, error) {
		order, err := c.Compare(y, x)
		return number.Bool(order&accepted != 0), err
	}
}

// differs is false for NaN, like every condition in rca.
func differs(c *number.Context, y, x number.Number) (number.Number, error) {
	return number.Bool(!c.Same(y, x) && !y.IsNaN() && !x.IsNaN()), nil
}
