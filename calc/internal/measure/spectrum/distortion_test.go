package spectrum

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"ec/calc/internal/measure"
)

// checkDistortion checks THD to some share of its value, and SINAD to as much of its amplitude.
func checkDistortion(t *testing.T, w measure.Waveform, wantTHD, wantSINAD, share float64) {
	t.Helper()
	if thd, warning, err := THD(w); err != nil || warning != "" || !near(thd, wantTHD, share) {
		t.Errorf("THD is %g, want %g: %v %s", thd, wantTHD, err, warning)
	}
	sinad, warning, err := SINAD(w)
	if err != nil || warning != "" || !near(math.Pow(10, (sinad-wantSINAD)/20), 1, share) {
		t.Errorf("SINAD is %g, want %g: %v %s", sinad, wantSINAD, err, warning)
	}
}

func decibels(power float64) float64 { return 10 * math.Log10(power) }

func TestDistortionInNoise(t *testing.T) {
	random := seeded()
	for range 15 {
		second, third := uniform(random, 0.01, 0.03), uniform(random, 0.01, 0.03)
		signal := withNoise(random, 2e-4, tones(random, uniform(random, 2, 200), 0.3, 1, second, third))
		thd := math.Hypot(second, third)
		checkDistortion(t, sample(evenTimes(2048), signal), thd, -decibels(thd*thd+2*2e-4*2e-4), 0.005)
	}
}

func TestOnePartInAMillion(t *testing.T) {
	random := seeded()
	// From two cycles, through harmonics that fold back, to a tone near half the sample rate.
	for _, frequency := range []float64{2, 2.4, 17.77, 100, 271.3, 440.1, 498.2} {
		w := sample(evenTimes(1000), tones(random, frequency+0.01, 10, 1, 6e-7, 8e-7))
		if thd, _, err := THD(w); err != nil || !near(thd, 1e-6, 1e-4) {
			t.Errorf("%g cycles: got %g, %v", frequency, thd, err)
		}
	}
	signal := tones(random, 31.4, 10, 1, 6e-7, 0, 0, 0, 0, 0, 0, 0, 8e-7)
	checkDistortion(t, sample(unevenTimes(random, 1000), signal), 1e-6, 120, 1e-4)
	checkDistortion(t, printed(sample(evenTimes(3000), signal), 'f', 4), 1e-6, 120, 1e-4)
}

func TestIdealQuantizer(t *testing.T) {
	random := seeded()
	for bits := 8.0; bits <= 24; bits += 4 {
		signal := tones(random, uniform(random, 20, 2000), 0, math.Exp2(bits-1))
		w := sample(evenTimes(4096), func(t float64) float64 { return math.Round(signal(t)) })
		if sinad, warning, err := SINAD(w); !(math.Abs(sinad-6.02*bits-1.76) < 0.25) || warning != "" {
			t.Errorf("%g bits: got %g dB, %q, %v", bits, sinad, warning, err)
		}
	}
}

func TestPulses(t *testing.T) {
	expect := func(w measure.Waveform, duty, share float64) {
		t.Helper()
		first, harmonics := pulseHarmonic(1, duty), 0.0
		for k := 2.0; k <= 10; k++ {
			harmonics = math.Hypot(harmonics, pulseHarmonic(k, duty))
		}
		checkDistortion(t, w, harmonics/first, -decibels(duty*(1-duty)/(first*first/2)-1), share)
	}
	sine := tones(seeded(), 7.3, 0, 1)
	expect(sample(evenTimes(8000), func(t float64) float64 { return math.Copysign(1, sine(t)) }), 0.5, 0.005)
	expect(pulses(5, 0.5, 0), 0.5, 0.005)
	expect(pulses(12, 0.2, 1e-4), 0.2, 0.005)
}

func TestASpurIsNoHarmonic(t *testing.T) {
	random := seeded()
	tone, spur := tones(random, 40.3, 0, 1, 0.001), tones(random, 103.7, 0, 0.1)
	w := sample(evenTimes(2000), func(t float64) float64 { return tone(t) + spur(t) })
	checkDistortion(t, w, 0.001, 20, 0.005)
}

func TestNoiseHasNoTone(t *testing.T) {
	random := seeded()
	for _, memory := range []float64{0, 0.9, 1} { // white, filtered, and a random walk
		for range 12 {
			level := 0.0
			w := sample(evenTimes(64+random.IntN(500)), func(float64) float64 {
				level = memory*level + random.NormFloat64()
				return level
			})
			if thd, _, err := THD(w); err == nil {
				t.Errorf("noise with memory %g has a THD of %g", memory, thd)
			}
		}
	}
}

func TestDistortionRefusalsAndWarnings(t *testing.T) {
	random := seeded()
	times := evenTimes(600)
	tone := tones(random, 50, 0, 1, 0.02)
	whole := sample(evenTimes(600), tone)
	gapped := measure.Waveform{X: slices.Delete(whole.X, 20, 570), Y: slices.Delete(whole.Y, 20, 570)}
	for i, c := range []struct {
		w       measure.Waveform
		err     error
		warning Warning
	}{
		{w: sample(times, tones(random, 1, 5)), err: errConstant},
		{w: sample(times, tones(random, 1.5, 0, 1)), err: errTooSlow},
		{w: sample(times, tones(random, 299.7, 0, 1)), err: errTooFast},
		{w: gapped, err: errGap},
		{w: sample(times, func(t float64) float64 { return tone(t + 0.01*t*t) }), warning: unsteadyTone},
		{w: sample(times, withNoise(random, 0.01, tones(random, 23.4, 0, 1))), warning: buriedHarmonics},
	} {
		if _, warning, err := THD(c.w); !errors.Is(err, c.err) || warning != c.warning {
			t.Errorf("case %d: got %q, %v", i, warning, err)
		}
	}
}

func TestHiddenHarmonics(t *testing.T) {
	at := func(pointsPerCycle float64) measure.Waveform {
		return sample(evenTimes(600), tones(seeded(), 600/pointsPerCycle, 0, 1, 0.03, 0.04))
	}
	if _, _, err := THD(at(3)); err == nil || !strings.Contains(err.Error(), "harmonic 2 folds") {
		t.Errorf("3 points a cycle: %v", err)
	}
	if thd, warning, _ := THD(at(8)); !near(thd, 0.05, 1e-6) || !strings.Contains(string(warning), "harmonic 4") {
		t.Errorf("8 points a cycle: %g, %q", thd, warning)
	}
	checkDistortion(t, at(12), 0.05, -decibels(0.05*0.05), 1e-6)
}
