package response

import (
	"math"
	"slices"
)

// A crossing is one passage of a curve through a level. With noise, the curve passes the level many times on its
// way: first in the segment first, and last in the segment last.
type crossing struct {
	first, last int
	level       float64
}

func (k crossing) middle() int { return (k.first + k.last) / 2 }

// crossings returns the crossings of a level, in order.
func (c curve) crossings(level float64) []crossing {
	var passes []crossing
	for i := range len(c.y) - 1 {
		if (c.y[i] > level) != (c.y[i+1] > level) {
			passes = append(passes, crossing{i, i, level})
		}
	}
	return c.withoutNoise(passes)
}

// halfTurnCrossings returns the crossings of -180°, modulo a turn, in order. The jump at a zero is not one.
func (c curve) halfTurnCrossings() []crossing {
	turns := func(i int) float64 { return math.Ceil((c.y[i] - math.Pi) / turn) }
	var passes []crossing
	for i := range len(c.y) - 1 {
		from, to := turns(i), turns(i+1)
		if from != to && !c.touchesZero(i) {
			passes = append(passes, crossing{i, i, math.Pi + turn*min(from, to)})
		}
	}
	return c.withoutNoise(passes)
}

// withoutNoise joins each run of passes that only noise or ripple divides. A run that ends on the side where it began
// is two crossings if it really went to the other side, and otherwise none. Nor is a run a crossing if the sweep
// starts or ends within it.
func (c curve) withoutNoise(passes []crossing) []crossing {
	var crossings []crossing
	lastPoint := len(c.y) - 1
	for start, end := 0, 0; start < len(passes); start = end {
		end = start + 1
		for end < len(passes) && c.belongTogether(passes[end-1], passes[end]) {
			end++
		}
		first, last := passes[start], passes[end-1]
		level := first.level
		isClean := first == last && c.isSteep(first.first)
		switch {
		case !isClean && start == 0 && !c.isLobe(0, first.first, level):
		case !isClean && end == len(passes) && !c.isLobe(last.last+1, lastPoint, level):
		case (end-start)%2 == 1:
			crossings = append(crossings, crossing{first.first, last.last, level})
		case c.isClear(first.first+1, last.last, level):
			crossings = append(crossings, first, last)
		}
	}
	return crossings
}

// belongTogether reports whether only noise or ripple lies between two successive passes.
func (c curve) belongTogether(a, b crossing) bool {
	return a.level == b.level && !c.isLobe(a.last+1, b.first, a.level)
}

// isLobe reports whether the points from first to last, which are on one side of a level, are more than noise or
// ripple.
func (c curve) isLobe(first, last int, level float64) bool {
	// An analyser's ripple is too smooth to count as noise, but it is lower and narrower than a resonance.
	const maxRipple, maxRippleWidth = 1 * decibel, 0.1
	from, to := c.x[max(first-1, 0)], c.x[min(last+1, len(c.x)-1)]
	// A sweep that is narrow throughout is a close look at one feature.
	width := min(math.Abs(to), c.x[len(c.x)-1]-c.x[0])
	isRipple := to-from < maxRippleWidth*width && math.Abs(c.mean(first, last)-level) < maxRipple
	return !isRipple && c.isClear(first, last, level)
}

// isClear reports whether the mean of the points from first to last is beyond a level, on the side of the first, by
// more than noise explains.
func (c curve) isClear(first, last int, level float64) bool {
	distance := c.mean(first, last) - level
	if c.y[first] <= level {
		distance = -distance
	}
	// Points that were chosen for being on one side are about one deviation from the level by that alone.
	deviations := 1 + noiseDeviations/math.Sqrt(float64(last-first+1))
	return distance > deviations*c.noise((first+last)/2)
}

// isSteep reports whether segment i is a larger step than noise makes.
func (c curve) isSteep(i int) bool {
	return math.Abs(c.y[i+1]-c.y[i]) > 2*noiseDeviations*c.noise(i)
}

// An estimate is a value that was read between points.
type estimate struct {
	value float64
	// doubt is how far a cruder way of reading it differs. The true error is usually several times smaller.
	doubt float64
}

// locate returns the x of a crossing.
func (c curve) locate(k crossing) estimate {
	i := k.middle()
	f := c.fit(k.first, k.last)
	if f.averages {
		if x, ok := f.root(k.level, f.from, f.to); ok {
			return estimate{value: x}
		}
	}
	if k.first != k.last {
		return estimate{value: c.x[i]/2 + c.x[i+1]/2}
	}
	straight := c.straightCrossing(i, k.level)
	if c.isBlind(i) {
		return estimate{straight, c.x[i+1] - c.x[i]}
	}
	if c.isTabulated(i) {
		slope := (c.y[i+1] - c.y[i]) / logRatio(c.x[i+1], c.x[i])
		return estimate{straight, straight * c.bend(i, straight) / math.Abs(slope)}
	}
	x, ok := f.root(k.level, c.x[i], c.x[i+1])
	if !ok {
		x = straight
	}
	return estimate{x, math.Abs(x - straight)}
}

// read returns the value of c where another curve of the same response has a crossing.
func (c curve) read(other curve, k crossing) estimate {
	x := other.locate(k)
	i := c.segment(x.value)
	reach := (k.last - k.first + 1) / 2
	f := c.fit(max(i-reach, 0), min(i+reach, len(c.x)-2))
	value := f.at(x.value)
	if f.averages {
		return estimate{value: value}
	}
	if c.isTabulated(i) {
		return estimate{value, c.bend(i, x.value)}
	}
	if x.doubt > 0 {
		x.value = other.straightCrossing(i, k.level)
	}
	return estimate{value, math.Abs(value - c.line(i).at(x.value))}
}

// bend returns how far the line along segment i lies at x from the nearer of the lines along its neighbours.
func (c curve) bend(i int, x float64) float64 {
	var distances []float64
	for _, neighbour := range [...]int{i - 1, i + 1} {
		if neighbour >= 0 && neighbour+1 < len(c.x) && c.x[neighbour] < c.x[neighbour+1] {
			distances = append(distances, math.Abs(c.line(neighbour).at(x)-c.line(i).at(x)))
		}
	}
	if distances == nil {
		return 0
	}
	return slices.Min(distances)
}

// readRoughly is a quick form of read, for choosing among crossings.
func (c curve) readRoughly(other curve, k crossing) float64 {
	i := k.middle()
	if k.first != k.last {
		return c.y[i]
	}
	return c.line(i).at(other.straightCrossing(i, k.level))
}
