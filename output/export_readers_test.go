package output

import (
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc"
)

// These tests give an export of random definitions to the program that reads it, and have it print them back.
// The definitions come from fixed seeds, and go in one file, so that each program runs once.

func anyName(t *rapid.T) string {
	return rapid.OneOf(
		rapid.StringMatching(`[a-zA-Z][a-zA-Z0-9_]{0,6}`),
		rapid.StringMatching(`[a-z]{1,2}[ =:#$'"*/\\(\nω-][a-z]?`),
		rapid.SampledFrom(strings.Fields(`PATH IFS UID SHELL MAKEFLAGS OPTIND RANDOM LINENO VPATH define include load
			private if in do int defined time E pi min temp k meg`)),
	).Draw(t, "name")
}

func anyUnits(t *rapid.T) string {
	pieces := []string{"V", "Ω", "*", "/", "?", "??/", "\\", "\n", "\r", "\x00", "\xff", "\u202e", "\"", "'", "$(", " "}
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 8).Draw(t, "units"), "")
}

// randomDefinitions returns an export of some hundred definitions that the format accepts, and those definitions.
func randomDefinitions(t *testing.T, format ExportFormat) (string, []Definition) {
	t.Helper()
	var special []calc.Value
	for _, expression := range []string{
		"2^31", "-(2^31)", "2^53 + 1", "2^63 - 1", "2^63", "-(2^63)", "2^64 - 1", "10^30", "2^63 * 1.0", "1e20",
		"-1e21", "5e-324", "1.7976931348623157e308", "1e290", "-1.2345678901234567e-290", "4k7 ± 5%", "[1V, 2V] ± 1%",
	} {
		special = append(special, evaluate(t, 0, expression))
	}
	special = append(special, evaluate(t, 1000, "pi"))
	float := rapid.Float64Range(-math.MaxFloat64, math.MaxFloat64)
	random := rapid.Custom(func(t *rapid.T) Definition {
		if rapid.IntRange(0, 3).Draw(t, "kind") == 0 {
			return Definition{anyName(t), calc.NewList(rapid.SliceOfN(float, 0, 40).Draw(t, "list"), anyUnits(t))}
		}
		return Definition{anyName(t), calc.NewValue(float.Draw(t, "number"), anyUnits(t))}
	})
	var definitions []Definition
	taken := map[string]bool{}
	for seed := range 500 {
		d := random.Example(seed)
		if seed < len(special) {
			d = Definition{"special" + strconv.Itoa(seed), special[seed]}
		}
		if _, err := AppendExport(nil, format, []Definition{d}); err == nil && !taken[strings.ToLower(d.Name)] {
			taken[strings.ToLower(d.Name)] = true
			definitions = append(definitions, d)
		}
	}
	text, err := AppendExport(nil, format, definitions)
	if err != nil || len(definitions) < 50 {
		t.Fatalf("%d definitions: %v", len(definitions), err)
	}
	return string(text), definitions
}

// runReader writes a file in dir and runs a command there. It skips the test if the program is not installed.
func runReader(t *testing.T, dir, file, text string, command ...string) string {
	t.Helper()
	if _, err := exec.LookPath(command[0]); err != nil {
		t.Skip(err)
	}
	if err := os.WriteFile(filepath.Join(dir, file), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir = dir
	cmd.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + dir}
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %v\n%s", command, err, out)
	}
	return string(out)
}

// compareNumbers checks the texts that a reader gave for d. An integer must be exact if there is no allowance.
func compareNumbers(t *testing.T, d Definition, texts []string, allowance float64) {
	t.Helper()
	if len(texts) != d.Value.Len() {
		t.Fatalf("%s is %q; want %s", d.Name, texts, d.Value.AppendRaw(nil))
	}
	for i, text := range texts {
		want := d.Value.At(i)
		f, err := strconv.ParseFloat(text, 64)
		ok := err == nil && math.Abs(f-want.Float64()) <= allowance*math.Abs(f)
		if n, isInteger := want.Integer(); isInteger && allowance == 0 {
			got, parsed := new(big.Int).SetString(text, 10)
			ok = parsed && got.Cmp(n) == 0 && math.Abs(f-want.Float64()) <= 0x1p-51*math.Abs(want.Float64())
		}
		if !ok {
			t.Errorf("%s has %s; want %s", d.Name, text, want.AppendRaw(nil))
		}
	}
}

// compareLines checks output that has a line of numbers for each definition.
func compareLines(t *testing.T, definitions []Definition, out string) {
	t.Helper()
	lines := slices.Collect(strings.Lines(out))
	if len(lines) != len(definitions) {
		t.Fatalf("%d lines for %d definitions:\n%s", len(lines), len(definitions), out)
	}
	for i, d := range definitions {
		compareNumbers(t, d, strings.Fields(lines[i]), 0)
	}
}

func TestShellReadsExport(t *testing.T) {
	script, definitions := randomDefinitions(t, ExportShell)
	for _, d := range definitions {
		script += fmt.Sprintf("echo \"$%s\"\n", d.Name)
	}
	for _, shell := range []string{"sh", "bash"} {
		t.Run(shell, func(t *testing.T) {
			compareLines(t, definitions, runReader(t, t.TempDir(), "script", script, shell, "-eu", "script"))
		})
	}
}

func TestMakeReadsExport(t *testing.T) {
	makefile, definitions := randomDefinitions(t, ExportMake)
	for _, d := range definitions {
		makefile += fmt.Sprintf("$(info $(%s))\n", d.Name)
	}
	compareLines(t, definitions, runReader(t, t.TempDir(), "Makefile", makefile+"all: ; @true\n", "make"))
}

func TestCompilerReadsExport(t *testing.T) {
	header, definitions := randomDefinitions(t, ExportC)
	for line := range strings.Lines(header) {
		if strings.HasSuffix(line, "\\\n") && len(line) > maxCLine+1 {
			t.Errorf("a long line: %s", line)
		}
	}
	// The program's own names start with _, so no macro can replace them. A single value is printed by its type.
	program := `#include <stdio.h>
static void _signed(long long x) { printf("%lld ", x); }
static void _unsigned(unsigned long long x) { printf("%llu ", x); }
static void _double(double x) { printf("%.17g ", x); }
static void _end(void) { puts(""); }
#define _show(x) _Generic(x, double: _double, unsigned long long: _unsigned, default: _signed)(x)
` + header + "int main(void) {\n"
	for _, d := range definitions {
		if d.Value.IsList() {
			program += fmt.Sprintf("{ double _l[] = %s; for (unsigned _i = 0; _i < sizeof _l / sizeof *_l; _i++) "+
				"_double(_l[_i]); _end(); }\n", d.Name)
		} else {
			program += fmt.Sprintf("_show(1 * %s); _end();\n", d.Name)
		}
	}
	dir := t.TempDir()
	runReader(t, dir, "main.c", program+"}\n", "cc", "-std=c11", "-Wall", "-Wextra", "-Werror", "-pedantic", "main.c")
	out, err := exec.Command(filepath.Join(dir, "a.out")).Output()
	if err != nil {
		t.Fatal(err)
	}
	compareLines(t, definitions, string(out))
}

func TestNgspiceReadsExport(t *testing.T) {
	params, definitions := randomDefinitions(t, ExportSPICE)
	var sources, prints string
	for i, d := range definitions {
		sources += fmt.Sprintf("V%d %[1]d 0 {%s}\n", i+1, d.Name)
		prints += fmt.Sprintf("print v(%d)\n", i+1)
	}
	netlist := "title\n" + params + sources + ".control\nset numdgt=17\nop\n" + prints + "quit\n.endc\n.end\n"
	out := runReader(t, t.TempDir(), "test.cir", netlist, "ngspice", "-n", "-b", "test.cir")
	for i, d := range definitions {
		_, rest, _ := strings.Cut(out, fmt.Sprintf("v(%d) = ", i+1))
		line, _, _ := strings.Cut(rest, "\n")
		compareNumbers(t, d, strings.Fields(line), 2e-15) // ngspice keeps 16 digits
	}
}

func TestJSONReadsExport(t *testing.T) {
	text, definitions := randomDefinitions(t, ExportJSON)
	var object map[string]struct {
		Value json.RawMessage
		Units string
	}
	if err := json.Unmarshal([]byte(text), &object); err != nil || len(object) != len(definitions) {
		t.Fatalf("%d members for %d definitions: %v", len(object), len(definitions), err)
	}
	for _, d := range definitions {
		member := object[d.Name]
		numbers := strings.FieldsFunc(string(member.Value), func(r rune) bool { return strings.ContainsRune("[,]", r) })
		compareNumbers(t, d, numbers, 0)
		if want := string([]rune(d.Value.Units())); member.Units != want {
			t.Errorf("%q has the units %q; want %q", d.Name, member.Units, want)
		}
	}
}
