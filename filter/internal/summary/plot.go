package summary

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/output"
)

// A Plot is a set of curves. In SVG they share one figure, and in a terminal each has its own chart.
type Plot struct {
	figure  output.Figure // holds the x axis and the group column for the charts too
	charts  []*output.Chart
	isSVG   bool
	hasList bool // a list has chosen the x axis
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
		AddBar(x, y calc.Value, width float64) error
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
	x, y = ConvertIfPossible(m, x, xUnits), m.Combine(ConvertIfPossible(m, y, yUnits))
	err := c.points.Add(x, y)
	if err == nil || m.DerivesUnits() {
		return err
	}
	if IsPartAmongBare(x.Units(), xUnits) {
		x = x.WithUnits(xUnits)
	}
	if IsPartAmongBare(y.Units(), yUnits) {
		y = y.WithUnits(yUnits)
	}
	return c.points.Add(x, y)
}

var (
	errEmptyList   = errors.New("the list is empty, so there is nothing to draw")
	errComplexList = errors.New("a complex list cannot be drawn: take its db, mag or ph, as in db(H)")
	errOnlyZeroX   = errors.New("a logarithmic axis has no place for an x of 0, and the list has no other")
)

// AddList adds the curve of a list over its own axis, which is 1, 2, 3 for a plain list. A histogram is drawn as bars.
//
// The first list names the x axis, unless [Plot.SetAxis] has done so, and makes it logarithmic if its own is
// geometric. A logarithmic axis leaves out a point at 0, such as the mean of a spectrum.
func (p *Plot) AddList(m *calc.Machine, name, group string, v calc.Value) error {
	if err := checkDrawable(v); err != nil {
		return err
	}
	axis := AxisOf(v)
	if !p.hasList {
		p.SetAxis(cmp.Or(p.figure.X.Name, axis.Name), p.figure.LogX || isGeometric(axis.Values))
		p.hasList = true
	}
	curve := p.NewCurve(name, group)
	if xUnits, _ := curve.points.Units(); xUnits != "" {
		axis.Values = ConvertIfPossible(m, axis.Values, xUnits)
	}
	add := curve.points.Add
	if axis.IsBins {
		width := binWidth(axis.Values)
		add = func(x, y calc.Value) error { return curve.points.AddBar(x, y, width) }
	}
	err := errOnlyZeroX
	for i := range v.Len() {
		x := axis.Values.At(i)
		if p.figure.LogX && x.Float64() == 0 {
			continue
		}
		if err = add(x, m.Combine(v.At(i))); err != nil {
			return fmt.Errorf("element %d: %w", i+1, err)
		}
	}
	return err
}

func checkDrawable(list calc.Value) error {
	if list.Len() == 0 {
		return errEmptyList
	}
	for i := range list.Len() {
		if list.At(i).IsComplex() {
			return errComplexList
		}
	}
	return nil
}

// AxisOf returns the axis of a list, with a name. That of a plain list is 1, 2, 3.
func AxisOf(list calc.Value) calc.Axis {
	if axis, ok := list.Axis(); ok {
		axis.Name = cmp.Or(axis.Name, "x")
		return axis
	}
	indexes := make([]float64, list.Len())
	for i := range indexes {
		indexes[i] = float64(i + 1)
	}
	return calc.Axis{Name: "index", Values: calc.NewList(indexes, "")}
}

// isGeometric reports whether the values of an axis are spread much more evenly over log x than over x.
// That is looser than the test for interpolation, so that it also holds for 1, 2, 5, 10 and for a part of a sweep.
func isGeometric(x calc.Value) bool {
	// Fewer points may be geometric by chance. Squares and random values stay well below the advantage.
	const minPoints, minAdvantage = 4, 4
	if x.Len() < minPoints || !x.IsQuantity() {
		return false
	}
	first, last := x.At(0).Float64(), x.At(x.Len()-1).Float64()
	logSpan := math.Log(last / first)
	var linearError, logError float64 // the farthest that a point is from its even place, as a share of the axis
	for i := range x.Len() {
		value, even := x.At(i).Float64(), float64(i)/float64(x.Len()-1)
		if value <= 0 {
			return false
		}
		linearError = max(linearError, math.Abs((value-first)/(last-first)-even))
		logError = max(logError, math.Abs(math.Log(value/first)/logSpan-even))
	}
	return minAdvantage*logError < linearError
}

// binWidth returns the least step between the centres of bins, some of which may have been left out.
// It is negative if the centres fall. A lone bin does not show its width, and gets a tenth of its centre, or 1.
func binWidth(centres calc.Value) float64 {
	width := 0.0
	for i := 1; i < centres.Len(); i++ {
		step := centres.At(i).Float64() - centres.At(i-1).Float64()
		if width == 0 || step != 0 && math.Abs(step) < math.Abs(width) {
			width = step
		}
	}
	return cmp.Or(width, math.Abs(centres.At(0).Float64())/10, 1)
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
