package exec

import (
	"iter"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A Word is one entry of the table from which the calculator, its help, its
// completion and its reference are all made.
type Word struct {
	Names       string // separated by spaces; the first is the usual one
	Summary     string
	StackEffect string // on the stack, whose top is to the right
	Help        string
	// Example is a line, and Shows what it shows, which ends in … if there is more.
	Example, Output string

	// A word has one of these, or none if it is Syntax.
	Constant       func(*Machine) (number.Number, error)
	Unary          func(c *number.Context, x number.Number) (number.Number, error)
	UnaryQuantity  func(*Machine, *units.Rule, units.Quantity) (units.Quantity, error) // a Unary that needs the machine, and applies its rule itself
	Binary         func(c *number.Context, y, x number.Number) (number.Number, error)
	BinaryQuantity func(m *Machine, y, x units.Quantity) (units.Quantity, error) // a Binary that needs the machine, and applies its rule itself
	WithBody       func(m *Machine, body *Body, low, high units.Quantity) (units.Quantity, error)
	Shuffle        Shuffle
	Statistic      func(*number.Summary, *number.Context) (number.Number, error)
	Action         func(*Machine) error
	Format         func(m *Machine, digits int)  // its name may end in the digits, which are otherwise NoDigits
	Setting        func(m *Machine, n int) error // takes n from the stack

	Operator      number.Operator // if its Binary is just that
	Units         units.Rule
	Derivative    number.Derivative // of a Unary or a Binary; without them it refuses a tolerance
	Traits        Trait
	ReadsVariable string // a variable that it uses
}

// NoDigits is what a Format gets if its name ends in none.
const NoDigits = -1

// A Shuffle takes one or two values off the stack, and pushes those that Gives picks; 0 is the deepest.
type Shuffle struct {
	Takes int
	Gives []int
}

// A Trait is a fact about a word.
type Trait uint16

// The traits.
const (
	Shadowable        Trait = 1 << iota // a variable may take its name without a warning
	Stateful                            // depends on, or leaves, something that outlasts a row of a table
	SetsMode                            // changes a mode, to the same effect each time
	WholeStack                          // reads or writes the stack as a whole
	InfixOperand                        // an action that may stand in an expression: it pushes one value
	HelpOnly                            // only a help topic: the scanner knows it by its shape
	SumOnly                             // a statistic that needs no order, so takes complex values
	AllowsEmptyStack                    // a shuffle that does nothing on an empty stack
	FirstDialectTrait                   // the first of those that are free for a dialect
)

// Has reports whether the word has any of the traits.
func (w *Word) Has(traits Trait) bool { return w.Traits&traits != 0 }

// HasName reports whether name is one of the word's.
func (w *Word) HasName(name string) bool {
	if !strings.Contains(w.Names, name) {
		return false
	}
	for candidate := range strings.FieldsSeq(w.Names) {
		if candidate == name {
			return true
		}
	}
	return false
}

// Arity returns how many values a word takes in an expression, or -1 if that is not fixed.
func (w *Word) Arity() int {
	switch {
	case w.Constant != nil, w.Has(InfixOperand):
		return 0
	case w.Unary != nil, w.UnaryQuantity != nil:
		return 1
	case w.Binary != nil, w.BinaryQuantity != nil:
		return 2
	}
	return -1
}

// A Family is a section of the reference.
type Family struct {
	Title string
	Words []Word
}

// A Dialect is one of the calculator's languages. Machines share it, and it does not change.
type Dialect struct {
	Syntax   *compile.Syntax
	Families []Family
	// Init sets up a new machine: its arithmetic, its modes and any Habits.
	Init    func(*Machine)
	Display func(*Machine, []byte, units.Quantity) []byte
	// ShowHelp answers ?topic. It is nil if there is no such syntax.
	ShowHelp func(m *Machine, topic string) error
	// RollsBack says that a failed line leaves the stack as it was.
	RollsBack bool
}

// Words yields the dialect's words, with the titles of their families.
func (d *Dialect) Words() iter.Seq2[string, *Word] {
	return func(yield func(string, *Word) bool) {
		for _, f := range d.Families {
			for i := range f.Words {
				if !yield(f.Title, &f.Words[i]) {
					return
				}
			}
		}
	}
}

// Find returns the word that a name runs, or with syntax set the topic of that name; or nil.
// A machine remembers what it finds, so start-up builds no index.
func (d *Dialect) Find(name string, syntax bool) *Word {
	for _, w := range d.Words() {
		if w.Has(HelpOnly) == syntax && w.HasName(name) {
			return w
		}
	}
	return nil
}

// Hooks are what a dialect does around the instructions of a line, and the state that it keeps for that.
type Hooks interface {
	// BeginLine is told of a line that is typed or streamed.
	BeginLine(m *Machine, line []byte)
	// AfterInstruction follows each instruction that went well; w is the word that it ran, if any.
	AfterInstruction(m *Machine, in *compile.Instruction, w *Word)
	// ContinuesAfter reports whether the line goes on after a word failed.
	ContinuesAfter(m *Machine, err error) bool
	// EndLine follows the line, and has the last say in its outcome.
	EndLine(m *Machine, quit, failed bool) Outcome
	// Confirm takes what the running word has to say for itself.
	Confirm(text string)
	// AsTyped returns x as it was typed, if Settle has just changed it.
	AsTyped(x number.Number) number.Number
	Clone() Hooks
}
