package units

import (
	"errors"
	"fmt"
	"math/big"
	"strings"

	"ec/calc/internal/number"
	"ec/internal/glyph"
)

// A conversion takes a number from one unit to another: out of a level, times a
// size, plus a shift, and into a level. The zero conversion changes nothing.
type conversion struct {
	size     size
	shift    *big.Rat
	from, to decibels
	price    int64 // the power of the dollars that a bitcoin is worth

	// What apply works out on first use: the result is (x × factor + plus) / over, so that 100 °C is exactly 212 °F.
	factor     *number.Factor
	plus, over number.Number
}

// decibels say how a level stands to its amount. The zero value is no level.
type decibels struct{ perDecade, zero int64 }

func (v *conversion) isLinear() bool {
	return v.shift == nil && v.from == decibels{} && v.to == decibels{} && v.price == 0
}

func (v *conversion) isNone() bool { return v.isLinear() && len(v.size) == 0 }

func (v *conversion) equals(w *conversion) bool {
	sameShift := v.shift == w.shift || v.shift != nil && w.shift != nil && v.shift.Cmp(w.shift) == 0
	return sameShift && v.size.equals(w.size) && v.from == w.from && v.to == w.to && v.price == w.price
}

func (s *System) prepare(v *conversion) {
	s.context.Steps += 1000
	ratio, surds := evaluate(v.size, s.codata)
	if v.shift != nil {
		over := new(big.Rat).SetInt(ratio.Denom())
		over.Mul(over, new(big.Rat).SetInt(new(big.Rat).Mul(v.shift, over).Denom()))
		ratio.Mul(ratio, over)
		v.plus, v.over = integer(new(big.Rat).Mul(v.shift, over)), integer(over)
	}
	v.factor = s.context.NewFactor(ratio, surds)
}

func integer(r *big.Rat) number.Number {
	var c number.Context
	n, _ := c.Parse(new(big.Int).Abs(r.Num()).Append(nil, 10), 0, true)
	if r.Sign() < 0 {
		return c.Negated(n)
	}
	return n
}

// ratioOf returns about what a linear conversion multiplies by, and 0 for any other.
func (s *System) ratioOf(v *conversion) float64 {
	if v.factor == nil {
		s.prepare(v)
	}
	if !v.isLinear() {
		return 0
	}
	return v.factor.Float64()
}

var errNoLevel = errors.New("only a positive real amount has a level in decibels")

func (s *System) apply(v *conversion, x number.Number) (number.Number, error) {
	switch {
	case v.isNone():
		return x, nil
	case x.HasTolerance():
		return s.carry(v, x)
	}
	if v.factor == nil {
		s.prepare(v)
	}
	c, f := s.context, s.context.Formula()
	c.Steps += 10
	price := number.Int(1)
	if v.price != 0 {
		quoted, err := s.host.BitcoinPrice()
		if err != nil {
			return x, fmt.Errorf("no bitcoin quote: %w", err)
		}
		price = quoted
	}
	if v.price > 0 {
		x = f.Mul(x, price)
	}
	if v.from.perDecade != 0 {
		x = f.Check(c.FromDecibels(f.Add(x, number.Int(v.from.zero)), v.from.perDecade))
	}
	x = f.Check(c.Scale(x, v.factor))
	if v.shift != nil {
		x = f.Div(f.Add(x, v.plus), v.over)
	}
	if v.to.perDecade != 0 {
		if x.IsComplex() || x.IsNegative() || x.IsZero() {
			return x, errNoLevel
		}
		x = f.Sub(f.Check(c.ToDecibels(x, v.to.perDecade)), number.Int(v.to.zero))
	}
	if v.price < 0 {
		x = f.Div(x, price)
	}
	return f.Result(x)
}

// A Error is the error of something that makes no sense for the units.
type Error struct {
	text string
	// unlike says that the units can never go together, and not only that there is a doubt.
	unlike bool
}

func (r *Error) Error() string { return r.text }

// IsConversion reports whether r says that a conversion was asked for, and so needs no word's name.
func (r *Error) IsConversion() bool { return strings.HasPrefix(r.text, "cannot convert") }

func refuse(text string) *Error { return &Error{text: text} }

// phrase names a unit in a message.
func phrase(u *Unit) string {
	switch {
	case u.isBare():
		return "a bare number"
	case u.Name == "":
		return "a pure number"
	}
	return glyph.Quote(u.Name)
}

func unlike(a, b *Unit) *Error {
	return &Error{phrase(a) + " and " + phrase(b) + " are not of one kind", true}
}

// A purpose is why a value is wanted in other units.
type purpose uint8

const (
	toCompare purpose = iota
	toConvert
	toLabel
)

// relate returns the way from one unit to another. To compare, x is related to y.
func relate(from, to *Unit, p purpose) (v conversion, refusal *Error) {
	a, b := meanings(from.meaning(), to.meaning(), p != toCompare)
	v.size = a.size.over(b.size)
	switch quotient := a.dimension.over(b.dimension); {
	case len(quotient) == 0:
	case p != toCompare && quotient.equals(coinsABuck):
		v.price = 1
	case p != toCompare && quotient.equals(coinsABuck.to(minusOne)):
		v.price = -1
	default:
		return v, unlike(to, from)
	}
	turns, refusal := relateAngles(a, b, p)
	v.size = v.size.times(turn, turns)
	switch {
	case refusal != nil:
	case a.role == level || b.role == level:
		relateLevels(&v, a, b)
	case a.role == reading || b.role == reading:
		refusal = relateReadings(&v, a, b, p)
	}
	return v, refusal
}

// relateAngles returns how many factors of 2π lie between two units of one dimension, beyond their sizes.
func relateAngles(a, b *measure, p purpose) (exponent, *Error) {
	var none exponent
	gained := b.angle.minus(a.angle)
	if gained.num == 0 {
		return none, nil
	}
	plain, angled := a, b
	if b.angle.num == 0 {
		plain, angled = b, a
	}
	inRadians := angled.size.exponentOf(basePi).num == 0
	name, other := glyph.Quote(write(angled.terms)), glyph.Quote(write(plain.terms))
	inDoubt := plain.either && plain.cycles.num != 0 || plain.dimension.equals(frequency) && plain.cycles.num == 0
	switch {
	case inDoubt && p == toLabel && plain == a && inRadians:
		return none, nil
	case inDoubt && (plain == a || p == toCompare):
		return none, refuse(`a reciprocal time may count cycles or radians: label it "Hz" or "rads/s" before it meets ` + name)
	case a.cycles.minus(b.cycles) == gained && p == toLabel:
		return none, refuse("between " + other + " and " + name + " lies a factor of 2π, which a label would hide: convert with >" + write(b.terms))
	case a.cycles.minus(b.cycles) == gained:
		return gained, nil
	case len(plain.dimension) == 0 && plain.radians && plain.hidden == one:
		return none, nil
	case angled.turns.num != 0:
		return none, turnStays(angled)
	case len(plain.dimension) > 0:
		return none, nil
	case plain.isRatio():
		return none, &Error{name + " is an angle, and " + other + " is not", true}
	case plain.hidden.num < 0 && p != toCompare:
		return none, errPerAngle
	case p == toCompare && !inRadians && !plain.radians:
		return none, refuse(name + " does not go with a plain number, which may be in degrees or radians: give it units")
	}
	return none, nil
}

var errPerAngle = refuse(`the number was divided by an angle such as pi, so its own unit is in doubt: label pi with "" or convert with >degs`)

func turnStays(m *measure) *Error {
	return refuse("a turn in " + glyph.Quote(write(m.terms)) + " may count as 1 or as 2π: first convert the rate with >Hz or >rads/s, or the angle with >rads")
}

func decibelsOf(m *measure) decibels {
	t, _ := m.sole()
	if !t.has(leveled) {
		return decibels{}
	}
	d := decibels{20, decimal(t.definition.zero).Num().Int64()}
	if t.dimension.equals(wattage) {
		d.perDecade = 10
	}
	return d
}

func relateLevels(v *conversion, a, b *measure) {
	from, to := decibelsOf(a), decibelsOf(b)
	switch {
	case a.role != b.role:
		v.from, v.to = from, to
	case from != to:
		v.shift = big.NewRat(from.zero-to.zero, 1)
	}
}

func relateReadings(v *conversion, a, b *measure, p purpose) *Error {
	gauge, other := a, b
	if a.role != reading {
		gauge, other = b, a
	}
	name, step := write(gauge.terms), gauge.terms[0].definition.of
	switch {
	case a.role == rise && p != toCompare:
		return nil // and it stays a difference
	case other.role == rise:
		return refuse(glyph.Quote(name) + " is a reading, and " + glyph.Quote(write(other.terms)) + " a difference of two")
	case other.either && other.dimension.equals(temperature):
		return refuse("computed kelvins may be a temperature or a difference: convert with >" + step + ` for a difference, or first label them "K"`)
	case other.either:
		return refuse("a computed pressure may be absolute or a difference: if it is absolute, first label it \"" + step + `"`)
	}
	// The zeros, in the target's unit.
	zero := func(m *measure) *big.Rat {
		t, _ := m.sole()
		if !t.isReading() {
			return new(big.Rat)
		}
		ratio, _ := evaluate(t.unscaled().size.over(b.size), CODATA2014)
		return ratio.Mul(ratio, decimal(t.definition.zero))
	}
	if shift := new(big.Rat).Sub(zero(a), zero(b)); shift.Sign() != 0 {
		v.shift = shift
	}
	return nil
}
