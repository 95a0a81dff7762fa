package plot

import (
	"math"
	"slices"
	"strconv"

	"ec/calc"
	"ec/output/internal/display"
)

// An Axis is the range of values that a plot shows in one direction.
type Axis struct {
	Low, High   float64 // on a logarithmic axis, these are exponents
	units       string
	logarithmic bool
	minStep     float64 // of the steps that Step returns
	timeline    Timeline
}

// A Tick is a labelled place on an axis.
type Tick struct {
	Fraction float64 // how far along the axis it is, from 0 to 1
	Label    string
	Date     string // for a line under Label: the date or year of a time, if the tick before has another
}

// NewXAxis returns an axis that spans the x of the points.
func NewXAxis(points []Point, units string, logarithmic bool, timeline Timeline) Axis {
	low, high := math.Inf(1), math.Inf(-1)
	for _, p := range points {
		low, high = min(low, p.X), max(high, p.X)
	}
	a := newAxis(low, high, units, logarithmic)
	a.timeline = timeline
	return a
}

// NewYAxis returns a linear axis that spans the y of the points, with their tolerances.
func NewYAxis(points []Point, units string) Axis {
	low, high := math.Inf(1), math.Inf(-1)
	for _, p := range points {
		low, high = min(low, p.Low()), max(high, p.High())
	}
	return newAxis(low, high, units, false)
}

// NewBarAxis is NewYAxis for the corners of bars. If their heights are counts, no tick is a fraction.
func NewBarAxis(corners []Point, units string) Axis {
	a := NewYAxis(corners, units)
	if !slices.ContainsFunc(corners, func(p Point) bool { return p.Y != math.Trunc(p.Y) }) {
		a.minStep = 1
	}
	return a
}

// newAxis widens a range that is too narrow to divide.
func newAxis(low, high float64, units string, logarithmic bool) Axis {
	magnitude := max(math.Abs(low), math.Abs(high))
	switch {
	case magnitude < 1e-290:
		low, high = -1, 1
	case high-low <= 1e-12*magnitude:
		low, high = low-magnitude/10, high+magnitude/10
	}
	return Axis{Low: low, High: high, units: display.Sanitize(units), logarithmic: logarithmic}
}

func (a *Axis) span() float64 { return a.High - a.Low }

// Fraction returns how far along the axis v lies, from 0 to 1.
func (a *Axis) Fraction(v float64) float64 { return min(max((v-a.Low)/a.span(), 0), 1) }

// epsilon keeps rounding error from adding or losing a tick.
const epsilon = 1e-9

// roundStep returns the least number that is at least size, and is 1, 2 or 5 times a power of ten.
func roundStep(size float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(size))))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= size*(1-epsilon) {
			return factor * power
		}
	}
	return 10 * power
}

const maxSteps = 6

// Step returns a round step that divides a linear axis into at most six parts.
func (a *Axis) Step() float64 { return roundStep(max(a.span()/maxSteps, a.minStep)) }

// AngleAwareStep is like Step, but divides a wide range of degrees into multiples of 15°.
func (a *Axis) AngleAwareStep() float64 {
	isDegrees := a.units == "degs" || a.units == "deg" || a.units == "°"
	if isDegrees && a.span() > 60 {
		for _, step := range []float64{15, 30, 45, 90, 180} {
			if a.span() <= maxSteps*step {
				return step
			}
		}
	}
	return a.Step()
}

// RoundOut widens a linear axis to multiples of step, and returns a tick for each multiple.
func (a *Axis) RoundOut(step float64) []Tick {
	first, last := math.Floor(a.Low/step+epsilon), math.Ceil(a.High/step-epsilon)
	a.Low, a.High = first*step, last*step
	steps := int(last - first)
	var ticks []Tick
	for i := 0; i <= steps; i++ {
		value := (first + float64(i)) * step
		ticks = append(ticks, Tick{Fraction: float64(i) / float64(steps), Label: a.label(value, step)})
	}
	return ticks
}

// Ticks returns ticks at round values, which divide the axis into at most maxParts parts.
func (a *Axis) Ticks(maxParts int) []Tick {
	parts := float64(maxParts)
	var ticks []Tick
	switch {
	case a.timeline.hasTimes:
		return a.timeTicks(parts)
	case a.logarithmic && a.span() >= 1:
		for exponent := math.Floor(a.Low); exponent <= a.High+epsilon; exponent += math.Ceil(a.span() / parts) {
			decade := math.Pow10(int(exponent))
			ticks = a.appendTick(ticks, exponent, decade, decade)
			if 3*a.span() <= parts {
				ticks = a.appendTick(ticks, exponent+math.Log10(2), 2*decade, decade)
				ticks = a.appendTick(ticks, exponent+math.Log10(5), 5*decade, decade)
			}
		}
	case a.logarithmic: // less than a decade, so the values are in even steps
		low, high := math.Pow(10, a.Low), math.Pow(10, a.High)
		step := roundStep((high - low) / parts)
		for i := 0.0; i <= parts+1; i++ {
			value := (math.Floor(low/step) + i) * step
			ticks = a.appendTick(ticks, math.Log10(value), value, step)
		}
	default:
		step := roundStep(a.span() / parts)
		for i := 0.0; i <= parts+1; i++ {
			value := (math.Floor(a.Low/step) + i) * step
			ticks = a.appendTick(ticks, value, value, step)
		}
	}
	return ticks
}

// appendTick appends a tick that is labelled with value, if its coordinate lies on the axis.
func (a *Axis) appendTick(ticks []Tick, coordinate, value, step float64) []Tick {
	margin := epsilon * a.span()
	if coordinate >= a.Low-margin && coordinate <= a.High+margin {
		return append(ticks, Tick{Fraction: a.Fraction(coordinate), Label: a.label(value, step)})
	}
	return ticks
}

// MinorTicks returns the fractions at which the axis has 1 to 9 times a power of ten.
// Only a logarithmic axis of one to ten decades has any.
func (a *Axis) MinorTicks() (fractions []float64) {
	if !a.logarithmic || a.span() < 1 || a.span() > 10 {
		return nil
	}
	for exponent := math.Floor(a.Low); exponent < a.High; exponent++ {
		for digit := 1.0; digit < 10; digit++ {
			if coordinate := exponent + math.Log10(digit); coordinate > a.Low && coordinate < a.High {
				fractions = append(fractions, a.Fraction(coordinate))
			}
		}
	}
	return fractions
}

// label formats v with a scale factor, and enough digits to distinguish it from the tick one step away.
func (a *Axis) label(v, step float64) string {
	digits := 1 + int(math.Log10(math.Abs(v)/step+1))
	isAngleStep := step >= 15 && step <= 180 && step != roundStep(step)
	if isAngleStep { // such as 45, which has two significant digits
		digits++
	}
	m, _ := calc.New(calc.Options{}) // the zero options are valid
	_, _ = m.Eval("si" + strconv.Itoa(min(digits, 14)))
	return m.Text(calc.NewValue(v, a.units))
}
