package algebra

import (
	"slices"
	"strings"

	"ec/calc/internal/units/catalog"
)

// Expand replaces each unit that is short for a product with that product: mAh becomes mA·hr.
func Expand(terms []Term) (expanded []Term) {
	for _, t := range terms {
		if !t.isExpandable() {
			expanded = append(expanded, t)
			continue
		}
		parts := Raise(t.parts, t.Exp)
		scaled := Lookup(t.Prefix + parts[0].Name)
		if scaled.Definition == parts[0].Definition {
			parts[0] = scaled.WithExp(parts[0].Exp)
		}
		expanded = append(expanded, parts...)
	}
	return expanded
}

// isExpandable is true for the abbreviations, and for four short names that abbreviate never brings back.
func (t Term) isExpandable() bool {
	return t.Has(catalog.Abbreviation) || t.Is("kph") || t.Is("rps") || t.Is("Bps") || t.Is("Nm")
}

// abbreviate is the inverse of Expand: where terms have both parts of an abbreviation, it uses the abbreviation.
func abbreviate(terms []Term) []Term {
	for i := range catalog.Definitions {
		d := &catalog.Definitions[i]
		if d.Has(catalog.Abbreviation) && len(terms) >= 2 && mayHaveLastPart(terms, d) {
			terms = substitute(terms, definedTerm(i))
		}
	}
	return terms
}

// mayHaveLastPart reports whether the definition d ends with the name of one of the terms.
// This test on the text spares parsing most definitions.
func mayHaveLastPart(terms []Term, d *catalog.Definition) bool {
	text := strings.TrimSuffix(d.Of, "²")
	return slices.ContainsFunc(terms, func(t Term) bool {
		return t.IsKnown() && strings.HasSuffix(text, t.Definition.FirstName())
	})
}

// substitute replaces the two parts of an abbreviation with the abbreviation, if terms have them in the right powers.
func substitute(terms []Term, abbreviation Term) []Term {
	parts := abbreviation.parts
	first := slices.IndexFunc(terms, func(t Term) bool { return t.Definition == parts[0].Definition })
	second := slices.IndexFunc(terms, func(t Term) bool {
		return t.Definition == parts[1].Definition && t.Prefix == ""
	})
	if first < 0 || second < 0 {
		return terms
	}
	exp := terms[first].Exp.Times(Fraction(1, parts[0].Exp.num))
	scaled := Lookup(terms[first].Prefix + abbreviation.Name)
	powersMatch := exp.isWhole() && terms[second].Exp == exp.Times(parts[1].Exp)
	if !powersMatch || scaled.Definition != abbreviation.Definition {
		return terms
	}
	terms = slices.Clone(terms)
	terms[first] = scaled.WithExp(exp)
	return slices.Delete(terms, second, second+1)
}

// Cancel merges the terms that have one dimension, and drops those whose powers add up to 0. A merged term keeps
// the name that had the larger power, so the result may have another size: ft·in becomes ft².
func Cancel(terms []Term) (merged []Term) {
	for _, t := range terms {
		i := slices.IndexFunc(merged, t.mergesWith)
		if i < 0 {
			merged = append(merged, t)
			continue
		}
		earlier := merged[i].Exp
		hasLargerPower := t.Exp.Times(t.Exp).Minus(earlier.Times(earlier)).IsPositive()
		if hasLargerPower {
			merged[i] = t
		}
		merged[i].Exp = earlier.Plus(t.Exp)
		if merged[i].Exp.IsZero() {
			merged = slices.Delete(merged, i, i+1)
		}
	}
	return merged
}

func (t Term) mergesWith(other Term) bool {
	if !t.Dimension.Equals(other.Dimension) || t.IsAngle() != other.IsAngle() {
		return false
	}
	// Two different units of time in the denominator stay separate, as in mph/s.
	bothPerTime := t.Dimension.Equals(Time) && t.Exp.IsNegative() && other.Exp.IsNegative()
	return !bothPerTime || t.Size.Equals(other.Size)
}
