package number

// A Formula chains operations and keeps the first error, so that an expression
// reads like its mathematics.
type Formula struct {
	c   *Context
	err error
}

// Formula starts a chain of operations.
func (c *Context) Formula() Formula { return Formula{c: c} }

// Check returns the result of an operation, and keeps its error.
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

// Unary returns what an operation makes of x.
func (f *Formula) Unary(operation func(*Context, Number) (Number, error), x Number) Number {
	return f.Check(operation(f.c, x))
}

// Binary returns what an operation makes of y and x.
func (f *Formula) Binary(operation Function, y, x Number) Number {
	return f.Check(operation(f.c, y, x))
}

// Radians returns an angle of the present mode in radians.
func (f *Formula) Radians(angle Number) Number {
	if f.c.Degrees {
		return f.Div(f.Mul(angle, f.c.Pi()), Int(180))
	}
	return angle
}

// Angle is the inverse of Radians.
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
