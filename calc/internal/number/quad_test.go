package number

import (
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"
)

// asBigFloat returns n held in a big.Float, so that the fast paths decline it.
func asBigFloat(n Number, c *Context) Number {
	if n.isExact() || n.IsZero() {
		return n
	}
	return Number{re: n.re, extra: &extra{kind: kindFloat, float: n.bigFloat(), digits: int16(c.digits)}}
}

func TestQuadFastPathsEqualMathBig(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, c := range []Context{Binary128(), WithDigits(14), WithDigits(30)} {
		values := []Number{Int(1), Int(3), Int(-6), Int(1 << 40)}
		for range 5000 {
			digits := strconv.FormatUint(1+random.Uint64N(1<<random.IntN(64)), 10)
			parsed := checkParse(t, &c, digits, random.IntN(50)-30)
			a, b := values[random.IntN(len(values))], parsed
			if random.IntN(2) == 0 {
				b = values[len(values)-1-random.IntN(4)]
			}
			for _, operator := range []Operator("+-*/") {
				result := checkOperation(t, &c, operator, a, b)
				if result.IsFinite() && !result.IsZero() {
					checkDigits(t, result, 1+random.IntN(13))
				}
			}
			difference, _ := c.Sub(a, b)
			if difference.IsFinite() && !difference.IsZero() {
				values = append(values, difference, parsed)
			}
		}
	}
}

func checkParse(t *testing.T, c *Context, digits string, exp int) Number {
	t.Helper()
	got, _ := c.Parse([]byte(digits), exp, false)
	exact, _ := new(big.Rat).SetString(digits + "e" + strconv.Itoa(exp))
	if got.bigFloat().Cmp(c.newFloat().SetRat(exact)) != 0 {
		t.Fatalf("%se%d parses as %v", digits, exp, got.bigFloat())
	}
	return got
}

func checkOperation(t *testing.T, c *Context, operator Operator, a, b Number) Number {
	t.Helper()
	got, _ := operations[operator](c, a, b)
	want, _ := operations[operator](c, asBigFloat(a, c), asBigFloat(b, c))
	if !got.Identical(want) && !got.IsNaN() && !got.isExact() {
		t.Fatalf("%s %c %s is %s, want %s",
			a.AppendRaw(nil), operator, b.AppendRaw(nil), got.AppendRaw(nil), want.AppendRaw(nil))
	}
	return got
}

func checkDigits(t *testing.T, n Number, count int) {
	t.Helper()
	got, want := n.Significant(nil, count), n.bigSignificant(nil, count)
	if string(got.Digits) != string(want.Digits) || got.Point != want.Point {
		t.Fatalf("%s has the digits %s, want %s", n.AppendRaw(nil), got.Digits, want.Digits)
	}
}
