package solve

import (
	"math"
	"math/cmplx"
)

// The 15-point Kronrod rule on -1 to 1, from its middle outwards, and the 7-point Gauss rule on every other node.
// Piessens and others, QUADPACK, 1983.
var (
	nodes          = [8]float64{0, 0.20778495500789846760, 0.40584515137739716691, 0.58608723546769113029, 0.74153118559939443986, 0.86486442335976907279, 0.94910791234275852453, 0.99145537112081263921}
	kronrodWeights = [8]float64{0.20948214108472782801, 0.20443294007529889241, 0.19035057806478540991, 0.16900472663926790283, 0.14065325971552591875, 0.10479001032225018384, 0.06309209262997855329, 0.02293532201052922496}
	gaussWeights   = [8]float64{0: 0.41795918367346938776, 2: 0.38183005050511894495, 4: 0.27970539148927666790, 6: 0.12948496616886969327}
)

const epsilon = 0x1p-52

// A sample is a function's value at x.
type sample struct {
	x float64
	y complex128
}

// A sum is an integral as far as it is known.
type sum struct {
	value complex128
	size  float64 // the integral of the magnitude
	doubt float64 // a bound on the error of the rule
	noise float64 // and one on that of rounding
}

func (s sum) plus(t sum) sum {
	return sum{s.value + t.value, s.size + t.size, s.doubt + t.doubt, s.noise + t.noise}
}

// An edge is where a panel ends: at a sample, or at an end of the integral, where the function need have no value.
type edge struct {
	sample
	end *end
}

// A panel is a part of the range, with the rule applied to it.
type panel struct {
	low, high edge
	middle    sample
	sum       sum
}

func scaled(z complex128, by float64) complex128 { return complex(real(z)*by, imag(z)*by) }

// node returns the place of sample i of 15, from -1 to 1, and its index in the tables.
func node(i int) (place float64, index int) {
	index = max(i-7, 7-i)
	return math.Copysign(nodes[index], float64(i-7)), index
}

func (q *quadrature) panel(low, high edge) (p panel, err error) {
	centre, half := low.x/2+high.x/2, high.x/2-low.x/2
	var values [15]complex128
	var gauss complex128
	var variation float64
	for i := range values {
		place, k := node(i)
		values[i], err = q.at(centre + place*half)
		if err != nil {
			return p, err
		}
		p.sum.value += scaled(values[i], kronrodWeights[k]*half)
		p.sum.size += cmplx.Abs(values[i]) * kronrodWeights[k] * half
		gauss += scaled(values[i], gaussWeights[k]*half)
		variation += cmplx.Abs(values[i] - values[max(i-1, 0)])
	}
	p.low, p.high, p.middle = low, high, sample{centre, values[7]}
	p.sum.noise = epsilon * (2*p.sum.size + max(-low.x, high.x)*variation/2) // x is rounded too
	p.sum.doubt = cmplx.Abs(p.sum.value - gauss)
	// No node sees what happens in the gap beside an edge.
	gap := half * (1 - nodes[7])
	expected := func(x float64) complex128 { return extended(&values, (x-centre)/half) }
	for _, e := range [...]edge{low, high} {
		if e.end == nil {
			p.sum.doubt += gap * cmplx.Abs(e.y-expected(e.x))
		} else {
			p.sum.doubt += q.hidden(e.end, gap, expected, p.sum)
		}
	}
	return p, nil
}

// extended returns the value of the polynomial through the samples, by Neville's scheme.
func extended(values *[15]complex128, at float64) complex128 {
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

// An end is a bound of the integral, or 0 within it. It has samples ever nearer to it,
// so that a short pulse at the start of a long range is not missed.
type end struct {
	x       float64
	probes  []sample
	trusted bool // they show the function's shape, and not its rounding error
}

// newEnd probes from x towards another point.
func (q *quadrature) newEnd(x, towards float64) *end {
	e := &end{x: x}
	span := towards/2 - x/2
	for step := span / 4096; math.Abs(step) > max(4*epsilon*math.Abs(x), q.nearest*math.Abs(span)); step /= 8 {
		// One that fails may only have lost all its digits, as x/(exp(x)-1) does.
		if y, err := q.at(x + step); err == nil {
			e.probes = append(e.probes, sample{x + step, y})
		}
	}
	return e
}

// hidden returns how much the probes within the gap at an end say that a panel has missed.
func (q *quadrature) hidden(e *end, gap float64, expected func(x float64) complex128, seen sum) (total float64) {
	var worst sample
	most := 0.0
	for _, p := range e.probes {
		if distance := math.Abs(p.x - e.x); distance < gap {
			missed := min(8*distance, gap) * cmplx.Abs(p.y-expected(p.x))
			total += missed
			if missed > most {
				worst, most = p, missed
			}
		}
	}
	if e.trusted || total <= seen.doubt+1e-14*seen.size {
		return total
	}
	// (1-cos(x))/x² also drops to 0 at its end, but not if it is computed with more digits.
	sharp, err := q.sharply(worst.x)
	e.trusted = err == nil && cmplx.Abs(sharp-worst.y) < cmplx.Abs(worst.y-expected(worst.x))/2
	if !e.trusted {
		e.probes = nil
		return 0
	}
	return total
}
