// Package braille draws a plot for a terminal, with Braille characters as its dots.
// Add points to a [Curve], then draw it with [Chart.Append].
package braille

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"ec/output/internal/display"
	"ec/output/internal/plot"
)

// The size of the canvas, in characters.
const (
	maxHeight = 16 // not counting the row of the lowest tick
	minWidth  = 20
)

// A Chart is one curve with its axes.
type Chart struct {
	XName, XUnits string
	YName, YUnits string
	LogX          bool
	Timeline      plot.Timeline
	Curve         *Curve
}

// Append appends the chart, drawn width columns wide. It appends nothing if the curve is empty.
func (c Chart) Append(dst []byte, width int) []byte {
	points := c.Curve.allPoints()
	if len(points) == 0 {
		return dst
	}
	x := plot.NewXAxis(points, c.XUnits, c.LogX, c.Timeline)
	y := plot.NewYAxis(points, c.YUnits)
	if c.Curve.IsBars {
		y = plot.NewBarAxis(points, c.YUnits)
	}
	yTicks := y.RoundOut(y.Step())
	yLines := drawYAxis(yTicks)
	margin := utf8.RuneCountInString(yLines[0])
	columns := max(width-margin-1, minWidth)
	dots := newCanvas(columns, len(yLines))
	if c.Curve.IsBars {
		drawBars(dots, points, &x, &y)
	} else {
		drawCurve(dots, points, &x, &y)
	}

	lines := []string{display.Sanitize(display.Heading(c.YName, c.YUnits))}
	for row, yLine := range slices.Backward(yLines) {
		lines = append(lines, yLine+dots.rowText(row))
	}
	lines = append(lines, drawXAxis(x.Ticks(max(columns/10, 2)), margin, columns)...)
	xTitle := display.Sanitize(display.Heading(c.XName, c.XUnits))
	indent := margin + (columns-utf8.RuneCountInString(xTitle))/2
	lines = append(lines, display.Spaces(indent)+xTitle)
	return append(dst, strings.Join(lines, "\n")+"\n"...)
}

// drawCurve draws a solid line through the points, and dotted lines at the limits of their tolerances.
// A point is joined to the one before it unless x has stepped backwards, as it does when a sweep starts again.
func drawCurve(dots canvas, points []plot.Point, x, y *plot.Axis) {
	direction := 0.0 // the first step in x that is not 0
	for i, to := range points {
		from := to
		previous := points[max(i-1, 0)]
		if step := to.X - previous.X; step*direction >= 0 {
			from = previous
			direction = cmp.Or(direction, step)
		}
		x0, x1 := x.Fraction(from.X), x.Fraction(to.X)
		dots.drawLine(x0, y.Fraction(from.Y), x1, y.Fraction(to.Y), solid)
		if from.Tolerance > 0 || to.Tolerance > 0 {
			dots.drawLine(x0, y.Fraction(from.Low()), x1, y.Fraction(to.Low()), dotted)
			dots.drawLine(x0, y.Fraction(from.High()), x1, y.Fraction(to.High()), dotted)
		}
	}
}

// drawBars fills each bar from zero to its top, and draws a dotted line at the far limit of its tolerance.
func drawBars(dots canvas, corners []plot.Point, x, y *plot.Axis) {
	for i, corner := range corners {
		if corner.Y == 0 {
			continue
		}
		// Thinning may have left a bar only one of its top corners.
		other := corner
		if i+1 < len(corners) && corners[i+1].Y == corner.Y {
			other = corners[i+1]
		} else if i > 0 && corners[i-1].Y == corner.Y {
			continue
		}
		x0, x1 := x.Fraction(min(corner.X, other.X)), x.Fraction(max(corner.X, other.X))
		dots.fillBar(x0, x1, y.Fraction(0), y.Fraction(corner.Y))
		if corner.Tolerance > 0 {
			limit := y.Fraction(corner.Y + math.Copysign(corner.Tolerance, corner.Y))
			dots.drawLine(x0, limit, x1, limit, dotted)
		}
	}
}

// drawYAxis returns the text to the left of each row of the canvas, from the bottom up. The texts have one width.
// The ticks are a whole number of rows apart, so they decide how many rows there are.
func drawYAxis(ticks []plot.Tick) []string {
	labelWidth := 0
	for _, tick := range ticks {
		labelWidth = max(labelWidth, utf8.RuneCountInString(tick.Label))
	}
	steps := len(ticks) - 1
	rowsPerStep := maxHeight / steps
	lines := slices.Repeat([]string{display.Spaces(labelWidth) + " │"}, steps*rowsPerStep+1)
	for i, tick := range ticks {
		lines[i*rowsPerStep] = display.Spaces(labelWidth-utf8.RuneCountInString(tick.Label)) + tick.Label + " ┤"
	}
	return lines
}

// drawXAxis returns the line of the x axis, the labels under it, and any dates under those.
// It omits a tick whose label has no room.
func drawXAxis(ticks []plot.Tick, margin, columns int) []string {
	var labels, dates string
	rule := []rune(strings.Repeat("─", columns))
	for _, tick := range ticks {
		column := int(math.Round(tick.Fraction * float64(columns-1)))
		// gapBefore returns how many spaces after the end of a line would centre text on the tick.
		gapBefore := func(text, line string) int {
			width := utf8.RuneCountInString(text)
			return min(margin+column-width/2, margin+columns+1-width) - utf8.RuneCountInString(line)
		}
		if gap := gapBefore(tick.Label, labels); gap > 0 || labels == "" {
			rule[column] = '┬'
			labels += display.Spaces(gap) + tick.Label
		}
		if tick.Date != "" {
			dates += display.Spaces(max(gapBefore(tick.Date, dates), 1)) + tick.Date
		}
	}
	lines := []string{display.Spaces(margin-1) + "└" + string(rule), labels}
	if dates != "" {
		lines = append(lines, dates)
	}
	return lines
}
