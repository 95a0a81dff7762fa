package calc

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc/internal/compile"
	"ec/calc/internal/dialect/ec"
	"ec/calc/internal/exec"
)

// anyArithmetic draws a line of infix that is mostly numbers, + - * / and parentheses.
// In its choices, # stands for nothing _ for a space, and ~ for a tab.
func anyArithmetic(t *rapid.T) string {
	var text func(depth int) string
	text = func(depth int) string {
		gap := pick(t, "# # _ __ ~")
		switch kind := rapid.IntRange(0, 7).Draw(t, "kind"); {
		case depth == 0 || kind == 0:
			number := pick(t, "0 1 2 7. 0.5 12.75 6.213 1e3 1e200 9007199254740993")
			return number + pick(t, "# # # # # # # k m V mV C xf a e-2 ) _2 ×10³")
		case kind == 1:
			return "-" + gap + text(depth-1)
		case kind == 2:
			return "(" + gap + text(depth-1) + gap + pick(t, ") ) ) ) #")
		}
		const operators = "+ - * / + - * / + - * / ** // ^ +/-"
		return text(depth-1) + gap + pick(t, operators) + pick(t, "# _ ~") + text(depth-1)
	}
	return strings.NewReplacer("#", "", "_", " ", "~", "\t").Replace(text(rapid.IntRange(0, 3).Draw(t, "depth")))
}

type typedLine struct {
	text  string
	infix bool
}

// observe runs the lines, and returns their messages, outcomes and stacks. With slow set, the machine uses no fast
// path: it compiles one token at a time, and it traces, which sends every value through the stack.
func observe(t *rapid.T, lines []typedLine, stackLimit int, slow bool) (notes []string) {
	note := func(values ...any) { notes = append(notes, fmt.Sprintln(values...)) }
	options := Options{Report: func(message Message) {
		if message.Kind != Trace {
			note(message)
		}
	}}
	dialect := ec.Dialect(0)
	if slow {
		s := dialect.Syntax
		dialect.Syntax = &compile.Syntax{
			RPN:            s.RPN,
			Infix:          s.Infix,
			Precedence:     s.Precedence,
			MaxChunkTokens: 1,
			Definitions:    true,
			Commands:       true,
			Calls:          true,
			StrictModeWord: s.StrictModeWord,
			LabelsModeWord: s.LabelsModeWord,
		}
	}
	m := &Machine{core: exec.New(dialect, options.host(), stackLimit)}
	m.core.Tracing = slow
	// The fast path reads a number only if it has already seen its suffix.
	mustEval(t, m, "(2 * a / sqrt -)g (- 0 /)h 2 =a 3xf 3tox 3C 3k 3mV clstack")
	for _, line := range lines {
		m.SetInfix(line.infix)
		outcome, err := m.Eval(line.text)
		note(line, outcome, err, describeStack(m))
	}
	return notes
}

func compareWithSlowPath(t *rapid.T, lines []typedLine, stackLimit int) {
	fast, slow := observe(t, lines, stackLimit, false), observe(t, lines, stackLimit, true)
	for i := range min(len(fast), len(slow)) {
		if fast[i] != slow[i] {
			t.Fatalf("after\n%swith fast paths:\n%swithout:\n%s", strings.Join(fast[:i], ""), fast[i], slow[i])
		}
	}
	if len(fast) != len(slow) {
		t.Fatalf("with fast paths:\n%s\nwithout:\n%s", fast, slow)
	}
}

func TestFastPathsChangeNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var lines []typedLine
		for range 6 {
			expression := anyArithmetic(t)
			lines = append(lines,
				typedLine{anyLine(t), false},
				typedLine{strings.ReplaceAll(anyLine(t), " ", "\t"), false},
				typedLine{expression, true},
				typedLine{"(" + expression + ")", false},
			)
		}
		compareWithSlowPath(t, lines, rapid.SampledFrom([]int{1, 2, 5, 1000}).Draw(t, "limit"))
	})
}

// The fast path reads a number only before a space or a tab, so a form feed forces the slow path.
func TestRCAReadsANumberAlikeBeforeAnyBlank(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		locale := pick(t, "C en_US.UTF-8 de_DE.UTF-8 fr_FR.UTF-8 de_CH.UTF-8")
		const pattern = `[0-9]{1,11}([.,][0-9]{0,9})?([eE][-+−]?[0-9]{1,2}|[kmVx]|x1f|b1)?`
		number := rapid.StringMatching(pattern).Draw(t, "number")
		read := func(blank string) string {
			var messages []string
			report := func(message Message) { messages = append(messages, message.Text) }
			m := newMachine(t, Options{Dialect: RCA, Locale: locale, Report: report})
			_, err := m.Eval(number + blank + "1 3 / *")
			return fmt.Sprint(err != nil, messages, describeStack(m))
		}
		if fast, slow := read(" "), read("\f"); fast != slow {
			t.Fatalf("%s gives %s, and before a form feed %s", number, fast, slow)
		}
	})
}
