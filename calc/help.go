package calc

import (
	"errors"
	"strings"
	"unicode/utf8"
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
	for title, w := range m.words() {
		topics = append(topics, m.topic(title, w))
	}
	return topics
}

func (m *Machine) topic(family string, w *word) Topic {
	t := Topic{Family: family, Names: strings.Fields(m.dialect.names(w)), Summary: w.summary, Effect: w.effect, Help: w.help}
	if w.ec == "" || m.options.Dialect == EC {
		t.Example, t.Output = w.example.input, w.example.output
	}
	return t
}

const pageWidth = 78

// wrap fills words into lines that start with indent.
func wrap(words []string, indent string) string {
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

// helpSummary prints one line for each word, with indent before every line.
func (m *Machine) helpSummary(indent, closing string) error {
	var lines []string
	family := ""
	for _, t := range m.Topics() {
		if t.Family != family {
			family = t.Family
			lines = append(lines, indent, indent+family)
		}
		lines = append(lines, indent+"  "+padded(strings.Join(t.Names, " "), 24)+t.Summary)
	}
	m.context.Steps += 10_000
	m.print(Help, strings.Join(append(lines[1:], indent, indent+closing), "\n"))
	return nil
}

func (m *Machine) topicNames() []string {
	var names []string
	for _, w := range m.words() {
		names = append(names, strings.Fields(m.dialect.names(w))...)
	}
	return names
}

// helpOn prints the page for a topic, or with none the list of topics.
func (m *Machine) helpOn(name string) error {
	m.context.Steps += 5000
	if name == "" {
		m.print(Help, "Topics, each shown by ?topic:\n"+wrap(m.topicNames(), "  "))
		return nil
	}
	w := m.findWord(name, syntax)
	if found := m.lookup([]byte(name)); found != nil && found.word != nil {
		w = found.word
	} else if w == nil && strings.ContainsAny(name[:1], "=>\"`(@") {
		w = m.findWord(name[:1], syntax)
	}
	if w == nil {
		return errors.New("no help on " + quote(name) + suggestion(name, m.topicNames()))
	}
	t := m.topic("", w)
	page := t.Names[0] + ": " + t.Summary + "\n\n" + wrap(strings.Fields(t.Help), "  ") + "\n\n"
	page += "  stack:    " + t.Effect + "\n"
	if len(t.Names) > 1 {
		page += "  also:     " + strings.Join(t.Names[1:], " ") + "\n"
	}
	if page += "  example:  " + t.Example; t.Output != "" {
		page += "\n  gives:    " + strings.ReplaceAll(t.Output, "\n", "\n            ")
	}
	m.print(Help, page)
	return nil
}
