package units

import (
	"strings"
	"weak"

	"ec/calc/internal/number"
)

// A Mode says what is shown of units, and what is refused.
type Mode uint8

// The modes.
const (
	Labels Mode = iota // a product shows none, and nothing is refused; they are tracked, for conversions and warnings
	Strict             // results show derived units, and what makes no sense is an error
	Off                // as Labels, but no word gives any and none are tracked
)

// A Host is what a System needs from its calculator.
type Host struct {
	BitcoinPrice func() (number.Number, error) // of a bitcoin in dollars
	Warn         func(topic, text string)      // warnings of one topic say much the same
	Format       func(Quantity) string         // as under -u
	// Suggest returns the end of a message that offers the candidates nearest to a name, or nothing.
	Suggest func(name string, candidates []string) string
}

// A System is one calculator's view of units. It remembers the units and the
// plans that it has made, so that meeting them again allocates nothing.
type System struct {
	Mode           Mode
	CGS            bool // constants are in cgs units
	RepeatWarnings bool // a warning is given each time, and not once

	codata  CODATA
	context *number.Context
	host    Host

	units    map[string]namedUnit
	crowded  bool // units has been full
	derived  map[string]*Unit
	plans    map[planKey]*plan
	recent   [128]*plan
	pairings map[pairing]*Unit
	warned   map[doubt]bool
	widths   []*conversion
	scalings scalings
	series   Accumulator
}

// A namedUnit keeps a unit's measure alive while its name is in use.
type namedUnit struct {
	unit    *Unit
	measure *measure
}

// MaxCacheEntries bounds a cache, against input that never repeats itself.
const MaxCacheEntries = 4096

// NewSystem returns a System that computes in c.
func NewSystem(c *number.Context, host Host) *System {
	return &System{
		context: c, host: host,
		units: map[string]namedUnit{}, derived: map[string]*Unit{}, plans: map[planKey]*plan{}, pairings: map[pairing]*Unit{}, warned: map[doubt]bool{},
	}
}

// CopyModes gives s the modes of other, and its memory of what was converted by hand.
func (s *System) CopyModes(other *System) {
	s.Mode, s.CGS, s.scalings = other.Mode, other.CGS, other.scalings
	s.SetCODATA(other.codata)
}

// CODATA returns the set of constants in use.
func (s *System) CODATA() CODATA { return s.codata }

// SetCODATA chooses the constants, on which the sizes of eV and Da depend.
func (s *System) SetCODATA(set CODATA) {
	if set != s.codata {
		s.codata = set
		clear(s.plans)
		clear(s.recent[:])
		s.widths = nil
	}
}

// Named returns the unit with the given name; the empty name gives nil.
func (s *System) Named(name []byte) *Unit {
	if u := s.units[string(name)].unit; u != nil || len(name) == 0 {
		return u
	}
	s.context.Steps += 1000 + 100*int64(len(name))
	s.crowded = s.crowded || len(s.units) >= MaxCacheEntries
	u := New(string(name))
	m := u.measure
	if s.crowded && m.variants == nil {
		u.measure, u.fleeting = nil, weak.Make(m)
	}
	return remember(s.units, string(name), namedUnit{u, m}).unit
}

func (s *System) named(name string) *Unit { return s.Named([]byte(name)) }

// intern returns the one unit of some facts, so that equal units are one pointer and share their plans.
func (s *System) intern(build func() *Unit, facts ...string) *Unit {
	key := strings.Join(facts, "\x00")
	if u := s.derived[key]; u != nil {
		return u
	}
	return remember(s.derived, key, build())
}

// remember adds to a cache, which it first empties if it is full, and returns the value.
func remember[Key comparable, Value any](cache map[Key]Value, key Key, value Value) Value {
	if len(cache) >= MaxCacheEntries {
		clear(cache)
	}
	cache[key] = value
	return value
}

func (s *System) unitOf(name string, m *measure) *Unit {
	if typed := s.named(name); typed != nil && typed.meaning().key() == m.key() && typed.meaning().size.equals(m.size) {
		return typed
	}
	return s.intern(func() *Unit { return newUnit(name, m) }, "measure", name, m.key())
}

// varied returns u with some change to its measure.
func (s *System) varied(u *Unit, change func(*measure)) *Unit {
	m := *u.meaning()
	change(&m)
	if m.key() == u.meaning().key() {
		return u
	}
	return s.unitOf(u.Name, &m)
}

// Spelt returns u, to be shown with scale factors that are words.
func (s *System) Spelt(u *Unit) *Unit {
	look := u.Display
	look.Scalable, look.Spelt = true, true
	return s.looking(u, look)
}

// CurrencyPrefix returns the unit of a sign of money that was typed before its number. The satoshi's is still written after.
func (s *System) CurrencyPrefix(sign []byte) *Unit {
	u := s.Named(sign)
	look := u.Display
	look.Currency = u.Name != "ș"
	return s.looking(u, look)
}

func (s *System) looking(u *Unit, look Display) *Unit {
	if look == u.Display {
		return u
	}
	return s.intern(func() *Unit {
		other := *u
		other.Display, other.id = look, nextID()
		return &other
	}, "look", u.identity(), flags(look.Scalable, look.Spelt, look.Power > 0, look.Currency))
}
