package summary

import (
	"ec/calc"
	"ec/filter/internal/console"
	"ec/output"
)

// A Plot is curves: on one figure in SVG, and each on a chart of its own in a terminal.
type Plot struct {
	figure output.Figure
	charts []*output.Chart
	isSVG  bool
}

// NewPlot returns an empty Plot in one of the formats that draw. Its curves may be the groups of a column.
func NewPlot(format output.Format, group string) *Plot {
	return &Plot{figure: output.Figure{Group: group}, isSVG: format == output.SVG}
}

// SetAxis says what the x axis shows.
func (p *Plot) SetAxis(name string, logarithmic bool) {
	p.figure.X.Name, p.figure.LogX = name, logarithmic
	for _, chart := range p.charts {
		chart.X.Name, chart.LogX = name, logarithmic
	}
}

// A Curve is one of a plot's.
type Curve struct {
	points interface {
		Add(x, y calc.Value) error
		Units() (x, y string)
	}
}

// NewCurve adds the curve of a result in a group.
func (p *Plot) NewCurve(name, group string) *Curve {
	if p.isSVG {
		return &Curve{p.figure.NewCurve(name, group)}
	}
	if p.figure.Group != "" {
		name = p.figure.Group + " = " + group + ": " + name
	}
	chart := &output.Chart{X: p.figure.X, Y: output.Column{Name: name}, LogX: p.figure.LogX}
	p.charts = append(p.charts, chart)
	return &Curve{chart}
}

// Add puts a point on the curve, in the units of its axes if m derives units.
func (c *Curve) Add(m *calc.Machine, x, y calc.Value) error {
	xUnits, yUnits := c.points.Units()
	return c.points.Add(InUnits(m, x, xUnits), m.Combine(InUnits(m, y, yUnits)))
}

// Draw writes the plot.
func (p *Plot) Draw(to *console.Console) {
	if p.isSVG {
		to.Out = p.figure.Append(to.Out)
		return
	}
	width, _ := to.Size()
	for i, chart := range p.charts {
		if i > 0 {
			to.Out = append(to.Out, '\n')
		}
		to.Out = chart.Append(to.Out, min(width, 160))
	}
}
