package exec

import (
	"errors"

	"ec/calc/internal/compile"
	"ec/calc/internal/number"
	"ec/calc/internal/stack"
	"ec/calc/internal/units"
	"ec/internal/limit"
)

// bodies is the state of those that are running, one inside another.
type bodies struct {
	depth int
	kept  []keptSymbol
	// sources are those that the first run of the outermost body made. The language has no
	// branches, so each later run asks for the same ones in the same order.
	sources []*number.Source
	next    int
}

type keptSymbol struct {
	symbol  *Symbol
	meaning Symbol
}

func (b *bodies) keep(s *Symbol) { b.kept = append(b.kept, keptSymbol{s, *s}) }

// restore gives the names back the meanings that they had when so many were kept.
func (b *bodies) restore(count int) {
	for i := len(b.kept) - 1; i >= count; i-- {
		*b.kept[i].symbol = b.kept[i].meaning
	}
	b.kept = b.kept[:count]
}

// NewSource returns a source of tolerance. In a body it is the same one on every run.
func (m *Machine) NewSource() *number.Source {
	b := &m.bodies
	if b.depth == 0 {
		return &number.Source{}
	}
	if b.next == len(b.sources) {
		m.Context.Steps += 100
		b.sources = append(b.sources, &number.Source{})
	}
	b.next++
	return b.sources[b.next-1]
}

// A Body is the code that a word such as solve runs at many points.
type Body struct {
	m           *Machine
	code        *compile.Code
	firstSource int
	fatal       error // ends the method, even if that lets a run fail
}

// A bodyError is an error in a body, at a point.
type bodyError struct {
	point string
	cause error
}

func (e *bodyError) Error() string { return "at " + e.point + ": " + e.cause.Error() }

func (e *bodyError) Unwrap() error { return e.cause }

var errEmptyBody = errors.New("the body leaves no value")

// runMethod runs a word on the two bounds and a body, which has a stack of its own.
func (m *Machine) runMethod(s *Symbol, code *compile.Code) error {
	if m.bodies.depth == limit.Bodies {
		return limit.ErrBodies
	}
	if m.bodies.depth == 0 {
		m.bodies.sources, m.bodies.next = nil, 0
	}
	return m.replacePair(s, func(low, high units.Quantity) (units.Quantity, error) {
		body := &Body{m: m, code: code, firstSource: m.bodies.next}
		outer, offset, inExpression := m.Stack, m.line.offset, m.line.inExpression
		m.Stack, m.line.inExpression = stack.New(outer.Limit()), false
		m.Context.Steps += 100
		m.bodies.depth++
		result, err := s.Word.WithBody(m, body, low, high)
		m.bodies.depth--
		m.Stack, m.line.inExpression = outer, inExpression
		if body.fatal != nil {
			err = body.fatal
		}
		if _, inBody := errors.AsType[*bodyError](err); !inBody {
			m.line.offset = offset
		}
		return result, err
	})
}

// IsNested reports whether the body is inside another.
func (b *Body) IsNested() bool { return b.m.bodies.depth > 1 }

// Eval runs the body with a value for its unknown. It leaves the variables and modes as they were.
func (b *Body) Eval(x units.Quantity) (units.Quantity, error) {
	m := b.m
	if b.fatal != nil {
		return x, b.fatal
	}
	context, mode, style, lastX, stored, snapshot, kept := m.Context, m.Units.Mode, m.Style, m.LastX, m.Stored, m.Snapshot, len(m.bodies.kept)
	m.bodies.next = b.firstSource
	if b.code.Unknown == compile.NoSlot {
		m.Stack.Reset(1)[0] = x
	} else {
		unknown := m.Names.symbols[b.code.Unknown]
		m.Stack.Reset(0)
		m.bodies.keep(unknown)
		unknown.Set(x)
	}
	err := m.CountSteps(5)
	if err == nil {
		err = m.run(b.code, b.code.Instructions)
	}
	if err == nil && m.Stack.Len() == 0 {
		err = errEmptyBody
	}
	m.bodies.restore(kept)
	m.Context.Adopt(context)
	m.Units.Mode, m.Style, m.LastX, m.Stored, m.Snapshot = mode, style, lastX, stored, snapshot
	switch {
	case err == nil:
		return m.Stack.At(0), nil
	case m.isFatal(err), errors.Is(err, limit.ErrBodies):
		b.fatal = err
		return x, err
	}
	return x, b.ErrorAt(x, err)
}

// ErrorAt says of an error that it is at a point.
func (b *Body) ErrorAt(x units.Quantity, err error) error { return &bodyError{b.DescribePoint(x), err} }

// DescribePoint names a value of the unknown in a message.
func (b *Body) DescribePoint(x units.Quantity) string {
	x.Number = x.Number.Nominal()
	if b.code.Unknown == compile.NoSlot {
		return b.m.StrictText(x)
	}
	return b.m.Names.symbols[b.code.Unknown].Name + " = " + b.m.StrictText(x)
}
