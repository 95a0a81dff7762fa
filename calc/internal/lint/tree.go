package lint

import (
	"bytes"
	"iter"
	"slices"

	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// A Kind classifies a node.
type Kind uint8

// The kinds of node.
const (
	Number     Kind = iota // 5V
	Text                   // "abc"
	Name                   // x
	Pi                     // pi or 2pi, where no variable has that name
	Group                  // (Right)
	Call                   // f(…); it is the parent of its arguments
	Check                  // check(…); it is the parent of its condition
	Definition             // f(x) = …; its body has a tree of its own
	List                   // […]; it is the parent of its elements
	Assignment             // x = Right
	Prefix                 // -Right, or sin Right
	Postfix                // Left!, Left² or Left[1]
	Conversion             // Left to V, or Left "V"
	Unit                   // (Left) mm
	Binary                 // Left + Right; this is the last kind
)

// A Node is a part of an infix expression, as it was written.
type Node struct {
	Kind        Kind
	Token       []byte         // the number, the name or the operator
	Start, End  int            // where the token stands; a product with no * has no length
	Value       units.Quantity // of a Number
	Left, Right *Node
	Parent      *Node

	statementKind Kind // of a ; it is Check or Definition if no statement around it gives any other value
	IsPercentage  bool // it is a percentage, or a sum of percentages
}

// A Tree holds the nodes of one expression. It reuses them for the next expression.
type Tree struct {
	nodes []*Node
	count int
}

// maxKeptNodes bounds the memory that a Tree holds between expressions.
const maxKeptNodes = 1024

// Reset empties the tree.
func (t *Tree) Reset() {
	t.count = 0
	if len(t.nodes) > maxKeptNodes {
		t.nodes = nil
	}
}

// Add adds a copy of node, and makes it the parent of its Left and Right.
func (t *Tree) Add(node Node) *Node {
	if t.count == len(t.nodes) {
		t.nodes = append(t.nodes, new(Node))
	}
	n := t.nodes[t.count]
	t.count++
	*n = node
	for _, operand := range [...]*Node{n.Left, n.Right} {
		if operand != nil {
			operand.Parent = n
		}
	}
	if n.is(";") {
		givesNoValue := func(part *Node) bool { return part.IsOnly(Check) || part.IsOnly(Definition) }
		switch {
		case n.Left.IsOnly(Definition) && n.Right.IsOnly(Definition):
			n.statementKind = Definition
		case givesNoValue(n.Left) && givesNoValue(n.Right):
			n.statementKind = Check
		}
	}
	return n
}

// HasOuterOperator reports whether n is a call or a conversion, or has an operator between operands.
// The signs of a tolerance and a phasor do not count, since they stand there in RPN too.
func (n *Node) HasOuterOperator() bool {
	return n.has(Binary) && !n.is(notation.ToleranceSign, notation.AngleSign) || n.has(Call) || n.has(Conversion)
}

// IsOnly reports whether n is a Check or a Definition, as kind says, or statements that give no other value.
func (n *Node) IsOnly(kind Kind) bool {
	n = n.ungrouped()
	return n.Kind == kind || n.is(";") && n.statementKind == kind
}

// LastStatement returns the part of n after its last ;.
func (n *Node) LastStatement() *Node {
	for n.is(";") {
		n = n.Right
	}
	return n
}

// is reports whether n is one of the given binary operators. Like the other tests, it is false for nil.
func (n *Node) is(operators ...string) bool {
	return n.has(Binary) && slices.Contains(operators, string(n.Token))
}

func (n *Node) has(kind Kind) bool { return n != nil && n.Kind == kind }

func (n *Node) isWord(kind Kind, names ...string) bool {
	return n.has(kind) && slices.Contains(names, string(n.Token))
}

func (n *Node) isImplicitProduct() bool { return n.has(Binary) && n.Start == n.End }

func (n *Node) isPower() bool { return n.is("^", "**") }

func (n *Node) isPhasor() bool { return n.is(notation.AngleSign) }

func (n *Node) isEquality() bool { return n.is("==", "!=") }

func (n *Node) isComparison() bool { return n.is("<", ">", "<=", ">=") || n.isEquality() }

func (n *Node) isLogic() bool {
	return n.is("&&", "and", "or") || n.isWord(Prefix, "not") || n.isWord(Call, "not")
}

// isCondition reports whether n gives true or false.
func (n *Node) isCondition() bool { return n.isComparison() || n.isLogic() }

func (n *Node) isBitOperator() bool {
	return n.is("<<", ">>", "&", "|", "xor") || n.isWord(Prefix, "~")
}

// isBareCall reports whether n applies a word with no parentheses, as sin 2 does.
func (n *Node) isBareCall() bool { return n.has(Prefix) && len(n.Token) > 1 }

// isRadix reports whether n is a number such as 0xFF.
func (n *Node) isRadix() bool {
	if !n.has(Number) {
		return false
	}
	base, _ := notation.RadixAt(n.Token, 0)
	return base != 0
}

// ungrouped returns what is inside any parentheses around n.
func (n *Node) ungrouped() *Node {
	for n.has(Group) {
		n = n.Right
	}
	return n
}

// lastWhere returns the outermost part of n that ends where n does, and passes the test. It is nil if there is none.
func (n *Node) lastWhere(test func(*Node) bool) *Node {
	for !test(n) {
		if !n.has(Binary) && !n.has(Prefix) {
			return nil
		}
		n = n.Right
	}
	return n
}

// last returns the operand that n ends in: the 3 of 1 + 2*-3.
func (n *Node) last() *Node {
	return n.lastWhere(func(part *Node) bool { return !part.has(Binary) && !part.has(Prefix) })
}

// maxReach bounds how far a rule looks from its node, so that the time for a long expression is linear.
const maxReach = 32

// ancestors yields n's parent, and then that one's, and so on.
func (n *Node) ancestors() iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		for i := 0; i < maxReach && n.Parent != nil && yield(n.Parent); i++ {
			n = n.Parent
		}
	}
}

// isProductPart reports whether n joins the factors of a product, or only puts parentheses or a sign on them.
func (n *Node) isProductPart() bool { return n.is("*", "/") || n.has(Group) || n.isWord(Prefix, "-") }

// product returns the whole of the product that n is a factor of.
func (n *Node) product() *Node {
	for ancestor := range n.ancestors() {
		if !ancestor.isProductPart() {
			break
		}
		n = ancestor
	}
	return n
}

// A factor is an operand of a product, with its exponent, which is -1 for a divisor and otherwise 1.
type factor struct {
	*Node
	exponent float64
}

// factors yields the factors of n, which is the only one if it is no product.
func (n *Node) factors(yield func(factor) bool) {
	pending := [maxReach]factor{{n, 1}}
	for count, visits := 1, 1; count > 0 && visits < maxReach; visits++ {
		count--
		part := pending[count]
		if !part.isProductPart() {
			if !yield(part) {
				return
			}
			continue
		}
		pending[count] = factor{part.Right, part.exponent}
		if part.is("/") {
			pending[count].exponent = -part.exponent
		}
		count++
		if part.has(Binary) {
			pending[count] = factor{part.Left, part.exponent}
			count++
		}
	}
}

// isMultipliedByPi reports whether π is a factor of the product that n is in.
func (n *Node) isMultipliedByPi() bool {
	for f := range n.product().factors {
		if f.has(Pi) {
			return true
		}
	}
	return false
}

// split returns the decimal digits that a Number starts with, and what follows them and any space.
// For any other node both are empty.
func (n *Node) split() (digits, suffix []byte) {
	if !n.has(Number) {
		return nil, nil
	}
	count := glyph.CountDigits(n.Token, 0)
	return n.Token[:count], bytes.TrimLeft(n.Token[count:], " ")
}

// isInteger reports whether n is only decimal digits, with a value from low to high.
func (n *Node) isInteger(low, high float64) bool {
	digits, suffix := n.split()
	if len(digits) == 0 || len(suffix) > 0 {
		return false
	}
	value := n.Value.Number.Float64()
	return low <= value && value <= high
}
