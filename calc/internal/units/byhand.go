package units

import (
	"math"

	"ec/calc/internal/number"
)

// Before units were tracked, a script had to convert by hand: 6ft 12 * is in
// inches. To convert such a value again would spoil a result that is right, so
// the default mode remembers the bare factors that went into the latest products.
type scalings struct {
	latest [3]scaling
	fresh  bool // one was made on this line
}

type scaling struct {
	result    Quantity
	last, all float64 // the factor of the last step, and that of all steps
}

// How near a factor must be to a conversion's own to be taken for it, which is four digits, and to be warned of.
const (
	sameFactor    = 5e-4
	similarFactor = 5e-3
)

// BeginLine tells s that a line starts, which may convert what an earlier one scaled.
func (s *System) BeginLine() { s.scalings.fresh = false }

// BeginRow tells s that a run starts which must not depend on earlier ones.
func (s *System) BeginRow() {
	if s.scalings.fresh || s.scalings.latest[0].all != 0 {
		s.scalings = scalings{}
	}
}

func (h *scalings) find(q Quantity) *scaling {
	for i := range h.latest {
		if h.latest[i].result.Identical(q) && q.Unit != nil {
			return &h.latest[i]
		}
	}
	return nil
}

func isNear(a, b, within float64) bool { return math.Abs(a-b) < within*b }

// byHand reports whether q comes of a multiplication or division by about the factor.
func (h *scalings) byHand(q Quantity, factor, within float64) bool {
	made := h.find(q)
	return made != nil && !isNear(factor, 1, similarFactor) && (isNear(made.last, factor, within) || isNear(made.all, factor, within))
}

// factorsIn returns what an operand of a product brings to the two factors of a scaling, and whether that is anything.
func (h *scalings) factorsIn(q Quantity) (last, all float64, brings bool) {
	if q.Unit.isBare() {
		return q.Number.Float64(), q.Number.Float64(), true
	}
	if made := h.find(q); made != nil && h.fresh {
		return 1, made.all, true
	}
	return 1, 1, false
}

func (s *System) noteScaling(p *plan, y, x, result Quantity) Quantity {
	h := &s.scalings
	yLast, yAll, yAny := h.factorsIn(y)
	xLast, xAll, xAny := h.factorsIn(x)
	if !yAny && !xAny {
		return result
	}
	made := scaling{result, yLast * xLast, yAll * xAll}
	if p.key.rule.kind == division {
		made.last, made.all = yLast/xLast, yAll/xAll
	}
	switch {
	case p.mended != nil && (isNear(made.last, p.lack, sameFactor) || isNear(made.all, p.lack, sameFactor)):
		made.result.Unit = p.mended
	case result.Unit.tracked().meaning().is("degs") && (isNear(made.all, 1.0/360, sameFactor) || isNear(made.all, 1.0/180, sameFactor) || isNear(made.all, math.Pi/180, sameFactor)):
		return Quantity{result.Number, Computed} // it is now in turns or radians
	}
	copy(h.latest[1:], h.latest[:])
	h.latest[0], h.fresh = made, true
	return made.result
}

// sumByHand finishes a sum or comparison of which one operand was converted by hand to the other's unit, as in 6ft 12 * 6in +.
func (s *System) sumByHand(p *plan, word string, y, x, result Quantity, f number.Function) (Quantity, bool) {
	if !p.key.rule.kind.needsOneKind() || y.Unit.isApart() || x.Unit.isApart() {
		return result, false
	}
	scaled, factor := x, s.ratioOf(&p.strict.route.x)/s.ratioOf(&p.strict.route.y)
	switch {
	case s.scalings.byHand(x, factor, sameFactor):
		x.Unit = y.Unit
	case s.scalings.byHand(y, 1/factor, sameFactor):
		scaled, y.Unit = y, x.Unit
	default:
		return result, false
	}
	truth, err := s.strictly(p.key.rule, y, x, f)
	if err != nil {
		return result, false
	}
	s.warnOfHand(doubt{word, p.key.y, p.key.x}, scaled, y.Unit.tracked())
	return s.pair(result, truth, true), true
}
