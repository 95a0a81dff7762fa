package number

import "math"

// limitOffsets returns 0 and, if there are any effects, the offsets from a number's nominal value to its two limits.
func (f *Formula) limitOffsets(effects []Effect) []Number {
	if len(effects) == 0 {
		return []Number{{}}
	}
	var offset Number
	for i, fraction := range f.limitFractions(effects) {
		offset = f.Add(offset, f.Mul(effects[i].Change, Float(fraction)))
	}
	return []Number{{}, offset, f.c.Negated(offset)}
}

// limitFractions returns where each source must be, from -1 to 1, for the number to be at a limit.
// A complex number has no upper or lower limit, so it moves in the direction of its largest effect.
func (f *Formula) limitFractions(effects []Effect) []float64 {
	var largest Number
	for _, e := range effects {
		if e.Change.magnitude() > largest.magnitude() {
			largest = e.Change
		}
	}
	total := f.totalTolerance(effects).magnitude()
	fractions := make([]float64, len(effects))
	for i, e := range effects {
		fraction := 1.0
		if f.c.RSS && total > 0 {
			fraction = e.Change.magnitude() / total
		}
		alongLargest := e.Change.re*(largest.re/largest.magnitude()) + e.Change.im*(largest.im/largest.magnitude())
		fractions[i] = math.Copysign(fraction, alongLargest)
	}
	return fractions
}

// IsLinearEnough reports whether the change between from and to matches the linear estimate.
// They may differ by a fifth of the tolerance, plus rounding error.
func (f *Formula) IsLinearEnough(from, to, linear, tolerance Number) bool {
	departure := f.Sub(f.Sub(to, from), linear)
	return f.err == nil && departure.magnitude() <= tolerance.magnitude()*(0.2+1e-12)+1e-14*from.magnitude()
}

// A Corner sets each of some sources to a fraction of its limit, from -1 to 1.
// While a Context has one, operations return their actual value at that corner, with no tolerance.
type Corner map[*Source]float64

// Corners returns the two corners at which n is at its limits, and the first-order change of n at each.
func (f *Formula) Corners(n Number) (corners [2]Corner, offsets []Number) {
	corners = [2]Corner{{}, {}}
	for i, fraction := range f.limitFractions(n.Effects()) {
		source := n.Effects()[i].Source
		corners[0][source], corners[1][source] = fraction, -fraction
	}
	return corners, f.limitOffsets(n.Effects())[1:]
}

// AtCorner returns the value of n at the context's Corner.
func (f *Formula) AtCorner(n Number) Number {
	value := n.Nominal()
	for _, e := range n.Effects() {
		if fraction := f.c.Corner[e.Source]; fraction != 0 {
			value = f.Add(value, f.Mul(e.Change, Float(fraction)))
		}
	}
	return value
}
