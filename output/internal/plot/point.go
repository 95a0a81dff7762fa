// Package plot has what terminal plots and SVG figures share: points, and axes with labelled ticks.
// [NewPoint] converts two values to a point. [NewXAxis] and [NewYAxis] fit axes to points.
package plot

import (
	"errors"
	"math"

	"ec/calc"
)

// A Point is a place on a curve. On a logarithmic axis, X is the base-10 logarithm of the value.
type Point struct {
	X, Y      float64
	Tolerance float64 // of Y, in each direction
}

// Low returns the lower limit of Y.
func (p Point) Low() float64 { return p.Y - p.Tolerance }

// High returns the upper limit of Y.
func (p Point) High() float64 { return p.Y + p.Tolerance }

// maxCoordinate leaves room to subtract coordinates and widen an axis without overflow.
const maxCoordinate = 1e300

var (
	errUnplottable = errors.New("a point needs finite real numbers on both axes; take mag or ph of a complex one")
	errList        = errors.New("a list is no point of a plot: reduce it to one value, as with max or avg")
	errNotPositive = errors.New("a logarithmic axis has no place for an x of 0 or less")
	errText        = errors.New("text is no point of a plot: draw a number, and give the text to --group")
	errTimeAsY     = errors.New("a timestamp can only be the x of a plot: subtract another from it, to draw a duration")
)

// NewPoint returns the point (x, y), with the worst case of any tolerance of y.
// A timestamp must go through [Timeline.Place] to serve as x.
func NewPoint(x, y calc.Value, logX bool) (Point, error) {
	p := Point{X: x.Float64(), Y: y.Float64()}
	switch {
	case x.IsList() || y.IsList():
		return p, errList
	case x.IsText() || y.IsText():
		return p, errText
	case y.IsTimestamp():
		return p, errTimeAsY
	}
	if y.HasTolerance() {
		p.Tolerance = y.Tolerance().Float64()
	}
	if logX {
		if p.X <= 0 {
			return p, errNotPositive
		}
		p.X = math.Log10(p.X)
	}
	inRange := math.Abs(p.X) < maxCoordinate && math.Abs(p.Y)+p.Tolerance < maxCoordinate // false for NaN
	if x.IsComplex() || y.IsComplex() || !inRange {
		return p, errUnplottable
	}
	return p, nil
}

// AppendExtremes appends the first, lowest, highest and last of points, in their order.
// A curve that is thinned in this way keeps its spikes. dst may overlap points, if it starts no later.
func AppendExtremes(dst, points []Point) []Point {
	lowest, highest := 0, 0
	for i, p := range points {
		if p.Low() < points[lowest].Low() {
			lowest = i
		}
		if p.High() > points[highest].High() {
			highest = i
		}
	}
	for i, p := range points {
		if i == 0 || i == lowest || i == highest || i == len(points)-1 {
			dst = append(dst, p)
		}
	}
	return dst
}
