package solve

import (
	"errors"
	"math"
	"strings"
	"testing"

	"ec/calc/internal/number"
)

var errUndefined = errors.New("the function has no value here")

// floatFunction makes a Function of a float64 function. Like a user's body, it fails where its value is not finite.
// It ignores the context, so extra bits do not make it more precise.
func floatFunction(f func(x float64) float64) Function {
	return func(x number.Number) (number.Number, error) {
		y := f(x.Float64())
		if math.IsNaN(y) || math.IsInf(y, 0) {
			return number.Number{}, errUndefined
		}
		return number.Float(y), nil
	}
}

// An expression computes a value with the operations of a Formula.
type expression func(f *number.Formula, x number.Number) number.Number

// in returns e as a Function that computes at whatever precision c has when it is called.
func (e expression) in(c *number.Context) Function {
	return func(x number.Number) (number.Number, error) {
		f := c.Formula()
		return f.Result(e(&f, x))
	}
}

// polynomial returns the polynomial with the given coefficients, highest power first.
func polynomial(coefficients ...int64) expression {
	return func(f *number.Formula, x number.Number) number.Number {
		sum := number.Int(0)
		for _, coefficient := range coefficients {
			sum = f.Add(f.Mul(sum, x), number.Int(coefficient))
		}
		return sum
	}
}

// counting returns function, changed to count its calls.
func counting(function Function, calls *int) Function {
	return func(x number.Number) (number.Number, error) {
		*calls++
		return function(x)
	}
}

func isClose(got, want, relativeError float64) bool {
	return math.Abs(got-want) <= relativeError*math.Abs(want)
}

// checkPointError checks that err is a PointError with the given text, within a millionth of a point.
func checkPointError(t *testing.T, err error, text string, near float64) {
	t.Helper()
	pointError, ok := errors.AsType[*PointError](err)
	if !ok || !strings.Contains(err.Error(), text) || !isClose(pointError.Near.Float64(), near, 1e-6) {
		t.Errorf("the error is %v, want %q near %v", err, text, near)
	}
}

func TestPointErrorPutsThePointInItsMessage(t *testing.T) {
	err := &PointError{Near: number.Float(2.5), Before: "trouble at ", After: "; try again"}
	if got, want := err.Error(), "trouble at 2.5; try again"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
