package rca

import (
	"flag"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc/internal/number"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "30000")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

// anyFloat draws a float64. It favours rounding ties, and runs of nines that round up to the next power of ten.
func anyFloat(t *rapid.T) float64 {
	whole := rapid.Int64Range(-1e17, 1e17).Draw(t, "whole") | 1
	exp := rapid.IntRange(-35, 25).Draw(t, "exponent")
	nines := strings.Repeat("9", int(whole&15))
	digits := rapid.SampledFrom([]string{strconv.FormatInt(whole, 10), nines}).Draw(t, "decimal")
	decimal, _ := strconv.ParseFloat(digits+"5e"+strconv.Itoa(exp), 64)
	return rapid.SampledFrom([]float64{decimal, math.Ldexp(float64(whole), exp), math.Pow10(exp)}).Draw(t, "float")
}

// A float64 is exact in 113 bits, so the automatic form must match C's %g, which this test builds from strconv.
func TestLayoutEqualsStrconv(t *testing.T) {
	c := number.Binary128()
	rapid.Check(t, func(t *rapid.T) {
		f := anyFloat(t)
		digits := rapid.IntRange(1, 30).Draw(t, "digits")
		n, _ := c.Mul(number.Float(f), number.Int(1))
		mantissa, exp, _ := strings.Cut(strconv.FormatFloat(f, 'e', digits-1, 64), "e")
		want := strings.TrimSuffix(strings.TrimRight(mantissa, "0"), ".") + "e" + exp
		if e, _ := strconv.Atoi(exp); e >= -4 && e < digits {
			want = strconv.FormatFloat(f, 'f', digits-1-e, 64)
			if strings.Contains(want, ".") {
				want = strings.TrimSuffix(strings.TrimRight(want, "0"), ".")
			}
		}
		l := layout{locale: findLocale("C"), digits: digits}
		if got := string(l.appendText(nil, n)); got != want {
			t.Fatalf("%v to %d digits is %s, want %s", f, digits, got, want)
		}
	})
}
