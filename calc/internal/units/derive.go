package units

import (
	"cmp"
	"slices"
	"strings"
)

// expand takes apart the units that are short for a product, such as Ah and mph.
func expand(terms []term) (parts []term) {
	for _, t := range terms {
		if !t.has(joined) && !t.is("kph") && !t.is("rps") && !t.is("Bps") && !t.is("Nm") {
			parts = append(parts, t)
			continue
		}
		own := raise(t.parts, t.exp)
		if scaled := lookUp(t.prefix + own[0].name); scaled.definition == own[0].definition {
			own[0] = scaled.to(own[0].exp)
		}
		parts = append(parts, own...)
	}
	return parts
}

// cancel gathers the terms of one dimension under the name of the highest
// power. Two times on one side of the slash stay apart, as in mph/s.
func cancel(terms []term) (left []term) {
	for _, t := range terms {
		i := slices.IndexFunc(left, func(other term) bool {
			unlikeTimes := t.dimension.equals(frequency.to(minusOne)) && t.exp.num < 0 && other.exp.num < 0 && !t.size.equals(other.size)
			return other.dimension.equals(t.dimension) && other.has(angular) == t.has(angular) && !unlikeTimes
		})
		if i < 0 {
			left = append(left, t)
			continue
		}
		sum := left[i].exp.plus(t.exp)
		if excess := t.exp.times(t.exp).minus(left[i].exp.times(left[i].exp)); excess.num > 0 {
			left[i] = t
		}
		left[i].exp = sum
		if sum.num == 0 {
			left = slices.Delete(left, i, i+1)
		}
	}
	return left
}

// fuse is the inverse of expand, wherever terms hold all the parts of a short name.
func fuse(terms []term) []term {
	for i := range definitions {
		below := func(t term) bool {
			return t.definition != nil && strings.HasSuffix(strings.TrimSuffix(definitions[i].of, "²"), firstName(t.definition))
		}
		if definitions[i].traits&joined == 0 || len(terms) < 2 || !slices.ContainsFunc(terms, below) {
			continue
		}
		short := resolve(i)
		parts := short.parts
		first := slices.IndexFunc(terms, func(t term) bool { return t.definition == parts[0].definition })
		second := slices.IndexFunc(terms, func(t term) bool { return t.definition == parts[1].definition && t.prefix == "" })
		if first < 0 || second < 0 {
			continue
		}
		exp := terms[first].exp.times(fraction(1, parts[0].exp.num))
		whole := lookUp(terms[first].prefix + short.name)
		if exp.den == 0 && terms[second].exp == exp.times(parts[1].exp) && whole.definition == short.definition {
			terms = slices.Clone(terms)
			terms[first] = whole.to(exp)
			terms = slices.Delete(terms, second, second+1)
		}
	}
	return terms
}

// nameOf returns the SI unit of a dimension.
func nameOf(d dimension) (term, bool) {
	for i := range definitions {
		if definitions[i].traits&naming != 0 && resolve(i).dimension.equals(d) {
			return resolve(i), true
		}
	}
	return term{}, false
}

func isSI(t term) bool {
	return !slices.ContainsFunc(t.dimension, func(p power[string]) bool { return !listed(siBases, p.base) })
}

func isOfLength(t term) bool { return len(t.dimension) == 1 && t.dimension[0].base == "m" }

// partition returns the terms that pass the test, and the others.
func partition(terms []term, test func(term) bool) (passed, others []term) {
	for _, t := range terms {
		if test(t) {
			passed = append(passed, t)
		} else {
			others = append(others, t)
		}
	}
	return passed, others
}

// derive names a product of terms, and returns the power of the angle that it hid.
// The names need not keep the product's size.
func derive(typed []term) (terms []term, hidden exponent) {
	angles, rest := partition(cancel(expand(typed)), func(t term) bool { return t.has(angular) })
	ratios, rest := partition(rest, term.isRatio)
	rest, foreign := partition(rest, isSI)
	d, _ := total(rest)
	if len(angles) > 0 {
		angle := angles[0]
		overTime := len(d) == 0 || len(d) == 1 && d[0].base == "s" && d[0].exp.num < 0 && d[0].exp.den == 0
		driven := angle.exp == one && d.equals(wattage)
		if angle.has(turning) && !driven || angle.exp == one && overTime && foreign == nil {
			foreign = append([]term{angle}, foreign...)
		} else {
			hidden = angle.exp
		}
	}
	// A ratio shows only where it would lead, as in ppm/K.
	hasTop := slices.ContainsFunc(rest, func(t term) bool { return t.exp.num > 0 })
	if len(ratios) > 0 && ratios[0].exp == one && !hasTop && foreign == nil && hidden.num == 0 {
		foreign = ratios
	}
	return arrange(fuse(append(foreign, simplify(rest, d, foreign == nil)...))), hidden
}

// simplify names SI terms of the dimension d. If they are not alone, one term stays as it is.
func simplify(terms []term, d dimension, alone bool) []term {
	switch {
	case len(d) == 0:
		return nil
	case len(terms) == 1 && (terms[0].exp == one || !alone):
		return terms
	}
	fused := fuse(terms)
	named, isNamed := nameOf(d)
	var inverse term
	if !alone {
		inverse, _ = nameOf(d.to(minusOne))
	}
	switch hourly := byTheHour(terms, d); {
	case len(terms) == 1 && (!isNamed || !terms[0].unscaled().size.to(terms[0].exp).equals(named.size)):
		return terms
	case hourly != nil:
		return hourly
	case len(fused) < len(terms) && (len(fused) == 1 || len(fused) == 2 && slices.ContainsFunc(fused, func(t term) bool { return t.is("Wh") || t.is("Ah") })):
		return fused
	case isNamed && (alone || !named.has(cyclic)):
		return []term{named}
	case inverse.definition != nil:
		return []term{inverse.to(minusOne)}
	case len(terms) == 2 && isOfLength(terms[0]) && isOfLength(terms[1]): // L/km is no area
		return terms
	}
	return shortest(fused, d)
}

// byTheHour returns Wh or Ah for a product of hours with a power or a current, or nil.
func byTheHour(terms []term, d dimension) []term {
	if len(terms) < 3 || !slices.ContainsFunc(terms, func(t term) bool { return t.is("hr") && t.exp == one }) {
		return nil
	}
	if named, _ := nameOf(d.times(frequency, one)); named.is("W") || named.is("A") {
		return []term{named, lookUp("hr")}
	}
	return nil
}

// shortest returns the typed terms, unless an SI name and a base unit say the same with less.
func shortest(typed []term, d dimension) []term {
	cost := func(terms []term) (n int) {
		for _, t := range terms {
			n += 100
			if t.exp.den != 0 {
				n += 50
			}
		}
		return n
	}
	best, least := typed, cost(typed)
	offer := func(terms ...term) {
		n := cost(terms)
		for _, t := range terms {
			n += 2 * int(max(t.exp.num, -t.exp.num))
			if !slices.ContainsFunc(typed, func(other term) bool { return other.definition == t.definition }) {
				n++
			}
		}
		if n < least {
			best, least = terms, n
		}
	}
	if len(d) == 1 {
		offer(lookUp(d[0].base).to(d[0].exp))
	}
	seconds := []term{lookUp("Hz").to(half.times(minusOne))}
	for _, name := range [...]string{"s", "m", "K", "g", "A", "mol"} {
		for _, exp := range [...]int64{-1, 1, -2, 2, -3, 3} {
			seconds = append(seconds, lookUp(name).to(exponent{num: exp}))
		}
	}
	for _, second := range seconds {
		if first, ok := nameOf(d.times(second.dimension, second.exp.times(minusOne))); ok && !first.has(cyclic) {
			offer(first, second)
		}
	}
	return best
}

// arrange puts terms in the order and the units in which a compound is written.
func arrange(terms []term) []term {
	tops, _ := partition(terms, func(t term) bool { return t.exp.num > 0 })
	terms = slices.Clone(terms)
	if i := slices.IndexFunc(terms, func(t term) bool { return t.has(cyclic) && t.exp.num > 0 && t.exp.den == 0 }); i >= 0 && len(tops) > 1 {
		terms[i] = lookUp("s").to(terms[i].exp.times(minusOne))
		return arrange(fuse(cancel(terms)))
	}
	rank := func(t term) int {
		switch {
		case t.exp.num < 0:
			return 4
		case t.exp != one:
			return 3
		case t.is("g"), isCurrency(t.name):
			return 1
		}
		return 2
	}
	slices.SortStableFunc(terms, func(a, b term) int { return cmp.Compare(rank(a), rank(b)) })
	for i, t := range terms {
		switch {
		case t.is("g") && t.prefix == "" && (i > 0 || t.exp != one): // no scale factor can make it kg
			terms[i] = lookUp("kg").to(t.exp)
		case t.isReading():
			terms[i] = t.parts[0].to(t.exp)
		}
	}
	return terms
}
