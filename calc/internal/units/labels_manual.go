package units

import (
	"math"

	"ec/calc/internal/number"
	"ec/internal/glyph"
)

// A script that treats units as labels converts manually: 6ft 12 * gives inches, though its tracked unit is ft.
// A following >in would multiply by 12 again, and make a correct result wrong. So labels mode records the bare
// factors of the latest products, and skips a conversion whose factor has just been applied.

// A scalingHistory holds the latest products that had a bare factor.
type scalingHistory struct {
	latest         [3]scaling // the newest is first
	isFromThisLine bool       // the current line made the newest
}

// A scaling is the result of a product or a quotient, and the bare factors that went into it.
type scaling struct {
	result      Quantity
	lastFactor  float64 // of the last step
	totalFactor float64 // of all the steps
}

// The relative tolerances for comparing a factor with that of a conversion.
const (
	sameFactor    = 5e-4 // four digits agree, so the factor is taken for the conversion
	similarFactor = 5e-3 // the factor may have been intended as the conversion
)

const degreesPerRadian = 180 / math.Pi

func isNear(a, b, tolerance float64) bool { return math.Abs(a-b) < tolerance*b }

func (sc *scaling) hasFactor(factor, tolerance float64) bool {
	return isNear(sc.lastFactor, factor, tolerance) || isNear(sc.totalFactor, factor, tolerance)
}

// BeginLine tells s that a line starts. The line may still convert a value that an earlier one scaled.
func (s *System) BeginLine() { s.scalings.isFromThisLine = false }

// BeginRow tells s that a run starts which must not depend on earlier runs.
func (s *System) BeginRow() {
	if s.scalings.isFromThisLine || s.scalings.latest[0].totalFactor != 0 {
		s.scalings = scalingHistory{}
	}
}

// find returns the scaling whose result is q, or nil.
func (h *scalingHistory) find(q Quantity) *scaling {
	for i := range h.latest {
		if h.latest[i].result.Identical(q) && (q.Unit != nil || q.Number.IsList()) {
			return &h.latest[i]
		}
	}
	return nil
}

// wasScaledBy reports whether q is the result of multiplying by about the factor. A factor near 1 does not count.
func (h *scalingHistory) wasScaledBy(q Quantity, factor, tolerance float64) bool {
	sc := h.find(q)
	return sc != nil && !isNear(factor, 1, similarFactor) && sc.hasFactor(factor, tolerance)
}

// factorsOf returns what an operand adds to the two factors of a scaling, and reports whether it adds anything.
func (h *scalingHistory) factorsOf(q Quantity) (last, total float64, ok bool) {
	if q.Unit.isBare() {
		return q.Number.Float64(), q.Number.Float64(), true
	}
	if sc := h.find(q); sc != nil && h.isFromThisLine {
		return 1, sc.totalFactor, true
	}
	return 1, 1, false
}

// recordScaling adds a product or a quotient to the history, if it has a bare factor.
// It returns the result, with another unit if the factor has converted it.
func (s *System) recordScaling(p *plan, y, x, result Quantity) Quantity {
	h := &s.scalings
	yLast, yTotal, yHasFactor := h.factorsOf(y)
	xLast, xTotal, xHasFactor := h.factorsOf(x)
	if !yHasFactor && !xHasFactor {
		return result
	}
	sc := scaling{result, yLast * xLast, yTotal * xTotal}
	if p.key.rule.op == opQuotient {
		sc.lastFactor, sc.totalFactor = yLast/xLast, yTotal/xTotal
	}
	switch {
	case p.acknowledgedUnit != nil && sc.hasFactor(p.missingFactor, sameFactor):
		sc.result.Unit = p.acknowledgedUnit
	case result.Unit.tracked().measure().is("degs") && convertsDegrees(sc.totalFactor):
		return Quantity{result.Number, Computed}
	case result.Unit.tracked().measure().is("rads") && sc.hasFactor(degreesPerRadian, sameFactor):
		return Quantity{result.Number, Computed}
	}
	h.add(sc)
	return sc.result
}

func (h *scalingHistory) add(sc scaling) {
	copy(h.latest[1:], h.latest[:])
	h.latest[0] = sc
	h.isFromThisLine = true
}

// convertsDegrees reports whether a factor takes degrees to turns, half turns or radians.
func convertsDegrees(factor float64) bool {
	return isNear(factor, 1.0/360, sameFactor) ||
		isNear(factor, 1.0/180, sameFactor) ||
		isNear(factor, math.Pi/180, sameFactor)
}

// strictAfterManualConversion returns the strict result of a sum or a comparison, if one operand was converted
// manually to the unit of the other, as in 6ft 12 * 6in +. It warns that it has taken the factor that way.
func (s *System) strictAfterManualConversion(
	p *plan, key warningKey, y, x Quantity, f number.Function,
) (strict Quantity, ok bool) {
	if !p.key.rule.op.needsSameKind() || y.Unit.hasStrictValue() || x.Unit.hasStrictValue() {
		return Quantity{}, false
	}
	xToY := s.approximateFactor(&p.strict.convertX) / s.approximateFactor(&p.strict.convertY)
	var scaled Quantity
	switch {
	case s.scalings.wasScaledBy(x, xToY, sameFactor):
		scaled = x
		x.Unit = y.Unit
	case s.scalings.wasScaledBy(y, 1/xToY, sameFactor):
		scaled = y
		y.Unit = x.Unit
	default:
		return Quantity{}, false
	}
	strict, err := s.applyStrict(p.key.rule, y, x, f)
	if err != nil {
		return Quantity{}, false
	}
	s.warnOfManualConversion(key, scaled, y.Unit.tracked())
	return strict, true
}

// wasConvertedManually reports whether q was multiplied by about the factor that converts it to a unit.
func (s *System) wasConvertedManually(q Quantity, to *Unit) bool {
	if s.scalings.find(q) == nil {
		return false
	}
	p := s.planFor(&Conversion, Quantity{Unit: to}, q, Strict)
	return p.err == nil && s.scalings.wasScaledBy(q, s.approximateFactor(&p.convertX), similarFactor)
}

func (s *System) warnOfManualConversion(key warningKey, q Quantity, to *Unit) {
	key.word += " by hand"
	s.warn(key, func() string {
		return "the factor is taken for a conversion to " + glyph.Quote(to.String()) +
			" by hand; -u takes the product for " + s.host.Format(s.ToStrict(q))
	})
}
