package algebra

import (
	"slices"
	"strings"

	"ec/calc/internal/units/catalog"
)

// Format returns the text of a product of terms, in a form that [Parse] accepts.
func Format(terms []Term) string {
	if len(terms) == 1 && terms[0].Exp == One {
		return terms[0].Name
	}
	var numerator, denominator []string
	hasNumerator := slices.ContainsFunc(terms, isInNumerator)
	for _, t := range terms {
		if t.Exp.IsNegative() && hasNumerator {
			denominator = append(denominator, formatTerm(t.WithExp(t.Exp.negated())))
		} else {
			numerator = append(numerator, formatTerm(t))
		}
	}
	text := strings.Join(numerator, "·")
	switch len(denominator) {
	case 0:
		return text
	case 1:
		return text + "/" + denominator[0]
	default:
		return text + "/(" + strings.Join(denominator, "·") + ")"
	}
}

func isInNumerator(t Term) bool { return t.Exp.IsPositive() }

func formatTerm(t Term) string {
	name := t.Name
	if t.Has(catalog.Difference) && t.Prefix == "" { // in a compound unit, a degree is a difference even without Δ
		name = strings.TrimPrefix(t.Definition.FirstName(), "Δ")
	}
	switch {
	case t.Exp == One:
		return name
	case t.Exp == half:
		return "√" + name
	case !t.Exp.isWhole():
		return name + "^(" + t.Exp.String() + ")"
	}
	return name + strings.Map(catalog.ToSuperscript, t.Exp.String())
}
