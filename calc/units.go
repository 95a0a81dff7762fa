package calc

import (
	"errors"

	"ec/calc/internal/units"
	"ec/internal/limit"
)

// SetUnits turns strict mode on or off, as the words units and labels do. In strict mode, results show derived units,
// and an operation such as 1V 1A + is an error. The default is labels mode, which shows only units that were typed.
// The rca dialect has no units, and ignores the call.
func (m *Machine) SetUnits(on bool) {
	system := m.core.Units
	switch {
	case system.Mode == units.Off:
	case on:
		system.Mode = units.Strict
	default:
		system.Mode = units.Labels
	}
}

// DerivesUnits reports whether the machine is in strict mode. See [Machine.SetUnits].
func (m *Machine) DerivesUnits() bool { return m.core.Units.Mode == units.Strict }

// Review reports a warning if strict mode would give a different number than v, as it does for 2hr 30min /.
// It also warns if an integer format would show digits that a float does not have.
// Call it on a result of the last line before showing that result.
func (m *Machine) Review(v Value) {
	m.core.WarnOfLostDigits(v.quantity)
	if v.quantity.Unit.IsAmbiguous() || v.IsList() {
		m.core.WarnIfAmbiguous(v.quantity)
	}
}

var errNoUnits = errors.New("a number converts only to units, and only if it has some")

// Convert returns v in other units of the same kind, such as "mA" or "lbf*ft".
// It follows the rules of strict mode, whichever mode the machine is in.
func (m *Machine) Convert(v Value, to string) (Value, error) {
	if len(to) > limit.UnitBytes {
		return v, limit.ErrUnitBytes
	}
	if v.IsList() {
		return m.mapList(v, func(element Value) (Value, error) { return m.Convert(element, to) })
	}
	q := m.core.Units.ToStrict(v.quantity)
	if to == "" || q.Unit.Shown() == nil && !q.Number.IsZero() {
		return v, errNoUnits
	}
	q, err := m.core.Units.Align(q, m.core.Unit(to))
	return Value{q}, err
}
