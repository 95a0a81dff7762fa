package algebra

import (
	"cmp"
	"slices"

	"ec/calc/internal/units/catalog"
)

// Derive chooses the unit in which a product of terms is shown: V/Ω gives A, and Ah·V gives Wh.
// That unit may have another size than the product, so the caller must scale the number.
//
// An angle is shown only alone or over time. Elsewhere it becomes radians and is dropped from the name,
// and hiddenAngle is its power.
func Derive(typed []Term) (terms []Term, hiddenAngle Exponent) {
	angles, rest := partition(Cancel(Expand(typed)), Term.IsAngle)
	ratios, rest := partition(rest, Term.isRatio)
	// The terms in kept, such as $ and unknown units, appear in the result as they are.
	physical, kept := partition(rest, func(t Term) bool { return isSI(t.Dimension) })
	d, _ := Total(physical)
	if len(angles) > 0 {
		if showsAngle(angles[0], d, kept == nil) {
			kept = append([]Term{angles[0]}, kept...)
		} else {
			hiddenAngle = angles[0].Exp
		}
	}
	// A ratio is shown only where it would be the whole numerator, as in ppm/K.
	hasNumerator := kept != nil || slices.ContainsFunc(physical, isInNumerator)
	if len(ratios) > 0 && ratios[0].Exp == One && !hasNumerator && hiddenAngle.IsZero() {
		kept = ratios
	}
	physical = simplify(physical, d, kept == nil)
	return arrange(abbreviate(append(kept, physical...))), hiddenAngle
}

// partition returns the terms that pass the test, and the others.
func partition(terms []Term, test func(Term) bool) (passed, others []Term) {
	for _, t := range terms {
		if test(t) {
			passed = append(passed, t)
		} else {
			others = append(others, t)
		}
	}
	return passed, others
}

// showsAngle reports whether an angle stays in the name of a product whose SI terms have the dimension d.
func showsAngle(angle Term, d Dimension, isAllSI bool) bool {
	// A turn may count as 1 or as 2π, so it stays. The exception is rpm times a torque, which is a power.
	isShaftPower := angle.Exp == One && d.Equals(Power)
	if angle.Has(catalog.Turn) && !isShaftPower {
		return true
	}
	isPerTime := d.IsPowerOf("s") && d[0].exp.IsNegative() && d[0].exp.isWhole()
	return angle.Exp == One && isAllSI && (d.IsOne() || isPerTime)
}

// preferredUnit returns the SI unit that names a dimension, such as V.
func preferredUnit(d Dimension) (Term, bool) {
	for i := range catalog.Definitions {
		if catalog.Definitions[i].Has(catalog.Preferred) && definedTerm(i).Dimension.Equals(d) {
			return definedTerm(i), true
		}
	}
	return Term{}, false
}

// simplify chooses the name for terms of the SI dimension d. isWholeUnit says that no other terms go with them.
func simplify(terms []Term, d Dimension, isWholeUnit bool) []Term {
	switch {
	case d.IsOne():
		return nil
	case len(terms) == 1 && (terms[0].Exp == One || !isWholeUnit):
		return terms
	}
	preferred, hasPreferred := preferredUnit(d)
	if len(terms) == 1 { // s⁻¹ becomes Hz, but min⁻¹ stays
		size := terms[0].Unscaled().Size.Pow(terms[0].Exp)
		if !hasPreferred || !size.Equals(preferred.Size) {
			return terms
		}
	}
	if hours := asWattOrAmpHours(terms, d); hours != nil {
		return hours
	}
	abbreviated := abbreviate(terms)
	if len(abbreviated) < len(terms) && isFamiliar(abbreviated) {
		return abbreviated
	}
	if hasPreferred && (isWholeUnit || !preferred.Has(catalog.Cycles)) {
		return []Term{preferred}
	}
	if !isWholeUnit {
		if inverse, ok := preferredUnit(d.Inverse()); ok { // as in $/W
			return []Term{inverse.WithExp(MinusOne)}
		}
	}
	if len(terms) == 2 && terms[0].Dimension.IsPowerOf("m") && terms[1].Dimension.IsPowerOf("m") {
		return terms // L/km is not an area
	}
	return shortest(abbreviated, d)
}

// isFamiliar reports whether an abbreviated product is a better name than the SI one, as mph and Wh/kg are.
func isFamiliar(terms []Term) bool {
	isHours := func(t Term) bool { return t.Is("Wh") || t.Is("Ah") }
	return len(terms) == 1 || len(terms) == 2 && slices.ContainsFunc(terms, isHours)
}

// asWattOrAmpHours returns W·hr or A·hr for hours times several terms that make a power or a current.
// Otherwise it returns nil.
func asWattOrAmpHours(terms []Term, d Dimension) []Term {
	if len(terms) < 3 || !slices.ContainsFunc(terms, func(t Term) bool { return t.Is("hr") && t.Exp == One }) {
		return nil
	}
	if rate, _ := preferredUnit(d.Times(Frequency)); rate.Is("W") || rate.Is("A") {
		return []Term{rate, Lookup("hr")}
	}
	return nil
}

// shortest returns the typed terms, unless a power of a base unit, alone or after a preferred unit, is shorter.
func shortest(typed []Term, d Dimension) []Term {
	best, minCost := typed, lengthCost(typed)
	consider := func(terms ...Term) {
		if cost := lengthCost(terms) + changeCost(terms, typed); cost < minCost {
			best, minCost = terms, cost
		}
	}
	if len(d) == 1 {
		consider(Lookup(d[0].base).WithExp(d[0].exp))
	}
	lastTerms := []Term{Lookup("Hz").WithExp(half.negated())} // for noise densities, such as V/√Hz
	for _, name := range [...]string{"s", "m", "K", "g", "A", "mol"} {
		for _, exp := range [...]int64{-1, 1, -2, 2, -3, 3} {
			lastTerms = append(lastTerms, Lookup(name).WithExp(whole(exp)))
		}
	}
	for _, last := range lastTerms {
		first, ok := preferredUnit(d.TimesPower(last.Dimension, last.Exp.negated()))
		if ok && !first.Has(catalog.Cycles) {
			consider(first, last)
		}
	}
	return best
}

// lengthCost rates how long a name is. A root counts as half a term more.
func lengthCost(terms []Term) (cost int) {
	for _, t := range terms {
		cost += 100
		if !t.Exp.isWhole() {
			cost += 50
		}
	}
	return cost
}

// changeCost breaks ties between names of one length, in favour of low powers and then of units that were typed.
func changeCost(terms, typed []Term) (cost int) {
	for _, t := range terms {
		cost += 2 * int(abs(t.Exp.num))
		if !slices.ContainsFunc(typed, func(other Term) bool { return other.Definition == t.Definition }) {
			cost++
		}
	}
	return cost
}

// arrange sorts terms into the customary order, and replaces the units that do not belong in a compound.
func arrange(terms []Term) []Term {
	numerator, _ := partition(terms, isInNumerator)
	terms = slices.Clone(terms)
	hertz := slices.IndexFunc(terms, func(t Term) bool {
		return t.Has(catalog.Cycles) && t.Exp.IsPositive() && t.Exp.isWhole()
	})
	if hertz >= 0 && len(numerator) > 1 { // m·Hz is written m/s
		terms[hertz] = Lookup("s").WithExp(terms[hertz].Exp.negated())
		return arrange(abbreviate(Cancel(terms)))
	}
	slices.SortStableFunc(terms, func(a, b Term) int { return cmp.Compare(sortRank(a), sortRank(b)) })
	for i, t := range terms {
		switch {
		case t.Is("g") && t.Prefix == "" && (i > 0 || t.Exp != One): // a printed scale factor cannot make this kg
			terms[i] = Lookup("kg").WithExp(t.Exp)
		case t.IsReading(): // °C becomes Δ°C
			terms[i] = t.parts[0].WithExp(t.Exp)
		}
	}
	return terms
}

func sortRank(t Term) int {
	switch {
	case t.Exp.IsNegative():
		return 4
	case t.Exp != One:
		return 3
	case t.Is("g"), catalog.IsCurrency(t.Name):
		return 1
	}
	return 2
}
