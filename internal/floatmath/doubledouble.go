// Package floatmath replaces the float64 functions of package math that are not accurate enough for a calculator.
// For example, math.Log10(1000) is below 3, math.Pow loses digits as the exponent grows, and math has no degrees.
// [Ln], [Exp] and [Pow] get their accuracy from double-double arithmetic.
package floatmath

import "math"

// A doubleDouble is the unevaluated sum hi+lo, which carries about 106 bits
// (T. J. Dekker, "A floating-point technique for extending the available precision", 1971).
type doubleDouble struct{ hi, lo float64 }

var (
	ln2              = doubleDouble{math.Ln2, 2.3190468138462996e-17}
	log2E            = doubleDouble{math.Log2E, 2.0355273740931033e-17}
	log10E           = doubleDouble{math.Log10E, 1.098319650216765e-17}
	third            = doubleDouble{1.0 / 3, 1.850371707708594e-17}
	radiansPerDegree = doubleDouble{math.Pi / 180, 2.9486522708701687e-19}
	degreesPerRadian = doubleDouble{180 / math.Pi, -1.9878495670576283e-15}
)

// twoSum returns a + b exactly.
func twoSum(a, b float64) doubleDouble {
	hi := a + b
	part := hi - a
	return doubleDouble{hi, (a - (hi - part)) + (b - part)}
}

// twoProduct returns a × b exactly.
func twoProduct(a, b float64) doubleDouble {
	hi := float64(a * b) // the conversion stops the compiler from fusing it
	return doubleDouble{hi, math.FMA(a, b, -hi)}
}

func (p doubleDouble) plus(q doubleDouble) doubleDouble {
	s := twoSum(p.hi, q.hi)
	return twoSum(s.hi, s.lo+p.lo+q.lo)
}

func (p doubleDouble) times(q doubleDouble) doubleDouble {
	s := twoProduct(p.hi, q.hi)
	return twoSum(s.hi, s.lo+p.hi*q.lo+p.lo*q.hi)
}
