package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Logic holds the words that give 1 or 0.
var Logic = exec.Family{Title: "Comparison and logic", Words: []exec.Word{
	{
		Names: "==", Units: units.Compares, Summary: "equal", Effect: "y x → 1 or 0",
		Binary: func(c *number.Context, y, x number.Number) (number.Number, error) {
			return number.Bool(c.Same(y, x)), nil
		},
		Slopes:  byNominal,
		Help:    "Like all comparisons, it gives 1 for true and 0 for false, converts units of one kind, looks at nominal values, and forgives rounding error in the last two bits.",
		Example: "0.1 0.2 + 0.3 ==", Shows: "1",
	},
	{
		Names: "!=", Binary: differs, Units: units.Compares, Summary: "not equal", Effect: "y x → 1 or 0",
		Slopes: byNominal,
		Help:   "The opposite of ==.", Example: "2 3 !=", Shows: "1",
	},
	{
		Names: "<", Binary: comparison(number.Less), Units: units.Compares, Summary: "less than", Effect: "y x → 1 or 0",
		Slopes: byNominal,
		Help:   "Is y below x?", Example: "11in 1ft <", Shows: "1",
	},
	{
		Names: ">", Binary: comparison(number.Greater), Units: units.Compares, Summary: "greater than", Effect: "y x → 1 or 0",
		Slopes: byNominal,
		Help:   "Is y above x? With units right after it, > is a conversion: see ?>units.", Example: "2 3 >", Shows: "0",
	},
	{
		Names: "<=", Binary: comparison(number.Less | number.Equal), Units: units.Compares, Summary: "at most", Effect: "y x → 1 or 0",
		Slopes: byNominal,
		Help:   "Is y below or equal to x?", Example: "3 3 <=", Shows: "1",
	},
	{
		Names: ">=", Binary: comparison(number.Greater | number.Equal), Units: units.Compares, Summary: "at least", Effect: "y x → 1 or 0",
		Slopes: byNominal,
		Help:   "Is y above or equal to x?", Example: "2 3 >=", Shows: "0",
	},
	{
		Names: "&& and", Traits: exec.Yields, Units: units.Logic, Summary: "logical and", Effect: "y x → 1 or 0",
		Binary: func(c *number.Context, y, x number.Number) (number.Number, error) {
			return number.Bool(c.IsTrue(y) && c.IsTrue(x)), nil
		},
		Slopes: byNominal,
		Help:   "True if neither is zero.", Example: "2 0 and", Shows: "0",
	},
	{
		Names: "or", Traits: exec.Yields, Units: units.Logic, Summary: "logical or", Effect: "y x → 1 or 0",
		Binary: func(c *number.Context, y, x number.Number) (number.Number, error) {
			return number.Bool((c.IsTrue(y) || c.IsTrue(x)) && !y.IsNaN() && !x.IsNaN()), nil
		},
		Slopes: byNominal,
		Help:   "True unless both are zero.", Example: "2 0 or", Shows: "1",
	},
	{
		Names: "not", Traits: exec.Yields, Units: units.Logic, Summary: "logical not", Effect: "x → 1 or 0",
		Unary: func(c *number.Context, x number.Number) (number.Number, error) {
			return number.Bool(!c.IsTrue(x) && !x.IsNaN()), nil
		},
		Slopes: byNominal,
		Help:   "True if x is zero.", Example: "0 not", Shows: "1",
	},
}}

var byNominal = number.Derivative{Nominal: true}

func comparison(accepted number.Order) func(c *number.Context, y, x number.Number) (number.Number, error) {
	return func(c *number.Context, y, x number.Number) (number.Number, error) {
		order, err := c.Compare(y, x)
		return number.Bool(order&accepted != 0), err
	}
}

func differs(c *number.Context, y, x number.Number) (number.Number, error) {
	return number.Bool(!c.Same(y, x)), nil
}
