package pulse

import (
	"errors"
	"fmt"
)

// maxCycleRatio is the ratio of the longest cycle to the shortest up to which they count as alike. A pulse too
// many or too few makes it 2 or more, and sampling 2.5 times a cycle makes it 1.5.
const maxCycleRatio = 1.6

var (
	errNoCycle = errors.New("the waveform has less than one cycle: it needs two rising or two falling edges")
	errOneStep = errors.New("the waveform is one step, and has no cycle; " +
		"for its ringing or ripple, take that part with between(w, a, b)")
)

// cycles sums up the whole cycles of a signal.
type cycles struct {
	count             int
	duration          float64
	high              float64 // the part of the duration that is spent above halfway
	shortest, longest float64
}

// cycles measures between the rises or the falls, whichever are more. Those start with the first edge, as edges
// rise and fall in turn; if they are as many, it takes the rises.
func (s *Signal) cycles() cycles {
	edges := s.halfwayEdges()
	if len(edges)%2 == 0 && edges[0].direction == Falling {
		edges = edges[1:]
	}
	halfway := s.share(0.5)
	first := s.crossing(edges[0], halfway)
	start := first
	c := cycles{shortest: s.duration()}
	for k := 2; k < len(edges); k += 2 {
		turn, end := s.crossing(edges[k-1], halfway), s.crossing(edges[k], halfway)
		if edges[k].direction == Rising {
			c.high += turn - start
		} else {
			c.high += end - turn
		}
		c.count++
		c.duration = end - first
		c.shortest = min(c.shortest, end-start)
		c.longest = max(c.longest, end-start)
		start = end
	}
	return c
}

func (c cycles) areAlike() bool { return c.longest <= maxCycleRatio*c.shortest }

// repeats reports whether the signal has count cycles or more, all alike.
func (s *Signal) repeats(count int) bool {
	c := s.cycles()
	return c.count >= count && c.areAlike()
}

// wholeCycles returns the cycles, if there are any, with their warnings.
func (s *Signal) wholeCycles() (cycles, []Warning, error) {
	if s.lone {
		return cycles{}, nil, errOneStep
	}
	c := s.cycles()
	if c.duration == 0 {
		return cycles{}, nil, errNoCycle
	}
	if c.areAlike() {
		return c, s.warn(), nil
	}
	mean := c.duration / float64(c.count)
	uneven := fmt.Sprintf("the cycles are uneven, from %.0f%% to %.0f%% of their mean; diff(rises(w)) gives each one",
		100*c.shortest/mean, 100*c.longest/mean)
	return c, s.warn(Warning(uneven)), nil
}

// Period returns the mean length of the whole cycles.
func (s *Signal) Period() (float64, []Warning, error) {
	c, warnings, err := s.wholeCycles()
	if err != nil {
		return 0, nil, err
	}
	return c.duration / float64(c.count), warnings, nil
}

// Duty returns the share of the whole cycles that the signal spends above halfway.
func (s *Signal) Duty() (float64, []Warning, error) {
	c, warnings, err := s.wholeCycles()
	if err != nil {
		return 0, nil, err
	}
	return c.high / c.duration, append(warnings, s.warnOfChangeList()...), nil
}
