// Package units gives values their units, and decides what each word does to them.
//
// Start at [System.Apply]. It takes a word's [Rule] and two [Quantity] operands, makes a plan for that rule and
// those units, and caches the plan. There are two main modes:
//
//   - Strict mode (-u) derives the unit of every result, and returns an [Error] if the units make no sense.
//     Its planning is in the files strict_*.go.
//   - Labels mode, the default, treats a unit as a label, and tracks what strict mode would have.
//     It is in the files labels_*.go, and labels_tracking.go explains it with an example.
//
// The files word_*.go serve the words that need more than Apply. Package catalog lists the units that exist,
// and package algebra multiplies and names them.
//
// As on the stack, x is a word's last operand and y is the one before it.
package units

import (
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"weak"

	"ec/calc/internal/number"
	"ec/calc/internal/units/algebra"
	"ec/calc/internal/units/catalog"
)

// A Quantity is a number with its unit. Unit is nil for a number that was typed bare.
type Quantity struct {
	Number number.Number
	Unit   *Unit
}

// Bare returns n with no units.
func Bare(n number.Number) Quantity { return Quantity{Number: n} }

// Identical reports whether q and other are the same value, even if one has been stored on the stack.
func (q Quantity) Identical(other Quantity) bool {
	return q.Unit == other.Unit && q.Number.Identical(other.Number)
}

// ExtraBytes estimates the memory that q takes besides the Quantity itself.
func (q Quantity) ExtraBytes() int64 {
	if q.Unit.hasStrictValue() {
		return q.Number.ExtraBytes() + q.Unit.strictValue.ExtraBytes()
	}
	return q.Number.ExtraBytes()
}

// A Unit is the name that a value is shown with, and all that is known about its meaning. It is immutable.
type Unit struct {
	Name    string // empty if nothing is shown
	Display Display

	id uint32

	// These two describe a bare number.
	prefixLetter byte // the lone m, K or T that it or one of its operands was typed with; see prefix_as_unit.go
	isComputed   bool // it is the result of a word

	// One of these is set if the value is no quantity; see text.go and time.go.
	text  *Text
	epoch *epoch

	strongMeasure *measure
	// weakMeasure replaces strongMeasure in a run that keeps meeting new units, since the stack may hold a million.
	// Once the cache has dropped the measure, it is parsed again from the name.
	weakMeasure weak.Pointer[measure]

	// These two are for labels mode; see labels_tracking.go.
	tracking    *tracking      // nil if strict mode would have this same unit and number
	strictValue *number.Number // the number that strict mode would have, if tracking.hasStrictValue is set
}

// A Display says how a value in some unit is printed.
type Display struct {
	Scalable   bool  // labels mode prints an SI scale factor
	Power      uint8 // strict mode prints one that is raised to this power, as in mm²; 0 means none
	Spelt      bool  // labels mode spells the scale factor out, as it was typed in 4microseconds
	WordPrefix bool  // strict mode spells it out, because the name is spelt out
	Currency   bool  // the name goes before the number
}

var lastID atomic.Uint32

func nextID() uint32 { return lastID.Add(1) }

// Computed is the unit of a bare number that a word made.
var Computed = &computed

// Ohms is the unit of the variable that every machine starts with.
// It holds no measure, because making one would take a twentieth of the start-up time.
var Ohms = &Unit{Name: "Ω", Display: Display{Scalable: true, Power: 1}, id: nextID()}

var (
	computed = Unit{id: nextID(), isComputed: true}
	// pureNumber is the unit that is left when units cancel. Unlike a bare number, it is known to have no dimension.
	pureNumber = Unit{id: nextID(), strongMeasure: &measure{role: roleAmount}}
	// bareZero stands in a planKey for a bare 0, which fits any unit.
	bareZero = Unit{id: nextID()}
)

// New returns the unit with the given name, which may be any text.
func New(name string) *Unit {
	name = catalog.Canonical(name)
	m := parseMeasure(name)
	if name == "C" || name == "F" {
		addTemperatureMeaning(name, m)
	}
	return newUnit(name, m)
}

func newUnit(name string, m *measure) *Unit {
	return &Unit{Name: name, Display: displayOf(name, m.terms), id: nextID(), strongMeasure: m}
}

func displayOf(name string, terms []algebra.Term) Display {
	display := Display{Scalable: catalog.TakesScale(name), Currency: catalog.IsCurrency(name)}
	symbol, _ := catalog.FirstSymbol(name)
	if len(terms) == 0 || symbol == "" || catalog.IsCurrency(symbol) {
		return display
	}
	first := terms[0]
	power, isWhole := first.Exp.Int()
	switch {
	case !first.Has(catalog.Scalable) || first.Prefix != "" || !isWhole:
	case power == 1:
		display.Power = 1
		display.WordPrefix = len(symbol) > 4 && symbol == strings.ToLower(symbol)
	case power >= 2 && power <= 4 && len(terms) == 1 && !first.Is("g"):
		display.Power = uint8(power)
	}
	return display
}

// Scaled returns the unit of a number that was typed with u and a scale factor of 10^exp. Only C and F change:
// a scale factor makes them coulombs and farads, though after m or k a conversion may still take them for degrees.
func (u *Unit) Scaled(exp int) *Unit {
	switch {
	case exp == 0 || u == nil || u.strongMeasure == nil || u.strongMeasure.scaledForms == nil:
		return u
	case exp == 3 || exp == -3:
		return u.strongMeasure.scaledForms.milliOrKilo
	}
	return u.strongMeasure.scaledForms.electrical
}

// String returns the name, which is empty for no unit.
func (u *Unit) String() string {
	if u == nil {
		return ""
	}
	return u.Name
}

// Shown returns u, or nil if it has no name to show.
func (u *Unit) Shown() *Unit {
	if u == nil || u.Name == "" {
		return nil
	}
	return u
}

// SameName reports whether two units, either of which may be nil, show the same name.
// Those of timestamps must also count from the same moment.
func SameName(a, b *Unit) bool {
	if a.IsTimestamp() && b.IsTimestamp() {
		return *a.epoch == *b.epoch
	}
	return a == b || a.String() == b.String() && a.IsText() == b.IsText() && a.IsTimestamp() == b.IsTimestamp()
}

// SameDimension reports whether two units have the same dimension, and are both angles or neither.
func SameDimension(a, b *Unit) bool {
	m, n := measuresOf(a, b, toConvert)
	return m.dimension.Equals(n.dimension) && m.isAngle() == n.isAngle()
}

// BothBare reports whether two numbers have no units and track nothing, not even a lone m, K or T.
func BothBare(y, x *Unit) bool { return (y == nil || y == &computed) && (x == nil || x == &computed) }

// isBare reports whether a number in u never had units, or has lost them.
func (u *Unit) isBare() bool {
	return u == nil || u.strongMeasure == nil && u.tracking == nil && u.Name == ""
}

// IsKnown reports whether u is made of known units only. Any level counts as known.
func (u *Unit) IsKnown() bool {
	m := u.measure()
	hasUnknown := slices.ContainsFunc(m.terms, func(t algebra.Term) bool { return !t.IsKnown() })
	return len(m.terms) > 0 && (!hasUnknown || m.role == roleLevel)
}

// IsLevel reports whether u is in decibels above some amount, so that its tolerance is in dB.
func (u *Unit) IsLevel() bool { return u.measure().role == roleLevel }

// IsRatio reports whether u names a pure number, as % and ppm do.
func (u *Unit) IsRatio() bool { return u.measure().isRatio() }

// IsAngle reports whether u is an angle.
func (u *Unit) IsAngle() bool { return u.measure().isAngle() }

// IsLength reports whether u is one name, of a length.
func (u *Unit) IsLength() bool {
	m := u.measure()
	return m.isSingle() && m.dimension.IsPowerOf("m") && m.dimension.ExponentOf("m").IsOne()
}

// IsLengthOrTime reports whether u is a length, an area, a volume or a time.
func (u *Unit) IsLengthOrTime() bool {
	return u.isSpatial() || u.measure().dimension.Equals(algebra.Time)
}

// isSpatial reports whether u is a positive power of a length.
func (u *Unit) isSpatial() bool {
	d := u.measure().dimension
	return d.IsPowerOf("m") && d.ExponentOf("m").IsPositive()
}

// Validate returns an error if u's name breaks a limit on unit expressions.
func (u *Unit) Validate() error { return u.measure().limitErr }

// measure returns the meaning of the name that u shows.
func (u *Unit) measure() *measure {
	switch {
	case u != nil && u.strongMeasure != nil:
		return u.strongMeasure
	case u.Shown() == nil:
		return &bareMeasure
	}
	if m := u.weakMeasure.Value(); m != nil {
		return m
	}
	return parseMeasure(u.Name)
}

// hasOrigin reports whether the tracked unit has any of the origins. It is cheap enough to ask of every value.
func (u *Unit) hasOrigin(origins origin) bool {
	u = u.tracked()
	return u != nil && u.strongMeasure != nil && u.strongMeasure.origin&origins != 0
}

func (u *Unit) hash() uint32 {
	if u == nil {
		return 0
	}
	return u.id
}

// key returns a text that no other unit has.
func (u *Unit) key() string { return strconv.FormatUint(uint64(u.hash()), 10) }
