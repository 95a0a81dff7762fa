package calc

import (
	"strings"

	"ec/calc/internal/exec"
	"ec/calc/internal/help"
)

// A Topic is the help for one word.
type Topic struct {
	Family  string
	Names   []string
	Summary string
	Effect  string // on the stack, whose top is to the right; may be empty
	Help    string
	// Example is a line in the machine's dialect, and Output what it shows.
	// Output is empty if it varies or is long, and ends in … if there is more.
	Example, Output string
}

// Topics returns the help for every word of the machine's dialect.
func (m *Machine) Topics() []Topic {
	var topics []Topic
	for family, w := range m.core.Dialect.Words() {
		topics = append(topics, Topic{family, strings.Fields(w.Names), w.Summary, w.StackEffect, w.Help, w.Example, w.Output})
	}
	return topics
}

// Complete returns the ways to finish the word that line ends in, and the
// offset at which that word starts. It knows words, variables, functions,
// ?topics and >units. A number is finished already.
func (m *Machine) Complete(line string) (start int, words []string) {
	return help.Complete(m.core, line)
}

// Suggest returns a question, to end a message with, that offers the names nearest to an unknown one; or nothing.
func (m *Machine) Suggest(name string) string { return exec.Suggestion(name, m.core.Names.All()) }
