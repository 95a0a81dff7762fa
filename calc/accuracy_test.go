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
	complex     bool
	re, im      *big.Float
	digits      int
}

func exactly(t testing.TB, text string) *big.Float {
	t.Helper()
	f, _, err := big.ParseFloat(text, 10, 3500, big.ToNearestEven)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func references(t *testing.T) (all []reference) {
	data, err := os.ReadFile("testdata/reference.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		parts := strings.Split(strings.TrimSpace(line), " | ")
		r := reference{line: parts[1] + " " + parts[0], words: parts[0], complex: strings.Contains(parts[1], ","), digits: len(parts[2])}
		for operand := range strings.FieldsSeq(parts[1]) {
			re, im, _ := strings.Cut(operand, ",")
			x, _ := strconv.ParseFloat(re, 64)
			y, _ := strconv.ParseFloat(im, 64)
			r.operands = append(r.operands, complex(x, y))
		}
		re, im, _ := strings.Cut(parts[2]+",0", ",")
		r.re, r.im = exactly(t, re), exactly(t, strings.TrimSuffix(im, ",0"))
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

// mostULPs are the worst errors that docs/accuracy.md states, in units of the last place.
var mostULPs = map[string]float64{
	"sqrt": 0.5, "recip": 0.5, "sqr": 0.5, "%": 0.5,
	"exp": 0.6, "pow2": 0.6, "pow10": 0.6, "ln": 0.6, "log2": 0.6, "log10": 0.6, "**": 0.6,
	"complex **": 32,
}

const usualULPs = 3

func TestFloat64Accuracy(t *testing.T) {
	worst := map[string]float64{}
	for _, r := range references(t) {
		got := r.run(t, newMachine(t, Options{}), r.words)
		distance := func(want *big.Float, got float64) *big.Float { return new(big.Float).Sub(want, big.NewFloat(got)) }
		re, _ := r.re.Float64()
		im, _ := r.im.Float64()
		size := max(math.Abs(re), math.Abs(im))
		ulp := big.NewFloat(math.Nextafter(size, math.Inf(1)) - size)
		reULPs, _ := new(big.Float).Quo(distance(r.re, got.Float64()), ulp).Float64()
		imULPs, _ := new(big.Float).Quo(distance(r.im, got.Imag().Float64()), ulp).Float64()
		name, ulps := r.words, max(math.Abs(reULPs), math.Abs(imULPs))
		if r.complex {
			name = "complex " + name
		}
		most, listed := mostULPs[name]
		if !listed {
			most = usualULPs
		}
		worst[name] = max(worst[name], ulps)
		if ulps > most {
			t.Errorf("%s = %s, which is %.3g ulp off", r.line, got.AppendRaw(nil), ulps)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(worst)) {
		t.Logf("%-14s %.2f ulp", name, worst[name])
	}
}

// checkDigits holds got to half a unit in its last digit, and a little for the rounding before that.
func checkDigits(t *testing.T, r reference, got Value, digits int) {
	t.Helper()
	text := string(got.AppendRaw(nil))
	if got.quantity.Number.IsZero() || text != "0" { // a rounding residue shows as 0, by design
		exp, _ := strconv.Atoi(strings.SplitAfter(r.re.Text('e', 20), "e")[1])
		off := new(big.Float).Sub(exactly(t, text), r.re)
		if off.Abs(off).Cmp(exactly(t, "0.7e"+strconv.Itoa(exp+1-digits))) > 0 {
			t.Errorf("%s to %d digits = %.70s, want %.70s", r.line, digits, text, r.re.Text('e', digits))
		}
	}
}

func TestHighPrecisionAccuracy(t *testing.T) {
	for _, r := range references(t) {
		if r.complex {
			continue
		}
		digits := 50
		if r.digits > 1000 {
			digits = 1000
		}
		checkDigits(t, r, r.run(t, newMachine(t, Options{Precision: digits}), r.words), digits)

		rca := newMachine(t, Options{Dialect: RCA})
		words := strings.Replace(r.words, "rads", "0 degrees", 1)
		if fields := strings.Fields(words); rca.core.Names.Word(fields[len(fields)-1]) != nil && words != "||" && words != "%" {
			checkDigits(t, r, r.run(t, rca, words), 33)
		}
	}
}

// The values are those of CODATA 2014 (Mohr, Newell and Taylor, Rev. Mod. Phys. 88, 035009), in kilograms where they have mass.
func TestConstants(t *testing.T) {
	for script, want := range map[string]string{
		"c": "2.99792458e8", "h": "6.626070040e-34", "hbar": "1.054571800e-34", "q": "1.6021766208e-19", "k": "1.38064852e-23",
		"NA": "6.022140857e23", "R": "8.3144598e0", "sigma": "5.670367e-8", "alpha": "7.2973525664e-3", "Rinf": "1.0973731568508e7",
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
			if places := len(mantissa) - 2; strconv.FormatFloat(m.X().Float64(), 'e', places, 64) != strconv.FormatFloat(value, 'e', places, 64) {
				t.Errorf("%s = %v, want %s", script, m.X().Float64(), want)
			}
		}
	}
}

// Each line is a unit's definition.
func TestConversionFactors(t *testing.T) {
	for script, want := range map[string]string{
		"1in >mm": "25.4", "1ft >in": "12", "1yd >ft": "3", "1mi >ft": "5280", "1in >mil": "1000", "1nmi >m": "1852",
		"1nm >Å": "10", "1mm >micron": "1000", "1_m >cm": "100", "1_m >dm": "10", "1km >metres": "1000",
		"1lb >g": "453.59237", "1lb >oz": "16", "1kg >g": "1000",
		"1min >s": "60", "1hr >min": "60", "1day >hr": "24", "1week >days": "7", "1yr >days": "365.25",
		"100°C >°F": "212", "-40°F >°C": "-40", "0°C >K": "273.15", "273.15_K >°C": "0", "5_K >°R": "9", "0°F >°R": "459.67",
		`100 "C" >F`: "212", "1uF >nF": "1000", "1Ah >C": "3600",
		"1B >b": "8", "1GiB >MiB": "1024", "1MB >kb": "8000", "1BTC >sats": "100000000",
		"pi >degs": "180", "180degs >rads pi /": "1", "1Hz >rpm": "60", "1500Hz >kHz": "1.5",
		`1 "m/s" >km/h`: "3.6", "60mph >ft/s": "88", "1knot >km/h": "1.852",
		"1gal >L 1k * 2.54 3 ** / 1e9 * round": "231000000000", "1gal >qt": "4", "1qt >floz": "32", "1L >mL": "1000",
		"1lbf >N": "4.4482216152605", "1lb >kg g * 1lbf >N ==": "1", "1psi >Pa 1lbf >N 0.0254 sqr / ==": "1",
		"1atm >Pa": "101325", "1atm >Torr": "760", "1bar >hPa": "1000", "1mmHg >Pa 13.5951 g * ==": "1",
		"1kWh >MJ": "3.6", "1J >erg": "10000000", "1kcal >J": "4184", "1eV >J q ==": "1",
		`1 "%" >ppm`: "10000", "1ppm >ppb": "1000", "1kΩ >Ohms": "1000", "1S >mho": "1",
		"1 i2mm": "25.4", "1 ft2m": "0.3048", "1 mi2km": "1.609344", "16 oz2g": "453.59237", "128 oz2ml": "3785.411784",
		"4 q2l": "3.785411784", "212 f2c": "100", "pi r2d": "180", "25.4mm mm2i": "1", "1 mpg2l100km 1.609344 * 378.5411784 ==": "1",
		"40.41213 dms2dd 3600 * 146481.3 ==": "1", "1.15 dms2dd": "1.25", "0.3 dd2dms": "0.18",
	} {
		for _, precision := range []int{0, 30} {
			m := newMachine(t, Options{Precision: precision})
			mustEval(t, m, script)
			if string(m.X().AppendRaw(nil)) != want {
				t.Errorf("%s at precision %d = %s, want %s", script, precision, m.X().AppendRaw(nil), want)
			}
		}
	}
}
