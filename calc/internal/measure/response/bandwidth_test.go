package response

import (
	"fmt"
	"math"
	"testing"
)

func TestLowPass(t *testing.T) {
	for seed := range seeds {
		d := seeded(seed)
		fc := d.between(1e3, 1e4)
		name := fmt.Sprint("seed ", seed)
		amplifier := product(constant(1e4), pole(fc), pole(3*fc))
		for _, h := range []system{pole(fc), amplifier, resonance(fc, d.between(0.5, 1))} {
			for perDecade, share := range map[float64]float64{10: 0.005, 20: 0.0005} {
				x := logSweep(10, 1e6, perDecade)
				want(t, name, h.sample(x).Bandwidth, h.cutoff(x), share*fc)
			}
			x := linearSweep(0, 1e5, 1001)
			want(t, name+", from 0 Hz", h.sample(x).Bandwidth, h.cutoff(x), 0.001*fc)
			x = logSweep(10, 1e6, 200)
			want(t, name+", noisy", d.noisy(h, 0.2).sample(x).Bandwidth, h.cutoff(x), 0.03*fc)
		}
		want(t, name+", coarse", pole(fc).sample(logSweep(1, 1e6, 5)).Bandwidth, fc, 0.003*fc)
	}
}

func TestBandPass(t *testing.T) {
	for seed := range seeds {
		d := seeded(seed)
		centre, q := d.between(1e3, 1e5), d.between(3, 100)
		name := fmt.Sprint("seed ", seed)
		h := bandPass(centre, q)
		x := linearSweep(centre*d.between(0.49, 0.51), 1.5*centre, 801)
		want(t, name, h.sample(x).Bandwidth, centre/q, 0.002*centre/q)
		want(t, name+", from a zero", h.sample(linearSweep(0, 2*centre, 2000)).Bandwidth, centre/q, 0.002*centre/q)
		x = linearSweep(centre*(1-2/q), centre*(1+2/q), 1001)
		want(t, name+", noisy", d.noisy(h, 0.2).sample(x).Bandwidth, centre/q, 0.03*centre/q)
	}
	// The lower edge lies in the first step, which hardly matters to the width.
	audio := product(slope(20), pole(20), pole(2e4))
	want(t, "audio", audio.sample(linearSweep(0, 1e5, 1001)).Bandwidth, 20020, 100)
	crystal := bandPass(1e7, 5e4)
	want(t, "crystal", crystal.sample(linearSweep(1e7-1e3, 1e7+1e3, 401)).Bandwidth, 200, 0.01)
	offset := system(func(f float64) complex128 { return 1 / complex(1, f/50) })
	want(t, "offsets", offset.sample(linearSweep(-500, 500, 200)).Bandwidth, 100, 0.01)
}

func TestDoubtfulBandwidths(t *testing.T) {
	x := logSweep(10, 1e6, 100)
	highPass := product(slope(1e3), pole(1e3))
	for _, test := range []struct {
		name string
		h    system
		kind Kind
	}{
		{"high-pass", highPass, OneSidedPeak},
		{"noisy high-pass", seeded(1).noisy(highPass, 0.3), OneSidedPeak},
		{"resonant high-pass", product(slope(1e3), bandPass(1e3, 5)), ResonantHighPass},
		{"resonant low-pass", resonance(1e3, 5), ResonantLowPass},
		{"notch", notch(1e3, 2), Notch},
		{"notch in a low-pass", product(notch(1e3, 2), pole(1e5)), SecondBand},
		{"two peaks", func(f float64) complex128 { return bandPass(1e3, 5)(f) + bandPass(1e4, 5)(f) }, SecondBand},
		{"integrator", integrator, SlopedStart},
		{"late start", pole(30), SlopedStart},
		{"start on a peak", bandPass(10*math.Sqrt2, 1), SlopedStart},
		{"flat", constant(2), NeverFalls},
		{"zero", constant(0), AllZero},
		{"narrow", bandPass(1010, 200), UnresolvedPeak},
	} {
		wantProblem(t, test.name, test.h.sample(x).Bandwidth, test.kind)
	}
}

func TestBrickWall(t *testing.T) {
	r := FromMagnitudes([]float64{1, 2, 3, 4, 5}, []float64{1, 1, 1, 0, 0})
	want(t, "magnitudes", r.Bandwidth, 3.5, 0.5, Coarse)
	r = FromDecibels([]float64{1, 2, 3, 3, 4}, []float64{0, 0, 0, -40, -40})
	want(t, "a vertical step", r.Bandwidth, 3, 0)
	wantProblem(t, "one point", FromMagnitudes([]float64{1}, []float64{math.Pi}).Bandwidth, NoSweep)
}
