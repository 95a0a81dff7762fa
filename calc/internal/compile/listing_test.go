package compile_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"ec/calc/internal/compile"
	"ec/calc/internal/dialect/ec"
	"ec/calc/internal/dialect/rca"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
)

// The tests compile with the dialects' own syntax and a fake table of names, and compare listings of the code.

var (
	ecSyntax  = ec.Dialect(0).Syntax
	rcaSyntax = rca.Dialect("C", "C").Syntax
)

// The values for a parameter called infix.
const (
	asRPN   = false
	asInfix = true
)

// fakeNames is a table with a few words, variables and functions. A slot is an index into both slices.
type fakeNames struct {
	names    []string
	meanings []compile.Meaning
}

func newFakeNames() *fakeNames {
	n := &fakeNames{names: []string{""}, meanings: []compile.Meaning{{}}}
	n.add("pi k lastx", compile.Meaning{IsWord: true})
	n.add("chs ~ ! sqrt abs sin log", compile.Meaning{IsWord: true, Arity: 1})
	n.add("+ - * / // % ^ ** || << & xor | < == and or ; ± ∠ atan2 hypot", compile.Meaning{IsWord: true, Arity: 2})
	n.add("nth range", compile.Meaning{IsWord: true, Arity: -1, IsFallback: true})
	n.add("dup avg quit fix2 units labels solve integrate", compile.Meaning{IsWord: true, Arity: -1})
	n.add("a b c n x _a", compile.Meaning{IsVariable: true})
	n.add("double", compile.Meaning{IsFunction: true})
	return n
}

func (n *fakeNames) add(names string, meaning compile.Meaning) {
	for name := range strings.FieldsSeq(names) {
		n.meanings[n.Intern([]byte(name))] = meaning
	}
}

func (n *fakeNames) Find(name []byte) compile.Slot {
	return max(compile.Slot(slices.Index(n.names, string(name))), compile.NoSlot)
}

func (n *fakeNames) FindInterned(name []byte) compile.Slot { return n.Find(name) }

func (n *fakeNames) Intern(name []byte) compile.Slot {
	if n.Find(name) == compile.NoSlot {
		n.names = append(n.names, string(name))
		n.meanings = append(n.meanings, compile.Meaning{})
	}
	return n.Find(name)
}

func (n *fakeNames) InternLocal(name []byte) compile.Slot {
	n.Intern(name) // so that Find sees the global one first
	n.names = append(n.names, string(name))
	n.meanings = append(n.meanings, compile.Meaning{})
	return compile.Slot(len(n.names) - 1)
}

func (n *fakeNames) NameOf(slot compile.Slot) string { return n.names[slot] }

func (n *fakeNames) Meaning(slot compile.Slot) compile.Meaning { return n.meanings[slot] }

func (n *fakeNames) TakesBody(slot compile.Slot) bool {
	return n.names[slot] == "solve" || n.names[slot] == "integrate"
}

// A fixture is a compiler with its table of names.
type fixture struct {
	*compile.Compiler
	names   *fakeNames
	stepErr error // what the compiler gets when it counts steps
}

func newFixture(syntax *compile.Syntax) *fixture {
	f := &fixture{names: newFakeNames()}
	context := &number.Context{}
	system := units.NewSystem(context, units.Host{})
	scanner := scan.Scanner{
		Context: context,
		Units:   system,
		Numbers: notation.NewReader(context, system),
		Warn:    func(int, string) {},
	}
	f.Compiler = compile.New(syntax, f.names, scanner, func(int64) error { return f.stepErr })
	return f
}

// forEachChunk compiles a line up to any error, and visits each chunk that has instructions.
func (f *fixture) forEachChunk(line string, infix bool, visit func(*compile.Code)) error {
	f.BeginLine([]byte(line), infix)
	for f.HasMore() {
		code, err := f.NextChunk()
		if len(code.Instructions) > 0 {
			visit(code)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// listLine returns the listing of a line, with a | between its chunks.
func (f *fixture) listLine(line string, infix bool) (string, error) {
	var chunks []string
	err := f.forEachChunk(line, infix, func(code *compile.Code) {
		chunks = append(chunks, f.list(code, code.Instructions))
	})
	return strings.Join(chunks, " | "), err
}

// list returns instructions as text, such as "push 2, name sqrt". Children and bodies are in braces.
func (f *fixture) list(code *compile.Code, instructions []compile.Instruction) string {
	var parts []string
	for i := 0; i < len(instructions); i++ {
		in := &instructions[i]
		part := strings.TrimSpace(mnemonics[in.Op] + " " + f.argument(code, in))
		switch in.Op {
		case compile.OpExpression, compile.OpList, compile.OpPrint:
			part += "{" + f.list(code, instructions[i+1:][:in.ChildCount()]) + "}"
			i += in.ChildCount()
		case compile.OpDefine, compile.OpWithBody:
			body := code.Bodies[in.Arg]
			if body.Unknown != compile.NoSlot {
				part += " for " + f.names.names[body.Unknown]
			}
			part += "{" + f.list(body, body.Instructions) + "}"
		default:
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, ", ")
}

var mnemonics = map[compile.Op]string{
	compile.OpPush:          "push",
	compile.OpPushTolerance: "push",
	compile.OpName:          "name",
	compile.OpWord:          "word",
	compile.OpNameOrNumber:  "name-or-number",
	compile.OpNameOrUnit:    "name-or-unit",
	compile.OpWarn:          "warn",
	compile.OpPercent:       "percent",
	compile.OpCall:          "call",
	compile.OpAssumedWord:   "assumed-word",
	compile.OpChain:         "chain",
	compile.OpAttachUnit:    "attach-unit",
	compile.OpAssign:        "assign",
	compile.OpDefine:        "define",
	compile.OpWithBody:      "with-body",
	compile.OpLabel:         "label",
	compile.OpConvert:       "convert",
	compile.OpHelp:          "help",
	compile.OpUnopenedParen: "unopened-paren",
	compile.OpExpression:    "infix",
	compile.OpList:          "list",
	compile.OpPrint:         "print",
	compile.OpText:          "text",
	compile.OpStackValue:    "stack",
}

// argument returns what an instruction acts on. A call that has operands shows their number, as in hypot/2.
func (f *fixture) argument(code *compile.Code, in *compile.Instruction) string {
	name := f.names.names[in.Slot]
	switch in.Op {
	case compile.OpPush, compile.OpPushTolerance:
		return fmt.Sprint(in.Value.Number.Float64()) + in.Value.Unit.String()
	case compile.OpLabel, compile.OpConvert:
		return in.Value.Unit.String()
	case compile.OpNameOrNumber, compile.OpNameOrUnit, compile.OpWarn, compile.OpHelp:
		return string(code.Text(in))
	case compile.OpText:
		return "'" + string(code.Text(in)) + "'"
	case compile.OpStackValue:
		return fmt.Sprint(in.Arg)
	case compile.OpCall:
		if in.Arg > 0 {
			return fmt.Sprint(name, "/", in.Arg)
		}
	default:
	}
	return name
}

// A listingCase is source text, and the code that it must compile to.
type listingCase struct{ source, want string }

// checkListings compiles each case as a line of the ec dialect, and compares its listing.
func checkListings(t *testing.T, infix bool, cases []listingCase) {
	t.Helper()
	for _, c := range cases {
		got, err := newFixture(ecSyntax).listLine(c.source, infix)
		if got != c.want || err != nil {
			t.Errorf("%s\n got: %s (error: %v)\nwant: %s", c.source, got, err, c.want)
		}
	}
}

// checkPostfix compiles each case as infix, and compares a short listing, such as "1 2 +".
// It shows only the argument of a push, a word or a call. Any other instruction stands whole in angle brackets.
func checkPostfix(t *testing.T, syntax *compile.Syntax, cases []listingCase) {
	t.Helper()
	for _, c := range cases {
		f := newFixture(syntax)
		var words []string
		err := f.forEachChunk(c.source, true, func(code *compile.Code) {
			for _, in := range code.Instructions[1:] {
				switch in.Op {
				case compile.OpPush, compile.OpPushTolerance, compile.OpWord, compile.OpCall:
					words = append(words, f.argument(code, &in))
				default:
					words = append(words, "<"+f.list(code, []compile.Instruction{in})+">")
				}
			}
		})
		if got := strings.Join(words, " "); got != c.want || err != nil {
			t.Errorf("%s\n got: %s (error: %v)\nwant: %s", c.source, got, err, c.want)
		}
	}
}

// An errorCase is source text with a ▸ where its error must be reported, and a part of that error's message.
type errorCase struct{ source, want string }

func checkErrors(t *testing.T, syntax *compile.Syntax, infix bool, cases []errorCase) {
	t.Helper()
	for _, c := range cases {
		before, after, _ := strings.Cut(c.source, "▸")
		_, err := newFixture(syntax).listLine(before+after, infix)
		located, ok := errors.AsType[*scan.Error](err)
		switch {
		case !ok:
			t.Errorf("%.60s: got %v, want an error with an offset", c.source, err)
		case located.Offset != len(before) || !strings.Contains(err.Error(), c.want):
			t.Errorf("%.60s\n got: %v, at %d\nwant: %s, at %d", c.source, err, located.Offset, c.want, len(before))
		}
	}
}
