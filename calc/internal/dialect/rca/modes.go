package rca

import (
	"cmp"
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

const (
	// silent is the trait of a word after which x is not shown.
	silent = exec.FirstDialectTrait << iota
	// answers is that of a silent word after which not even q shows x: it has printed x, or is nop.
	answers
	// aside is that of the colon, which has no say in what q shows.
	aside
)

// modes are what rca keeps besides the machine's own state. They are its [exec.Habits].
type modes struct {
	layout                            layout
	autoprint, echo, errorExit, debug bool
	answered                          bool // x has been shown, and nothing has run since

	// Of the line being run.
	showsX       bool
	saying, said remarks       // by the running instruction, and by the one before
	typed        number.Number // the last instruction's number, before it was masked
	hasTyped     bool
}

// remarks are what a word has to say. Its confirmation is printed only if it is
// the last of its line. Its losses are warnings, which come after that.
type remarks struct {
	confirmation, losses []string
	showsStack           bool // the confirmation does
}

func (r *remarks) areNone() bool { return r.confirmation == nil && r.losses == nil && !r.showsStack }

func modesOf(m *exec.Machine) *modes { return m.Hooks.(*modes) }

func (r *modes) Clone() exec.Hooks {
	own := *r
	own.saying, own.said = remarks{}, remarks{}
	return &own
}

func (r *modes) BeginLine(m *exec.Machine, line []byte) {
	r.showsX = false
	if r.echo {
		m.Host.Report(exec.Echo, "", string(line), nil)
	}
}

// AfterInstruction masks a result, and lets each instruction replace the last one's say in what the line prints.
func (r *modes) AfterInstruction(m *exec.Machine, in *compile.Instruction, w *exec.Word) {
	if in.Op != compile.OpExpression {
		r.supersede(m)
		r.showsX = w == nil || !w.Has(silent)
		r.answered = w != nil && (w.Has(answers) || w.Has(aside) && r.answered)
	}
	switch {
	case in.Op == compile.OpPush:
		// A number is worth showing only in a base other than the one it was typed in.
		r.showsX = int(in.Count) != cmp.Or(r.layout.base, 10)
		r.typed, r.hasTyped = in.Value.Number, true
	case w != nil && w.Has(exec.WholeStack):
		r.maskTop(m, m.Stack.Len())
	}
	r.maskTop(m, min(m.Stack.Len(), 1))
}

// supersede drops the remarks of the word before the one that has just run.
func (r *modes) supersede(m *exec.Machine) {
	for _, loss := range r.said.losses {
		m.Report(exec.Warning, loss)
	}
	r.hasTyped = false
	if !r.said.areNone() || !r.saying.areNone() {
		r.said, r.saying = r.saying, remarks{}
	}
}

func (r *modes) ContinuesAfter(m *exec.Machine, err error) bool {
	if r.errorExit {
		return false
	}
	r.supersede(m)
	m.Report(exec.Failure, err.Error())
	r.showsX = false
	return true
}

func (r *modes) EndLine(m *exec.Machine, quit, failed bool) exec.Outcome {
	if failed {
		r.saying = remarks{}
		r.supersede(m)
		return exec.Outcome{Quit: r.errorExit}
	}
	if !quit && r.said.confirmation != nil {
		m.Print(exec.Printed, strings.Join(r.said.confirmation, "\n"))
		r.answered = r.said.showsStack
	}
	r.supersede(m)
	shows := (r.showsX || quit && !r.answered) && r.autoprint && m.Stack.Len() > 0
	r.answered = r.answered || shows
	return exec.Outcome{ShowsX: shows, Quit: quit}
}

func (r *modes) Confirm(text string) { r.saying.confirmation = append(r.saying.confirmation, text) }

// AsTyped makes 64 width a way out of a 4-bit word.
func (r *modes) AsTyped(x number.Number) number.Number {
	if r.hasTyped {
		return r.typed
	}
	return x
}

// setBase enters an integer mode, or with 0 the float mode, where only bit patterns have the word size.
func setBase(m *exec.Machine, base int) {
	r := modesOf(m)
	r.layout.base = base
	m.Context.Inexact, m.Context.WordSize = base == 0, r.layout.width
}

// masked returns n as a word of the layout's width holds it, and whether that is still its value.
func (l *layout) masked(c *number.Context, n number.Number) (_ number.Number, whole bool) {
	if !n.IsFinite() {
		return n, true
	}
	n = c.Snap(n)
	c.Steps += 40
	word := n.Signed(l.width)
	return word, c.Equals(n, word) || c.Equals(n, n.Unsigned(l.width))
}

// maskTop cuts the top count values down to the word size, in an integer mode.
func (r *modes) maskTop(m *exec.Machine, count int) {
	if r.layout.base == 0 {
		return
	}
	values := m.Stack.Top(count)
	for i := range values {
		word, _ := r.layout.masked(&m.Context, values[i].Number)
		values[i] = units.Bare(word)
	}
}
