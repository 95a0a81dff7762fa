package pulse

import (
	"math"
	"slices"

	"ec/calc/internal/measure/fit"
)

const warnShortStates Warning = "the next edge comes before the waveform settles, so its levels are uncertain; " +
	"measure a slower clock, or time an edge between two values, as in risetime(w, 0.8V, 2V)"

// ringingLevel returns the centre about which the states on side d ring, if half of them do. The median of ringing
// is off its centre, unless it has many cycles.
func (s *Signal) ringingLevel(d Direction) (estimate levelEstimate, rings bool) {
	// A fit that takes in the start of the next edge, or too much noise, moves by more when its stretch is cut.
	const maxShift, cutInHalfCycles = 0.03, 1.0 / 6

	states, _ := s.wholeStates(d)
	var centres, shifts []float64
	for _, k := range states {
		stretch, halfCycle, rebounds := s.ringingIn(k)
		if !rebounds {
			continue
		}
		centre, fits := s.centreOf(stretch, halfCycle)
		stretch.to -= cutInHalfCycles * halfCycle
		cutCentre, _ := s.centreOf(stretch, halfCycle)
		if shift := math.Abs(centre - cutCentre); fits && shift < maxShift*s.swing() {
			centres = append(centres, centre)
			shifts = append(shifts, shift)
		}
	}
	if 2*len(centres) < len(states) {
		return levelEstimate{}, false
	}
	level := median(centres)
	return levelEstimate{level: level, rests: true, scatter: deviation(centres, level) + median(shifts)}, true
}

// ringingIn returns the stretch of state k from its peak to before the next edge, and the time from that peak to
// the first trough, which is the one from which the signal rebounds furthest.
func (s *Signal) ringingIn(k int) (stretch span, halfCycle float64, rebounds bool) {
	d := s.stateDirection(k)
	first, last := s.state(s.edges, k)
	peak := s.rawPeak(first, last, d)
	lowest, trough, nextPeak := peak, peak, peak
	rebound := 0.0
	for i := peak; i <= last; i++ {
		height := d.past(s.Y[lowest], s.Y[i])
		if height < 0 {
			lowest = i
		} else if height > rebound {
			trough, nextPeak, rebound = lowest, i, height
		}
	}
	halfCycle = s.X[trough] - s.X[peak]
	// The next edge starts gently, so it starts before a straight one would, and before a peak that it cuts short.
	stretch = span{s.X[peak], max(s.top(k).to-halfCycle/2, s.X[nextPeak]-halfCycle/4)}
	return stretch, halfCycle, rebound > flatShare*s.swing() && stretch.to > s.X[trough]+halfCycle/8
}

// centreOf fits damped ringing to a stretch, and returns its centre. Such ringing obeys y = centre + a y′ + b y″,
// and so do the differences of its means over equal parts. So the fit is linear, and needs no whole cycle.
func (s *Signal) centreOf(stretch span, halfCycle float64) (centre float64, fits bool) {
	// The differences reach a third of a half cycle each way, so that they stand out from the noise.
	const partsPerHalfCycle, lag = 12, 4
	// The median of more than ten cycles is near enough to their centre.
	const maxParts = 20 * partsPerHalfCycle
	// Ringing explains ten times as much of the variance as it leaves.
	const minExplained = 10

	parts := math.Ceil(partsPerHalfCycle * (stretch.to - stretch.from) / halfCycle)
	if !(parts > 2*lag && parts <= maxParts) {
		return 0, false
	}
	y := s.means(stretch, parts)
	for i := range y {
		y[i] = (y[i] - s.low) / s.swing()
	}
	system := fit.NewSystem(3, len(y)-2*lag, func(first int, columns [][]float64) {
		for row := range columns[0] {
			before, here, after := y[first+row], y[first+row+lag], y[first+row+2*lag]
			columns[0][row] = 1
			columns[1][row] = after - before
			columns[2][row] = after - 2*here + before
			columns[3][row] = here
		}
	})
	solution := system.Solve()
	share, b := solution[0], solution[2]
	// A droop obeys the equation too, but does not swing about its centre.
	swings := b < 0 && slices.Min(y) < share && share < slices.Max(y)
	return s.share(share), swings && system.Explained(1)+system.Explained(2) > minExplained*system.Unexplained()
}

// areCurved reports whether the middle third of the tops lies off the line between the outer thirds. That of a flat
// or drooping top does not, but that of a swing or two of ringing does.
func (s *Signal) areCurved(tops []span) bool {
	// With fewer points in a third, the corners of the edges curve it.
	const thirds, minPoints = 3, 3

	var offsets []float64
	points := 0
	for _, top := range tops {
		y := s.means(top, thirds)
		offsets = append(offsets, y[1]-y[0]-(y[2]-y[0])/2)
		points = max(points, s.pointsInPart(top, thirds))
	}
	return points >= minPoints && math.Abs(median(offsets)) > DefaultBand*s.swing()+2*s.noiseOfMean(points)
}

// peakIsOvershoot reports whether a train rests at one level only, and overshoots that. Its pulses are then likely to
// overshoot too, so that their peak is not their level.
func (s *Signal) peakIsOvershoot() bool {
	const minOvershoot = 0.05

	if len(s.restless) != 1 || s.cycles().count == 0 {
		return false
	}
	d := -s.restless[0]
	return d.past(s.level(d), s.extreme(d).level) > minOvershoot*s.swing()+s.noiseOfPeak()
}

// warnOfHeights is warn for a result that moves with the levels. The time of a halfway crossing hardly does.
func (s *Signal) warnOfHeights(more ...Warning) []Warning {
	if len(s.warnings) == 0 && (s.unsettled || s.peakIsOvershoot()) {
		return append(more, warnShortStates)
	}
	return s.warn(more...)
}
