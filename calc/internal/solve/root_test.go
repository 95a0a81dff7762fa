package solve

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"ec/calc/internal/number"
)

func floatRoot(f func(float64) float64, low, high float64) (float64, error) {
	root, err := Root(new(number.Context), floatFunction(f), number.Float(low), number.Float(high), Options{})
	return root.Float64(), err
}

func TestRootIsAccurateInEitherOrderOfBounds(t *testing.T) {
	for _, test := range []struct {
		name            string
		f               func(float64) float64
		low, high, want float64
	}{
		{"cosine", math.Cos, 0, 3, math.Pi / 2},
		{"exponential", func(x float64) float64 { return math.Exp(x) - 10 }, -5, 50, math.Ln10},
		{"golden ratio", func(x float64) float64 { return x*x - x - 1 }, 1, 2, math.Phi},
		{"negative", func(x float64) float64 { return x*x - 5 }, -9, -1, -math.Sqrt(5)},
		{"steep", func(x float64) float64 { return math.Tanh(1e9 * (x*x - 3)) }, 0, 10, math.Sqrt(3)},
		{"high power", func(x float64) float64 { return math.Pow(x, 101) - 2 }, 0, 100, math.Exp2(1.0 / 101)},
		{"infinite slope", func(x float64) float64 { return math.Cbrt(x*x - 7) }, 0, 5, math.Sqrt(7)},
		{"ninefold", func(x float64) float64 { return math.Pow(x-0.7, 9) }, -3, 4, 0.7},
		{"tiny", func(x float64) float64 { return 3*x - 1e-150 }, -1, 1, 1e-150 / 3},
		{"at a bound", math.Log, 1, 8, 1},
		{"at zero", math.Sinh, -2, 7, 0},
	} {
		for _, bounds := range [][2]float64{{test.low, test.high}, {test.high, test.low}} {
			got, err := floatRoot(test.f, bounds[0], bounds[1])
			if err != nil || !isClose(got, test.want, 2*epsilon) {
				t.Errorf("%s in %v: got %v, %v; want %v", test.name, bounds, got, err, test.want)
			}
		}
	}
}

// Bisection alone would take more than 50 evaluations.
func TestRootOfASmoothFunctionTakesFewEvaluations(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		cube := 1 + 26*random.Float64()
		calls := 0
		function := counting(floatFunction(func(x float64) float64 { return x*x*x - cube }), &calls)
		got, err := Root(new(number.Context), function, number.Int(1), number.Int(3), Options{Nested: true})
		if err != nil || !isClose(got.Float64(), math.Cbrt(cube), 2*epsilon) || calls > 20 {
			t.Errorf("the cube root of %v is %v, %v, after %d calls", cube, got.Float64(), err, calls)
		}
	}
}

func TestRootReturnsOneOfSeveral(t *testing.T) {
	got, err := floatRoot(math.Sin, 1, 30)
	if err != nil || !isClose(got, math.Pi*math.Round(got/math.Pi), 2*epsilon) || got < 1 || got > 30 {
		t.Errorf("got %v, %v; want a multiple of π between the bounds", got, err)
	}
}

// Near a root of multiplicity 3, rounding error hides the sign of an expanded polynomial for two thirds of the digits.
func TestRootRefinesAMultipleRootUnlessNested(t *testing.T) {
	var c number.Context
	cubic := polynomial(27, -54, 36, -8).in(&c) // (3x - 2)³
	got, err := Root(&c, cubic, number.Int(0), number.Int(5), Options{})
	if err != nil || !isClose(got.Float64(), 2.0/3, epsilon) {
		t.Errorf("got %v, %v; want 2/3", got.Float64(), err)
	}
	if !c.IsFloat64() {
		t.Error("the context kept its extra bits")
	}
	got, err = Root(&c, cubic, number.Int(0), number.Int(5), Options{Nested: true})
	if err != nil || !isClose(got.Float64(), 2.0/3, 1e-4) || isClose(got.Float64(), 2.0/3, 1e-12) {
		t.Errorf("nested: got %v, %v; want about five digits of 2/3", got.Float64(), err)
	}
}

func TestRootAtHighPrecision(t *testing.T) {
	var sine expression = func(f *number.Formula, x number.Number) number.Number {
		return f.Unary((*number.Context).Sin, x)
	}
	for _, test := range []struct {
		digits    int
		function  expression
		low, high int64
		want      string
	}{
		{25, polynomial(1, -1, -1), 1, 2, "1.618033988749894848204587"},
		{25, polynomial(27, -54, 36, -8), 0, 5, "0.6666666666666666666666667"},
		{50, sine, 4, 3, "3.1415926535897932384626433832795028841971693993751"},
	} {
		c := number.WithDigits(test.digits)
		root, err := Root(&c, test.function.in(&c), number.Int(test.low), number.Int(test.high), Options{})
		if got := string(root.AppendRaw(nil)); err != nil || got != test.want {
			t.Errorf("got %s, %v; want %s", got, err, test.want)
		}
	}
}

func TestRootNeedsAChangeOfSign(t *testing.T) {
	for name, f := range map[string]func(float64) float64{
		"no root":     math.Cosh,
		"two roots":   func(x float64) float64 { return 1 - x*x },
		"double root": func(x float64) float64 { return (x - 1) * (x - 1) },
	} {
		if _, err := floatRoot(f, -2, 3); !errors.Is(err, ErrSameSign) {
			t.Errorf("%s: the error is %v", name, err)
		}
	}
}

func TestRootRejectsAPole(t *testing.T) {
	_, err := floatRoot(func(x float64) float64 { return 1 / (x*x - 2) }, 0, 3)
	checkPointError(t, err, "at a pole", math.Sqrt2)
}

func TestRootRejectsAJump(t *testing.T) {
	_, err := floatRoot(func(x float64) float64 { return x + math.Floor(x) - 3.5 }, 0, 5)
	checkPointError(t, err, "jumps over zero", 2)
}

func TestRootReturnsTheErrorOfTheFunction(t *testing.T) {
	// It has no value between 1 and 3.
	f := func(x float64) float64 { return math.Copysign(math.Sqrt((x-1)*(x-3)), x-2) }
	for _, bounds := range [][2]float64{{2, 5}, {0, 2}, {0, 5}} {
		if _, err := floatRoot(f, bounds[0], bounds[1]); !errors.Is(err, errUndefined) {
			t.Errorf("in %v the error is %v", bounds, err)
		}
	}
}
