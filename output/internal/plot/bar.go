package plot

import (
	"math"

	"ec/calc"
)

// NewBar returns the corners of a bar from zero to y, in the order of a line that runs up, across and down.
// A curve of such corners is thinned and scaled like any other. The width is negative if the bars run to the left.
func NewBar(x, y calc.Value, width float64, logX bool) ([]Point, error) {
	top, err := NewPoint(x, y, logX)
	if err != nil {
		return nil, err
	}
	edge := func(offset float64) float64 {
		centre := x.Float64()
		switch {
		case !logX:
			return centre + offset
		case centre+offset > 0:
			return math.Log10(centre + offset)
		}
		return 2*top.X - math.Log10(centre-offset) // the axis has no place for it, so it mirrors the other edge
	}
	start, end := edge(-width/2), edge(width/2)
	if !(math.Abs(start) < maxCoordinate && math.Abs(end) < maxCoordinate) {
		return nil, errUnplottable
	}
	return []Point{{X: start}, {start, top.Y, top.Tolerance}, {end, top.Y, top.Tolerance}, {X: end}}, nil
}
