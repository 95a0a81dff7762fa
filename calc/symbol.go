package calc

import "ec/calc/internal/units/catalog"

// UnitSymbols returns units with each spelt-out name replaced by its symbol: Volt/microsecond becomes V/us.
// Symbols and unknown names stay as they are.
func UnitSymbols(units string) string { return catalog.Symbols(units) }
