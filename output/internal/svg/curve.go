package svg

import (
	"cmp"
	"math"
	"slices"

	"ec/output/internal/plot"
)

// A Curve collects the points of one result in one group, in bounded memory.
// It is drawn as a line, or as a scatter plot if its x has no order.
type Curve struct {
	Name, Units string
	Group       string
	IsBars      bool // the points are the corners of bars; see [plot.NewBar]

	points       []plot.Point // those that thinning has left
	count        int          // of all the points that were added
	minX, maxX   float64
	lastStep     float64 // the last step in x that was neither 0 nor a jump
	reversals    int     // how often that step changed its sign
	forceScatter bool    // thinning has made a line impossible
	hasTolerance bool
}

// NewCurve returns an empty curve.
func NewCurve(name, group string) *Curve {
	return &Curve{Name: name, Group: group, minX: math.Inf(1), maxX: math.Inf(-1)}
}

// IsEmpty reports whether the curve has no points.
func (c *Curve) IsEmpty() bool { return c.count == 0 }

// The curves of a figure share room for about a million points. Each gets an equal part, within two limits.
const (
	figureCapacity   = 1 << 20
	minCurveCapacity = 1 << 12
	maxCurveCapacity = 1 << 16
)

// Add appends a point. curveCount is the number of curves in the figure.
func (c *Curve) Add(p plot.Point, curveCount int) {
	c.count++
	c.minX, c.maxX = min(c.minX, p.X), max(c.maxX, p.X)
	c.hasTolerance = c.hasTolerance || p.Tolerance > 0
	if len(c.points) > 0 {
		c.countReversal(p.X - c.points[len(c.points)-1].X)
	}
	c.points = append(c.points, p)
	capacity := min(max(figureCapacity/curveCount, minCurveCapacity), maxCurveCapacity)
	if len(c.points) >= capacity {
		c.thin(capacity/2, capacity/2)
	}
}

// countReversal counts a step in x if it goes against the step before it.
func (c *Curve) countReversal(step float64) {
	if c.isJump(step) {
		return
	}
	if step*c.lastStep < 0 {
		c.reversals++
	}
	c.lastStep = cmp.Or(step, c.lastStep)
}

// isJump reports whether a step in x crosses most of the curve, as when a sweep starts again.
func (c *Curve) isJump(step float64) bool { return math.Abs(step) > (c.maxX-c.minX)/2 }

// isScatter reports whether x goes back and forth so much that lines would hide the points.
func (c *Curve) isScatter() bool {
	// Rounding makes the edges of touching bars seem to reverse.
	return c.forceScatter || !c.IsBars && c.reversals > 1 && 6*c.reversals > c.count
}

// isShort reports whether the curve has so few points that each can have a marker.
func (c *Curve) isShort() bool { return c.count <= 20 }

// thin leaves at most maxLinePoints of a line, or maxScatterPoints of a scatter plot. It tries ever wider strips for
// a line. A line that is still too long after three tries crosses its strips too often, and becomes a scatter plot.
func (c *Curve) thin(maxLinePoints, maxScatterPoints int) {
	maxStrips := min(1024, maxLinePoints/4)
	for strips := maxStrips; !c.isScatter() && len(c.points) > maxLinePoints; strips /= 2 {
		if strips <= maxStrips/8 {
			c.forceScatter = true
		} else {
			c.thinLine(strips)
		}
	}
	for gridSize := 512; c.isScatter() && len(c.points) > maxScatterPoints; gridSize = gridSize * 3 / 4 {
		c.thinScatter(gridSize)
	}
}

// binIndex divides the range from low to high into equal bins, and returns the one that holds v.
func binIndex(v, low, high float64, bins int) int {
	if high == low {
		return 0
	}
	return int(min((v-low)/(high-low)*float64(bins), float64(bins)-1))
}

// thinLine divides x into strips, and keeps the extremes of each pass that the line makes through a strip.
func (c *Curve) thinLine(strips int) {
	stripOf := func(p plot.Point) int { return binIndex(p.X, c.minX, c.maxX, strips) }
	kept := c.points[:0]
	for rest := c.points; len(rest) > 0; {
		strip := stripOf(rest[0])
		length := slices.IndexFunc(rest, func(p plot.Point) bool { return stripOf(p) != strip })
		if length < 0 {
			length = len(rest)
		}
		kept = plot.AppendExtremes(kept, rest[:length])
		rest = rest[length:]
	}
	c.points = kept
}

// thinScatter keeps one point in each cell of a square grid: the one that reaches farthest from the middle of y.
func (c *Curve) thinScatter(gridSize int) {
	y := plot.NewYAxis(c.points, "")
	middle := (y.Low + y.High) / 2
	reach := func(p plot.Point) float64 { return math.Abs(p.Y-middle) + p.Tolerance }
	kept := c.points[:0]
	indexByCell := map[[2]int]int{}
	for _, p := range c.points {
		cell := [2]int{binIndex(p.X, c.minX, c.maxX, gridSize), binIndex(p.Y, y.Low, y.High, gridSize)}
		i, found := indexByCell[cell]
		switch {
		case !found:
			indexByCell[cell] = len(kept)
			kept = append(kept, p)
		case reach(p) > reach(kept[i]):
			kept[i] = p
		}
	}
	c.points = kept
	c.forceScatter = true
}
