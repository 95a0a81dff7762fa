package compile_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"ec/calc/internal/compile"
)

func TestChunkEndsWhereANameMayGetAMeaning(t *testing.T) {
	checkListings(t, asRPN, []listingCase{
		{"1 =y y", "push 1, assign y | name y"},
		{"(1)f f", "define f{push 1} | name f"},
		{"(y = 1) y", "infix{push 1, assign y} | name y"},
		{"1 double `` 2", "push 1, name double, print{}, push 2"},
	})
}

func TestChunkEndsAfterEveryWordInRCADialect(t *testing.T) {
	got, err := newFixture(rcaSyntax).listLine("1 2 +", asRPN)
	if want := "push 1 | push 2 | name +"; got != want || err != nil {
		t.Errorf("got %s (error: %v), want %s", got, err, want)
	}
}

func TestLongLineIsCompiledInBoundedChunks(t *testing.T) {
	const words = 5000
	var sizes []int
	total := 0
	err := newFixture(ecSyntax).forEachChunk(strings.Repeat("1 ", words), asRPN, func(code *compile.Code) {
		sizes = append(sizes, len(code.Instructions))
		total += len(code.Instructions)
	})
	if total != words || slices.Max(sizes) > 2*ecSyntax.MaxChunkTokens || err != nil {
		t.Errorf("got chunks of %v (error: %v)", sizes, err)
	}
}

func TestCodeBeforeAnErrorIsReturned(t *testing.T) {
	for _, line := range []string{"1 2 oops 3", "1 2 (3 + )", "1 2 (3*4)f"} {
		got, err := newFixture(ecSyntax).listLine(line, asRPN)
		if want := "push 1, push 2"; got != want || err == nil {
			t.Errorf("%s: got %s (error: %v), want %s and an error", line, got, err, want)
		}
	}
}

func TestUnknownNameInALineIsNotInterned(t *testing.T) {
	f := newFixture(ecSyntax)
	_, err := f.listLine("oops", asRPN)
	if !errors.Is(err, compile.UnknownNameError("oops")) || f.names.Find([]byte("oops")) != compile.NoSlot {
		t.Errorf("got the error %v, and the names %v", err, f.names.names)
	}
}

func TestFunctionOutlastsTheLinesBuffer(t *testing.T) {
	f := newFixture(ecSyntax)
	line := []byte("(dup *)square")
	f.BeginLine(line, asRPN)
	code, err := f.NextChunk()
	if err != nil {
		t.Fatal(err)
	}
	clear(line)
	if got := string(code.Bodies[0].Source); got != "dup *" {
		t.Errorf("the function's source is %q", got)
	}
}

func TestScripts(t *testing.T) {
	for _, c := range []struct {
		source string
		infix  bool
		want   string
	}{
		{"later @2 +\n=y", asRPN, "name later, name @2, name +, assign y"},
		{"y = 1 : dup\n-y", asInfix, "infix{push 1, assign y}, name dup, infix{call y, word chs}"},
	} {
		f := newFixture(ecSyntax)
		code, err := f.CompileScript([]byte(c.source), c.infix, false)
		if err != nil {
			t.Fatalf("%q: %v", c.source, err)
		}
		if got := f.list(code, code.Instructions); got != c.want {
			t.Errorf("%q\n got: %s\nwant: %s", c.source, got, c.want)
		}
	}
}

func TestRecompileFollowsNewMeanings(t *testing.T) {
	f := newFixture(ecSyntax)
	code, err := f.CompileScript([]byte("1 (abs - 5)"), asRPN, false)
	if err != nil {
		t.Fatal(err)
	}
	f.names.add("abs", compile.Meaning{IsVariable: true})
	code, err = f.Recompile(code, &code.Instructions[1])
	got := f.list(code, code.Instructions)
	if want := "infix{call abs, push 5, word -}"; got != want || err != nil {
		t.Errorf("got %s (error: %v), want %s", got, err, want)
	}
}

func TestCompileStopsAtAnErrorFromCountingSteps(t *testing.T) {
	for _, line := range []string{"(a + 1)", "(1)f", "`$a`", "[1] solve"} {
		f := newFixture(ecSyntax)
		f.stepErr = errors.New("too many steps")
		if _, err := f.listLine(line, asRPN); !errors.Is(err, f.stepErr) {
			t.Errorf("%s: got the error %v", line, err)
		}
	}
}

// The fast paths use what earlier lines have cached, so each line is compiled twice.
func TestFastPathsEmitTheSameCode(t *testing.T) {
	general := &compile.Syntax{
		RPN: ecSyntax.RPN, Infix: ecSyntax.Infix, Precedence: ecSyntax.Precedence, MaxChunkTokens: ecSyntax.MaxChunkTokens,
		StrictModeWord: ecSyntax.StrictModeWord, LabelsModeWord: ecSyntax.LabelsModeWord, Calls: true,
	}
	for _, line := range []string{
		"1 -2.5 + a * 250mV 3k / sqrt double", "2 3* 4 -", "10 kHz a", "1 10 ± 1", "4.7 ×10³ 2", "2K units 2K",
		"(1 - 2 - 3 * 4 / -(5 + 6))", "(--1)", "(250mV * 3k)", "(2 ** 3)", "(3n + 1)", "(5m/s)",
	} {
		want, err := newFixture(general).listLine(line, asRPN)
		if err != nil {
			t.Fatalf("%s: %v", line, err)
		}
		f := newFixture(ecSyntax)
		for range 2 {
			if got, err := f.listLine(line, asRPN); got != want || err != nil {
				t.Errorf("%s\n got: %s (error: %v)\nwant: %s", line, got, err, want)
			}
		}
	}
}
