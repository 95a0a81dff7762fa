// Package infix turns an infix expression into the steps of its RPN form. What
// the operators are and how tightly they bind comes from a [Grammar].
package infix

import (
	"strings"
	"sync"

	"ec/calc/internal/units"
)

// A Fixity says where an operator stands and how it groups.
type Fixity int

// The fixities.
const (
	Left       Fixity = iota // between operands, grouping to the left
	Right                    // between operands, grouping to the right
	Prefix                   // before its operand
	Postfix                  // after its operand
	Assignment               // between a name and its value
)

// A Level is a row of the precedence table.
type Level struct {
	Fixity    Fixity
	Operators string // separated by spaces; LabelOperator stands for any Label
	Functions bool   // Function tokens are prefix operators of this level
}

// LabelOperator is how a precedence table names a Label token.
const LabelOperator = `"units"`

// A Grammar is a dialect's infix syntax.
type Grammar struct {
	Levels     []Level // the tightest first
	Calls      bool    // a name may be followed by operands in parentheses: f(a, b)
	GluedSigns bool    // a sign must touch its operand, and not be followed by another

	indexing  sync.Once
	index     map[string]bindings
	functions binding
}

// A binding is how tightly an operator holds its operands; a power of 0 is not at all.
type binding struct {
	power  int
	fixity Fixity
}

// bindings are those of one name: where an operand is due, and where one has just ended.
type bindings struct{ before, after binding }

// find returns the bindings of a token.
func (g *Grammar) find(t *Token) bindings {
	g.indexing.Do(g.makeIndex)
	switch t.Kind {
	case Function:
		return bindings{before: g.functions}
	case Label:
		return g.index[LabelOperator]
	case Name, Operator:
		return g.index[string(t.Text)]
	default:
		return bindings{}
	}
}

func (g *Grammar) makeIndex() {
	g.index = map[string]bindings{}
	for i, level := range g.Levels {
		b := binding{len(g.Levels) - i, level.Fixity}
		if level.Functions {
			g.functions = b
		}
		for name := range strings.FieldsSeq(level.Operators) {
			entry := g.index[name]
			if level.Fixity == Prefix {
				entry.before = b
			} else {
				entry.after = b
			}
			g.index[name] = entry
		}
	}
}

// IsOperator reports whether name is an operator at any level.
func (g *Grammar) IsOperator(name []byte) bool {
	return g.find(&Token{Kind: Name, Text: name}) != bindings{}
}

// A Kind classifies a token.
type Kind int

// The kinds of token.
const (
	End      Kind = iota
	Number        // Value holds it
	Name          // a variable or constant, or an operator that a variable may hide
	Function      // a word of one operand
	Operator
	Label // quoted units, in Value
	Open
	Close
	Comma
)

// A Token is a piece of an expression.
type Token struct {
	Kind   Kind
	Text   []byte
	Offset int
	Value  units.Quantity
}

// A Role is what a token turned out to do.
type Role int

// The roles of a step.
const (
	Push   Role = iota // a number or a name as an operand
	Unary              // a prefix operator
	Apply              // a binary or postfix operator
	Call               // a name with Operands operands
	Assign             // a name that takes the value computed last
)

// A Step is one action of the RPN form.
type Step struct {
	Token
	Role     Role
	Operands int
}
