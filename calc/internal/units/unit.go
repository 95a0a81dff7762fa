// Package units is the algebra of units: which exist, how they are written, what
// each kind of word makes of them, and how they convert.
//
// Under -u a value's [Unit] is what the algebra derived. By default a word gives
// the number and the label that it would give with no algebra, and the Unit also
// tracks what -u would have. Either way a [System] works out once what a word
// does to a pair of units, and keeps the plan.
package units

import (
	"strconv"
	"strings"
	"sync/atomic"
	"weak"

	"ec/calc/internal/number"
)

// A Quantity is a number with its units. Unit is nil for a number that was typed bare.
type Quantity struct {
	Number number.Number
	Unit   *Unit
}

// Identical reports whether q is other, even if it has been on the stack.
func (q Quantity) Identical(other Quantity) bool {
	return q.Unit == other.Unit && q.Number.Identical(other.Number)
}

// Bare returns n with no units.
func Bare(n number.Number) Quantity { return Quantity{Number: n} }

// A Unit is immutable.
type Unit struct {
	Name    string // empty if nothing is shown
	Display Display

	id      uint32
	lone    byte // of a bare number: the m, K or T that it was typed with, or made from
	derived bool // a bare number has been computed

	measure *measure
	// fleeting takes the place of measure in a run that meets ever new units, of which the stack may hold a million.
	// Once no cache holds that measure, it is made again from the name.
	fleeting weak.Pointer[measure]
	tracking *tracking // nil if -u would have the same
	// truth is the number that -u would have, in a unit that was made for one value. See tracking.apart.
	truth *number.Number
}

// A Display says how a value in some unit is written.
type Display struct {
	Scalable   bool  // by default it shows an SI scale factor
	Power      uint8 // under -u it shows one, under this power; 0 is none
	Spelt      bool  // by default that is a word, as it was typed in 4microseconds
	WordPrefix bool  // under -u it is a word, since the name is one
	Currency   bool  // the name goes before the number
}

var lastID atomic.Uint32

// Computed is the unit of a bare number that a word made.
var Computed = &computed

// Ohms is for the variable that every machine starts with.
// Its measure is made when asked for, since that would be a twentieth of start-up.
var Ohms = &Unit{Name: "Ω", Display: Display{Scalable: true, Power: 1}, id: nextID()}

// MilliCode is the unit of a bare part code with an m, such as 3m3, which may have been meant as m³ or as 3.3 m.
var MilliCode = &Unit{id: nextID(), lone: 'm'}

var (
	computed = Unit{id: nextID(), derived: true}
	// anyZero stands for a bare 0 while a plan is made.
	anyZero = Unit{id: nextID()}
	// lones are the units of a bare number that was typed with a lone m, K or T, and of what is computed from one.
	lones = [...]Unit{
		{id: nextID(), lone: 'm'}, {id: nextID(), lone: 'K'}, {id: nextID(), lone: 'T'},
		{id: nextID(), lone: 'm', derived: true}, {id: nextID(), lone: 'K', derived: true}, {id: nextID(), lone: 'T', derived: true},
	}
)

// PrefixOrUnit returns the unit of a number whose scale factor may have been meant as a unit, or nil for any other letter.
func PrefixOrUnit(letter byte) *Unit { return loneUnit(letter, false) }

func loneUnit(letter byte, derived bool) *Unit {
	for i := range lones {
		if lones[i].lone == letter && lones[i].derived == derived {
			return &lones[i]
		}
	}
	return nil
}

// BothBare reports whether there is nothing to know of two units.
func BothBare(y, x *Unit) bool { return (y == nil || y == &computed) && (x == nil || x == &computed) }

// New returns the unit with the given name, which may be any text.
func New(name string) *Unit {
	name = Canonical(name)
	u := newUnit(name, measureOfName(name))
	if name == "C" || name == "F" {
		electrical, doubtful := *u.measure, *u.measure
		u.measure.degrees = measureOfName("°" + name)
		doubtful.degrees, doubtful.scaled = u.measure.degrees, true
		variants := &[2]*Unit{newUnit(name, &doubtful), newUnit(name, &electrical)}
		u.measure.variants, doubtful.variants, electrical.variants = variants, variants, variants
	}
	return u
}

func newUnit(name string, m *measure) *Unit {
	look := Display{Scalable: takesScale(name), Currency: isCurrency(name)}
	if symbol, _ := lead(name); len(m.terms) > 0 && symbol != "" && !look.Currency {
		first := m.terms[0]
		inside := len(m.terms) == 1 && first.exp.den == 0 && first.exp.num > 1 && first.exp.num <= 4 && !first.is("g")
		if first.has(scalable) && first.prefix == "" && (first.exp == one || inside) && !isCurrency(symbol) {
			look.Power = uint8(first.exp.num)
			look.WordPrefix = len(symbol) > 4 && symbol == strings.ToLower(symbol) && !inside
		}
	}
	return &Unit{Name: name, Display: look, id: nextID(), measure: m}
}

func nextID() uint32 { return lastID.Add(1) }

// Scaled returns the unit of a number that was typed with u and a scale factor of
// 10^exp. That makes coulombs or farads of a C or an F, but m and k leave a doubt.
func (u *Unit) Scaled(exp int) *Unit {
	switch {
	case exp == 0 || u == nil || u.measure == nil || u.measure.variants == nil:
		return u
	case exp == 3 || exp == -3:
		return u.measure.variants[0]
	}
	return u.measure.variants[1]
}

// IsTracked reports whether a value in u would have another unit or number under -u.
func (u *Unit) IsTracked() bool { return u != nil && u.tracking != nil }

// Shown returns u, or nil if it does not show.
func (u *Unit) Shown() *Unit {
	if u == nil || u.Name == "" {
		return nil
	}
	return u
}

// String returns the name, which is empty for no unit.
func (u *Unit) String() string {
	if u == nil {
		return ""
	}
	return u.Name
}

// SameName reports whether two units, either of which may be nil, show one name.
func SameName(a, b *Unit) bool { return a == b || a.String() == b.String() }

// IsPrefixOrUnit reports whether u is that of a number typed with a lone m, K or T.
func (u *Unit) IsPrefixOrUnit() bool { return u != nil && u.lone != 0 && !u.derived && u != MilliCode }

// IsKnown reports whether u is made of known units only.
func (u *Unit) IsKnown() bool {
	m := u.meaning()
	for _, t := range m.terms {
		if t.definition == nil && m.role != level {
			return false
		}
	}
	return len(m.terms) > 0
}

// Validate returns the limit that u's name breaks, or nil.
func (u *Unit) Validate() error { return u.meaning().flaw }

// SameDimension reports whether two units have one dimension, and are both angles or neither.
func SameDimension(a, b *Unit) bool {
	m, n := meanings(a.meaning(), b.meaning(), true)
	return m.dimension.equals(n.dimension) && m.isAngle() == n.isAngle()
}

// isSpatial reports whether u is a length, an area or a volume.
func (u *Unit) isSpatial() bool {
	d := u.meaning().dimension
	return len(d) == 1 && d[0].base == "m" && d[0].exp.num > 0
}

// IsLengthOrTime reports whether u is a length, a power of one, or a time.
func (u *Unit) IsLengthOrTime() bool {
	return u.isSpatial() || u.meaning().dimension.equals(frequency.to(minusOne))
}

// meaning returns the measure of what u shows.
func (u *Unit) meaning() *measure {
	switch {
	case u != nil && u.measure != nil:
		return u.measure
	case u.Shown() == nil:
		return &bareNumber
	}
	if m := u.fleeting.Value(); m != nil {
		return m
	}
	return measureOfName(u.Name)
}

// isBare reports whether a number in u never had units, or has lost them.
func (u *Unit) isBare() bool {
	return u == nil || u.measure == nil && u.tracking == nil && u.Name == ""
}

func (u *Unit) hash() uint32 {
	if u == nil {
		return 0
	}
	return u.id
}

// identity tells u from any other unit.
func (u *Unit) identity() string { return strconv.FormatUint(uint64(u.hash()), 10) }
