package units

import (
	"math/big"
	"strconv"

	"ec/calc/internal/number"
)

// A Conversion turns a reading x in one unit into (x × times + plus) / over in
// another. The three are integers, so that 100 °C is exactly 212 °F.
type Conversion struct {
	// To is the unit of the result. It differs from the one asked for where
	// the conversion settles its meaning: neither F for Fahrenheit nor kft takes a scale factor.
	To *Unit
	// Price is the power of the bitcoin price that the result still needs: -1, 0 or 1.
	Price int
	// Absolute marks temperatures: a difference of two converts otherwise than a reading.
	Absolute bool

	times, plus, over number.Number
	pi                int
}

// A meaning is a definition with the scale factor that the name gave it.
type meaning struct {
	definition
	factor *big.Rat
}

func rational(text string) *big.Rat {
	if r, ok := new(big.Rat).SetString(text); ok {
		return r
	}
	return new(big.Rat)
}

// meanings lists what name may stand for, the likeliest first. An unknown name
// is a kind of its own, so that foo converts to kfoo.
func meanings(name string) []meaning {
	var found []meaning
	add := func(base string, factor *big.Rat) {
		known := lookup(base)
		for _, d := range known {
			if base == name || d.traits&scalable != 0 {
				found = append(found, meaning{d, factor})
			}
		}
		found = append(found, meaning{definition{kind: "of " + base, size: "1"}, factor})
	}
	add(name, big.NewRat(1, 1))
	symbol, raised := lead(name)
	if raised || len(name) < 2 || IsKnown(symbol) {
		return found
	}
	if bits := BinaryPrefix(name); bits != 0 {
		add(name[2:], new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), bits)))
	}
	if exp, ok := ScaleFactor(name[0]); ok {
		add(name[1:], rational("1e"+strconv.Itoa(exp)))
	}
	return found
}

// Find returns the conversion between two units, or nil if they are of different kinds.
func Find(from, to *Unit) *Conversion {
	targets := meanings(to.Name)
	for _, a := range meanings(from.Name) {
		for _, b := range targets {
			// Two unknown names are not related just because they end alike.
			related := a.names != "" || IsKnown(a.kind) || a.kind == "of "+from.Name || b.kind == "of "+to.Name || IsScaled(from.Name)
			if a.kind == b.kind && related {
				return between(a, b, to)
			}
		}
	}
	return nil
}

func between(a, b meaning, to *Unit) *Conversion {
	ratio := rational(a.size)
	ratio.Quo(ratio, rational(b.size))
	shift := rational(a.offset)
	shift.Quo(shift.Sub(shift.Mul(shift, ratio), rational(b.offset)), b.factor)
	ratio.Quo(ratio.Mul(ratio, a.factor), b.factor)

	over := new(big.Rat).SetInt(ratio.Denom())
	over.Mul(over, new(big.Rat).SetInt(new(big.Rat).Mul(shift, over).Denom()))
	if b.kind == "temperature" && b.traits&scalable == 0 || b.factor.Cmp(big.NewRat(1, 1)) != 0 {
		to = &Unit{Name: to.Name}
	}
	return &Conversion{
		To:       to,
		Price:    b.has(quoted) - a.has(quoted),
		Absolute: a.kind == "temperature",
		times:    integer(ratio.Mul(ratio, over)),
		plus:     integer(shift.Mul(shift, over)),
		over:     integer(over),
		pi:       b.has(perPi) - a.has(perPi),
	}
}

func (m meaning) has(t trait) int {
	if m.traits&t != 0 {
		return 1
	}
	return 0
}

func integer(r *big.Rat) number.Number {
	var c number.Context
	n, _ := c.Parse(new(big.Int).Abs(r.Num()).Append(nil, 10), 0, true)
	if r.Sign() < 0 {
		return c.Negated(n)
	}
	return n
}

// Apply converts x. The price matters only if v.Price is not 0.
func (v *Conversion) Apply(c *number.Context, x, price number.Number) (number.Number, error) {
	f := c.Formula()
	if v.Price > 0 {
		x = f.Mul(x, price)
	}
	if v.pi < 0 {
		x = f.Div(x, c.Pi())
	}
	if scaled, err := c.Mul(x, v.times); err == nil {
		x = f.Div(f.Add(scaled, v.plus), v.over)
	} else { // only the product was out of range
		x = f.Mul(f.Div(x, v.over), v.times)
	}
	if v.pi > 0 {
		x = f.Mul(x, c.Pi())
	}
	if v.Price < 0 {
		x = f.Div(x, price)
	}
	return f.Result(x)
}
