package exec

import (
	"iter"
	"strconv"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A Dialect is one of the calculator's languages. Machines share it, and it does not change.
type Dialect struct {
	Syntax   *compile.Syntax
	Families []Family // the word table
	// Init sets up a new machine: its arithmetic, its modes and any Hooks.
	Init func(*Machine)
	// Display appends q to dst in the machine's display format.
	Display func(m *Machine, dst []byte, q units.Quantity) []byte
	// ShowHelp answers ?topic. It is nil if the dialect has no such syntax.
	ShowHelp func(m *Machine, topic string) error
	// RollsBack says that a failed line leaves the stack as it was.
	RollsBack bool
}

// A Family is a group of related words, and a section of the reference.
type Family struct {
	Title string
	Words []Word
}

// Words yields each of the dialect's words, after the title of its family.
func (d *Dialect) Words() iter.Seq2[string, *Word] {
	return func(yield func(string, *Word) bool) {
		for _, f := range d.Families {
			for i := range f.Words {
				if !yield(f.Title, &f.Words[i]) {
					return
				}
			}
		}
	}
}

// FindWord returns the word that a name runs, or nil.
func (d *Dialect) FindWord(name string) *Word { return d.find(name, false) }

// FindTopic returns the HelpOnly entry that has a name, or nil.
func (d *Dialect) FindTopic(name string) *Word { return d.find(name, true) }

// find searches linearly, so that start-up builds no index. A machine caches what it finds.
func (d *Dialect) find(name string, helpOnly bool) *Word {
	for _, w := range d.Words() {
		if w.Has(HelpOnly) == helpOnly && w.HasName(name) {
			return w
		}
	}
	return nil
}

// findWithDigits returns the word that a name runs, or nil. For a format such as fix2 it also returns the digits.
func (d *Dialect) findWithDigits(name string) (w *Word, digits int) {
	w = d.FindWord(name)
	stem := strings.TrimRight(name, "0123456789")
	if w != nil || stem == name {
		return w, NoDigits
	}
	w = d.FindWord(stem)
	if w == nil || w.Format == nil {
		return nil, NoDigits
	}
	digits, _ = strconv.Atoi(name[len(stem):]) // an overflow gives the largest int
	return w, digits
}

// Hooks are a dialect's callbacks around the instructions of a line, with the state that they keep.
type Hooks interface {
	// BeginLine is called before a line that is typed or streamed, but not before a run of a script.
	BeginLine(m *Machine, line []byte)
	// AfterInstruction is called after each instruction that succeeds. w is the word that it ran, or nil.
	AfterInstruction(m *Machine, in *compile.Instruction, w *Word)
	// ContinuesAfter reports whether the line goes on after a word has failed.
	ContinuesAfter(m *Machine, err error) bool
	// EndLine is called after the line, and decides its outcome.
	EndLine(m *Machine, quit, failed bool) Outcome
	// Confirm receives a note of what the running word did.
	Confirm(text string)
	// AsTyped returns x as it was typed, if AfterInstruction has just changed it.
	AsTyped(x number.Number) number.Number
	// Clone returns a copy, for a fork of the machine.
	Clone() Hooks
}
