package calc

import (
	"cmp"
	"strings"

	"ec/calc/internal/infix"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

var rcaDialect = dialect{
	families: families,
	names:    func(w *word) string { return w.rca },
	start:    startRCA,
	format: func(m *Machine, dst []byte, q units.Quantity) []byte {
		return m.layout.Append(dst, m.context.Snap(q.Number))
	},

	scan:    (*scanner).rcaInstruction,
	token:   (*scanner).rcaToken,
	grammar: &rcaGrammar,

	settle: settleRCA,
	finish: finishRCA,

	unitless:       true,
	confirms:       true,
	variablePrefix: "_",
}

var rcaGrammar = infix.Grammar{
	GluedSigns: true,
	Levels: []infix.Level{
		{Fixity: infix.Prefix, Operators: "~ ! + -", Functions: true},
		{Fixity: infix.Right, Operators: "^ **"},
		{Operators: "atan2"},
		{Operators: "* x / %"},
		{Operators: "+ -"},
		{Operators: ">> << ror rol"},
		{Operators: "& clearb"},
		{Operators: "xor"},
		{Operators: "| setb"},
		{Operators: "< > <= >="},
		{Operators: "== !="},
		{Operators: "&&"},
		{Operators: "||"},
		{Fixity: infix.Assignment, Operators: "="},
		{Operators: ";"},
	},
}

const (
	rcaWordSize  = 64
	rcaDigits    = 6
	rcaMaxDigits = 33
)

func startRCA(m *Machine) {
	m.context = number.Binary128()
	m.context.Degrees = true
	m.layout = notation.Layout{Locale: notation.FindLocale(m.options.Locale), Digits: rcaDigits, Separators: true, RightAlign: true}
	m.wordSize, m.autoprint = rcaWordSize, true
	m.setBase(0)
	// A currency such as R or g would take letters out of words.
	for name := range m.wordNames() {
		if strings.Contains(name, m.layout.Locale.Currency) {
			m.layout.Locale.Currency = ""
			break
		}
	}
}

// setBase enters an integer mode, or with 0 the float mode, where the word size does not apply.
func (m *Machine) setBase(base int) {
	m.layout.Base, m.layout.Width = base, m.wordSize
	if m.context.Inexact = base == 0; base == 0 {
		m.layout.Width = rcaWordSize
	}
	m.context.WordSize = m.layout.Width
}

// masked returns n as a word of the current width holds it, and whether that is still its value.
func (m *Machine) masked(n number.Number) (_ number.Number, whole bool) {
	if !n.IsFinite() {
		return n, true
	}
	n = m.context.Snap(n)
	m.context.Steps += 40
	word := n.Signed(m.layout.Width)
	return word, m.context.Equals(n, word) || m.context.Equals(n, n.Unsigned(m.layout.Width))
}

// maskTop cuts the top count values down to the word size, in an integer mode.
func (m *Machine) maskTop(count int) {
	for i := 0; m.layout.Base != 0 && i < min(count, m.stack.Len()); i++ {
		word, _ := m.masked(m.stack.At(i).Number)
		m.stack.Set(i, bare(word))
	}
}

// settleRCA masks a result, and lets each instruction replace the last one's
// say in what is printed at the end of the line.
func settleRCA(m *Machine, in *instruction) {
	l := &m.line
	if in.op != opExpression {
		m.supersede()
	}
	switch w := in.builtin(); {
	case in.op == opExpression:
	case in.op == opPush:
		// A number is worth showing only in a base other than the one it was typed in.
		l.autoprint = in.count != cmp.Or(m.layout.Base, 10) || l.expressions > 0
		typed := in.value.Number
		l.typed = &typed
	case w != nil && w.traits&bulk != 0:
		m.maskTop(m.stack.Len())
		fallthrough
	default:
		l.autoprint = w == nil || w.traits&silent == 0
	}
	m.maskTop(1)
}

func finishRCA(m *Machine) bool {
	if l := &m.line; !l.quit && l.said.confirmation != nil {
		m.print(Printed, strings.Join(l.said.confirmation, "\n"))
		l.said = remarks{}
	}
	m.supersede()
	return m.line.autoprint && m.autoprint && m.stack.Len() > 0
}

// remarks are what a word has to say. Its confirmation is printed only if it is
// the last of its line; otherwise the losses that it mentions become warnings.
type remarks struct{ confirmation, losses []string }

// supersede drops the remarks of the word before the one that has just run.
func (m *Machine) supersede() {
	l := &m.line
	for _, loss := range l.said.losses {
		m.report(Warning, loss)
	}
	l.said, l.saying, l.typed = l.saying, remarks{}, nil
}

// confirm adds a line to the running word's confirmation, in a dialect that has them.
func (m *Machine) confirm(text string) {
	if m.dialect.confirms {
		m.line.saying.confirmation = append(m.line.saying.confirmation, text)
	}
}
