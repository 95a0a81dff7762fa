package filter_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/filter"
	"ec/output"
)

// A branch may assign a variable, a column or a default on few rows, and later rows may read what it left.
func TestScriptsWithConditionsGiveTheSameOnAnyNumberOfCores(t *testing.T) {
	statements := []string{
		"if(COND, VAR = VALUE, 0)", "if(COND, 0, VAR = VALUE)", "if(COND, VAR = VALUE, VAR = VALUE)",
		"if(COND, if(COND, VAR = VALUE, 1), 2)", "VAR = if(COND, VALUE, VALUE)", "VAR ?= VALUE", "VAR = VALUE",
		"if(COND, keep(VALUE), 0)", "if(COND, VAR ?= VALUE, 0)", "check(COND)", "VAR = local(VALUE)", "VALUE",
		"if(COND, 1/0, 0)",
	}
	choices := map[string][]string{
		"COND":  {"a == 3", "a == 3 and b == 4", "a < b", "held > 2", "1", "0"},
		"VAR":   {"held", "fresh", "a", "kept"},
		"VALUE": {"a", "b", "held", "held + 1", "fresh", "kept", "a * b"},
	}
	rapid.Check(t, func(t *rapid.T) {
		var lines []string
		for range rapid.IntRange(1, 4).Draw(t, "length") {
			line := "(" + rapid.SampledFrom(statements).Draw(t, "statement") + ")"
			for _, key := range []string{"COND", "VAR", "VALUE"} {
				for strings.Contains(line, key) {
					line = strings.Replace(line, key, rapid.SampledFrom(choices[key]).Draw(t, key), 1)
				}
			}
			lines = append(lines, line)
		}
		script := strings.Join(lines, "\n")
		table, _ := anyTable(t, []string{"a", "b"})
		setUp := []string{"held = 0", "kept = 1", "(=kept)keep", "local(x) = (if(x > 2, held = x, held = 0); held)"}
		o := filter.Options{From: new(filter.CSV), Each: &script, Arguments: setUp, Jobs: 1}
		o.Output.Format = rapid.SampledFrom([]output.Format{output.Plain, output.CSV}).Draw(t, "format")
		alone := run(o, strings.NewReader(table))
		o.Jobs = rapid.IntRange(2, 5).Draw(t, "jobs")
		if shared := run(o, strings.NewReader(table)); shared != alone {
			t.Fatalf("%q gives other output on %d cores than on one", script, o.Jobs)
		}
	})
}
