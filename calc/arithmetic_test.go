package calc

import (
	"fmt"
	"math/big"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

func anyInteger(t *rapid.T) *big.Int {
	lead := big.NewInt(rapid.Int64Range(-3, 3).Draw(t, "lead"))
	bits := rapid.SampledFrom([]uint{0, 26, 27, 52, 53, 63, 64, 200, 1100}).Draw(t, "bits")
	n := new(big.Int).Lsh(lead, bits)
	return n.Add(n, big.NewInt(rapid.Int64Range(-1000, 1000).Draw(t, "offset")))
}

func TestExactIntegersEqualMathBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := anyInteger(t), anyInteger(t)
		small := rapid.Int64Range(0, 40).Draw(t, "small")
		z := func() *big.Int { return new(big.Int) }
		want := map[string]*big.Int{
			"+":                              z().Add(a, b),
			"-":                              z().Sub(a, b),
			"*":                              z().Mul(a, b),
			"&":                              z().And(a, b),
			"|":                              z().Or(a, b),
			"xor":                            z().Xor(a, b),
			"pop ~":                          z().Not(a),
			"pop chs":                        z().Neg(a),
			"pop abs":                        z().Abs(a),
			"sum":                            z().Add(a, b),
			"<":                              big.NewInt(int64(max(b.Cmp(a), 0))),
			fmt.Sprint("pop ", small, " **"): z().Exp(a, big.NewInt(small), nil),
			fmt.Sprint("pop ", small, " <<"): z().Lsh(a, uint(small)),
			fmt.Sprint("pop ", small, " >>"): z().Rsh(a, uint(small)),
			fmt.Sprint(small, "!"):           z().MulRange(1, small),
		}
		if b.Sign() != 0 {
			floor := z().Div(z().Mul(a, big.NewInt(int64(b.Sign()))), z().Abs(b))
			want["//"] = floor
			want["%"] = z().Sub(a, z().Mul(floor, b))
			want["* lastx /"] = a
		}
		m := newMachine(t, Options{Precision: rapid.SampledFrom([]int{0, 5}).Draw(t, "precision")})
		for words, want := range want {
			mustEval(t, m, fmt.Sprint("clstack ", a, " ", b, " ", words))
			if string(m.X().AppendRaw(nil)) != want.String() {
				t.Fatalf("%v %v %s = %s, want %v", a, b, words, m.X().AppendRaw(nil), want)
			}
		}
	})
}

func TestFixedWidthArithmeticEqualsGo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := rapid.Int64().Draw(t, "a"), rapid.Int64().Draw(t, "b")
		width := rapid.IntRange(8, 64).Draw(t, "width")
		count := rapid.IntRange(0, 100).Draw(t, "count")
		signed := func(n int64) int64 { return n << (64 - width) >> (64 - width) }
		unsigned := uint64(a) << (64 - width) >> (64 - width)
		want := map[string]int64{
			"+":                               a + b,
			"-":                               a - b,
			"*":                               a * b,
			"xor":                             a ^ b,
			fmt.Sprint("pop ", count, " <<"):  a << count,
			fmt.Sprint("pop ", count, " >>"):  int64(unsigned >> count),
			fmt.Sprint("pop ", -count, " <<"): int64(unsigned >> count),
			fmt.Sprint("pop ", -count, " >>"): a << count,
			fmt.Sprint("pop ", count, " rol"): int64(unsigned<<(count%width) | unsigned>>(width-count%width)),
			fmt.Sprint("pop ", count, " ror"): int64(unsigned>>(count%width) | unsigned<<(width-count%width)),
		}
		if signed(b) != 0 {
			want["/"], want["%"] = signed(a)/signed(b), signed(a)%signed(b)
		}
		m := newMachine(t, Options{Dialect: RCA})
		for words, want := range want {
			mustEval(t, m, fmt.Sprint("D ", width, " width ", a, " ", b, " ", words))
			if string(m.X().AppendRaw(nil)) != fmt.Sprint(signed(want)) {
				t.Fatalf("%d %d %s in %d bits = %s, want %d", a, b, words, width, m.X().AppendRaw(nil), signed(want))
			}
		}
	})
}

// count × step is exact in decimal, so dividing it by step must give count, however float64 rounds the operands.
func TestAQuotientOfDecimalsRoundsToItsInteger(t *testing.T) {
	m := newMachine(t, Options{})
	rapid.Check(t, func(t *rapid.T) {
		count, step := rapid.Int64Range(-1e9, 1e9).Draw(t, "count"), rapid.Int64Range(2, 9999).Draw(t, "step")
		exp := "e-" + strconv.Itoa(rapid.IntRange(4, 12).Draw(t, "places"))
		operands := func(extra int64) string {
			return strconv.FormatInt(count*step+extra, 10) + exp + " " + strconv.FormatInt(step, 10) + exp
		}
		for line, want := range map[string]int64{
			operands(0) + " / floor":  count,
			operands(0) + " / ceil":   count,
			operands(0) + " / int":    count,
			operands(0) + " //":       count,
			operands(0) + " / frac":   0,
			operands(0) + " %":        0,
			operands(-1) + " / floor": count - 1,
			operands(1) + " / ceil":   count + 1,
			operands(-1) + " //":      count - 1,
		} {
			mustEval(t, m, "clstack "+line)
			if got := m.X().Float64(); got != float64(want) {
				t.Fatalf("%s is %v, want %d", line, got, want)
			}
		}
	})
}

func TestRoundingKeepsARealFraction(t *testing.T) {
	checkSpellings(t, false, "fix1", `
		2.999999999 floor                    | 2.0
		1e-20 ceil                           | 1.0
		1e17 360 %                           | 280.0
		9007199254740989. 4503599627370495. // | 1.0
		1e15 0.125 - floor                   | 999,999,999,999,999.0
		1.2 0.1 / 0 xor                      | 12.0
	`)
}

func TestPhasors(t *testing.T) {
	checkAnswers(t, false, `
		2∠180                        | -2
		2∠-90                        | -j2
		rads 2∠1 polar               | 2 ∠ 1 rads
		2 ∠ 1 rads polar             | 2 ∠ 57.296°
		(2∠(pi/4)) polar             | 2 ∠ 45°
		(2∠pi/2) abs                 | 1 | binds tighter
		2 60 phasor polar fix1       | 2.0 ∠ 60.0°
		(l = 2; a = 30; l∠a^2) polar | 4 ∠ 60°
		120V±5%∠30°±1° polar         | 120 V ± 6 V ∠ 30° ± 1°
		120V∠30°±5%                  | error: goes before
		(120V∠30°±5%)                | error: goes before
		2∠30V                        | error: needs an angle
		j2∠30                        | error: must be real
		2 30 ∠                       | error: a number must follow`)
}

func TestPreferredValuesAreNearestByRatio(t *testing.T) {
	checkAnswers(t, false, `
		1.483 e3      | 1
		1.484 e3      | 2.2
		6.855 e3      | 4.7
		6.856 e3      | 10
		2.6k e24      | 2.7k
		83p e12       | 82p
		9.19k e192    | 9.2k
		9.95 e96      | 10
		0.3in e6      | 0.33 in
		-1 e24        | error: above 0
		5 =e24 e24    | 5`)
}
