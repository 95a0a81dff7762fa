package calc

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// evalWithoutWarnings returns the result of a line that must not warn.
func evalWithoutWarnings(t failer, options Options, line string) Value {
	t.Helper()
	options.Report = func(message Message) { t.Fatalf("%s: %s", line, message.Text) }
	m := newMachine(t, options)
	mustEval(t, m, line)
	return m.X()
}

func TestIntegralsHaveTenDigits(t *testing.T) {
	for operands, want := range map[string]float64{
		"x^2, x, 3, 0":                                           -9,
		"x^3, x, -1, 1":                                          0,
		"sin(x), x, 0, 1000":                                     1 - math.Cos(1000),
		"1/sqrt(1-x^2), x, -1, 1":                                math.Pi,
		"1/sqrt(2-x^2), x, 0, sqrt(2)":                           math.Pi / 2,
		"sqrt(tan(x)), x, 0, pi/2":                               math.Pi / math.Sqrt2,
		"x^-0.99, x, 0, 1":                                       100,
		"(1-x)^-0.9, x, 0, 1":                                    10,
		"ln(x)*ln(1-x), x, 0, 1":                                 2 - math.Pi*math.Pi/6,
		"ln(1-x)/sqrt(1-x), x, 0, 1":                             -4,
		"1/sqrt(x+1e-12), x, 0, 1":                               2 * (math.Sqrt(1+1e-12) - 1e-6),
		"1/sqrt(abs(x)), x, -1, 4":                               6,
		"x^3/(exp(x)-1), x, 0, 100":                              math.Pow(math.Pi, 4) / 15,
		"(1-cos(x))/x^2, x, 0, 1":                                0.5 - 1.0/72 + 1.0/3600 - 1.0/282240 + 1.0/32659200 - 1.0/5269017600,
		"(x-sin(x))/x^3, x, 0, 1":                                1.0/6 - 1.0/360 + 1.0/25200 - 1.0/2540160 + 1.0/359251200 - 1.0/68497228800,
		"exp(-x), x, 0, 1e12":                                    1,
		"1-exp(-x*1e8), x, 0, 1":                                 1 - 1e-8,
		"exp(-x^2), x, -1e6, 1e6":                                math.SqrtPi,
		"1+exp(-(x-500)^2), x, 0, 1000":                          1000 + math.SqrtPi,
		"1/(1+(x-1e6)^2), x, 0, 1e9":                             math.Atan(1e6) + math.Atan(1e9-1e6),
		"1/x, x, 1e-30, 1":                                       30 * math.Ln10,
		"x > 0.499, x, 0, 1":                                     0.501,
		"floor(x), x, 0, 10":                                     45,
		"1, x, 1, 1+2^-50":                                       0x1p-50,
		"integrate(x*y, y, 0, x), x, 0, 1":                       0.125,
		"integrate(x^2, x, 0, x), x, 0, 1":                       1.0 / 12,
		"solve(y^2-x, y, 0, 10), x, 1, 4":                        14.0 / 3,
		"mag(1/(1+j*x))^2, x, 0, 1":                              math.Pi / 4,
		"integrate(integrate(x*y*z, z, 0, 1), y, 0, 1), x, 0, 1": 0.125,
	} {
		got := evalWithoutWarnings(t, Options{}, "rads (integrate("+operands+"))").Float64()
		if math.Abs(got-want) > 1e-10*math.Abs(want) {
			t.Errorf("integrate(%s) is %v, want %v", operands, got, want)
		}
	}
}

func TestAKinkOrAStepAnywhereIsFound(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		a := float64(1+random.IntN(999_999)) / 1e6
		want := (1 - a) + (a*a+(1-a)*(1-a))/2
		line := fmt.Sprintf("(integrate((x > %[1]v) + abs(x - %[1]v), x, 0, 1))", a)
		got := evalWithoutWarnings(t, Options{}, line).Float64()
		if math.Abs(got-want) > 1e-10*want {
			t.Errorf("at %v it is %v, want %v", a, got, want)
		}
	}
}

func TestRootsHaveAllTheirDigits(t *testing.T) {
	for operands, want := range map[string]float64{
		"x^2-2, x, 2, 0":                        math.Sqrt2,
		"x-5,x,1,100":                           5,
		"x-1500, x, 1,000, 2,000":               1500,
		"3*e-1, e, 0, 2":                        1.0 / 3,
		"2x-1, x, 0, 2":                         0.5,
		"x-1, x, 1, 2":                          1,
		"x^3, x, -1, 2":                         0,
		"x^3 - 3x^2 + 3x - 1, x, -1, 2.7":       1,
		"(1+x) - 1 - 1e-12, x, 0, 1":            1e-12,
		"cbrt(x-0.3), x, -1, 2.7":               0.3,
		"(x-1)*exp(-x^2), x, 0, 100":            1,
		"x - 1e-200, x, -1, 1e200":              1e-200,
		"x - 1e300, x, -1.7e308, 1.7e308":       1e300,
		"solve(y^2-x, y, 0, 10) - 3, x, 1, 50":  9,
		"integrate(t^2, t, 0, x) - 9, x, 1, 50": 3,
		"mag(1/(1+j*f/1k))^2 - 0.5, f, 1, 1M":   1000,
	} {
		got := evalWithoutWarnings(t, Options{}, "(solve("+operands+"))").Float64()
		if math.Abs(got-want) > 1e-15*want {
			t.Errorf("solve(%s) is %v, want %v", operands, got, want)
		}
	}
}

func TestSolvingAtAHighPrecision(t *testing.T) {
	for line, want := range map[string]string{
		"(solve(x^2-2, x, 0, 2))":                    "1.41421356237309504880168872421",
		"(solve(x^3 - 3x^2 + 3x - 1, x, -1, 2.7))":   "1",
		"(integrate(4/(1+x^2), x, 0, 1))":            "3.14159265358979323846264338328",
		"(integrate(ln(x)/sqrt(x), x, 0, 1))":        "-4",
		"(integrate(x^2 * 1±3%, x, 0, 1)) tol 100 *": "1",
	} {
		if got := string(evalWithoutWarnings(t, Options{Precision: 30}, line).AppendRaw(nil)); got != want {
			t.Errorf("%s is %s, want %s", line, got, want)
		}
	}
	var warning string
	m := newMachine(t, Options{Precision: 30, Report: func(message Message) { warning = message.Text }})
	mustEval(t, m, "(integrate(1/sqrt(1-x^2), x, -1, 1))")
	if got := string(m.X().AppendRaw(nil)); got != "3.141592654" || !strings.Contains(warning, "ten digits") {
		t.Errorf("got %s, with the warning %q", got, warning)
	}
}

func TestWhatHasNoAnswerIsAnError(t *testing.T) {
	checkAnswers(t, false, `
		2 3 [sqr 2 -] solve                      | error: it is 2 at 2, and 7 at 3
		rads (solve(tan(x), x, 1, 2))            | error: a pole, at x = 1.5708
		(solve((x > 0.3) - 0.5, x, 0, 1))        | error: jumps over zero at x = 0.3
		(solve(ln(x) - 1, x, 0, 10))             | error: 1:8: at x = 0: ln
		(solve(sqrt(x) - 1, x, -1, 10))          | error: complex
		(solve(x - 1, x, 0))                     | error: solve(body, unknown, low, high)
		0 2 solve                                | error: low high [body] solve
		0 2 [1 -]                                | error: too few operands
		0 2 [1 - solve                           | error: a ] is missing
		7 0 2 [+] solve                          | error: too few operands
		0 2 [pop] solve                          | error: leaves no value
		(integrate(1/x, x, 0, 1))                | error: converge near x = 0
		(integrate(1/x, x, -1, 1))               | error: converge near x = 0
		(integrate(1/(1-x), x, 0, 1))            | error: converge near x = 1
		(integrate(1/x^2, x, -1, 2))             | error: converge near x = 0
		(integrate(1/(x-0.3), x, 0, 1))          | error: converge near x = 0.3
		(integrate(x^3 + 1n, x, -1, 1))          | 2n | good to only
		(0 1 [f] integrate)f f                   | error: limit of 50
		rads (integrate(sin(x), x, 0, 1e9))      | error: 100 million steps`)
}

func TestABodyHasUnitsAndTolerances(t *testing.T) {
	checkAnswers(t, true, `
		(solve(x - 6in, x, 0ft, 1m))                            | 0.5 ft
		(solve(v - 1V, v, 0, 2V))                               | 1 V
		(solve(v - 1V, v, 0V, 2A))                              | error: not of one kind
		(solve(v - 1A, v, 0V, 2V))                              | error: at v = 0 V
		(integrate(60mph, t, 0min, 30min))                      | 30 mi
		(integrate(5J/K, T, 20°C, 30°C))                        | 50 J
		4±1% =a 0 10 [sqr a -] solve                            | 2 ± 0.01
		4±1% =a 0 10 [sqr a -] solve sqr a -                    | 0
		0 10 [sqr 4 1% plusminus -] solve                       | 2 ± 0.01
		1±0.9 =a 0 10 [sqr a -] solve                           | 1 ± 0.45 | not linear
		(solve(solve(y^2 - x*1±1%, y, 0, 10) - 3, x, 1, 50))    | 9 ± 0.09
		(solve(integrate(t^2, t, 0, x) - 9±1%, x, 1, 50))       | 3 ± 0.01
		(integrate(2A±1% * exp(-t / 1ms±5%), t, 0s, 100ms))     | 2 mC ± 120 uC
		(integrate(exp(-x * 1±30%), x, 0, 100))                 | 1 ± 0.3 | not linear
		(integrate(plusminus(1, 1%) * x, x, 0, 1))              | 0.5 ± 0.005
		(integrate(1±1% * sin(x), x, 0, 360))                   | 0
		(integrate(x, x, 1±1%, 2±1%))                           | 1.5 ± 0.05
		rads (integrate(exp(j*x), x, 0, 1))                     | 0.84147 + j0.4597`)
	checkAnswers(t, false, `
		(solve(v - 1V, v, 0.5, 2V))                             | 1 V
		(integrate(2A, t, 0s, 1ms))                             | 2m
		(integrate(2A, t, 0s, 1ms) to mC)                       | 2 mC
		(integrate(60mph, t, 0min, 30min))                      | 30 mi`)
}

func TestABodyHasNoSideEffects(t *testing.T) {
	checkAnswers(t, false, `
		5 =v 0 10 [=v v 3 -] solve v +                  | 8
		0 10 [=v v 3 -] solve v                         | error: unknown word 'v'
		(solve(k - 3, k, 0, 5)) k                       | 13.806e-24 J/K
		0 10 [rads 3 -] solve 30 * sin                  | 1
		7 0 10 [3 -] solve +                            | 10
		0 10 [3 -] solve lastx                          | 10
		(3)solve solve                                  | 3
		((solve(1, a, 2, 3)))f 4 =a (+ + +)solve f      | 10`)
	script, err := newMachine(t, Options{}).Compile("(solve(x^2 - a, x, 0, 9)) 0 9 [=v v sum b -] solve =r x")
	if err != nil {
		t.Fatal(err)
	}
	usage := script.Usage()
	var free []string
	for _, name := range usage.Reads {
		if !name.Builtin {
			free = append(free, name.Text)
		}
	}
	if !slices.Equal(free, []string{"a", "b", "x"}) {
		t.Errorf("the script reads %q, want a, b and x", free)
	}
	if !slices.Equal(usage.Assigns, []string{"r"}) || usage.WholeStack || usage.Remembers {
		t.Errorf("the usage is %+v", usage)
	}
}
