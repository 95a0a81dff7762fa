package calc

import (
	"iter"
	"strings"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A word is one entry of the table from which the calculator, its help, its
// completion and its reference are all made.
type word struct {
	// The names in each dialect, separated by spaces; the first is the usual one.
	ec, rca string

	summary string
	effect  string // on the stack, whose top is to the right
	help    string
	example example

	// A word has one of these functions, or none if it is syntax.
	constant  func(*Machine) (number.Number, error)
	unary     unaryFunc
	convert   func(*Machine, units.Quantity) (units.Quantity, error)
	binary    binaryFunc
	shuffle   shuffle
	statistic func(*number.Summary, *number.Context) (number.Number, error)
	action    func(*Machine) error
	format    func(m *Machine, digits int)  // its name may end in the digits
	setting   func(m *Machine, n int) error // takes n from the stack

	units  unitRule
	traits trait
}

type (
	unaryFunc  func(c *number.Context, x number.Number) (number.Number, error)
	binaryFunc func(c *number.Context, y, x number.Number) (number.Number, error)
)

// A shuffle takes one or two values off the stack, and pushes those that gives picks; 0 is the deepest.
type shuffle struct {
	takes int
	gives []int
}

// An example is a line and what it shows: in the ec dialect if the word has a
// name there, and in the rca dialect otherwise.
type example struct{ input, output string }

type trait uint16

const (
	yields        trait = 1 << iota // a variable may take its name without a warning
	remembers                       // depends on, or leaves, something that outlasts a row of a table
	sets                            // changes a mode, to the same effect each time
	bulk                            // reads or writes the stack as a whole
	silent                          // in the rca dialect, x is not shown after it
	operand                         // an action that may stand in an expression: it pushes one value
	syntax                          // only a help topic: the scanner knows it by its shape
	sumsOnly                        // a statistic that needs no order, so takes complex values
	usesReference                   // reads the variable Rref
)

// A family is a section of the reference.
type family struct {
	title string
	words []word
}

var families = []family{
	{"Numbers", numberTopics},
	{"Arithmetic", arithmeticWords},
	{"Powers and logarithms", powerWords},
	{"Trigonometry", trigonometryWords},
	{"Complex numbers and vectors", vectorWords},
	{"Hyperbolic functions", hyperbolicWords},
	{"Decibels", decibelWords},
	{"Bits", bitWords},
	{"Comparison and logic", logicWords},
	{"Statistics", statisticWords},
	{"Constants", constantWords},
	{"Units", unitWords},
	{"Display formats", formatWords},
	{"Modes and settings", settingWords},
	{"Showing values", showWords},
	{"Variables and functions", variableWords},
	{"The stack", stackWords},
	{"Help and control", controlWords},
}

// words yields the words that have a name in the machine's dialect, with the titles of their families.
func (m *Machine) words() iter.Seq2[string, *word] {
	return func(yield func(string, *word) bool) {
		for _, f := range m.dialect.families {
			for i := range f.words {
				if w := &f.words[i]; m.dialect.names(w) != "" && !yield(f.title, w) {
					return
				}
			}
		}
	}
}

// wordNames yields every name that runs a word.
func (m *Machine) wordNames() iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, w := range m.words() {
			for name := range strings.FieldsSeq(m.dialect.names(w)) {
				if w.traits&syntax == 0 && !yield(name) {
					return
				}
			}
		}
	}
}

// findWord searches the table. Symbols remember what it finds, so start-up builds no index.
func (m *Machine) findWord(name string, want trait) *word {
	m.context.Steps += 300
	for _, w := range m.words() {
		if names := m.dialect.names(w); w.traits&syntax == want && strings.Contains(names, name) {
			for candidate := range strings.FieldsSeq(names) {
				if candidate == name {
					return w
				}
			}
		}
	}
	return nil
}

// operands returns how many values a word takes in an expression, or -1 if that is not fixed.
func (w *word) operands() int {
	switch {
	case w.constant != nil, w.traits&operand != 0:
		return 0
	case w.unary != nil, w.convert != nil:
		return 1
	case w.binary != nil:
		return 2
	}
	return -1
}
