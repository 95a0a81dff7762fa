package calc

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"ec/calc/internal/exec"
)

// checkLines runs lines, and holds each to what is true of any input.
func checkLines(t *testing.T, m *Machine, text string) {
	for line := range strings.SplitSeq(text, "\r") {
		before := describeStack(m)
		_, err := m.Eval(line)
		placed, ok := errors.AsType[*Error](err)
		switch {
		case err != nil && (!ok || placed.Line < 1 || placed.Column < 1 || placed.Column > utf8.RuneCountInString(line)+1):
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
		options := Options{StackLimit: 100}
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
	for _, seed := range []string{"-3^2", "a = 1k || 2k2; max(a, 5!) \"V\"", "(2*)f\rf(3) + sqrt 2 : fix2", "~1 << 2 xor 3 >= _b && !0", "((", "1,2"} {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, text string, rca bool) {
		options := Options{StackLimit: 100}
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
	for _, seed := range []string{"1", "-2.5e-3", "4k7", "10 mA", "$1,000.5", "j2", "1+2j", "1 V - j2 V", "0xff V", "'h1", "1Meg", "2KiB", "9007199254740993", "1e400"} {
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
		if err != nil || strings.Trim(text, "0123456789.+-eE") != "" || strings.ContainsAny(text, "xX_") || math.Abs(want) < 1e-300 {
			return
		}
		cell, err := m.ReadCell([]byte(text), nil)
		mustEval(t, m, text)
		if err != nil || cell.Float64() != want || m.X().Float64() != want {
			t.Fatalf("%q reads as %v and %v (%v), want %v", text, cell.Float64(), m.X().Float64(), err, want)
		}
	})
}

// The fuzzers seldom put two extreme operands together, so this does it for every word.
func TestEveryWordOnExtremeOperands(t *testing.T) {
	ecOperands := []string{"0", "-1", "0.5", "5e-324", "-1.7e308", "2 2000 ** chs", "j", "1e308 j1e308 +", "1ft", "0±1", "1e308±90%", "j2±1e-300"}
	rcaOperands := []string{"0", "-0", "-1", "0.5", "1e-4900", "-1e4900", "1 0 /", "-1 0 /", "0 0 /", "0xffffffffffffffff"}
	for _, test := range []struct {
		options  Options
		mode     string
		operands []string
	}{
		{Options{}, "rads", ecOperands},
		{Options{Precision: 20}, "degs", append(slices.Clip(ecOperands), "1e-9000", "1e9000")},
		{Options{Dialect: RCA}, "F", rcaOperands},
		{Options{Dialect: RCA}, "H", rcaOperands},
	} {
		m := newMachine(t, test.options)
		for _, w := range m.core.Dialect.Words() {
			if w.Has(exec.HelpOnly) || w.Constant != nil || w.Format != nil {
				continue
			}
			for i, y := range test.operands {
				for _, x := range test.operands {
					if w.Arity() == 1 && i > 0 {
						break
					}
					m := newMachine(t, test.options)
					line := strings.Join([]string{test.mode, y, x, strings.Fields(w.Names)[0]}, " ")
					_, _ = m.Eval(line)
					if text := m.Text(m.X()); text == "" || test.options.Dialect == EC && (!m.X().IsFinite() || !m.X().Imag().IsFinite()) {
						t.Errorf("%s gives %q", line, text)
					}
				}
			}
		}
	}
}
