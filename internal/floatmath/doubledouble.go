// Package floatmath holds the float64 functions for which package math is not
// good enough for a calculator: its Log10(1000) is below 3, its Pow loses
// digits as the exponent grows, and it has no degrees.
package floatmath

import "math"

// A pair is the unevaluated sum hi+lo, which carries about 106 bits
// (T. J. Dekker, "A floating-point technique for extending the available precision", 1971).
type pair struct{ hi, lo float64 }

var (
	ln2     = pair{math.Ln2, 2.3190468138462996e-17}
	log2E   = pair{math.Log2E, 2.0355273740931033e-17}
	log10E  = pair{math.Log10E, 1.098319650216765e-17}
	third   = pair{1.0 / 3, 1.850371707708594e-17}
	radians = pair{math.Pi / 180, 2.9486522708701687e-19} // in one degree
	degrees = pair{180 / math.Pi, -1.9878495670576283e-15}
)

func exactSum(a, b float64) pair {
	hi := a + b
	part := hi - a
	return pair{hi, (a - (hi - part)) + (b - part)}
}

func exactProduct(a, b float64) pair {
	hi := float64(a * b) // the conversion stops the compiler from fusing it
	return pair{hi, math.FMA(a, b, -hi)}
}

func (p pair) plus(q pair) pair {
	s := exactSum(p.hi, q.hi)
	return exactSum(s.hi, s.lo+p.lo+q.lo)
}

func (p pair) times(q pair) pair {
	s := exactProduct(p.hi, q.hi)
	return exactSum(s.hi, s.lo+p.hi*q.lo+p.lo*q.hi)
}
