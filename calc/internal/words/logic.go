package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Logic holds the words that give 1 or 0.
var Logic = exec.Family{Title: "Comparison and logic", Words: []exec.Word{
	{
		Names: "==", Units: units.Comparison, Summary: "equal", StackEffect: "y x → 1 or 0",
		Binary: func(c *number.Context, y, x number.Number) (number.Number, error) {
			return number.Bool(c.ApproxEqual(y, x)), nil
		},
		Derivative: byNominal,
		Help:       "Like all comparisons, it gives 1 for true and 0 for false, converts units of one kind, looks at nominal values, and forgives rounding error in the last two bits.",
		Example:    "0.1 0.2 + 0.3 ==", Output: "1",
	},
	{
		Names: "!=", Binary: differs, Units: units.Comparison, Summary: "not equal", StackEffect: "y x → 1 or 0",
		Derivative: byNominal,
		Help:       "The opposite of ==.", Example: "2 3 !=", Output: "1",
	},
	{
		Names: "<", Binary: comparison(number.Less), Units: units.Comparison, Summary: "less than", StackEffect: "y x → 1 or 0",
		Derivative: byNominal,
		Help:       "Is y below x?", Example: "11in 1ft <", Output: "1",
	},
	{
		Names: ">", Binary: comparison(number.Greater), Units: units.Comparison, Summary: "greater than", StackEffect: "y x → 1 or 0",
		Derivative: byNominal,
		Help:       "Is y above x? With units right after it, > is a conversion: see ?>units.", Example: "2 3 >", Output: "0",
	},
	{
		Names: "<=", Binary: comparison(number.Less | number.Equal), Units: units.Comparison, Summary: "at most", StackEffect: "y x → 1 or 0",
		Derivative: byNominal,
		Help:       "Is y below or equal to x?", Example: "3 3 <=", Output: "1",
	},
	{
		Names: ">=", Binary: comparison(number.Greater | number.Equal), Units: units.Comparison, Summary: "at least", StackEffect: "y x → 1 or 0",
		Derivative: byNominal,
		Help:       "Is y above or equal to x?", Example: "2 3 >=", Output: "0",
	},
	{
		Names: "&& and", Traits: exec.Shadowable, Units: units.Logic, Summary: "logical and", StackEffect: "y x → 1 or 0",
		Binary: func(c *number.Context, y, x number.Number) (number.Number, error) {
			return number.Bool(c.IsTrue(y) && c.IsTrue(x)), nil
		},
		Derivative: byNominal,
		Help:       "True if neither is zero.", Example: "2 0 and", Output: "0",
	},
	{
		Names: "or", Traits: exec.Shadowable, Units: units.Logic, Summary: "logical or", StackEffect: "y x → 1 or 0",
		Binary: func(c *number.Context, y, x number.Number) (number.Number, error) {
			return number.Bool((c.IsTrue(y) || c.IsTrue(x)) && !y.IsNaN() && !x.IsNaN()), nil
		},
		Derivative: byNominal,
		Help:       "True unless both are zero.", Example: "2 0 or", Output: "1",
	},
	{
		Names: "not", Traits: exec.Shadowable, Units: units.Logic, Summary: "logical not", StackEffect: "x → 1 or 0",
		Unary: func(c *number.Context, x number.Number) (number.Number, error) {
			return number.Bool(!c.IsTrue(x) && !x.IsNaN()), nil
		},
		Derivative: byNominal,
		Help:       "True if x is zero.", Example: "0 not", Output: "1",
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
	return number.Bool(!c.ApproxEqual(y, x)), nil
}
