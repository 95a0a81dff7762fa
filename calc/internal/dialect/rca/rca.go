// Package rca is the dialect of Paul Fox's rca: its scanner, its modes, its
// display, and its words. The core knows it only as an [exec.Dialect].
package rca

import (
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

const (
	widestWord    = 64
	initialDigits = 6
	mostDigits    = 33
)

// Dialect returns the dialect for the locales of numbers and of money, which have names such as de_DE.UTF-8.
func Dialect(numeric, monetary string) *exec.Dialect {
	local := findLocale(numeric)
	if monetary != numeric {
		local.currency = findLocale(monetary).currency
	}
	d := &exec.Dialect{
		Syntax: &compile.Syntax{
			RPN: local.rpn, Infix: local.infix, Precedence: levels, VariablePrefix: "_", TightSigns: true, InnerAssignments: true,
			Lookahead: 1, // any word may change how numbers are read, and one that fails is skipped
		},
		Families: families(),
		Display: func(m *exec.Machine, dst []byte, q units.Quantity) []byte {
			return modesOf(m).layout.append(dst, m.Context.Snap(q.Number))
		},
		Init: func(m *exec.Machine) {
			m.Context = number.Binary128()
			m.Context.Degrees = true
			m.Units.Mode = units.Off
			m.Hooks = &modes{
				layout:    layout{locale: local, width: widestWord, digits: initialDigits, separators: true, rightAlign: true},
				autoprint: true,
			}
			setBase(m, 0)
		},
	}
	// A currency such as R or g would take letters out of words.
	for _, w := range d.Words() {
		if strings.Contains(w.Names, local.currency) {
			local.currency = ""
		}
	}
	return d
}

var levels = []compile.PrecedenceLevel{
	{Fixity: compile.Prefix, Operators: "~ ! + -", Unlisted: "nop", Functions: true},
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
