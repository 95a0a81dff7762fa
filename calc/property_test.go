package calc

import (
	"fmt"
	"math"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

func TestAFailedLineLeavesTheStack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := newMachine(t, Options{StackLimit: rapid.SampledFrom([]int{2, 5, 16, 17, 1000}).Draw(t, "limit")})
		for range 8 {
			before := describeStack(m)
			line := anyLine(t) + pick(t, "# _bad")
			if _, err := m.Eval(line); err != nil && describeStack(m) != before {
				t.Fatalf("%q turned %s into %s", line, before, describeStack(m))
			}
		}
	})
}

// A line is compiled in chunks, but a function or a script is compiled whole.
func TestALineEqualsItsFunctionAndItsScript(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		line := anyLine(t)
		result := func(run func(m *Machine) error) string {
			m := newMachine(t, Options{})
			// The fast path reads a number only if it has already seen its suffix.
			mustEval(t, m, "2 =a 3xf 3tox 3C 3k 3mV clstack 3V 4")
			if err := run(m); err != nil {
				return "error"
			}
			return describeStack(m) + m.Text(m.Variable("a").Value())
		}
		atOnce := result(func(m *Machine) error {
			_, err := m.Eval(line)
			return err
		})
		called := result(func(m *Machine) error {
			_, err := m.Eval("(" + line + "\n)f f")
			return err
		})
		compiled := result(func(m *Machine) error {
			script, err := m.Compile(line)
			if err == nil {
				threeVolts := Value{units.Quantity{Number: number.Int(3), Unit: m.core.Unit("V")}}
				_, _, err = script.Run([]Value{threeVolts, m.X()})
			}
			return err
		})
		if atOnce != called || atOnce != compiled {
			t.Fatalf("%q leaves\n%s at once,\n%s in a function, and\n%s in a script", line, atOnce, called, compiled)
		}
	})
}

func TestWhatIsPrintedReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		mantissa := rapid.Float64Range(-10, 10).Draw(t, "mantissa")
		f := mantissa * math.Pow10(rapid.IntRange(-40, 40).Draw(t, "exponent"))
		format := pick(t, "si eng sci fix hex oct bin vhex vdec voct vbin")
		digits := rapid.IntRange(0, 18).Draw(t, "digits")
		m := newMachine(t, Options{})
		mustEval(t, m, format+strconv.Itoa(digits))
		text := m.Text(NewValue(f, ""))
		// want is f rounded to the digits shown, according to strconv.
		var want float64
		switch format {
		case "si", "eng", "sci":
			want, _ = strconv.ParseFloat(strconv.FormatFloat(f, 'e', digits, 64), 64)
		case "fix":
			want, _ = strconv.ParseFloat(strconv.FormatFloat(f, 'f', digits, 64), 64)
		default:
			want = math.RoundToEven(f)
		}
		mustEval(t, m, text)
		if m.X().Float64() != want || m.X().Units() != "" {
			t.Fatalf("%v in %s%d is %s, which reads as %v %s",
				f, format, digits, text, m.X().Float64(), m.X().Units())
		}
		mustEval(t, m, string(NewValue(f, "").AppendRaw(nil)))
		if m.X().Float64() != f {
			t.Fatalf("%v in raw reads as %v", f, m.X().Float64())
		}
	})
}

func TestWhatIsPrintedReadsBackAsData(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := newMachine(t, Options{})
		re, im := pick(t, "1 -2.5 4700 0.001 1e20 1e-20"), pick(t, "0 0 j j3k -j0.02")
		unit := pick(t, "V Ω m K T Hz % dB m/s m³/(g·s²) J-s mol⁻¹ degs min $ rads/s")
		mustEval(t, m, fmt.Sprintf(`%s %s + "%s"`, re, im, unit))
		want := m.X()
		fields, err := m.AppendFields(nil, m.AppendText(nil, want))
		if err != nil || len(fields) != 1 || m.Text(fields[0]) != m.Text(want) {
			t.Fatalf("%s reads as %v, %v", m.Text(want), fields, err)
		}
	})
}
