package calc

import (
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"ec/calc/internal/compile"
	"ec/calc/internal/exec"
	"ec/calc/internal/scan"
	"ec/internal/limit"
)

// failer is what both *testing.T and *rapid.T offer.
type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func newMachine(t failer, options Options) *Machine {
	t.Helper()
	m, err := New(options)
	if err != nil {
		t.Fatalf("New: %v", err)
	}
	return m
}

func mustEval(t failer, m *Machine, line string) {
	t.Helper()
	if _, err := m.Eval(line); err != nil {
		t.Fatalf("%q: %v", line, err)
	}
}

// transcript returns what the last of the lines shows, with each line of it trimmed.
func transcript(t *testing.T, dialect Dialect, lines string) string {
	t.Helper()
	var shown []string
	m := newMachine(t, Options{Dialect: dialect, Report: func(message Message) {
		if message.Kind != Printed && message.Kind != Help {
			t.Errorf("%q says %q", lines, message.Text)
		}
		shown = append(shown, strings.Split(message.Text, "\n")...)
	}})
	m.SetInteractive(strings.Contains(lines, "\n"))
	for line := range strings.SplitSeq(lines, "\n") {
		shown = nil
		outcome, err := m.Eval(line)
		if err != nil {
			t.Errorf("%q: %v", line, err)
		}
		if outcome.ShowsX {
			shown = append(shown, m.Text(m.X()))
		}
	}
	for i := range shown {
		shown[i] = strings.TrimSpace(shown[i])
	}
	return strings.Join(shown, "\n")
}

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
			if start, more := strings.CutSuffix(w.Output, "…"); got != start && (!more || !strings.HasPrefix(got, start)) {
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
				if w.Has(exec.HelpOnly) || name == "±" || name == "∠" { // which stand before an operand
					continue
				}
				compiler := compile.New(m.Dialect.Syntax, &m.Names, scan.Scanner{Context: &m.Context, Numbers: m.Numbers, Units: m.Units}, m.CountSteps)
				code, err := compiler.Script([]byte(name), false, false)
				if err != nil || len(code.Instructions) != 1 || code.Instructions[0].Slot != m.Names.Find([]byte(name)) || m.Names.Word(name) != w {
					t.Errorf("dialect %d: %q does not scan as its word (%v)", dialect, name, err)
				}
			}
		}
	}
}

func TestLimits(t *testing.T) {
	doubling := func(body string) string { return "(" + body + ")f " + chain(40) }
	for _, test := range []struct {
		options    Options
		line, want string
	}{
		{Options{}, "(f)f f", "10,000"},
		{Options{}, "(1 + (f(1)))f 1 f", "10,000"},
		{Options{}, doubling(""), "100 million steps"},
		{Options{}, doubling("5000! pop"), "100 million steps"},
		{Options{Precision: 1000}, doubling("2 ln pop"), "100 million steps"},
		{Options{}, strings.Repeat("(", 1001) + "1" + strings.Repeat(")", 1001), "1,000"},
		{Options{Dialect: RCA}, strings.Repeat("(", 1001) + "1" + strings.Repeat(")", 1001), "1,000"},
		{Options{}, "(" + strings.Repeat("1^", 20_000) + "1)", "10,000"},
		{Options{}, "(" + strings.Repeat("1 ", limit.Instructions+1) + ")f", "500,000"},
		{Options{}, "2 65536 **", "65,536 bits"},
		{Options{Precision: 50}, "9 9 9 ** **", "65,536 bits"},
		{Options{}, "5911!", "65,536 bits"},
		{Options{}, "1e18!", "65,536 bits"},
		{Options{}, "1 1e15 <<", "65,536 bits"},
		{Options{}, "0 1e15 setb", "65,536 bits"},
		{Options{}, strings.Repeat("9", 1<<20), "65,536 bits"},
		{Options{}, "0x" + strings.Repeat("f", 16385), "65,536 bits"},
		{Options{}, "fix1001", "1,000"},
		{Options{}, "hex99999999999999999999999", "1,000"},
		{Options{Precision: 50}, "1e9 exp", "too large"},
		{Options{Precision: 50}, "1e999999999", "too large"},
		{Options{StackLimit: 3}, "1 2 3 4 + + +", "stack limit is 3"},
		{Options{StackLimit: 3}, "1 2 3 4 sum", "stack limit is 3"},
		{Options{StackLimit: 3}, "1 2 3 4 pop pop pop", "stack limit is 3"},
		{Options{StackLimit: 3}, "1 2 3 4 `$3`", "stack limit is 3"},
	} {
		m := newMachine(t, test.options)
		if _, err := m.Eval(test.line); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%.40q: got %v, want an error with %q", test.line, err, test.want)
		}
	}
	m := newMachine(t, Options{})
	for _, within := range []string{"2 65535 **", "5910!", "fix1000", strings.Repeat("(", 1000) + "1" + strings.Repeat(")", 1000)} {
		mustEval(t, m, within)
	}
}

// chain defines functions that each call the one before twice, starting from f, and calls the last.
func chain(length int) string {
	line, name := "", "f"
	for range length {
		line, name = line+"("+name+" "+name+")"+name+"f ", name+"f"
	}
	return line + name
}

func TestInterruptRollsBack(t *testing.T) {
	var m *Machine
	m = newMachine(t, Options{Report: func(Message) { m.Interrupt() }})
	mustEval(t, m, "7")
	if _, err := m.Eval("pop `now` (1)f " + chain(40)); !errors.Is(err, exec.ErrInterrupted) || m.Depth() != 1 || m.X().Float64() != 7 {
		t.Errorf("got %v with x = %v at depth %d", err, m.X().Float64(), m.Depth())
	}
}

func TestPlainLinesDoNotAllocate(t *testing.T) {
	m, out := newMachine(t, Options{StackLimit: 64}), make([]byte, 0, 256)
	mustEval(t, m, `(2pi * "rads/s")omega`)
	for _, line := range []string{
		"6.2130 0.4471 - 57.313 /", "2.5V 250mV - 1mA /", "1MHz 2pi*", "1kHz omega =w w sqrt", "30 sin 1e-3 * db fix2",
		"-3 4 hypot dup swap 4k7 || hex", "100kg >lbs sci3", "1 j2 + sqr si4", "k 300 * q /", "((6.2 - w) / sqrt(2) + abs -3) pop 1",
	} {
		text := []byte(line)
		run := func() {
			if _, err := m.EvalBytes(text); err != nil {
				t.Fatal(err)
			}
			out = m.X().AppendRaw(m.AppendText(out[:0], m.X()))
		}
		for range 100 {
			run()
		}
		if n := testing.AllocsPerRun(100, run); n != 0 {
			t.Errorf("%q allocates %v times", line, n)
		}
	}
}

type fixedPrice struct {
	price float64
	calls int
}

func (p *fixedPrice) Quote() (float64, error) {
	p.calls++
	return p.price, nil
}

func TestTheOutsideWorldComesThroughOptions(t *testing.T) {
	quoter := &fixedPrice{price: 50_000}
	m := newMachine(t, Options{Quoter: quoter, Random: rand.New(rand.NewPCG(1, 2))})
	mustEval(t, m, "1BTC >sats 1₿ >btc 5 >$ >USD 1BTC $1 + rand")
	if quoter.calls != 0 {
		t.Errorf("%d quotes for conversions that need none", quoter.calls)
	}
	if want := rand.New(rand.NewPCG(1, 2)).Float64(); m.X().Float64() != want {
		t.Errorf("rand = %v, want %v", m.X().Float64(), want)
	}
	for line, want := range map[string]string{
		"2BTC >$": "$100k", "$25k >BTC": "500 mBTC", "Ƀ1 >usd": "50 kusd", "1Msat >USD": "500 USD", "$1 >ș": "2 kș", "$500 >₿": "₿10m",
	} {
		mustEval(t, m, line)
		if m.Text(m.X()) != want {
			t.Errorf("%s = %s, want %s", line, m.Text(m.X()), want)
		}
	}
	quoter.price = 0
	for _, m := range []*Machine{m, newMachine(t, Options{})} {
		if _, err := m.Eval("1BTC >$"); err == nil {
			t.Error("a conversion with no price gave a number")
		}
	}
}

func TestForkSharesNothing(t *testing.T) {
	m := newMachine(t, Options{})
	mustEval(t, m, "3 =a (a *)f rads fix1")
	fork, err := m.Fork(nil)
	if err != nil {
		t.Fatal(err)
	}
	mustEval(t, m, "4 =a hex")
	mustEval(t, fork, "pi cos f")
	if fork.Text(fork.X()) != "-3.0" || fork.Depth() != 1 {
		t.Errorf("the fork gives %s at depth %d", fork.Text(fork.X()), fork.Depth())
	}
}

func TestUsage(t *testing.T) {
	for script, want := range map[string]string{
		"V I / =R R 2 * =P":    "reads V I, assigns R P",
		"t + =t":               "reads t, assigns t",
		"tally":                "reads tally n, assigns n",
		"(x =y)f f `$z`":       "reads x z, assigns y",
		`@1 @"a b" * fix2`:     `reads @1 @"a b" fix2, assigns`,
		"vdbm":                 "reads vdbm Rref, assigns",
		"(-a)":                 "reads a, assigns",
		"(ph - j1 * abs 2)":    "reads j1 ph, assigns",
		"rand":                 "reads rand, assigns, remembers",
		"sin rads cos degs":    "reads sin rads cos degs, assigns, remembers",
		"tally (1)tally":       "reads tally n, assigns n, remembers",
		"(lastx)":              "reads lastx, assigns, remembers",
		"8 width":              "reads width, assigns, remembers",
		"(1)f f (n 1 + =n)f f": "reads n, assigns n, remembers",
	} {
		m := newMachine(t, Options{})
		mustEval(t, m, "(n 1 + =n)tally")
		compiled, err := m.Compile(script)
		if err != nil {
			t.Fatal(err)
		}
		usage, got := compiled.Usage(), "reads"
		for _, name := range usage.Reads {
			got += " " + name.Text
		}
		got = strings.TrimSpace(got + ", assigns " + strings.Join(usage.Assigns, " "))
		if usage.Remembers {
			got += ", remembers"
		}
		if got != want {
			t.Errorf("%s: %s, want %s", script, got, want)
		}
	}
}

func TestComplete(t *testing.T) {
	m := newMachine(t, Options{})
	mustEval(t, m, "1 =freq (2*)friend")
	for line, want := range map[string]string{
		"1 2 hyp": "1 2 |hypot", "fr": "|frac freq friend", "(1+sqr": "(1+|sqr sqrt", "?db2": "?|db20 db2i db2p db2v",
		"1 >inc": "1 >|inch inches", "1>kH": "1>|kH kHz", "2p": "|2pi", "10": "|", "1 ": "1 |", "4.7k": "4.|",
		"1 >gau": "1 >|gauss", "1 >V/hou": "1 >V/|hour hours", "1 >gigaher": "1 >|gigahertz", "(x to horse": "(x to |horsepower",
	} {
		start, words := m.Complete(line)
		if got := line[:start] + "|" + strings.Join(words, " "); got != want {
			t.Errorf("%q completes to %q, want %q", line, got, want)
		}
	}
}
