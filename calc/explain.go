package calc

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/units"
)

// A StepKind says what a [Step] does.
type StepKind uint8

// The kinds of step.
const (
	Calculation = StepKind(exec.Calculation) // computes a value, and may assign it
	Default     = StepKind(exec.Default)     // name ?= value
	Check       = StepKind(exec.Check)       // its formula is the condition, and its value is 1 or 0
	Definition  = StepKind(exec.Definition)  // defines a function; its name includes any parameters
	Command     = StepKind(exec.Command)     // sets a mode, or prints
)

// A Step is one statement of a line, as a report shows it.
type Step struct {
	Kind       StepKind
	Start, End int      // the statement's offsets in the line
	Names      []string // that it assigns; only RPN has more than one
	Formula    string   // as it was typed, but on one line and without its comments
	WithValues string   // Formula, with the value of each variable in place of its name
	Reason     string   // of a check
	Values     []Value  // of Names, or else x; a definition and a command have none
}

// An Explanation describes a line that has run.
type Explanation struct {
	Steps    []Step
	Comments []string // without their #
	Outcome
}

// Explain runs a line as [Machine.Eval] does, and describes each of its statements. It is for the ec dialect.
func (m *Machine) Explain(line string) (Explanation, error) {
	steps, comments, outcome, err := m.core.Explain([]byte(line))
	if err != nil {
		return Explanation{}, withPosition([]byte(line), err)
	}
	explanation := Explanation{Comments: comments, Outcome: Outcome(outcome)}
	for _, s := range steps {
		step := Step{StepKind(s.Kind), s.Start, s.End, s.Names, s.Formula, s.WithValues, s.Reason, nil}
		for _, q := range s.Values {
			step.Values = append(step.Values, Value{q})
		}
		explanation.Steps = append(explanation.Steps, step)
	}
	return explanation, nil
}

// WatchAssignments makes the machine call watch for each assignment that a line or a script makes outside any
// function. offset is that of the assignment in the text. A nil watch ends that.
func (m *Machine) WatchAssignments(watch func(offset int, name string, v Value)) {
	m.core.OnAssign = nil
	if watch != nil {
		m.core.OnAssign = func(offset int, name string, q units.Quantity) { watch(offset, name, Value{q}) }
	}
}
