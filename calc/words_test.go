package calc

import (
	"fmt"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"ec/calc/internal/compile"
	"ec/calc/internal/dialect/ec"
	"ec/calc/internal/dialect/rca"
	"ec/calc/internal/exec"
	"ec/calc/internal/scan"
)

func TestEveryWordHasHelpWhoseExampleHolds(t *testing.T) {
	borrowed := map[string]bool{}
	for _, dialect := range []Dialect{EC, RCA} {
		for _, w := range newMachine(t, Options{Dialect: dialect}).Topics() {
			if dialect == EC {
				borrowed[w.Summary] = true
			} else if w.Example == "" && borrowed[w.Summary] {
				continue
			}
			if w.Summary == "" || w.Help == "" || w.Effect == "" || w.Example == "" || w.Output == "" {
				t.Errorf("%s lacks part of its help", w.Names)
			}
			got := transcript(t, dialect, w.Example)
			start, isPartial := strings.CutSuffix(w.Output, "…")
			if got != start && (!isPartial || !strings.HasPrefix(got, start)) {
				t.Errorf("%s: %q shows %q, want %q", w.Names, w.Example, got, w.Output)
			}
			for _, name := range w.Names {
				if dialect == EC && !strings.Contains(transcript(t, EC, "?"+name), w.Summary) {
					t.Errorf("?%s does not show its summary", name)
				}
			}
		}
	}
}

func TestEachNameRunsItsOwnWord(t *testing.T) {
	for _, dialect := range []Dialect{EC, RCA} {
		m := newMachine(t, Options{Dialect: dialect}).core
		for _, w := range m.Dialect.Words() {
			for name := range strings.FieldsSeq(w.Names) {
				if w.Has(exec.HelpOnly) || name == "±" || name == "∠" { // these two need an operand after them
					continue
				}
				scanner := scan.Scanner{Context: &m.Context, Numbers: m.Numbers, Units: m.Units}
				compiler := compile.New(m.Dialect.Syntax, &m.Names, scanner, m.CountSteps)
				code, err := compiler.CompileScript([]byte(name), false, false)
				isOneInstruction := err == nil && len(code.Instructions) == 1
				slot := m.Names.Find([]byte(name))
				if !isOneInstruction || code.Instructions[0].Slot != slot || m.Names.Word(name) != w {
					t.Errorf("dialect %d: %q does not scan as its word (%v)", dialect, name, err)
				}
			}
		}
	}
}

func TestEveryWordStatesItsUnits(t *testing.T) {
	for _, dialect := range []*exec.Dialect{ec.Dialect(0), rca.Dialect("", "")} {
		for _, w := range dialect.Words() {
			computes := w.Constant != nil || w.Unary != nil || w.UnaryQuantity != nil ||
				w.Binary != nil || w.Statistic != nil
			hasUnits := dialect.Syntax.StrictModeWord != ""
			if computes && !w.Units.Computes() || hasUnits && !w.Has(exec.HelpOnly) && !w.Units.IsSet() {
				t.Errorf("%s does not say what it does to units", w.Names)
			}
		}
	}
}

// wordsWithoutDerivative refuse a tolerance. Each has no derivative, or one that is always 0.
const wordsWithoutDerivative = "// ceil floor round int ! & | xor ~ << >> rol ror setb clearb " +
	"dd2dms dms2dd e3 e6 e12 e24 e48 e96 e192 float32bits float64bits"

// wordsOfIntegers refuse a fraction, so they have no numerical derivative.
const wordsOfIntegers = "signed popcount gcd lcm float32 float64"

func TestEachWordsDerivativeEqualsANumericalOne(t *testing.T) {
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
		if slices.Contains(strings.Fields(wordsOfIntegers), name) {
			continue
		}
		tried := 0
		// In each form, W stands for the word, and X for the operand that varies.
		for _, form := range []string{
			"degs 0.3 X W", "degs X 0.7 W", "rads 1.7 X W", "rads X 2.9 W", "rads 2.6 X 1 + W", "rads -1.3 X chs W",
			"X 3 W swap", "3 X W swap", "X chs 3 W",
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
			refuses := err != nil && strings.Contains(err.Error(), "cannot carry a tolerance")
			switch {
			case refuses && slices.Contains(strings.Fields(wordsWithoutDerivative), name):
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

// The fuzzers seldom put two extreme operands together, so this does it for every word.
func TestEveryWordOnExtremeOperands(t *testing.T) {
	ecOperands := []string{
		"0", "-1", "0.5", "5e-324", "-1.7e308", "2 2000 ** chs", "j", "1e308 j1e308 +", "1ft", "0±1", "1e308±90%",
		"j2±1e-300",
	}
	rcaOperands := []string{
		"0", "-0", "-1", "0.5", "1e-4900", "-1e4900", "1 0 /", "-1 0 /", "0 0 /", "0xffffffffffffffff",
	}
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
					text := m.Text(m.X())
					isFinite := m.X().IsFinite() && m.X().Imag().IsFinite()
					if text == "" || test.options.Dialect == EC && !isFinite {
						t.Errorf("%s gives %q", line, text)
					}
				}
			}
		}
	}
}
