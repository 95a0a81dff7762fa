package units

import (
	"math"
	"slices"

	"ec/calc/internal/number"
	"ec/calc/internal/units/algebra"
)

// How labels mode tracks units
//
// Labels mode computes with the numbers as they are shown. A product shows no unit and converts nothing,
// so 3ft 6in * prints 18. Yet > must convert that result correctly, and ec must warn that 18 is not the number
// that strict mode gives. So each value also tracks what strict mode would have. It has three parts:
//
//   - The label is the unit that is shown, if any. The labels alone decide the number that a word gives.
//   - The tracked unit is the unit that strict mode would have.
//   - The strict value is the number that strict mode would have, in the tracked unit.
//
// Usually the strict value is the shown number times a ratio that depends only on the units. Then nothing extra
// is computed: the ratio is stored in the Unit, and all values that went the same way share that Unit.
// Sometimes no such ratio exists, as in a sum whose operands need different ratios. Then the word runs twice,
// once in each mode, and the result gets its own copy of the Unit with the strict value in it.
// Only this last case allocates for each value.
//
// Here is the line 3ft 6in * 2 * 1ft² + >in², step by step:
//
//	after    number  label  tracked unit  strict value
//	3ft      3       ft     ft            3             the modes agree, so Unit.tracking is nil
//	6in *    18      none   ft²           1.5           not stored: it is the number times the ratio 1/12
//	2 *      36      none   ft²           3             the same ratio
//	1ft² +   37      none   ft²           4             stored, since no fixed ratio turns y + x into y/12 + x
//	>in²     576     in²    in²           576           > converts the strict value, and the modes agree again
//
// planLabels chooses among these cases once for each word and pair of units, and track does what is left for
// each value. ToStrict recovers the strict value. If strict mode would refuse a word, the result keeps only its label.

// A tracking says what strict mode would have for a value in labels mode.
type tracking struct {
	label *Unit        // the unit that is shown, or nil
	unit  *Unit        // the tracked unit
	ratio algebra.Size // the strict value over the shown number
	// hasStrictValue says that no ratio serves. Each value then has a copy of the Unit shared, with strictValue set.
	hasStrictValue bool
	shared         *Unit
	// isAcknowledged says that the user knows that the numbers differ, from a warning or by converting manually.
	isAcknowledged bool
}

// trackingUnit returns the interned unit that shows t.label and tracks the rest of t.
func (s *System) trackingUnit(t tracking) *Unit {
	if t.ratio.IsOne() && !t.hasStrictValue {
		t.isAcknowledged = false // the numbers are equal
		if t.label == t.unit || t.label == nil && t.unit.isBare() {
			return t.unit
		}
	}
	build := func() *Unit {
		u := &Unit{}
		if t.label != nil {
			*u = *t.label
		}
		u.id = nextID()
		u.tracking = &t
		t.shared = u
		return u
	}
	flags := flagsKey(t.hasStrictValue, t.isAcknowledged)
	return s.intern(build, "tracking", t.label.key(), t.unit.key(), flags, algebra.SizeKey(t.ratio))
}

// IsTracked reports whether a value in u would have another unit or number in strict mode.
func (u *Unit) IsTracked() bool { return u != nil && u.tracking != nil }

// label returns the unit that is shown, without any tracking. It is nil if none is shown.
func (u *Unit) label() *Unit {
	if u.IsTracked() {
		return u.tracking.label
	}
	return u.Shown()
}

// tracked returns the unit that strict mode would have.
func (u *Unit) tracked() *Unit {
	if u.IsTracked() {
		return u.tracking.unit
	}
	return u
}

// trackedRatio returns what trackedNumber must be multiplied by to give the strict value.
func (u *Unit) trackedRatio() algebra.Size {
	if u.IsTracked() {
		return u.tracking.ratio
	}
	return nil
}

// trackedNumber returns the number that a strict plan starts from: the strict value if q stores one.
func (q Quantity) trackedNumber() number.Number {
	if q.Unit.hasStrictValue() {
		return *q.Unit.strictValue
	}
	return q.Number
}

func (u *Unit) hasStrictValue() bool {
	return u != nil && u.tracking != nil && u.tracking.hasStrictValue
}

func (u *Unit) isAcknowledged() bool {
	return u != nil && u.tracking != nil && u.tracking.isAcknowledged
}

// differsFromStrict reports whether the strict value of a value in u may be another number than the one shown.
func (u *Unit) differsFromStrict() bool {
	return u != nil && u.tracking != nil && (u.tracking.hasStrictValue || len(u.tracking.ratio) > 0)
}

// isUnconverted reports whether strict mode may give another number for a value in u, and the user does not know it.
func (u *Unit) isUnconverted() bool { return u.differsFromStrict() && !u.tracking.isAcknowledged }

// Detached returns a unit that shows what u shows and holds no strict value, so that another number may use it.
func (u *Unit) Detached() *Unit {
	if u.hasStrictValue() {
		return u.label()
	}
	return u
}

// shared returns the interned unit that u is a copy of, or u itself. It serves as the key of a cache.
func (u *Unit) shared() *Unit {
	if u.hasStrictValue() {
		return u.tracking.shared
	}
	return u
}

// ToStrict returns q as strict mode would have it.
func (s *System) ToStrict(q Quantity) Quantity {
	if !q.Unit.IsTracked() {
		return q
	}
	if strict, err := s.applyStrict(&SameUnits, Quantity{}, q, returnX); err == nil {
		return strict
	}
	return q // the strict value is out of range
}

// track finishes a word in labels mode, once its shown result is computed.
// It does the tracking that depends on the operands' numbers. isWarned says that the word has given a warning.
func (s *System) track(p *plan, word string, y, x, result Quantity, f number.Function, isWarned bool) Quantity {
	key := warningKey{word, p.key.y, p.key.x}
	switch {
	case p.prefixIsUnit:
		strict, err := s.applyStrict(p.key.rule, s.prefixAsUnit(y), s.prefixAsUnit(x), f)
		s.warnOfPrefix(key, bareResult(y.Unit, x.Unit).prefixLetter, strict, err)
		if err == nil {
			return s.pair(result, strict, true)
		}
	case p.needsStrictValue:
		if strict, ok := s.strictAfterManualConversion(p, key, y, x, f); ok {
			return s.pair(result, strict, true)
		}
		if strict, err := s.execute(p.strict, y, x, f); err == nil {
			return s.pair(result, strict, isWarned || y.Unit.isAcknowledged() || x.Unit.isAcknowledged())
		}
	case isWarned && p.acknowledgedUnit != nil:
		result.Unit = p.acknowledgedUnit
	case p.recordsScaling:
		return s.recordScaling(p, y, x, result)
	}
	return result
}

// A pairKey identifies the unit of a value that was computed in both modes. Looking it up does not allocate.
type pairKey struct {
	label, unit                    *Unit
	hasStrictValue, isAcknowledged bool
}

// pair joins the results of the two modes into one value, which shows the first and tracks the second.
func (s *System) pair(shown, strict Quantity, isAcknowledged bool) Quantity {
	differs := !nearlyEqual(shown.Number, strict.Number)
	key := pairKey{shown.Unit.label(), strict.Unit, differs, isAcknowledged}
	u, ok := s.pairedUnits[key]
	if !ok {
		t := tracking{label: key.label, unit: key.unit, hasStrictValue: differs, isAcknowledged: isAcknowledged}
		u = s.trackingUnit(t)
		addToCache(s.pairedUnits, key, u)
	}
	if differs {
		// One allocation holds both the copy of the unit and its strict value.
		own := &struct {
			unit  Unit
			value number.Number
		}{*u, strict.Number}
		own.unit.strictValue = &own.value
		u = &own.unit
	}
	return Quantity{shown.Number, u}
}

// nearlyEqual reports whether two numbers, and their tolerances, differ by no more than a few roundings.
func nearlyEqual(a, b number.Number) bool {
	distance := math.Hypot(a.Float64()-b.Float64(), a.Imag().Float64()-b.Imag().Float64())
	if distance > 1e-13*math.Hypot(a.Float64(), a.Imag().Float64()) {
		return false
	}
	return slices.EqualFunc(a.Effects(), b.Effects(), func(p, q number.Effect) bool {
		return nearlyEqual(p.Change, q.Change)
	})
}

// warnIfUnconverted warns if q is another number than strict mode would give.
func (s *System) warnIfUnconverted(q Quantity) {
	key := warningKey{x: q.Unit.shared()}
	if !q.Unit.isUnconverted() || s.warned[key] && !s.RepeatWarnings {
		return
	}
	strict := s.ToStrict(q)
	if !nearlyEqual(q.Number, strict.Number) && !isInKilograms(q.Unit) {
		s.warn(key, func() string {
			return "the operands' units were not converted: -u gives " + s.host.Format(strict)
		})
	}
}

// isInKilograms reports whether the shown number is right in kg, and differs only because strict mode holds grams.
func isInKilograms(u *Unit) bool {
	terms := u.tracked().measure().terms
	startsWithGrams := len(terms) > 0 && terms[0].Name == "g" && terms[0].Exp.IsOne()
	return startsWithGrams && u.trackedRatio().Equals(algebra.PowerOfTen(3))
}
