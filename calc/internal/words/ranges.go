package words

import (
	"cmp"
	"errors"
	"math"
	"math/big"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/progression"
)

// This file holds the words that make a list from its two ends.

// boundsOf returns the first two operands in one unit.
func boundsOf(c *exec.Call) (from, to value, unit *units.Unit, err error) {
	low, high, err := c.Units.Bounds(c.Operands[0], c.Operands[1])
	if err == nil && len(low.Number.Effects())+len(high.Number.Effects()) > 0 {
		err = number.ErrNoDerivative
	}
	return low.Number.Nominal(), high.Number.Nominal(), low.Unit, err
}

func rangeOf(c *exec.Call) (units.Quantity, error) {
	from, to, unit, err := boundsOf(c)
	step := one
	if err == nil && len(c.Operands) == 3 {
		step, err = c.Units.DifferenceIn(c.Operands[2], unit)
		_, err = plainFloat(step, err)
	}
	if err != nil {
		return units.Quantity{}, err
	}
	width := math.Abs(to.Float64() - from.Float64())
	if len(c.Operands) == 2 && unit.Shown() != nil && 0 < width && width < 1 {
		return units.Quantity{}, errors.New("the default step of 1 " + unit.Name + " is wider than the range: " +
			"give one, as in range(1mV, 5mV, 1mV)")
	}
	p, err := progression.New(decimalOf(from), decimalOf(to), decimalOf(step.Nominal()))
	if errors.Is(err, progression.ErrTooMany) {
		err = c.Memory.CheckFloats(math.MaxInt64)
	}
	if err != nil {
		return units.Quantity{}, err
	}
	term := termsOf(c, p)
	// A computed end may fall short of the last step by its rounding error.
	last, _ := term(p.Count - 1)
	if next, _ := term(p.Count); c.Context.ApproxEqual(next, to) && !c.Context.ApproxEqual(last, to) {
		p.Count++
	}
	return listOfTerms(c, p.Count, unit, term)
}

// countOf returns the third operand of linspace or geomspace.
func countOf(c *exec.Call) (int64, error) {
	count, err := wholeOf(c, c.Operands[2], "the count", 2, 1<<53)
	return int64(count), err
}

func linspace(c *exec.Call) (units.Quantity, error) {
	from, to, unit, boundsErr := boundsOf(c)
	count, countErr := countOf(c)
	if err := cmp.Or(boundsErr, countErr); err != nil {
		return units.Quantity{}, err
	}
	start, step := decimalOf(from), decimalOf(to)
	step.Sub(step, start)
	step.Quo(step, big.NewRat(count-1, 1))
	return listOfTerms(c, count, unit, termsOf(c, progression.WithCount(start, step, count)))
}

func geomspace(c *exec.Call) (units.Quantity, error) {
	from, to, unit, boundsErr := boundsOf(c)
	count, countErr := countOf(c)
	if err := cmp.Or(boundsErr, countErr); err != nil {
		return units.Quantity{}, err
	}
	if from.IsZero() || to.IsZero() || from.IsNegative() != to.IsNegative() {
		return units.Quantity{}, errors.New("its two ends must have the same sign, and not be 0")
	}
	f := c.Context.Formula()
	decades := f.Unary((*number.Context).Log10, f.Div(to, from))
	return listOfTerms(c, count, unit, func(i int64) (value, error) {
		if i == count-1 {
			return to, nil
		}
		// With a power of ten, whole decades come out exact.
		exponent := f.Div(f.Mul(decades, number.Int(i)), number.Int(count-1))
		return f.Result(f.Mul(from, f.Binary((*number.Context).Pow, number.Int(10), exponent)))
	})
}

// decimalOf returns the shortest decimal that stands for a real number, so that 0.1 is a tenth.
func decimalOf(n value) *big.Rat {
	decimal, _ := new(big.Rat).SetString(string(n.AppendRaw(nil)))
	return decimal
}

// A termFunc returns value i of a series, counting from 0.
type termFunc func(i int64) (value, error)

// termsOf returns the values of a progression, each rounded once.
func termsOf(c *exec.Call, p progression.Progression) termFunc {
	f := c.Context.Formula()
	first, stride, denominator := number.BigInt(p.First), number.BigInt(p.Stride), number.BigInt(p.Denominator)
	return func(i int64) (value, error) {
		return f.Result(f.Div(f.Add(first, f.Mul(number.Int(i), stride)), denominator))
	}
}

func listOfTerms(c *exec.Call, count int64, unit *units.Unit, term termFunc) (units.Quantity, error) {
	return c.BuildList(int(count), nil, func(i int) (units.Quantity, error) {
		n, err := term(int64(i))
		return units.Quantity{Number: n, Unit: unit}, err
	})
}
