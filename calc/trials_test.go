package calc

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// runTrials returns the x of each trial of a script, whose lines ¶ separates. The machine first runs setUp.
func runTrials(t failer, setUp, script string, options TrialOptions) (values []float64, err error) {
	m := newMachine(t, Options{})
	mustEval(t, m, setUp)
	code, err := m.Compile(strings.ReplaceAll(script, "¶", "\n"))
	if err == nil {
		code, err = code.Settle()
	}
	if err != nil {
		t.Fatalf("%s: %v", script, err)
	}
	trials, err := code.Trials(options)
	if err != nil {
		return nil, err
	}
	fork, _ := m.Fork(nil)
	for number := 1; number <= trials.Count(); number++ {
		x, _, err := trials.Run([]*Machine{m, fork}[number%2], 0, number)
		if err != nil {
			return values, err
		}
		values = append(values, x.Float64())
	}
	return values, nil
}

func TestCorners(t *testing.T) {
	for _, c := range []struct{ setUp, script, want string }{
		{"", "a = 10 ± 1 ¶ b = 100 ± 10% ¶ a b +", "[110 99 101 119 121]"},
		{"", "10±1 dup -", "[0 0 0]"},
		{"", "x = 10 ± 1; x * x", "[100 81 121]"},
		{"", "x = 10 V ± 1 V; V = 2; x", "[10 9 11]"},
		{"", "s = 2 ¶ x = (10 ± 1) * 4km/s / 2000", "[10 9 11]"},
		{"", "x = 10 ¶ y = x ± 10% ¶ z = x ± 20% ¶ y z -", "[0 1 3 -3 -1]"},
		{"", "part(x) = x ± 10% ¶ y = part(10) - part(10)", "[0 0 2 -2 0]"},
		{"", "f(x) = x * (2 ± 1) ¶ y = f(1) + f(10)", "[22 11 33]"},
		{"", "sum([10, 20] ± 10%)", "[30 27 29 31 33]"},
		{"", "round(10.2 ± 0.4)", "[10 10 11]"},
		{"", "a = 25 ± 24 ¶ round(solve(x^2 - a, x, 0, 10))", "[5 1 7]"},
		{"", "one = 1 ¶ round(100 * integrate(one ± 10%, x, 0, 2))", "[200 180 220]"},
		{"", "x = 10 ± 1 ¶ y = x - nominal(x) + 100 * tol(2 * x)", "[200 199 201]"},
		{"", "x = 10 ± 1 ¶ if(x > 10, 100 ± 50, 0)", "[0 0 50 0 150]"},
		{"", "x = 0 ± 1 ¶ y = 5 ± 0", "[5 5 5]"},
		{"", "7", "[7]"},
		{"r = 10 ± 1; unused = 1 ± 1", "r 2 *", "[20 18 22]"},
		{"(10±1 *)scale", "2 scale", "[20 18 22]"},
		{"r = 3", "r ?= 10 ± 1 ¶ (r * (2 ± 1))", "[6 3 9]"},
		// Each run starts afresh.
		{"n = 0", "n = n + 1 ¶ (n * (2 ± 1))", "[2 1 3]"},
		{"", "x = round(10 * sin(90 ± 60)) ¶ rads x", "[10 5 5]"},
		{"", "x = rcl + (2 ± 1) ¶ sto", "[2 1 3]"},
	} {
		got, err := runTrials(t, c.setUp, c.script, TrialOptions{Corners: true})
		if fmt.Sprint(got) != c.want || err != nil {
			t.Errorf("%s gives %v (error: %v), want %s", c.script, got, err, c.want)
		}
	}
}

func TestTrialsRefuseWhatTheyCannotKnow(t *testing.T) {
	for script, want := range map[string]string{
		strings.Repeat("1±1% ", 21) + "sum":              "use --trials",
		"x = 10 ± 1 ¶ if(x > 10, tol(x), 0)":             "do not take",
		"x = 10 ± 1 ¶ y = round(x) ¶ tol(x)":             "take nominal first",
		"a = 4 ± 1 ¶ solve(nominal(x * a) - 8, x, 0, 5)": "depends on the unknown",
	} {
		if _, err := runTrials(t, "", script, TrialOptions{Corners: true}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives the error %v, want %s", script, err, want)
		}
	}
}

// The corners of a formula must be what it gives when each combination of limits is typed in.
func TestCornersAgreeWithBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		formula := pick(t, "a b c")
		for range 3 {
			formula = "(" + formula + ") " + pick(t, "+ - * / ||") + " " + pick(t, "a b c sqrt(a) b^2 max(a,c)")
		}
		got, err := runTrials(t, "", "a = 4 ± 1; b = 10 ± 20%; c = 1000; c = c ± 1%; "+formula, TrialOptions{Corners: true})
		if err != nil {
			t.Skip(err)
		}
		for corner := range 8 {
			a, b, c := 3+2*(corner&1), 8+2*(corner&2), 990+5*(corner&4)
			m := newMachine(t, Options{})
			mustEval(t, m, fmt.Sprintf("a = %d; b = %d; c = %d; %s", a, b, c, formula))
			if want := m.X().Float64(); math.Abs(got[corner+1]-want) > 1e-9*(1+math.Abs(want)) {
				t.Fatalf("%s at %d, %d, %d is %v, want %v", formula, a, b, c, got[corner+1], want)
			}
		}
	})
}

func TestTrialsHaveTheMeansOfTheirDistributions(t *testing.T) {
	const count = 40_000
	for _, c := range []struct {
		script         string
		gaussian       bool
		mean, variance float64 // of the script's value
	}{
		{"x = 10 ± 3", false, 10, 3},
		{"x = 10 ± 3", true, 10, 1},
		{"x = 0 ± 3; y = 0 ± 6; x + y", false, 0, 15},
		{"x = 0 ± 3; y = 0 ± 3; x * y", false, 0, 9},
		{"z = 0; sum([z, z, z] ± 3)", false, 0, 9},
		{"x = 0 ± 1; y = 0 ± 1; x + y > 1", false, 1.0 / 8, 7.0 / 64},
		{"x = 0 ± 3; abs(x) > 2", true, 0.0455, 0.0455 * 0.9545},
		{"x = 0 ± 3; abs(x) > 3", true, 0.0027, 0.0027},
		{"x = 0 ± 1; if(x > 0, (0 ± 3) + (0 ± 3), 0)", false, 0, 3},
		{"(rand - rand)", false, 0, 1.0 / 6},
	} {
		values, err := runTrials(t, "", c.script, TrialOptions{Count: count, Gaussian: c.gaussian, Seed: 1})
		if err != nil {
			t.Fatalf("%s: %v", c.script, err)
		}
		var mean, variance float64
		for _, v := range values {
			mean += v / count
			variance += (v - c.mean) * (v - c.mean) / count
		}
		standardError := math.Sqrt(c.variance / count)
		if math.Abs(mean-c.mean) > 4*standardError || math.Abs(variance-c.variance) > 0.05*c.variance+standardError {
			t.Errorf("%s has the mean %v and the variance %v, want %v and %v", c.script, mean, variance, c.mean, c.variance)
		}
	}
}

func TestATrialDependsOnlyOnTheSeedAndItsNumber(t *testing.T) {
	run := func(count int, seed uint64) []float64 {
		values, err := runTrials(t, "", "x = 1 ± 1; x + rand", TrialOptions{Count: count, Seed: seed})
		if err != nil {
			t.Fatal(err)
		}
		return values
	}
	if !slices.Equal(run(5, 1), run(9, 1)[:5]) {
		t.Error("the first trials depend on how many follow")
	}
	for _, other := range run(9, 2) {
		if slices.Contains(run(9, 1), other) {
			t.Error("two seeds share a trial")
		}
	}
}
