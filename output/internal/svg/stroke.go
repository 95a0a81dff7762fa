package svg

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"ec/output/internal/plot"
)

// drawCurve draws a curve's tolerance band, line and markers.
func (d *drawing) drawCurve(p *panel, c *Curve, s style) {
	if c.IsBars && !c.isScatter() {
		d.drawBars(p, c, s)
		return
	}
	polylines := d.polylines(p, c)
	points := slices.Concat(polylines...)
	if c.hasTolerance {
		d.drawBand(polylines, s)
	}
	if c.isScatter() {
		d.drawMarkers(points, s)
		return
	}
	var path []byte
	for _, polyline := range polylines {
		path = appendPath(path, "M", polyline, func(p plot.Point) float64 { return p.Y })
	}
	d.drawLine(string(path), s)
	last := polylines[len(polylines)-1]
	switch {
	case c.isShort() && !s.isNumbered:
		d.drawMarkers(points, s)
	case len(last) == 1: // no line reaches this point
		d.drawMarkers(last, s)
	case len(p.curves) > 1:
		d.drawMarkers(pointsToMark(points, s, len(p.curves)), s)
	}
}

// polylines converts a curve's points to pixels, and splits them wherever x jumps back.
// In a scatter plot, each point is a polyline of its own.
func (d *drawing) polylines(p *panel, c *Curve) (polylines [][]plot.Point) {
	direction := 0.0 // the first step in x that is not 0
	for i, point := range c.points {
		step := point.X - c.points[max(i-1, 0)].X
		direction = cmp.Or(direction, step)
		jumpsBack := step*direction < 0 && c.isJump(step)
		if i == 0 || c.isScatter() || jumpsBack {
			polylines = append(polylines, nil)
		}
		last := len(polylines) - 1
		polylines[last] = append(polylines[last], d.toPixels(p, point))
	}
	return polylines
}

func (d *drawing) toPixels(p *panel, point plot.Point) plot.Point {
	y := d.pixelY(p.y.Fraction(point.Y))
	top := d.pixelY(p.y.Fraction(point.High()))
	return plot.Point{X: d.pixelX(d.x.Fraction(point.X)), Y: y, Tolerance: y - top}
}

// appendPath appends prefix, then the coordinates of the points in the syntax of an SVG path.
func appendPath(path []byte, prefix string, points []plot.Point, yOf func(plot.Point) float64) []byte {
	for _, p := range points {
		path = fmt.Appendf(path, "%s%.1f %.1f", prefix, p.X, yOf(p))
		prefix = " "
	}
	return path
}

// pointsToMark returns a few points at even steps of x.
// The steps have another offset for each curve, so that the markers of two curves do not overlap.
func pointsToMark(points []plot.Point, s style, curveCount int) (marked []plot.Point) {
	count := 5.0
	if s.isNumbered {
		count = 1
	}
	byX := func(a, b plot.Point) int { return cmp.Compare(a.X, b.X) }
	left, right := slices.MinFunc(points, byX).X, slices.MaxFunc(points, byX).X
	offset := (float64(s.index%curveCount) + 0.5) / float64(curveCount)
	for i := 0.0; i < count; i++ {
		x := left + (right-left)*(i+offset)/count
		byDistance := func(a, b plot.Point) int { return cmp.Compare(math.Abs(a.X-x), math.Abs(b.X-x)) }
		marked = append(marked, slices.MinFunc(points, byDistance))
	}
	return marked
}

func (d *drawing) drawLine(path string, s style) {
	const element = `<path d="%s" fill="none" stroke="%s"` +
		` stroke-width="1.5" stroke-linejoin="round" stroke-dasharray="%s"/>`
	d.addElement(element, path, s.colour(), s.dashArray())
}

// drawMarkers draws a marker at each point. If the style is numbered, the number goes above the middle one.
func (d *drawing) drawMarkers(points []plot.Point, s style) {
	if len(points) == 0 {
		return
	}
	var path []byte
	for _, p := range points {
		path = fmt.Appendf(path, "M%.1f %.1f%s", p.X, p.Y, s.markerPath())
	}
	d.addElement(`<path d="%s" fill="%s" stroke="%s"/>`, path, s.markerFill(), s.colour())
	if s.isNumbered {
		p := points[len(points)/2]
		d.addElement(`<text x="%.1f" y="%.1f" text-anchor="middle" font-size="10">%d</text>`, p.X, p.Y-6, s.index+1)
	}
}

// drawBand shades and outlines the tolerance along each polyline. For a lone point, the outline is an error bar.
func (d *drawing) drawBand(polylines [][]plot.Point, s style) {
	const element = `<path d="%s" fill="%[2]s" fill-opacity="0.18"` +
		` stroke="%[2]s" stroke-opacity="0.6" stroke-width="0.75" stroke-linejoin="round"/>`
	var path []byte
	for _, polyline := range polylines {
		reversed := slices.Clone(polyline)
		slices.Reverse(reversed)
		path = appendPath(path, "M", polyline, plot.Point.Low)
		path = appendPath(path, " ", reversed, plot.Point.High)
		path = append(path, 'Z')
	}
	d.addElement(element, path, s.colour())
}
