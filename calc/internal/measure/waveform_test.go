package measure

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// sample returns f at uneven places from 0 to end, some of which are repeated.
func sample(f func(x float64) float64, end float64, count int) Waveform {
	random := rand.New(rand.NewPCG(1, 2))
	x := []float64{0, end}
	for range count {
		place := end * random.Float64()
		x = append(x, place)
		if random.IntN(10) == 0 {
			x = append(x, place)
		}
	}
	slices.Sort(x)
	w := Waveform{X: x}
	for _, place := range x {
		w.Y = append(w.Y, f(place))
	}
	return w
}

func checkNear(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func TestALineIsMeasuredExactly(t *testing.T) {
	w := sample(func(x float64) float64 { return 1 + 2*x }, 3, 100)
	checkNear(t, "the value at 1.234", w.At(1.234), 3.468, 1e-14)
	checkNear(t, "the integral", w.Integral(), 12, 1e-14)
	checkNear(t, "the integral from 1 to 2", w.Between(1, 2).Integral(), 4, 1e-14)
	checkNear(t, "the mean", w.Mean(), 4, 1e-14)
	checkNear(t, "the RMS", w.RMS(), math.Sqrt(19), 1e-14) // (7³ - 1³) / (6 × 3) = 19
	for i, area := range w.RunningIntegral() {
		checkNear(t, "the running integral", area, w.X[i]+w.X[i]*w.X[i], 1e-14)
	}
}

func TestTheDerivativeOfAParabolaIsExactInside(t *testing.T) {
	w := sample(func(x float64) float64 { return x * x }, 3, 100)
	for i, slope := range w.Derivative() {
		if w.X[i] > 0 && w.X[i] < 3 {
			checkNear(t, "the slope", slope, 2*w.X[i], 1e-9)
		}
	}
}

func TestCrossingsOfASine(t *testing.T) {
	got := sample(math.Sin, 10, 20_000).Crossings(0.5)
	want := []float64{math.Pi / 6, 5 * math.Pi / 6, 13 * math.Pi / 6, 17 * math.Pi / 6}
	if len(got) != len(want) {
		t.Fatalf("got %v", got)
	}
	for i := range want {
		checkNear(t, "a crossing", got[i], want[i], 1e-6)
	}
}

func TestCrossingsOfPointsOnTheLevel(t *testing.T) {
	for _, test := range []struct{ y, want []float64 }{
		{[]float64{-1, 0, 0, 1}, []float64{1}},
		{[]float64{-1, 0, -1, -1}, nil},
		{[]float64{0, 1, 1, 0}, []float64{0, 3}},
		{[]float64{0, 0, 0, 0}, nil},
	} {
		if got := (Waveform{X: []float64{0, 1, 2, 3}, Y: test.y}).Crossings(0); !slices.Equal(got, test.want) {
			t.Errorf("%v crosses 0 at %v, want %v", test.y, got, test.want)
		}
	}
}

func TestVerticalSteps(t *testing.T) {
	w := Waveform{X: []float64{0, 1, 4}, Y: []float64{5, 7, 9}}.Hold()
	checkNear(t, "the integral", w.Integral(), 5*1+7*3, 0)
	checkNear(t, "the value at a step", w.At(1), 7, 0)
	if got := w.Derivative(); !slices.Equal(got, make([]float64, 5)) || w.VerticalSteps() != 2 {
		t.Errorf("the slopes are %v, beside %d steps", got, w.VerticalSteps())
	}
	if got := w.Between(1, 4).Y; !slices.Equal(got, []float64{7, 7}) {
		t.Errorf("between two steps lie %v", got)
	}
}

func TestIsGeometric(t *testing.T) {
	for _, test := range []struct {
		x    []float64
		want bool
	}{
		{[]float64{1, 2.154, 4.642, 10}, true},
		{[]float64{1, 10, 100}, false},
		{[]float64{1, 2, 5, 10}, false},
		{[]float64{0, 1, 10, 100}, false},
		{[]float64{1000, 1001, 1002, 1003}, false},
	} {
		if got := IsGeometric(test.x); got != test.want {
			t.Errorf("%v: got %v", test.x, got)
		}
	}
}

func TestPercentileAgreesWithSorting(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		values := make([]float64, 1+random.IntN(60))
		distinct := 1 + random.IntN(100)
		for i := range values {
			values[i] = float64(random.IntN(distinct))
		}
		share := float64(random.IntN(101)) / 100
		got := Percentile(values, share)
		slices.Sort(values)
		position := share * float64(len(values)-1)
		below, above := values[int(position)], values[int(math.Ceil(position))]
		checkNear(t, "the percentile", got, below+(above-below)*(position-math.Floor(position)), 1e-12)
	}
}

func TestUnwrapRestoresADelay(t *testing.T) {
	var wrapped []float64
	for i := range 100 {
		wrapped = append(wrapped, math.Remainder(-170*float64(i), 360))
	}
	for i, phase := range Unwrap(wrapped, 360) {
		checkNear(t, "the phase", phase, -170*float64(i), 0)
	}
}
