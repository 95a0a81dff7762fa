package calc

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc/internal/number"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "2000")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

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

// transcript runs the lines, and returns what the last one prints, without indentation.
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

// answer runs a line on a new machine. It returns the text of x, or "error: " and the error, and also the warnings.
func answer(t failer, strict bool, line string) (shown, warnings string) {
	m := newMachine(t, Options{Report: func(message Message) { warnings += message.Text + "\n" }})
	m.SetUnits(strict)
	if _, err := m.Eval(line); err != nil {
		return "error: " + err.Error(), warnings
	}
	m.Review(m.X())
	return m.Text(m.X()), warnings
}

// isErrorWith reports whether a result of answer is an error that contains part.
func isErrorWith(shown, part string) bool {
	return strings.HasPrefix(shown, "error: ") && strings.Contains(shown, part)
}

// rows splits a table into rows of cells. A | between spaces separates the cells.
func rows(table string) (all [][]string) {
	separator := regexp.MustCompile(`\s+\|\s+`)
	for line := range strings.Lines(strings.TrimSpace(table)) {
		if cells := separator.Split(strings.TrimSpace(line), -1); len(cells) > 1 {
			all = append(all, cells)
		}
	}
	return all
}

// checkAnswers runs the line in the first cell of each row. The second cell is the result, or "error: " and a part of
// the error. The third cell is a part of the warning. A row without a third cell must give no warning.
func checkAnswers(t *testing.T, strict bool, table string) {
	t.Helper()
	for _, row := range rows(table) {
		shown, warnings := answer(t, strict, row[0])
		cause, fails := strings.CutPrefix(row[1], "error: ")
		if shown != row[1] && (!fails || !isErrorWith(shown, cause)) {
			t.Errorf("%s shows %q, want %q", row[0], shown, row[1])
		}
		if len(row) == 2 && warnings != "" || len(row) > 2 && !strings.Contains(warnings, row[2]) {
			t.Errorf("%s warns %q", row[0], warnings)
		}
	}
}

// describeStack returns the stack, its mark and lastx as text, for comparison.
func describeStack(m *Machine) string {
	text := fmt.Sprint(m.core.Stack.Depth(), " deep, ", m.core.Stack.AboveMark(), " marked:")
	for _, q := range append(m.core.Stack.Values(m.Depth()), m.core.LastX) {
		text += fmt.Sprint(" ", string(Value{q}.AppendRaw(nil)), q.Unit, q.Number.SameKind(number.Int(1)))
	}
	return text
}

// pick draws one of the space-separated choices. A choice that is repeated is more likely.
func pick(t *rapid.T, choices string) string {
	return rapid.SampledFrom(strings.Fields(choices)).Draw(t, "choice")
}

// anyLine draws a line of RPN. Most of its tokens are valid, so that the line runs for a while before it fails.
func anyLine(t *rapid.T) string {
	// In suffixes and tails, _ stands for nothing. In others it stands for a space.
	const (
		numbers  = "0 1 2 -3 7. 0.5 -0 12.75 1e3 9007199254740993 .5 0.0 1e-200 1e200"
		suffixes = "_ _ _ _ _ _ k m V mV C ft in tox xf pi Ki k7 e-2 E e1V j a ² ×10³ *10^2 +4j"
		tails    = "_ _ _ _ _ _ + * - -1 . +1 ^ ) *2"
		others   = `swap dup pop clstack lastx sum count mark 0_mark sqrt j =a "V" >in rtop restore (1+2) || 0xf k
			bad 2pi* pi- j2pi j1 =j1 -j a#b sqr chs=a 0C ln *-3 ?c pop* V kΩ min lb >kg units labels 2m/s
			5% % =V (2V/V) 3_ft² R47 =R1 ×_10³ x_10^2 (3a) (3k) =k (3mV+1) (2_×_10³) (5%)`
	)
	words := make([]string, rapid.IntRange(0, 24).Draw(t, "length"))
	for i := range words {
		switch rapid.IntRange(0, 9).Draw(t, "kind") {
		case 0, 1, 2, 3:
			literal := pick(t, numbers) + pick(t, suffixes) + pick(t, tails)
			words[i] = strings.ReplaceAll(literal, "_", "")
		case 4, 5, 6:
			words[i] = pick(t, "+ - * / % < & ; ^ a a")
		default:
			words[i] = pick(t, others)
		}
	}
	return strings.ReplaceAll(strings.Join(words, " "), "_", " ")
}

// lastAnswer runs the lines, and returns the text of x after the last one, or its error.
func lastAnswer(t *testing.T, options Options, lines string) string {
	t.Helper()
	m := newMachine(t, options)
	answer := ""
	for line := range strings.SplitSeq(lines, "\n") {
		_, err := m.Eval(line)
		answer = strings.TrimSpace(m.Text(m.X()))
		if err != nil {
			answer = err.Error()
		}
	}
	return answer
}
