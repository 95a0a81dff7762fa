package calc

import (
	"ec/calc/internal/infix"
	"ec/calc/internal/units"
)

// A Dialect is one of the calculator's languages.
type Dialect int

// The dialects.
const (
	EC  Dialect = iota // of Ken Kundert's Engineering Calculator
	RCA                // of Paul Fox's rca
)

var dialects = [...]*dialect{EC: &ecDialect, RCA: &rcaDialect}

// A scanFunc reads the next instruction, and reports whether there was one.
type scanFunc func(*scanner, *instruction) (bool, error)

// A dialect is a scanner, a set of names for the words, and a display style.
type dialect struct {
	families []family
	names    func(*word) string
	start    func(*Machine)
	format   func(*Machine, []byte, units.Quantity) []byte

	scan    scanFunc                            // RPN
	token   func(*scanner) (infix.Token, error) // infix
	grammar *infix.Grammar

	// settle, if any, runs after each instruction, and finish after a line.
	settle func(*Machine, *instruction)
	finish func(*Machine) (showsX bool)

	rollsBack   bool // a failed line leaves the stack as it was; otherwise a failed word is skipped
	definitions bool // (…)name defines a function, and may run over several lines
	popsNothing bool // pop is harmless on an empty stack
	confirms    bool // a word that is the last of its line says what it did
	topics      bool // ?topic and >units are syntax
	commands    bool // in full-time infix, a line that can only be RPN needs no colon
	// variablePrefix is what the name of a variable must start with.
	variablePrefix string
	unitless       bool // no word gives units to its result
}
