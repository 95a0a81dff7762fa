package notation

import (
	"flag"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "30000")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

// anyFloat favours the hard cases: short decimals that end in a 5, exact ties, powers of ten and two, and their neighbours.
func anyFloat(t *rapid.T) (f float64) {
	digits, exp := rapid.Uint64Range(1, 1e17).Draw(t, "digits"), rapid.IntRange(-35, 25).Draw(t, "exponent")
	switch rapid.IntRange(0, 4).Draw(t, "kind") {
	case 0:
		f, _ = strconv.ParseFloat(strconv.FormatUint(digits, 10)+"5e"+strconv.Itoa(exp), 64)
	case 1:
		f = math.Ldexp(float64(digits), exp)
	case 2:
		f = math.Pow10(exp)
	case 3:
		f, _ = strconv.ParseFloat(strings.Repeat("9", int(digits%16))+"5e"+strconv.Itoa(exp), 64)
	default:
		f = math.Ldexp(1+float64(digits*0x9e3779b97f4a7c15>>12)/(1<<52), 2*exp)
	}
	f = math.Float64frombits(uint64(int64(math.Float64bits(f)) + rapid.Int64Range(-1, 1).Draw(t, "nudge")))
	if rapid.Bool().Draw(t, "negative") {
		return -f
	}
	return f
}

func TestFastPrintersEqualStrconv(t *testing.T) {
	volts := units.New("V")
	rapid.Check(t, func(t *rapid.T) {
		f, digits := anyFloat(t), rapid.IntRange(0, 16).Draw(t, "digits")
		n := number.Float(f)
		sci := Style{Form: Scientific, Digits: digits}
		if got, want := string(sci.Append(nil, units.Quantity{Number: n}, nil)), strconv.FormatFloat(f, 'e', digits, 64); got != want {
			t.Fatalf("sci%d of %v is %s, want %s", digits, f, got, want)
		}
		si := Style{Digits: digits}
		for _, unit := range []*units.Unit{nil, volts} {
			if got, want := string(si.Append([]byte("x"), units.Quantity{Number: n, Unit: unit}, nil)), string(si.appendReal([]byte("x"), n, tail{name: unit.String(), power: 1})); got != want {
				t.Fatalf("si%d of %v is %s, want %s", digits, f, got, want)
			}
		}
		form := byte('f')
		if math.Abs(f) < 1e-6 || math.Abs(f) >= 1e21 {
			form = 'e'
		}
		if got, want := string(n.AppendRaw([]byte("x"))), "x"+strconv.FormatFloat(f, form, -1, 64); got != want {
			t.Fatalf("raw is %s, want %s", got, want)
		}
	})
}

func TestFastReadersEqualStrconv(t *testing.T) {
	c := new(number.Context)
	r := NewReader(c, units.NewSystem(c, units.Host{}))
	rapid.Check(t, func(t *rapid.T) {
		// 2^53+1 and its like lie halfway between two floats.
		whole := rapid.OneOf(rapid.Uint64(), rapid.Uint64Range(0, 1e8), rapid.Uint64Range(1<<53-9, 1<<53+9)).Draw(t, "digits")
		digits := strconv.FormatUint(whole, 10)
		point := rapid.IntRange(0, len(digits)).Draw(t, "point")
		text := rapid.SampledFrom([]string{"", "-"}).Draw(t, "sign") + digits[:point] + "." + digits[point:]
		exp := rapid.IntRange(-8, 8).Draw(t, "scale")
		want, _ := strconv.ParseFloat(text+"e"+strconv.Itoa(3*exp), 64)
		text += "yzafpnum_kMGTPEZY"[exp+8:][:1]
		if q, _, err := r.Number([]byte(text)); err != nil || q.Number.Float64() != want {
			t.Fatalf("%s reads as %v (%v), want %v", text, q.Number.Float64(), err, want)
		}
		var q units.Quantity
		if end := r.Quick(&q, []byte(text), 0, false); end > 0 && (end != len(text) || q.Number.Float64() != want) {
			t.Fatalf("%s reads quickly as %v, want %v", text, q.Number.Float64(), want)
		}
	})
}
