// Package lint holds the rules about spellings that may not mean what the user intended.
//
// The table in rules.go has the message of every rule. The scanner finds the rules that are about one token.
// The others are patterns in the [Tree] of an infix expression, and [Tree.Check] finds them.
// The warnings that depend on the units of values are in package units.
package lint

import (
	"errors"
	"slices"
	"strings"
	"sync"

	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// A rule is a row of the table.
type rule struct {
	// text says how the spelling is read, and how to write the other meaning.
	// A § stands for the token in quotes, and a ¤ for it without them.
	text string
	// on is the kind of node that find looks at.
	on Kind
	// operators are those of the Binary nodes that it looks at, separated by spaces.
	operators string
	// find returns the node to point at if the pattern matches, and otherwise nil.
	find func(*Node) *Node
	// isError says that the spelling has no safe reading.
	isError bool
}

// Message returns the message of an ambiguity, about a token.
func Message(ambiguity scan.Ambiguity, token []byte) string {
	return strings.NewReplacer("§", glyph.Quote(token), "¤", string(token)).Replace(rules[ambiguity].text)
}

// A Finding is an ambiguity, and the token that it is about.
type Finding struct {
	Ambiguity  scan.Ambiguity
	Start, End int
}

// Check returns the first finding of each rule that warns, or else the first error, which is a [*scan.Error].
func (t *Tree) Check() (findings []Finding, _ error) {
	for _, n := range t.nodes[:t.count] {
		for _, i := range rulesFor(n) {
			r := &rules[i]
			switch found := r.find(n); {
			case found == nil:
			case r.isError:
				return nil, scan.ErrorAt(found.Start, errors.New(Message(i, found.Token)))
			case !slices.ContainsFunc(findings, func(f Finding) bool { return f.Ambiguity == i }):
				findings = append(findings, Finding{i, found.Start, found.End})
			}
		}
	}
	return findings, nil
}

// implicit stands among a rule's operators for a product with no *.
const implicit = "implicit"

// A ruleIndex finds the rules for a node without trying each.
type ruleIndex struct {
	byKind     [Binary][]scan.Ambiguity
	byOperator map[string][]scan.Ambiguity
}

var index = sync.OnceValue(func() *ruleIndex {
	index := &ruleIndex{byOperator: map[string][]scan.Ambiguity{}}
	for i := scan.FirstPattern; int(i) < len(rules); i++ {
		if kind := rules[i].on; kind != Binary {
			index.byKind[kind] = append(index.byKind[kind], i)
		}
		for operator := range strings.FieldsSeq(rules[i].operators) {
			index.byOperator[operator] = append(index.byOperator[operator], i)
		}
	}
	return index
})

func rulesFor(n *Node) []scan.Ambiguity {
	switch {
	case n.isImplicitProduct():
		return index().byOperator[implicit]
	case n.Kind == Binary:
		return index().byOperator[string(n.Token)]
	case n.Kind == Number && glyph.IsDigit(n.Token[len(n.Token)-1]): // every rule for a number is about its suffix
		return nil
	}
	return index().byKind[n.Kind]
}

// when returns n if the condition holds, and otherwise nil.
func when(condition bool, n *Node) *Node {
	if condition {
		return n
	}
	return nil
}
