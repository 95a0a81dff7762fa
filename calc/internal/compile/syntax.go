package compile

import (
	"strings"
	"sync"
	"unicode/utf8"

	"ec/calc/internal/scan"
)

// A Syntax describes how a dialect is written.
type Syntax struct {
	RPN, Infix scan.Func         // the scanners
	Precedence []PrecedenceLevel // the infix operators, the tightest first

	// MaxChunkTokens limits how many tokens of RPN are compiled before they run.
	MaxChunkTokens int
	// VariablePrefix, if set, starts the name of every variable. Such a variable is zero until it is assigned.
	VariablePrefix string
	// StrictModeWord and LabelsModeWord are the words that select the two modes of units, which read numbers
	// differently. They are empty in a dialect that has no units.
	StrictModeWord, LabelsModeWord string

	// FastPath turns on the fast paths. They read 2.5e3, 250mV, names and + - * / as the ec dialect does.
	FastPath bool
	// Definitions says that (…)name defines a function, and may span several lines.
	Definitions bool
	// Commands says that in infix mode a line that can only be RPN needs no colon.
	Commands bool
	// Calls allows f(a, b) and implicit products. Without it, every word in an expression is an operator.
	Calls bool
	// InnerAssignments lets an assignment be an operand with no parentheses, as in 2 * _a = 3.
	InnerAssignments bool
	// TightSigns says that a sign must touch its operand, and that no other sign may follow it.
	TightSigns bool

	// The index of Precedence, which is built on first use.
	indexOnce  sync.Once
	byName     map[string]bindings
	byChar     [utf8.RuneSelf]bindings // the entries of byName that are one ASCII character
	unaryWords binding                 // the binding of a word of one operand, as in sqrt 2
}

// A Fixity says where an operator stands, and its associativity.
type Fixity uint8

// The fixities.
const (
	Left       Fixity = iota // between operands, and left-associative
	Right                    // between operands, and right-associative
	Prefix                   // before its operand
	Postfix                  // after its operand
	Chain                    // between operands; a < b < c compares each with the next
	Assignment               // between a name and its value
)

// A PrecedenceLevel is a row of the precedence table.
type PrecedenceLevel struct {
	Fixity        Fixity
	Operators     string // separated by spaces
	Unlisted      string // more operators, which the help leaves out
	HasUnaryWords bool   // the words of one operand are prefix operators of this level
}

// LabelOperator stands in a precedence table for any units in quotes, and for a conversion.
const LabelOperator = `"units"`

// lowestPrecedence is that of the last row of a precedence table. A higher precedence binds tighter.
const lowestPrecedence = 1

// A binding is the precedence and fixity of an operator. The zero value means that there is no operator.
type binding struct {
	precedence uint8
	fixity     Fixity
}

func (b binding) isOperator() bool { return b.precedence > 0 }

// bindings are the two roles that one name may have as an operator. The name - has both.
type bindings struct {
	prefix binding // where an operand is expected
	infix  binding // after an operand; a postfix operator and = are here too
}

func (b bindings) hasBinding() bool { return b != bindings{} }

// bindingsOf looks up a name in the precedence table.
func (s *Syntax) bindingsOf(name []byte) bindings {
	s.indexOnce.Do(s.buildIndex)
	if len(name) == 1 && name[0] < utf8.RuneSelf {
		return s.byChar[name[0]]
	}
	return s.byName[string(name)]
}

func (s *Syntax) buildIndex() {
	s.byName = map[string]bindings{}
	for i, level := range s.Precedence {
		b := binding{precedence: uint8(len(s.Precedence) - i), fixity: level.Fixity}
		if level.HasUnaryWords {
			s.unaryWords = b
		}
		for name := range strings.FieldsSeq(level.Operators + " " + level.Unlisted) {
			entry := s.byName[name]
			if level.Fixity == Prefix {
				entry.prefix = b
			} else {
				entry.infix = b
			}
			s.byName[name] = entry
			if len(name) == 1 {
				s.byChar[name[0]] = entry
			}
		}
	}
}

func (s *Syntax) hasUnits() bool { return s.StrictModeWord != "" }

func (s *Syntax) isModeWord(name []byte) bool {
	return string(name) == s.StrictModeWord || string(name) == s.LabelsModeWord
}
