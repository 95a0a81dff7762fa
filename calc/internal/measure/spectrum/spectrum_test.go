package spectrum

import (
	"math"
	"slices"
	"testing"

	"ec/calc/internal/measure"
)

// checkPeak checks the height and the place of the highest peak above 0 Hz.
func checkPeak(t *testing.T, w measure.Waveform, height, frequency float64) measure.Waveform {
	t.Helper()
	s, warning, err := Amplitudes(w)
	if err != nil || warning != "" {
		t.Fatalf("%d points at %g: %v %s", len(w.X), frequency, err, warning)
	}
	k := 1 + slices.Index(s.Y[1:], slices.Max(s.Y[1:]))
	if !near(s.Y[k], height, heightTolerance) || math.Abs(s.X[k]-frequency) > 0.6*s.X[1] {
		t.Errorf("%d points: got %g at %g, want %g at %g", len(w.X), s.Y[k], s.X[k], height, frequency)
	}
	return s
}

func TestHeightBetweenBins(t *testing.T) {
	random := seeded()
	for range 200 {
		n := 32 + random.IntN(2000)
		frequency := uniform(random, 4, float64(n)/2-4)
		checkPeak(t, sample(evenTimes(n), tones(random, frequency, 500, 2)), 2, frequency)
	}
	checkPeak(t, sample(evenTimes(200003), tones(random, 777.5, 0, 2)), 2, 777.5) // a prime
}

func TestHeightAtAnyScale(t *testing.T) {
	for _, height := range []float64{1e-300, 1e308} {
		checkPeak(t, sample(evenTimes(100), tones(seeded(), 20.3, 0, height)), height, 20.3)
	}
}

func TestUnevenSteps(t *testing.T) {
	random := seeded()
	for range 20 {
		frequency := uniform(random, 5, 40)
		checkPeak(t, sample(unevenTimes(random, 800), tones(random, frequency, 1, 2)), 2, frequency)
	}
	for _, edge := range []float64{0, 1e-4} {
		for _, duty := range []float64{0.1, 0.5} {
			if s := checkPeak(t, pulses(20, duty, edge), pulseHarmonic(1, duty), 1); !near(s.Y[0], duty, 1e-6) {
				t.Errorf("the mean is %g, want %g", s.Y[0], duty)
			}
		}
	}
}

func TestRoundedTimesAreEven(t *testing.T) {
	w := sample(evenTimes(3000), tones(seeded(), 1200.4, 0, 1))
	checkPeak(t, printed(w, 'f', 4), 1, 1200.4)
	checkPeak(t, printed(w, 'e', 2), 1, 1200.4) // here the times repeat
}

func TestALostSampleIsNotRounding(t *testing.T) {
	w := sample(evenTimes(1000), tones(seeded(), 60, 0, 1))
	checkPeak(t, measure.Waveform{X: slices.Delete(w.X, 500, 501), Y: slices.Delete(w.Y, 500, 501)}, 1, 60)
}

func TestAnUnfinishedCycleLeavesTheFirstBinsClear(t *testing.T) {
	s := checkPeak(t, sample(evenTimes(1000), tones(seeded(), 60.5, -3, 1)), 1, 60.5)
	if !near(s.Y[0], 3, 0.002) || slices.Max(s.Y[1:10]) > 1e-6 {
		t.Errorf("the first bins are %g", s.Y[:10])
	}
}

func TestNoBinIsZero(t *testing.T) {
	for _, values := range [][]float64{{5, 5, 5, 5}, {0, 1, 0, -1}} {
		s, warning, err := Amplitudes(measure.Waveform{X: evenTimes(64), Y: slices.Repeat(values, 16)})
		if err != nil || warning != "" || !(slices.Min(s.Y) > 0 && slices.Min(s.Y) < 1e-14) {
			t.Errorf("%v: got %g, %q, %v", values, s.Y, warning, err)
		}
	}
}

func TestSpectrumWarnings(t *testing.T) {
	random := seeded()
	for i, c := range []struct {
		w    measure.Waveform
		want Warning
	}{
		{sample(evenTimes(100), tones(random, 1.5, 0, 1)), fewCycles},
		{sample(evenTimes(100), tones(random, 3.2, 0, 1, 0.5)), fewCycles},
		{sample(evenTimes(100), tones(random, 49, 0, 1)), nearHalfRate},
		{sample(unevenTimes(random, 400), tones(random, 100, 0, 1)), coarseSteps},
	} {
		if _, warning, err := Amplitudes(c.w); warning != c.want || err != nil {
			t.Errorf("case %d: got %q, %v", i, warning, err)
		}
	}
}

// Whatever the axis and the values, there is an error or a finite answer.
func TestAwkwardRecords(t *testing.T) {
	random := seeded()
	sizes := []float64{0, 5e-324, 1e-300, 1e-17, 1, 1, 3, 1e17, 1e306}
	for range 100 {
		var w measure.Waveform
		pick := func() float64 { return sizes[random.IntN(len(sizes))] }
		steps, values := []float64{pick(), pick()}, []float64{pick(), -pick(), pick()}
		x, bias := -pick(), random.Float64()
		for range random.IntN(70) {
			x += steps[int(bias+random.Float64())]
			w.X, w.Y = append(w.X, x), append(w.Y, values[random.IntN(len(values))])
		}
		s, _, _ := Amplitudes(w)
		thd, _, _ := THD(w)
		sinad, _, _ := SINAD(w)
		for _, value := range slices.Concat(s.X, s.Y, []float64{thd, sinad}) {
			if math.IsNaN(value) || math.IsInf(value, 0) {
				t.Fatalf("%v gives %v, %g and %g", w, s, thd, sinad)
			}
		}
	}
}
