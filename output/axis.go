package output

import (
	"math"
	"strconv"

	"ec/calc"
)

// An axis maps a range of values onto cells. On a logarithmic one the values are exponents.
type axis struct {
	low, high   float64
	units       string
	logarithmic bool
}

type tick struct {
	share float64 // of the axis
	cell  int
	label string
}

func newAxis(points []point, lowest, highest func(point) float64, units string, logarithmic bool) axis {
	a := axis{math.Inf(1), math.Inf(-1), printable(units), logarithmic}
	for _, p := range points {
		a.low, a.high = min(a.low, lowest(p)), max(a.high, highest(p))
	}
	if size := max(math.Abs(a.low), math.Abs(a.high)); size < 1e-290 {
		a.low, a.high = -1, 1
	} else if a.high-a.low <= 1e-12*size {
		a.low, a.high = a.low-size/10, a.high+size/10
	}
	return a
}

// share returns how far along the axis v lies, from 0 to 1.
func (a *axis) share(v float64) float64 { return min(max((v-a.low)/(a.high-a.low), 0), 1) }

// slack keeps rounding error from adding or losing a tick.
const slack = 1e-9

// roundStep returns the least of 1, 2 or 5 times a power of ten that is at least size.
func roundStep(size float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(size))))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= size*(1-slack) {
			return factor * power
		}
	}
	return 10 * power
}

// step returns a round one that parts a linear axis in at most six.
func (a *axis) step() float64 { return roundStep((a.high - a.low) / 6) }

// figureStep is step, but parts a wide range of degrees as a protractor does.
func (a *axis) figureStep() float64 {
	span := a.high - a.low
	if (a.units == "degs" || a.units == "deg" || a.units == "°") && span > 60 {
		for _, step := range []float64{15, 30, 45, 90, 180} {
			if span <= 6*step {
				return step
			}
		}
	}
	return a.step()
}

// roundOut widens a linear axis to whole steps, and returns ticks that fall
// evenly on at most so many cells past the first.
func (a *axis) roundOut(cells int, step float64) []tick {
	first, last := math.Floor(a.low/step+slack), math.Ceil(a.high/step-slack)
	a.low, a.high = first*step, last*step
	var ticks []tick
	for i, steps := 0, int(last-first); i <= steps; i++ {
		ticks = append(ticks, tick{float64(i) / float64(steps), i * (cells / steps), a.label((first+float64(i))*step, step)})
	}
	return ticks
}

// ticks returns round values that part an axis of so many cells in at most so many parts.
func (a *axis) ticks(parts, cells int) []tick {
	var ticks []tick
	add := func(at, value, step float64) {
		if margin := slack * (a.high - a.low); at >= a.low-margin && at <= a.high+margin {
			ticks = append(ticks, tick{a.share(at), int(math.Round(a.share(at) * float64(cells-1))), a.label(value, step)})
		}
	}
	most := float64(parts)
	switch span := a.high - a.low; {
	case a.logarithmic && span >= 1:
		for exp := math.Floor(a.low); exp <= a.high+slack; exp += math.Ceil(span / most) {
			decade := math.Pow10(int(exp))
			add(exp, decade, decade)
			if 3*span <= most {
				add(exp+math.Log10(2), 2*decade, decade)
				add(exp+math.Log10(5), 5*decade, decade)
			}
		}
	case a.logarithmic:
		low, high := math.Pow(10, a.low), math.Pow(10, a.high)
		for step, i := roundStep((high-low)/most), 0.0; i <= most+1; i++ {
			value := (math.Floor(low/step) + i) * step
			add(math.Log10(value), value, step)
		}
	default:
		for step, i := roundStep(span/most), 0.0; i <= most+1; i++ {
			value := (math.Floor(a.low/step) + i) * step
			add(value, value, step)
		}
	}
	return ticks
}

// minorTicks returns the shares at which a logarithmic axis of a few decades has 1 to 9 times a power of ten.
func (a *axis) minorTicks() (shares []float64) {
	if span := a.high - a.low; !a.logarithmic || span < 1 || span > 10 {
		return nil
	}
	for exp := math.Floor(a.low); exp < a.high; exp++ {
		for digit := 1.0; digit < 10; digit++ {
			if at := exp + math.Log10(digit); at > a.low && at < a.high {
				shares = append(shares, a.share(at))
			}
		}
	}
	return shares
}

// label shows v with a scale factor, and enough digits to tell it from the tick one step away.
func (a *axis) label(v, step float64) string {
	m, _ := calc.New(calc.Options{}) // the zero options are valid
	digits := 1 + int(math.Log10(math.Abs(v)/step+1))
	if step >= 15 && step <= 180 && step != roundStep(step) { // of a protractor
		digits++
	}
	_, _ = m.Eval("si" + strconv.Itoa(min(digits, 14)))
	return m.Text(calc.NewValue(v, a.units))
}
