package quad

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

// anyFloat has long runs of ones and zeros, which make ties, carries and cancellations.
func anyFloat(random *rand.Rand, precision uint) *big.Float {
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
		a, b := anyFloat(random, MaxBits), anyFloat(random, precision)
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
		nearest, _ := a.Float64()
		if x.Float64() != nearest || x.IsInteger() != a.IsInt() || x.Exp() != a.MantExp(nil) || FromWords(x.Words()) != x || FromFloat64(nearest) != FromBig(big.NewFloat(nearest)) {
			t.Fatalf("%x is taken for %+v", a, x)
		}
	}
}
