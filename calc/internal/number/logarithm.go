package number

import (
	"errors"
	"math"
)

var errLogBase = errors.New("the base of a logarithm must be positive, and not 1")

// Log returns the logarithm of a positive x to a base. It is exactly whole if x is a whole power of the base.
func (c *Context) Log(x, base Number) (Number, error) {
	logarithm := (*Context).Log2
	if c.Equals(base, Int(10)) {
		logarithm = (*Context).Log10
	}
	divisor, err := logarithm(c, base)
	if err != nil || c.Snap(divisor).IsZero() {
		return Number{}, errLogBase
	}
	f := c.Formula()
	result, err := f.Result(f.Div(f.Unary(logarithm, x), divisor))
	nearest := math.Round(result.re)
	if err != nil || !(math.Abs(nearest) <= maxNearInteger) || math.Abs(result.re-nearest) > 1e-14*math.Abs(nearest) {
		return result, err
	}
	whole := Int(int64(nearest))
	if power, err := c.Pow(base, whole); err == nil && c.ApproxEqual(power, x) {
		return whole, nil
	}
	return result, nil
}
