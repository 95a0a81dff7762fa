package quad

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

// randomFloat returns a number with long runs of ones and zeros, which cause ties, carries and cancellations.
func randomFloat(random *rand.Rand, precision uint) *big.Float {
	whole := big.NewInt(1)
	for length := 1 + random.IntN(int(precision)); whole.BitLen() < length; {
		run, bit := 1+random.IntN(1<<random.IntN(8)), random.Int64N(2)
		for ; run > 0 && whole.BitLen() < length; run-- {
			whole.Or(whole.Lsh(whole, 1), big.NewInt(bit))
		}
	}
	if random.IntN(2) == 0 {
		whole.Neg(whole)
	}
	f := new(big.Float).SetInt(whole)
	return f.SetMantExp(f, random.IntN(1<<random.IntN(9))-whole.BitLen())
}

func TestArithmeticEqualsMathBig(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 60_000 {
		precision := []uint{65, 86, 113, 119, MaxBits}[random.IntN(5)]
		a, b := randomFloat(random, MaxBits), randomFloat(random, precision)
		x, y := FromBig(a), FromBig(b)
		fresh := func() *big.Float { return new(big.Float).SetPrec(precision) }
		for _, test := range []struct {
			name string
			got  Float
			want *big.Float
		}{
			{"+", x.Add(y, precision), fresh().Add(a, b)},
			{"-", x.Add(y.Neg(), precision), fresh().Sub(a, b)},
			{"*", x.Mul(y, precision), fresh().Mul(a, b)},
			{"/", x.Div(y, precision), fresh().Quo(a, b)},
		} {
			if test.got.Big(128).Cmp(test.want) != 0 || test.got.IsZero() != (test.want.Sign() == 0) {
				t.Fatalf("%x %s %x in %d bits is %x, want %x", a, test.name, b, precision, test.got.Big(128), test.want)
			}
		}
	}
}

func TestConversionsEqualMathBig(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 60_000 {
		want := randomFloat(random, MaxBits)
		x := FromBig(want)
		nearest, _ := want.Float64()
		switch {
		case x.Float64() != nearest:
			t.Fatalf("Float64 of %x is %x, want %x", want, x.Float64(), nearest)
		case x.IsInteger() != want.IsInt():
			t.Fatalf("IsInteger of %x is %v", want, x.IsInteger())
		case x.Exp() != want.MantExp(nil):
			t.Fatalf("Exp of %x is %d", want, x.Exp())
		case FromWords(x.Words()) != x:
			t.Fatalf("%+v comes back from Words as %+v", x, FromWords(x.Words()))
		case FromFloat64(nearest) != FromBig(big.NewFloat(nearest)):
			t.Fatalf("FromFloat64 of %x is %+v", nearest, FromFloat64(nearest))
		}
	}
}
