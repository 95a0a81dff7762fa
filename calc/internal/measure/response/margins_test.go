package response

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"
)

const seeds = 40

// loops draws loop gains of the usual sorts, which cross unity gain at fc.
var loops = map[string]func(d dice, fc float64) system{
	"three poles, stable or not": func(d dice, fc float64) system {
		return crossingAt(fc, pole(fc/d.between(100, 1000)), pole(fc*d.between(0.1, 10)), pole(fc*d.between(1, 30)))
	},
	"type 1": func(d dice, fc float64) system {
		return crossingAt(fc, integrator, pole(fc*d.between(0.3, 3)), pole(fc*d.between(3, 10)))
	},
	"type 2": func(d dice, fc float64) system {
		filter := product(zero(fc/d.between(2, 6)), pole(fc*d.between(2, 6)), pole(fc*d.between(8, 30)))
		return crossingAt(fc, integrator, integrator, filter)
	},
}

// want checks a result against a value, and against exactly the given warnings.
func want(t *testing.T, name string, measure func() (Result, error), value, tolerance float64, warnings ...Kind) {
	t.Helper()
	got, err := measure()
	slices.Sort(warnings)
	if err != nil || !(math.Abs(got.Value-value) <= tolerance) || !slices.Equal(kinds(got), warnings) {
		t.Errorf("%s: got %v, %v; want %g ± %g, %q", name, got, err, value, tolerance, warnings)
	}
}

// wantProblem checks that a measurement has an error or a warning of the given kind.
func wantProblem(t *testing.T, name string, measure func() (Result, error), kind Kind) {
	t.Helper()
	got, err := measure()
	var problem Problem
	if errors.As(err, &problem) && problem.Kind == kind || slices.Contains(kinds(got), kind) {
		return
	}
	t.Errorf("%s: got %v, %v; want %q", name, got, err, kind)
}

func TestOrdinaryLoops(t *testing.T) {
	var byHand []float64
	for _, f := range logSweep(100, 1e6, 1) {
		byHand = append(byHand, f, 1.5*f, 2*f, 3*f, 5*f, 7*f)
	}
	sweeps := []struct {
		name                      string
		x                         []float64
		noise                     float64
		share, degrees, inDecibel float64
	}{
		{"5 a decade", logSweep(1, 1e7, 5), 0, 0.002, 0.1, 0.03},
		{"20 a decade", logSweep(1, 1e7, 20), 0, 1e-5, 0.001, 0.001},
		{"by hand", byHand, 0, 0.002, 0.1, 0.03},
		{"linear", linearSweep(2e3, 2e6, 1000), 0, 1e-4, 0.01, 0.001},
		{"noisy", logSweep(1, 1e7, 200), 0.3, 0.025, 1.5, 0.8},
	}
	for sort, draw := range loops {
		for _, sweep := range sweeps {
			for seed := range seeds {
				d := seeded(seed)
				fc := d.between(1e4, 1e5)
				h := draw(d, fc)
				r := d.noisy(h, sweep.noise).sample(sweep.x)
				name := fmt.Sprint(sort, ", ", sweep.name, ", seed ", seed)
				phaseMargin, _ := h.phaseMargin(sweep.x)
				want(t, name, r.UnityGainFrequency, fc, sweep.share*fc)
				want(t, name, r.PhaseMargin, phaseMargin, sweep.degrees)
				want(t, name, r.GainMargin, h.gainMargin(sweep.x), sweep.inDecibel)
			}
		}
	}
}

func TestRippleIsOneCrossing(t *testing.T) {
	x := logSweep(1e3, 1e6, 1000)
	for seed := range seeds {
		d := seeded(seed)
		fc := d.between(1e4, 1e5)
		r := rippled(crossingAt(fc, integrator), 0.5, fc*d.between(0.02, 0.08)).sample(x)
		want(t, fmt.Sprint("seed ", seed), r.UnityGainFrequency, fc, 0.02*fc)
	}
}

func TestDelay(t *testing.T) {
	x := logSweep(1, 1e7, 10)
	for seed := range seeds {
		d := seeded(seed)
		fc, lag := d.between(1e4, 1e5), d.between(10, 120)
		r := crossingAt(fc, integrator, delay(fc, lag)).sample(x)
		name := fmt.Sprint("seed ", seed)
		want(t, name, r.PhaseMargin, 90-lag, 0.02)
		want(t, name, r.GainMargin, 20*math.Log10(90/lag), 0.01, PhaseCrossings)
	}
	late := crossingAt(1e4, integrator, delay(1e4, 350))
	want(t, "a turn late", late.sample(logSweep(1, 1e5, 100)).PhaseMargin, 100, 0.01, WholeTurn)
	wantProblem(t, "aliased", late.sample(logSweep(1.1, 1e5, 5)).PhaseMargin, Coarse)
}

func TestConditionallyStable(t *testing.T) {
	x := logSweep(1, 1e7, 10)
	for seed := range seeds {
		d := seeded(seed)
		fc := d.between(1e4, 1e5)
		lead := product(zero(fc/d.between(3, 8)), pole(fc*d.between(4, 30)))
		h := crossingAt(fc, integrator, integrator, integrator, lead, lead)
		phaseMargin, _ := h.phaseMargin(x)
		want(t, fmt.Sprint("seed ", seed), h.sample(x).PhaseMargin, phaseMargin, 0.01)
		want(t, fmt.Sprint("seed ", seed), h.sample(x).GainMargin, h.gainMargin(x), 0.01, PhaseCrossings)
	}
}

func TestResonanceCrossesThreeTimes(t *testing.T) {
	x := logSweep(100, 1e7, 200)
	for seed := range seeds {
		d := seeded(seed)
		fc, ratio := d.between(1e4, 1e5), d.between(3, 8)
		h := crossingAt(fc, integrator, resonance(fc*ratio, ratio*d.between(1.5, 3)))
		phaseMargin, at := h.phaseMargin(x)
		name := fmt.Sprint("seed ", seed)
		want(t, name, h.sample(x).UnityGainFrequency, at, 1e-4*at, GainCrossings)
		want(t, name, h.sample(x).PhaseMargin, phaseMargin, 0.1, GainCrossings)
		want(t, name, h.sample(x).GainMargin, h.gainMargin(x), 0.05)

		// A coarse sweep may miss the peak, but never in silence.
		coarse := h.sample(logSweep(100, 1e7, 5))
		wantProblem(t, name, coarse.GainMargin, Coarse)
		if got, _ := coarse.PhaseMargin(); !slices.Contains(kinds(got), Coarse) {
			wantProblem(t, name, coarse.PhaseMargin, SkippedResonance)
		}
	}
}

func TestInverted(t *testing.T) {
	x := logSweep(1, 1e7, 10)
	for sort, draw := range loops {
		r := product(constant(-1), draw(seeded(1), 3e4)).sample(x)
		wantProblem(t, sort, r.PhaseMargin, Inverted)
		wantProblem(t, sort, r.GainMargin, Inverted)
		want(t, sort, r.UnityGainFrequency, 3e4, 3)
	}
}

func TestSweepFromZero(t *testing.T) {
	h := product(constant(4), pole(1e3), pole(1e3), pole(1e3))
	r := h.sample(linearSweep(0, 1e4, 101))
	ratio := math.Sqrt(math.Cbrt(16) - 1)
	want(t, "frequency", r.UnityGainFrequency, 1e3*ratio, 0.01)
	want(t, "phase", r.PhaseMargin, 180-3*math.Atan(ratio)/degree, 0.001)
	want(t, "gain", r.GainMargin, 20*math.Log10(2), 0.001)
	wantProblem(t, "in the first step", h.sample(linearSweep(0, 1e6, 101)).UnityGainFrequency, Coarse)
}

func TestTableByDecades(t *testing.T) {
	x := []float64{10, 100, 1e3, 1e4}
	want(t, "between rows", FromDecibels(x, []float64{40, 20, -20, -60}).UnityGainFrequency, math.Sqrt(1e5), 1e-9)
	want(t, "on a row", FromMagnitudes(x, []float64{100, 10, 1, 0.1}).UnityGainFrequency, 1e3, 1e-9)
	want(t, "on the last", FromMagnitudes(x, []float64{1000, 100, 10, 1}).UnityGainFrequency, 1e4, 1e-9)
	corner := product(constant(10), pole(50))
	wantProblem(t, "a corner between rows", corner.sample(linearSweep(1, 1e5, 101)).UnityGainFrequency, Coarse)
}

func TestNoMargin(t *testing.T) {
	x := logSweep(1, 1e7, 50)
	wantProblem(t, "high", product(constant(1e9), pole(10)).sample(x).PhaseMargin, StaysAboveUnity)
	wantProblem(t, "noisy", seeded(1).noisy(crossingAt(1e3, integrator), 3).sample(x).PhaseMargin, Noisy)
	wantProblem(t, "rising", slope(1e3).sample(x).UnityGainFrequency, EndsAboveUnity)
	wantProblem(t, "all-pass", delay(1e6, 10).sample(x).UnityGainFrequency, StaysBelowUnity)
	wantProblem(t, "no phase", FromMagnitudes(x[:2], []float64{2, 0.5}).PhaseMargin, NoPhase)
	for seed := range seeds {
		d := seeded(seed)
		twoPoles := crossingAt(1e3, pole(10), pole(d.between(100, 1e4)))
		wantProblem(t, "two poles", d.noisy(twoPoles, 0.2).sample(x).GainMargin, NoPhaseCrossing)
		wantProblem(t, "unity low-pass", d.noisy(pole(1e4), 0.2).sample(x).UnityGainFrequency, StaysBelowUnity)
	}
}

// Whatever the values, a measurement ends with a finite number or an error, and leaves its input alone.
func TestExtremeInputs(t *testing.T) {
	values := []float64{0, 0, 1, 1, -1, 2, 0.5, 10, 0.01, 5e-324, 1e-300, 1e300, math.MaxFloat64, -math.MaxFloat64}
	for seed := range 20000 {
		d := seeded(seed)
		draw := func(n int) []float64 {
			list := make([]float64, n)
			for i := range list {
				list[i] = values[d.IntN(len(values))]
			}
			return list
		}
		n := d.IntN(24)
		x, re, im := draw(n), draw(n), draw(n)
		if seed%3 == 0 {
			x = logSweep(1, 1e3, 10)[:n]
		}
		slices.Sort(x)
		before := slices.Concat(x, re, im)
		for _, r := range []Response{FromComplex(x, re, im), FromDecibels(x, re)} {
			all := []func() (Result, error){r.Bandwidth, r.UnityGainFrequency, r.PhaseMargin, r.GainMargin}
			for i, measure := range all {
				if got, err := measure(); err == nil && (math.IsNaN(got.Value) || math.IsInf(got.Value, 0)) {
					t.Fatalf("seed %d, measurement %d: got %v for %v, %v, %v", seed, i, got, x, re, im)
				}
			}
		}
		if !slices.Equal(before, slices.Concat(x, re, im)) {
			t.Fatalf("seed %d: the input changed", seed)
		}
	}
}
