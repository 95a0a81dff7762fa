package units

import (
	"errors"
	"slices"

	"ec/internal/glyph"
)

// Convert gives q in the unit asked for.
func (s *System) Convert(q Quantity, to *Unit) (Quantity, error) {
	if s.Mode != Off && s.isOwnKind(q.Unit, to) {
		q = s.meant(q)
	}
	switch {
	case s.isMisreadCode(q.Unit, to):
		return q, ErrMilliCode
	case s.Mode == Strict && to.Validate() != nil:
		return q, to.Validate()
	case s.Mode == Strict && q.Unit.tracked().isBare():
		return s.convertNumber(s.ToStrict(q), to)
	case s.Mode == Strict:
		return s.strictly(&Conversion, Quantity{Unit: to}, q, identity)
	case q.Unit.tracked().isBare():
		s.reviewBare(q, to)
		return Quantity{q.Number, to}, nil
	case SameName(q.Unit, to) && q.Unit.tracking == nil:
		return Quantity{q.Number, to}, nil
	case SameName(q.Unit, to):
		return q, nil
	}
	return s.convertTracked(q, to)
}

// ErrMilliCode is the error of a code such as 3m3 that meets metres.
var ErrMilliCode = errors.New("an m between digits makes a part code, so 3m3 is 0.0033: for metres write 3.3 m, 3m² or 3m³ (3m^3)")

// isMisreadCode reports whether a number in u came from such a code, and is to be given a unit of space.
// Under -u, nothing else leaves a lone m in what is computed.
func (s *System) isMisreadCode(u, to *Unit) bool {
	return (u == MilliCode || s.Mode == Strict && u == loneUnit('m', true)) && to.isSpatial()
}

// Percent gives a hundredth of a bare number. By default that shows no units, and is tracked as a pure number.
func (s *System) Percent(q Quantity) (Quantity, error) {
	switch {
	case q.Unit.Shown() != nil:
		return q, errors.New("a percent sign cannot follow a value in " + glyph.Quote(q.Unit.Name) + "; for the remainder, an operand must follow")
	case s.Mode == Strict:
		return Quantity{s.ToStrict(q).Number, s.named("%")}, nil
	}
	n, err := s.context.Shift(q.Number, -2)
	return Quantity{n, &hundredths}, err
}

// convertNumber is for a bare number under -u.
func (s *System) convertNumber(q Quantity, to *Unit) (Quantity, error) {
	switch {
	case to.meaning().isRatio():
		return s.strictly(&Conversion, Quantity{Unit: to}, Quantity{q.Number, &pureNumber}, identity)
	case q.Unit != nil && q.Unit.derived && hasScaleFactor(to):
		return q, errors.New("cannot convert a bare number to " + glyph.Quote(to.Name) + ": give its operands units, or label it")
	}
	return Quantity{q.Number, to}, nil
}

// hasScaleFactor reports whether the first name in a unit has one. The kg and km/h are units of their own.
func hasScaleFactor(u *Unit) bool {
	first := u.meaning().terms[0]
	ownUnit := first.is("g") && first.prefix == "k" || u.Name == "km/h"
	return first.prefix != "" && first.exp.num > 0 && !ownUnit
}

// reviewBare warns of a computed number that takes a unit in which it may not be.
func (s *System) reviewBare(q Quantity, to *Unit) {
	if q.Unit == nil || s.Mode == Off {
		return
	}
	s.WarnIfAmbiguous(q)
	d, m := doubt{">", to, q.Unit.tracked()}, to.meaning()
	switch u := q.Unit.tracked(); {
	case !u.derived:
	case u.lone != 0 && (s.isOwnKind(PrefixOrUnit(u.lone), to) || u.lone == 'm' && len(m.dimension) == 1 && m.dimension[0].base == "m"):
		s.warn(d, func() string { return explainLone(u.lone) })
	case m.isRatio() && len(m.size) > 0:
		s.warn(d, func() string {
			ratio, _ := s.convertNumber(q, to)
			return "the number has no units, so it is only labelled: as a ratio, and with -u, it is " + s.host.Format(ratio)
		})
	case hasScaleFactor(to):
		s.warn(d, func() string {
			return "the number has no units, so it is only labelled " + glyph.Quote(to.Name) + ", and not scaled"
		})
	}
}

// planConversion plans > in the default mode, for a value that has units or tracks them.
func (s *System) planConversion(p *plan) {
	key := p.key
	key.modes.mode = Strict
	from, to, strict := key.x, key.y, s.plan(key)
	p.strict, p.route.unit = strict, s.asResult(to)
	refusal, _ := errors.AsType[*Error](strict.refusal)
	switch {
	case refusal == nil && !isNumberForAngle(from, to):
		p.route.x, p.parts = strict.route.x, true
		p.route.unit = s.tracker(tracking{face: s.faceOf(to, strict.route.unit), unit: strict.route.unit})
	case from.face() == nil:
		p.caution = assumed
		p.route.x.size = unscaled(to).over(to.meaning().size)
	default:
		var own *Error
		p.route.x, own = relateLabels(from.face(), to, toConvert)
		switch {
		case own != nil:
			p.refusal = refusal
		case !refusal.unlike:
			p.caution = assumed
		case len(to.Name) > len(from.Name): // kfoo takes no second scale factor
			p.route.unit = s.looking(to, Display{})
		}
	}
}

// isNumberForAngle is true where the default mode does not take a pure number for radians: it is as likely degrees, worked out by hand.
func isNumberForAngle(from, to *Unit) bool {
	m := from.tracked().meaning()
	return m.isNumber() && m.hidden != one && to.meaning().isAngle()
}

// unscaled returns the size of a unit without its scale factor.
func unscaled(u *Unit) size {
	if !hasScaleFactor(u) {
		return u.meaning().size
	}
	terms := slices.Clone(u.meaning().terms)
	terms[0] = terms[0].unscaled()
	_, s := total(terms)
	return s
}

// asResult returns a unit as a conversion shows it: with a scale factor only if it takes one.
func (s *System) asResult(u *Unit) *Unit {
	look := u.Display
	look.Scalable = look.Scalable && (look.Power == 1 || look.Currency || !u.IsKnown() && u.meaning().terms[0].prefix == "")
	return s.looking(u, look)
}

// faceOf returns how the result of a conversion shows, which is as it was asked for, also where an F has proved to be Fahrenheit.
func (s *System) faceOf(to, result *Unit) *Unit {
	if to.meaning().degrees == nil || !result.meaning().dimension.equals(temperature) {
		return s.asResult(to)
	}
	return s.intern(func() *Unit { return &Unit{Name: to.Name, id: nextID(), measure: to.meaning().degrees} }, "degrees", to.Name)
}

func (s *System) convertTracked(q Quantity, to *Unit) (Quantity, error) {
	p := s.planFor(&Conversion, Quantity{Unit: to}, q, s.Mode)
	d := doubt{">", to, q.Unit.shared()}
	if s.scalings.find(q) != nil {
		factor := s.ratioOf(&p.route.x)
		if s.scalings.byHand(q, factor, sameFactor) {
			s.warnOfHand(d, q, to)
			return Quantity{q.Number, s.asResult(to)}, nil
		}
		if s.scalings.byHand(q, factor, similarFactor) {
			s.warn(d, func() string {
				return "the factor is near that of the conversion, which is made too: if it was meant to convert, use a label"
			})
		}
	}
	if p.caution == assumed {
		s.warnOfGuess(d, p)
	}
	if p.parts {
		q.Number = q.trueNumber()
	}
	return s.follow(p, Quantity{}, q, identity)
}

func (s *System) warnOfGuess(d doubt, p *plan) {
	from, to := d.x, d.y
	if m := from.tracked().meaning(); len(m.dimension) == 0 && (m.radians || m.isAngle()) && len(to.meaning().dimension) > 0 && p.route.x.isNone() {
		return // only pi gave it units
	}
	s.warn(d, func() string {
		guess := to.Name
		switch {
		case from.face() != nil:
			guess = from.Name
		case hasScaleFactor(to):
			guess = write(append([]term{to.meaning().terms[0].unscaled()}, to.meaning().terms[1:]...))
		}
		cause := "a pure number may be in degrees or radians"
		if p.strict.refusal != nil {
			cause = p.strict.refusal.Error()
		}
		return "x is taken to be in " + glyph.Quote(guess) + ": " + cause
	})
}

// Label gives q a unit, or with nil takes its units off. Under -u a value that has any is converted.
func (s *System) Label(q Quantity, to *Unit) (Quantity, error) {
	switch {
	case s.isMisreadCode(q.Unit, to):
		return q, ErrMilliCode
	case s.Mode == Strict && to.Validate() != nil:
		return q, to.Validate()
	case s.Mode == Strict && (to == nil || q.Unit.tracked().isBare()):
		return Quantity{s.ToStrict(q).Number, to}, nil
	case s.Mode == Strict:
		return s.strictly(&labels, Quantity{Unit: to}, q, identity)
	case s.Mode == Off:
	case s.isOwnKind(q.Unit, to):
		truth, err := s.strictly(&labels, Quantity{Unit: to}, s.meant(q), identity)
		s.warnOfLone(doubt{`"`, to, q.Unit}, q.Unit.lone, truth, err)
	case to == nil || q.Unit.tracked().isBare():
		s.WarnIfAmbiguous(q)
	case SameName(q.Unit, to) && q.Unit.tracked().meaning().role == rise:
		return q, nil
	default:
		s.reviewLabel(q, to)
	}
	return Quantity{q.Number, to}, nil
}

func (s *System) reviewLabel(q Quantity, to *Unit) {
	p := s.planFor(&labels, Quantity{Unit: to}, q, Strict)
	v := &p.route.x
	if p.refusal != nil || v.price != 0 || v.isNone() && !q.Unit.isApart() || q.Unit.isQuiet() || isNumberForAngle(q.Unit, to) ||
		s.scalings.byHand(q, s.ratioOf(v), similarFactor) {
		return
	}
	if truth, err := s.follow(p, Quantity{}, q, identity); err == nil && !agree(q.Number, truth.Number) {
		s.warn(doubt{`"`, to, q.Unit.shared()}, func() string { return "a label converts nothing: -u gives " + s.host.Format(truth) })
	}
}

// ConvertFrom is Convert for a word that knows what a bare number is in, and leaves it bare.
func (s *System) ConvertFrom(q Quantity, from, to *Unit) (Quantity, error) {
	if s.Mode != Off && q.Unit.IsPrefixOrUnit() && from.Name == string(rune(q.Unit.lone)) {
		q = s.meant(q)
	}
	if q.Unit.Shown() != nil || s.Mode == Strict && !q.Unit.isBare() {
		return s.Convert(q, to)
	}
	target := Quantity{Unit: to}
	result, err := s.strictly(&Conversion, target, Quantity{q.Number, from}, identity)
	result.Unit = Computed
	if err != nil || q.Unit.tracked().isBare() || isNumberForAngle(q.Unit, to) || s.scalings.find(q) != nil && s.isScaledTo(q, from) {
		return result, err
	}
	if truth, err := s.strictly(&Conversion, target, q, identity); err == nil {
		return s.pair(result, truth, q.Unit.isQuiet()), nil
	}
	return result, nil
}

// isScaledTo reports whether q was converted to a unit by hand.
func (s *System) isScaledTo(q Quantity, to *Unit) bool {
	p := s.planFor(&Conversion, Quantity{Unit: to}, q, Strict)
	return p.refusal == nil && s.scalings.byHand(q, s.ratioOf(&p.route.x), similarFactor)
}

// Align gives q in the unit of like, as a comparison under -u would take it.
func (s *System) Align(q Quantity, like *Unit) (Quantity, error) {
	aligned, err := s.strictly(&gathers, Quantity{Unit: like, Number: unity}, q, identity)
	return Quantity{aligned.Number, like}, err
}
