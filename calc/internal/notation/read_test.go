package notation

import (
	"fmt"
	"strings"
	"testing"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// The expected values follow docs/language.md, docs/units.md and docs/parts.md.

func newTestReader(c number.Context) *Reader {
	return NewReader(&c, units.NewSystem(&c, units.Host{}))
}

// describe writes a quantity with no scale factor, such as "4700±235 Ω".
func describe(r *Reader, q units.Quantity) string {
	text := fmt.Sprintf("%.12g", q.Number.Real().Float64())
	if q.Number.IsComplex() {
		text += fmt.Sprintf("%+.12gj", q.Number.Imag().Float64())
	}
	if width, _ := r.context.Tolerance(q.Number); !width.IsZero() {
		text += fmt.Sprintf("±%.12g", width.Float64())
	}
	return strings.TrimSpace(text + " " + q.Unit.String())
}

func TestNumber(t *testing.T) {
	r := newTestReader(number.Context{})
	for text, want := range map[string]string{
		// Decimals and grouping.
		"42": "42", "5.": "5", "−.5": "-0.5", "2.2e-8": "2.2e-08",
		"5,439.97": "5439.97", "12,34,567": "1234567", "47_000": "47000", "1\u2009234.567\u20098": "1234.5678",
		// Spellings from datasheets.
		"4.7×10⁻⁶": "4.7e-06", "4.7 x 10^-6": "4.7e-06", "4.7·10^(-6)": "4.7e-06", "6²": "36", "10⁻³": "0.001",
		// Scale factors.
		"10M": "10000000", "8.8p": "8.8e-12", "2µ": "2e-06", "300K": "300000", "1Meg": "1000000", "4million": "4000000",
		"1KiB": "1024 B", "2Mi": "2097152", "4KiHz": "4096 Hz",
		// Units.
		"10kHz": "10000 Hz", "300_K": "300 K", "4.7e-10F": "4.7e-10 F", "1e3k": "1000 k", "1cm": "0.01 m",
		"1Pa": "1 Pa", "5min": "5 min", "6ft": "6 ft", "4microseconds": "4e-06 seconds", "12pins": "1.2e-11 ins",
		// Part codes.
		"4k7": "4700", "2R2": "2.2 Ω", "100R": "100 Ω", "4L7": "0.0047 Ω", "3V3": "3.3 V", "4n7F": "4.7e-09 F",
		// Money and imaginary numbers.
		"$200k": "200000 $", "-€5": "-5 €", "j10M": "0+10000000j", "4j": "0+4j", "4i": "0+4j", "25jΩ": "0+25j Ω",
		// Other bases.
		"0xFF": "255", "-0o77": "-63", "0b11_01": "13", "'hFF": "255", "'d99": "99", "'o77": "63", "'b1101": "13",
	} {
		q, length, err := r.ReadNumber([]byte(text + " +"))
		if got := describe(r, q); got != want || length != len(text) || err != nil {
			t.Errorf("%q: got %s of length %d (error %v), want %s", text, got, length, err, want)
		}
	}
}

func TestNumberInStrictMode(t *testing.T) {
	r := newTestReader(number.Context{})
	r.Strict = true
	for text, want := range map[string]string{
		"5m": "5 m", "300K": "300 K", "2T": "2 T",
		"5k": "5000", "5mV": "0.005 V", "4apples": "4 apples", "$5K": "5000 $",
	} {
		q, _, err := r.ReadNumber([]byte(text))
		if got := describe(r, q); got != want || err != nil {
			t.Errorf("%q: got %s (error %v), want %s", text, got, err, want)
		}
	}
}

func TestNumberLength(t *testing.T) {
	r := newTestReader(number.Context{})
	for text, want := range map[string]int{"x": 0, "-": 0, ".": 0, "1,5": 1, "0,123": 1, "1234,567": 4, "2 * 10^3": 1} {
		if _, got, err := r.ReadNumber([]byte(text)); got != want || err != nil {
			t.Errorf("%q: got length %d (error %v), want %d", text, got, err, want)
		}
	}
}

func TestWholeNumbersAreExact(t *testing.T) {
	const text = "15,511,210,043,330,985,984,000,001" // 25! + 1
	q, _, err := newTestReader(number.Context{}).ReadNumber([]byte(text))
	if got := string(q.Number.AppendRaw(nil)); got != strings.ReplaceAll(text, ",", "") || err != nil {
		t.Errorf("got %s (error %v), want %s", got, err, text)
	}
}

func TestNumberErrors(t *testing.T) {
	r := newTestReader(number.Context{})
	for text, want := range map[string]string{
		"1.2.3": "a decimal point cannot follow",
		"1_5":   "groups digits in threes",
		"90⁰":   "not the degree sign",
		"2k²":   "a raised power must follow",
		"2e":    "the exponent has no digits",
		"4pi":   "a multiple of π",
		"0FFh":  "written with 0x",
		"0o78":  "'8' is not a digit in base 8",
		"0x":    "the digits are missing",
		"5ft6":  "digits cannot follow the units",
		"1m30s": "reads as a part code",
		"2R2V":  "stands for Ω",
		"4.1k7": "only a whole number",
		"$5V":   "a currency takes no other units",
		"j4j":   "imaginary twice",
	} {
		if _, _, err := r.ReadNumber([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got error %v, want %q", text, err, want)
		}
	}
}

func TestIsPartCode(t *testing.T) {
	for name, want := range map[string]bool{
		"R47": true, "n47F": true, "µ22": true, "R1": false, "R47F": false, "C47": false,
	} {
		if got := IsPartCode([]byte(name)); got != want {
			t.Errorf("%q: got %v, want %v", name, got, want)
		}
	}
}

func TestSuffixConfidence(t *testing.T) {
	r := newTestReader(number.Context{})
	for want, names := range map[SuffixConfidence]string{
		LabelOnly:      "x ab pins ghz mhz ft6",
		PossibleSuffix: "j f0 L1",
		CertainSuffix:  "n V kHz k7 R2 _K kR MegHz microseconds",
	} {
		for name := range strings.FieldsSeq(names) {
			if got := r.SuffixConfidence([]byte(name)); got != want {
				t.Errorf("%q: got confidence %d, want %d", name, got, want)
			}
		}
	}
}
