// Package pulse measures steps and pulse trains: their edges, transition times, overshoot, settling and cycles.
//
// Call [Analyze] first. It finds a waveform's noise, its two levels and the edges between them, and the methods of
// the [Signal] measure from those. The terms are those of IEEE 181: an edge is a passage from one level to the
// other, and a state is the stretch between two edges.
package pulse

import (
	"errors"
	"slices"

	"ec/calc/internal/measure"
)

// A Direction is the sign of an edge. It also names the level at which such an edge arrives.
type Direction float64

// The two directions.
const (
	Rising  Direction = 1
	Falling Direction = -1
)

// past returns how far y lies beyond a level in this direction. It is negative if y falls short.
func (d Direction) past(level, y float64) float64 { return float64(d) * (y - level) }

// A Warning says why a result may be wrong, and what to do about it.
type Warning string

var errNoise = errors.New("no step, edge or cycle stands out from the noise, or there are too few samples a cycle; " +
	"to find so fast a tone, use argmax(spectrum(w - avg(w)))")

// A Signal is a waveform with its levels and edges. It is not safe for concurrent use.
type Signal struct {
	trace
	low, high float64
	edges     []edge // rising and falling in turn; at least one
	lone      bool   // whether it is one step, and not a pulse or a train of them
	// restless holds the directions in which the signal does not rest, so that its level there is its extreme.
	restless  []Direction
	unsettled bool      // whether a level is a guess, because the next edge cuts its ringing short
	warnings  []Warning // these concern the levels, and so every measurement
}

// Analyze finds the levels and edges of w. It fails if w is constant or is only noise.
func Analyze(w measure.Waveform) (*Signal, error) {
	t, err := newTrace(w)
	if err != nil {
		return nil, err
	}
	s := &Signal{trace: t}
	s.setLevels(t.least, t.greatest)
	if s.findLoneStep() {
		return s, nil
	}
	if err := s.findTrain(); err != nil {
		return nil, err
	}
	return s, nil
}

// swing returns the distance between the two levels.
func (s *Signal) swing() float64 { return s.high - s.low }

// share returns the value that lies a share of the way from the low level to the high one.
func (s *Signal) share(share float64) float64 { return s.low + share*s.swing() }

// level returns the level at which an edge in direction d arrives.
func (s *Signal) level(d Direction) float64 {
	if d == Rising {
		return s.high
	}
	return s.low
}

// warn returns the warnings about the levels, followed by more.
func (s *Signal) warn(more ...Warning) []Warning { return slices.Concat(s.warnings, more) }
