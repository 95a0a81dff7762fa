// Package spice knows how circuit simulators label their output. A simulator names a column for what it probes,
// so the brackets in V(out) hold a node and not units. [IsHeader] recognises such headings,
// and [NameColumns] gives them their names and units.
package spice

import (
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// IsHeader reports whether headings look like a simulator's: a swept quantity, and a probe among the others.
func IsHeader(headings []table.Heading) bool {
	if len(headings) < 2 {
		return false
	}
	_, isSweep := sweepUnits(headings[0].Name)
	return isSweep && slices.ContainsFunc(headings[1:], looksLikeProbe)
}

// IsCSVHeader is a further test for headings that pass [IsHeader] in CSV, where V(l) may well be a volume in litres.
// They are a simulator's if one would otherwise be misread, or if --from names no format and none has known units.
func IsCSVHeader(headings []table.Heading, o *table.Options) bool {
	isMisread := func(h table.Heading) bool {
		hasLetterNode := h.Units == nil && len(h.Aliases) > 0 && looksLikeProbe(h) // V(a)
		return hasLetterNode || isMisreadNode(&h, o.Machine)
	}
	hasKnownUnits := func(h table.Heading) bool {
		return looksLikeProbe(h) && calc.IsUnit(string(h.Units)) && h.Units[0] != '/'
	}
	if slices.ContainsFunc(headings, isMisread) {
		return true
	}
	return o.Format == table.Auto && !slices.ContainsFunc(headings, hasKnownUnits)
}

// NameColumns gives a simulator's columns their names and units. V(out) keeps V as an alias.
func NameColumns(headings []table.Heading, o *table.Options) {
	// Under --from csv or tsv the swept quantity has no units, and scripts rely on that.
	givesSweepUnits := o.Format != table.CSV && o.Format != table.TSV
	for i := range headings {
		h := &headings[i]
		if units, ok := probeUnits(fullName(h)); ok {
			h.Aliases = append(h.Aliases, h.Name)
			h.Name, h.Units = fullName(h), []byte(units)
			h.IsProbe = true
		} else if units, ok := sweepUnits(h.Name); ok && len(h.Units) == 0 && givesSweepUnits {
			h.Units = []byte(units)
		}
		if name, ok := strings.CutSuffix(h.Name, "."); ok { // LTspice's "Freq."
			h.Aliases = append(h.Aliases, name)
		}
	}
}

// HasProbe reports whether [NameColumns] has found a probe among the headings.
func HasProbe(headings []table.Heading) bool {
	return slices.ContainsFunc(headings, func(h table.Heading) bool { return h.IsProbe })
}

// SetAxis makes the second column the axis, if the first is a simulator's count of the rows.
func SetAxis(t *table.Table) {
	if len(t.Headings) > 2 && strings.EqualFold(t.Headings[0].Name, "index") && HasProbe(t.Headings) {
		t.Axis = 1
		t.HasRowNumbers = true
	}
}

// NodeWarning returns a warning if what is read as the heading's units is likely the name of a node, or else "".
func NodeWarning(h *table.Heading, m *calc.Machine) string {
	if !isMisreadNode(h, m) {
		return ""
	}
	return glyph.Quote(h.Units) +
		" is read as its units; it is the name of a node or part only under a first column such as time"
}

// isMisreadNode reports whether a heading looks like a probe, and is read with units that no V or I has.
// V(fb) would be in femtobits.
func isMisreadNode(h *table.Heading, m *calc.Machine) bool {
	if h.IsProbe || h.Units == nil || len(h.Name) > 2 || len(h.Text) > 100 {
		return false
	}
	if units, _ := probeUnits(fullName(h)); units != "V" && units != "A" {
		return false
	}
	one, err := m.ReadCell([]byte("1"), h.Units)
	if err != nil {
		return true
	}
	// V and I also stand for volume, velocity and luminous intensity.
	for _, units := range []string{"L", "m/s", "cd"} {
		if _, err := m.Convert(one, units); err == nil {
			return false
		}
	}
	isScaled := one.Float64() != 1
	if one.Units() == "" {
		return isScaled && !strings.ContainsAny(string(h.Units), "kMmuµ")
	}
	return isScaled || one.Units() == "in"
}

func looksLikeProbe(h table.Heading) bool {
	_, ok := probeUnits(fullName(&h))
	return ok
}

// fullName returns the heading with its brackets, and without any comment marker.
func fullName(h *table.Heading) string {
	name := strings.TrimLeft(text.TrimString(h.Text), "#;%")
	return table.NormaliseBrackets(text.TrimString(name))
}
