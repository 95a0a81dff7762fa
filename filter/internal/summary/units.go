package summary

import (
	"slices"

	"ec/calc"
)

// ConvertIfPossible converts v to units, if m derives units and that is possible. Otherwise it returns v unchanged.
func ConvertIfPossible(m *calc.Machine, v calc.Value, units string) calc.Value {
	if v.Units() == units || !m.DerivesUnits() {
		return v
	}
	if converted, err := m.Convert(v, units); err == nil {
		return converted
	}
	return v
}

// partUnits are those that a list of parts gives for some values and not for others, as in 4R7 and 10k.
var partUnits = []string{"Ω", "F", "H", "V", "A", "W", "Hz"}

// IsPartAmongBare reports whether one of two units is empty, and the other is that of a part's value.
// In labels mode such values share a column as they are.
func IsPartAmongBare(a, b string) bool {
	return (a == "" || b == "") && slices.Contains(partUnits, a+b)
}
