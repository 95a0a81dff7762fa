package output

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
)

// A style tells a curve from the others of its panel, in print without colour too: by its dashes and
// the shape of its marks or, where the curves are too many for that, by a number.
type style struct {
	index    int
	numbered bool
	marked   bool // the legend shows its mark
	dots     bool // and no line
}

const mostShaped = 12

var (
	// The colours are Okabe and Ito's, which colour-blind readers can tell apart, less their yellow.
	colours = []string{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#e69f00", "#56b4e9"}
	dashes  = []string{"none", "8 4", "2 3", "10 3 2 3", "4 2"}
	// Each shape is a path from its centre: a circle, a square, two triangles, a diamond and a star.
	shapes = []string{
		"m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0", "m-3-3h6v6h-6z", "m0-4.5 4 7h-8z", "m0 4.5 4-7h-8z", "m0-4.5 4 4.5-4 4.5-4-4.5z", "m-4-4 4 2 4-2-2 4 2 4-4-2-4 2 2-4z",
	}
)

func (s style) colour() string { return colours[s.index%len(colours)] }

// spots returns where to mark a line: at a few even steps along x, which differ from those of the other curves.
func (s style) spots(line []point, curves int) (spots []point) {
	count := 5.0
	if s.numbered {
		count = 1
	}
	byX := func(a, b point) int { return cmp.Compare(a.x, b.x) }
	left, right := slices.MinFunc(line, byX).x, slices.MaxFunc(line, byX).x
	for i := 0.0; i < count; i++ {
		x := left + (right-left)*(i+(float64(s.index%curves)+0.5)/float64(curves))/count
		spots = append(spots, slices.MinFunc(line, func(a, b point) int { return cmp.Compare(math.Abs(a.x-x), math.Abs(b.x-x)) }))
	}
	return spots
}

func (d *drawing) drawLine(path string, s style) {
	d.printf(`<path d="%s" fill="none" stroke="%s" stroke-width="1.5" stroke-linejoin="round" stroke-dasharray="%s"/>`, path, s.colour(), dashes[s.index%len(dashes)])
}

func (d *drawing) drawMarks(points []point, s style) {
	if len(points) == 0 {
		return
	}
	var path []byte
	for _, p := range points {
		path = fmt.Appendf(path, "M%.1f %.1f%s", p.x, p.y, shapes[s.index%len(shapes)])
	}
	fill := s.colour()
	if s.index/len(shapes)%2 == 1 {
		fill = "#fff"
	}
	d.printf(`<path d="%s" fill="%s" stroke="%s"/>`, path, fill, s.colour())
	if s.numbered {
		at := points[len(points)/2]
		d.printf(`<text x="%.1f" y="%.1f" text-anchor="middle" font-size="10">%d</text>`, at.x, at.y-6, s.index+1)
	}
}

// An entry is a curve's place in a legend.
type entry struct {
	label string
	style style
}

// legendOf returns an entry for each curve of a panel. A group has the same style on every panel.
func (d *drawing) legendOf(p *panel) (entries []entry) {
	numbered := len(p.names)*len(d.groups) > mostShaped
	for _, c := range p.curves {
		index := slices.Index(p.names, c.y.Name)*len(d.groups) + slices.Index(d.groups, c.group)
		e := entry{c.y.Name, style{index, numbered, len(p.curves) > 1 || c.count <= 20 || c.isDots(), c.isDots()}}
		switch group := cmp.Or(c.group, "(empty)"); {
		case d.figure.Group == "":
		case len(p.names) == 1:
			e.label = group
		default:
			e.label += ", " + group
		}
		e.label = shortened(e.label, 72)
		if numbered {
			e.label = strconv.Itoa(index+1) + ": " + e.label
		}
		entries = append(entries, e)
	}
	return entries
}

func labelsOf(entries []entry) (labels []string) {
	for _, e := range entries {
		labels = append(labels, e.label)
	}
	return labels
}

// drawLegend sets the entries in columns, under what has been drawn.
func (d *drawing) drawLegend(entries []entry) {
	const sample = 40
	left, width := d.left, 0.0
	if d.figure.Group != "" {
		title := shortened(d.figure.Group, 20) + ":"
		d.write(left, d.bottom+edge, "start", title)
		left += textWidth(title) + edge
	}
	for _, e := range entries {
		width = max(width, sample+textWidth(e.label)+2*edge)
	}
	columns := max(int((figureWidth-left)/width), 1)
	for i, e := range entries {
		x, y := left+float64(i%columns)*width, d.bottom+float64(i/columns*lineHeight)+edge
		if !e.style.dots {
			d.drawLine(fmt.Sprintf("M%.1f %.1fh%d", x, y-4, sample), e.style)
		}
		if e.style.marked {
			d.drawMarks([]point{{x: x + sample/2, y: y - 4}}, style{index: e.style.index})
		}
		d.write(x+sample+edge/2, y, "start", e.label)
	}
	d.bottom += float64((len(entries) + columns - 1) / columns * lineHeight)
}
