// Package help makes the help pages and completions from a dialect's table of words.
package help

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/exec"
	"ec/calc/internal/units"
)

const pageWidth = 78

// Wrap fills words into lines that start with indent.
func Wrap(words []string, indent string) string {
	var page strings.Builder
	for i, column := 0, 0; i < len(words); i++ {
		size := utf8.RuneCountInString(words[i])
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
		page.WriteString(words[i])
		column += size
	}
	return page.String()
}

func padded(text string, width int) string {
	return text + strings.Repeat(" ", max(width-utf8.RuneCountInString(text), 1))
}

// List prints one line for each word and then closing, with indent before every line.
func List(m *exec.Machine, indent, closing string) error {
	var lines []string
	for _, family := range m.Dialect.Families {
		lines = append(lines, indent+family.Title)
		for _, w := range family.Words {
			lines = append(lines, indent+"  "+padded(w.Names, 24)+w.Summary)
		}
		lines = append(lines, indent)
	}
	m.Context.Steps += 10_000
	m.Print(exec.Help, strings.Join(append(lines, indent+closing), "\n"))
	return nil
}

func topics(d *exec.Dialect) (names []string) {
	for _, w := range d.Words() {
		names = append(names, strings.Fields(w.Names)...)
	}
	return names
}

// ShowTopic prints the page for a topic, or with none the list of topics.
func ShowTopic(m *exec.Machine, topic string) error {
	m.Context.Steps += 5000
	if topic == "" {
		m.Print(exec.Help, "Topics, each shown by ?topic:\n"+Wrap(topics(m.Dialect), "  "))
		return nil
	}
	w := cmp.Or(m.Names.Word(topic), m.Dialect.Find(topic, true))
	if w == nil && strings.ContainsAny(topic[:1], "=>\"`(@") {
		w = m.Dialect.Find(topic[:1], true)
	}
	if w == nil {
		return explainUnit(m, topic)
	}
	name, others, _ := strings.Cut(w.Names, " ")
	page := name + ": " + w.Summary + "\n\n" + Wrap(strings.Fields(w.Help), "  ") + "\n\n  stack:    " + w.StackEffect + "\n"
	if others != "" {
		page += "  also:     " + others + "\n"
	}
	if facts, ok := units.Describe(topic); ok {
		page += "  unit:     of " + facts.Kind + " too, where it touches a number or follows >\n"
	}
	m.Print(exec.Help, page+"  example:  "+w.Example+"\n  gives:    "+strings.ReplaceAll(w.Output, "\n", "\n            "))
	return nil
}
