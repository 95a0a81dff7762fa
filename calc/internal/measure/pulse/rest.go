package pulse

import (
	"slices"
	"sort"
)

// flatShare is the share of the swing by which a flat rest may vary: one step of an 8-bit converter that is
// nearly full.
const flatShare = 0.005

// A span is a stretch of the axis.
type span struct{ from, to float64 }

// at returns the x at a share of the span.
func (s span) at(share float64) float64 { return min(s.from+share*(s.to-s.from), s.to) }

// part returns the stretch between two shares of the span.
func (s span) part(from, to float64) span { return span{s.at(from), s.at(to)} }

// place returns the centre of part k of count equal parts.
func (s span) place(k, count int) float64 { return s.at((float64(k) + 0.5) / float64(count)) }

// samples returns the values at evenly spaced places in the spans. So a value counts by how long it lasts, however
// a simulator has crowded its points on the edges.
func (t *trace) samples(spans ...span) []float64 {
	// Short lists get this many places for each point, to resolve their uneven steps.
	const placesPerPoint = 16

	total := 0.0
	for _, s := range spans {
		total += s.to - s.from
	}
	places := float64(min(maxSamples, placesPerPoint*len(t.Y)))
	var values []float64
	for _, s := range spans {
		count := 1
		if total > 0 {
			count += int((s.to - s.from) / total * places)
		}
		for k := range count {
			values = append(values, t.At(s.place(k, count)))
		}
	}
	return values
}

// A rest is the value around which a stretch of a signal lies.
type rest struct {
	level  float64
	spread float64 // the median distance of the samples from the level
}

// restIn returns the median of the samples in the spans, without those that are on their way there or away.
func (t *trace) restIn(spans ...span) rest {
	// Clipping at three standard deviations leaves noise and an even droop whole, and cuts off an edge's tail.
	const clip, rounds = 3 * madToSigma, 4

	values := t.samples(spans...)
	r := rest{level: median(values)}
	r.spread = deviation(values, r.level)
	for range rounds {
		first, _ := slices.BinarySearch(values, r.level-clip*r.spread)
		end := sort.Search(len(values), func(i int) bool { return values[i] > r.level+clip*r.spread })
		if end-first == len(values) || end == first {
			break
		}
		values = values[first:end]
		r.level = middle(values)
		r.spread = deviation(values, r.level)
	}
	return r
}

// isFlat reports whether noise explains the spread of a rest.
func (s *Signal) isFlat(r rest) bool { return r.spread <= s.noise+flatShare*s.swing() }

// hovers reports whether the points from first to last go to and fro about a rest, as ringing and slow noise do.
// The top of a sine passes its median twice, and one with a harmonic four times.
func (t *trace) hovers(first, last int, r rest) bool {
	const minPassages = 5
	margin := max(r.spread/2, (noisePeak-1)*t.noise)
	c := comparator{lower: r.level - margin, upper: r.level + margin}
	return len(c.edges(t.Y[first:last+1])) >= minPassages
}
