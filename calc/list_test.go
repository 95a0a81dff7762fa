package calc

import (
	"errors"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc/internal/exec"
)

func TestListWords(t *testing.T) {
	checkAnswers(t, true, `
		(5V / [1kΩ, 2kΩ])                         | [5 mA, 2.5 mA]
		[1ft 6in]                                 | [1 ft, 0.5 ft]
		[0 0 2V 0]                                | [0 V, 0 V, 2 V, 0 V]
		[1V 1A]                                   | error: element 2: 'V' and 'A' are not of one kind
		[[1] 2]                                   | error: a list cannot hold a list
		([1, 2] + [1, 2, 3])                      | error: differ in length: 2 and 3
		(ln([1, 0]))                              | error: ln: element 2: the operand is outside
		(1 / wave([1s, 2s], [1, 0]))              | error: element 2, at 2 s: division by zero
		(v = [1k, 2k] ± 5%; v[1] + v[2] - v[2])   | 1000 ± 50
		100 [1 2 3] sum +                         | 106
		(sum(where([1, 2], [0, 0])))              | 0
		(avg([]))                                 | error: the list is empty
		(max([1V, 5V], [4V, 2V], 3V))             | [4 V, 5 V]
		(count([1, 2, 3]))                        | 3
		[20°C 30°C] pp                            | 10 Δ°C
		[20°C 30°C 35°C] diff                     | [10 Δ°C, 5 Δ°C]
		(range(20°C, 30°C, 5K))                   | [20 °C, 25 °C, 30 °C]
		(range(1mV, 5mV))                         | error: give one
		(100 + [10%, 20%])                        | error: two meanings
		(v = [5, 1, 7]; argmax(where(v, v > 2)))  | 3
		(min = 0; min([2, 1]) + min)              | 1
		(range(3, 1))                             | [3, 2, 1]
		(range(1, 3, -1))                         | error: leads away
		(range(0.1, 0.7 - 0.4, 0.1))              | [0.1, 0.2, 0.3]
		(range(1, 1e300))                         | error: --memory-limit
		(geomspace(-1, 1, 3))                     | error: same sign
		([5, 7][3])                               | error: no element 3 in a list of 2
		([5, 7][1.5])                             | error: whole number
		([5, 7, 9][[3, 1]])                       | [9, 5]
		(last(sort([2^64 + 1, 2^64])) - 2^64)     | 1
		(median([4 ± 0.1, 9, 1, 2 ± 0.3]))        | 3 ± 0.2
		(percentile([1, 2, 3], 99))               | error: write 99%
		(percentile(range(0, 100), [29%, 1]))     | [29, 100]
		(cpk([1V, 1V], 0V, 2V))                   | error: no spread
		(histogram(range(0, 1, 0.1), 10))         | [1, 1, 1, 1, 1, 1, 1, 1, 1, 2]
		(clamp([1V, 5V], 2000mV, 3V))             | [2 V, 3 V]
		(clamp(1, 2, 0))                          | error: low limit is above
		(first(3V))                               | error: needs a list
		[1 2] width                               | error: needs a single value
		[1 2] budget                              | error: needs a single value
		[0 1] 2 [sqr] solve                       | error: needs a single value
		0 2 [[1 2]] solve                         | error: must leave a single value
		[1 2] =Rref 1V vdbm                       | error: needs a single value`)
	checkAnswers(t, false, `
		[12V 6V] 4kΩ / >mA                        | [3 mA, 1.5 mA]
		[3ft 4ft] 6in *                           | [18, 24]             | -u gives 1.5 ft²
		[3ft 4ft] 6in * 1ft² + >in²               | [360 in², 432 in²]
		[1ft 2ft 3ft 4ft] 6 * 2 * >in             | [12 in, 24 in, 36 in, 48 in] | by hand
		[1ft 1ft] [12 2] * >in                    | [144 in, 24 in]
		[400m, 500m] >km                          | [0.4 km, 0.5 km]
		[400m, 5km]                               | error: 400_m`)
}

func TestWaveformWords(t *testing.T) {
	const triangle, falling = "wave([0s, 1s, 3s], [0V, 2V, 0V])", "wave([3s, 1s, 0s], [0V, 2V, 0V])"
	checkAnswers(t, true, strings.NewReplacer("TRIANGLE", triangle, "FALLING", falling).Replace(`
		(at(TRIANGLE, [500ms, 3s]))                             | [1 V, 0 V]
		(at(TRIANGLE, 4s))                                      | error: 4 s is outside the axis
		(at(TRIANGLE, 1V))                                      | error: not of one kind
		(at(wave([1Hz, 3Hz], [2, 2j]), 2Hz))                    | 1 + j
		(axis(at(wave([0V, 1V], [0, 9]), TRIANGLE / 2)))        | [0 s, 1 s, 3 s]
		(w = wave(geomspace(1, 1k, 4), [0, 1, 2, 3]); at(between(w, 2, 500), sqrt(1000)))  | 1.5
		(cross(FALLING, 1V))                                    | 2 s
		(cross(TRIANGLE, 3V))                                   | error: it stays from 0 V to 2 V
		(axis(between(FALLING, 0.5s, 2s)))                      | [2 s, 1 s, 500 ms]
		(cuminteg(FALLING))                                     | [0 Wb, -2 Wb, -3 Wb]
		(deriv(FALLING))                                        | [-1 V/s, 1 V/s, 2 V/s]
		(timeavg(FALLING))                                      | 1 V
		(integ(wave([0min, 30min], [2kW, 2kW])) to kWh)         | 1 kWh
		(integ(wave([0s, 1s], [20°C, 30°C])))                   | error: is a reading
		(integ([1]))                                            | error: at least two points
		(integ([1 ± 0.1, 2]))                                   | error: take nominal first
		(integ(wave([0, 2, 1], [1, 1, 1])))                     | error: at element 3, to 1: measure each run
		(axis(diff(TRIANGLE) / diff(axis(TRIANGLE))))           | [1 s, 3 s]
		(deriv(hold(TRIANGLE)))                                 | [0 V/s, 0 V/s, 0 V/s, 0 V/s, 0 V/s] | 2 changes
		(axis(diff(TRIANGLE)))                                  | [1 s, 3 s]
		(axis(where(TRIANGLE, TRIANGLE < 1V)))                  | [0 s, 3 s]
		(axis(TRIANGLE * [1, 2, 3]))                            | [0 s, 1 s, 3 s]
		(axis(sort(TRIANGLE)))                                  | [1, 2, 3]
		(TRIANGLE + FALLING)                                    | error: at(a, axis(b))
		(unwrap([3rads, -3rads]))                               | [3 rads, 3.2832 rads]
		(avg(wave([0s, 1s, 100s], [0, 1, 1])))                  | 0.66667   | timeavg
		(rms(wave([0s, 1s, 100s], [0, 1, 1])))                  | 0.8165    | timerms
		(avg(wave([0s, 1s, 2s], [0, 1, 1])))                    | 0.66667`))
}

// A script that was written before a word existed keeps its meaning, and gets no warning.
func TestANewWordTakesNoNameAway(t *testing.T) {
	for _, w := range newMachine(t, Options{}).core.Dialect.Words() {
		if !w.Has(exec.Fallback) {
			continue
		}
		for name := range strings.FieldsSeq(w.Names) {
			m := newMachine(t, Options{Report: func(message Message) { t.Errorf("%s: %s", name, message.Text) }})
			m.SetInteractive(true)
			if !strings.ContainsAny(name, "0123456789") { // the name of a unit has no digits
				mustEval(t, m, "5kg/"+name)
				if got := m.X().Units(); got != "g/"+name {
					t.Errorf("5kg/%s has the units %q", name, got)
				}
			}
			mustEval(t, m, strings.ReplaceAll("3 =N (N - 1 + 2 * N^2) N +", "N", name))
			if got := m.X().Float64(); got != 23 {
				t.Errorf("a variable %s gives %v", name, got)
			}
		}
	}
	checkAnswers(t, false, `
		5rms                                      | 5 rms
		(5rms)                                    | 5 rms
		3 =mean (mean([1, 2]) + mean)             | 4.5
		(mean + 1)                                | error: 'mean' is no variable or column`)
}

func anyElement(t *rapid.T, unit string) string {
	number := pick(t, "0 1 2 -3 7 64 0.5 -0.25 12.75 1e200 1e-200 9007199254740991 9007199254740993 3+4j 2±0.1")
	if strings.ContainsAny(number, "j±") {
		return number + ` "` + unit + `"`
	}
	return number + unit
}

// describeElement returns all that a user can see of a value.
func describeElement(m *Machine, v Value) string {
	strict := Value{m.core.Units.ToStrict(v.quantity)}
	text := string(v.AppendRaw(nil)) + " ± " + string(v.Tolerance().AppendRaw(nil)) + " " + string(strict.AppendRaw(nil))
	if !v.IsZero() { // a bare 0 takes the unit of its list
		text += v.Units() + " " + strict.Units()
	}
	return text
}

func TestAWordGivesForEachElementWhatItGivesAlone(t *testing.T) {
	names := []string{">in", ">mV", `"A"`, `""`, "rtop", "ptor"}
	for range 10 {
		names = append(names, "+", "-", "*", "/")
	}
	for _, w := range newMachine(t, Options{}).core.Dialect.Words() {
		if w.Arity() > 0 && !w.HasName(";") {
			names = append(names, strings.Fields(w.Names)[0])
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		options := Options{Precision: rapid.SampledFrom([]int{0, 0, 0, 20}).Draw(t, "precision")}
		isStrict := rapid.Bool().Draw(t, "strict")
		run := func(line string) (*Machine, error) {
			m := newMachine(t, options)
			m.SetUnits(isStrict)
			_, err := m.Eval(line)
			return m, err
		}
		word := rapid.SampledFrom(names).Draw(t, "word")
		yUnit := strings.Trim(pick(t, "_ _ _ V ft degs"), "_")
		xUnit := strings.Trim(pick(t, "_ _ _ V in degs"), "_")
		y := []string{anyElement(t, yUnit), anyElement(t, yUnit), anyElement(t, yUnit)}
		x := []string{anyElement(t, xUnit), anyElement(t, xUnit), anyElement(t, xUnit)}
		yText := "[" + strings.Join(y, ", ") + "]"
		if rapid.Bool().Draw(t, "single y") {
			y[1], y[2], yText = y[0], y[0], y[0]
		}
		line := yText + " [" + strings.Join(x, ", ") + "] " + word
		whole, wholeErr := run(line)
		seenUnits := map[string]bool{}
		for i := range x {
			alone, err := run(y[i] + " " + x[i] + " " + word)
			if err != nil {
				if wholeErr == nil {
					t.Fatalf("%s succeeds, but element %d fails alone: %v", line, i+1, err)
				}
				return
			}
			seenUnits[alone.X().Units()] = true
			if wholeErr == nil && len(seenUnits) == 1 && whole.X().Units() == alone.X().Units() {
				got, want := describeElement(whole, whole.X().At(i)), describeElement(alone, alone.X())
				if got != want {
					t.Fatalf("%s: element %d is %s, and alone %s", line, i+1, got, want)
				}
			}
		}
		if len(seenUnits) == 1 && (wholeErr != nil || !seenUnits[whole.X().Units()]) {
			t.Fatalf("%s gives %s, %v; its elements have the units %v", line, whole.Text(whole.X()), wholeErr, seenUnits)
		}
	})
}

func TestNoWordPanicsOnAList(t *testing.T) {
	operands := []string{
		"2", "[]", "[0]", "[1 1 1 1]", "[1e308 -1e308 1e308 -1e308]", "[5e-324 0 1e-320]", "[1 j]", "[1±1 2]",
		"[2 2000 ** 1]", "[2 2] [1V 2V] wave", "[1e308 -1e308] [1 2] wave", "[1°C 2°C] [0dBm 1dBm] wave",
	}
	for _, w := range newMachine(t, Options{}).core.Dialect.Words() {
		if w.Has(exec.HelpOnly) {
			continue
		}
		for _, operand := range operands {
			for _, others := range []string{"", "1", "1 2", "[1 2]", "dup"} {
				m := newMachine(t, Options{})
				line := operand + " " + others + " " + strings.Fields(w.Names)[0]
				_, _ = m.Eval(line)
				for i := range m.X().Len() {
					if element := m.X().At(i); !element.IsFinite() || m.Text(element) == "" {
						t.Errorf("%s gives %s", line, m.Text(m.X()))
					}
				}
			}
		}
	}
}

func TestAListReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := newMachine(t, Options{})
		m.SetUnits(rapid.Bool().Draw(t, "strict"))
		unit := strings.Trim(pick(t, "_ V Ω m g lb min V/s °C % degs $ dB"), "_")
		elements := rapid.SliceOfN(rapid.SampledFrom(strings.Fields("0 1 -2.5 1234567 0.004 80-40j 2e-3j 1k±5")), 1, 4)
		line := "[" + strings.Join(elements.Draw(t, "elements"), ", ") + `] "` + unit + `" ` + pick(t, "si fix3 eng sci")
		mustEval(t, m, line)
		text := m.Text(m.X())
		mustEval(t, m, text)
		if again := m.Text(m.X()); again != text {
			t.Fatalf("%s prints %s, which reads as %s", line, text, again)
		}
	})
}

func TestListsShareTheMemoryLimit(t *testing.T) {
	m := newMachine(t, Options{MemoryLimit: 1 << 20})
	m.SetInfix(true)
	for range 20 { // each list takes 400 kB, and is dropped
		mustEval(t, m, "sum(range(1, 50k))")
	}
	mustEval(t, m, "a = range(1, 50k); b = a; c = a + 1; 0")
	if _, err := m.Eval("a * 2"); !errors.Is(err, ErrMemoryLimit) || !strings.Contains(err.Error(), "1 MiB") {
		t.Errorf("a third list gives %v", err)
	}
	mustEval(t, m, "c = 0")
	mustEval(t, m, "a * 2")

	builder := newMachine(t, Options{MemoryLimit: 1 << 20}).NewListBuilder()
	var err error
	for err == nil {
		err = builder.Append(NewValue(1, ""))
	}
	if !errors.Is(err, ErrMemoryLimit) || builder.Len() != 1<<17 {
		t.Errorf("after %d values: %v", builder.Len(), err)
	}
}

func TestTheLimitOnStepsGrowsWithTheData(t *testing.T) {
	m := newMachine(t, Options{})
	mustEval(t, m, "(1.5 * 1.5 /)f (f f f f f f f f f f)g 0.5 20k range g g g")
	if m.core.Context.Steps > 0 {
		t.Errorf("60 operations on each element count as %d steps", m.core.Context.Steps)
	}
	if m.Preview("1 10M range")() != nil {
		t.Error("a preview makes a long list")
	}
}

func TestCompileInfixOrRPN(t *testing.T) {
	for script, want := range map[string]string{
		"max(v) - 1":          "2",
		"v max 1 -":           "2",
		"v -1":                "[0, 1, 2]",
		"a = v[2]\nb = a * 2": "4",
		"fix2 (mean(v))":      "2.00",
		"v=w w min":           "1",
		"max(v":               "a ) is missing",
		"a = max(v) +":        "a name must follow",
		"percentile(v, 1, 2)": "takes 2 operands, not 3",
	} {
		m := newMachine(t, Options{})
		m.Variable("v").Set(NewList([]float64{1, 2, 3}, ""))
		var x Value
		compiled, err := m.CompileInfixOrRPN(script)
		if err == nil {
			x, _, err = compiled.Run(nil)
		}
		if err == nil && m.Text(x) != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %s, %v; want %s", script, m.Text(x), err, want)
		}
	}
}

func TestAResultMayTakeTheNameOfTheWordThatGaveIt(t *testing.T) {
	m := newMachine(t, Options{})
	draft, _ := m.Compile("(mean = mean(1, 3))")
	script, _ := draft.Settle()
	for range 2 {
		if x, _, err := script.Run(nil); err != nil || x.Float64() != 2 {
			t.Errorf("got %v, %v", x.Float64(), err)
		}
	}
}

func TestUndoPassesOverALineThatLeavesAListAlone(t *testing.T) {
	if got := transcript(t, EC, "[1 2]\n3 *\nnop\nundo"); got != "[1, 2]" {
		t.Errorf("got %s", got)
	}
}
