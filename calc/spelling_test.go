package calc

import (
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// checkSpellings runs the lines of a table. The second cell of a row is the result, or ! and a part of the error.
// A third cell is a part of the expected warning. ⎵ stands for a thin space, and ⍽ for a no-break space.
func checkSpellings(t *testing.T, strict bool, setUp, table string) {
	for _, row := range rows(strings.NewReplacer("⎵", "\u2009", "⍽", "\u00a0").Replace(table)) {
		row = append(row, "")
		// A function is compiled before its names are defined, but must give the same result.
		for _, line := range []string{setUp + " " + row[0], "(" + row[0] + "\n)body " + setUp + " body"} {
			shown, warnings := answer(t, strict, line)
			cause, fails := strings.CutPrefix(row[1], "! ")
			if fails && !isErrorWith(shown, cause) || !fails && shown != row[1] {
				t.Errorf("%q gives %s, want %s", line, shown, row[1])
			}
			if !strings.Contains(warnings, row[2]) || row[2] == "" && warnings != "" {
				t.Errorf("%q warns %q, want %q", line, warnings, row[2])
			}
		}
	}
}

func TestNumbersAsPeopleWriteThem(t *testing.T) {
	checkSpellings(t, false, "", `
		4j                | j4
		-1.5e3i           | -j1.5k
		2kj               | j2k
		4jΩ               | j4 Ω
		3-4j mag          | 5
		3+j4 mag          | 5
		3+0j              | 3
		50+25jΩ           | 50 Ω + j25 Ω
		1+2jkΩ            | ! same units
		-j4j              | ! twice
		2J                | 2 J
		5jugs             | 5 jugs
		5 =j4 3 j4 +      | 8
		1 j + adb10       | 1.2257 + j287.32m

		4.7×10⁻⁶F         | 4.7 uF
		4.7 × 10⁻⁶        | 4.7u
		4.7 x 10^-6       | 4.7u
		4.7·10⁺³          | 4.7k
		4.7*10^(−3)       | 4.7m
		2 4.7 * 10³ +     | 1.0094k
		10⁻⁶F             | 1 uF
		-6²               | -36
		2⁻²               | 250m
		2¹⁰               | 1.024k
		5m²               | 5 m²
		90⁰               | ! degree
		2k²               | ! raised power
		1e3²              | ! raised power
		4.7x10-6          | ! digits cannot follow

		1_000_000Hz       | 1 MHz
		1_000.000_5 fix4  | 1,000.0005
		300_K             | 300 K
		1_5               | ! threes
		1⎵500⎵V           | 1.5 kV
		0.000⎵001         | 1u
		1⎵5 +             | 6             | thin space
		1⍽500 +           | 501           | no-break
		1⍽2⍽+             | 3
		1,00,00,000       | 10M
		123,45,678        | ! comma
		4million          | 4M
		4micro            | 4u
		$2bn              | $2G
		4.7ｋΩ            | 4.7 kΩ
		4KiHz             | 4.096 kHz
		4kiB              | 4.096 kB
		4Mil              | 4 Mil
		0FFh              | ! 0x
		2ghz              | 2 ghz         | letter case
		10UF              | 10 UF         | letter case
		1e3k 2 *          | 2k            | after an exponent
		16sqrt            | 16 sqrt       | put a space
		5 =x 3x           | 3 x           | put a space
		3widgets 1 +      | 4
		12pins 2 *        | 24p           | first letter
		12_pins 2 *       | 24
		$200k             | $200k

		₹1,500 ₹500 +     | ₹2k
		-₩2k              | -₩2k
		Ξ5                | Ξ5
		500₽              | 500 ₽

		R47               | 470 mΩ
		R010              | 10 mΩ
		n47F              | 470 pF
		µ47               | 470n
		4L7               | 4.7 mΩ
		4r7               | 4.7 Ω
		3v9               | 3.9 V
		2m2 "Ω"           | 2.2 mΩ
		2u2s              | 2.2 us
		R4                | ! unknown word
		V33               | ! unknown word
		2 =R47 R47        | 2
		1 =R1 R47         | ! 'R1' is a name
		1 =R1 n47         | 470p
		(R1 = 1; R47)     | ! 'R1' is a name
		3V3A              | ! cannot follow
		1m30s             | 90 s
		5m10cm            | 5.1 m
		3m3/h             | ! m³
		5m2 >ft²          | ! m²
		1m80 "ft"         | ! part code
		3m3 2L +          | 2.0033        | not of one kind

		3(4+1)*           | 15
		3(4+1)            | 5             | all of the infix
		2.5 !             | 2             | whole number
		0.3 0.1 / !       | 6
	`)
}

func TestInfixAsPeopleWriteIt(t *testing.T) {
	checkSpellings(t, false, "5 =x 7 =y 2 =a 3 =b 11 =n 13 =V 17 =R2 19 =f0 23 =Vin 50 =f (2 *)twice", `
		(3(4+1))               | 15
		((a+b)(a-b))           | -5
		((a+b)x)               | 25
		(2sqrt(16))            | 8
		(2 min(3, 4))          | 6
		(2twice(3))            | 12
		(2log10(100))          | 4
		(3x+1)                 | 16
		(-3x²)                 | -75
		(2Vin)                 | 46
		(2f0)                  | 38
		(4pi)                  | 12.566
		(2pi(1+1))             | 12.566
		(1/(2πf))              | 3.1831m
		(0.5c)                 | 149.9M
		(6/2*3(4))             | 36
		(2V·x)                 | 10
		(2√x² + √(a+b+4))      | 13
		(6/2(1+2))             | ! parentheses
		(1/2x)                 | ! parentheses
		(1/4pi)                | ! parentheses
		(3xy)                  | ! between its factors
		(2ab)                  | ! between its factors
		(2kx)                  | ! between its factors
		(2sqtr(4))             | ! unknown word
		(5 g)                  | ! '5_g'
		((1+2)k)               | ! is missing
		(2 (3+4) (1+1))        | 28
		(4k7 (5%))             | ! is missing
		(x(3))                 | ! needs a *
		(6.674(15)e-11)        | ! is missing
		(6.674(15))            | 100.11     | uncertainty
		(2^3x)                 | 40         | binds as *
		(sqrt 4x)              | 10         | binds as *
		(3n)                   | 3n         | the variable
		(2R2)                  | 2.2 Ω      | the variable
		(V / 5V)               | 2.6
		(3θ + 1)               | 4          | only labels
		(5bolts + 2bolts)      | 7 bolts

		(abs(6+8j))            | 10
		(2j^2)                 | -4
		(2^3²)                 | 512
		((1+2)⁻¹)              | 333.33m
		(1/4×10⁻³)             | 250
		(1/4x10^-3)            | 250
		(1/4×10^3)             | 250        | power of ten
		(2×10^2^3)             | 200M
		(4.7×10-6)             | 41         | power of ten
		(1⎵500 + 1,00,000)     | 101.5k

		(25%)                  | 250m
		(80 * 25% + 3)         | 23
		((20+5)% * 80)         | 20
		(200 * (1 + 10%))      | 220
		(200 + 200 * 10%)      | 220
		(5%+5%)                | 100m
		(15% to ppm)           | 150000 ppm
		(17%5)                 | 2
		(17 % -5)              | -3
		(17%x)                 | 2
		(y % - 5)              | -3
		(15%-4)                | -1         | remainder
		(80 * 25 % + 3)        | 23         | percentage
		(100 + 10%)            | ! two meanings
		(x - 10%)              | ! two meanings
		(200 * 5% + 10%)       | ! two meanings

		(log 10^3)             | 1          | parentheses
		(log(10)^3)            | 1
		(2pi^2)                | 39.478     | one constant
		(2pi²)                 | 19.739
		(avg(120,180))         | 120.18k    | comma
		(max(10,20,300))       | 20.3k      | comma
		(avg(1,200, 1,400))    | 1.3k
		(sqrt(1,600))          | 40
		(max(1,000))           | 1k
	`)
	checkSpellings(t, true, "5 =x", `
		(200V * 5%)            | 10 V
		(x% + 5%)              | 10 %
		(200V + 5%)            | ! two meanings
		(80 * 25% + 3)         | 23
		(3x * 2V)              | 30 V
		₹500 2 *               | ₹1000
		3m3 2 * >L             | ! m³
	`)
}

func TestEverySpellingOfANumberEqualsStrconv(t *testing.T) {
	m := newMachine(t, Options{})
	superscript := strings.NewReplacer(
		"-", "⁻", "0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴",
		"5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹",
	)
	rapid.Check(t, func(t *rapid.T) {
		whole := strconv.FormatInt(rapid.Int64Range(1, 1e12).Draw(t, "whole"), 10)
		fraction := rapid.SampledFrom([]string{"", ".5", ".0625", ".1"}).Draw(t, "fraction")
		exp := strconv.Itoa(rapid.IntRange(-30, 30).Draw(t, "exponent"))
		want, _ := strconv.ParseFloat(whole+fraction+"e"+exp, 64)
		separator := rapid.SampledFrom([]string{"", ",", "_", "\u2009", "\u202f"}).Draw(t, "separator")
		size := rapid.IntRange(2, 3).Draw(t, "group")
		for i := len(whole) - 3; i > 0; i -= size {
			whole = whole[:i] + separator + whole[i:]
		}
		raised := superscript.Replace(exp)
		powers := []string{"e" + exp, "×10" + raised, "x10^" + exp, " × 10^(" + exp + ")", "·10" + raised}
		text := whole + fraction + rapid.SampledFrom(powers).Draw(t, "power")
		for _, line := range []string{text, "(" + text + ")"} {
			mustEval(t, m, "clstack "+line)
			if got := m.X().Float64(); got != want || m.Depth() != 1 {
				t.Fatalf("%s reads as %v, want %v", line, got, want)
			}
		}
		if cell, err := m.ReadCell([]byte(text), nil); err != nil || cell.Float64() != want {
			t.Fatalf("the cell %s reads as %v (%v), want %v", text, cell.Float64(), err, want)
		}
	})
}
