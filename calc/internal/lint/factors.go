package lint

import (
	"bytes"
	"math"
	"slices"

	"ec/calc/internal/units"
)

// A TypedFactor is a bare number in a product, which the user may have typed to convert its units.
type TypedFactor struct {
	Start, End int
	Factor     float64 // what it multiplies the product by
}

// TypedFactors returns the candidates for the 60 of "60 * 50Hz to rpm", where n is the product.
// Only the machine knows the conversion's own factor, so it makes the comparison.
func TypedFactors(n *Node, target *units.Unit) (typed []TypedFactor) {
	if !n.ungrouped().is("*", "/") {
		return nil
	}
	var quantity *Node // the last factor that has units
	quantities := 0
	whole, count := TypedFactor{Start: math.MaxInt, Factor: 1}, 0 // all the numbers together, as in 60 * 60
	for f := range n.factors {
		switch {
		case !f.has(Number) || f.Value.Number.IsComplex():
		case f.Value.Unit.Shown() != nil:
			quantity = f.Node
			quantities++
		default:
			factor := math.Pow(f.Value.Number.Float64(), f.exponent)
			whole = TypedFactor{min(whole.Start, f.Start), max(whole.End, f.End), whole.Factor * factor}
			count++
			if !f.isInteger(0, 9) { // 3 * 2yd to ft is more likely three lengths
				typed = append(typed, TypedFactor{f.Start, f.End, factor})
			}
		}
	}
	if count > 1 {
		typed = append(typed, whole)
	}
	// Nobody converts by a power of ten in 1000 * 5uV to mV, or in 100 * 1% to %.
	if quantities == 1 && (hasScaleFactor(quantity) || units.SameName(quantity.Value.Unit, target)) {
		typed = slices.DeleteFunc(typed, func(t TypedFactor) bool { return isPowerOfTen(t.Factor) })
	}
	return typed
}

// hasScaleFactor reports whether a Number has more than its unit after its digits.
func hasScaleFactor(n *Node) bool {
	suffix := bytes.TrimLeft(n.Token, "0123456789.,_ ")
	return len(suffix) > len(n.Value.Unit.String()) && !bytes.ContainsAny(suffix, "0123456789")
}

func isPowerOfTen(x float64) bool {
	exponent := math.Log10(x)
	return math.Abs(exponent-math.Round(exponent)) < 1e-9
}
