package exec

import (
	"slices"
	"strings"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A Word is a built-in operation or constant. It is one entry of the word table, from which
// the calculator, its help, its completion and its reference are all made.
type Word struct {
	Names       string // separated by spaces; the first is the usual one
	Summary     string
	StackEffect string // with the top of the stack on the right
	Help        string
	// Example is a line of input, and Output is what that shows. Output ends in … if there is more.
	Example, Output string

	// One of the fields from here to Setting is set, and gives the word's kind. A HelpOnly word has none.
	Constant func(*Machine) (number.Number, error)
	Unary    func(c *number.Context, x number.Number) (number.Number, error)
	Binary   func(c *number.Context, y, x number.Number) (number.Number, error)
	// UnaryQuantity and BinaryQuantity are for a word that needs the machine, and applies its rule for units itself.
	UnaryQuantity  func(*Machine, *units.Rule, units.Quantity) (units.Quantity, error)
	BinaryQuantity func(m *Machine, y, x units.Quantity) (units.Quantity, error)
	WithBody       func(m *Machine, body *Body, low, high units.Quantity) (units.Quantity, error)
	Shuffle        Shuffle
	Statistic      func(*number.Summary, *number.Context) (number.Number, error)
	// Pair replaces y and x by two other values.
	Pair func(m *Machine, y, x units.Quantity) (newY, newX units.Quantity, err error)
	// Function takes the operands that Params lists, of which some may be whole lists.
	Function func(*Call) (units.Quantity, error)
	Action   func(*Machine) error
	// Format selects a display format. It gets the digits that end its name, as in fix2, or NoDigits.
	Format func(m *Machine, digits int)
	// Setting gets a whole number from the top of the stack.
	Setting func(m *Machine, n int) error

	// Reduce makes the word a statistic, and gives its value for one list. A word with a Statistic or an Action uses
	// those for values on the stack, and a word with a Statistic needs no Reduce.
	Reduce func(*Call) (units.Quantity, error)

	// WithOptional is the word of two operands that runs in place of this one, if a call in infix gives an optional
	// second operand, as log(8, 2) does. Its Names are those of this word that take one.
	WithOptional *Word

	Params        []Param         // of a Function
	Operator      number.Operator // set if Binary is one of + - * /, for the fast path
	Units         units.Rule
	Derivative    number.Derivative // of Unary or Binary; a word that has none rejects a tolerance
	Traits        Trait
	ReadsVariable string // the name of a variable that the word uses, if any
}

// NoDigits is what a Format gets if its name ends in no digits.
const NoDigits = -1

// A Shuffle rearranges the top of the stack, as dup and swap do.
type Shuffle struct {
	Takes int   // how many values it pops: 1 or 2
	Gives []int // which of those it pushes, in order; 0 is the deepest
}

// A Trait is a set of flags that describe a word.
type Trait uint32

// The traits.
const (
	Shadowable        Trait = 1 << iota // a variable may shadow it without a warning
	Fallback                            // a variable, a column, a unit or a label of its name comes first
	Stateful                            // it reads or writes state that outlasts a row of a table
	SetsMode                            // it changes a mode, with the same effect each time
	WholeStack                          // it reads or writes the stack as a whole
	InfixOperand                        // an Action that pushes one value, and so may stand in an expression
	HelpOnly                            // only a help topic, for syntax that the scanner recognizes
	SumOnly                             // a Statistic that needs no ordering, and so accepts complex values
	AllowsEmptyStack                    // a Shuffle that does nothing on an empty stack
	FirstOrder                          // it looks at a tolerance, so a trial repeats its first-order result
	TakesText                           // its operands may be text, which a comparison tests only for equality
	TakesTimestamps                     // its operands may be timestamps; for a Binary word, its rule for units decides
	FirstDialectTrait                   // the first flag that is free for a dialect to use
)

// Has reports whether the word has any of the traits.
func (w *Word) Has(traits Trait) bool { return w.Traits&traits != 0 }

// HasName reports whether name is one of the word's names.
func (w *Word) HasName(name string) bool {
	if !strings.Contains(w.Names, name) { // rejects most words without splitting their names
		return false
	}
	for candidate := range strings.FieldsSeq(w.Names) {
		if candidate == name {
			return true
		}
	}
	return false
}

// Arity returns how many operands a word takes in an expression, or -1 if that is not fixed.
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

// takesOptional reports whether the word has an optional second operand when it is called by name.
func (w *Word) takesOptional(name string) bool {
	return w != nil && w.WithOptional != nil && w.WithOptional.HasName(name)
}

// isStatistic reports whether the word takes any number of operands, or one list.
func (w *Word) isStatistic() bool { return w.Statistic != nil || w.Reduce != nil }

// fixedOperands returns how many values the word computes with, if it is no Binary, Function or statistic.
func (w *Word) fixedOperands() int {
	switch {
	case w.Unary != nil, w.UnaryQuantity != nil, w.Setting != nil:
		return 1
	case w.BinaryQuantity != nil, w.Pair != nil:
		return 2
	}
	return 0
}

// isElementwise reports whether the word, given lists, computes each element from those at the same place alone.
// operands is their number in a call, and otherwise 0.
func (w *Word) isElementwise(operands int) bool {
	takesWhole := slices.ContainsFunc(w.Params, func(p Param) bool { return p > Optional })
	isFixed := w.Arity() >= 0 || w.Shuffle.Takes > 0 || w.Function != nil && !takesWhole
	return !w.Has(Stateful) && (isFixed || w.isStatistic() && operands > 1)
}

// isCommand reports whether the word does something other than turn operands into one value.
func (w *Word) isCommand() bool {
	return w.Arity() < 0 && !w.isStatistic() && w.Function == nil && w.WithBody == nil
}

// isEstablished reports whether w is a word, and not one that is only a fallback.
func isEstablished(w *Word) bool { return w != nil && !w.Has(Fallback) }
