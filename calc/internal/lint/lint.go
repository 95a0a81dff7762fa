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
		for i := scan.FirstPattern; int(i) < len(rules); i++ {
			r := &rules[i]
			if r.on != n.Kind {
				continue
			}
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

// when returns n if the condition holds, and otherwise nil.
func when(condition bool, n *Node) *Node {
	if condition {
		return n
	}
	return nil
}
