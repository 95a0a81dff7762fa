package number

import (
	"math"
	"testing"
)

func TestRoundingIsTheSameAtEveryPrecision(t *testing.T) {
	for _, c := range []Context{{}, WithDigits(30), Binary128()} {
		for quarters := int64(-11); quarters <= 11; quarters++ {
			x, _ := c.Div(Int(quarters), Int(4))
			f := float64(quarters) / 4
			for name, test := range map[string]struct {
				round func(Number) (Number, error)
				want  float64
			}{
				"floor": {c.Floor, math.Floor(f)},
				"ceil":  {c.Ceil, math.Ceil(f)},
				"trunc": {c.Trunc, math.Trunc(f)},
				"round": {c.Round, math.Round(f)},
			} {
				got, err := test.round(x)
				if err != nil || got.Float64() != test.want {
					t.Errorf("%s of %v with %d bits is %v, %v", name, f, c.bits, got.Float64(), err)
				}
			}
		}
	}
}

// The values are those of IEEE 754 and C's annex F.
func TestBinary128(t *testing.T) {
	c := Binary128()
	inf := Float(math.Inf(1))
	f := c.Formula()
	power := func(n int64) Number { return f.Check(c.Pow(Int(2), Int(n))) }
	for i, test := range []struct {
		got  Number
		want string
	}{
		{f.Sub(f.Add(power(112), Int(1)), power(112)), "1"},
		{f.Sub(f.Add(power(113), Int(1)), power(113)), "0"},
		{f.Check(c.Log2(power(16383))), "16383"},
		{power(16384), "inf"},
		{power(-16496), "0"},
		{f.Mul(Int(0), Int(-1)), "-0"},
		{f.Div(Int(-1), Int(0)), "-inf"},
		{f.Div(power(5000), inf), "0"},
		{f.Sub(inf, power(5000)), "inf"},
		{f.Sub(inf, inf), "nan"},
		{f.Mul(inf, power(-5000)), "inf"},
		{f.Check(c.Pow(Float(math.NaN()), Int(0))), "1"},
		{f.Check(c.Pow(c.Negated(inf), Int(-3))), "-0"},
		{f.Check(c.Remainder(Int(-7), Int(3))), "-1"},
		{f.Check(c.Remainder(Int(7), inf)), "7"},
		{f.Check(c.Ln(Int(0))), "-inf"},
		{f.Check(c.Sqrt(Int(-1))), "nan"},
		{f.Check(c.Asin(Int(2))), "nan"},
		{f.Check(c.Atan2(Float(math.Copysign(0, -1)), inf)), "-0"},
	} {
		if got := string(test.got.AppendRaw(nil)); got != test.want {
			t.Errorf("case %d gives %s, want %s", i, got, test.want)
		}
	}
	if f.err != nil {
		t.Error(f.err)
	}
}

func TestCompareIgnoresOnlyRoundingError(t *testing.T) {
	var c Context
	for _, test := range []struct {
		a, b Number
		want Order
	}{
		{Float(0.30000000000000004), Float(0.3), Equal},
		{Float(1.00000000000001), Float(1), Greater},
		{Float(1e-300), Float(0), Greater},
		{Float(1 << 52), Float(1<<52 + 1), Less},
		{Int(1 << 62), Int(1<<62 + 1), Less},
		{Float(math.NaN()), Float(math.NaN()), 0},
	} {
		if got, _ := c.Compare(test.a, test.b); got != test.want {
			t.Errorf("%s and %s are in order %d, want %d", test.a.AppendRaw(nil), test.b.AppendRaw(nil), got, test.want)
		}
	}
}
