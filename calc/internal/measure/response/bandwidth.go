package response

import (
	"math"
	"slices"
)

const halfPower = math.Ln2 / 2

// Bandwidth returns the frequency at which the power first falls to half that of the first point. If the peak has
// over twice the power of the first point, it returns the width of the peak at half its own power.
func (r Response) Bandwidth() (Result, error) {
	if err := r.check(); err != nil {
		return Result{}, err
	}
	gain := r.gain
	peak := slices.Index(gain.y, slices.Max(gain.y))
	if gain.isZero(peak) {
		return Result{}, Problem{Kind: AllZero}
	}
	first := gain.firstLevel()
	top := gain.top(peak)
	if min(top.value, gain.y[peak]) > first+halfPower {
		return r.peakWidth(peak, top)
	}
	return r.cutoff(first - halfPower)
}

// firstLevel returns the first value. If the curve starts flat within its noise, it is the mean of that stretch.
func (c curve) firstLevel() float64 {
	band := noiseDeviations * c.noise(0)
	flat := slices.IndexFunc(c.y, func(y float64) bool { return math.Abs(y-c.y[0]) > band })
	// The later part of the stretch already droops.
	if count := flat / 2; count >= minAveraged {
		return c.mean(0, count-1)
	}
	return c.y[0]
}

// top returns the height of the peak whose highest point is i.
func (c curve) top(i int) estimate {
	if i == len(c.y)-1 || i > 0 && c.y[i-1] > c.y[i+1] {
		i--
	}
	f := c.fit(i, i)
	if f.averages {
		return estimate{value: f.greatest(f.from/2+c.x[i]/2, f.to/2+c.x[i+1]/2)}
	}
	height := f.greatest(c.x[i], c.x[i+1])
	return estimate{height, height - max(c.y[i], c.y[i+1])}
}

// cutoff returns where the gain of a low-pass first falls to a level.
func (r Response) cutoff(level float64) (Result, error) {
	gain := r.gain
	crossings := gain.crossings(level)
	switch {
	case len(crossings) == 0:
		return Result{}, Problem{Kind: NeverFalls}
	case len(crossings)%2 == 0 && gain.y[len(gain.y)-1] > level:
		return Result{}, Problem{Kind: Notch, At: gain.locate(crossings[len(crossings)-1]).value}
	}
	edge := gain.locate(crossings[0])
	result := Result{Value: edge.value}
	if !r.startsFlat(edge.value) {
		result.warn(SlopedStart, gain.x[0])
	}
	if len(crossings) > 1 {
		result.warn(SecondBand, gain.locate(crossings[1]).value)
	}
	return r.judge(result, edge.value, edge.doubt > maxDoubt*math.Abs(edge.value))
}

// startsFlat reports whether a low-pass with the given cutoff is flat over its first octave.
func (r Response) startsFlat(cutoff float64) bool {
	// If a single pole takes this much off in the first octave, the first point is low enough to cost 2%.
	const maxDroop = 0.3 * decibel
	gain := r.gain
	start := gain.x[0]
	if start <= 0 {
		return true
	}
	isLevel := func(x float64) bool {
		return math.Abs(gain.at(min(x, cutoff))-gain.y[0]) <= maxDroop+noiseDeviations*gain.noise(0)
	}
	// The ends of the octave may lie on either side of a peak.
	return isLevel(math.Sqrt2*start) && isLevel(2*start)
}

// peakWidth returns the width at half power of the peak whose highest point is peak.
func (r Response) peakWidth(peak int, top estimate) (Result, error) {
	// Two points look the same on either side of a peak of any height.
	const minPoints = 3
	gain := r.gain
	last := len(gain.x) - 1
	level := top.value - halfPower
	crossings := gain.crossings(level)
	after := slices.IndexFunc(crossings, func(k crossing) bool { return k.middle() >= peak })
	switch {
	case after < 1 && max(gain.y[0], gain.y[last]) > level-noiseDeviations*gain.noise(last):
		return Result{}, Problem{Kind: OneSidedPeak, At: gain.x[peak]}
	case after < 1 || gain.y[peak] <= level || crossings[after].last-crossings[after-1].first < minPoints:
		return Result{}, Problem{Kind: UnresolvedPeak, At: gain.x[peak]}
	}
	low, high := gain.locate(crossings[after-1]), gain.locate(crossings[after])
	result := Result{Value: high.value - low.value}
	switch {
	case r.isPassband(0, low.value, top.value):
		result.warn(ResonantLowPass, gain.x[peak])
	case r.isPassband(last, high.value, top.value):
		result.warn(ResonantHighPass, gain.x[peak])
	}
	switch {
	case after > 1:
		result.warn(SecondBand, gain.locate(crossings[after-2]).value)
	case after+1 < len(crossings):
		result.warn(SecondBand, gain.locate(crossings[after+1]).value)
	}
	isCoarse := top.doubt > maxDoubt || low.doubt+high.doubt > maxDoubt*result.Value
	return r.judge(result, gain.x[peak], isCoarse)
}

// isPassband reports whether an end of the sweep is flat and near the top of the peak, whose nearer edge is given.
func (r Response) isPassband(end int, edge, top float64) bool {
	const (
		maxDepth = 20 * decibel
		// The skirt of a band-pass has a slope of at least 1, which is 6 dB an octave.
		maxSlope = 0.5
	)
	gain := r.gain
	x := gain.x[end]
	if x < 0 || edge <= 0 || gain.y[end] < top-maxDepth {
		return false
	}
	if x == 0 {
		return true
	}
	// The slope is taken over an octave, but at most halfway to the peak.
	span := min(max((math.Log(edge)-math.Log(x))/2, -math.Ln2), math.Ln2)
	change := math.Abs(gain.at(x*math.Exp(span)) - gain.y[end])
	return change+gain.noise(end) < maxSlope*math.Abs(span)
}
