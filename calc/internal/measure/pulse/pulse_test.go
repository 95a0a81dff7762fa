package pulse

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"ec/calc/internal/measure"
)

func analyze(t *testing.T, w measure.Waveform) *Signal {
	t.Helper()
	s, err := Analyze(w)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// A result is what a measurement returns.
type result struct {
	value    float64
	warnings []Warning
	err      error
}

func of(value float64, warnings []Warning, err error) result { return result{value, warnings, err} }

func countOf(times []float64, warnings []Warning, err error) result {
	return result{float64(len(times)), warnings, err}
}

// is checks that a result has a value, and no warning.
func (r result) is(t *testing.T, name string, want, tolerance float64) {
	t.Helper()
	if r.err != nil || len(r.warnings) > 0 || !(math.Abs(r.value-want) <= tolerance) {
		t.Errorf("%s = %v, want %g ± %g", name, r, want, tolerance)
	}
}

// says checks that a result has an error or a warning with some words in it.
func (r result) says(t *testing.T, words string) {
	t.Helper()
	hasWords := func(w Warning) bool { return strings.Contains(string(w), words) }
	if !slices.ContainsFunc(r.warnings, hasWords) && (r.err == nil || !strings.Contains(r.err.Error(), words)) {
		t.Errorf("got %v, want a message with %q", r, words)
	}
}

// seeded runs a test on several seeds.
func seeded(t *testing.T, name string, seeds int, test func(*testing.T, *rand.Rand)) {
	t.Run(name, func(t *testing.T) {
		for seed := range seeds {
			test(t, rand.New(rand.NewPCG(uint64(seed), 1)))
		}
	})
}

// captures holds ways to record a signal, each with the error that it may cause: in a transition time as a share of
// that, and in overshoot as a share of the step.
var captures = map[string]struct {
	capture
	timeError, overshootError float64
}{
	"clean":      {capture{points: 2000}, 0.01, 0.003},
	"noisy":      {capture{points: 2000, noise: 0.02}, 0.08, 0.03},
	"slow noise": {capture{points: 2000, noise: 0.005, slowNoise: true}, 0.06, 0.02},
	"quantised":  {capture{points: 2000, noise: 0.002, quantum: 0.008}, 0.04, 0.012},
	"spikes":     {capture{points: 2000, noise: 0.003, spikes: 0.7}, 0.03, 0.012},
	"simulated":  {capture{points: 300, uneven: true}, 0.01, 0.003},
}

func TestSteps(t *testing.T) {
	for name, c := range captures {
		seeded(t, name, 10, func(t *testing.T, random *rand.Rand) {
			damping := between(random, 0.05, 0.8)
			step := secondOrder(damping)
			leadIn := max(between(random, -4, 8), 0)
			w := c.record(random, step, -leadIn, 9/damping+10)
			d := Rising
			if random.IntN(2) == 0 {
				w, d = upsideDown(w), Falling
			}
			s := analyze(t, w)
			rise := step.reaches(0.9) - step.reaches(0.1)
			of(s.TransitionTime(d, 0.1, 0.9)).is(t, "transition", rise, c.timeError*rise)
			of(s.Overshoot()).is(t, "overshoot", overshootOf(damping), c.overshootError)
			countOf(s.Edges(d)).is(t, "edges", 1, 0)
			countOf(s.Edges(-d)).says(t, "has no")
			of(s.Period()).says(t, "no cycle")
		})
	}
}

func TestNoiseDoesNotBiasRiseTime(t *testing.T) {
	const seeds = 40
	for name, step := range map[string]shape{"straight": linearEdge, "RC": firstOrder, "RLC": secondOrder(0.5)} {
		rise := step.reaches(0.9) - step.reaches(0.1)
		sum := 0.0
		seeded(t, name, seeds, func(t *testing.T, random *rand.Rand) {
			s := analyze(t, capture{points: 1000, noise: 0.04}.record(random, step, -3, 15))
			sum += of(s.TransitionTime(Rising, 0.1, 0.9)).value
		})
		result{value: sum / seeds}.is(t, name, rise, 0.02*rise)
	}
}

func TestSettling(t *testing.T) {
	seeded(t, "ringing", 20, func(t *testing.T, random *rand.Rand) {
		step := secondOrder(between(random, 0.15, 0.9))
		band := between(random, 0.01, 0.1)
		s := analyze(t, capture{points: 1200}.record(random, step, -8, 70))
		want := step.settles(band, 70)
		of(s.Settling(band)).is(t, "settling", want, 0.005*want)
		of(s.SettlingWithin(band*s.swing())).is(t, "settling within", want, 0.005*want)
	})
	seeded(t, "noisy", 10, func(t *testing.T, random *rand.Rand) {
		s := analyze(t, capture{points: 2000, noise: 0.015}.record(random, firstOrder, -1, 15))
		of(s.Settling(0.1)).is(t, "settling", math.Log(10), 0.1)
		of(s.Settling(0.02)).says(t, "noise is wider")
	})
}

func TestUnsettledSteps(t *testing.T) {
	shapes := map[string]shape{
		"ramp":    func(t float64) float64 { return t / 20 },
		"slow":    func(t float64) float64 { return firstOrder(t / 15) },
		"ringing": secondOrder(0.1),
	}
	for name, f := range shapes {
		seeded(t, name, 6, func(t *testing.T, random *rand.Rand) {
			s := analyze(t, capture{points: 1000, noise: 0.004 * float64(random.IntN(2))}.record(random, f, 0, 20))
			if _, _, err := s.Settling(DefaultBand); !errors.Is(err, errUnsettled) {
				t.Errorf("settling gives %v", err)
			}
			of(s.TransitionTime(Rising, 0.1, 0.9)).says(t, "does not settle")
			of(s.Overshoot()).says(t, "does not settle")
			countOf(s.Edges(Rising)).says(t, "does not settle")
		})
	}
}

func TestRepeatingShapes(t *testing.T) {
	ringing := secondOrder(0.08)
	drooping := func(t float64) float64 { return clock(0.5, 0.06)(t) * (1.03 - 0.12*phase(t)) }
	shapes := map[string]struct {
		shape
		duty, rise float64
	}{
		"clock":    {clock(0.3, 0.08), 0.3, 0.064},
		"ringing":  {filtered(ringing, 0.5, 0.006), 0.5, 0},
		"filtered": {filtered(firstOrder, 0.5, 0.04), 0.5, 0.04 * math.Log(9)},
		"drooping": {drooping, 0.5, 0.048 / 1.027},
		"sine":     {sine, 0.5, math.Asin(0.8) / math.Pi},
		"triangle": {triangle(0.5), 0.5, 0.4},
		"sawtooth": {triangle(0.95), 0.5, 0.76},
	}
	for shapeName, f := range shapes {
		for name, c := range captures {
			seeded(t, shapeName+", "+name, 2, func(t *testing.T, random *rand.Rand) {
				start := between(random, -1, 0)
				s := analyze(t, c.record(random, f.shape, start, start+between(random, 3, 5)))
				of(s.Period()).is(t, "period", 1, 0.003+c.noise/4)
				of(s.Duty()).is(t, "duty", f.duty, 0.005+c.noise)
				if f.rise > 0 {
					of(s.TransitionTime(Rising, 0.1, 0.9)).is(t, "rise time", f.rise, c.timeError*f.rise)
				}
			})
		}
	}
}

// The shorter state of these clocks, which may be the high or the low one, has only a cycle or two of ringing.
func TestShortRingingTops(t *testing.T) {
	clocks := map[string]func(random *rand.Rand, duty, shorter float64) shape{
		"slow edges": func(random *rand.Rand, duty, shorter float64) shape {
			return filtered(ringingEdge(between(random, 0.05, 0.3)), duty, shorter*between(random, 0.3, 0.5))
		},
		"second order": func(random *rand.Rand, duty, shorter float64) shape {
			return filtered(secondOrder(between(random, 0.3, 0.7)), duty, shorter/between(random, 8, 13))
		},
	}
	for name, newClock := range clocks {
		seeded(t, name, 20, func(t *testing.T, random *rand.Rand) {
			duty := between(random, 0.2, 0.8)
			f := newClock(random, duty, min(duty, 1-duty))
			s := analyze(t, capture{points: 1500, noise: 0.005 * float64(random.IntN(3))}.record(random, f, -0.05, 5))
			of(s.Duty()).is(t, "duty", duty, 0.01)
			of(s.Overshoot()).is(t, "overshoot", f.greatest()-1, 0.05)
		})
	}
}

// The shorter state of these clocks has from 1.5 to 4 cycles of ringing, which is still large at the next edge.
func TestLevelsAreTheCentresOfRinging(t *testing.T) {
	seeded(t, "", 30, func(t *testing.T, random *rand.Rand) {
		duty := between(random, 0.15, 0.85)
		scale := min(duty, 1-duty) / between(random, 1.5, 4) / (2 * math.Pi)
		f := filtered(secondOrder(between(random, 0.12, 0.25)), duty, scale)
		w := capture{points: 3000, noise: 0.005 * float64(random.IntN(3))}.record(random, f, -0.03, 4)
		of(analyze(t, w).Overshoot()).is(t, "overshoot", f.greatest()-1, 0.025)
	})
}

func TestStatesTooShortForTheirRinging(t *testing.T) {
	for name, c := range map[string]struct{ duty, cycles float64 }{
		"one swing":  {0.3, 0.9},
		"one peak":   {0.1, 0.55},
		"one trough": {0.9, 0.55},
	} {
		seeded(t, name, 3, func(t *testing.T, random *rand.Rand) {
			f := filtered(secondOrder(0.25), c.duty, min(c.duty, 1-c.duty)/c.cycles/(2*math.Pi))
			s := analyze(t, capture{points: 2000, noise: 0.003}.record(random, f, -0.03, 5))
			of(s.TransitionTime(Rising, 0.1, 0.9)).says(t, "levels are uncertain")
			of(s.Period()).is(t, "period", 1, 0.002)
		})
	}
}

// A droop, or an RC edge that is cut short, is no ringing.
func TestSlopingTopsAreNotRinging(t *testing.T) {
	seeded(t, "droop", 10, func(t *testing.T, random *rand.Rand) {
		f := func(t float64) float64 { return (clock(0.5, 0.02)(t) - 0.5) * math.Exp(-0.25*phase(2*t)) }
		s := analyze(t, capture{points: 2000, noise: 0.005}.record(random, f, -0.2, 4))
		of(s.Overshoot()).is(t, "overshoot", (math.Exp(0.12)-1)/2, 0.02)
	})
	seeded(t, "RC", 10, func(t *testing.T, random *rand.Rand) {
		f := filtered(firstOrder, between(random, 0.2, 0.8), between(random, 0.03, 0.3))
		s := analyze(t, capture{points: 2000, noise: 0.005}.record(random, f, -0.1, 5))
		of(s.Overshoot()).is(t, "overshoot", 0, 0.02)
	})
}

func TestEdgeThatTurnsBack(t *testing.T) {
	s := analyze(t, list(0, 0, 0, 0, 0, 0.22, 0.12, 0.5, 1, 1, 1, 1, 1))
	of(s.TransitionTime(Rising, 0.1, 0.9)).says(t, "turns back")
	of(s.TransitionTime(Rising, 0.31, 0.75)).is(t, "rise time", 1, 1e-12)
}

// The third peak of ringing is the cube of the first.
func TestPeakThatGrazesTheBand(t *testing.T) {
	step, band := secondOrder(0.3), math.Pow(overshootOf(0.3), 3)
	random := rand.New(rand.NewPCG(1, 1))
	noisy := analyze(t, capture{points: 2000, noise: 0.005}.record(random, step, -8, 50))
	of(noisy.Settling(band)).says(t, "half a cycle")
	of(noisy.Settling(1.5*band)).is(t, "wider band", step.settles(1.5*band, 50), 0.1)
	clean := analyze(t, capture{points: 2000}.record(random, step, -8, 50))
	of(clean.Settling(0.99*band)).is(t, "clean", step.settles(0.99*band, 50), 0.05)
}

func TestShapesWithoutRestHaveTheirExtremes(t *testing.T) {
	shapes := map[string]shape{
		"sine":             sine,
		"rectified sine":   func(t float64) float64 { return math.Sqrt(sine(t)) },
		"triangle":         triangle(0.5),
		"rising sawtooth":  triangle(0.97),
		"falling sawtooth": triangle(0.03),
	}
	for name, f := range shapes {
		seeded(t, name, 4, func(t *testing.T, random *rand.Rand) {
			s := analyze(t, capture{points: 1500, noise: between(random, 0, 0.02)}.record(random, f, -0.3, 5))
			if len(s.restless) != 2 {
				t.Errorf("it has an extreme for a level only in the directions %v", s.restless)
			}
		})
	}
}

func TestCoarseSineIsNotJustCalledNoise(t *testing.T) {
	_, err := Analyze(capture{points: 1000}.record(rand.New(rand.NewPCG(1, 1)), sine, 0, 370))
	result{err: err}.says(t, "too few samples a cycle")
}

func TestNarrowPulses(t *testing.T) {
	for _, duty := range []float64{0.01, 0.99} {
		seeded(t, "", 4, func(t *testing.T, random *rand.Rand) {
			s := analyze(t, capture{points: 6000, noise: 0.03}.record(random, clock(duty, 0.003), -0.5, 4.5))
			of(s.Period()).is(t, "period", 1, 0.001)
			of(s.Duty()).is(t, "duty", duty, 0.0005)
			countOf(s.Edges(Falling)).is(t, "falls", 5, 0)
		})
	}
}

func TestEdgesAtALevel(t *testing.T) {
	seeded(t, "", 5, func(t *testing.T, random *rand.Rand) {
		s := analyze(t, capture{points: 5000, noise: 0.03}.record(random, clock(0.5, 0.2), -0.25, 3.9))
		times, warnings, err := s.EdgesAtShare(Rising, 0.3)
		countOf(times, warnings, err).is(t, "rises", 4, 0)
		for cycle, x := range times {
			result{value: x}.is(t, "rise", float64(cycle)+0.06, 0.005)
		}
		of(s.TransitionTimeAt(Falling, s.share(0.2), s.share(0.7))).is(t, "fall time", 0.1, 0.01)
		countOf(s.EdgesAt(Rising, s.share(0.01))).says(t, "noise")
		countOf(s.EdgesAt(Rising, s.share(2))).says(t, "never crosses")
	})
}

func TestFaultyClocks(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	// scaled gives the pulse from time 3 another height.
	scaled := func(height, width float64) *Signal {
		return analyze(t, capture{points: 4000, noise: 0.01}.record(random, func(t float64) float64 {
			if t > 3 && t < 3+width {
				return height * clock(0.5, 0.05)(t)
			}
			return clock(0.5, 0.05)(t)
		}, -0.2, 7.8))
	}
	runt := scaled(0.65, 1)
	countOf(runt.Edges(Rising)).says(t, "runt")
	of(runt.Period()).says(t, "uneven")
	countOf(runt.EdgesAtShare(Rising, 0.5)).is(t, "rises with the runt", 8, 0)

	glitch := scaled(4, 0.06)
	of(glitch.Period()).is(t, "period with a glitch", 1, 0.001)
	of(glitch.TransitionTime(Rising, 0.1, 0.9)).is(t, "rise time with a glitch", 0.04, 0.002)
}

func TestFirstPoint(t *testing.T) {
	w := capture{points: 1000, noise: 0.002}.record(rand.New(rand.NewPCG(1, 1)), secondOrder(0.3), -8, 50)
	w.Y[0] += 20
	of(analyze(t, w).Overshoot()).is(t, "overshoot after a spike", overshootOf(0.3), 0.005)

	// An ideal step through a lead network jumps at once, and its first point is all that shows where it starts.
	lead := func(t float64) float64 { return linearEdge(t*1e6) * (1 + math.Exp(-t)/2) }
	w = capture{points: 1000}.record(rand.New(rand.NewPCG(1, 1)), lead, 0, 15)
	of(analyze(t, w).Overshoot()).is(t, "overshoot of a jump", 0.5, 0.01)
}

func TestShortLists(t *testing.T) {
	of(analyze(t, list(0, 0, 1, 1)).TransitionTime(Rising, 0.1, 0.9)).says(t, "no point between 10% and 90%")
	of(analyze(t, list(0, 1, 0)).Period()).says(t, "less than one cycle")
	of(analyze(t, list(0, 0, 0, 1, 0, 0, 0)).Overshoot()).says(t, "does not rest")
	of(analyze(t, list(0, 1, 0, 1)).Period()).is(t, "period", 2, 0)
	of(analyze(t, list(0, 1, 2, 3, 2, 1, 0, 1, 2, 3)).TransitionTime(Rising, 0.1, 0.9)).is(t, "triangle", 2.4, 1e-12)
	of(analyze(t, list(0, 0, 1.2, 1, 1, 1, 0, 0, 0, 1.2, 1, 1, 1, 0)).Overshoot()).is(t, "overshoot", 0.2, 1e-12)

	changes := measure.Waveform{X: []float64{0, 1, 4, 5, 8, 9, 12}, Y: []float64{1, 0, 1, 0, 1, 0, 1}}
	of(analyze(t, changes).Duty()).says(t, "hold")
	of(analyze(t, changes.Hold()).Duty()).is(t, "duty", 0.25, 0)
}

func TestNoiseAloneIsNotMeasured(t *testing.T) {
	noises := map[string]func(random *rand.Rand, previous float64) float64{
		"constant":  func(*rand.Rand, float64) float64 { return 3.3 },
		"Gaussian":  func(random *rand.Rand, _ float64) float64 { return random.NormFloat64() },
		"uniform":   func(random *rand.Rand, _ float64) float64 { return random.Float64() },
		"quantised": func(random *rand.Rand, _ float64) float64 { return math.Round(0.6 * random.NormFloat64()) },
		"slow":      func(random *rand.Rand, previous float64) float64 { return 0.8*previous + random.NormFloat64() },
	}
	for name, next := range noises {
		seeded(t, name, 8, func(t *testing.T, random *rand.Rand) {
			y := make([]float64, 500+random.IntN(2000))
			previous := 0.0
			for i := range y {
				y[i] = next(random, previous)
				previous = y[i]
			}
			if s, err := Analyze(list(y...)); err == nil && len(s.warnings) == 0 {
				t.Errorf("found levels %g and %g", s.low, s.high)
			}
		})
	}
}

// Whatever the input, a measurement is an error or a finite number, and leaves the input as it was.
func TestOddInputs(t *testing.T) {
	scales := []float64{1, 1, 1, 5e-324, 1e-280, 1e290, math.MaxFloat64 / 4}
	seeded(t, "", 1000, func(t *testing.T, random *rand.Rand) {
		xScale, yScale := scales[random.IntN(len(scales))], scales[random.IntN(len(scales))]
		repeats, changes, noise := random.Float64(), random.Float64(), 0.1*float64(random.IntN(2))*random.Float64()
		var w measure.Waveform
		var x, y float64
		for range random.IntN(2 << random.IntN(8)) {
			if random.Float64() > repeats {
				x += float64(1 + random.IntN(3))
			}
			if random.Float64() < changes*changes {
				y = float64(random.IntN(5) - 2)
			}
			w.X = append(w.X, min(x*xScale, math.MaxFloat64))
			w.Y = append(w.Y, (y+noise*random.NormFloat64())*yScale)
		}
		original := slices.Clone(w.Y)
		s, err := Analyze(w)
		if err != nil {
			return
		}
		results := []result{
			of(s.TransitionTime(Rising, 0.1, 0.9)), of(s.TransitionTime(Falling, 0, 1)),
			of(s.TransitionTimeAt(Rising, 0, yScale)), of(s.Overshoot()), of(s.Settling(0.3)),
			of(s.Period()), of(s.Duty()), countOf(s.Edges(Rising)), countOf(s.EdgesAt(Falling, 0)),
		}
		for i, r := range results {
			if math.IsNaN(r.value) || math.IsInf(r.value, 0) || r.value < 0 {
				t.Errorf("measurement %d is %v for %v", i, r, w)
			}
		}
		if !slices.Equal(w.Y, original) {
			t.Errorf("%v became %v", original, w.Y)
		}
	})
}
