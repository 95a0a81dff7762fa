package calc

import (
	"strings"

	"ec/calc/internal/exec"
	"ec/calc/internal/help"
)

// A Topic is the help for one word.
type Topic struct {
	Family  string   // the title of the word's section in the reference
	Names   []string // the first is the usual one
	Summary string   // a few words
	Effect  string   // the stack before and after, with its top to the right, such as "y x → y+x"; may be empty
	Help    string   // a few sentences
	// Example is a line in the machine's dialect, and Output is what that line prints.
	// Output is empty if it varies or is long. It ends in … if it gives only the start.
	Example, Output string
}

// Topics returns the help for every word of the machine's dialect.
func (m *Machine) Topics() []Topic {
	var topics []Topic
	for family, w := range m.core.Dialect.Words() {
		topics = append(topics, Topic{
			Family:  family,
			Names:   strings.Fields(w.Names),
			Summary: w.Summary,
			Effect:  w.StackEffect,
			Help:    w.Help,
			Example: w.Example,
			Output:  w.Output,
		})
	}
	return topics
}

// Complete returns the completions of the name at the end of line, and the byte offset at which that name starts.
// It completes words, variables, functions, ?topics and >units. Digits alone have no completions.
func (m *Machine) Complete(line string) (start int, words []string) {
	return help.Complete(m.core, line)
}

// Suggest returns text such as "; did you mean 'sqrt'?" to append to an error about an unknown name.
// It returns "" if no word, variable or function has a similar name.
func (m *Machine) Suggest(name string) string { return exec.Suggestion(name, m.core.Names.All()) }
