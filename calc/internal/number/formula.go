package number

// A Formula chains operations and keeps the first error, so that an expression
// reads like its mathematics.
type Formula struct {
	c   *Context
	err error
}

// Formula starts a chain of operations.
func (c *Context) Formula() Formula { return Formula{c: c} }

// Of returns the result of an operation, and keeps its error.
func (f *Formula) Of(n Number, err error) Number {
	if f.err == nil {
		f.err = err
	}
	f.c.Steps++
	return n
}

// Add returns a + b.
func (f *Formula) Add(a, b Number) Number { return f.Of(f.c.Add(a, b)) }

// Sub returns a - b.
func (f *Formula) Sub(a, b Number) Number { return f.Of(f.c.Sub(a, b)) }

// Mul returns a × b.
func (f *Formula) Mul(a, b Number) Number { return f.Of(f.c.Mul(a, b)) }

// Div returns a / b.
func (f *Formula) Div(a, b Number) Number { return f.Of(f.c.Div(a, b)) }

// Result returns n with the chain's first error.
func (f *Formula) Result(n Number) (Number, error) { return n, f.err }
