package number

// A Formula chains operations and keeps the first error, so that an expression
// reads like its mathematics.
type Formula struct {
	c   *Context
	err error
}

// Formula starts a chain of operations.
func (c *Context) Formula() Formula { return Formula{c: c} }

// Check returns n, and keeps err if it is the chain's first error.
func (f *Formula) Check(n Number, err error) Number {
	if f.err == nil {
		f.err = err
	}
	f.c.Steps++
	return n
}

// Add returns a + b.
func (f *Formula) Add(a, b Number) Number { return f.Check(f.c.Add(a, b)) }

// Sub returns a - b.
func (f *Formula) Sub(a, b Number) Number { return f.Check(f.c.Sub(a, b)) }

// Mul returns a × b.
func (f *Formula) Mul(a, b Number) Number { return f.Check(f.c.Mul(a, b)) }

// Div returns a / b.
func (f *Formula) Div(a, b Number) Number { return f.Check(f.c.Div(a, b)) }

// Neg returns -x.
func (f *Formula) Neg(x Number) Number { return f.c.Negated(x) }

// Unary applies an operation to x.
func (f *Formula) Unary(operation func(*Context, Number) (Number, error), x Number) Number {
	return f.Check(operation(f.c, x))
}

// Binary applies an operation to y and x.
func (f *Formula) Binary(operation Function, y, x Number) Number {
	return f.Check(operation(f.c, y, x))
}

// Radians converts an angle from the context's angle unit to radians.
func (f *Formula) Radians(angle Number) Number {
	if f.c.Degrees {
		return f.Div(f.Mul(angle, f.c.Pi()), Int(180))
	}
	return angle
}

// Angle converts radians to the context's angle unit.
func (f *Formula) Angle(radians Number) Number {
	if f.c.Degrees {
		return f.Div(f.Mul(radians, Int(180)), f.c.Pi())
	}
	return radians
}

// Err returns the chain's first error.
func (f *Formula) Err() error { return f.err }

// Result returns n with the chain's first error.
func (f *Formula) Result(n Number) (Number, error) { return n, f.err }
