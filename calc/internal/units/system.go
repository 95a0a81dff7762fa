package units

import (
	"strings"
	"weak"

	"ec/calc/internal/number"
	"ec/calc/internal/units/catalog"
)

// A Mode says which units are shown, and whether units that do not fit are an error.
type Mode uint8

// The modes.
const (
	Labels Mode = iota // a product shows no unit and nothing is refused; units are tracked for conversions and warnings
	Strict             // results show derived units, and what makes no sense is an error
	Off                // like Labels, but no word adds a unit and nothing is tracked
)

// A Host is what a System needs from its calculator.
type Host struct {
	BitcoinPrice func() (number.Number, error) // in dollars
	Warn         func(topic, text string)      // warnings with the same topic say much the same
	Format       func(Quantity) string         // as strict mode prints it
	// Suggest returns the end of a message that offers the candidates nearest to a name, or "".
	Suggest func(name string, candidates []string) string
}

// A System holds one calculator's mode and caches.
// It keeps the units and plans that it has made, so that meeting them again allocates nothing.
type System struct {
	Mode           Mode
	CGS            bool // constants are in cgs units
	RepeatWarnings bool // a warning is given every time, not only the first

	codata  catalog.CODATA
	context *number.Context
	host    Host

	named         map[string]namedUnit // the units that were typed, by name
	hasOverflowed bool                 // named has been full at least once
	interned      map[string]*Unit     // all other units; see intern
	plans         map[planKey]*plan
	recentPlans   [1 << recentPlanBits]*plan // a direct-mapped cache in front of plans
	pairedUnits   map[pairKey]*Unit          // see pair
	warned        map[warningKey]bool
	conversions   []*conversion // see cachedConversion
	scalings      scalingHistory
	lastDay       *Unit       // of the last timestamp that was made
	accumulator   Accumulator // reused by each statistic
}

// A namedUnit keeps a unit's measure alive while its name is in the cache. See Unit.weakMeasure.
type namedUnit struct {
	unit    *Unit
	measure *measure
}

// MaxCacheEntries bounds each cache, against input that never repeats itself.
const MaxCacheEntries = 4096

// NewSystem returns a System that computes in c.
func NewSystem(c *number.Context, host Host) *System {
	return &System{
		context:     c,
		host:        host,
		named:       map[string]namedUnit{},
		interned:    map[string]*Unit{},
		plans:       map[planKey]*plan{},
		pairedUnits: map[pairKey]*Unit{},
		warned:      map[warningKey]bool{},
	}
}

// CopyModes gives s the modes of other, and its history of manual conversions.
func (s *System) CopyModes(other *System) {
	s.Mode = other.Mode
	s.CGS = other.CGS
	s.scalings = other.scalings
	s.SetCODATA(other.codata)
}

// CODATA returns the set of constants in use.
func (s *System) CODATA() catalog.CODATA { return s.codata }

// SetCODATA chooses the set of constants. A change drops the cached conversions, since eV and Da depend on the set.
func (s *System) SetCODATA(set catalog.CODATA) {
	if set != s.codata {
		s.codata = set
		clear(s.plans)
		clear(s.recentPlans[:])
		s.conversions = nil
	}
}

// Named returns the unit with the given name, or nil for the empty name.
func (s *System) Named(name []byte) *Unit {
	if u := s.named[string(name)].unit; u != nil || len(name) == 0 {
		return u
	}
	s.context.Steps += 1000 + 100*int64(len(name))
	s.hasOverflowed = s.hasOverflowed || len(s.named) >= MaxCacheEntries
	u := New(string(name))
	m := u.strongMeasure
	if s.hasOverflowed && m.scaledForms == nil {
		u.strongMeasure = nil
		u.weakMeasure = weak.Make(m)
	}
	addToCache(s.named, string(name), namedUnit{u, m})
	return u
}

// unit is Named for a string.
func (s *System) unit(name string) *Unit { return s.Named([]byte(name)) }

// addToCache adds an entry to a cache. It first empties a cache that is full.
func addToCache[Key comparable, Value any](cache map[Key]Value, key Key, value Value) {
	if len(cache) >= MaxCacheEntries {
		clear(cache)
	}
	cache[key] = value
}

// intern returns the unit with the given key, and calls build if there is none yet.
// So equal units are one pointer, and share their plans.
func (s *System) intern(build func() *Unit, keyParts ...string) *Unit {
	key := strings.Join(keyParts, "\x00")
	u := s.interned[key]
	if u == nil {
		u = build()
		addToCache(s.interned, key, u)
	}
	return u
}

// unitWithMeasure returns the unit that shows name and means m. If typing the name means the same, it is that unit.
func (s *System) unitWithMeasure(name string, m *measure) *Unit {
	typed := s.unit(name)
	if typed != nil && typed.measure().key() == m.key() && typed.measure().size.Equals(m.size) {
		return typed
	}
	return s.intern(func() *Unit { return newUnit(name, m) }, "measure", name, m.key())
}

// withMeasure returns a unit like u, with a changed copy of its measure.
func (s *System) withMeasure(u *Unit, change func(*measure)) *Unit {
	m := *u.measure()
	change(&m)
	if m.key() == u.measure().key() {
		return u
	}
	return s.unitWithMeasure(u.Name, &m)
}

// withDisplay returns a unit like u that is printed in another way.
func (s *System) withDisplay(u *Unit, display Display) *Unit {
	if display == u.Display {
		return u
	}
	build := func() *Unit {
		changed := *u
		changed.Display = display
		changed.id = nextID()
		return &changed
	}
	flags := flagsKey(display.Scalable, display.Spelt, display.Power > 0, display.Currency)
	return s.intern(build, "display", u.key(), flags)
}

// Spelt returns a unit like u whose scale factors are printed as words.
func (s *System) Spelt(u *Unit) *Unit {
	display := u.Display
	display.Scalable, display.Spelt = true, true
	return s.withDisplay(u, display)
}

// CurrencyPrefix returns the unit of a currency sign that was typed before its number.
// It is printed there too, except for the satoshi's sign.
func (s *System) CurrencyPrefix(sign []byte) *Unit {
	u := s.Named(sign)
	display := u.Display
	display.Currency = u.Name != "ș"
	return s.withDisplay(u, display)
}
