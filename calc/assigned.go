package calc

import (
	"slices"

	"ec/calc/internal/exec"
)

// Assigned returns the variables that lines and scripts have assigned, in the order of their first assignment.
// It leaves out the local variables of functions, and those that only [Variable.Set] has set.
func (m *Machine) Assigned() (variables []Variable) {
	for _, s := range m.core.Names.Assigned() {
		variables = append(variables, Variable{s})
	}
	return variables
}

// ForgetAssigned makes [Machine.Assigned] start afresh, for example after start-up files. No variable changes.
func (m *Machine) ForgetAssigned() { m.core.Names.ForgetAssigned() }

// SetInputs names the variables that are meant as inputs to the lines that follow. A line that overwrites one
// before anything has read it gets a warning that names ?=.
func (m *Machine) SetInputs(names []string) { m.core.Inputs = slices.Clone(names) }

// Inputs returns those of the inputs that no line has read or overwritten yet.
func (m *Machine) Inputs() []string { return slices.Clone(m.core.Inputs) }

// OverwriteWarning returns the text of the warning for a script that overwrites an input.
func OverwriteWarning(name string) string { return exec.OverwriteWarning(name) }

// Name returns the variable's name.
func (v Variable) Name() string { return v.symbol.Name }

// IsSet reports whether the variable has a value. One that a script assigns only in a branch may have none.
func (v Variable) IsSet() bool { return v.symbol.IsVariable() }
