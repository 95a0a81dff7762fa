package exec

import (
	"encoding/binary"
	"errors"
	"strconv"

	"ec/calc/internal/compile"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/stack"
	"ec/calc/internal/units"
	"ec/calc/internal/units/catalog"
	"ec/internal/limit"
)

// A Body is the code that a word such as solve evaluates at many points.
type Body struct {
	m        *Machine
	code     *compile.Code
	fatalErr error // fails the word, even one that tolerates an error at some points
}

// A bodyError is an error in a body, at one value of the unknown.
type bodyError struct {
	point string
	cause error
}

func (e *bodyError) Error() string { return "at " + e.point + ": " + e.cause.Error() }

func (e *bodyError) Unwrap() error { return e.cause }

var (
	errEmptyBody = errors.New("the body leaves no value")
	errListBody  = errors.New("the body leaves a list, and must leave a single value")
)

// runWithBody runs a word on a body, with y and x as its bounds. The body has a stack of its own.
func (m *Machine) runWithBody(s *Symbol, code *compile.Code) error {
	if m.bodies.depth == limit.Bodies {
		return limit.ErrBodies
	}
	if err := m.checkKinds(s.Name, 2, 0); err != nil {
		return err
	}
	if m.bodies.depth == 0 && m.trial.trials == nil {
		m.bodies.sources = nil
	}
	return m.replaceOperands(s, 2, func(bounds []units.Quantity) (units.Quantity, error) {
		low, high := bounds[0], bounds[1]
		if err := RequireSingle(s.Name, bounds...); err != nil {
			return low, err
		}
		body := &Body{m: m, code: code}
		outerStack := m.Stack
		wordOffset := m.line.offset
		wasInExpression := m.line.inExpression

		m.Context.Steps += 100
		m.Stack = stack.New(outerStack.Limit())
		m.line.inExpression = false
		m.bodies.depth++
		m.line.callSites = append(m.line.callSites, wordOffset)
		result, err := s.Word.WithBody(m, body, low, high)
		m.line.callSites = m.line.callSites[:len(m.line.callSites)-1]
		m.bodies.depth--
		m.line.inExpression = wasInExpression
		m.Stack = outerStack

		if body.fatalErr != nil {
			err = body.fatalErr
		}
		// An error in the body is reported where it arose, and anything else at the word.
		if _, inBody := errors.AsType[*bodyError](err); !inBody {
			m.line.offset = wordOffset
		}
		return result, err
	})
}

// IsNested reports whether the body is inside another.
func (b *Body) IsNested() bool { return b.m.bodies.depth > 1 }

// Eval evaluates the body with x as its unknown. It leaves the variables and modes as they were.
func (b *Body) Eval(x units.Quantity) (units.Quantity, error) {
	if b.fatalErr != nil {
		return x, b.fatalErr
	}
	m := b.m
	saved := m.saveState()
	err := b.run(x)
	m.restoreState(&saved)
	switch {
	case err == nil:
		return m.Stack.At(0), nil
	case m.isFatal(err), errors.Is(err, limit.ErrBodies):
		b.fatalErr = err
		return x, err
	}
	return x, b.ErrorAt(x, err)
}

// run runs the body on a cleared stack, and leaves its value on top.
func (b *Body) run(x units.Quantity) error {
	m := b.m
	m.bodies.evaluations++
	if b.code.Unknown == compile.NoSlot {
		m.Stack.Reset(1)[0] = x
	} else {
		m.Stack.Reset(0)
		unknown := m.Names.symbols[b.code.Unknown]
		m.bodies.saveSymbol(unknown)
		unknown.Set(x)
	}
	if err := m.CountSteps(5); err != nil {
		return err
	}
	if err := m.run(b.code, b.code.Instructions); err != nil {
		return err
	}
	if m.Stack.Len() == 0 {
		return errEmptyBody
	}
	if m.X().Number.IsList() {
		return errListBody
	}
	return m.checkKinds("the body", 1, 0)
}

// ErrorAt wraps err to say that it arose where the unknown is x.
func (b *Body) ErrorAt(x units.Quantity, err error) error { return &bodyError{b.DescribePoint(x), err} }

// DescribePoint formats a value of the unknown for a message.
func (b *Body) DescribePoint(x units.Quantity) string {
	x.Number = x.Number.Nominal()
	if b.code.Unknown == compile.NoSlot {
		return b.m.FormatStrict(x)
	}
	return b.m.Names.symbols[b.code.Unknown].Name + " = " + b.m.FormatStrict(x)
}

// bodyState is the state of the bodies that are running, one inside another.
type bodyState struct {
	depth int
	saved []savedSymbol // an undo log of their assignments and definitions, and of the local variables of functions

	// sources holds the sources of tolerance that the outermost body has made, by the place that made them.
	// So every evaluation gets the same source from one ±, whichever branches it takes.
	sources     map[string]*sourceSite
	evaluations int // how many have started, of all bodies
}

// A sourceSite is a ± in a body, as reached through one chain of calls. On a list it makes a source for each element.
type sourceSite struct {
	sources    []*number.Source
	used       int // by the evaluation below
	evaluation int
}

type savedSymbol struct {
	symbol *Symbol
	before Symbol
}

func (b *bodyState) saveSymbol(s *Symbol) { b.saved = append(b.saved, savedSymbol{s, *s}) }

// restoreSymbols undoes the log until count entries remain.
func (b *bodyState) restoreSymbols(count int) {
	for i := len(b.saved) - 1; i >= count; i-- {
		*b.saved[i].symbol = b.saved[i].before
	}
	b.saved = b.saved[:count]
}

// place returns a key for the running instruction, as reached through the running calls.
func (m *Machine) place() string {
	var key []byte
	for _, offset := range append(m.line.callSites, m.line.offset) {
		key = binary.AppendUvarint(key, uint64(offset))
	}
	m.Context.Steps += int64(len(key))
	return string(key)
}

// NewSource returns a source of tolerance. In a body or a trial it returns the same one on every evaluation.
func (m *Machine) NewSource() *number.Source {
	b := &m.bodies
	if b.depth == 0 && m.trial.trials == nil {
		return &number.Source{}
	}
	if b.sources == nil {
		b.sources = map[string]*sourceSite{}
	}
	key := m.place()
	site := b.sources[key]
	if site == nil {
		site = &sourceSite{}
		b.sources[key] = site
	}
	if site.evaluation != b.evaluations {
		site.evaluation, site.used = b.evaluations, 0
	}
	if site.used == len(site.sources) {
		m.Context.Steps += 100
		site.sources = append(site.sources, &number.Source{Site: key + "#" + strconv.Itoa(site.used)})
	}
	site.used++
	return site.sources[site.used-1]
}

// savedState is the part of a machine that is restored after each evaluation of a body.
type savedState struct {
	context       number.Context
	mode          units.Mode
	cgs           bool
	codata        catalog.CODATA
	style         notation.Style
	lastX, stored units.Quantity
	snapshot      []units.Quantity
	symbolCount   int // the length of the undo log
}

func (m *Machine) saveState() savedState {
	return savedState{
		context:     m.Context,
		mode:        m.Units.Mode,
		cgs:         m.Units.CGS,
		codata:      m.Units.CODATA(),
		style:       m.Style,
		lastX:       m.LastX,
		stored:      m.Stored,
		snapshot:    m.Snapshot,
		symbolCount: len(m.bodies.saved),
	}
}

func (m *Machine) restoreState(saved *savedState) {
	m.bodies.restoreSymbols(saved.symbolCount)
	m.Context.SetSettings(saved.context)
	m.Units.Mode = saved.mode
	m.Units.CGS = saved.cgs
	m.Units.SetCODATA(saved.codata)
	m.Style = saved.style
	m.LastX = saved.lastX
	m.Stored = saved.stored
	m.Snapshot = saved.snapshot
}
