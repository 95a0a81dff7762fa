package output

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"ec/calc"
)

// A Chart gathers points in bounded memory, and draws them with Braille dots.
type Chart struct {
	X, Y Column
	LogX bool

	points          []point
	run             []point // the newest, until there are enough to be thinned
	stride, pending int     // how many points make a run, and how many this one has seen
}

// A point lies within its tolerance of y, in the band.
type point struct{ x, y, tolerance float64 }

func (p point) abscissa() float64 { return p.x }
func (p point) low() float64      { return p.y - p.tolerance }
func (p point) high() float64     { return p.y + p.tolerance }

const (
	mostPoints = 1 << 14
	chartRows  = 16
)

var (
	errUnplottable = errors.New("a point needs finite real numbers on both axes; take mag or ph of a complex one")
	errNotPositive = errors.New("a logarithmic axis has no place for an x of 0 or less")
)

func newPoint(x, y calc.Value, logX bool) (point, error) {
	p := point{x: x.Float64(), y: y.Float64()}
	if y.HasTolerance() {
		p.tolerance = y.Tolerance().Float64()
	}
	if logX && p.x <= 0 {
		return p, errNotPositive
	}
	if logX {
		p.x = math.Log10(p.x)
	}
	if x.IsComplex() || y.IsComplex() || !(math.Abs(p.x) < 1e300 && math.Abs(p.y)+p.tolerance < 1e300) {
		return p, errUnplottable
	}
	return p, nil
}

// Units returns those of the axes.
func (c *Chart) Units() (x, y string) { return c.X.Units, c.Y.Units }

// Add puts a point on the chart, with a band for the worst case of any tolerance of y. The axes take the units of the first.
func (c *Chart) Add(x, y calc.Value) error {
	p, err := newPoint(x, y, c.LogX)
	if err != nil {
		return err
	}
	if len(c.points) == 0 {
		c.X.Units, c.Y.Units = x.Units(), y.Units()
	}
	if err := checkUnits(y, c.Y); err != nil {
		return err
	}
	c.run = append(c.run, p)
	if len(c.run) > 4 {
		c.run = outline(c.run[:0], c.run)
	}
	c.pending++
	if c.pending < c.stride {
		return nil
	}
	c.points, c.run, c.pending = append(c.points, c.run...), c.run[:0], 0
	if len(c.points) >= mostPoints {
		thinned := c.points[:0]
		for group := range slices.Chunk(c.points, 8) {
			thinned = outline(thinned, group)
		}
		c.points, c.stride = thinned, max(2*c.stride, 8)
	}
	return nil
}

// outline appends the first, lowest, highest and last of a run, in their
// order, so that thinning loses no spike. It may overwrite run.
func outline(dst, run []point) []point {
	low, high := 0, 0
	for i, p := range run {
		if p.low() < run[low].low() {
			low = i
		}
		if p.high() > run[high].high() {
			high = i
		}
	}
	for i, p := range run {
		if i == 0 || i == low || i == high || i == len(run)-1 {
			dst = append(dst, p)
		}
	}
	return dst
}

// Append draws the chart in so many columns. With no points it draws nothing.
func (c *Chart) Append(dst []byte, width int) []byte {
	points := append(slices.Clip(c.points), c.run...)
	if len(points) == 0 {
		return dst
	}
	y := newAxis(points, point.low, point.high, c.Y.Units, false)
	rowTicks := y.roundOut(chartRows, y.step())
	margin := 0
	for _, t := range rowTicks {
		margin = max(margin, utf8.RuneCountInString(t.label))
	}
	x := newAxis(points, point.abscissa, point.abscissa, c.X.Units, c.LogX)
	rows, columns := rowTicks[len(rowTicks)-1].cell+1, max(width-margin-3, 20)
	dots := newCanvas(columns, rows)
	// A line joins the points while x moves one way; where it turns back, a new curve starts.
	direction := 0.0
	for i, p := range points {
		from := p
		if i > 0 && (p.x-points[i-1].x)*direction >= 0 {
			from, direction = points[i-1], cmp.Or(direction, p.x-points[i-1].x)
		}
		dots.line(x.share(from.x), y.share(from.y), x.share(p.x), y.share(p.y), solid)
		if from.tolerance > 0 || p.tolerance > 0 {
			dots.line(x.share(from.x), y.share(from.low()), x.share(p.x), y.share(p.low()), dotted)
			dots.line(x.share(from.x), y.share(from.high()), x.share(p.x), y.share(p.high()), dotted)
		}
	}

	page := []string{printable(c.Y.Heading())}
	for row := rows - 1; row >= 0; row-- {
		label, edge := "", " │"
		if i := slices.IndexFunc(rowTicks, func(t tick) bool { return t.cell == row }); i >= 0 {
			label, edge = rowTicks[i].label, " ┤"
		}
		page = append(page, blanks(margin-utf8.RuneCountInString(label))+label+edge+dots.row(row))
	}
	title := printable(c.X.Heading())
	page = append(append(page, ruler(x.ticks(max(columns/10, 2), columns), margin+2, columns)...), blanks(margin+2+(columns-utf8.RuneCountInString(title))/2)+title, "")
	return append(dst, strings.Join(page, "\n")...)
}

// ruler returns the x axis, and the labels under it that have room.
func ruler(ticks []tick, margin, columns int) []string {
	axis, labels := []rune(strings.Repeat("─", columns)), ""
	for _, t := range ticks {
		size, used := utf8.RuneCountInString(t.label), utf8.RuneCountInString(labels)
		if at := min(margin+t.cell-size/2, margin+columns+1-size); at > used || used == 0 {
			axis[t.cell], labels = '┬', labels+blanks(at-used)+t.label
		}
	}
	return []string{blanks(margin-1) + "└" + string(axis), labels}
}
