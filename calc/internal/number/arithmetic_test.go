package number

import (
	"math"
	"math/rand/v2"
	"testing"
)

func randomNumber(random *rand.Rand) Number {
	sign := int64(1 - 2*random.IntN(2))
	switch random.IntN(6) {
	case 0:
		return Int(sign * random.Int64N(20))
	case 1:
		return Int(sign * (1<<random.IntN(56) - random.Int64N(3)))
	case 2:
		return Float(float64(sign * random.Int64N(20)))
	case 3:
		return Float(math.Ldexp(float64(sign)*random.Float64(), random.IntN(2040)-1020))
	case 4:
		return Complex(complex(random.NormFloat64(), float64(random.IntN(2))))
	default:
		return Float(random.NormFloat64())
	}
}

var operations = map[Operator]Function{
	'+': (*Context).Add,
	'-': (*Context).Sub,
	'*': (*Context).Mul,
	'/': (*Context).Div,
}

func TestApplyFastEqualsTheGeneralOperations(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	fastCount := 0
	for range 100_000 {
		var c Context
		operator := Operator("+-*/"[random.IntN(4)])
		a, b := randomNumber(random), randomNumber(random)
		want, err := operations[operator](&c, a, b)
		got := a
		if c.ApplyFast(operator, &got, &b) {
			fastCount++
		} else {
			want, err = a, nil
		}
		if got != want || err != nil {
			t.Fatalf("%v %c %v is %v, want %v (%v)", a, operator, b, got, want, err)
		}
	}
	if fastCount < 50_000 {
		t.Errorf("only %d operations took the fast path", fastCount)
	}
}
