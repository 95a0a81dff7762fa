package solve

import (
	"math"
	"math/cmplx"
)

// An outcome is what refining the panels came to.
type outcome struct {
	sum    sum
	panels []panel
	worst  panel
	ends   []*end
	halved bool // it is that of byHalves
}

// end returns the one that is nearest to the worst panel.
func (o *outcome) end() (nearest *end) {
	for _, e := range o.ends {
		if nearest == nil || math.Abs(e.x-o.worst.middle.x) < math.Abs(nearest.x-o.worst.middle.x) {
			nearest = e
		}
	}
	return nearest
}

// isPointed reports whether much of the doubt is in one panel.
func (o *outcome) isPointed() bool { return o.worst.sum.doubt > o.sum.doubt/8 }

func (o *outcome) isAtEnd() bool {
	width := o.worst.high.x - o.worst.low.x
	return math.Abs(o.end().x-o.worst.middle.x) < 8*width && width < (o.ends[len(o.ends)-1].x-o.ends[0].x)/1024
}

// adapt integrates from the first stop to the last, and starts with so many panels between each two.
func (q *quadrature) adapt(stops []float64, count int) (found outcome, err error) {
	for i := range len(stops) - 1 {
		from, to := stops[i], stops[i+1]
		first, last := q.newEnd(from, to), q.newEnd(to, from)
		found.ends = append(found.ends, first, last)
		low := edge{sample{x: from}, first}
		for k := 1; k <= count; k++ {
			high := edge{sample{x: to}, last}
			if k < count {
				// The cuts miss the round numbers, at which the likes of sin(x-5)/(x-5) have no value.
				share := (float64(k) - 0.118033988749895) / float64(count)
				high = edge{sample: sample{x: from*(1-share) + to*share}}
				high.y, err = q.at(high.x)
			}
			if err != nil {
				return found, err
			}
			p, err := q.panel(low, high)
			if err != nil {
				return found, err
			}
			found.panels, low = append(found.panels, p), high
		}
	}
	err = q.refine(&found, deepest*stops[len(stops)-1]-deepest*stops[0])
	return found, err
}

// refine halves the worst panels, in rounds, until those that can gain from it have little doubt.
func (q *quadrature) refine(o *outcome, narrowest float64) error {
	canGain := func(p *panel) bool {
		return p.sum.doubt > p.sum.noise && p.high.x-p.low.x > max(narrowest, 1024*epsilon*math.Abs(p.middle.x), 1e-300)
	}
	for {
		q.c.Steps += int64(len(o.panels))
		var open, most, stuck float64
		o.sum, o.worst = sum{}, o.panels[0]
		for i := range o.panels {
			p := &o.panels[i]
			o.sum = o.sum.plus(p.sum)
			if p.sum.doubt > o.worst.sum.doubt {
				o.worst = *p
			}
			if canGain(p) {
				open, most = open+p.sum.doubt, max(most, p.sum.doubt)
			} else if p.sum.doubt > p.sum.noise {
				stuck += p.sum.doubt
			}
		}
		// A body with errors of its own never reaches the aim, so that gives way as the panels grow many.
		share := min(aim*(1+float64(len(o.panels))/100), promise/2)
		if !(open > max(share*cmplx.Abs(o.sum.value), o.sum.noise/4, q.options.Negligible, stuck/100)) || len(o.panels) > mostPanels {
			return nil
		}
		for i := range len(o.panels) {
			if p := &o.panels[i]; !canGain(p) || p.sum.doubt < most/8 {
				continue
			}
			if err := q.halve(o, i); err != nil {
				return err
			}
		}
	}
}

func (q *quadrature) halve(o *outcome, i int) (err error) {
	whole := o.panels[i]
	middle := edge{sample: whole.middle}
	o.panels[i], err = q.panel(whole.low, middle)
	if err != nil {
		return err
	}
	second, err := q.panel(middle, whole.high)
	o.panels = append(o.panels, second)
	return err
}
