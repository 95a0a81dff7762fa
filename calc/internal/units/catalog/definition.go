// Package catalog lists the units and the scale factors that exist, and says how their names are spelt.
// It works on text alone; package algebra gives a name its dimension and its size.
//
// [Definitions] is the table of units, and [Lookup] finds a name such as kHz in it.
package catalog

import (
	"math/big"
	"strings"
)

// A Definition is one row of the table. It defines a unit as a multiple of other units, as 1 ft is 12 in.
type Definition struct {
	kind  string // what the unit measures, such as length
	names string // separated by spaces; a _ in a name may also be typed as a space
	size  string // see Size
	// Of is the unit expression that the size counts. It is empty for a base unit or a pure number.
	Of     string
	Traits Trait
	offset string // see Offset
}

// A Trait is a property of a unit, or a set of them.
type Trait uint16

// The traits.
const (
	Scalable     Trait = 1 << iota // takes SI scale factors
	Base                           // is a dimension of its own
	Preferred                      // is the name that a result of its dimension gets
	Abbreviation                   // is short for its definition, as mph is, and is expanded in a product
	Angle                          // is an angle
	Turn                           // is a whole turn, which no conversion drops silently
	Cycles                         // counts cycles, each of which is a turn
	Difference                     // is a difference of two readings, as Δ°C is
	Level                          // is a level in decibels
	// Distinct marks a name that says more than its size, as Vrms does. In labels mode, its sum with another unit
	// of the same size shows no unit.
	Distinct

	si = Scalable | Preferred
)

// Has reports whether d has any of the traits.
func (d *Definition) Has(traits Trait) bool { return d.Traits&traits != 0 }

// FirstName returns the name that ec prints.
func (d *Definition) FirstName() string {
	name, _, _ := strings.Cut(d.names, " ")
	return name
}

// Size returns how many of d.Of make the unit, as a ratio times a constant. The constant is empty, "π", "1/π",
// "e" for the elementary charge in coulombs, or "u" for the atomic mass in grams.
func (d *Definition) Size() (ratio *big.Rat, constant string) {
	figure, constant, _ := strings.Cut(d.size, " ")
	return parseRatio(figure), constant
}

// HasSizeOne reports whether the unit is exactly one of d.Of. It is much cheaper than Size.
func (d *Definition) HasSizeOne() bool { return d.size == "1" }

// IsReading reports whether the unit's zero is not the absolute zero, as with °C and psig.
func (d *Definition) IsReading() bool { return d.offset != "" && !d.Has(Level) }

// Offset returns what to add to a reading to count from the absolute zero,
// or what to add to a level to refer it to one of d.Of.
func (d *Definition) Offset() *big.Rat { return parseRatio(d.offset) }

// parseRatio parses a figure such as 0.3048 or 5/9. The empty text is 0.
func parseRatio(text string) *big.Rat {
	if r, ok := new(big.Rat).SetString(text); ok {
		return r
	}
	return new(big.Rat)
}

// A CODATA is a set of recommended values of the physical constants. The sizes of eV and Da depend on it.
type CODATA uint8

// The sets.
const (
	CODATA2014 CODATA = iota
	CODATA2022
)

// ElementaryCharge returns the charge of a proton in coulombs.
func (set CODATA) ElementaryCharge() *big.Rat {
	return parseRatio([...]string{CODATA2014: "1.6021766208e-19", CODATA2022: "1.602176634e-19"}[set])
}

// AtomicMass returns the atomic mass constant in grams.
func (set CODATA) AtomicMass() *big.Rat {
	return parseRatio([...]string{CODATA2014: "1.660539040e-24", CODATA2022: "1.66053906892e-24"}[set])
}
