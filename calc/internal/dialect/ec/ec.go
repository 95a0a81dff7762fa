// Package ec is the dialect of Ken Kundert's Engineering Calculator.
package ec

import (
	"ec/calc/internal/compile"
	"ec/calc/internal/exec"
	"ec/calc/internal/help"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/calc/internal/words"
)

// Dialect returns the dialect, which computes to so many digits, or for 0 in float64.
func Dialect(precision int) *exec.Dialect {
	return &exec.Dialect{
		Syntax: &syntax, Families: words.All(), Display: display, ShowHelp: help.ShowTopic, RollsBack: true,
		Init: func(m *exec.Machine) {
			if precision > 0 {
				m.Context = number.WithDigits(precision)
			}
			m.Context.Degrees = true
			m.Style = notation.Style{Form: notation.SI, Digits: 4}
			m.Names.Symbol(words.LoadVariable).Set(units.Quantity{Number: number.Int(50), Unit: units.Ohms})
		},
	}
}

var syntax = compile.Syntax{
	RPN: scan.RPN, Infix: scan.Infix, Lookahead: 256, FastPath: true, Definitions: true, Commands: true, Calls: true,
	StrictModeWord: "units", LabelsModeWord: "labels",
	Precedence: []compile.PrecedenceLevel{
		{Fixity: compile.Postfix, Operators: "!"},
		{Operators: notation.ToleranceSign},
		{Fixity: compile.Prefix, Functions: true},
		{Operators: notation.AngleSign},
		{Fixity: compile.Right, Operators: "^ **"},
		{Fixity: compile.Prefix, Operators: "+ - ~"},
		{Operators: "atan2"},
		{Operators: "* / // %"},
		{Operators: "||"},
		{Operators: "+ -"},
		{Operators: "<< >> rol ror"},
		{Operators: "& clearb"},
		{Operators: "xor"},
		{Operators: "| setb"},
		{Operators: "< > <= >="},
		{Operators: "== !="},
		{Operators: "&& and"},
		{Operators: "or"},
		{Fixity: compile.Postfix, Operators: compile.LabelOperator},
		{Fixity: compile.Assignment, Operators: "="},
		{Operators: ";"},
	},
}

func display(m *exec.Machine, dst []byte, q units.Quantity) []byte {
	switch {
	case !m.Context.IsFloat64() || q.Unit.IsTracked() && m.Units.Mode == units.Strict:
		return displayMended(m, dst, q)
	case m.Units.Mode == units.Strict:
		return m.Style.AppendStrict(dst, q, &m.Context)
	}
	return m.Style.Append(dst, q, &m.Context)
}

// displayMended shows a high-precision number without the rounding error next to an integer, and under -u a value of the default mode in its true units.
//
//go:noinline
func displayMended(m *exec.Machine, dst []byte, q units.Quantity) []byte {
	if !m.Context.IsFloat64() {
		q.Number = m.Context.Snap(q.Number)
	}
	if m.Units.Mode == units.Strict {
		return m.Style.AppendStrict(dst, m.Units.ToStrict(q), &m.Context)
	}
	return m.Style.Append(dst, q, &m.Context)
}
