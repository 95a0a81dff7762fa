package solve

import (
	"errors"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"

	"ec/calc/internal/number"
)

func floatIntegral(f func(float64) float64, from, to float64) (value float64, warning string, err error) {
	var c number.Context
	integral, err := Integral(&c, floatFunction(f), number.Float(from), number.Float(to), Options{})
	return integral.Float64(), c.Warning, err
}

func TestIntegralHasTenDigitsInEitherOrderOfBounds(t *testing.T) {
	for _, test := range []struct {
		name           string
		f              func(float64) float64
		from, to, want float64
	}{
		{"smooth", math.Exp, -1, 2, math.E*math.E - 1/math.E},
		{"Runge's function", func(x float64) float64 { return 1 / (1 + 25*x*x) }, -1, 1, 0.4 * math.Atan(5)},
		{"oscillating", func(x float64) float64 { return math.Cos(70 * x) }, 0, 3, math.Sin(210) / 70},
		{"steep", func(x float64) float64 { return math.Tanh(1e6 * (x - 2)) }, 1, 5, 2},
		{"pulse at a bound", func(x float64) float64 { return 1 + 1e9*math.Exp(-1e9*x) }, 0, 2, 3},
		{"narrow peak", func(x float64) float64 { return max(0, 1-1e3*math.Abs(x-3.7)) }, 0, 10, 1e-3},
		{"infinite slope", func(x float64) float64 { return math.Sqrt(4 - x*x) }, -2, 2, 2 * math.Pi},
		{"logarithm at 0", math.Log, 0, 2, 2*math.Ln2 - 2},
		{"singular at 0", func(x float64) float64 { return math.Pow(x, -0.75) }, 0, 16, 8},
		{"singular at 0, inside", func(x float64) float64 { return 1 / math.Cbrt(x*x) }, -8, 27, 15},
		{"singular at a bound", func(x float64) float64 { return 1 / math.Sqrt(5-x) }, 1, 5, 4},
		{"singular at both bounds", func(x float64) float64 { return 1 / math.Sqrt((x-2)*(3-x)) }, 2, 3, math.Pi},
		{"no value at a round number", func(x float64) float64 { return (x*x - 25) / (x - 5) }, 0, 10, 100},
		{"cancels to 0", math.Sin, -2, 2, 0},
		{"empty range", math.Log, 0, 0, 0},
	} {
		got, warning, err := floatIntegral(test.f, test.from, test.to)
		if err != nil || warning != "" || !isClose(got, test.want, 1e-10) {
			t.Errorf("%s: got %v, %q, %v; want %v", test.name, got, warning, err, test.want)
		}
		if reversed, _, _ := floatIntegral(test.f, test.to, test.from); reversed != -got {
			t.Errorf("%s: reversed bounds give %v, want %v", test.name, reversed, -got)
		}
	}
}

// The integral of x^(a-1) (1-x)^(b-1) from 0 to 1 is the beta function, Γ(a) Γ(b) / Γ(a+b).
func TestIntegralGivesTheBetaFunction(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 50 {
		a, b := 0.3+2*random.Float64(), 0.3+2*random.Float64()
		want := math.Gamma(a) * math.Gamma(b) / math.Gamma(a+b)
		got, _, err := floatIntegral(func(x float64) float64 { return math.Pow(x, a-1) * math.Pow(1-x, b-1) }, 0, 1)
		if err != nil || !isClose(got, want, 1e-10) {
			t.Errorf("B(%v, %v) is %v, %v; want %v", a, b, got, err, want)
		}
	}
}

// An n-point Gauss rule is exact up to degree 2n-1, and its Kronrod extension at least up to degree 3n+1.
func TestRulesAreExactForPolynomials(t *testing.T) {
	for _, rule := range []struct {
		name      string
		weights   [8]float64
		maxDegree int
	}{{"Gauss", gaussWeights, 13}, {"Kronrod", kronrodWeights, 22}} {
		for degree := 0; degree <= rule.maxDegree; degree += 2 { // odd powers cancel by symmetry
			sum := 0.0
			for i := range 15 {
				x, k := node(i)
				sum += rule.weights[k] * math.Pow(x, float64(degree))
			}
			if want := 2 / float64(degree+1); !isClose(sum, want, 1e-14) {
				t.Errorf("the %s rule gives %v for x^%d, want %v", rule.name, sum, degree, want)
			}
		}
	}
}

func TestIntegralOfAComplexFunction(t *testing.T) {
	phasor := func(x number.Number) (number.Number, error) { return number.Complex(cmplx.Rect(1, x.Float64())), nil }
	got, err := Integral(new(number.Context), phasor, number.Int(0), number.Float(math.Pi), Options{})
	if err != nil || got.Complex128() != 2i {
		t.Errorf("got %v, %v; want exactly 2i", got.Complex128(), err)
	}
}

// In float64, ((1+x)² - 1 - 2x) / x² is only rounding error near 0. It is 1 everywhere.
func TestIntegralSeesThroughTheRoundingErrorOfTheFunction(t *testing.T) {
	var one expression = func(f *number.Formula, x number.Number) number.Number {
		sum := f.Add(number.Int(1), x)
		return f.Div(f.Sub(f.Sub(f.Mul(sum, sum), number.Int(1)), f.Add(x, x)), f.Mul(x, x))
	}
	var c number.Context
	got, err := Integral(&c, one.in(&c), number.Int(0), number.Int(1), Options{})
	if err != nil || c.Warning != "" || !isClose(got.Float64(), 1, 1e-10) {
		t.Errorf("got %v, %q, %v; want 1", got.Float64(), c.Warning, err)
	}
	if !c.IsFloat64() {
		t.Error("the context kept its extra bits")
	}
}

func TestIntegralWarnsOfCancellation(t *testing.T) {
	got, warning, err := floatIntegral(func(x float64) float64 { return math.Sin(x) + 1e-10 }, -2, 2)
	if err != nil || !strings.Contains(warning, "good to only about") || !isClose(got, 4e-10, 1e-4) {
		t.Errorf("got %v, %q, %v; want about 4e-10 and a warning", got, warning, err)
	}
}

func TestOptionsSaveEvaluations(t *testing.T) {
	countCalls := func(options Options) (calls int) {
		function := counting(floatFunction(math.Sqrt), &calls)
		got, err := Integral(new(number.Context), function, number.Int(0), number.Int(9), options)
		if err != nil || math.Abs(got.Float64()-18) > max(options.Negligible, 18e-10) {
			t.Errorf("with %+v: got %v, %v; want 18", options, got.Float64(), err)
		}
		return calls
	}
	usual := countCalls(Options{})
	for _, options := range []Options{{Nested: true}, {Negligible: 1e-3}} {
		if calls := countCalls(options); calls >= usual {
			t.Errorf("with %+v there are %d calls, and %d without", options, calls, usual)
		}
	}
}

func TestIntegralAtHighPrecision(t *testing.T) {
	var reciprocal expression = func(f *number.Formula, x number.Number) number.Number {
		return f.Div(number.Int(1), x)
	}
	var reciprocalRoot expression = func(f *number.Formula, x number.Number) number.Number {
		return reciprocal(f, f.Unary((*number.Context).Sqrt, x))
	}
	var distanceFromOne expression = func(f *number.Formula, x number.Number) number.Number {
		return f.Unary((*number.Context).Abs, f.Sub(x, number.Int(1)))
	}
	var kink expression = func(f *number.Formula, x number.Number) number.Number {
		return f.Div(distanceFromOne(f, x), number.Int(-3))
	}
	for _, test := range []struct {
		name     string
		digits   int
		function expression
		from, to int64
		want     string
		warns    bool
	}{
		{"ln 2", 40, reciprocal, 1, 2, "0.6931471805599453094172321214581765680755", false},
		{"reversed", 20, polynomial(1, 0, 0), 2, 1, "-2.3333333333333333333", false},
		{"singular at 0", 25, reciprocalRoot, 0, 2, "2.828427124746190097603377", false},
		{"cancels to 0", 25, polynomial(1, 0), -3, 3, "0", false},
		{"a kink, which tanh-sinh cannot resolve", 20, kink, 0, 3, "-0.8333333333", true},
	} {
		c := number.WithDigits(test.digits)
		integral, err := Integral(&c, test.function.in(&c), number.Int(test.from), number.Int(test.to), Options{})
		got := string(integral.AppendRaw(nil))
		if err != nil || got != test.want || strings.Contains(c.Warning, "ten digits") != test.warns {
			t.Errorf("%s: got %s, %q, %v; want %s", test.name, got, c.Warning, err, test.want)
		}
		if c.Digits() != test.digits {
			t.Errorf("%s: the context is left with %d digits", test.name, c.Digits())
		}
	}
}

func TestDivergentIntegralIsAnError(t *testing.T) {
	for _, test := range []struct {
		name           string
		f              func(float64) float64
		from, to, near float64
		text           string
	}{
		{"at 0", func(x float64) float64 { return math.Pow(x, -1.5) }, 0, 4, 0, "does not converge"},
		{"slowly, at a bound", func(x float64) float64 { return 1 / (x - 2) }, 2, 3, 2, "does not converge"},
		{"with parts that cancel", func(x float64) float64 { return 1 / math.Sinh(x) }, -2, 2, 0, "does not converge"},
		{"inside", math.Tan, 1, 2, math.Pi / 2, "split the range"},
	} {
		t.Run(test.name, func(t *testing.T) {
			_, _, err := floatIntegral(test.f, test.from, test.to)
			checkPointError(t, err, test.text, test.near)
		})
	}
}

func TestOtherErrorsOfIntegral(t *testing.T) {
	for _, test := range []struct {
		name     string
		f        func(float64) float64
		from, to float64
		want     error
	}{
		{"the function fails", math.Sqrt, -1, 1, errUndefined},
		{"a bound is out of range", math.Cos, 0, math.Inf(1), errRange},
		{"the result overflows", func(float64) float64 { return 1e300 }, 0, 1e10, number.ErrOverflow},
	} {
		if _, _, err := floatIntegral(test.f, test.from, test.to); !errors.Is(err, test.want) {
			t.Errorf("%s: the error is %v, want %v", test.name, err, test.want)
		}
	}
}
