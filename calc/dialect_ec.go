package calc

import (
	"ec/calc/internal/infix"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

var ecDialect = dialect{
	families: families,
	names:    func(w *word) string { return w.ec },
	start:    startEC,
	format:   (*Machine).appendStyled,

	scan:    (*scanner).ecInstruction,
	token:   (*scanner).ecToken,
	grammar: &ecGrammar,

	finish: func(m *Machine) bool { return m.line.acted && !m.line.printed && !m.line.quit },

	rollsBack:   true,
	definitions: true,
	popsNothing: true,
	topics:      true,
	commands:    true,
}

var ecGrammar = infix.Grammar{
	Calls: true,
	Levels: []infix.Level{
		{Fixity: infix.Postfix, Operators: "!"},
		{Fixity: infix.Prefix, Functions: true},
		{Fixity: infix.Right, Operators: "^ **"},
		{Fixity: infix.Prefix, Operators: "+ - ~"},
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
		{Fixity: infix.Postfix, Operators: infix.LabelOperator},
		{Fixity: infix.Assignment, Operators: "="},
		{Operators: ";"},
	},
}

func startEC(m *Machine) {
	if m.options.Precision > 0 {
		m.context = number.WithDigits(m.options.Precision)
	}
	m.context.Degrees = true
	m.style = notation.Style{Form: notation.SI, Digits: 4}
	m.intern([]byte(referenceName)).set(units.Quantity{Number: number.Int(50), Unit: m.unit("Ω")})
}

// appendStyled shows a high-precision number without the rounding error next to an integer.
func (m *Machine) appendStyled(dst []byte, q units.Quantity) []byte {
	if !m.context.IsFloat64() {
		q.Number = m.context.Snap(q.Number)
	}
	return m.style.Append(dst, q)
}
