package solve

import (
	"math"
	"math/cmplx"
)

// The 15-point Kronrod rule on -1 to 1, from its middle outwards, and the 7-point Gauss rule on every other node.
// Piessens and others, QUADPACK, 1983.
var (
	nodes = [8]float64{
		0, 0.20778495500789846760, 0.40584515137739716691, 0.58608723546769113029,
		0.74153118559939443986, 0.86486442335976907279, 0.94910791234275852453, 0.99145537112081263921,
	}
	kronrodWeights = [8]float64{
		0.20948214108472782801, 0.20443294007529889241, 0.19035057806478540991, 0.16900472663926790283,
		0.14065325971552591875, 0.10479001032225018384, 0.06309209262997855329, 0.02293532201052922496,
	}
	gaussWeights = [8]float64{
		0: 0.41795918367346938776, 2: 0.38183005050511894495, 4: 0.27970539148927666790, 6: 0.12948496616886969327,
	}
)

// epsilon is the distance from 1 to the next float64.
const epsilon = 0x1p-52

// A sample is a function's value at x.
type sample struct {
	x float64
	y complex128
}

// An estimate is an approximate integral, with bounds on its error.
type estimate struct {
	value         complex128
	absIntegral   float64 // the integral of the function's magnitude
	ruleError     float64 // a bound on the truncation error of the rule
	roundingError float64 // a bound on the rounding error
}

func (e estimate) plus(other estimate) estimate {
	return estimate{
		value:         e.value + other.value,
		absIntegral:   e.absIntegral + other.absIntegral,
		ruleError:     e.ruleError + other.ruleError,
		roundingError: e.roundingError + other.roundingError,
	}
}

// An edge is one end of a panel. It is either a sample or an endpoint, where the function may have no value.
type edge struct {
	sample
	endpoint *endpoint // if it is not nil, the sample has only its x
}

// A panel is a part of the range, with the rule applied to it.
type panel struct {
	low, high edge
	middle    sample
	estimate  estimate
}

func scaled(z complex128, by float64) complex128 { return complex(real(z)*by, imag(z)*by) }

// node returns the position of sample i of 15, from -1 to 1, and its index in the tables.
func node(i int) (position float64, index int) {
	index = max(i-7, 7-i)
	return math.Copysign(nodes[index], float64(i-7)), index
}

// newPanel applies the Gauss–Kronrod rule between two edges.
func (q *quadrature) newPanel(low, high edge) (p panel, err error) {
	centre, halfWidth := low.x/2+high.x/2, high.x/2-low.x/2
	var values [15]complex128
	var gauss complex128
	var variation float64
	kronrod := &p.estimate
	for i := range values {
		position, k := node(i)
		values[i], err = q.evaluate(centre + position*halfWidth)
		if err != nil {
			return p, err
		}
		kronrod.value += scaled(values[i], kronrodWeights[k]*halfWidth)
		kronrod.absIntegral += cmplx.Abs(values[i]) * kronrodWeights[k] * halfWidth
		gauss += scaled(values[i], gaussWeights[k]*halfWidth)
		variation += cmplx.Abs(values[i] - values[max(i-1, 0)])
	}
	p.low, p.high = low, high
	p.middle = sample{centre, values[7]}
	// The second term is for the rounding of x.
	kronrod.roundingError = epsilon * (2*kronrod.absIntegral + max(-low.x, high.x)*variation/2)
	kronrod.ruleError = cmplx.Abs(kronrod.value - gauss)

	// The rule has no node in the gap next to each edge. Check the function there against the rule's polynomial.
	gap := halfWidth * (1 - nodes[7])
	expected := func(x float64) complex128 { return interpolate(&values, (x-centre)/halfWidth) }
	for _, e := range [...]edge{low, high} {
		if e.endpoint == nil {
			kronrod.ruleError += gap * cmplx.Abs(e.y-expected(e.x))
		} else {
			kronrod.ruleError += q.gapError(e.endpoint, gap, expected, *kronrod)
		}
	}
	return p, nil
}

// interpolate evaluates the polynomial through the values at the 15 nodes, by Neville's algorithm.
func interpolate(values *[15]complex128, at float64) complex128 {
	table := *values
	for span := 1; span < len(table); span++ {
		for i := range len(table) - span {
			a, _ := node(i)
			b, _ := node(i + span)
			table[i] += scaled(table[i+1]-table[i], (at-a)/(b-a))
		}
	}
	return table[0]
}
