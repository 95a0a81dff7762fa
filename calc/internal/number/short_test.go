package number

import (
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"
)

// long returns n as math/big holds it, which the fast paths decline.
func long(n Number, c *Context) Number {
	if n.isExact() || n.IsZero() {
		return n
	}
	return Number{re: n.re, wide: &wide{long: n.bigFloat(), digits: int16(c.digits)}}
}

func TestShortNumbersEqualMathBig(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, c := range []Context{Binary128(), WithDigits(14), WithDigits(30)} {
		values := []Number{Int(1), Int(3), Int(-6), Int(1 << 40)}
		for range 5000 {
			digits, exp := strconv.FormatUint(1+random.Uint64N(1<<random.IntN(64)), 10), random.IntN(50)-30
			exact, _ := new(big.Rat).SetString(digits + "e" + strconv.Itoa(exp))
			read, _ := c.Parse([]byte(digits), exp, false)
			if want := c.newFloat().SetRat(exact); read.bigFloat().Cmp(want) != 0 {
				t.Fatalf("%se%d reads as %v", digits, exp, read.bigFloat())
			}
			a, b := values[random.IntN(len(values))], read
			if random.IntN(2) == 0 {
				b = values[len(values)-1-random.IntN(4)]
			}
			for name, operation := range map[string]Function{"+": (*Context).Add, "-": (*Context).Sub, "*": (*Context).Mul, "/": (*Context).Div} {
				got, _ := operation(&c, a, b)
				plain, _ := operation(&c, long(a, &c), long(b, &c))
				if !got.Identical(plain) && !got.IsNaN() && !got.isExact() {
					t.Fatalf("%s %s %s is %s, want %s", a.AppendRaw(nil), name, b.AppendRaw(nil), got.AppendRaw(nil), plain.AppendRaw(nil))
				}
				if !got.IsFinite() || got.IsZero() {
					continue
				}
				count := 1 + random.IntN(13)
				if d, want := got.Significant(nil, count), got.bigSignificant(nil, count); string(d.Digits) != string(want.Digits) || d.Point != want.Point {
					t.Fatalf("%s has the digits %s, want %s", got.AppendRaw(nil), d.Digits, want.Digits)
				}
			}
			if sum, _ := c.Sub(a, b); sum.IsFinite() && !sum.IsZero() {
				values = append(values, sum, read)
			}
		}
	}
}
