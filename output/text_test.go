package output

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc"
	"ec/output/internal/display"
)

func TestTextResultsReadBack(t *testing.T) {
	m, _ := calc.New(calc.Options{})
	rapid.Check(t, func(r *rapid.T) {
		text := string([]rune(anyText(r))) + "1.5"
		results := []calc.Value{calc.NewText(text)}
		table := Table{Results: []Column{{Name: "t", Replaces: -1}}, Delimiter: ';', DecimalComma: true}
		table.Options = Options{Format: CSV, Verbatim: true}
		reader := csv.NewReader(bytes.NewReader(table.AppendRow(nil, nil, results)))
		reader.Comma = ';'
		if row, err := reader.Read(); err != nil || len(row) != 1 || row[0] != text {
			r.Fatalf("CSV gives %q, %v", row, err)
		}

		table.Format = JSON
		var object struct{ T, Value, Text string }
		record := NewEncoder(table.Options, m).AppendResult(nil, 1, nil, results[0])
		for _, line := range [][]byte{table.AppendRow(nil, nil, results), record} {
			if err := json.Unmarshal(line, &object); err != nil {
				r.Fatalf("%s: %v", line, err)
			}
		}
		if object.T != text || object.Value != text || object.Text != text {
			r.Fatalf("JSON gives %q", object)
		}

		for _, options := range []Options{{}, {Raw: true}, {Format: Markdown}, {Format: Markdown, Raw: true}} {
			line := NewEncoder(options, m).AppendResult(nil, 1, nil, results[0])
			if bytes.ContainsFunc(line[:len(line)-1], display.IsUnsafe) {
				r.Fatalf("%v gives %q", options, line)
			}
		}
	})
}

// randomTexts returns an export of texts that the format accepts, and what a reader prints if it puts each in <>.
// read is a line of the reader's program for one name.
func randomTexts(t *testing.T, format ExportFormat, read string) (export, program, want string) {
	t.Helper()
	pieces := strings.Fields(`a 7 Ω ' " \ \\ # $ $( ) ${a} $(shell ?? ??/ / * ; % ! := , define`)
	pieces = append(pieces, "`", " ", " ", "\t", "\n", "\r", "\x00", "\x01", "\x1b", "\u202e", "\xff")
	random := rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 6)
	count := 0
	for seed := range 1500 {
		text, name := strings.Join(random.Example(seed), ""), fmt.Sprint("t", seed)
		if line, err := AppendExport(nil, format, []Definition{{name, calc.NewText(text)}}); err == nil {
			export += string(line)
			program += fmt.Sprintf(read, name)
			want += "<" + text + ">\n"
			count++
		}
	}
	if count < 500 || strings.ContainsAny(export, "\x00\x1b\r\u202e") {
		t.Fatalf("%d texts are exported as\n%q", count, export)
	}
	return export, program, want
}

func compareTexts(t *testing.T, got, want string) {
	t.Helper()
	gotLines := strings.Split(got, "\n")
	for i, line := range strings.Split(want, "\n") {
		if i >= len(gotLines) || gotLines[i] != line {
			t.Fatalf("line %d should be %q, after %q", i+1, line, gotLines[max(i-1, 0):min(i+1, len(gotLines))])
		}
	}
}

func TestShellReadsExportedText(t *testing.T) {
	export, program, want := randomTexts(t, ExportShell, `printf '<%%s>\n' "$%s"`+"\n")
	for _, shell := range []string{"sh", "bash"} {
		t.Run(shell, func(t *testing.T) {
			compareTexts(t, runReader(t, t.TempDir(), "script", export+program, shell, "-eu", "script"), want)
		})
	}
}

func TestMakeReadsExportedText(t *testing.T) {
	export, program, want := randomTexts(t, ExportMake, "$(info <$(%s)>)\n")
	compareTexts(t, runReader(t, t.TempDir(), "Makefile", export+program+"all: ; @true\n", "make"), want)
}

func TestCompilerReadsExportedText(t *testing.T) {
	export, program, want := randomTexts(t, ExportC, `printf("<%%s>\n", %s);`+"\n")
	dir := t.TempDir()
	source := "#include <stdio.h>\n" + export + "int main(void) {\n" + program + "}\n"
	runReader(t, dir, "main.c", source, "cc", "-std=c11", "-Wall", "-Wextra", "-Werror", "-pedantic", "main.c")
	out, err := exec.Command(filepath.Join(dir, "a.out")).Output()
	if err != nil {
		t.Fatal(err)
	}
	compareTexts(t, string(out), want)
}
