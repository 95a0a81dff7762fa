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
	Names   string // separated by spaces; the first is the usual one
	Summary string
	Effect  string // on the stack, whose top is to the right
	Help    string
	// Example is a line, and Shows what it shows, which ends in … if there is more.
	Example, Shows string

	// A word has one of these, or none if it is Syntax.
	Constant  func(*Machine) (number.Number, error)
	Unary     func(c *number.Context, x number.Number) (number.Number, error)
	Convert   func(*Machine, *units.Rule, units.Quantity) (units.Quantity, error) // a Unary that needs the machine, and applies its rule itself
	Binary    func(c *number.Context, y, x number.Number) (number.Number, error)
	Combine   func(m *Machine, y, x units.Quantity) (units.Quantity, error) // a Binary that needs the machine, and applies its rule itself
	Method    func(m *Machine, body *Body, low, high units.Quantity) (units.Quantity, error)
	Shuffle   Shuffle
	Statistic func(*number.Summary, *number.Context) (number.Number, error)
	Action    func(*Machine) error
	Format    func(m *Machine, digits int)  // its name may end in the digits, which are otherwise NoDigits
	Setting   func(m *Machine, n int) error // takes n from the stack

	Operator number.Operator // if its Binary is just that
	Units    units.Rule
	Slopes   number.Derivative // of a Unary or a Binary; without them it refuses a tolerance
	Traits   Trait
	Reads    string // a variable that it uses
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
	Yields    Trait = 1 << iota // a variable may take its name without a warning
	Remembers                   // depends on, or leaves, something that outlasts a row of a table
	Sets                        // changes a mode, to the same effect each time
	Bulk                        // reads or writes the stack as a whole
	Operand                     // an action that may stand in an expression: it pushes one value
	Syntax                      // only a help topic: the scanner knows it by its shape
	SumsOnly                    // a statistic that needs no order, so takes complex values
	Harmless                    // a shuffle that does nothing on an empty stack
	OwnTrait                    // the first of those that are free for a dialect
)

// Has reports whether the word has any of the traits.
func (w *Word) Has(traits Trait) bool { return w.Traits&traits != 0 }

// Is reports whether name is one of the word's.
func (w *Word) Is(name string) bool {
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

// Operands returns how many values a word takes in an expression, or -1 if that is not fixed.
func (w *Word) Operands() int {
	switch {
	case w.Constant != nil, w.Has(Operand):
		return 0
	case w.Unary != nil, w.Convert != nil:
		return 1
	case w.Binary != nil, w.Combine != nil:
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
	// Start sets up a new machine: its arithmetic, its modes and any Habits.
	Start   func(*Machine)
	Display func(*Machine, []byte, units.Quantity) []byte
	// Explain answers ?topic. It is nil if there is no such syntax.
	Explain func(m *Machine, topic string) error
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
		if w.Has(Syntax) == syntax && w.Is(name) {
			return w
		}
	}
	return nil
}

// Habits are what a dialect does around the instructions of a line, and the state that it keeps for that.
type Habits interface {
	// Begin is told of a line that is typed or streamed.
	Begin(m *Machine, line []byte)
	// Settle follows each instruction that went well; w is the word that it ran, if any.
	Settle(m *Machine, in *compile.Instruction, w *Word)
	// Skip reports whether the line goes on after a word failed.
	Skip(m *Machine, err error) bool
	// End follows the line, and has the last say in its outcome.
	End(m *Machine, quit, failed bool) Outcome
	// Confirm takes what the running word has to say for itself.
	Confirm(text string)
	// Typed returns x as it was typed, if Settle has just changed it.
	Typed(x number.Number) number.Number
	Copy() Habits
}
