package summary

import (
	"ec/calc"
	"ec/filter/internal/console"
	"ec/output"
)

// A Plot is a set of curves. In SVG they share one figure, and in a terminal each has its own chart.
type Plot struct {
	figure output.Figure // holds the x axis and the group column for the charts too
	charts []*output.Chart
	isSVG  bool
}

// NewPlot returns an empty Plot in the format Plot or SVG. groupColumn names the column that groups the rows, if any.
func NewPlot(format output.Format, groupColumn string) *Plot {
	return &Plot{figure: output.Figure{Group: groupColumn}, isSVG: format == output.SVG}
}

// SetAxis sets the name and the scale of the x axis.
func (p *Plot) SetAxis(name string, logarithmic bool) {
	p.figure.X.Name, p.figure.LogX = name, logarithmic
	for _, chart := range p.charts {
		chart.X.Name, chart.LogX = name, logarithmic
	}
}

// A Curve is the points of one result in one group.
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

// Add adds a point. If m derives units, it converts the point to the units of the axes.
func (c *Curve) Add(m *calc.Machine, x, y calc.Value) error {
	xUnits, yUnits := c.points.Units()
	return c.points.Add(ConvertIfPossible(m, x, xUnits), m.Combine(ConvertIfPossible(m, y, yUnits)))
}

// AddList adds the curve of a list over its own axis, which is 1, 2, 3 for a plain list. The first list names the
// x axis, unless [Plot.SetAxis] has done so.
func (p *Plot) AddList(m *calc.Machine, name, group string, v calc.Value) error {
	axis, hasAxis := v.Axis()
	if p.figure.X.Name == "" {
		p.SetAxis(axis.Name, p.figure.LogX)
	}
	curve := p.NewCurve(name, group)
	for i := range v.Len() {
		x := calc.NewValue(float64(i+1), "")
		if hasAxis {
			x = axis.Values.At(i)
		}
		if err := curve.Add(m, x, v.At(i)); err != nil {
			return err
		}
	}
	return nil
}

const maxChartWidth = 160

// Draw writes the plot.
func (p *Plot) Draw(out *console.Console) {
	if p.isSVG {
		out.Out = p.figure.Append(out.Out)
		return
	}
	width, _ := out.Size()
	for i, chart := range p.charts {
		if i > 0 {
			out.Out = append(out.Out, '\n')
		}
		out.Out = chart.Append(out.Out, min(width, maxChartWidth))
	}
}
