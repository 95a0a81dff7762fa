// Package export chooses the variables that --export writes. Call [List.Note] or [List.Collect] after each script,
// and [List.Write] at the end.
package export

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/internal/glyph"
	"ec/output"
)

// A List holds the variables that scripts have assigned, in the order of their first assignment.
type List struct {
	names   []string
	isNoted map[string]bool
	machine *calc.Machine // has their values; nil until Collect
}

// Note adds the variables that m has assigned since it last forgot them, and makes it forget them.
// It returns their names.
func (l *List) Note(m *calc.Machine) (assigned []string) {
	if l.isNoted == nil {
		l.isNoted = map[string]bool{}
	}
	for _, variable := range m.Assigned() {
		name := variable.Name()
		assigned = append(assigned, name)
		if !l.isNoted[name] && !strings.HasPrefix(name, "_") {
			l.isNoted[name] = true
			l.names = append(l.names, name)
		}
	}
	m.ForgetAssigned()
	return assigned
}

// Remove takes out a name that has become a column. A later script may assign it again.
func (l *List) Remove(name string) {
	delete(l.isNoted, name)
	l.names = slices.DeleteFunc(l.names, func(other string) bool { return other == name })
}

// Collect is Note for the last script, whose machine has the values to write. It does nothing the second time.
func (l *List) Collect(m *calc.Machine) {
	if l.machine == nil {
		l.Note(m)
		l.machine = m
	}
}

var errEmpty = errors.New("there is nothing to export: assign a variable whose name does not start with _, " +
	"as in 'n = 5'")

// Write writes the variables, unless the run has failed. It gives the same warnings as showing them would.
func (l *List) Write(c *console.Console, format output.ExportFormat) error {
	definitions := l.review(c)
	if c.HasFailed() {
		return nil
	}
	if definitions == nil {
		return errEmpty
	}
	text, err := output.AppendExport(nil, format, definitions)
	if err != nil {
		return fmt.Errorf("--export %s: %w", format, err)
	}
	c.Unmute()
	c.Out = text
	return nil
}

// review returns the variables that have a value, and warns of the doubtful ones.
func (l *List) review(c *console.Console) (definitions []output.Definition) {
	for _, name := range l.names {
		if variable := l.machine.Variable(name); variable.IsSet() {
			definitions = append(definitions, output.Definition{Name: name, Value: variable.Value()})
		}
	}
	var place string
	m, _ := l.machine.Fork(func(message calc.Message) { c.Warn(place, message.Topic, message.Text) }) // cannot fail
	for i, definition := range definitions {
		place = "--export: " + glyph.Quote(definition.Name) + ": "
		m.Review(definition.Value)
		definitions[i].Value = m.Combine(definition.Value)
	}
	return definitions
}
