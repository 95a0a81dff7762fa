package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Logic holds the comparisons and logical operators, which return 1 or 0.
var Logic = exec.Family{Title: "Comparison and logic", Words: []exec.Word{
	{
		Names:       "==",
		Summary:     "equal",
		StackEffect: "y x → 1 or 0",
		Binary:      equal,
		Units:       units.Comparison,
		Derivative:  comparisonDerivative,
		Traits:      exec.TakesText,
		Help: "Like all comparisons, it gives 1 for true and 0 for false, converts units of one kind, " +
			"looks at nominal values, and forgives rounding error in the last two bits.",
		Example: "0.1 0.2 + 0.3 ==",
		Output:  "1",
	},
	{
		Names:       "!=",
		Summary:     "not equal",
		StackEffect: "y x → 1 or 0",
		Binary:      notEqual,
		Units:       units.Comparison,
		Derivative:  comparisonDerivative,
		Traits:      exec.TakesText,
		Help:        "The opposite of ==.",
		Example:     "2 3 !=",
		Output:      "1",
	},
	{
		Names:       "<",
		Summary:     "less than",
		StackEffect: "y x → 1 or 0",
		Binary:      comparison(number.Less),
		Units:       units.Comparison,
		Derivative:  comparisonDerivative,
		Help:        "Is y below x?",
		Example:     "11in 1ft <",
		Output:      "1",
	},
	{
		Names:       ">",
		Summary:     "greater than",
		StackEffect: "y x → 1 or 0",
		Binary:      comparison(number.Greater),
		Units:       units.Comparison,
		Derivative:  comparisonDerivative,
		Help:        "Is y above x? With units right after it, > is a conversion: see ?>units.",
		Example:     "2 3 >",
		Output:      "0",
	},
	{
		Names:       "<=",
		Summary:     "at most",
		StackEffect: "y x → 1 or 0",
		Binary:      comparison(number.Less | number.Equal),
		Units:       units.Comparison,
		Derivative:  comparisonDerivative,
		Help:        "Is y below or equal to x?",
		Example:     "3 3 <=",
		Output:      "1",
	},
	{
		Names:       ">=",
		Summary:     "at least",
		StackEffect: "y x → 1 or 0",
		Binary:      comparison(number.Greater | number.Equal),
		Units:       units.Comparison,
		Derivative:  comparisonDerivative,
		Help:        "Is y above or equal to x?",
		Example:     "2 3 >=",
		Output:      "0",
	},
	{
		Names:       "&& and",
		Summary:     "logical and",
		StackEffect: "y x → 1 or 0",
		Binary:      logicalAnd,
		Units:       units.Logic,
		Derivative:  logicDerivative,
		Traits:      exec.Shadowable,
		Help:        "True if neither is zero.",
		Example:     "2 0 and",
		Output:      "0",
	},
	{
		Names:       "or",
		Summary:     "logical or",
		StackEffect: "y x → 1 or 0",
		Binary:      logicalOr,
		Units:       units.Logic,
		Derivative:  logicDerivative,
		Traits:      exec.Shadowable,
		Help:        "True unless both are zero.",
		Example:     "2 0 or",
		Output:      "1",
	},
	{
		Names:       "not",
		Summary:     "logical not",
		StackEffect: "x → 1 or 0",
		Unary:       logicalNot,
		Units:       units.Logic,
		Derivative:  logicDerivative,
		Traits:      exec.Shadowable,
		Help:        "True if x is zero.",
		Example:     "0 not",
		Output:      "1",
	},
}}

// These are the derivatives of words that ignore tolerances. The last two do not do so inside a check.
var (
	nominalOnly          = number.Derivative{Nominal: true}
	comparisonDerivative = number.Derivative{Nominal: true, Decision: number.ByDifference}
	logicDerivative      = number.Derivative{Nominal: true, Decision: number.ByTruth}
)

func equal(c *number.Context, y, x value) (value, error) {
	return number.Bool(c.ApproxEqual(y, x)), nil
}

func notEqual(c *number.Context, y, x value) (value, error) {
	return number.Bool(!c.ApproxEqual(y, x)), nil
}

// comparison returns a function that gives 1 if the order of y and x is one of those accepted.
func comparison(accepted number.Order) number.Function {
	return func(c *number.Context, y, x value) (value, error) {
		order, err := c.Compare(y, x)
		return number.Bool(order&accepted != 0), err
	}
}

func logicalAnd(c *number.Context, y, x value) (value, error) {
	return number.Bool(c.IsTrue(y) && c.IsTrue(x)), nil
}

func logicalOr(c *number.Context, y, x value) (value, error) {
	return number.Bool((c.IsTrue(y) || c.IsTrue(x)) && !y.IsNaN() && !x.IsNaN()), nil
}

func logicalNot(c *number.Context, x value) (value, error) {
	return number.Bool(!c.IsTrue(x) && !x.IsNaN()), nil
}
