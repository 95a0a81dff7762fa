package exec

import (
	"slices"

	"ec/calc/internal/compile"
	"ec/internal/glyph"
)

func (m *Machine) runAssign(s *Symbol, slot compile.Slot) error {
	if m.Stack.Len() < 1 {
		return m.RequireOperands("="+s.Name, 1)
	}
	m.beforeRedefining(s)
	s.Set(m.Stack.At(0))
	if m.OnAssign != nil && len(m.line.callSites) == 0 {
		m.OnAssign(int(m.line.offset), s.Name, m.ForDisplay(s.Value))
	}
	m.noteAssigned(slot)
	return nil
}

// noteAssigned adds a global variable to the result of Names.Assigned.
func (m *Machine) noteAssigned(slot compile.Slot) {
	if s := m.Names.symbols[slot]; !s.wasAssigned && !s.isLocal && m.bodies.depth == 0 {
		s.wasAssigned = true
		m.Names.assigned = append(m.Names.assigned, slot)
	}
}

// beforeRedefining precedes an assignment or a definition. In a body it saves the symbol, to be restored.
// At the prompt it warns if a word is about to be shadowed.
func (m *Machine) beforeRedefining(s *Symbol) {
	switch w := s.activeWord; {
	case m.bodies.depth > 0:
		m.bodies.saveSymbol(s)
	case m.Interactive && w != nil && !w.Has(Shadowable|Fallback):
		m.Report(Warning, glyph.Quote(s.Name)+" now hides the built-in word ("+w.Summary+")")
	}
}

// Assigned returns the variables that code has assigned, in the order of their first assignment.
func (n *Names) Assigned() (variables []*Symbol) {
	for _, slot := range n.assigned {
		if s := n.symbols[slot]; s.isVariable {
			variables = append(variables, s)
		}
	}
	return variables
}

// ForgetAssigned empties the result of Assigned. The variables keep their values.
func (n *Names) ForgetAssigned() {
	for _, slot := range n.assigned {
		n.symbols[slot].wasAssigned = false
	}
	n.assigned = nil
}

// checkInputs warns if code is about to overwrite one of m.Inputs that nothing has read.
func (m *Machine) checkInputs(code *compile.Code) {
	usage := m.analyze(&Script{code: code}).usage
	m.line.offset = code.Instructions[0].Start
	m.Inputs = slices.DeleteFunc(m.Inputs, func(name string) bool {
		isRead := slices.ContainsFunc(usage.Reads, func(read Name) bool { return read.Text == name })
		isAssigned := slices.Contains(usage.Assigns, name)
		if isAssigned && !isRead {
			m.Report(Warning, OverwriteWarning(name))
		}
		return isRead || isAssigned
	})
}

// OverwriteWarning returns the warning for a script that overwrites an input.
func OverwriteWarning(name string) string {
	return "this overwrites the " + glyph.Quote(name) + " that an argument has set: for a default, write " +
		name + " ?= …"
}
