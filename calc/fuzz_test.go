package calc

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"
)

// checkLines runs each of the lines that \r separates in text, and checks the invariants that hold for any input.
func checkLines(t *testing.T, m *Machine, text string) {
	for line := range strings.SplitSeq(text, "\r") {
		before := describeStack(m)
		_, err := m.Eval(line)
		switch {
		case err != nil && !hasPositionIn(err, line):
			t.Fatalf("%q: the error %v has no good place", line, err)
		case err != nil && m.core.Dialect.RollsBack && describeStack(m) != before:
			t.Fatalf("%q failed, and turned %s into %s", line, before, describeStack(m))
		case m.core.Dialect.RollsBack && !m.X().IsFinite():
			t.Fatalf("%q left %s", line, m.X().AppendRaw(nil))
		case m.Text(m.X()) == "":
			t.Fatalf("%q left an x with no text", line)
		}
		if start, _ := m.Complete(line); start > len(line) {
			t.Fatalf("%q completes from %d", line, start)
		}
		if script, err := m.Compile(line); err == nil {
			_, _ = script.Settle()
		}
		if _, err := m.Fork(nil); err != nil {
			t.Fatalf("after %q: %v", line, err)
		}
	}
}

func hasPositionIn(err error, line string) bool {
	e, ok := errors.AsType[*Error](err)
	return ok && e.Line >= 1 && e.Column >= 1 && e.Column <= utf8.RuneCountInString(line)+1
}

// addExamples seeds a fuzzer with every word and its example.
func addExamples(f *testing.F, dialect Dialect) {
	for _, topic := range newMachine(f, Options{Dialect: dialect}).Topics() {
		f.Add(topic.Example, false)
		f.Add("2.5 -3 "+topic.Names[0], true)
	}
}

func FuzzECScanner(f *testing.F) {
	addExamples(f, EC)
	f.Add("(2 * # twice\n)f\r−5 “V” f 200! j ** 1e308 0x7f_ff vars", true)
	f.Fuzz(func(t *testing.T, text string, precise bool) {
		options := Options{StackLimit: 100, MemoryLimit: 1 << 20}
		if precise {
			options.Precision = 20
		}
		checkLines(t, newMachine(t, options), text)
	})
}

func FuzzRCAScanner(f *testing.F) {
	addExamples(f, RCA)
	f.Add("1 infix\r_a = sin 30 atan2 -0; 1/0\r: H 1 0 % 0x1,0 P state", false)
	f.Fuzz(func(t *testing.T, text string, german bool) {
		options := Options{Dialect: RCA, StackLimit: 100}
		if german {
			options.Locale = "de_DE"
		}
		checkLines(t, newMachine(t, options), text)
	})
}

func FuzzInfix(f *testing.F) {
	for _, seed := range []string{
		"-3^2", "a = 1k || 2k2; max(a, 5!) \"V\"", "(2*)f\rf(3) + sqrt 2 : fix2", "~1 << 2 xor 3 >= _b && !0", "((",
		"1,2", "v = [1V, 2V] ± 1%; v[-1] * sum(v)", "w = wave(range(0, 3), [0, 1, 1, 0]); at(w, crossings(w, 0.5))",
	} {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, text string, rca bool) {
		options := Options{StackLimit: 100, MemoryLimit: 1 << 20}
		if rca {
			options.Dialect = RCA
		}
		m := newMachine(t, options)
		m.SetInfix(true)
		checkLines(t, m, text)
	})
}

func FuzzBackquotes(f *testing.F) {
	for _, seed := range []string{"plain", `$0 ${1} $Rref ${Rref}s $$5 \n\t`, "$", "${", "$99999999999999999999", `\`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var printed []string
		m := newMachine(t, Options{Report: func(message Message) { printed = append(printed, message.Text) }})
		checkLines(t, m, "1 2 `"+text+"`")
		if text != "" && !strings.ContainsAny(text, "$\\`\r\n") && (len(printed) != 1 || printed[0] != text) {
			t.Fatalf("%q prints %q", text, printed)
		}
	})
}

func FuzzNumbers(f *testing.F) {
	for _, seed := range []string{
		"1", "-2.5e-3", "4k7", "10 mA", "$1,000.5", "j2", "1+2j", "1 V - j2 V", "0xff V", "'h1", "1Meg", "2KiB",
		"9007199254740993", "1e400",
	} {
		f.Add(seed, "")
		f.Add(seed, "kHz")
	}
	f.Fuzz(func(t *testing.T, text, heading string) {
		m := newMachine(t, Options{})
		_, _ = m.AppendFields(nil, []byte(text))
		if v, err := m.ReadCell([]byte(text), []byte(heading)); err == nil && !v.IsFinite() {
			t.Fatalf("%q reads as %s", text, v.AppendRaw(nil))
		}
		want, err := strconv.ParseFloat(text, 64)
		isDecimal := err == nil && strings.Trim(text, "0123456789.+-eE") == "" && !strings.ContainsAny(text, "xX_")
		if !isDecimal || math.Abs(want) < 1e-300 {
			return
		}
		cell, err := m.ReadCell([]byte(text), nil)
		mustEval(t, m, text)
		if err != nil || cell.Float64() != want || m.X().Float64() != want {
			t.Fatalf("%q reads as %v and %v (%v), want %v", text, cell.Float64(), m.X().Float64(), err, want)
		}
	})
}

func FuzzUnitsInLines(f *testing.F) {
	for _, seed := range []string{
		"m/s²", "J/(kg·K)", "V/√Hz", "m^(3/2)", "°C", "dBm", "rpm", "%", "$/kWh", "m^99", "1/s", "psig",
	} {
		f.Add(seed, "Hz")
		f.Add("K", seed)
	}
	f.Fuzz(func(t *testing.T, a, b string) {
		for _, mode := range []string{"units", "labels"} {
			m := newMachine(t, Options{})
			for _, shape := range []string{
				"2A 3B *", `2 "A" 3 "B" /`, `2 "A" 3 "B" -`, `2 "A" sqrt >B`, `2 "A" 2 * "B"`, "(2 A + 3B to A)",
				"2 A 3 B stddev", "?A",
			} {
				checkLines(t, m, mode+"\n"+strings.NewReplacer("A", a, "B", b).Replace(shape))
			}
		}
	})
}
