package lint

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"ec/calc/internal/notation"
	"ec/internal/glyph"
)

// Each function in this file is the pattern of one rule, and gets only the nodes that the rule names.
// Its comment gives an example that matches.

// 298.15K, unless a conversion follows, which takes it for kelvins
func kiloForKelvins(n *Node) *Node {
	return when(LooksLikeKelvins(n.Token) && n.Value.Unit.IsPrefixOrUnit() && !n.Parent.has(Conversion), n)
}

// LooksLikeKelvins reports whether a number ends as a round Celsius temperature does in kelvins.
// A resistor may be 7.15K, but no series has 27.15K.
func LooksLikeKelvins(number []byte) bool {
	digits := glyph.CountDigits(number, 0)
	return digits >= 2 && (string(number[digits:]) == ".15K" || string(number) == "273.16K")
}

// v < 100 || v > 432, and (a > 1) || (b > 2)
func parallelForOr(n *Node) *Node {
	var before, after bool // whether a comparison stands there, with no parenthesis or logic between
	for ancestor := range n.ancestors() {
		if !ancestor.has(Binary) || ancestor.isLogic() || ancestor.is(";") {
			break
		}
		before = before || ancestor.isComparison() && ancestor.Start < n.Start
		after = after || ancestor.isComparison() && ancestor.Start > n.Start
	}
	return when(before && after || n.Left.ungrouped().isCondition() || n.Right.ungrouped().isCondition(), n)
}

// 1 < x > 2
func chainThatTurns(n *Node) *Node {
	return when(n.is("<", "<=") && n.Left.is(">", ">=") || n.is(">", ">=") && n.Left.is("<", "<="), n)
}

// max(5; 6) and [1; 2], but not max(a = 5; a * 2, 3)
func semicolonForComma(n *Node) *Node {
	if discarded := n.Left.LastStatement().ungrouped(); discarded.has(Assignment) || discarded.has(Check) {
		return nil
	}
	for ancestor := range n.ancestors() {
		if !ancestor.is(";") {
			return when(ancestor.has(Call) || ancestor.has(Check) || ancestor.has(List), n)
		}
	}
	return nil
}

// 2 * (f(x) = x)
func definitionAsOperand(n *Node) *Node {
	for ancestor := range n.ancestors() {
		if !ancestor.is(";") && !ancestor.has(Group) {
			return n
		}
	}
	return nil
}

// 1/(2+3) mm
func unitAfterDivisor(n *Node) *Node {
	for ancestor := range n.ancestors() {
		if !ancestor.has(Prefix) {
			return when(ancestor.Start < n.Start && (ancestor.is("/", "//", "%", "mod") || ancestor.isPower()), n)
		}
	}
	return nil
}

// a == b == c
func chainOfEqualities(n *Node) *Node { return when(n.Left.isEquality(), n) }

// log 10^3
func powerOfBareCall(n *Node) *Node {
	return n.Left.lastWhere((*Node).isBareCall)
}

// 2pi^2
func powerOfTwoPi(n *Node) *Node {
	base := n.Left.last()
	return when(base.has(Pi) && bytes.ContainsRune(base.Token, '2'), base)
}

// 5mm^2. A radius or a diameter is meant in pi * 5mm^2, and the sides of a triangle in sqrt(3mm^2 + 4mm^2).
func powerOfLength(n *Node) *Node {
	if !n.Left.has(Number) || !n.Left.Value.Unit.IsLength() {
		return nil
	}
	digits, suffix := n.Left.split()
	isOne := string(digits) == "1" && !bytes.ContainsAny(suffix, "0123456789") // both readings agree
	return when(!isOne && !n.isMultipliedByPi() && !isTermOfSquares(n), n.Left)
}

// isTermOfSquares reports whether n is a term of a sum that stands under a root or is multiplied by π.
func isTermOfSquares(n *Node) bool {
	if !n.Parent.is("+", "-") {
		return false
	}
	for ancestor := range n.ancestors() {
		switch {
		case ancestor.isWord(Call, "sqrt", "rt"), ancestor.Parent.isWord(Prefix, "sqrt", "rt"):
			return true
		case ancestor.has(Group):
			return ancestor.isMultipliedByPi()
		case !ancestor.is("+", "-"):
			return false
		}
	}
	return false
}

// sin 2x, and e^2x
func productAfterBareCall(n *Node) *Node {
	if word := n.Left.lastWhere((*Node).isBareCall); word != nil {
		return word
	}
	last := n.Left.last()
	endsInDigit := last.End == n.Start && len(last.Token) > 0 && glyph.IsDigit(last.Token[len(last.Token)-1])
	return when(endsInDigit && !n.Right.has(Group) && n.Left.lastWhere((*Node).isPower) != nil, n)
}

// People count the first of these in any small fraction, and the second only down to a quarter.
var (
	finelyDividedUnits = strings.Fields(`in inch inches ft foot feet yd yard yards mi mile miles acre acres
		oz ounce ounces lb lbs lbm lbf pound pounds ton tons floz pint pints qt quart quarts gal gallon gallons
		W watt watts hp horsepower turn turns`)
	quarteredUnits = strings.Fields("mm cm m km kg L hr hour hours day days °")
)

// maxDenominator returns the greatest denominator that people write before a unit, or 0 if they write none.
func maxDenominator(unit []byte) float64 {
	switch {
	case slices.Contains(finelyDividedUnits, string(unit)):
		return 64
	case slices.Contains(quarteredUnits, string(unit)):
		return 4
	}
	return 0
}

// 3/4 in
func fractionOfUnit(n *Node) *Node {
	if n.Right.Value.Unit.Shown() == nil {
		return nil
	}
	digits, unit := n.Right.split()
	limit := maxDenominator(unit)
	if limit == 0 {
		return nil
	}
	denominator, _ := strconv.ParseFloat(string(digits), 64)
	numerator := n.Left.last()
	isTimber := denominator == 4 && numerator.isInteger(5, 5) && unit[0] == 'i' // 5/4 in
	return when(denominator <= limit && (numerator.isInteger(1, denominator-1) || isTimber), n.Right)
}

// 5∠pi/4, and 5∠2x
func partOfAngle(n *Node) *Node {
	last := n.Left.last().Token
	endsInPi := bytes.HasSuffix(last, []byte("pi")) || bytes.HasSuffix(last, []byte("π"))
	return when(endsInPi || n.isImplicitProduct(), n.Left.lastWhere((*Node).isPhasor))
}

// x^2 ± 1%
func toleranceOnExponent(n *Node) *Node {
	last := n.Right.last()
	return when(last.has(Number) && bytes.Contains(last.Token, []byte(" "+notation.ToleranceSign)), last)
}

// 6.674(15)
func conciseUncertainty(n *Node) *Node {
	if !n.Right.has(Group) {
		return nil
	}
	value, uncertainty := n.Left.last(), n.Right.Right
	point := bytes.IndexByte(value.Token, '.')
	hasDecimals := value.End == n.Start && point >= 0 && glyph.CountDigits(value.Token, point+1) >= 3
	return when(hasDecimals && uncertainty.isInteger(0, 99) && len(uncertainty.Token) <= 2, n)
}

// 0x5a ^ 0x02, and flags ^ (1 << 3), but not 2^0x10
func caretForXor(n *Node) *Node {
	if n.Left.isInteger(2, 2) || n.Left.isInteger(10, 10) {
		return nil
	}
	isBits := func(operand *Node) bool { return operand.isRadix() || operand.ungrouped().isBitOperator() }
	return when(isBits(n.Left) || isBits(n.Right), n)
}

// maxQuantityDigits is the most digits that people write before a u that means micro, as in 47000u.
const maxQuantityDigits = 5

// 1u << 5, 8000000ul and 1.0f. A capacitor of 4700u and a pipette of 100ul are no C.
func suffixOfC(n *Node) *Node {
	digits, suffix := n.split()
	switch string(suffix) {
	case "ull", "uLL", ".0f", ".f":
		return n
	case "u", "ul", "uL":
		isBitOperand := n.Parent.isBitOperator() || n.Parent.is("%", "//")
		isLong := len(digits) > maxQuantityDigits || len(digits) == maxQuantityDigits && len(suffix) == 2
		return when(isBitOperand || isLong, n)
	}
	return nil
}

// 3y + 1
func coefficient(n *Node) *Node {
	digits, suffix := n.split()
	isLetter := len(suffix) == 1 && strings.IndexByte("ayz", suffix[0]) >= 0 && n.Value.Unit == nil
	return when(isLetter && len(digits) <= 2, n)
}

// 2026-12-24, 2026/12/24, 24/12/2026 and 12/24/2026
func date(n *Node) *Node {
	if !n.Left.is(string(n.Token)) {
		return nil
	}
	first, second, third := n.Left.Left.last(), n.Left.Right, n.Right
	const separators = 2
	if third.End-first.Start != len(first.Token)+len(second.Token)+len(third.Token)+separators {
		return nil
	}
	isYear := func(n *Node) bool { return n.isInteger(1970, 2099) }
	isMonth := func(n *Node) bool { return n.isInteger(1, 12) }
	isDay := func(n *Node) bool { return n.isInteger(1, 31) }
	yearFirst := isYear(first) && isMonth(second) && isDay(third) && len(second.Token) == 2 && len(third.Token) == 2
	isRound := third.isInteger(2000, 2000) || third.isInteger(2048, 2048) // 1/2/2000 is a half period
	yearLast := isYear(third) && !isRound && (isDay(first) && isMonth(second) || isMonth(first) && isDay(second))
	return when(yearFirst || yearLast, first)
}
