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
	// Uses has an entry for the variable of each column.
	Uses map[string]ColumnUse
}

// A BareNumber is a number as it was typed, and the variable of the column that it meets.
type BareNumber struct{ Text, Column string }

// A ColumnUse describes what a script does with the cells of one column.
type ColumnUse struct {
	// MeetsText is true for Package in Package == "0603". Give such cells as [NewCell] makes them.
	MeetsText bool
	// IsNumber is true if the script may take a cell as a number. IsAlwaysNumber leaves out what if and where choose.
	IsNumber, IsAlwaysNumber bool
	// IsResult is true if a cell may end in x or a variable as it is.
	IsResult bool
	// Peers are the columns whose cells it is compared with by == or !=, or chosen among by if.
	Peers []string
}

// Flow analyses a script, and then next, which runs on its x and may be nil. columns are the variables that
// hold a row's cells. hasOperands says that the script starts with values on the stack.
func (s *Script) Flow(next *Script, columns []string, hasOperands bool) Flow {
	found := s.m.core.Flow(s.codeWith(next), columns, hasOperands)
	flow := Flow{TakesOperands: found.TakesOperands, CellStatistics: found.CellStatistics, Uses: map[string]ColumnUse{}}
	for _, number := range found.BareNumbers {
		flow.BareNumbers = append(flow.BareNumbers, BareNumber(number))
	}
	for name, use := range found.Uses {
		flow.Uses[name] = ColumnUse(*use)
	}
	return flow
}
