// Package help makes the help pages and completions from a dialect's table of words.
// [List] prints all the words, [ShowTopic] explains one word or unit, and [Complete] completes a line.
package help

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/exec"
	"ec/calc/internal/units/catalog"
)

const pageWidth = 78

// Wrap joins words into lines that fit the page, each of which starts with indent.
func Wrap(words []string, indent string) string {
	var page strings.Builder
	column := 0
	for i, word := range words {
		size := utf8.RuneCountInString(word)
		switch {
		case i > 0 && column+1+size <= pageWidth:
			page.WriteString(" ")
			column++
		case i > 0:
			page.WriteString("\n")
			fallthrough
		default:
			page.WriteString(indent)
			column = len(indent)
		}
		page.WriteString(word)
		column += size
	}
	return page.String()
}

// padRight pads text to width characters, with at least one space.
func padRight(text string, width int) string {
	return text + strings.Repeat(" ", max(width-utf8.RuneCountInString(text), 1))
}

// List prints one line for each word and then the footer, with indent before every line.
func List(m *exec.Machine, indent, footer string) error {
	var lines []string
	for _, family := range m.Dialect.Families {
		lines = append(lines, indent+family.Title)
		for _, w := range family.Words {
			lines = append(lines, indent+"  "+padRight(w.Names, 24)+w.Summary)
		}
		lines = append(lines, indent)
	}
	m.Context.Steps += 10_000
	m.Print(exec.Help, strings.Join(append(lines, indent+footer), "\n"))
	return nil
}

func topicNames(d *exec.Dialect) (names []string) {
	for _, w := range d.Words() {
		names = append(names, strings.Fields(w.Names)...)
	}
	return names
}

// ShowTopic prints the help page for a word, a piece of syntax or a unit. An empty topic lists the topics.
func ShowTopic(m *exec.Machine, topic string) error {
	m.Context.Steps += 5000
	if topic == "" {
		m.Print(exec.Help, "Topics, each shown by ?topic:\n"+Wrap(topicNames(m.Dialect), "  "))
		return nil
	}
	w := findWord(m, topic)
	if w == nil {
		return showUnit(m, topic)
	}
	m.Print(exec.Help, wordPage(w, topic))
	return nil
}

// findWord returns the entry that explains a topic, or nil. Syntax such as =x or >mm is found by its first character.
func findWord(m *exec.Machine, topic string) *exec.Word {
	w := cmp.Or(m.Names.Word(topic), m.Dialect.FindTopic(topic))
	if w == nil && strings.ContainsAny(topic[:1], "=>\"`(@") {
		return m.Dialect.FindTopic(topic[:1])
	}
	return w
}

// wordPage returns the help page for w. topic is the name that the user asked about, which may also be a unit.
func wordPage(w *exec.Word, topic string) string {
	name, aliases, _ := strings.Cut(w.Names, " ")
	page := name + ": " + w.Summary + "\n\n"
	page += Wrap(strings.Fields(w.Help), "  ") + "\n\n"
	page += "  stack:    " + w.StackEffect + "\n"
	if aliases != "" {
		page += "  also:     " + aliases + "\n"
	}
	if unit, ok := catalog.Describe(topic); ok {
		page += "  unit:     of " + unit.Kind + " too, where it touches a number or follows >\n"
	}
	page += "  example:  " + w.Example + "\n"
	return page + "  gives:    " + strings.ReplaceAll(w.Output, "\n", "\n            ")
}
