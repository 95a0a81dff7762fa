package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ec/calc"
	"ec/filter"
	"ec/output"
)

// An option is a row of the table from which the parser, --help, the man page and the shell completions are made.
type option struct {
	long, short string
	value       string // what follows it: a placeholder, or the choices between bars
	help        string
}

var optionTable = []option{
	{"interactive", "i", "", "open the prompt, after any scripts"},
	{"stdin", "", "", "read commands from stdin, after any scripts"},
	{"last", "l", "", "read stdin, and print only the final x"},
	{"end", "", "SCRIPT", "read stdin, run SCRIPT, and print the final x"},
	{"strict", "", "", "stop at the first bad line"},
	{"startup", "s", "FILE", "run FILE first, then clear the stack"},
	{"no-rc", "", "", "skip ~/.ecrc and ./.ecrc"},
	{"format", "f", "plain|csv|json|plot|table|svg", "how to write"},
	{"raw", "r", "", "write x as a bare number at full precision"},
	{"verbatim", "", "", "put no ' before CSV cells that look like formulas"},
	{"each", "e", "SCRIPT", "run SCRIPT on each row of data"},
	{"where", "", "SCRIPT", "keep the rows for which SCRIPT leaves other than 0"},
	{"data", "d", "FILE", "read the rows from FILE, whatever its format"},
	{"from", "", "fields|csv|tsv|json|auto|aligned|touchstone|markdown", "what the rows are"},
	{"sweep", "", "SPEC", "make rows: f=1:1M:10/dec, v=0:5:0.5, R=1k:1M:e24"},
	{"summary", "", "", "write statistics in place of the rows"},
	{"group", "", "COLUMN", "a summary or a curve for each value of COLUMN"},
	{"skip-missing", "", "", "let an empty, NaN or overload cell be no failure"},
	{"x", "", "COLUMN", "what a plot's x axis shows"},
	{"log-x", "", "", "make that axis logarithmic"},
	{"delimiter", "", "CHAR", "the delimiter of a table, where detection fails"},
	{"decimal-comma", "", "", "read 1,234 as a little over one"},
	{"decimal-point", "", "", "read 1.234 as a little over one"},
	{"skip", "", "N", "the table starts after N lines"},
	{"no-header", "", "", "the first row is data"},
	{"jobs", "", "N", "use N cores for independent rows (default: all)"},
	{"dialect", "", "ec|rca", "the language"},
	{"units", "u", "", "derive units, and refuse what makes no sense"},
	{"infix", "", "", "take every line as infix; RPN follows a colon"},
	{"precision", "", "DIGITS", "compute real numbers to so many digits"},
	{"stack-limit", "", "N", "keep the newest N values (default: 1000000)"},
	{"nocolor", "c", "", "use no colour"},
	{"quiet", "", "", "give no warnings"},
	{"verbose", "v", "", "tell what was detected, and each step, on stderr"},
	{"version", "V", "", "print the version"},
	{"help", "h", "", "print this help"},
}

// sharedLines keep --help to two screens: each of these options has one line with the one after it.
var sharedLines = map[string]string{
	"x":             "what a plot's x axis shows; make that logarithmic",
	"decimal-comma": "how to read 1,234 and 1.234",
	"skip":          "pass over N lines; take the first row for data",
	"nocolor":       "use no colour; give no warnings",
	"version":       "print the version; print this help",
}

const usageHead = `ec is an engineering calculator and Unix filter.

  echo '1MHz 2pi*' | ec                  6.2832M
  ec -u '2.5V 250mV - 1mA /'             2.25 kΩ
  ec -u '(5V±1% / 4.7kΩ±5%)'             1.0638 mA ± 63.83 uA
  seq 100 | ec --end sum                 5.05k
  ec -e 'V I / "Ω" =R' bench.csv         a new column
  ec --sweep f=10Hz:1MHz:10/dec -e '1k / j * 1 + mag db chs' -f plot

Usage: ec [options] [script-or-file ...]

With scripts, ec prints x once and leaves stdin alone. With none it answers
each line of stdin, or opens a prompt on a terminal.

`

const usageTail = `
'ec help' lists the words, and ec '?word' explains one.
Exit status: 0 all went well, 1 something failed, 2 wrong usage.
`

// rcaUsage goes to stderr with status 1, since the original takes no option, not even --help.
const rcaUsage = `usage: rca [commands ...]
Runs $RCA_INIT, then the commands, then the lines of stdin.
End the commands with q to print x and leave, as in: rca '(2 + 3) q'
'rca help q' lists the words.
`

func usage() string {
	const indent, width = 26, 80
	text := usageHead
	for i := 0; i < len(optionTable); i++ {
		o := optionTable[i]
		name, help := o.synopsis(), o.help
		if o.short == "" {
			name = "    " + name
		}
		if choices := o.choices(); choices != nil {
			help += ": " + strings.Join(choices, ", ")
			if indent+len(help) > width {
				help = o.value
			}
		}
		if shared, ok := sharedLines[o.long]; ok {
			i++
			name, help = name+"; "+optionTable[i].synopsis(), shared
		}
		text += fmt.Sprintf("  %-*s  %s\n", indent-4, name, help)
	}
	return text + usageTail
}

func (o option) synopsis() string {
	name := "--" + o.long
	if o.short != "" {
		name = "-" + o.short + ", " + name
	}
	if o.choices() != nil {
		return name + " NAME"
	}
	return strings.TrimSpace(name + " " + o.value)
}

func (o option) choices() []string {
	if !strings.Contains(o.value, "|") {
		return nil
	}
	return strings.Split(o.value, "|")
}

// values reads the options that take one, and keeps an error.
type values struct {
	given *command
	err   error
}

func (v *values) text(name string) *string {
	if !v.given.has(name) {
		return nil
	}
	return new(v.given.last(name))
}

// name is for an option whose value cannot be empty.
func (v *values) name(option string) string {
	if v.given.has(option) && v.given.last(option) == "" {
		v.err = fmt.Errorf("--%s takes a name, and this one is empty", option)
	}
	return v.given.last(option)
}

func (v *values) number(name string, least int) int {
	n, err := strconv.Atoi(v.given.last(name))
	if v.given.has(name) && (err != nil || n < least) {
		v.err = fmt.Errorf("--%s takes a whole number from %d, not '%s'", name, least, v.given.last(name))
	}
	return n
}

// choice returns the place of the value among the option's choices, which are in the order of their constants.
func (v *values) choice(name string) int {
	o, _ := findOption("--" + name)
	i := slices.Index(o.choices(), strings.ToLower(v.given.last(name)))
	if v.given.has(name) && i < 0 {
		v.err = fmt.Errorf("--%s takes one of %s, not '%s'", name, strings.Join(o.choices(), ", "), v.given.last(name))
	}
	return max(i, 0)
}

func (v *values) delimiter() byte {
	switch text := v.given.last("delimiter"); {
	case text == "tab" || text == `\t`:
		return '\t'
	case len(text) == 1 && strings.ContainsAny(text, " \t!#$%&'*,/:;<=>?@\\^_`|~"):
		return text[0]
	case v.given.has("delimiter"):
		v.err = fmt.Errorf("--delimiter takes one punctuation character, a space or the word tab, not '%s'", text)
	}
	return 0
}

func optionsFrom(c *command) (filter.Options, error) {
	v := values{given: c}
	o := filter.Options{
		Arguments: c.scripts, Sweeps: c.options["sweep"],
		Startup: c.last("startup"), NoRC: c.has("no-rc"), Infix: c.has("infix"), Strict: c.has("strict"), NoColour: c.has("nocolor"),
		Units: c.has("units"), Quiet: c.has("quiet"),
		Interactive: c.has("interactive"), Stdin: c.has("stdin"), Last: c.has("last"), Each: v.text("each"), End: v.text("end"),
		Where: v.text("where"), Data: v.name("data"), Group: v.name("group"), X: v.name("x"), LogX: c.has("log-x"), SkipMissing: c.has("skip-missing"),
		Summary: c.has("summary"), Delimiter: v.delimiter(), NoHeader: c.has("no-header"), Jobs: v.number("jobs", 1),
		DecimalComma: c.has("decimal-comma"), DecimalPoint: c.has("decimal-point"),
		Calc: calc.Options{
			Dialect: calc.Dialect(v.choice("dialect")), Precision: v.number("precision", 1),
			StackLimit: v.number("stack-limit", 1), Trace: c.has("verbose"),
		},
		Output:      output.Options{Format: output.Format(v.choice("format")), Raw: c.has("raw"), Verbatim: c.has("verbatim")},
		FollowInput: !c.has("format"), EachAfterEquals: c.eachAfterEquals,
	}
	if c.has("from") {
		o.From = new(filter.Source(v.choice("from")))
	}
	if c.has("skip") {
		o.Skip = new(v.number("skip", 0))
	}
	return o, v.err
}
