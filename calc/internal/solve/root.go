package solve

import "ec/calc/internal/number"

// Root returns a point between two bounds at which a real function is 0.
//
// The function's rounding error can hide the exact point, as it does at a triple root.
// Root then searches again with more digits, unless options.Nested is set.
func Root(c *number.Context, function Function, low, high number.Number, options Options) (number.Number, error) {
	root, err := brentRoot(c, function, low, high)
	if err != nil || options.Nested || root.IsZero() {
		return root, err
	}
	f := c.Formula()
	if f.Sub(high, low).IsNegative() {
		low, high = high, low
	}
	n := neighbourhood{c, function, root, low, high}
	step := f.Mul(f.Unary((*number.Context).Abs, root), f.Mul(c.Epsilon(), number.Int(8)))
	if step.IsZero() || n.isLinear(step) {
		return root, nil
	}
	original := *c
	c.SetSettings(c.WithExtraBits())
	precise := n.refineRoot(step)
	c.SetSettings(original)
	return c.Mul(precise, number.Float(1)) // rounds to the original precision
}

// A neighbourhood is the region around a root, limited by the bounds of the search.
type neighbourhood struct {
	c               *number.Context
	function        Function
	root, low, high number.Number
}

// bracket returns the points at a distance on either side of the root, or the bounds if those are nearer.
func (n *neighbourhood) bracket(distance number.Number) (below, above number.Number, isWholeRange bool) {
	f := n.c.Formula()
	below, above = n.low, n.high
	if isSmaller(n.c, distance, f.Sub(n.root, n.low)) {
		below = f.Sub(n.root, distance)
	}
	if isSmaller(n.c, distance, f.Sub(n.high, n.root)) {
		above = f.Add(n.root, distance)
	}
	return below, above, below == n.low && above == n.high
}

// isLinear reports whether the function follows a straight line through the root, from 1 to 64 steps away.
// If it does, its rounding error has not moved the root.
func (n *neighbourhood) isLinear(step number.Number) bool {
	f := n.c.Formula()
	nearBelow, nearAbove, _ := n.bracket(step)
	farBelow, farAbove, _ := n.bracket(f.Mul(step, number.Int(64)))
	rise := f.Sub(f.Check(n.function(farAbove)), f.Check(n.function(farBelow)))
	slope := f.Div(rise, f.Sub(farAbove, farBelow))
	for _, x := range [...]number.Number{nearBelow, nearAbove} {
		residual := f.Sub(f.Check(n.function(x)), f.Mul(slope, f.Sub(x, n.root)))
		if !isSmaller(n.c, residual, f.Mul(slope, f.Div(step, number.Int(2)))) {
			return false
		}
	}
	return f.Err() == nil
}

// refineRoot finds the root again, in the narrowest bracket that has a change of sign.
// If that fails, it returns the root unchanged.
func (n *neighbourhood) refineRoot(step number.Number) number.Number {
	f := n.c.Formula()
	for isWholeRange := false; !isWholeRange && f.Err() == nil; step = f.Mul(step, number.Int(256)) {
		var below, above number.Number
		below, above, isWholeRange = n.bracket(step)
		if f.Check(n.function(below)).IsNegative() == f.Check(n.function(above)).IsNegative() {
			continue
		}
		if root, err := brentRoot(n.c, n.function, below, above); err == nil {
			return root
		}
		break
	}
	return n.root
}
