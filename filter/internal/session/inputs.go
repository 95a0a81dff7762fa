package session

import (
	"os"
	"slices"

	"ec/calc"
	"ec/filter/internal/script"
	"ec/internal/glyph"
)

// inputTracker follows the variables that text arguments set for script files.
type inputTracker struct {
	unread     []string          // the variables that text arguments have set, and nothing has read since
	lastFile   string            // the last script file among the arguments
	setByFile  []string          // the variables that it assigned
	afterFiles map[string]string // for each variable that a later argument set, that argument's name
}

// Inputs returns the variables that text arguments have set, and that no later argument has read.
func (s *Session) Inputs() []string { return s.inputs.unread }

// runFileArgument runs a script file, which gets a warning if it overwrites an input.
func (s *Session) runFileArgument(path string, file *os.File) error {
	s.Machine.SetInputs(s.inputs.unread)
	err := s.runFile(path, file)
	s.inputs = inputTracker{unread: s.Machine.Inputs(), lastFile: path, setByFile: s.Exports.Note(s.Machine)}
	s.Machine.SetInputs(nil)
	return err
}

// runTextArgument runs an argument that is a script, and notes the inputs that it reads and sets.
func (s *Session) runTextArgument(name, argument string) error {
	t := &s.inputs
	var usage calc.Usage
	if len(t.unread) > 0 || len(t.setByFile) > 0 {
		usage = s.usageOf(argument)
	}
	err := s.runText(name, argument)
	t.unread = slices.DeleteFunc(t.unread, usage.HasRead)
	t.setByFile = slices.DeleteFunc(t.setByFile, usage.HasRead)
	for _, variable := range s.Exports.Note(s.Machine) {
		if !slices.Contains(t.unread, variable) {
			t.unread = append(t.unread, variable)
		}
		if t.afterFiles == nil {
			t.afterFiles = map[string]string{}
		}
		t.afterFiles[variable] = name
	}
	return err
}

// usageOf returns the names that a script uses, or none if it does not compile. It changes nothing.
func (s *Session) usageOf(text string) calc.Usage {
	fork, _ := s.Machine.Fork(nil) // cannot fail
	code, err := fork.Compile(text)
	if err != nil {
		return calc.Usage{}
	}
	return code.Usage()
}

// WarnOfLateInputs warns of a variable that an argument set after a file had computed with its default.
// Call it only if no script follows the arguments, since that could read the variable.
func (s *Session) WarnOfLateInputs() {
	t := &s.inputs
	late := slices.DeleteFunc(slices.Clone(t.setByFile), func(name string) bool { return t.afterFiles[name] == "" })
	if len(late) == 0 {
		return
	}
	if info, err := os.Stat(t.lastFile); err != nil || !info.Mode().IsRegular() { // a pipe cannot be read again
		return
	}
	file, err := script.ReadFile(t.lastFile)
	if err != nil {
		return
	}
	for _, name := range slices.DeleteFunc(late, func(name string) bool { return !file.UsesDefault(name) }) {
		s.console.Warn(t.afterFiles[name]+": ", "", glyph.Quote(name)+" is set after "+t.lastFile+
			" has run with its default: put this argument before the file")
	}
}
