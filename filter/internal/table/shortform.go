package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A shortForm is the name and the units in a heading such as "I/mA" or "Temp, °C". Such a heading may also be a ratio
// or a phrase, so its column has the units only in a run that uses a short name.
type shortForm struct {
	name, units string
	wholeName   string
	isRead      bool // a script or an option names the column
	isInUse     bool // the heading has this name and these units
}

// parseShortForm returns the short form of a heading that has no units in brackets, or the zero shortForm.
func parseShortForm(heading string) shortForm {
	name, units, ok := cutUnitsAfterComma(heading)
	if !ok {
		name, units, ok = cutUnitsAfterSlash(heading)
	}
	if !ok || !calc.IsUnit(units) {
		return shortForm{}
	}
	return shortForm{name: name, units: units, wholeName: heading}
}

func cutUnitsAfterComma(heading string) (name, units string, ok bool) {
	comma := strings.LastIndex(heading, ", ")
	if comma <= 0 {
		return "", "", false
	}
	return text.TrimString(heading[:comma]), text.TrimString(heading[comma+1:]), true
}

func cutUnitsAfterSlash(heading string) (name, units string, ok bool) {
	name, units, ok = strings.Cut(heading, "/")
	name, units = text.TrimString(name), text.TrimString(units)
	if before, inside, hasBrackets := CutBrackets(units); hasBrackets && before == "" {
		units = inside
	}
	return name, units, ok && name != "" && units != "" && !isRatio(name, units)
}

// unitsOfSymbols holds the quantities whose symbols are also units, with the ends of their own units.
var unitsOfSymbols = map[string][]string{
	"A": {"m²", "m2"}, "C": {"F"}, "F": {"N"}, "H": {"A/m"}, "L": {"H", "m"}, "R": {"Ω", "Ohm", "ohm"},
	"T": {"K", "C", "°F", "s"}, "V": {"V", "L", "l", "m³"}, "W": {"J"}, "h": {"m"}, "l": {"m"}, "m": {"g"}, "s": {"m"},
}

// ratioNames are things that are counted or paid for each unit of something.
var ratioNames = []string{
	"bits", "bytes", "cost", "count", "counts", "cycles", "events", "frames", "ops", "packets", "price", "pulses",
	"req", "requests", "rev", "revs", "samples", "steps", "ticks",
}

// isRatio reports whether the two sides of a slash are a rate, a derivative or an abbreviation: km/h, dQ/dV, P/N.
func isRatio(name, units string) bool {
	switch {
	case calc.IsUnit(name):
		isOwnUnits := func(end string) bool { return strings.HasSuffix(units, end) }
		return !slices.ContainsFunc(unitsOfSymbols[name], isOwnUnits)
	case name[0] == 'd' && units[0] == 'd' && len(units) == 2 && units != "dB":
		return true
	case len(name) == 1 && strings.EqualFold(units, "b"):
		return true
	}
	isAbbreviation := slices.Contains([]string{"P/N", "Y/N", "M/F", "D/A", "D/C", "I/F"}, name+"/"+units)
	return isAbbreviation || slices.Contains(ratioNames, strings.ToLower(name))
}

// useShortForm gives the heading its short name and its units, or takes them away.
func (h *Heading) useShortForm(isInUse bool) {
	h.short.isInUse = isInUse
	h.Name, h.Units = h.short.wholeName, nil
	if isInUse {
		h.Name, h.Units = h.short.name, []byte(h.short.units)
	}
}

func (h *Heading) hasShortName(name string) bool {
	return h.short.name != "" && strings.EqualFold(text.CollapseBlanks(h.short.name), text.CollapseBlanks(name))
}

// IsShortName reports whether a name refers to the column as I does to the heading I/mA.
func (t *Table) IsShortName(name string, column int) bool {
	return column >= 0 && t.Headings[column].hasShortName(name)
}

// MarkRead records that a script or an option reads a column by a name, or by its number if the name is empty.
//
// A short name gives the column its units. It also gives them to the columns that nothing names, such as the axis of
// a measurement. Any other name leaves the column bare. It is an error to read one column in both ways.
func (t *Table) MarkRead(column int, name string) error {
	h := &t.Headings[column]
	isShort := h.hasShortName(name)
	switch {
	case h.short.name == "":
		return nil
	case h.short.isRead && h.short.isInUse != isShort:
		const message = "the column %s has units as %s, and none by its whole heading or its number: " +
			"name it in only one of these ways"
		return fmt.Errorf(message, glyph.Quote(h.short.wholeName), glyph.Quote(h.short.name))
	}
	h.short.isRead = true
	h.useShortForm(isShort)
	if isShort {
		t.useUnreadShortForms()
	}
	t.columnByName = nil
	return nil
}

// useUnreadShortForms shortens each heading that nothing names, unless another column has the same name.
func (t *Table) useUnreadShortForms() {
	counts := map[string]int{}
	for _, h := range t.Headings {
		counts[cmp.Or(h.short.name, h.Name)]++
	}
	for i := range t.Headings {
		if h := &t.Headings[i]; h.short.name != "" && !h.short.isRead && counts[h.short.name] == 1 {
			h.useShortForm(true)
		}
	}
}
