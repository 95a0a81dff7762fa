package catalog

import "strings"

// A Description is a row of the table, worded for the help and the manual.
type Description struct {
	Kind       string
	Names      []string
	Definition string // such as 12 in; empty for a base unit
	Scalable   bool
}

// Describe returns the description of a unit, whose name may have a scale factor.
func Describe(name string) (Description, bool) {
	index, _, ok := Lookup(Canonical(name))
	if !ok {
		return Description{}, false
	}
	return Definitions[index].describe(), true
}

func (d *Definition) describe() Description {
	return Description{Kind: d.kind, Names: strings.Fields(d.names), Definition: d.inWords(), Scalable: d.Has(Scalable)}
}

func (d *Definition) inWords() string {
	switch {
	case d.Has(Base):
		return ""
	case d.Has(Level):
		prefixOfOffset := map[string]string{"-30": "m", "-60": "m", "-120": "u"}
		return "the level above 1 " + prefixOfOffset[d.offset] + d.Of
	case d.IsReading() && d.kind == "pressure":
		return "a reading in " + d.Of + " above 1 atm"
	case d.IsReading():
		return "a reading in " + d.Of + " above " + d.offset + " of them"
	case d.size == "1 e":
		return "q × 1 V"
	case d.size == "1 u":
		return "the constant amu"
	}
	figure := strings.NewReplacer("1/180 π", "π/180", "1/4 π", "π/4", " 1/π", "/π", " π", "π").Replace(d.size)
	return strings.TrimSpace(figure + " " + d.Of)
}
