package notation

import (
	"flag"
	"math"
	"math/big"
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

// scatter hashes n to a number from 1 to 2, since rapid favours small integers.
func scatter(n uint64) float64 { return 1 + float64(n*0x9e3779b97f4a7c15>>12)/(1<<52) }

// anyFloat draws a float64. It favours the hard cases: short decimals that end in a 5,
// exact ties, powers of ten and two, and their neighbours.
func anyFloat(t *rapid.T) (f float64) {
	digits := rapid.Uint64Range(1, 1e17).Draw(t, "digits")
	exp := rapid.IntRange(-35, 25).Draw(t, "exponent")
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
		f = math.Ldexp(scatter(digits), 2*exp)
	}
	f = math.Float64frombits(uint64(int64(math.Float64bits(f)) + rapid.Int64Range(-1, 1).Draw(t, "nudge")))
	if rapid.Bool().Draw(t, "negative") {
		return -f
	}
	return f
}

func TestFastPrintersEqualStrconv(t *testing.T) {
	someUnits := []*units.Unit{nil, nil, units.Computed}
	for name := range strings.FieldsSeq("V V $ dB m² meters ft") {
		someUnits = append(someUnits, units.New(name))
	}
	rapid.Check(t, func(t *rapid.T) {
		f := anyFloat(t)
		digits := rapid.IntRange(0, 16).Draw(t, "digits")
		n := number.Float(f)
		sci := Style{Form: Scientific, Digits: digits}
		got := string(sci.Append(nil, units.Quantity{Number: n}, nil))
		if want := strconv.FormatFloat(f, 'e', digits, 64); got != want {
			t.Fatalf("sci%d of %v is %s, want %s", digits, f, got, want)
		}
		si := Style{Digits: digits}
		q := units.Quantity{Number: n, Unit: rapid.SampledFrom(someUnits).Draw(t, "unit")}
		strict := rapid.Bool().Draw(t, "strict")
		roomy := append(make([]byte, 0, 1+fastCapacity), 'x')
		got = string(si.appendFast(roomy, q, nil, strict))
		if want := string(si.appendGeneral([]byte("x"), q, nil, strict)); got != want {
			t.Fatalf("si%d of %v is %s, want %s", digits, f, got, want)
		}
		form := byte('f')
		if math.Abs(f) < 1e-6 || math.Abs(f) >= 1e21 {
			form = 'e'
		}
		got = string(n.AppendRaw([]byte("x")))
		if want := "x" + strconv.FormatFloat(f, form, -1, 64); got != want {
			t.Fatalf("raw is %s, want %s", got, want)
		}
	})
}

func TestFastReadersEqualStrconv(t *testing.T) {
	r := newTestReader(number.Context{})
	rapid.Check(t, func(t *rapid.T) {
		// 2^53+1 and its like lie halfway between two floats.
		nearTies := rapid.Uint64Range(1<<53-9, 1<<53+9)
		whole := rapid.OneOf(rapid.Uint64(), rapid.Uint64Range(0, 1e8), nearTies).Draw(t, "digits")
		digits := strconv.FormatUint(whole, 10)
		point := rapid.IntRange(0, len(digits)).Draw(t, "point")
		text := rapid.SampledFrom([]string{"", "-"}).Draw(t, "sign") + digits[:point] + "." + digits[point:]
		exp := rapid.IntRange(-8, 8).Draw(t, "scale")
		want, _ := strconv.ParseFloat(text+"e"+strconv.Itoa(3*exp), 64)
		text += "yzafpnum_kMGTPEZY"[exp+8:][:1]
		if q, _, err := r.ReadNumber([]byte(text)); err != nil || q.Number.Float64() != want {
			t.Fatalf("%s reads as %v (%v), want %v", text, q.Number.Float64(), err, want)
		}
		var q units.Quantity
		end := r.ReadFast(&q, []byte(text), 0, false)
		if end > 0 && (end != len(text) || q.Number.Float64() != want) {
			t.Fatalf("%s reads on the fast path as %v, want %v", text, q.Number.Float64(), want)
		}
	})
}

func TestLongDecimalsEqualStrconv(t *testing.T) {
	r := newTestReader(number.Context{})
	heading, _ := r.Heading(nil)
	var numbers, cells int
	rapid.Check(t, func(t *rapid.T) {
		// The hardest lie within a unit of their last digit from halfway between two floats.
		f := math.Ldexp(scatter(rapid.Uint64().Draw(t, "bits")), rapid.IntRange(-50, 160).Draw(t, "exponent"))
		half := new(big.Float).SetPrec(64).Add(big.NewFloat(f), big.NewFloat(math.Nextafter(f, math.Inf(1))))
		form := rapid.SampledFrom([]byte("eg")).Draw(t, "form")
		text := half.SetMantExp(half, -1).Text(form, rapid.IntRange(14, 20).Draw(t, "digits"))
		if !strings.ContainsAny(text, ".e") {
			text += "."
		}
		want, _ := strconv.ParseFloat(text, 64)
		var q units.Quantity
		compare := func(count *int, end int) {
			if end == 0 {
				return
			}
			*count++
			if end != len(text) || q.Number.Float64() != want {
				t.Fatalf("%s reads as %v, want %v", text, q.Number.Float64(), want)
			}
		}
		compare(&numbers, r.ReadFast(&q, []byte(text), 0, false))
		compare(&cells, heading.Read(&q, []byte(text), 0))
		q, end, _ := r.ReadNumber([]byte(text))
		compare(new(int), end)
	})
	if min(numbers, cells) < 10_000 {
		t.Errorf("only %d numbers and %d cells took the fast path", numbers, cells)
	}
}

func TestEightDigits(t *testing.T) {
	// A quotient is first wrong just under a multiple of its divisor, and these take in all such places.
	for n := uint64(99); n < 1e8; n += 100 {
		for _, n := range []uint64{n, n - 99} {
			var want uint64
			for rest, place := n, 56; rest > 0; rest, place = rest/10, place-8 {
				want |= rest % 10 << place
			}
			if got := number.EightDigits(n); got != want {
				t.Fatalf("%d gives %016x", n, got)
			}
		}
	}
}

func anyNumberText(t *rapid.T) string {
	part := func(choices ...string) string { return rapid.SampledFrom(choices).Draw(t, "part") }
	digits := rapid.OneOf(rapid.StringMatching(`[0-9]{0,5}`), rapid.StringMatching(`0{0,9}[0-9]{0,18}`))
	text := part("", "", "-") + digits.Draw(t, "whole")
	if rapid.Bool().Draw(t, "point") {
		text += "." + digits.Draw(t, "places")
	}
	return text + part("", "", "", "", "e3", "E-07", "e+2", "e−3", "e40", "e",
		"V", "mV", "k", "m", "T", "uF", "C", "Ki", "j", "kΩ", "megahertz", "k7", "x", "%", ".")
}

func sameQuantity(a, b units.Quantity) bool {
	sameExactness := a.Number.SameKind(number.Int(1)) == b.Number.SameKind(number.Int(1))
	sameDigits := string(a.Number.AppendRaw(nil)) == string(b.Number.AppendRaw(nil))
	return a.Unit == b.Unit && sameExactness && sameDigits
}

func TestFastReadersEqualGeneralReaders(t *testing.T) {
	var readers []*Reader
	for _, c := range []number.Context{{}, {}, number.WithDigits(30)} {
		readers = append(readers, newTestReader(c))
	}
	var numbers, fields, cells int
	rapid.Check(t, func(t *rapid.T) {
		r := rapid.SampledFrom(readers).Draw(t, "reader")
		text := []byte(anyNumberText(t))
		if len(text) == 0 {
			return
		}
		r.Strict = rapid.Bool().Draw(t, "strict")
		var got units.Quantity
		compare := func(count *int, fastEnd int, want units.Quantity, end int, err error) {
			if fastEnd != len(text) {
				return
			}
			*count++
			if err != nil || end != fastEnd || !sameQuantity(got, want) {
				t.Fatalf("%s reads on the fast path as %s %s, and on the general path as %s %s (%v)",
					text, got.Number.AppendRaw(nil), got.Unit, want.Number.AppendRaw(nil), want.Unit, err)
			}
		}
		want, end, err := r.ReadNumber(text)
		compare(&numbers, r.ReadFast(&got, text, 0, false), want, end, err)
		want, end, err = r.ReadField(text, 0)
		compare(&fields, r.ReadFast(&got, text, 0, true), want, end, err)
		headings := []string{"", "V", "mV", "kHz", "pF", "F", "C", "%", "GΩ", "pcs"}
		name := []byte(rapid.SampledFrom(headings).Draw(t, "heading"))
		if heading, ok := r.Heading(name); ok && r.context.IsFloat64() {
			want, end, err = r.ReadCell(text, 0, name)
			compare(&cells, heading.Read(&got, text, 0), want, end, err)
		}
	})
	if min(numbers, fields, cells) < 2000 {
		t.Errorf("only %d numbers, %d fields and %d cells took the fast path", numbers, fields, cells)
	}
}
