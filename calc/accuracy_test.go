package calc

import (
	"maps"
	"math"
	"math/big"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A reference is a line of testdata/reference.txt, which mpmath computed.
type reference struct {
	line, words string
	operands    []complex128
	isComplex   bool
	re, im      *big.Float
	digits      int
}

func parseBigFloat(t testing.TB, text string) *big.Float {
	t.Helper()
	f, _, err := big.ParseFloat(text, 10, 3500, big.ToNearestEven)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func readReferences(t *testing.T) (all []reference) {
	data, err := os.ReadFile("testdata/reference.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		parts := strings.Split(strings.TrimSpace(line), " | ")
		words, operands, result := parts[0], parts[1], parts[2]
		r := reference{
			line:      operands + " " + words,
			words:     words,
			isComplex: strings.Contains(operands, ","),
			digits:    len(result),
		}
		for operand := range strings.FieldsSeq(operands) {
			re, im, _ := strings.Cut(operand, ",")
			x, _ := strconv.ParseFloat(re, 64)
			y, _ := strconv.ParseFloat(im, 64)
			r.operands = append(r.operands, complex(x, y))
		}
		re, im, _ := strings.Cut(result+",0", ",")
		r.re, r.im = parseBigFloat(t, re), parseBigFloat(t, strings.TrimSuffix(im, ",0"))
		all = append(all, r)
	}
	return all
}

func (r reference) run(t *testing.T, m *Machine, words string) Value {
	for _, z := range r.operands {
		n, _ := new(number.Context).Add(number.Float(real(z)), number.Imaginary(imag(z)))
		m.Push(Value{units.Bare(n)})
	}
	if _, err := m.Eval(words); err != nil {
		t.Errorf("%s: %v", r.line, err)
	}
	return m.X()
}

// maxULPs are the worst errors that docs/accuracy.md states, in units of the last place.
var maxULPs = map[string]float64{
	"sqrt": 0.5, "recip": 0.5, "sqr": 0.5, "%": 0.5,
	"exp": 0.6, "pow2": 0.6, "pow10": 0.6, "ln": 0.6, "log2": 0.6, "log10": 0.6, "**": 0.6,
	"complex **": 32,
}

const defaultMaxULPs = 3

func TestFloat64Accuracy(t *testing.T) {
	worst := map[string]float64{}
	for _, r := range readReferences(t) {
		got := r.run(t, newMachine(t, Options{}), r.words)
		distance := func(want *big.Float, got float64) *big.Float { return new(big.Float).Sub(want, big.NewFloat(got)) }
		re, _ := r.re.Float64()
		im, _ := r.im.Float64()
		size := max(math.Abs(re), math.Abs(im))
		ulp := big.NewFloat(math.Nextafter(size, math.Inf(1)) - size)
		reULPs, _ := new(big.Float).Quo(distance(r.re, got.Float64()), ulp).Float64()
		imULPs, _ := new(big.Float).Quo(distance(r.im, got.Imag().Float64()), ulp).Float64()
		name := r.words
		ulps := max(math.Abs(reULPs), math.Abs(imULPs))
		if r.isComplex {
			name = "complex " + name
		}
		allowed, listed := maxULPs[name]
		if !listed {
			allowed = defaultMaxULPs
		}
		worst[name] = max(worst[name], ulps)
		if ulps > allowed {
			t.Errorf("%s = %s, which is %.3g ulp off", r.line, got.AppendRaw(nil), ulps)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(worst)) {
		t.Logf("%-14s %.2f ulp", name, worst[name])
	}
}

// checkDigits requires got to be right to half a unit in its last digit, plus a margin for earlier rounding.
func checkDigits(t *testing.T, r reference, got Value, digits int) {
	t.Helper()
	text := string(got.AppendRaw(nil))
	if got.quantity.Number.IsZero() || text != "0" { // a rounding residue shows as 0, by design
		exp, _ := strconv.Atoi(strings.SplitAfter(r.re.Text('e', 20), "e")[1])
		off := new(big.Float).Sub(parseBigFloat(t, text), r.re)
		if off.Abs(off).Cmp(parseBigFloat(t, "0.7e"+strconv.Itoa(exp+1-digits))) > 0 {
			t.Errorf("%s to %d digits = %.70s, want %.70s", r.line, digits, text, r.re.Text('e', digits))
		}
	}
}

func TestHighPrecisionAccuracy(t *testing.T) {
	for _, r := range readReferences(t) {
		if r.isComplex {
			continue
		}
		digits := 50
		if r.digits > 1000 {
			digits = 1000
		}
		checkDigits(t, r, r.run(t, newMachine(t, Options{Precision: digits}), r.words), digits)

		rca := newMachine(t, Options{Dialect: RCA})
		words := strings.Replace(r.words, "rads", "0 degrees", 1)
		fields := strings.Fields(words)
		isRCAWord := rca.core.Names.Word(fields[len(fields)-1]) != nil
		if isRCAWord && words != "||" && words != "%" { // these two mean something else in rca
			checkDigits(t, r, r.run(t, rca, words), 33)
		}
	}
}

// The values are those of CODATA 2014 (Mohr, Newell and Taylor, Rev. Mod. Phys. 88, 035009).
// Masses are in kilograms.
func TestConstants(t *testing.T) {
	for script, want := range map[string]string{
		"c": "2.99792458e8", "h": "6.626070040e-34", "hbar": "1.054571800e-34", "q": "1.6021766208e-19",
		"k":  "1.38064852e-23",
		"NA": "6.022140857e23", "R": "8.3144598e0", "sigma": "5.670367e-8", "alpha": "7.2973525664e-3",
		"Rinf":   "1.0973731568508e7",
		"G 1k *": "6.67408e-11", "g": "9.80665e0", "me 1k /": "9.10938356e-31", "mp 1k /": "1.672621898e-27",
		"mn 1k /": "1.674927471e-27", "amu 1k /": "1.660539040e-27", "mh amu /": "1.007825032e0",
		"eps0": "8.8541878176e-12", "mu0": "1.2566370614e-6", "Z0": "3.7673031346e2", "0C": "2.7315e2",
		"cgs k": "1.38064852e-16", "cgs h": "6.626070040e-27", "cgs hbar": "1.054571800e-27", "cgs R": "8.3144598e7",
		"cgs q": "4.803204673e-10", "cgs eps0 4 * pi *": "1.00000000000e0", "cgs mu0 c sqr * pi /": "4.00000000000e0",
		// The constants agree with each other.
		"h 2pi /": "1.054571800e-34", "k NA *": "8.314460e0", "q sqr 2 / eps0 / h / c /": "7.29735257e-3",
	} {
		for _, precision := range []int{0, 40} {
			m := newMachine(t, Options{Precision: precision})
			mustEval(t, m, script)
			mantissa, _, _ := strings.Cut(want, "e")
			value, _ := strconv.ParseFloat(want, 64)
			places := len(mantissa) - 2
			if strconv.FormatFloat(m.X().Float64(), 'e', places, 64) != strconv.FormatFloat(value, 'e', places, 64) {
				t.Errorf("%s = %v, want %s", script, m.X().Float64(), want)
			}
		}
	}
}
