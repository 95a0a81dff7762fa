package plot

import (
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"ec/calc"
)

func timeAxis(t rapid.TB, times ...time.Time) Axis {
	m, _ := calc.New(calc.Options{})
	var timeline Timeline
	var points []Point
	for _, moment := range times {
		x, err := timeline.Place(m.NewTimestamp(moment, true), false)
		if err != nil {
			t.Fatal(err)
		}
		points = append(points, Point{X: x.Float64()})
	}
	return NewXAxis(points, "", false, timeline)
}

func TestTimeTicks(t *testing.T) {
	for _, c := range []struct{ from, to, want string }{
		{"2026-03-02T22:10:00Z", "2026-03-03T01:30:00Z", "23:00/2026-03-02 00:00/2026-03-03 01:00"},
		{"2026-03-02T10:00:00+05:30", "2026-03-02T08:30:00Z", "10:00/2026-03-02 11:00 12:00 13:00 14:00"},
		{"2026-03-02T10:00:50Z", "2026-03-02T10:01:20Z", "10:00:50/2026-03-02 10:01:00 10:01:10 10:01:20"},
		{"2026-03-02T10:00:00.01Z", "2026-03-02T10:00:00.16Z", "10:00:00.05/2026-03-02 10:00:00.10 10:00:00.15"},
		{"2025-12-30T12:00:00Z", "2026-01-02T12:00:00Z", "Dec 31/2025 Jan 1/2026 Jan 2"},
		{"2026-03-01T00:00:00Z", "2026-03-25T00:00:00Z", "Mar 2/2026 Mar 9 Mar 16 Mar 23"},
		{"2025-08-15T00:00:00Z", "2026-07-15T00:00:00Z", "Oct/2025 Jan/2026 Apr Jul"},
		{"2026-01-01T00:00:00Z", "1690-01-01T00:00:00Z", "1700 1800 1900 2000"},
	} {
		from, _ := time.Parse(time.RFC3339, c.from)
		to, _ := time.Parse(time.RFC3339, c.to)
		axis := timeAxis(t, from, to)
		var labels []string
		for _, tick := range axis.Ticks(4) {
			labels = append(labels, strings.TrimSuffix(tick.Label+"/"+tick.Date, "/"))
		}
		if got := strings.Join(labels, " "); got != c.want {
			t.Errorf("%s to %s: got %s, want %s", c.from, c.to, got, c.want)
		}
	}
}

func TestAnySpanOfTimeHasAFewRisingTicks(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		from := time.Unix(rapid.Int64Range(-6e10, 1e11).Draw(r, "start"), rapid.Int64Range(0, 1e9).Draw(r, "ns")).UTC()
		to := from.Add(time.Duration(rapid.Int64Min(0).Draw(r, "span")))
		parts := rapid.IntRange(2, 16).Draw(r, "parts")
		axis := timeAxis(r, from, to)
		ticks := axis.Ticks(parts)
		if len(ticks) == 0 || len(ticks) > parts+2 {
			r.Fatalf("%v", ticks)
		}
		for i := 1; i < len(ticks); i++ {
			if ticks[i].Fraction <= ticks[i-1].Fraction {
				r.Fatalf("%v", ticks)
			}
		}
	})
}
