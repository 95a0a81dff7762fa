package number

// ToDecibels returns perDecade times the logarithm of a positive ratio.
func (c *Context) ToDecibels(x Number, perDecade int64) (Number, error) {
	f := c.Formula()
	return f.Result(f.Mul(Int(perDecade), f.Check(c.Log10(x))))
}

// FromDecibels is the inverse of ToDecibels.
func (c *Context) FromDecibels(x Number, perDecade int64) (Number, error) {
	f := c.Formula()
	ten, per := Int(10), Int(perDecade)
	if x.IsComplex() {
		return f.Result(f.Check(c.Pow(ten, f.Div(x, per))))
	}
	// Whole decades are split off and come out exact. Pow would magnify the rounding error of one large quotient.
	rest := f.Check(c.exactRemainder(x, per))
	wholeRatio := f.Check(c.Pow(ten, f.Div(f.Sub(x, rest), per)))
	restRatio := f.Check(c.Pow(ten, f.Div(rest, per)))
	return f.Result(f.Mul(wholeRatio, restRatio))
}
