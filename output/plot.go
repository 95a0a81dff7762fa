package output

import (
	"cmp"
	"errors"

	"ec/calc"
	"ec/output/internal/braille"
	"ec/output/internal/plot"
	"ec/output/internal/svg"
)

// A Chart collects points in bounded memory, and draws them for a terminal with Braille dots.
type Chart struct {
	X, Y Column
	LogX bool

	curve    braille.Curve
	timeline plot.Timeline
}

// Units returns the units of the axes.
func (c *Chart) Units() (x, y string) { return c.X.Units, c.Y.Units }

// Add adds a point, with a band for the worst case of any tolerance of y. The first point sets the units of the axes.
// x may be a timestamp, and the axis is then labelled with times in the zone of the first.
func (c *Chart) Add(x, y calc.Value) error {
	x, err := c.timeline.Place(x, c.LogX)
	if err != nil {
		return err
	}
	p, err := plot.NewPoint(x, y, c.LogX)
	if err != nil {
		return err
	}
	return c.add(x, y, p)
}

// AddBar is like Add, but adds a bar from zero to y that is centred on x. The width is in the units of x, and is
// negative if x falls from bar to bar. A chart has either points or bars.
func (c *Chart) AddBar(x, y calc.Value, width float64) error {
	x, err := c.timeline.Place(x, c.LogX)
	if err != nil {
		return err
	}
	corners, err := plot.NewBar(x, y, width, c.LogX)
	if err != nil {
		return err
	}
	c.curve.IsBars = true
	return c.add(x, y, corners...)
}

// add adds the points that stand for x and y, if those have the units of the axes.
func (c *Chart) add(x, y calc.Value, points ...plot.Point) error {
	if c.curve.IsEmpty() {
		c.X.Units, c.Y.Units = x.Units(), y.Units()
	}
	if err := cmp.Or(checkUnits(x, c.X.Units), checkUnits(y, c.Y.Units)); err != nil {
		return err
	}
	for _, p := range points {
		c.curve.Add(p)
	}
	return nil
}

// Append appends the chart, drawn width columns wide. It appends nothing if there are no points.
func (c *Chart) Append(dst []byte, width int) []byte {
	chart := braille.Chart{
		XName: c.X.Name, XUnits: c.timeline.Units(c.X.Units),
		YName: c.Y.Name, YUnits: calc.UnitSymbols(c.Y.Units),
		LogX: c.LogX, Timeline: c.timeline, Curve: &c.curve,
	}
	return chart.Append(dst, width)
}

// A Figure collects curves in bounded memory, and draws them as SVG, with one panel for each unit of y.
type Figure struct {
	X     Column
	LogX  bool
	Group string // the column whose values divide each result into curves, if there is one

	curves    []*svg.Curve
	hasXUnits bool // a point has set X.Units
	timeline  plot.Timeline
}

// NewCurve adds an empty curve for the named result in a group.
func (f *Figure) NewCurve(name, group string) *Curve {
	curve := svg.NewCurve(name, group)
	f.curves = append(f.curves, curve)
	return &Curve{figure: f, curve: curve}
}

// Append appends the figure as a whole SVG file, which needs no script, style sheet or font.
func (f *Figure) Append(dst []byte) []byte {
	figure := svg.Figure{
		XName: f.X.Name, XUnits: f.timeline.Units(f.X.Units), LogX: f.LogX, Timeline: f.timeline,
		GroupColumn: f.Group, Curves: f.curves,
	}
	return figure.Append(dst)
}

// A Curve is the points of one result in one group of a [Figure].
type Curve struct {
	figure *Figure
	curve  *svg.Curve
	units  string // of y, as they are spelt in its values
}

// Units returns the units of the axes. The figure's first point sets those of x, and the curve's sets those of y.
func (c *Curve) Units() (x, y string) { return c.figure.X.Units, c.units }

// Add adds a point, as [Chart.Add] does.
func (c *Curve) Add(x, y calc.Value) error {
	x, err := c.figure.timeline.Place(x, c.figure.LogX)
	if err != nil {
		return err
	}
	p, err := plot.NewPoint(x, y, c.figure.LogX)
	if err != nil {
		return err
	}
	return c.add(x, y, p)
}

// AddBar adds a bar, as [Chart.AddBar] does.
func (c *Curve) AddBar(x, y calc.Value, width float64) error {
	x, err := c.figure.timeline.Place(x, c.figure.LogX)
	if err != nil {
		return err
	}
	corners, err := plot.NewBar(x, y, width, c.figure.LogX)
	if err != nil {
		return err
	}
	c.curve.IsBars = true
	return c.add(x, y, corners...)
}

// add adds the points that stand for x and y, if those have the units of the axes.
func (c *Curve) add(x, y calc.Value, points ...plot.Point) error {
	f := c.figure
	if !f.hasXUnits {
		f.X.Units = x.Units()
		f.hasXUnits = true
	}
	if c.curve.IsEmpty() {
		c.units = y.Units()
		c.curve.Units = calc.UnitSymbols(c.units)
	}
	if err := cmp.Or(checkUnits(x, f.X.Units), checkUnits(y, c.units)); err != nil {
		return err
	}
	for _, p := range points {
		c.curve.Add(p, len(f.curves))
	}
	return nil
}

func checkUnits(v calc.Value, axisUnits string) error {
	if v.Units() != axisUnits {
		return errors.New("the units '" + v.Units() + "' are not those of the plot's axis, '" + axisUnits + "'")
	}
	return nil
}
