package units

import (
	"math"
	"slices"
	"strconv"

	"ec/calc/internal/number"
)

// tracking says what -u would have for a value that shows some other unit, or none.
type tracking struct {
	face  *Unit // what shows, or nil
	unit  *Unit
	ratio size // the number times this is the one in unit
	// apart says that no ratio leads to that number, as after 3ft 2 * 6in +.
	// Each such value has its own copy of the Unit owner, with the number in it.
	apart bool
	owner *Unit
	// quiet says that the user knows of the difference: it was warned of, or made up for by hand.
	quiet bool
}

// tracker returns the unit that t describes.
func (s *System) tracker(t tracking) *Unit {
	if len(t.ratio) == 0 && !t.apart {
		t.quiet = false
		if t.face == t.unit || t.face == nil && t.unit.isBare() {
			return t.unit
		}
	}
	return s.intern(func() *Unit {
		u := &Unit{}
		if t.face != nil {
			*u = *t.face
		}
		t.owner, u.tracking, u.id = u, &t, nextID()
		return u
	}, "track", t.face.identity(), t.unit.identity(), flags(t.apart, t.quiet), t.ratio.text(func(base int64) string { return strconv.FormatInt(base, 10) }))
}

// face returns the unit that shows, with nothing tracked; or nil.
func (u *Unit) face() *Unit {
	if u != nil && u.tracking != nil {
		return u.tracking.face
	}
	return u.Shown()
}

// tracked returns the unit that -u would have.
func (u *Unit) tracked() *Unit {
	if u != nil && u.tracking != nil {
		return u.tracking.unit
	}
	return u
}

func (u *Unit) ratio() size {
	if u != nil && u.tracking != nil {
		return u.tracking.ratio
	}
	return nil
}

func (u *Unit) isApart() bool { return u != nil && u.tracking != nil && u.tracking.apart }

func (u *Unit) isQuiet() bool { return u != nil && u.tracking != nil && u.tracking.quiet }

// IsAmbiguous reports whether -u may give another number than a value in u shows, unknown to the user.
func (u *Unit) IsAmbiguous() bool {
	return u != nil && u.tracking != nil && (u.tracking.apart || len(u.tracking.ratio) > 0) && !u.tracking.quiet
}

// Detached returns a unit that shows as u does, and that another number may take.
func (u *Unit) Detached() *Unit {
	if u.isApart() {
		return u.face()
	}
	return u
}

// shared returns u without what is one value's own.
func (u *Unit) shared() *Unit {
	if u.isApart() {
		return u.tracking.owner
	}
	return u
}

func (q Quantity) trueNumber() number.Number {
	if q.Unit.isApart() {
		return *q.Unit.truth
	}
	return q.Number
}

// agree reports whether two numbers, and their tolerances, differ by no more than a few roundings.
func agree(a, b number.Number) bool {
	re, im := a.Float64()-b.Float64(), a.Imag().Float64()-b.Imag().Float64()
	return !(math.Hypot(re, im) > 1e-13*math.Hypot(a.Float64(), a.Imag().Float64())) &&
		slices.EqualFunc(a.Effects(), b.Effects(), func(p, q number.Effect) bool { return agree(p.Change, q.Change) })
}

// A pairing is the key to the unit of a value that was computed both ways.
type pairing struct {
	face, unit   *Unit
	apart, quiet bool
}

// pair returns shown, tracking truth.
func (s *System) pair(shown, truth Quantity, quiet bool) Quantity {
	key := pairing{shown.Unit.face(), truth.Unit, !agree(shown.Number, truth.Number), quiet}
	u, known := s.pairings[key]
	if !known {
		u = s.tracker(tracking{face: key.face, unit: key.unit, apart: key.apart, quiet: quiet})
		remember(s.pairings, key, u)
	}
	if key.apart {
		own := &struct {
			unit   Unit
			number number.Number
		}{*u, truth.Number}
		u, own.unit.truth = &own.unit, &own.number
	}
	return Quantity{shown.Number, u}
}

// track finishes a word in the default mode, whose result as it shows has been computed.
func (s *System) track(p *plan, word string, y, x, result Quantity, f number.Function) Quantity {
	switch {
	case p.caution == misfit:
		s.warn(doubt{word, p.key.y, p.key.x}, func() string { return word + ": " + p.strict.refusal.Error() })
	case p.caution == loneLetter:
		return s.trackLone(p, word, y, x, result, f)
	case p.parts:
		if mended, ok := s.sumByHand(p, word, y, x, result, f); ok {
			return mended
		}
		if truth, err := s.follow(p.strict, y, x, f); err == nil {
			return s.pair(result, truth, y.Unit.isQuiet() || x.Unit.isQuiet())
		}
	case p.carries:
		return s.noteScaling(p, y, x, result)
	}
	return result
}

func (s *System) trackLone(p *plan, word string, y, x, result Quantity, f number.Function) Quantity {
	truth, err := s.strictly(p.key.rule, s.meant(y), s.meant(x), f)
	s.warnOfLone(doubt{word, p.key.y, p.key.x}, bareResult(y.Unit, x.Unit).lone, truth, err)
	if err != nil {
		return result
	}
	return s.pair(result, truth, true)
}

// meant returns q, with a lone m, K or T taken for a unit.
func (s *System) meant(q Quantity) Quantity {
	if !q.Unit.IsPrefixOrUnit() {
		return q
	}
	exp, _ := ScaleFactor(q.Unit.lone)
	n, err := s.context.Shift(q.Number, -exp)
	if err != nil {
		return q
	}
	return Quantity{n, s.Named([]byte{q.Unit.lone})}
}

// isOwnKind reports whether u was typed with a lone letter that is a unit of other's kind.
func (s *System) isOwnKind(u, other *Unit) bool {
	if !u.IsPrefixOrUnit() {
		return false
	}
	m := other.tracked().meaning()
	if m.degrees != nil && !m.scaled {
		m = m.degrees
	}
	return m.dimension.equals(s.Named([]byte{u.lone}).meaning().dimension)
}
