package svg

import (
	"slices"
	"testing"

	"ec/output/internal/plot"
)

func TestOnlyBarsThatTouchLoseTheirSides(t *testing.T) {
	const width = 0.01 // of a pixel, so that an empty bin is itself narrower than a gap
	var corners []plot.Point
	for i, height := range []float64{5, 7, 0, 9} {
		start, end := float64(i)*width, float64(i+1)*width
		corners = append(corners, []plot.Point{{X: start}, {X: start, Y: height}, {X: end, Y: height}, {X: end}}...)
	}
	var heights []float64
	for _, p := range withoutSharedSides(corners, 0) {
		heights = append(heights, p.Y)
	}
	if got, want := slices.Compact(heights), []float64{0, 5, 7, 0, 9, 0}; !slices.Equal(got, want) {
		t.Errorf("the outline passes through %v, want %v", got, want)
	}
}
