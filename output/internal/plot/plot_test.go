package plot

import (
	"slices"
	"strings"
	"testing"
)

func TestAppendExtremesKeepsEndsAndPeaksInOrder(t *testing.T) {
	points := []Point{{0, 1, 0}, {1, 5, 0}, {2, 4, 3}, {3, -2, 0}, {4, 0, 0}, {5, 1, 0}}
	want := []Point{{0, 1, 0}, {2, 4, 3}, {3, -2, 0}, {5, 1, 0}}
	if got := AppendExtremes(points[:0], points); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTicksAreRoundValues(t *testing.T) {
	linear := NewXAxis([]Point{{X: 0.5}, {X: 9}}, "V", false, Timeline{})
	decades := NewXAxis([]Point{{X: 1}, {X: 4}}, "Hz", true, Timeline{})
	phase := NewYAxis([]Point{{Y: -170}, {Y: -10}}, "degs")
	for want, ticks := range map[string][]Tick{
		"2 V, 4 V, 6 V, 8 V":           linear.Ticks(5),
		"10 Hz, 100 Hz, 1 kHz, 10 kHz": decades.Ticks(5),
		"-180 degs, -150 degs, -120 degs, -90 degs, -60 degs, -30 degs, 0 degs": phase.RoundOut(phase.AngleAwareStep()),
	} {
		var labels []string
		for _, tick := range ticks {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, ", "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
