package calc

// A Flow describes what a script does with its operands, and with the values of columns.
type Flow struct {
	// TakesOperands is true if the script may use a value that was on the stack before it, even as its result.
	TakesOperands bool
	// BareNumbers are the numbers other than 0 that have no exponent, scale factor or units, and that the script
	// compares with a column or adds to one.
	BareNumbers []BareNumber
	// CellStatistics are the words such as avg whose only operand is one value that comes from the columns.
	CellStatistics []string
	// TextColumns are the columns whose cells meet text, as in Package == "0603". Give them as [NewCell] makes them.
	TextColumns []string
}

// A BareNumber is a number as it was typed, and the variable of the column that it meets.
type BareNumber struct{ Text, Column string }

// Flow analyses a settled script, and then next, which runs on its x and may be nil. columns are the variables that
// hold a row's cells. hasOperands says that the script starts with values on the stack.
func (s *Script) Flow(next *Script, columns []string, hasOperands bool) Flow {
	found := s.m.core.Flow(s.codeWith(next), columns, hasOperands)
	flow := Flow{TakesOperands: found.TakesOperands, CellStatistics: found.CellStatistics, TextColumns: found.TextColumns}
	for _, number := range found.BareNumbers {
		flow.BareNumbers = append(flow.BareNumbers, BareNumber(number))
	}
	return flow
}

// IsQuantity reports whether v is a number or a list of numbers, and so neither text nor a timestamp.
func (v Value) IsQuantity() bool { return v.unit().IsQuantity() }
