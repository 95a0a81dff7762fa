package calc

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc/internal/exec"
)

// checkAnswers holds each line to what it shows, or to a part of its error; and to a part of its warning, or to having none.
func checkAnswers(t *testing.T, strict bool, table string) {
	t.Helper()
	for _, row := range rows(table) {
		shown, warnings := answer(t, strict, row[0])
		cause, fails := strings.CutPrefix(row[1], "error: ")
		if shown != row[1] && (!fails || !strings.HasPrefix(shown, "error: ") || !strings.Contains(shown, cause)) {
			t.Errorf("%s shows %q, want %q", row[0], shown, row[1])
		}
		if len(row) == 2 && warnings != "" || len(row) > 2 && !strings.Contains(warnings, row[2]) {
			t.Errorf("%s warns %q", row[0], warnings)
		}
	}
}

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

func TestFirstOrderSaysWhereItFails(t *testing.T) {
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

// refusers are the words that have no derivative, or only one of 0.
const refusers = "// ceil floor round int ! & | xor ~ << >> rol ror setb clearb dd2dms dms2dd e3 e6 e12 e24 e48 e96 e192"

func TestEachWordsSlopeEqualsANumericalOne(t *testing.T) {
	const step = 1e-6
	valueOf := func(line string) (z, change complex128, err error) {
		m := newMachine(t, Options{})
		_, err = m.Eval(line)
		n := m.X().quantity.Number
		for _, e := range n.Effects() {
			change += e.Change.Complex128()
		}
		return n.Complex128(), change, err
	}
	for _, w := range newMachine(t, Options{}).core.Dialect.Words() {
		name := strings.Fields(w.Names)[0]
		computes := w.Arity() > 0 || w.Statistic != nil || name == "rtop" || name == "ptor"
		if !computes || w.Has(exec.HelpOnly) || name == "nominal" || name == "tol" || name == "plusminus" {
			continue
		}
		tried := 0
		for _, form := range []string{
			"degs 0.3 X W", "degs X 0.7 W", "rads 1.7 X W", "rads X 2.9 W", "rads 2.6 X 1 + W", "rads -1.3 X chs W", "X 3 W swap", "3 X W swap", "X chs 3 W",
			"0.3 X j0.8 + W", "X j0.8 * 1 + 0.6 j0.2 + W", "2 j + X j * 2 - W", "5 1 X W",
		} {
			at := func(x string) string { return strings.NewReplacer("X", x, "W", name).Replace(form) }
			above, _, aboveErr := valueOf(at(fmt.Sprint(0.43 + step)))
			below, _, belowErr := valueOf(at(fmt.Sprint(0.43 - step)))
			if aboveErr != nil || belowErr != nil {
				continue
			}
			_, change, err := valueOf(at(fmt.Sprint("0.43±", step)))
			want := (above - below) / 2
			switch refuses := err != nil && strings.Contains(err.Error(), "cannot carry a tolerance"); {
			case refuses && slices.Contains(strings.Fields(refusers), name):
			case err != nil:
				t.Errorf("%s: %v", at("0.43±1u"), err)
			case cmplx.Abs(change-want) > 1e-7*cmplx.Abs(want)+1e-14*cmplx.Abs(above):
				t.Errorf("%s changes by %v, want %v", at("0.43±1u"), change, want)
			}
			tried++
		}
		if tried < 2 {
			t.Errorf("%s ran on only %d of the operands", name, tried)
		}
	}
}

func TestTolerancesAndPhasorsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		value := fmt.Sprint(rapid.IntRange(-9999, 9999).Draw(t, "digits"), "e", rapid.IntRange(-25, 20).Draw(t, "exp"), pick(t, "V Ω g s m min °C dBm dB Hz m/s degs _"))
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

func TestTheAccessorsOfATolerance(t *testing.T) {
	m := newMachine(t, Options{})
	mustEval(t, m, "rss 10V±3V =a 10V±4V +")
	x := m.X()
	if !x.HasTolerance() || x.Nominal().HasTolerance() || x.Tolerance().Float64() != 7 || m.Combine(x).Tolerance().Float64() != 5 || x.Tolerance().Units() != "V" {
		t.Errorf("%s has the worst case %s, and shows %s", m.Text(x.Nominal()), m.Text(x.Tolerance()), m.Text(m.Combine(x)))
	}
	shares, err := m.Budget(x)
	if err != nil || len(shares) != 2 || shares[0].Name != "10V±4V" || shares[1].Name != "a" || m.Text(shares[1].Effect) != "3 V" || math.Abs(shares[0].Share-0.64) > 1e-15 {
		t.Errorf("the budget is %v (%v)", shares, err)
	}
}
