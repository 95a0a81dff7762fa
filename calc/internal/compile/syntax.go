package compile

import (
	"strings"
	"sync"
	"unicode/utf8"

	"ec/calc/internal/scan"
)

// A Syntax is how a dialect is written.
type Syntax struct {
	RPN, Infix scan.Func
	Precedence []PrecedenceLevel // of infix operators, the tightest first

	// Lookahead is how many instructions of a line may be compiled before any has run.
	Lookahead int
	// VariablePrefix is what a variable's name starts with. Such a variable is zero until it is assigned.
	VariablePrefix string
	// StrictModeWord and Lenient are the words after which numbers are read as under -u, and as by default. Without them there are no units.
	StrictModeWord, LabelsModeWord string

	FastPath         bool // in RPN, 2.5e3, 250mV, names and + - * / between spaces are what they are in the ec dialect
	Definitions      bool // (…)name defines a function, and may run over several lines
	Commands         bool // in full-time infix, a line that can only be RPN needs no colon
	Calls            bool // a name may be followed by operands in parentheses, f(a, b), and a product may be implied; otherwise every word is an operator
	InnerAssignments bool // an assignment may be an operand with no parentheses: 2 * _a = 3
	TightSigns       bool // a sign must touch its operand, and not be followed by another

	indexing  sync.Once
	index     map[string]bindings
	short     [utf8.RuneSelf]bindings // the part of index whose names are one character
	functions binding
}

// A Fixity says where an operator stands and how it groups.
type Fixity uint8

// The fixities.
const (
	Left       Fixity = iota // between operands, grouping to the left
	Right                    // between operands, grouping to the right
	Prefix                   // before its operand
	Postfix                  // after its operand
	Assignment               // between a name and its value
)

// A PrecedenceLevel is a row of the precedence table.
type PrecedenceLevel struct {
	Fixity    Fixity
	Operators string // separated by spaces; LabelOperator stands for any units in quotes
	Unlisted  string // more of them, which help leaves out
	Functions bool   // the words of one operand are prefix operators of this level
}

// LabelOperator is how a precedence table names units in quotes.
const LabelOperator = `"units"`

// A binding is how tightly an operator holds its operands; a power of 0 is not at all.
type binding struct {
	power  uint8
	fixity Fixity
}

// bindings are those of one name: where an operand is due, and where one has just ended.
type bindings struct{ before, after binding }

func (s *Syntax) bindings(name []byte) bindings {
	s.indexing.Do(s.makeIndex)
	if len(name) == 1 && name[0] < utf8.RuneSelf {
		return s.short[name[0]]
	}
	return s.index[string(name)]
}

func (s *Syntax) makeIndex() {
	s.index = map[string]bindings{}
	for i, level := range s.Precedence {
		b := binding{uint8(len(s.Precedence) - i), level.Fixity}
		if level.Functions {
			s.functions = b
		}
		for name := range strings.FieldsSeq(level.Operators + " " + level.Unlisted) {
			entry := s.index[name]
			if level.Fixity == Prefix {
				entry.before = b
			} else {
				entry.after = b
			}
			s.index[name] = entry
			if len(name) == 1 {
				s.short[name[0]] = entry
			}
		}
	}
}
