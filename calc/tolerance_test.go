package calc

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestTolerancesAreReadAsWritten(t *testing.T) {
	for _, strict := range []bool{false, true} {
		checkAnswers(t, strict, `
			4k7Ω±5%                   | 4.7 kΩ ± 235 Ω
			5V +/- 100mV              | 5 V ± 100 mV
			(5V +/- 2 %)              | 5 V ± 100 mV
			10MHz+/-20ppm             | 10 MHz ± 200 Hz
			10 MHz ± 20 ppm           | 10 MHz ± 200 Hz
			5V±0.1                    | 5 V ± 100 mV
			5±0.1V                    | 5 V ± 100 mV
			10k±100Ω                  | 10 kΩ ± 100 Ω
			25.4±0.1mm                | 25.4 mm ± 100 um
			10±1kΩ                    | error: scale factor
			10 g ± 1 g                | 10 g ± 1 g
			6 min ± 36 s              | 6 min ± 0.6 min
			5m±1mm                    | 5 m ± 1 mm
			20°C±1K                   | 20 °C ± 1 °C
			20°C±1.8°F                | 20 °C ± 1 °C
			20°C±1°C >°F              | 68 °F ± 1.8 °F
			10dBm±0.5dB               | 10 dBm ± 0.5 dB
			10dBm±0.5dB >mW           | 10 mW ± 1.1513 mW
			10mW±1% >dBm              | 10 dBm ± 0.043429 dB
			50%±1%                    | 50 % ± 1 %
			$100±5%                   | $100 ± $5
			5V 2% plusminus           | 5 V ± 100 mV
			5V =v v ±2%               | 5 V ± 100 mV
			(v = 5V; t = 2%; v ± t)   | 5 V ± 100 mV
			(plusminus(5V, 2%))       | 5 V ± 100 mV
			(1V + 5V±2%)              | 6 V ± 100 mV
			(-5V±2%)                  | -5 V ± 100 mV
			5V±1%±10mV                | 5 V ± 60 mV
			5V±1A                     | error: not of one kind
			1W±1dB                    | error: not of one kind
			5±-1                      | error: negative
			5 1±1 plusminus           | error: of its own
			5±                        | error: a number must follow
			5 0 plusminus floor       | 5
			1 2 8 8 +/- 4 *           | 3.5 | three operators
			(2^2 ± 1)                 | 4 ± 2.7726 | exponent
			17 5±0.1 %                | 2 ± `+map[bool]string{false: "300m", true: "0.3"}[strict]+`
			(17±1 % 6)                | 5 ± 1 | not linear
			10kΩ ±5 %                 | 10 kΩ ± 500 Ω`)
	}
	checkAnswers(t, false, "(t = 1%; 5 ± (2*t)) | error: may be a share")
}

func TestASourceIsCountedOnce(t *testing.T) {
	checkAnswers(t, true, `
		10Ω±1% =r r r /                                  | 1
		10Ω±1% =r r 3 * 7 / 7 * 3 / r - tol              | 0 Ω
		10Ω±1% =r r r ||                                 | 5 Ω ± 50 mΩ
		rss 10Ω±1% 10Ω±1% ||                             | 5 Ω ± 35.355 mΩ
		(10Ω±1%)part part part -                         | 0 Ω
		(1% plusminus)part 10Ω part 10Ω part -           | 0 Ω ± 200 mΩ
		10±1 sto 2 * rcl - rcl -                         | 0
		10±1 =a a a a stddev                             | 0
		1V±1% 2V±1% 3000mV±1% sum                        | 6 V ± 60 mV
		1±1% 2±1% 3±1% avg                               | 2 ± 0.02
		1±1% 2±1% 3±1% stddev                            | 1 ± 0.02
		1±1% 2±1% 3 min                                  | 1 ± 0.01
		1 3±1% 2±1% max                                  | 3 ± 0.03
		20°C±1°C tol >Δ°F                                | 1.8 Δ°F
		5±1 5 ==                                         | 1
		50Ω±1% =Rref 1V vdbm                             | 10 dBm ± 0.043429 dB
		50Ω±2% =Rref 10dBm dbmv                          | 1 V ± 10 mV
		50Ω±2% =Rref 10dBm dbmi                          | 20 mA ± 200 uA
		(h = 1 / (1 + j * 1±2%); mag(h))                 | 0.70711 ± 0.0070711
		(h = 1 / (1 + j * 1±2%); ph(h))                  | -45 degs ± 0.57296 degs`)
}

func TestANonlinearToleranceGivesAWarning(t *testing.T) {
	checkAnswers(t, false, `
		1±16% recip          | 1 ± 160m
		1±17% recip          | 1 ± 170m | not linear
		0±1 sqr              | 0        | not linear
		0±1 0±1 *            | 0        | not linear
		0±1 abs              | 0 ± 1    | not linear
		90±5 sin             | 1        | not linear
		1±2 ln               | 0 ± 2    | not linear
		1.9±0.2 frac         | 900m ± 200m | not linear
		2±1% 2.001 max       | 2.001    | not linear
		1±1% 1±1% stddev     | 0        | not linear
		1e20±1 1e20 -        | 0 ± 1
		1e-200±1% recip      | 100e198 ± 1e198
		0±1 sqrt             | error: no finite slope
		5±0.1 floor          | error: tolerance
		5k±1% e24            | error: tolerance
		8±1 width            | error: tolerance
		3ft±1in 2 * 6in±1in + >in | 78 in ± 3 in
		0ft±1ft 1 * 0in±1in + >in | 0 in ± 13 in`)
}

func TestTheLimitOnSources(t *testing.T) {
	m := newMachine(t, Options{})
	mustEval(t, m, "0"+strings.Repeat(" 1±1 +", 1000)+" dup +")
	if got := m.Text(m.X()); got != "2k ± 2k" {
		t.Errorf("1,000 sources give %s", got)
	}
	for _, line := range []string{"1±1 +", "1 plusminus", "1±1 sum"} {
		if _, err := m.Eval(line); err == nil || !strings.Contains(err.Error(), "1,000 sources") {
			t.Errorf("%s gives the error %v", line, err)
		}
	}
}

func TestUndoKeepsATolerance(t *testing.T) {
	if got := transcript(t, EC, "10±1 =a\n2 *\nundo\na -"); got != "0" {
		t.Errorf("got %s", got)
	}
}

func TestTolerancesAndPhasorsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		digits := rapid.IntRange(-9999, 9999).Draw(t, "digits")
		exp := rapid.IntRange(-25, 20).Draw(t, "exp")
		value := fmt.Sprint(digits, "e", exp, pick(t, "V Ω g s m min °C dBm dB Hz m/s degs _"))
		share := fmt.Sprint("±", rapid.IntRange(1, 150).Draw(t, "share"), "e-1%")
		angle := fmt.Sprint(" ∠", rapid.IntRange(1, 179).Draw(t, "angle"), "°")
		if strings.Contains(value, "°C") || strings.Contains(value, "dB") {
			angle = ""
		}
		modes := pick(t, "units labels") + " polar " + pick(t, "si4 si9 sci3 eng5") + " "
		line := value + rapid.SampledFrom([]string{share, angle, share + angle}).Draw(t, "parts")
		m := newMachine(t, Options{})
		mustEval(t, m, modes+line)
		text := m.Text(m.X())
		if !strings.ContainsAny(text, "±∠") {
			return
		}
		for _, again := range []string{text, "(" + text + ")"} {
			mustEval(t, m, again)
			if got := m.Text(m.X()); got != text {
				t.Fatalf("%s reads back as %s", again, got)
			}
		}
		if cell, err := m.ReadCell([]byte(text), nil); err != nil || m.Text(cell) != text {
			t.Fatalf("as a cell %s reads back as %s (%v)", text, m.Text(cell), err)
		}
	})
}

func TestTheAccessorsOfATolerance(t *testing.T) {
	m := newMachine(t, Options{})
	mustEval(t, m, "rss 10V±3V =a 10V±4V +")
	x := m.X()
	if !x.HasTolerance() || x.Nominal().HasTolerance() {
		t.Errorf("%s must have a tolerance, and its nominal %s must not", m.Text(x), m.Text(x.Nominal()))
	}
	if worst := x.Tolerance(); worst.Float64() != 7 || worst.Units() != "V" {
		t.Errorf("the worst case is %s, want 7 V", m.Text(worst))
	}
	if rss := m.Combine(x).Tolerance(); rss.Float64() != 5 {
		t.Errorf("the root sum of squares is %s, want 5 V", m.Text(rss))
	}
	shares, err := m.Budget(x)
	if err != nil || len(shares) != 2 || shares[0].Name != "10V±4V" || shares[1].Name != "a" {
		t.Fatalf("the budget is %v (%v)", shares, err)
	}
	if m.Text(shares[1].Effect) != "3 V" || math.Abs(shares[0].Share-0.64) > 1e-15 {
		t.Errorf("the shares are %v", shares)
	}
}
