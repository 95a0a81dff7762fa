// Package ec is the dialect of Ken Kundert's Engineering Calculator, which is the default.
// [Dialect] joins its syntax and its display to the table in package words.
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

// Dialect returns the ec dialect. It computes to precision digits, or in float64 if precision is 0.
func Dialect(precision int) *exec.Dialect {
	return &exec.Dialect{
		Syntax:    &syntax,
		Families:  words.All(),
		Init:      func(m *exec.Machine) { initMachine(m, precision) },
		Display:   display,
		ShowHelp:  help.ShowTopic,
		RollsBack: true,
	}
}

func initMachine(m *exec.Machine, precision int) {
	if precision > 0 {
		m.Context = number.WithDigits(precision)
	}
	m.Context.Degrees = true
	m.Style = notation.Style{Form: notation.SI, Digits: 4}
	m.Names.Symbol(words.LoadVariable).SetBuiltIn(units.Quantity{Number: number.Int(50), Unit: units.Ohms})
}

var syntax = compile.Syntax{
	RPN:            scan.RPN,
	Infix:          scan.Infix,
	MaxChunkTokens: 256,
	FastPath:       true,
	Definitions:    true,
	Commands:       true,
	Calls:          true,
	StrictModeWord: "units",
	LabelsModeWord: "labels",
	Precedence: []compile.PrecedenceLevel{ // from the tightest to the loosest
		{Fixity: compile.Postfix, Operators: "!"},
		{Operators: notation.ToleranceSign},
		{Fixity: compile.Prefix, HasUnaryWords: true},
		{Operators: notation.AngleSign},
		{Fixity: compile.Right, Operators: "^ **"},
		{Fixity: compile.Prefix, Operators: "+ - ~"},
		{Operators: "atan2"},
		{Operators: "* / // % mod"},
		{Operators: "||"},
		{Operators: "+ -"},
		{Operators: "<< >> rol ror"},
		{Operators: "& clearb"},
		{Operators: "xor"},
		{Operators: "| setb"},
		{Fixity: compile.Chain, Operators: "< > <= >="},
		{Operators: "== !="},
		{Operators: "&& and"},
		{Operators: "or"},
		{Fixity: compile.Postfix, Operators: compile.LabelOperator},
		{Fixity: compile.Assignment, Operators: "= ?="},
		{Operators: ";"},
	},
}

// display appends q in the current display format.
func display(m *exec.Machine, dst []byte, q units.Quantity) []byte {
	switch {
	case !m.Context.IsFloat64() || q.Unit.IsTracked() && m.Units.Mode == units.Strict:
		return displayConverted(m, dst, q)
	case m.Units.Mode == units.Strict:
		return m.Style.AppendStrict(dst, q, &m.Context)
	}
	return m.Style.Append(dst, q, &m.Context)
}

// displayConverted handles the rare cases of display. It snaps a high-precision number to an integer that differs
// only by rounding error. In strict mode, it shows a value that was computed in labels mode in its tracked unit.
//
//go:noinline
func displayConverted(m *exec.Machine, dst []byte, q units.Quantity) []byte {
	if !m.Context.IsFloat64() {
		q.Number = m.Context.Snap(q.Number)
	}
	if m.Units.Mode == units.Strict {
		return m.Style.AppendStrict(dst, m.Units.ToStrict(q), &m.Context)
	}
	return m.Style.Append(dst, q, &m.Context)
}
