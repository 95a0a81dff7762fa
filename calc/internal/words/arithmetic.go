package words

import (
	"errors"
	"math"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// Arithmetic holds the four basic operations, rounding, and related words.
var Arithmetic = exec.Family{Title: "Arithmetic", Words: []exec.Word{
	{
		Names:       "+",
		Summary:     "add",
		StackEffect: "y x → y+x",
		Binary:      (*number.Context).Add,
		Operator:    '+',
		Units:       units.Sum,
		Derivative:  number.Derivative{Y: number.IdentitySlope, X: number.IdentitySlope, Linear: true},
		Help: "Units that agree are kept. " +
			"If x is in another unit of the same kind, such as inches to y's feet, it is converted first.",
		Example: "100mV 25mV +",
		Output:  "125 mV",
	},
	{
		Names:       "-",
		Summary:     "subtract",
		StackEffect: "y x → y-x",
		Binary:      (*number.Context).Sub,
		Operator:    '-',
		Units:       units.Difference,
		Derivative:  subDerivative,
		Help:        "Takes x from y. Units are treated as by +.",
		Example:     "2.5V 250mV -",
		Output:      "2.25 V",
	},
	{
		Names:       "*",
		Summary:     "multiply",
		StackEffect: "y x → y·x",
		Binary:      (*number.Context).Mul,
		Operator:    '*',
		Units:       units.Product,
		Derivative:  number.MulDerivative,
		Help: "The product shows no units until it is converted or labelled, " +
			"unless -u or the word units is in force.",
		Example: "22k 1pF *",
		Output:  "22n",
	},
	{
		Names:       "/",
		Summary:     "divide",
		StackEffect: "y x → y/x",
		Binary:      (*number.Context).Div,
		Operator:    '/',
		Units:       units.Quotient,
		Derivative:  number.Derivative{Y: dividendSlope, X: reciprocalSlope},
		Help:        "Divides y by x. Integers that divide evenly stay exact.",
		Example:     "1 2 /",
		Output:      "500m",
	},
	{
		Names:       "//",
		Summary:     "divide and round down",
		StackEffect: "y x → ⌊y/x⌋",
		Binary:      (*number.Context).FloorDiv,
		Units:       units.WholeQuotient,
		Help:        "Gives the largest integer that is not above the quotient.",
		Example:     "-7 2 //",
		Output:      "-4",
	},
	{
		Names:       "%",
		Summary:     "modulus",
		StackEffect: "y x → y mod x",
		Binary:      (*number.Context).Mod,
		Units:       units.Remainder,
		Derivative:  number.Derivative{Y: number.IdentitySlope, X: modulusSlopeX},
		Help:        "Gives what // leaves over, which has the sign of x.",
		Example:     "-7 3 %",
		Output:      "2",
	},
	{
		Names:       "mod",
		Summary:     "modulus, spelt out",
		StackEffect: "y x → y mod x",
		Binary:      (*number.Context).Mod,
		Units:       units.Remainder,
		Derivative:  number.Derivative{Y: number.IdentitySlope, X: modulusSlopeX},
		Traits:      exec.Fallback,
		Help:        "The same as %. In infix it stands between its operands, or before them as a call.",
		Example:     "(7 mod 3)",
		Output:      "1",
	},
	{
		Names:       "chs",
		Summary:     "change sign",
		StackEffect: "x → -x",
		Unary:       (*number.Context).Neg,
		Units:       units.SameUnits,
		Derivative:  number.Derivative{X: negatedSlope, Linear: true},
		Help:        "Negates x and keeps its units.",
		Example:     "330pF chs",
		Output:      "-330 pF",
	},
	{
		Names:       "sign",
		Summary:     "sign",
		StackEffect: "x → -1, 0 or 1",
		Unary:       signOf,
		Units:       units.Logic,
		Derivative:  nominalOnly,
		Traits:      exec.Fallback,
		Help:        "x must be real. The result has no units.",
		Example:     "-2V sign",
		Output:      "-1",
	},
	{
		Names:       "clamp",
		Summary:     "keep within limits",
		StackEffect: "x low high → x",
		Function:    clamp,
		Params:      []exec.Param{exec.Single, exec.Single, exec.Single},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "Gives low if x is below it, high if x is above it, and otherwise x.",
		Example:     "(clamp(9, 0, 5))",
		Output:      "5",
	},
	{
		Names:       "recip",
		Summary:     "reciprocal",
		StackEffect: "x → 1/x",
		Unary:       (*number.Context).Recip,
		Units:       units.Power(-1, 1),
		Derivative:  number.Derivative{X: reciprocalSlope},
		Help:        "Divides one by x.",
		Example:     "4 recip",
		Output:      "250m",
	},
	{
		Names:       "ceil",
		Summary:     "round up",
		StackEffect: "x → ⌈x⌉",
		Unary:       (*number.Context).Ceil,
		Units:       units.Rounding,
		Help:        "Gives the smallest integer that is not below x.",
		Example:     "-1.5 ceil",
		Output:      "-1",
	},
	{
		Names:       "floor",
		Summary:     "round down",
		StackEffect: "x → ⌊x⌋",
		Unary:       (*number.Context).Floor,
		Units:       units.Rounding,
		Help: "Gives the largest integer that is not above x. " +
			"Like ceil, int, frac, // and %, it forgives rounding error beside an integer, as == does.",
		Example: "-1.5 floor",
		Output:  "-2",
	},
	{
		Names:        "round",
		Summary:      "round to the nearest integer",
		StackEffect:  "x → round(x)",
		Unary:        (*number.Context).Round,
		Units:        units.Rounding,
		Traits:       exec.Shadowable,
		WithOptional: &exec.Word{Names: "round", BinaryQuantity: roundToDecimals},
		Help: "A half goes away from zero. In infix, round(x, decimals) keeps that many decimals, " +
			"and a negative count rounds to tens, hundreds and so on.",
		Example: "2.5 round",
		Output:  "3",
	},
	{
		Names:       "int",
		Summary:     "whole part",
		StackEffect: "x → int(x)",
		Unary:       (*number.Context).Trunc,
		Units:       units.Rounding,
		Traits:      exec.Shadowable,
		Help:        "Drops the fraction, so it rounds towards zero.",
		Example:     "-6.25 int",
		Output:      "-6",
	},
	{
		Names:       "frac",
		Summary:     "fractional part",
		StackEffect: "x → x-int(x)",
		Unary:       (*number.Context).Frac,
		Units:       units.Rounding,
		Derivative:  number.Derivative{X: number.IdentitySlope},
		Traits:      exec.Shadowable,
		Help:        "Gives what int drops, which has the sign of x.",
		Example:     "-6.25 frac",
		Output:      "-250m",
	},
	{
		Names:       "!",
		Summary:     "factorial",
		StackEffect: "x → x!",
		Unary:       (*number.Context).Factorial,
		Units:       units.Dimensionless,
		Help: "Multiplies all the integers from 1 up to x, exactly. " +
			"Any other x is first rounded, with a warning.",
		Example: "20! fix0",
		Output:  "2,432,902,008,176,640,000",
	},
	{
		Names:       "%chg",
		Summary:     "percent change",
		StackEffect: "y x → 100(x-y)/y",
		Binary:      percentChange,
		Units:       units.PercentChange,
		Derivative:  number.Derivative{Y: percentChangeSlopeY, X: percentChangeSlopeX},
		Help:        "Says by how many percent x differs from y.",
		Example:     "10 10.5 %chg",
		Output:      "5",
	},
	{
		Names:       "||",
		Summary:     "parallel combination",
		StackEffect: "y x → 1/(1/y+1/x)",
		Binary:      parallel,
		Units:       units.SameKind,
		Derivative:  number.Derivative{Y: parallelSlopeY, X: parallelSlopeX},
		Help: "Combines resistances or inductances in parallel, or capacitances in series. " +
			"A zero shorts the other out.",
		Example: "10kΩ 15kΩ ||",
		Output:  "6 kΩ",
	},
}}

func dividendSlope(f *formula, at point) value { return f.Div(at.Delta, at.X) }

// modulusSlopeX uses the derivative -⌊y/x⌋, which equals (result - y)/x.
func modulusSlopeX(f *formula, at point) value {
	return f.Mul(f.Div(f.Sub(at.Result, at.Y), at.X), at.Delta)
}

func percentChange(c *number.Context, y, x value) (value, error) {
	f := c.Formula()
	return f.Result(f.Div(f.Mul(hundred, f.Sub(x, y)), y))
}

func percentChangeSlopeY(f *formula, at point) value {
	return f.Neg(f.Mul(f.Add(at.Result, hundred), f.Div(at.Delta, at.Y)))
}

func percentChangeSlopeX(f *formula, at point) value {
	return f.Mul(hundred, f.Div(at.Delta, at.Y))
}

// parallel returns y·x/(y+x). It multiplies first, which is exact for round values.
// If the product overflows or is close to underflow, it divides first.
func parallel(c *number.Context, y, x value) (value, error) {
	if y.IsZero() || x.IsZero() {
		return zero, nil
	}
	f := c.Formula()
	sum := f.Add(y, x)
	product, err := c.Mul(y, x)
	if err == nil && isClearOfUnderflow(c, product) {
		return f.Result(f.Div(product, sum))
	}
	c.Warning = "" // the product is not used, so its underflow does not matter
	return f.Result(f.Mul(f.Div(y, sum), x))
}

func isClearOfUnderflow(c *number.Context, n value) bool {
	return !c.IsFloat64() || n.IsComplex() || math.Abs(n.Float64()) > 1e-290
}

func parallelSlopeY(f *formula, at point) value {
	return f.Mul(square(f, f.Div(at.X, f.Add(at.Y, at.X))), at.Delta)
}

func parallelSlopeX(f *formula, at point) value {
	return f.Mul(square(f, f.Div(at.Y, f.Add(at.Y, at.X))), at.Delta)
}

var subDerivative = number.Derivative{Y: number.IdentitySlope, X: negatedSlope, Linear: true}

func signOf(c *number.Context, x value) (value, error) {
	switch x = c.Snap(x); {
	case x.IsComplex():
		return x, number.ErrComplex
	case x.IsZero():
		return zero, nil
	case x.IsNegative():
		return number.Int(-1), nil
	}
	return one, nil
}

var errDecimals = errors.New("round: the count of decimals must be a whole number with no units, as in round(x, 2)")

// roundToDecimals rounds the number of x in its unit, as round does. That is the volts of 1.256mV, and not the
// millivolts that the user sees, so a result of 0 gets a warning.
func roundToDecimals(m *exec.Machine, x, decimals units.Quantity) (units.Quantity, error) {
	count := m.Context.Snap(decimals.Number.Nominal())
	if decimals.Unit.Shown() != nil || len(decimals.Number.Effects()) > 0 || !count.IsInteger() {
		return x, errDecimals
	}
	const beyondAnyNumber = 1e6
	places := int(min(max(count.Float64(), -beyondAnyNumber), beyondAnyNumber))
	round := func(c *number.Context, _, x value) (value, error) { return c.RoundToDecimals(x, places) }
	var noDerivative number.Derivative
	result, err := m.Units.Apply(&units.Rounding, "round", units.Quantity{}, x, noDerivative.Propagating(round))
	if err != nil || !result.Number.Nominal().IsZero() || x.Number.Nominal().IsZero() {
		return result, err
	}
	if x.Unit.Shown() == nil {
		x = m.Units.ToStrict(x)
	}
	if x.Unit.Shown() != nil {
		m.Units.WarnOnce("round", func() string {
			return "round counts the decimals of " + glyph.Quote(x.Unit.Name) + ", so " + m.FormatStrict(x) +
				" becomes 0: keep more decimals, or convert first, as in round(x to mV, 2)"
		})
	}
	return result, nil
}

// clamp returns a limit in the units of x, so that the elements of a list agree.
func clamp(c *exec.Call) (units.Quantity, error) {
	x := c.Units.ToStrict(c.Operands[0])
	f := c.Context.Formula()
	low := f.Check(c.Units.NumberIn(c.Operands[1], x.Unit))
	high := f.Check(c.Units.NumberIn(c.Operands[2], x.Unit))
	isBelow := func(a, b value) bool {
		order, err := c.Context.Compare(a.Nominal(), b.Nominal())
		f.Check(zero, err)
		return order == number.Less
	}
	switch {
	case f.Err() != nil:
	case isBelow(high, low):
		return x, errors.New("the low limit is above the high one: clamp(x, low, high)")
	case isBelow(x.Number, low):
		x.Number = low
	case isBelow(high, x.Number):
		x.Number = high
	}
	return x, f.Err()
}
