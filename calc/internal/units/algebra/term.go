// Package algebra multiplies units exactly, and converts between a product of units and its text.
// It knows nothing of values or of the calculator's modes.
//
// A unit is a list of [Term]s: km²/s is km to the power 2 and s to the power -1. [Parse] makes the list from text
// and [Format] prints it. [Total] gives its [Dimension] and its [Size], and [Derive] chooses the name of a product.
package algebra

import (
	"sync/atomic"

	"ec/calc/internal/units/catalog"
)

// A Term is one named unit raised to a power, such as the km² in km²/s.
type Term struct {
	Name       string              // as typed, with any scale factor
	Prefix     string              // the symbol of that scale factor
	Definition *catalog.Definition // nil for an unknown unit
	Dimension  Dimension           // of the unit, without the power
	Size       Size                // of the unit in base units and radians, without the power
	Exp        Exponent

	parts []Term // Definition.Of, parsed
}

// IsKnown reports whether t's unit is in the catalogue.
func (t Term) IsKnown() bool { return t.Definition != nil }

// Has reports whether t's unit has any of the traits.
func (t Term) Has(traits catalog.Trait) bool { return t.IsKnown() && t.Definition.Has(traits) }

// Is reports whether t is the unit with the given first name, under any of its names and scale factors.
func (t Term) Is(firstName string) bool { return t.IsKnown() && t.Definition.FirstName() == firstName }

// IsReading reports whether the zero of t's unit is not the absolute zero, as with °C and psig.
func (t Term) IsReading() bool { return t.IsKnown() && t.Definition.IsReading() }

// IsAngle reports whether t's unit is an angle.
func (t Term) IsAngle() bool { return t.Has(catalog.Angle) }

// isRatio reports whether t's unit names a pure number, as % does.
func (t Term) isRatio() bool { return t.Dimension.IsOne() && !t.IsAngle() }

// WithExp returns t with another exponent.
func (t Term) WithExp(exp Exponent) Term {
	t.Exp = exp
	return t
}

// Unscaled returns t without its scale factor.
func (t Term) Unscaled() Term {
	if t.Prefix == "" {
		return t
	}
	return Lookup(t.Definition.FirstName()).WithExp(t.Exp)
}

// Lookup returns the term for one name, which may have a scale factor. An unknown name is a dimension of its own.
func Lookup(name string) Term {
	index, prefix, ok := catalog.Lookup(name)
	if !ok {
		return Unknown(name)
	}
	t := definedTerm(index)
	t.Name = name
	if prefix.Text != "" {
		t.Prefix = prefix.Symbol
		t.Size = t.Size.Times(PrefixSize(prefix))
	}
	return t
}

// Unknown returns a term that treats any text as a base unit.
func Unknown(name string) Term { return Term{Name: name, Dimension: Dimension{{name, One}}, Exp: One} }

// definedTerms caches the term of each row of the catalogue. Each is built on first use, to keep start-up fast.
var definedTerms [len(catalog.Definitions)]atomic.Pointer[Term]

// definedTerm returns the term of a row of the catalogue.
func definedTerm(index int) Term {
	if t := definedTerms[index].Load(); t != nil {
		return *t
	}
	d := &catalog.Definitions[index]
	t := Term{Name: d.FirstName(), Definition: d, Exp: One}
	if d.Of != "" {
		t.parts = (&parser{rest: d.Of}).quotient()
	}
	t.Dimension, t.Size = Total(t.parts)
	if d.Has(catalog.Base) {
		t.Dimension = Dimension{{t.Name, One}}
	}
	t.Size = t.Size.Times(definedSize(d))
	definedTerms[index].Store(new(t))
	return t
}

// Total returns the dimension and the size of a product of terms.
func Total(terms []Term) (d Dimension, s Size) {
	for _, t := range terms {
		d = d.TimesPower(t.Dimension, t.Exp)
		s = s.TimesPower(t.Size, t.Exp)
	}
	return d, s
}

// Raise returns a product of terms raised to a power.
func Raise(terms []Term, exp Exponent) []Term {
	raised := make([]Term, len(terms))
	for i, t := range terms {
		raised[i] = t.WithExp(t.Exp.Times(exp))
	}
	return raised
}

// BaseTerms returns a dimension as a product of its base units.
func BaseTerms(d Dimension) (terms []Term) {
	for _, f := range d {
		terms = append(terms, Lookup(f.base).WithExp(f.exp))
	}
	return terms
}

// NamesOfDimension is like [catalog.Names], but lists only the units of one dimension.
func NamesOfDimension(typed string, d Dimension) []string {
	return catalog.NamesWhere(typed, func(index int) bool { return definedTerm(index).Dimension.Equals(d) })
}
