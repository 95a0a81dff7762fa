// Package infix turns an infix expression into the steps of its RPN form. What
// the operators are and how tightly they bind comes from a [Grammar].
package infix

import (
	"slices"
	"strings"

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
}

// find returns the binding power of t among the levels of the given fixities; 0 is none.
func (g *Grammar) find(t *Token, fixities ...Fixity) (power int, fixity Fixity) {
	name := string(t.Text)
	if t.Kind == Label {
		name = LabelOperator
	}
	for i, level := range g.Levels {
		if !slices.Contains(fixities, level.Fixity) {
			continue
		}
		if t.Kind == Function && level.Functions {
			return len(g.Levels) - i, level.Fixity
		}
		for operator := range strings.FieldsSeq(level.Operators) {
			if operator == name {
				return len(g.Levels) - i, level.Fixity
			}
		}
	}
	return 0, Left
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

// Operators returns the names of all the operators.
func (g *Grammar) Operators() []string {
	var names []string
	for _, level := range g.Levels {
		names = append(names, strings.Fields(level.Operators)...)
	}
	return names
}
