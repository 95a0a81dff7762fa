package number

// Inside a check, a comparison looks at the whole of each tolerance. If the answer depends on where in the
// tolerances the operands lie, it is uncertain: the nominal 1 or 0, with a tolerance of 1. The logical words pass
// that on.

// A Decision says how a function that returns 1 or 0 is applied over the whole of a tolerance.
type Decision uint8

// The kinds of decision.
const (
	NoDecision   Decision = iota
	ByDifference          // a comparison
	ByTruth               // a logical word
)

var differenceDerivative = Derivative{
	Y:      IdentitySlope,
	X:      func(f *Formula, at Point) Number { return f.Sub(Int(0), at.Delta) },
	Linear: true,
}

// decide returns the nominal result of a function, made uncertain if the tolerances allow another.
func (c *Context) decide(function Function, decision Decision, y, x Number) (Number, error) {
	f := c.Formula()
	result := f.Check(function(c, y.Nominal(), x.Nominal()))
	ys, xs := c.possibleTruths(y), c.possibleTruths(x)
	if decision == ByDifference {
		// Sources that the operands share cancel in their difference.
		difference := f.Check(c.Propagate((*Context).Sub, &differenceDerivative, y, x))
		width := f.Check(c.Tolerance(difference))
		ys, xs = []Number{f.Sub(y.Nominal(), width), f.Add(y.Nominal(), width)}, []Number{x.Nominal()}
		if c.mayBeZero(difference) && !c.ApproxEqual(ys[0], xs[0]) && !c.ApproxEqual(ys[1], xs[0]) {
			ys = append(ys, xs[0])
		}
	}
	for _, y := range ys {
		for _, x := range xs {
			if other := f.Check(function(c, y, x)); other.IsZero() != result.IsZero() {
				return f.Result(result.WithEffects([]Effect{{&Source{Text: "a comparison"}, Int(1)}}))
			}
		}
	}
	return f.Result(result)
}

func (c *Context) possibleTruths(n Number) []Number {
	if c.mayBeZero(n) {
		return []Number{Int(0), Int(1)}
	}
	return []Number{n.Nominal()}
}

// mayBeZero reports whether n has a tolerance that reaches 0.
func (c *Context) mayBeZero(n Number) bool {
	width, err := c.Tolerance(n)
	return err != nil || !width.IsZero() && n.Nominal().magnitude() <= width.Float64()
}

// IsCertain reports whether n is true over the whole of any tolerance.
func (c *Context) IsCertain(n Number) bool { return c.IsTrue(n.Nominal()) && !c.mayBeZero(n) }
