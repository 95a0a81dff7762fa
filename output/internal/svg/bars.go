package svg

import (
	"cmp"
	"math"
	"slices"

	"ec/output/internal/plot"
)

const cornersPerBar = 4

// drawBars draws a curve of the corners of bars. Alone in its panel, each bar has its own outline. Several curves
// are each one outline with a light fill, since the sides of their bars would hide each other.
func (d *drawing) drawBars(p *panel, c *Curve, s style) {
	var corners []plot.Point
	for _, point := range c.points {
		corners = append(corners, d.toPixels(p, point))
	}
	outline := withoutSharedSides(corners, d.toPixels(p, plot.Point{}).Y)
	if c.hasTolerance {
		d.drawBand([][]plot.Point{outline}, s)
	}
	// The sides of narrower bars would merge into a solid block.
	const minSidedWidth = 4
	barWidth := math.Abs(corners[len(corners)-1].X-corners[0].X) / float64(c.count/cornersPerBar)
	if len(p.curves) == 1 && barWidth >= minSidedWidth {
		outline = corners
	}
	d.drawArea(string(appendPath(nil, "M", outline, func(p plot.Point) float64 { return p.Y })), p.barOpacity(), s)
	if s.isNumbered {
		highest := slices.MinFunc(outline, func(a, b plot.Point) int { return cmp.Compare(a.Y, b.Y) })
		d.drawMarkers([]plot.Point{highest}, s)
	}
}

// barOpacity lets the grid show through the bars, and also the bars of any other curves.
func (p *panel) barOpacity() float64 {
	if len(p.curves) > 1 {
		return 0.15
	}
	return 0.45
}

// withoutSharedSides leaves out the corners on the baseline between two bars that touch, so that the line steps from
// the top of one to that of the next. The coordinates are in pixels.
func withoutSharedSides(corners []plot.Point, baseline float64) (outline []plot.Point) {
	const maxGap = 0.1 // the precision of a path
	for _, p := range corners {
		outline = append(outline, p)
		if len(outline) < 4 {
			continue
		}
		last := outline[len(outline)-4:] // a top, the foot under it, and the foot and the top of the next bar
		goesDownAndUp := last[0].Y != baseline && last[1].Y == baseline && last[2].Y == baseline && p.Y != baseline
		if goesDownAndUp && math.Abs(p.X-last[0].X) < maxGap {
			outline = append(outline[:len(outline)-3], p)
		}
	}
	return outline
}

func (d *drawing) drawArea(path string, opacity float64, s style) {
	const element = `<path d="%s" fill="%[2]s" fill-opacity="%g" stroke="%[2]s"` +
		` stroke-width="1.25" stroke-linejoin="round" stroke-dasharray="%[4]s"/>`
	d.addElement(element, path, s.colour(), opacity, s.dashArray())
}
