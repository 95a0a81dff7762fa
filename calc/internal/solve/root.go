package solve

import "ec/calc/internal/number"

// Root returns where a real function is 0 between two bounds. If the function's rounding error
// blurs that place, as at a triple root, it looks again with more digits; but not when it is nested.
func Root(c *number.Context, function Function, low, high number.Number, options Options) (number.Number, error) {
	root, err := bracketed(c, function, low, high)
	if err != nil || options.Nested || root.IsZero() {
		return root, err
	}
	f := c.Formula()
	if f.Sub(high, low).IsNegative() {
		low, high = high, low
	}
	r := neighbourhood{c, function, root, low, high}
	step := f.Mul(f.Unary((*number.Context).Abs, root), f.Mul(c.Epsilon(), number.Int(8)))
	if step.IsZero() || r.isCrisp(step) {
		return root, nil
	}
	asked := *c
	c.Adopt(c.WithExtraBits())
	sharp := r.search(step)
	c.Adopt(asked)
	return c.Mul(sharp, number.Float(1))
}

// A neighbourhood is that of a root, within the bounds.
type neighbourhood struct {
	c               *number.Context
	function        Function
	root, low, high number.Number
}

// around returns the points at a distance on both sides, and whether they are the two bounds.
func (r *neighbourhood) around(distance number.Number) (below, above number.Number, whole bool) {
	f := r.c.Formula()
	below, above = r.low, r.high
	if isSmaller(r.c, distance, f.Sub(r.root, r.low)) {
		below = f.Sub(r.root, distance)
	}
	if isSmaller(r.c, distance, f.Sub(r.high, r.root)) {
		above = f.Add(r.root, distance)
	}
	return below, above, below == r.low && above == r.high
}

// isCrisp reports whether the function is a straight line through the root, from a step away outwards.
func (r *neighbourhood) isCrisp(step number.Number) bool {
	f := r.c.Formula()
	nearBelow, nearAbove, _ := r.around(step)
	farBelow, farAbove, _ := r.around(f.Mul(step, number.Int(64)))
	slope := f.Div(f.Sub(f.Check(r.function(farAbove)), f.Check(r.function(farBelow))), f.Sub(farAbove, farBelow))
	for _, x := range [...]number.Number{nearBelow, nearAbove} {
		miss := f.Sub(f.Check(r.function(x)), f.Mul(slope, f.Sub(x, r.root)))
		if !isSmaller(r.c, miss, f.Mul(slope, f.Div(step, number.Int(2)))) {
			return false
		}
	}
	return f.Err() == nil
}

// search finds the root again, in the narrowest bracket that it can. If there is none, the first root stands.
func (r *neighbourhood) search(step number.Number) number.Number {
	f := r.c.Formula()
	for whole := false; !whole && f.Err() == nil; step = f.Mul(step, number.Int(256)) {
		var below, above number.Number
		below, above, whole = r.around(step)
		if f.Check(r.function(below)).IsNegative() == f.Check(r.function(above)).IsNegative() {
			continue
		}
		if root, err := bracketed(r.c, r.function, below, above); err == nil {
			return root
		}
		break
	}
	return r.root
}
