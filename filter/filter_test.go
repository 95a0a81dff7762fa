package filter_test

import (
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode"

	"pgregory.net/rapid"

	"ec/calc"
	"ec/filter"
	"ec/output"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "60")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

func ExampleRun() {
	status := filter.Run(filter.Options{
		NoRC: true, From: new(filter.CSV), Each: new(`V I / "Ω" =R`), FollowInput: true,
		Input: strings.NewReader("V,I (mA)\n5,2\n12,3\n"), Results: os.Stdout, Messages: io.Discard,
	})
	fmt.Println(status)
	// Output:
	// V,I (mA),R (Ω)
	// 5,2,2500
	// 12,3,4000
	// 0
}

// An outcome is all that a run gives.
type outcome struct {
	results, messages string
	status            int
}

func run(o filter.Options, input io.Reader) outcome {
	var results, messages strings.Builder
	o.NoRC = true
	o.Input, o.Results, o.Messages = input, &results, &messages
	status := filter.Run(o)
	return outcome{results.String(), messages.String(), status}
}

func TestRunUsesTheStreamsThatItIsGiven(t *testing.T) {
	for _, test := range []struct {
		options filter.Options
		input   string
		want    outcome
	}{
		{filter.Options{}, "1 2 +\n0 /\n", outcome{"3\n", "ec: stdin:2:3: division by zero\n", 1}},
		{filter.Options{Interactive: true}, "1 2 +\n", outcome{"0: 3: \n", "", 0}},
		{filter.Options{From: new(filter.CSV), Each: new("a b *")}, "a,b\n2,3\n4,5\n", outcome{"6\n20\n", "", 0}},
		{filter.Options{Jobs: -1}, "", outcome{"", "ec: --jobs cannot be negative\n", 2}},
		{filter.Options{Calc: calc.Options{Dialect: calc.RCA}}, "0 ra 2 2 -\n", outcome{" 0\n", "", 1}},
	} {
		for _, input := range []io.Reader{
			strings.NewReader(test.input),
			iotest.OneByteReader(strings.NewReader(test.input)),
		} {
			if got := run(test.options, input); got != test.want {
				t.Errorf("%q gives %+v, want %+v", test.input, got, test.want)
			}
		}
	}
}

func TestSourcesKeepTheirValuesAndNames(t *testing.T) {
	for _, test := range []struct {
		source filter.Source
		value  int
		name   string
	}{
		{filter.Fields, 0, "fields"},
		{filter.CSV, 1, "csv"},
		{filter.TSV, 2, "tsv"},
		{filter.JSON, 3, "json"},
		{filter.Auto, 4, "auto"},
		{filter.Aligned, 5, "aligned"},
		{filter.Touchstone, 6, "touchstone"},
		{filter.Markdown, 7, "markdown"},
		{filter.Source(-1), -1, "Source(-1)"},
	} {
		if int(test.source) != test.value || test.source.String() != test.name {
			t.Errorf("%v is %d, want %s and %d", test.source, test.source, test.name, test.value)
		}
	}
}

// wordNames returns the names of words that could head a column, and some that spell numbers.
func wordNames(t *testing.T, dialect calc.Dialect) []string {
	m, err := calc.New(calc.Options{Dialect: dialect})
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	if dialect == calc.EC {
		names = slices.Repeat([]string{"j1", "j2", "j10k", "ph", "db", "mag", "sum"}, 10)
	}
	for _, topic := range m.Topics() {
		for _, name := range topic.Names {
			// The scripts need abs and chs themselves.
			if isIdentifier(name) && name != "abs" && name != "chs" {
				names = append(names, name)
			}
		}
	}
	return names
}

func isIdentifier(name string) bool {
	isSymbol := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	return !strings.ContainsFunc(name, isSymbol) && unicode.IsLetter([]rune(name)[0])
}

// A formula is one expression in RPN, in infix with few parentheses, and in Go.
type formula struct {
	rpn, infix string
	level      int // 0 for an operand, 1 for a product, 2 for a sum
	value      func(row []int) int
}

// infixAt returns the infix form, in parentheses if it binds more loosely than level.
func (f formula) infixAt(level int) string {
	if f.level > level {
		return "(" + f.infix + ")"
	}
	return f.infix
}

func anyFormula(t *rapid.T, columns []string, depth int) formula {
	kind := rapid.IntRange(0, 6).Draw(t, "kind")
	if depth == 0 || kind == 0 {
		i := rapid.IntRange(0, len(columns)).Draw(t, "operand")
		if i == len(columns) {
			return formula{"7", "7", 0, func([]int) int { return 7 }}
		}
		return formula{columns[i], columns[i], 0, func(row []int) int { return row[i] }}
	}
	y := anyFormula(t, columns, depth-1)
	switch kind {
	case 1:
		return formula{y.rpn + " chs", "(-" + y.infixAt(0) + ")", 0, func(row []int) int { return -y.value(row) }}
	case 2:
		abs := func(row []int) int { return max(y.value(row), -y.value(row)) }
		return formula{y.rpn + " abs", "abs(" + y.infix + ")", 0, abs}
	}
	x := anyFormula(t, columns, depth-1)
	space := rapid.SampledFrom([]string{" ", ""}).Draw(t, "space")
	join := func(operator string, level int, value func(row []int) int) formula {
		infix := y.infixAt(level) + " " + operator + space + x.infixAt(level-1)
		return formula{y.rpn + " " + x.rpn + " " + operator, infix, level, value}
	}
	switch kind {
	case 3:
		return join("*", 1, func(row []int) int { return y.value(row) * x.value(row) })
	case 4:
		return join("+", 2, func(row []int) int { return y.value(row) + x.value(row) })
	}
	return join("-", 2, func(row []int) int { return y.value(row) - x.value(row) })
}

// anyTable returns CSV that is long enough for several batches to reach the workers, and the values of its good rows.
// One row in a hundred is ragged.
func anyTable(t *rapid.T, columns []string) (text string, rows [][]int) {
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "cells"), 0))
	lines := []string{strings.Join(columns, ",")}
	for i := range 3000 {
		row, cells := make([]int, len(columns)), make([]string, len(columns))
		for n := range row {
			row[n] = random.IntN(19) - 9
			cells[n] = fmt.Sprintf("%.16f", float64(row[n]))
		}
		if i%100 == 99 {
			lines = append(lines, strings.Join(cells, ",")+",1")
			continue
		}
		lines = append(lines, strings.Join(cells, ","))
		rows = append(rows, row)
	}
	return strings.Join(lines, "\n") + "\n", rows
}

func TestColumnsWithTheNamesOfWordsGiveOneAnswer(t *testing.T) {
	names := map[calc.Dialect][]string{calc.EC: wordNames(t, calc.EC), calc.RCA: wordNames(t, calc.RCA)}
	rapid.Check(t, func(t *rapid.T) {
		dialect := rapid.SampledFrom([]calc.Dialect{calc.EC, calc.EC, calc.EC, calc.RCA}).Draw(t, "dialect")
		columns := rapid.SliceOfNDistinct(rapid.SampledFrom(names[dialect]), 2, 4, strings.ToLower).Draw(t, "columns")
		// A script that names no column cannot tell a header of numerals from data.
		f := anyFormula(t, columns, 3)
		f.rpn = strings.Join(columns, " pop ") + " pop " + f.rpn
		f.infix = strings.Join(columns, " ; ") + " ; " + f.infix
		table, rows := anyTable(t, columns)
		var want strings.Builder
		for _, row := range rows {
			fmt.Fprintln(&want, f.value(row))
		}
		ways := []filter.Options{
			{Each: new(f.rpn)},
			{Each: new("(" + f.infix + ")")},
			{Each: new(f.infix), Infix: true},
		}
		if dialect == calc.EC { // a function that was compiled before the columns were known
			ways = append(ways, filter.Options{Each: new("formula"), Arguments: []string{"((" + f.infix + "))formula"}})
		}
		var messages string
		for i, o := range ways {
			for _, jobs := range []int{1, rapid.IntRange(2, 5).Draw(t, "jobs")} {
				o.From = new(filter.CSV)
				o.Jobs = jobs
				o.Calc.Dialect = dialect
				o.Output.Raw = true
				got := run(o, strings.NewReader(table))
				if i == 0 && jobs == 1 {
					messages = got.messages
				}
				results := strings.ReplaceAll(got.results, "-0\n", "0\n")
				if results != want.String() || got.messages != messages || got.status != 1 {
					t.Fatalf("%q under %s on %d cores gives status %d and\n%.80s\n%.300s\nwant\n%.80s",
						*o.Each, columns, jobs, got.status, got.results, got.messages, want.String())
				}
			}
		}
	})
}

// These scripts need make no sense: they fail, print, set modes and carry values from row to row.
func TestAnyScriptGivesTheSameOnAnyNumberOfCores(t *testing.T) {
	names := slices.DeleteFunc(wordNames(t, calc.EC), func(name string) bool {
		return slices.Contains([]string{"rand", "help", "about"}, name)
	})
	// C stands for a column, and W for a word.
	phrases := []string{"C", "W", "W", "+", "/", "=C", "=W", "W =W", "(C - 1)", "(W - C)", "t + =t", "`$C`", "(W)f f"}
	rapid.Check(t, func(t *rapid.T) {
		columns := rapid.SliceOfNDistinct(rapid.SampledFrom(names), 2, 3, strings.ToLower).Draw(t, "columns")
		column, word := rapid.SampledFrom(columns), rapid.SampledFrom(names)
		script := strings.Join(columns, " ")
		for range rapid.IntRange(1, 6).Draw(t, "length") {
			phrase := rapid.SampledFrom(phrases).Draw(t, "phrase")
			replacer := strings.NewReplacer("C", column.Draw(t, "column"), "W", word.Draw(t, "word"))
			script += " " + replacer.Replace(phrase)
		}
		table, _ := anyTable(t, columns)
		o := filter.Options{From: new(filter.CSV), Each: &script, Arguments: []string{"0 =t"}, Jobs: 1}
		o.Summary = rapid.Bool().Draw(t, "summary")
		o.Output.Format = rapid.SampledFrom([]output.Format{output.Plain, output.CSV, output.JSON}).Draw(t, "format")
		alone := run(o, strings.NewReader(table))
		o.Jobs = rapid.IntRange(2, 5).Draw(t, "jobs")
		if shared := run(o, strings.NewReader(table)); shared != alone {
			t.Fatalf("%q gives other output on %d cores than on one", script, o.Jobs)
		}
	})
}
