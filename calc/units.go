package calc

import (
	"errors"

	"ec/calc/internal/units"
	"ec/internal/limit"
)

// SetUnits says whether results show derived units and what makes no sense is
// refused, as after the word units, or not, as after labels. The rca dialect has no units, and ignores it.
func (m *Machine) SetUnits(on bool) {
	switch system := m.core.Units; {
	case system.Mode == units.Off:
	case on:
		system.Mode = units.Strict
	default:
		system.Mode = units.Labels
	}
}

// DerivesUnits reports whether the mode is that of SetUnits(true).
func (m *Machine) DerivesUnits() bool { return m.core.Units.Mode == units.Strict }

// Review reports a warning if v, a result of the last line that is about to be
// shown, is another number than it would be with derived units. 2hr 30min / is one.
func (m *Machine) Review(v Value) {
	if v.quantity.Unit.IsAmbiguous() {
		m.core.WarnIfAmbiguous(v.quantity)
	}
}

var errNoUnits = errors.New("a number converts only to units, and only if it has some")

// Convert returns v in other units of its kind, such as "mA" or "lbf*ft", by the rules of derived units in either mode.
func (m *Machine) Convert(v Value, to string) (Value, error) {
	if len(to) > limit.UnitBytes {
		return v, limit.ErrUnitBytes
	}
	q := m.core.Units.ToStrict(v.quantity)
	if to == "" || q.Unit.Shown() == nil && !q.Number.IsZero() {
		return v, errNoUnits
	}
	q, err := m.core.Units.Align(q, m.core.Unit(to))
	return Value{q}, err
}
