package units

import "strings"

// Description are what the table says of a unit.
type Description struct {
	Kind       string
	Names      []string
	Definition string // such as 12 in; empty for a base unit
	Scalable   bool
}

func factsOf(d *definition) Description {
	f := Description{Kind: d.kind, Names: strings.Fields(d.names), Scalable: d.traits&scalable != 0}
	figure := strings.NewReplacer("1/180 π", "π/180", "1/4 π", "π/4", " 1/π", "/π", " π", "π").Replace(d.size)
	switch {
	case d.traits&base != 0:
	case d.traits&leveled != 0:
		f.Definition = "the level above 1 " + map[string]string{"-30": "m", "-60": "m", "-120": "u"}[d.zero] + d.of
	case d.zero != "" && d.kind == "pressure":
		f.Definition = "a reading in " + d.of + " above 1 atm"
	case d.zero != "":
		f.Definition = "a reading in " + d.of + " above " + d.zero + " of them"
	case d.size == "1 e":
		f.Definition = "q × 1 V"
	case d.size == "1 u":
		f.Definition = "the constant amu"
	default:
		f.Definition = strings.TrimSpace(figure + " " + d.of)
	}
	return f
}

// Describe returns the facts of a unit, which may have a scale factor.
func Describe(name string) (Description, bool) {
	t := lookUp(Canonical(name))
	if t.definition == nil {
		return Description{}, false
	}
	return factsOf(t.definition), true
}

// InSI returns one of a unit in the SI units of its dimension, if it is a known amount.
func (s *System) InSI(u *Unit) (Quantity, bool) {
	m := u.meaning()
	if !u.IsKnown() || !m.isLinear() || m.flaw != nil {
		return Quantity{}, false
	}
	var typed []term
	for _, p := range m.dimension {
		typed = append(typed, lookUp(p.base).to(p.exp))
	}
	if m.angle.num != 0 {
		typed = append(typed, lookUp("rads").to(m.angle))
	}
	r, refusal := s.derivedRoute(typed, measure{size: m.size})
	if refusal != nil {
		return Quantity{}, false
	}
	n, err := s.apply(&r.result, unity)
	return Quantity{n, r.unit}, err == nil
}
