package output

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"ec/calc"
)

// A Figure gathers curves in bounded memory, and draws them as SVG, on a panel for each of their units.
type Figure struct {
	X     Column
	LogX  bool
	Group string // the column whose values tell the curves of one result apart, if there is one

	curves []*Curve
	hasX   bool // X.Units is known
}

// A Curve is the points of one result, in one group.
type Curve struct {
	figure *Figure
	y      Column
	group  string

	points    []point
	low, high float64 // of x
	count     int
	heading   float64 // the last step in x that was not 0
	turns     int     // how often that changed its sign
	scattered bool    // the points have been thinned as dots, so no line can join them
	banded    bool    // a point has a tolerance
}

// NewCurve adds an empty curve.
func (f *Figure) NewCurve(name, group string) *Curve {
	c := &Curve{figure: f, y: Column{Name: name}, group: group, low: math.Inf(1), high: math.Inf(-1)}
	f.curves = append(f.curves, c)
	return c
}

// Units returns those of the axes, which are those of the first point.
func (c *Curve) Units() (x, y string) { return c.figure.X.Units, c.y.Units }

// Add puts a point on the curve, with a band for the worst case of any tolerance of y.
func (c *Curve) Add(x, y calc.Value) error {
	f := c.figure
	p, err := newPoint(x, y, f.LogX)
	if err != nil {
		return err
	}
	if !f.hasX {
		f.X.Units, f.hasX = x.Units(), true
	}
	if c.count == 0 {
		c.y.Units = y.Units()
	}
	if err := cmp.Or(checkUnits(x, f.X), checkUnits(y, c.y)); err != nil {
		return err
	}
	c.low, c.high, c.count = min(c.low, p.x), max(c.high, p.x), c.count+1
	c.banded = c.banded || p.tolerance > 0
	if c.points != nil {
		step := p.x - c.points[len(c.points)-1].x
		if step*c.heading < 0 && !c.isLeap(step) {
			c.turns++
		}
		if !c.isLeap(step) {
			c.heading = cmp.Or(step, c.heading)
		}
	}
	c.points = append(c.points, p)
	// However many curves there are, they hold about a million points at most.
	if room := min(max(1<<20/len(f.curves), 1<<12), 1<<16); len(c.points) >= room {
		c.thin(room/2, room/2)
	}
	return nil
}

func checkUnits(v calc.Value, axis Column) error {
	if v.Units() != axis.Units {
		return errors.New("the units '" + v.Units() + "' are not those of the plot's axis, '" + axis.Units + "'")
	}
	return nil
}

// isLeap reports whether a step in x crosses most of the curve, as when a sweep starts again.
func (c *Curve) isLeap(step float64) bool { return math.Abs(step) > (c.high-c.low)/2 }

// isDots reports whether x goes back and forth so much that lines would hide the points.
func (c *Curve) isDots() bool { return c.scattered || c.turns > 1 && 6*c.turns > c.count }

// thin leaves at most so many points of a line, or so many dots. A line keeps its highest and
// lowest points in each narrow strip of x. One that crosses the strips too often becomes dots.
func (c *Curve) thin(ofLine, dots int) {
	finest := min(1024, ofLine/4)
	for strips := finest; !c.isDots() && len(c.points) > ofLine; strips /= 2 {
		c.scattered = strips <= finest/8
		if !c.scattered {
			c.thinLine(float64(strips))
		}
	}
	for side := 512; c.isDots() && len(c.points) > dots; side = side * 3 / 4 {
		c.thinDots(float64(side))
	}
}

// cellOf returns which of so many equal parts of a range v lies in.
func cellOf(v, low, high, parts float64) int {
	if high == low {
		return 0
	}
	return int(min((v-low)/(high-low)*parts, parts-1))
}

func (c *Curve) thinLine(strips float64) {
	kept := c.points[:0]
	for rest := c.points; len(rest) > 0; {
		strip := cellOf(rest[0].x, c.low, c.high, strips)
		length := slices.IndexFunc(rest, func(p point) bool { return cellOf(p.x, c.low, c.high, strips) != strip })
		if length < 0 {
			length = len(rest)
		}
		kept, rest = outline(kept, rest[:length]), rest[length:]
	}
	c.points = kept
}

// thinDots keeps one point in each cell of a grid: the one that is farthest from the middle height.
func (c *Curve) thinDots(side float64) {
	y := newAxis(c.points, point.low, point.high, "", false)
	middle := (y.low + y.high) / 2
	kept, places := c.points[:0], map[[2]int]int{}
	for _, p := range c.points {
		cell := [2]int{cellOf(p.x, c.low, c.high, side), cellOf(p.y, y.low, y.high, side)}
		switch i, taken := places[cell]; {
		case !taken:
			places[cell], kept = len(kept), append(kept, p)
		case math.Abs(p.y-middle)+p.tolerance > math.Abs(kept[i].y-middle)+kept[i].tolerance:
			kept[i] = p
		}
	}
	c.points, c.scattered = kept, true
}
