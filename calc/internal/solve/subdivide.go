package solve

import (
	"math"
	"math/cmplx"
)

// A subdivision is the range of an integral, divided into panels.
type subdivision struct {
	total        estimate
	panels       []panel
	worst        panel // the one with the largest ruleError
	endpoints    []*endpoint
	isFromHalves bool // total and worst come from integrateHalves
}

// nearestEndpoint returns the endpoint that is nearest to the worst panel.
func (s *subdivision) nearestEndpoint() (nearest *endpoint) {
	for _, e := range s.endpoints {
		if nearest == nil || math.Abs(e.x-s.worst.middle.x) < math.Abs(nearest.x-s.worst.middle.x) {
			nearest = e
		}
	}
	return nearest
}

// isErrorConcentrated reports whether much of the error is in one panel.
func (s *subdivision) isErrorConcentrated() bool {
	return s.worst.estimate.ruleError > s.total.ruleError/8
}

// isWorstAtEndpoint reports whether the worst panel is narrow and close to an endpoint, as at a singularity there.
func (s *subdivision) isWorstAtEndpoint() bool {
	width := s.worst.high.x - s.worst.low.x
	distance := math.Abs(s.nearestEndpoint().x - s.worst.middle.x)
	wholeRange := s.endpoints[len(s.endpoints)-1].x - s.endpoints[0].x
	return distance < 8*width && width < wholeRange/1024
}

// subdivide integrates from the first breakpoint to the last.
// It starts with panelCount panels between each two breakpoints, and then refines them.
func (q *quadrature) subdivide(breakpoints []float64, panelCount int) (s subdivision, err error) {
	for i := range len(breakpoints) - 1 {
		from, to := breakpoints[i], breakpoints[i+1]
		first, last := q.newEndpoint(from, to), q.newEndpoint(to, from)
		s.endpoints = append(s.endpoints, first, last)
		low := edge{sample{x: from}, first}
		for k := 1; k <= panelCount; k++ {
			high := edge{sample{x: to}, last}
			if k < panelCount {
				// The edges avoid round numbers, where a function such as sin(x-5)/(x-5) has no value.
				fraction := (float64(k) - 0.118033988749895) / float64(panelCount)
				high = edge{sample: sample{x: from*(1-fraction) + to*fraction}}
				high.y, err = q.evaluate(high.x)
			}
			if err != nil {
				return s, err
			}
			p, err := q.newPanel(low, high)
			if err != nil {
				return s, err
			}
			s.panels = append(s.panels, p)
			low = high
		}
	}
	err = q.refine(&s, minPanelFraction*breakpoints[len(breakpoints)-1]-minPanelFraction*breakpoints[0])
	return s, err
}

// refine bisects the worst panels, in rounds, until little of the error can be reduced that way.
func (q *quadrature) refine(s *subdivision, minWidth float64) error {
	for {
		q.c.Steps += int64(len(s.panels))
		var reducible, maxReducible, irreducible float64
		s.total = estimate{}
		s.worst = s.panels[0]
		for i := range s.panels {
			p := &s.panels[i]
			s.total = s.total.plus(p.estimate)
			if p.estimate.ruleError > s.worst.estimate.ruleError {
				s.worst = *p
			}
			if p.isWorthBisecting(minWidth) {
				reducible += p.estimate.ruleError
				maxReducible = max(maxReducible, p.estimate.ruleError)
			} else if p.estimate.ruleError > p.estimate.roundingError {
				irreducible += p.estimate.ruleError
			}
		}
		// An inaccurate function never reaches the target, so the target loosens as the number of panels grows.
		target := min(targetError*(1+float64(len(s.panels))/100), acceptedError/2)
		allowed := max(target*cmplx.Abs(s.total.value), s.total.roundingError/4, q.options.Negligible, irreducible/100)
		if !(reducible > allowed) || len(s.panels) > maxPanels {
			return nil
		}
		for i := range len(s.panels) {
			p := &s.panels[i]
			if !p.isWorthBisecting(minWidth) || p.estimate.ruleError < maxReducible/8 {
				continue
			}
			if err := q.bisect(s, i); err != nil {
				return err
			}
		}
	}
}

// isWorthBisecting reports whether p has more than rounding error, and is wide enough to divide.
func (p *panel) isWorthBisecting(minWidth float64) bool {
	return p.estimate.ruleError > p.estimate.roundingError &&
		p.high.x-p.low.x > max(minWidth, 1024*epsilon*math.Abs(p.middle.x), 1e-300)
}

// bisect replaces panel i with its lower half, and appends its upper half.
func (q *quadrature) bisect(s *subdivision, i int) (err error) {
	whole := s.panels[i]
	middle := edge{sample: whole.middle}
	s.panels[i], err = q.newPanel(whole.low, middle)
	if err != nil {
		return err
	}
	upper, err := q.newPanel(middle, whole.high)
	s.panels = append(s.panels, upper)
	return err
}
