package output

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strings"

	"ec/internal/glyph"
)

// The measures of a figure, in pixels.
const (
	figureWidth = 800
	lineHeight  = 18
	letterWidth = 7.2 // enough for the digits and most letters of any sans-serif font
	edge        = 12
)

// mostDrawn points of lines, at 12 bytes each, keep a file under 1 MB. A dot takes four times as much.
const mostDrawn = 56_000

// A panel is the curves that have one unit.
type panel struct {
	curves []*Curve
	names  []string // of their results
	y      axis
	ticks  []tick
}

// A drawing is an SVG file in the making.
type drawing struct {
	text        []byte
	figure      *Figure
	groups      []string
	x           axis
	ticks       []tick
	left, right float64 // of the panels
	top, bottom float64 // of the one that is being drawn
}

// Append draws the figure as a whole SVG file, which needs no script, style sheet or font.
func (f *Figure) Append(dst []byte) []byte {
	d := &drawing{figure: f, bottom: edge}
	panels := d.arrange()
	var titles, legend []string
	for i, p := range panels {
		entries := d.legendOf(p)
		if labels := labelsOf(entries); !slices.Equal(labels, legend) {
			d.drawLegend(entries)
			legend = labels
		}
		d.top = d.bottom + edge
		d.bottom = d.top + max(380/float64(len(panels)), 220)
		d.drawAxes(p, i == len(panels)-1)
		for n, c := range p.curves {
			d.drawCurve(p, c, entries[n].style)
		}
		d.bottom += edge
		titles = append(titles, p.title())
	}
	caption, title := f.X.Heading(), shortened(strings.Join(titles, " and "), 200)+" against "+shortened(f.X.Heading(), 60)
	if panels == nil {
		caption, title = "no points", "no points"
	}
	d.write((d.left+d.right)/2, d.bottom+lineHeight+edge/2, "middle", shortened(caption, 80))
	height := math.Ceil(d.bottom + lineHeight + 1.5*edge)
	dst = fmt.Appendf(dst, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="%[2]g" viewBox="0 0 %[1]d %[2]g" role="img" font-family="sans-serif" font-size="12">
<title>%[3]s</title>
<rect width="%[1]d" height="%[2]g" fill="#fff"/>
`, figureWidth, height, escaped(title))
	return append(append(dst, d.text...), "</svg>\n"...)
}

// arrange sorts the curves into panels, and lays out the axes.
func (d *drawing) arrange() (panels []*panel) {
	f := d.figure
	curves := slices.DeleteFunc(slices.Clone(f.curves), func(c *Curve) bool { return c.count == 0 })
	var ends []point
	for _, c := range curves {
		most := mostDrawn / len(curves)
		if c.banded {
			most /= 3
		}
		c.thin(most, most/4)
		ends = append(ends, point{x: c.low}, point{x: c.high})
		i := slices.IndexFunc(panels, func(p *panel) bool { return p.curves[0].y.Units == c.y.Units })
		if i < 0 {
			i, panels = len(panels), append(panels, &panel{})
		}
		panels[i].curves, panels[i].names = append(panels[i].curves, c), withNew(panels[i].names, c.y.Name)
		d.groups = withNew(d.groups, c.group)
	}
	d.right = figureWidth
	if panels == nil {
		return nil
	}
	for _, p := range panels {
		var points []point
		for _, c := range p.curves {
			points = append(points, c.points...)
		}
		p.y = newAxis(points, point.low, point.high, p.curves[0].y.Units, false)
		p.ticks = p.y.roundOut(0, p.y.figureStep())
		d.left = max(d.left, min(widest(p.ticks), 200)+lineHeight+2*edge)
	}
	d.x = newAxis(ends, point.abscissa, point.abscissa, f.X.Units, f.LogX)
	for most := 10; most >= 2; most-- {
		d.ticks = d.x.ticks(most, 0)
		d.right = figureWidth - max(min(widest(d.ticks), 200)/2, edge) - edge/2
		if d.ticksFit() {
			break
		}
	}
	return panels
}

func withNew(names []string, name string) []string {
	if slices.Contains(names, name) {
		return names
	}
	return append(names, name)
}

func textWidth(text string) float64 { return letterWidth * float64(glyph.Width(text)) }

func widest(ticks []tick) (width float64) {
	for _, t := range ticks {
		width = max(width, textWidth(t.label))
	}
	return width
}

func (d *drawing) ticksFit() bool {
	for i := 1; i < len(d.ticks); i++ {
		a, b := d.ticks[i-1], d.ticks[i]
		if d.across(b.share)-d.across(a.share) < (textWidth(a.label)+textWidth(b.label))/2+edge/2 {
			return false
		}
	}
	return true
}

// across and up turn a share of an axis into a coordinate.
func (d *drawing) across(share float64) float64 { return d.left + share*(d.right-d.left) }
func (d *drawing) up(share float64) float64     { return d.bottom - share*(d.bottom-d.top) }

func (p *panel) title() string {
	const longest = 30
	name, units := strings.Join(p.names, ", "), shortened(p.curves[0].y.Units, longest)
	if len(p.names) > 1 && glyph.Width(name+units) > longest { // the legend has them
		return units
	}
	return Column{Name: shortened(name, longest), Units: units}.Heading()
}

func (d *drawing) drawAxes(p *panel, lowest bool) {
	var fine, grid []byte
	for _, share := range d.x.minorTicks() {
		fine = fmt.Appendf(fine, "M%.1f %.1fV%.1f", d.across(share), d.top, d.bottom)
	}
	for _, t := range d.ticks {
		grid = fmt.Appendf(grid, "M%.1f %.1fV%.1f", d.across(t.share), d.top, d.bottom+4)
		if lowest {
			d.write(d.across(t.share), d.bottom+lineHeight, "middle", shortened(t.label, 28))
		}
	}
	for _, t := range p.ticks {
		grid = fmt.Appendf(grid, "M%.1f %.1fH%.1f", d.left-4, d.up(t.share), d.right)
		d.write(d.left-edge/2-2, d.up(t.share)+4, "end", shortened(t.label, 28))
	}
	if fine != nil {
		d.printf(`<path d="%s" fill="none" stroke="#ebebeb"/>`, fine)
	}
	d.printf(`<path d="%s" fill="none" stroke="#ccc"/>`, grid)
	d.printf(`<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="none" stroke="#444"/>`, d.left, d.top, d.right-d.left, d.bottom-d.top)
	d.printf(`<text transform="translate(%d %.1f) rotate(-90)" text-anchor="middle">%s</text>`, 2*edge, d.up(0.5), escaped(p.title()))
}

func (d *drawing) printf(format string, values ...any) {
	d.text = append(fmt.Appendf(d.text, format, values...), '\n')
}

func (d *drawing) write(x, y float64, anchor, text string) {
	d.printf(`<text x="%.1f" y="%.1f" text-anchor="%s">%s</text>`, x, y, anchor, escaped(text))
}

func escaped(text string) string { return html.EscapeString(printable(text)) }

// shortened cuts the middle out of a text of more than so many characters, since names often differ at their ends.
func shortened(text string, most int) string {
	runes := []rune(text)
	if len(runes) <= most {
		return text
	}
	return string(runes[:most/2]) + "…" + string(runes[len(runes)-(most-1)/2:])
}
