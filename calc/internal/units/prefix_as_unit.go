package units

import (
	"errors"

	"ec/calc/internal/units/algebra"
	"ec/calc/internal/units/catalog"
)

// In labels mode, 400m is 0.4 and 300K is 300,000, though the user may have intended metres or kelvins.
// So a bare number that was typed with a lone m, K or T has a special Unit, which records the letter.
// If the number then meets a unit of that kind, as in 5km 400m +, ec warns or takes the letter as the unit.

// prefixLetterUnits are those special units, and the units of bare numbers that are computed from them.
var prefixLetterUnits = [...]Unit{
	{id: nextID(), prefixLetter: 'm'},
	{id: nextID(), prefixLetter: 'K'},
	{id: nextID(), prefixLetter: 'T'},
	{id: nextID(), prefixLetter: 'm', isComputed: true},
	{id: nextID(), prefixLetter: 'K', isComputed: true},
	{id: nextID(), prefixLetter: 'T', isComputed: true},
}

// PrefixOrUnit returns the unit of a number that is typed with a lone m, K or T. It returns nil for any other letter.
func PrefixOrUnit(letter byte) *Unit { return prefixLetterUnit(letter, false) }

func prefixLetterUnit(letter byte, isComputed bool) *Unit {
	for i := range prefixLetterUnits {
		if u := &prefixLetterUnits[i]; u.prefixLetter == letter && u.isComputed == isComputed {
			return u
		}
	}
	return nil
}

// IsPrefixOrUnit reports whether u is the unit of a number that was typed with a lone m, K or T.
func (u *Unit) IsPrefixOrUnit() bool {
	return u != nil && u.prefixLetter != 0 && !u.isComputed && u != MilliCode
}

// bareResult returns the unit of a bare result. It keeps the lone m, K or T of an operand.
func bareResult(y, x *Unit) *Unit {
	for _, u := range [...]*Unit{y, x} {
		if u != nil && u.prefixLetter != 0 {
			return prefixLetterUnit(u.prefixLetter, true)
		}
	}
	return Computed
}

// bareProduct is bareResult for y × x^exp. In a ratio such as 10K/4.7K the letter cancels, whatever it means.
func bareProduct(y, x *Unit, exp algebra.Exponent) *Unit {
	if !exp.IsOne() && y.letter() == x.letter() {
		return Computed
	}
	return bareResult(y, x)
}

// letter returns the lone m, K or T that a bare number in u, or one of its operands, was typed with. It is 0 for none.
func (u *Unit) letter() byte {
	if u == nil {
		return 0
	}
	return u.prefixLetter
}

// prefixFits reports whether u was typed with a lone letter that, as a unit, has the dimension of other.
func (s *System) prefixFits(u, other *Unit) bool {
	if !u.IsPrefixOrUnit() {
		return false
	}
	m := other.tracked().measure()
	if m.asDegrees != nil && !m.wasScaled {
		m = m.asDegrees
	}
	return m.dimension.Equals(s.Named([]byte{u.prefixLetter}).measure().dimension)
}

// prefixAsUnit takes a lone m, K or T as a unit: it turns the 0.4 of 400m into 400 metres.
// It returns any other value unchanged.
func (s *System) prefixAsUnit(q Quantity) Quantity {
	if !q.Unit.IsPrefixOrUnit() {
		return q
	}
	exp, _ := catalog.ScaleFactor(q.Unit.prefixLetter)
	n, err := s.context.TimesPowerOfTen(q.Number, -exp)
	if err != nil {
		return q
	}
	return Quantity{n, s.Named([]byte{q.Unit.prefixLetter})}
}

// warnOfPrefix warns that a letter was taken as a scale factor. It adds the strict result, unless that is an error.
func (s *System) warnOfPrefix(key warningKey, letter byte, strict Quantity, strictErr error) {
	s.warn(key, func() string {
		if strictErr != nil {
			return prefixWarning(letter)
		}
		return prefixWarning(letter) + "; -u gives " + s.host.Format(strict)
	})
}

func prefixWarning(letter byte) string {
	name := string(rune(letter))
	return "a lone " + name + " is read as " + catalog.ScaleWord(letter) + " here: write _" + name + " for the unit"
}

// MilliCode is the unit of a bare part code with an m, such as 3m3. The user may have intended 3 m³ or 3.3 m.
var MilliCode = &Unit{id: nextID(), prefixLetter: 'm'}

// ErrMilliCode is the error of a part code such as 3m3 that meets metres.
var ErrMilliCode = errors.New("an m between digits makes a part code, so 3m3 is 0.0033: " +
	"for metres write 3.3 m, 3m² or 3m³ (3m^3)")

// isMisreadCode reports whether a number in u came from such a code, and other is a length, an area or a volume.
// In strict mode a lone m is metres, so a computed number that records an m can only have come from a code.
func (s *System) isMisreadCode(u, other *Unit) bool {
	isFromCode := u == MilliCode || s.Mode == Strict && u == prefixLetterUnit('m', true)
	return isFromCode && other.isSpatial()
}
