// Package rca is the dialect of Paul Fox's rca: its scanner, its modes, its
// display, and its words. Start at [Dialect], which is all that the core sees of it.
package rca

import (
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

const (
	maxWidth      = 64 // of an integer, in bits
	initialDigits = 6
	maxDigits     = 33 // what a 113-bit mantissa is good for
)

// Dialect returns the rca dialect. numeric names the locale for the decimal point and the digit separator,
// and monetary the locale for the currency symbol. A name looks like de_DE.UTF-8.
func Dialect(numeric, monetary string) *exec.Dialect {
	l := findLocale(numeric)
	if monetary != numeric {
		l.currency = findLocale(monetary).currency
	}
	d := &exec.Dialect{
		Syntax: &compile.Syntax{
			RPN:              l.scanRPN,
			Infix:            l.scanInfix,
			Precedence:       precedence,
			VariablePrefix:   "_",
			TightSigns:       true,
			InnerAssignments: true,
			MaxChunkTokens:   1, // any word may change how numbers are read, and one that fails is skipped
		},
		Families: families(),
		Display:  display,
		Init:     func(m *exec.Machine) { initMachine(m, l) },
	}
	// The scanner skips the currency symbol, so a symbol such as R or g would take letters out of words.
	for _, w := range d.Words() {
		if strings.Contains(w.Names, l.currency) {
			l.currency = ""
		}
	}
	return d
}

func initMachine(m *exec.Machine, l *locale) {
	m.Context = number.Binary128()
	m.Context.Degrees = true
	m.Units.Mode = units.Off
	m.Hooks = &state{
		layout:    layout{locale: l, width: maxWidth, digits: initialDigits, separators: true, rightAlign: true},
		autoprint: true,
	}
	setBase(m, floatMode)
}

func display(m *exec.Machine, dst []byte, q units.Quantity) []byte {
	return stateOf(m).layout.append(dst, m.Context.Snap(q.Number))
}

// precedence lists the infix operators, from the tightest to the loosest.
var precedence = []compile.PrecedenceLevel{
	{Fixity: compile.Prefix, Operators: "~ ! + -", Unlisted: "nop", HasUnaryWords: true},
	{Fixity: compile.Right, Operators: "^ **"},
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
	{Fixity: compile.Assignment, Operators: "="},
	{Operators: ";"},
}
