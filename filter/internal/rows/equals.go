package rows

import (
	"bytes"
	"slices"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/sweep"
	"ec/internal/glyph"
)

// restoreEquals returns the script of -e=…, with the = put back if it starts an assignment.
// The shell removes the quotes that tell -e='pi *' from -e'=k k k *', so the script's first name decides.
func restoreEquals(c *console.Console, m *calc.Machine, script []byte, sweeps []*sweep.Sweep) []byte {
	withEquals := append([]byte("="), script...)
	fork, _ := m.Fork(nil)
	draft, err := fork.Compile(string(withEquals))
	if err != nil || len(draft.Usage().Assigns) == 0 {
		return script
	}
	name := draft.Usage().Assigns[0]
	isSwept := slices.ContainsFunc(sweeps, func(s *sweep.Sweep) bool { return s.Name == name })
	nameAlone, err := fork.Compile(name)
	if err != nil || isSwept {
		return script
	}
	reads := nameAlone.Usage().Reads
	switch {
	case len(reads) == 0, !bytes.HasPrefix(script, []byte(name)):
		return script
	case isUnknown(reads[0]):
		return withEquals // the script would fail without it
	}
	if !pushesValue(nameAlone) {
		return script // the name is a word or a function that takes the row's fields
	}
	// A constant or a variable fits both readings. But the user cannot intend a script that ignores its row.
	reading := "for a part of the option"
	if reads[0].Builtin && ignoresRow(fork, script, name) {
		reading = "to assign " + glyph.Quote(name)
		script = withEquals
	}
	c.Warn("", "", "the = of -e="+name+" is taken "+reading+": put a space after -e to be sure")
	return script
}

// pushesValue reports whether a script leaves a value when it runs on an empty stack.
func pushesValue(s *calc.Script) bool {
	_, outcome, err := s.Run(nil)
	return err == nil && !outcome.Empty
}

// ignoresRow reports whether a script that starts with a constant gives the same result on every row.
// It is false if the script is only that constant.
func ignoresRow(m *calc.Machine, script []byte, constant string) bool {
	code, err := m.Compile(string(script))
	return err == nil && string(script) != constant && !code.Usage().Remembers && pushesValue(code)
}
