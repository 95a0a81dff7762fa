package svg

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"ec/output/internal/plot"
)

// A legendEntry is the label of a curve, with a sample of its line, its marker or both, or of its bars.
type legendEntry struct {
	label              string
	style              style
	hasLine, hasMarker bool
	barOpacity         float64 // 0 unless the curve is bars
}

func hasSameLabel(a, b legendEntry) bool { return a.label == b.label }

// legendEntries returns an entry for each curve of a panel. A group has the same style in every panel.
func (d *drawing) legendEntries(p *panel) (entries []legendEntry) {
	isNumbered := len(p.names)*len(d.groups) > distinctMarkers
	for _, c := range p.curves {
		index := slices.Index(p.names, c.Name)*len(d.groups) + slices.Index(d.groups, c.Group)
		label := shorten(d.curveLabel(p, c), 72)
		if isNumbered {
			label = strconv.Itoa(index+1) + ": " + label
		}
		entry := legendEntry{label: label, style: style{index: index, isNumbered: isNumbered}}
		if c.IsBars {
			entry.barOpacity = p.barOpacity()
		} else {
			entry.hasLine = !c.isScatter()
			entry.hasMarker = len(p.curves) > 1 || c.isShort() || c.isScatter()
		}
		entries = append(entries, entry)
	}
	return entries
}

// curveLabel returns the curve's name, its group or both: whatever distinguishes it in its panel.
func (d *drawing) curveLabel(p *panel, c *Curve) string {
	group := cmp.Or(c.Group, "(empty)")
	switch {
	case d.figure.GroupColumn == "":
		return c.Name
	case len(p.names) == 1:
		return group
	}
	return c.Name + ", " + group
}

// drawLegend draws the entries in columns, under what has been drawn so far.
func (d *drawing) drawLegend(entries []legendEntry) {
	const sampleWidth, swatchHeight = 40, 10
	left := d.left
	if d.figure.GroupColumn != "" {
		title := shorten(d.figure.GroupColumn, 20) + ":"
		d.drawText(left, d.bottom+gap, "start", title)
		left += textWidth(title) + gap
	}
	columnWidth := 0.0
	for _, e := range entries {
		columnWidth = max(columnWidth, sampleWidth+textWidth(e.label)+2*gap)
	}
	columns := max(int((figureWidth-left)/columnWidth), 1)
	for i, e := range entries {
		x := left + float64(i%columns)*columnWidth
		baseline := d.bottom + float64(i/columns*lineHeight) + gap
		middle := baseline - baselineOffset
		if e.barOpacity > 0 {
			swatch := fmt.Sprintf("M%.1f %.1fh%dv%dH%.1[1]fz", x, middle-swatchHeight/2, sampleWidth, swatchHeight)
			d.drawArea(swatch, e.barOpacity, e.style)
		}
		if e.hasLine {
			d.drawLine(fmt.Sprintf("M%.1f %.1fh%d", x, middle, sampleWidth), e.style)
		}
		if e.hasMarker { // with no number, since the label has that
			d.drawMarkers([]plot.Point{{X: x + sampleWidth/2, Y: middle}}, style{index: e.style.index})
		}
		d.drawText(x+sampleWidth+gap/2, baseline, "start", e.label)
	}
	rows := (len(entries) + columns - 1) / columns
	d.bottom += float64(rows * lineHeight)
}
