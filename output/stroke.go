package output

import (
	"cmp"
	"fmt"
	"slices"
)

// placed returns the points of a curve on its panel, in the runs that lines join. A dot is a run of its own.
func (d *drawing) placed(p *panel, c *Curve) (runs [][]point) {
	forward := 0.0
	for i, at := range c.points {
		step := at.x - c.points[max(i-1, 0)].x
		forward = cmp.Or(forward, step)
		if i == 0 || c.isDots() || step*forward < 0 && c.isLeap(step) {
			runs = append(runs, nil)
		}
		y := d.up(p.y.share(at.y))
		runs[len(runs)-1] = append(runs[len(runs)-1], point{d.across(d.x.share(at.x)), y, y - d.up(p.y.share(at.high()))})
	}
	return runs
}

func appendPath(path []byte, command string, points []point, height func(point) float64) []byte {
	for _, at := range points {
		path, command = fmt.Appendf(path, "%s%.1f %.1f", command, at.x, height(at)), " "
	}
	return path
}

func (d *drawing) drawCurve(p *panel, c *Curve, s style) {
	runs := d.placed(p, c)
	all := slices.Concat(runs...)
	if c.banded {
		d.drawBand(runs, s)
	}
	if c.isDots() {
		d.drawMarks(all, s)
		return
	}
	var line []byte
	for _, run := range runs {
		line = appendPath(line, "M", run, func(at point) float64 { return at.y })
	}
	d.drawLine(string(line), s)
	// Few points are each marked, and so is a last one that no line reaches.
	switch last := runs[len(runs)-1]; {
	case c.count <= 20 && !s.numbered:
		d.drawMarks(all, s)
	case len(last) == 1:
		d.drawMarks(last, s)
	case len(p.curves) > 1:
		d.drawMarks(s.spots(all, len(p.curves)), s)
	}
}

// drawBand shades the tolerance along each run, and outlines it. For a lone point that is an error bar.
func (d *drawing) drawBand(runs [][]point, s style) {
	var path []byte
	for _, run := range runs {
		back := slices.Clone(run)
		slices.Reverse(back)
		path = append(appendPath(appendPath(path, "M", run, point.low), " ", back, point.high), 'Z')
	}
	d.printf(`<path d="%s" fill="%[2]s" fill-opacity="0.18" stroke="%[2]s" stroke-opacity="0.6" stroke-width="0.75" stroke-linejoin="round"/>`, path, s.colour())
}
