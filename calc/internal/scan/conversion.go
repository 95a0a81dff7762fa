package scan

import (
	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// A conversion is >kHz in RPN, and "to kHz", "-> kHz" or "→ kHz" in infix. Its target is the unit.

// scanConversion scans a conversion whose target is at start.
func (s *Scanner) scanConversion(t *Token, start int) error {
	end := s.targetEnd(start)
	if end-start > limit.UnitBytes {
		return limit.ErrUnitBytes
	}
	t.Value = units.Quantity{Unit: s.Units.Named(s.Text[start:end])}
	s.Emit(t, Convert, end)
	return t.Value.Unit.Validate()
}

// scanSpacedTarget extends the target of the conversion t with factors after spaces, as in "to N m".
func (s *Scanner) scanSpacedTarget(t *Token) error {
	for t.Value.Unit.IsKnown() {
		start, end := s.findSpacedFactor(t.Value.Unit)
		if end == 0 || end-t.Start > limit.UnitBytes {
			break
		}
		t.Value.Unit = s.Units.Named([]byte(t.Value.Unit.Name + "·" + string(s.Text[start:end])))
		t.Name, s.Pos = s.Text[t.Start:end], end
	}
	return t.Value.Unit.Validate()
}

// startsTarget reports whether a unit starts at i. It may be a reciprocal, such as 1/s.
func (s *Scanner) startsTarget(i int) bool {
	r, _ := glyph.RuneAt(s.Text, i)
	return catalog.StartsUnit(r) || s.hasPrefixAt(i, "1/") && s.factorEnd(i+2) > i+2
}

// targetEnd returns the end of the target at start, where startsTarget is true.
func (s *Scanner) targetEnd(start int) int {
	end := max(s.factorEnd(start), start+1)
	for glyph.At(s.Text, end) == '%' {
		end = notation.SuffixEnd(s.Text, end+1)
	}
	return s.compoundEnd(end, inTarget)
}

// targetAfterTo returns the offset of the target if a conversion of infix starts at i, or 0.
func (s *Scanner) targetAfterTo(i int) int {
	for _, arrow := range [...]string{"->", "→"} {
		if !s.hasPrefixAt(i, arrow) {
			continue
		}
		if start := glyph.SkipSpace(s.Text, i+len(arrow)); s.startsTarget(start) {
			return start
		}
	}
	if !s.hasPrefixAt(i, "to") {
		return 0
	}
	toEnd := i + len("to")
	start := glyph.SkipSpace(s.Text, toEnd)
	switch {
	case start == toEnd, !s.startsTarget(start):
		return 0
	case s.IsInfixOperator(s.nameAt(start)): // to xor 1, where "to" is a variable
		return 0
	case s.Text[start] == '%' && s.IsDefined([]byte("to")): // to % 2
		return 0
	}
	return start
}

// targetAfterGreater returns the offset of the target if a conversion of RPN starts at i, or 0.
func (s *Scanner) targetAfterGreater(i int) int {
	if glyph.At(s.Text, i) == '>' && s.startsTarget(i+1) {
		return i + 1
	}
	return 0
}

// isConverted reports whether the text from start to end is a quantity that is
// then converted to a unit of the same dimension, as in 10 lb >kg.
func (s *Scanner) isConverted(start, end int, state lexState) bool {
	next := glyph.SkipSpace(s.Text, end)
	var targetStart int
	if state == inInfix {
		targetStart = s.targetAfterTo(next)
	} else {
		targetStart = s.targetAfterGreater(next)
	}
	if targetStart == 0 {
		return false
	}
	q, err := s.Numbers.ReadSpaced(s.Text[start:end])
	target := s.Text[targetStart:s.targetEnd(targetStart)]
	return err == nil && q.Unit.IsKnown() && s.isKnownUnit(target) && units.SameDimension(q.Unit, s.Units.Named(target))
}
