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
func anyArithmetic(t *rapid.T) string {
	var text func(depth int) string
	text = func(depth int) string {
		gap := pick(t, "# # _ __")
		switch kind := rapid.IntRange(0, 7).Draw(t, "kind"); {
		case depth == 0 || kind == 0:
			return pick(t, "0 1 2 7. 0.5 12.75 6.213 1e3 1e200 9007199254740993") + pick(t, "# # # # # # # k m V mV C xf a e-2 ) _2 ×10³")
		case kind == 1:
			return "-" + gap + text(depth-1)
		case kind == 2:
			return "(" + gap + text(depth-1) + gap + pick(t, ") ) ) ) #")
		}
		return text(depth-1) + gap + pick(t, "+ - * / + - * / + - * / ** // ^ +/-") + pick(t, "# _") + text(depth-1)
	}
	return strings.NewReplacer("#", "", "_", " ").Replace(text(rapid.IntRange(0, 3).Draw(t, "depth")))
}

type typedLine struct {
	text  string
	infix bool
}

// effects returns all that lines do. The plain way is a token at a time, and with a trace, which sends every value to the stack.
func effects(t *rapid.T, lines []typedLine, kept int, plain bool) (notes []string) {
	note := func(values ...any) { notes = append(notes, fmt.Sprintln(values...)) }
	options := Options{Report: func(message Message) {
		if message.Kind != Trace {
			note(message)
		}
	}}
	dialect := ec.Dialect(0)
	if s := dialect.Syntax; plain && s.FastPath {
		dialect.Syntax = &compile.Syntax{RPN: s.RPN, Infix: s.Infix, Precedence: s.Precedence, Lookahead: 1, Definitions: true, Commands: true, Calls: true, StrictModeWord: s.StrictModeWord, LabelsModeWord: s.LabelsModeWord}
	}
	m := &Machine{core: exec.New(dialect, options.world(), kept)}
	m.core.Tracing = plain
	mustEval(t, m, "(2 * a / sqrt -)g (- 0 /)h 2 =a 3xf 3tox 3C 3k 3mV clstack") // a number is read quickly only if its suffix has been seen
	for _, line := range lines {
		m.SetInfix(line.infix)
		outcome, err := m.Eval(line.text)
		note(line, outcome, err, describeStack(m))
	}
	return notes
}

func compareWithThePlainWay(t *rapid.T, lines []typedLine, kept int) {
	quick, plain := effects(t, lines, kept, false), effects(t, lines, kept, true)
	for i := range min(len(quick), len(plain)) {
		if quick[i] != plain[i] {
			t.Fatalf("after\n%swith short cuts:\n%swithout:\n%s", strings.Join(quick[:i], ""), quick[i], plain[i])
		}
	}
	if len(quick) != len(plain) {
		t.Fatalf("with short cuts:\n%s\nwithout:\n%s", quick, plain)
	}
}

func TestShortCutsChangeNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var lines []typedLine
		for range 6 {
			expression := anyArithmetic(t)
			lines = append(lines, typedLine{anyLine(t), false}, typedLine{expression, true}, typedLine{"(" + expression + ")", false})
		}
		compareWithThePlainWay(t, lines, rapid.SampledFrom([]int{1, 2, 5, 1000}).Draw(t, "limit"))
	})
}

// Only a number before a space is read quickly.
func TestRcaReadsANumberAlikeBeforeASpaceAndATab(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		locale := pick(t, "C en_US.UTF-8 de_DE.UTF-8 fr_FR.UTF-8 de_CH.UTF-8")
		number := rapid.StringMatching(`[0-9]{1,11}([.,][0-9]{0,9})?([eE][-+−]?[0-9]{1,2}|[kmVx]|x1f|b1)?`).Draw(t, "number")
		read := func(blank string) string {
			var said []string
			m := newMachine(t, Options{Dialect: RCA, Locale: locale, Report: func(message Message) { said = append(said, message.Text) }})
			_, err := m.Eval(number + blank + "1 3 / *")
			return fmt.Sprint(err != nil, said, describeStack(m))
		}
		if quick, plain := read(" "), read("\t"); quick != plain {
			t.Fatalf("%s gives %s, and before a tab %s", number, quick, plain)
		}
	})
}
