package svg

import (
	"slices"
	"strings"

	"ec/internal/glyph"
	"ec/output/internal/display"
	"ec/output/internal/plot"
)

// The dimensions of a figure, in pixels.
const (
	figureWidth    = 800
	panelsHeight   = 380 // of all the panels together, unless that makes them too low
	minPanelHeight = 220
	maxLabelWidth  = 200
	gap            = 12

	lineHeight     = 18
	letterWidth    = 7.2 // enough for the digits and most letters of any sans-serif font
	baselineOffset = 4   // from the middle of a line of text down to its baseline
)

// maxDrawnPoints keeps a file under 1 MB. A point of a line takes 12 bytes, and a marker takes four times as many.
const maxDrawnPoints = 56_000

// A panel is a frame with one y axis. It holds the curves that have the same units.
type panel struct {
	units  string
	curves []*Curve
	names  []string // the distinct names of the curves
	y      plot.Axis
	yTicks []plot.Tick
}

// newDrawing sorts the curves that have points into panels, and lays out the axes.
func newDrawing(f *Figure) *drawing {
	d := &drawing{figure: f, right: figureWidth, bottom: gap}
	curves := slices.DeleteFunc(slices.Clone(f.Curves), (*Curve).IsEmpty)
	if len(curves) == 0 {
		return d
	}
	for _, c := range curves {
		maxPoints := maxDrawnPoints / len(curves)
		if c.hasTolerance { // its band adds two more lines
			maxPoints /= 3
		}
		c.thin(maxPoints, maxPoints/4)
		p := d.panelFor(c.Units)
		p.curves = append(p.curves, c)
		p.names = appendUnique(p.names, c.Name)
		d.groups = appendUnique(d.groups, c.Group)
	}
	for _, p := range d.panels {
		p.layOutYAxis()
		d.left = max(d.left, labelWidth(p.yTicks)+lineHeight+2*gap)
	}
	d.layOutXAxis(curves)
	return d
}

// panelFor returns the panel that has these units. It adds one if there is none.
func (d *drawing) panelFor(units string) *panel {
	for _, p := range d.panels {
		if p.units == units {
			return p
		}
	}
	p := &panel{units: units}
	d.panels = append(d.panels, p)
	return p
}

func appendUnique(names []string, name string) []string {
	if slices.Contains(names, name) {
		return names
	}
	return append(names, name)
}

func (p *panel) layOutYAxis() {
	var points []plot.Point
	for _, c := range p.curves {
		points = append(points, c.points...)
	}
	p.y = plot.NewYAxis(points, p.units)
	if p.curves[0].IsBars {
		p.y = plot.NewBarAxis(points, p.units)
	}
	p.yTicks = p.y.RoundOut(p.y.AngleAwareStep())
}

// layOutXAxis chooses as many ticks as have room for their labels, and a right margin for the last label.
func (d *drawing) layOutXAxis(curves []*Curve) {
	var ends []plot.Point
	for _, c := range curves {
		ends = append(ends, plot.Point{X: c.minX}, plot.Point{X: c.maxX})
	}
	d.x = plot.NewXAxis(ends, d.figure.XUnits, d.figure.LogX, d.figure.Timeline)
	for parts := 10; parts >= 2; parts-- {
		d.xTicks = d.x.Ticks(parts)
		d.right = figureWidth - max(labelWidth(d.xTicks)/2, gap) - gap/2
		if d.xLabelsFit() {
			break
		}
	}
}

func (d *drawing) xLabelsFit() bool {
	for i := 1; i < len(d.xTicks); i++ {
		a, b := d.xTicks[i-1], d.xTicks[i]
		needed := (textWidth(a.Label)+textWidth(b.Label))/2 + gap/2
		if a.Date != "" && b.Date != "" {
			needed = max(needed, textWidth(a.Date))
		}
		if d.pixelX(b.Fraction)-d.pixelX(a.Fraction) < needed {
			return false
		}
	}
	return true
}

func textWidth(text string) float64 { return letterWidth * float64(glyph.Width(text)) }

// labelWidth returns the room to leave for the widest label.
func labelWidth(ticks []plot.Tick) float64 {
	width := 0.0
	for _, tick := range ticks {
		width = max(width, textWidth(tick.Label), textWidth(tick.Date))
	}
	return min(width, maxLabelWidth)
}

// pixelX and pixelY convert a fraction of an axis to a coordinate in the current panel.
func (d *drawing) pixelX(fraction float64) float64 { return d.left + fraction*(d.right-d.left) }
func (d *drawing) pixelY(fraction float64) float64 { return d.bottom - fraction*(d.bottom-d.top) }

// title returns the title of the panel's y axis.
func (p *panel) title() string {
	const maxLength = 30
	names := strings.Join(p.names, ", ")
	units := shorten(p.units, maxLength)
	if len(p.names) > 1 && glyph.Width(names+units) > maxLength {
		return units // the legend has the names
	}
	return display.Heading(shorten(names, maxLength), units)
}
