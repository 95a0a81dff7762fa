package number

import (
	"math"
	"math/rand/v2"
	"testing"
)

func anyPlain(random *rand.Rand) Number {
	switch sign := int64(1 - 2*random.IntN(2)); random.IntN(6) {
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

func TestOperateEqualsThePlainWay(t *testing.T) {
	plain := map[Operator]Function{'+': (*Context).Add, '-': (*Context).Sub, '*': (*Context).Mul, '/': (*Context).Div}
	random, done := rand.New(rand.NewPCG(1, 2)), 0
	for range 100_000 {
		var c Context
		operator, a, b := Operator("+-*/"[random.IntN(4)]), anyPlain(random), anyPlain(random)
		want, err := plain[operator](&c, a, b)
		got := a
		if c.ApplyFast(operator, &got, &b) {
			done++
		} else {
			want, err = a, nil
		}
		if got != want || err != nil {
			t.Fatalf("%v %c %v is %v, want %v (%v)", a, operator, b, got, want, err)
		}
	}
	if done < 50_000 {
		t.Errorf("only %d were done quickly", done)
	}
}

func TestAddPlainEqualsAdd(t *testing.T) {
	random, done := rand.New(rand.NewPCG(1, 2)), 0
	statistics := []func(*Summary, *Context) (Number, error){(*Summary).Min, (*Summary).Max, (*Summary).Sum, (*Summary).Mean, (*Summary).StdDev, (*Summary).RMS}
	for range 5000 {
		var c Context
		var quick, plain Summary
		var values []Number
		offset := Int(1<<random.IntN(53) - 1)
		for range 2 + random.IntN(12) {
			x := anyPlain(random).Real()
			if random.IntN(8) > 0 {
				x, _ = c.Add(offset, Int(random.Int64N(9)))
				x, _ = c.Div(x, Int(1+random.Int64N(8)/7))
			}
			values = append(values, x)
			_ = plain.Add(&c, x)
			if quick.AddFast(&c, x) {
				done++
			} else {
				_ = quick.Add(&c, x)
			}
		}
		for i, statistic := range statistics {
			got, _ := statistic(&quick, &c)
			want, _ := statistic(&plain, &c)
			if string(got.AppendRaw(nil)) != string(want.AppendRaw(nil)) {
				t.Fatalf("statistic %d of %v is %v, want %v", i, values, got, want)
			}
		}
	}
	if done < 10_000 {
		t.Errorf("only %d were added quickly", done)
	}
}
