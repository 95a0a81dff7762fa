// Package svg draws curves as an SVG file, with one panel for each unit of y.
// Add points to each [Curve], then draw them with [Figure.Append].
package svg

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strings"

	"ec/output/internal/display"
	"ec/output/internal/plot"
)

// A Figure is curves that share an x axis.
type Figure struct {
	XName, XUnits string
	LogX          bool
	Timeline      plot.Timeline
	GroupColumn   string // the column that the curves' groups are values of, if there is one
	Curves        []*Curve
}

// A drawing is the state of a figure while it is drawn, from top to bottom. Its coordinates are in pixels.
type drawing struct {
	figure *Figure
	body   []byte // the elements so far

	panels []*panel
	groups []string // the distinct groups of the curves
	x      plot.Axis
	xTicks []plot.Tick

	left, right float64 // of all the panels
	top, bottom float64 // of the current panel; between panels, bottom is where the next thing goes
}

// fileHeader takes the width, the height and the title.
const fileHeader = `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="%[2]g" viewBox="0 0 %[1]d %[2]g"` +
	` role="img" font-family="sans-serif" font-size="12">
<title>%[3]s</title>
<rect width="%[1]d" height="%[2]g" fill="#fff"/>
`

// Append appends the figure as a whole SVG file, which needs no script, style sheet or font. It may thin the curves.
func (f *Figure) Append(dst []byte) []byte {
	d := newDrawing(f)
	d.drawPanels()
	if len(d.xTicks) > 0 && d.xTicks[0].Date != "" {
		d.bottom += lineHeight
	}
	caption, title := d.captionAndTitle()
	d.drawText((d.left+d.right)/2, d.bottom+lineHeight+gap/2, "middle", shorten(caption, 80))
	height := math.Ceil(d.bottom + lineHeight + 1.5*gap)
	dst = fmt.Appendf(dst, fileHeader, figureWidth, height, escape(title))
	dst = append(dst, d.body...)
	return append(dst, "</svg>\n"...)
}

// captionAndTitle returns the text under the x axis, and the title of the file.
func (d *drawing) captionAndTitle() (caption, title string) {
	if len(d.panels) == 0 {
		return "no points", "no points"
	}
	var yTitles []string
	for _, p := range d.panels {
		yTitles = append(yTitles, p.title())
	}
	caption = display.Heading(d.figure.XName, d.figure.XUnits)
	return caption, shorten(strings.Join(yTitles, " and "), 200) + " against " + shorten(caption, 60)
}

// drawPanels draws each panel under its legend. A legend that repeats the one before it is left out.
func (d *drawing) drawPanels() {
	var previous []legendEntry
	for i, p := range d.panels {
		entries := d.legendEntries(p)
		if !slices.EqualFunc(entries, previous, hasSameLabel) {
			d.drawLegend(entries)
			previous = entries
		}
		d.top = d.bottom + gap
		d.bottom = d.top + max(panelsHeight/float64(len(d.panels)), minPanelHeight)
		d.drawAxes(p, i == len(d.panels)-1)
		for n, c := range p.curves {
			d.drawCurve(p, c, entries[n].style)
		}
		d.bottom += gap
	}
}

// drawAxes draws a panel's grid, frame and labels. Only the last panel has labels for x.
func (d *drawing) drawAxes(p *panel, isLast bool) {
	const (
		tickLength     = 4
		maxLabelLength = 28
	)
	var minorGrid, grid []byte
	for _, fraction := range d.x.MinorTicks() {
		minorGrid = fmt.Appendf(minorGrid, "M%.1f %.1fV%.1f", d.pixelX(fraction), d.top, d.bottom)
	}
	for _, tick := range d.xTicks {
		x := d.pixelX(tick.Fraction)
		grid = fmt.Appendf(grid, "M%.1f %.1fV%.1f", x, d.top, d.bottom+tickLength)
		if isLast {
			d.drawText(x, d.bottom+lineHeight, "middle", shorten(tick.Label, maxLabelLength))
		}
		if isLast && tick.Date != "" {
			d.drawText(x, d.bottom+2*lineHeight, "middle", tick.Date)
		}
	}
	for _, tick := range p.yTicks {
		y := d.pixelY(tick.Fraction)
		grid = fmt.Appendf(grid, "M%.1f %.1fH%.1f", d.left-tickLength, y, d.right)
		d.drawText(d.left-gap/2-2, y+baselineOffset, "end", shorten(tick.Label, maxLabelLength))
	}
	if minorGrid != nil {
		d.addElement(`<path d="%s" fill="none" stroke="#ebebeb"/>`, minorGrid)
	}
	d.addElement(`<path d="%s" fill="none" stroke="#ccc"/>`, grid)
	d.addElement(`<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="none" stroke="#444"/>`,
		d.left, d.top, d.right-d.left, d.bottom-d.top)
	d.addElement(`<text transform="translate(%d %.1f) rotate(-90)" text-anchor="middle">%s</text>`,
		2*gap, d.pixelY(0.5), escape(p.title()))
}

// addElement formats one element, on a line of its own.
func (d *drawing) addElement(format string, values ...any) {
	d.body = append(fmt.Appendf(d.body, format, values...), '\n')
}

func (d *drawing) drawText(x, y float64, anchor, text string) {
	d.addElement(`<text x="%.1f" y="%.1f" text-anchor="%s">%s</text>`, x, y, anchor, escape(text))
}

func escape(text string) string { return html.EscapeString(display.Sanitize(text)) }

// shorten cuts text down to maxLength characters. It cuts out the middle, since names often differ at their ends.
func shorten(text string, maxLength int) string {
	runes := []rune(text)
	if len(runes) <= maxLength {
		return text
	}
	return string(runes[:maxLength/2]) + "…" + string(runes[len(runes)-(maxLength-1)/2:])
}
