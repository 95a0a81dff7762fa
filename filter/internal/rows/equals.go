package rows

import (
	"bytes"
	"slices"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/sweep"
	"ec/internal/glyph"
)

// withEquals returns the script of -e=…, with the = if that starts an assignment.
// A shell gives the same argument for -e='pi *' and -e'=k k k *', so the first name decides.
func withEquals(c *console.Console, m *calc.Machine, script []byte, sweeps []*sweep.Sweep) []byte {
	assigning := append([]byte("="), script...)
	fork, _ := m.Fork(nil)
	draft, err := fork.Compile(string(assigning))
	if err != nil || len(draft.Usage().Assigns) == 0 {
		return script
	}
	name := draft.Usage().Assigns[0]
	alone, err := fork.Compile(name)
	if err != nil || slices.ContainsFunc(sweeps, func(s *sweep.Sweep) bool { return s.Name == name }) {
		return script
	}
	reads := alone.Usage().Reads
	switch {
	case len(reads) == 0, !bytes.HasPrefix(script, []byte(name)):
		return script
	case !reads[0].Builtin && !reads[0].Defined && !reads[0].Unit:
		return assigning // nothing else is possible
	}
	if !givesValue(alone) {
		return script // it is a word or function that works on the row
	}
	// A constant or a variable may be meant either way, but no script is meant to ignore its row.
	taken := "for a part of the option"
	if reads[0].Builtin && ignoresRow(fork, script, name) {
		taken, script = "to assign "+glyph.Quote(name), assigning
	}
	c.Warn("", "", "the = of -e="+name+" is taken "+taken+": put a space after -e to be sure")
	return script
}

// givesValue reports whether a script leaves a value on a stack that had none.
func givesValue(s *calc.Script) bool {
	_, outcome, err := s.Run(nil)
	return err == nil && !outcome.Empty
}

// ignoresRow reports whether a script that is more than the constant which starts it gives every row one answer.
func ignoresRow(m *calc.Machine, script []byte, constant string) bool {
	code, err := m.Compile(string(script))
	return err == nil && string(script) != constant && !code.Usage().Remembers && givesValue(code)
}
