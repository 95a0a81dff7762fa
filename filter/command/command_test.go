package command

import (
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"ec/calc"
	"ec/filter"
	"ec/output"
)

func TestRewrite(t *testing.T) {
	for typed, want := range map[string]string{
		"3 -r -30 +":                 "--raw -- 3 -30 +",
		"-ur 1":                      "--units --raw -- 1",
		"-rfjson -f=csv -f plain":    "--raw --format=json --format=csv --format=plain --",
		"-e -r --where=a==1":         "--each=-r --where=a==1 --",
		"-e -- 1":                    "--each=-- -- 1",
		"1 -- -r -- -5":              "-- 1 -r -- -5",
		"- -.5 -$5 -j1u -sqrt(2) -π": "-- - -.5 -$5 -j1u -sqrt(2) -π",
		"-e(a+b)":                    "--each=(a+b) --",
		"--end= help":                "--end= -- help",
	} {
		rewritten, err := rewrite(strings.Fields(typed), allOptions())
		if got := strings.Join(rewritten.commandLine()[1:], " "); err != nil || got != want {
			t.Errorf("%s becomes %q, %v; want %q", typed, got, err, want)
		}
	}
}

func TestValuesReachTheOptions(t *testing.T) {
	const typed = "-ilurcv --stdin --strict --no-rc --infix --summary --skip-missing --decimal-comma --decimal-point " +
		"--no-header --verbatim --log-x --quiet -s start --end sum -e=1 --where 2 -d a.csv --group g --x t " +
		"-m 3 -d b.csv --data c,d --group h --memory-limit 2GiB " +
		"--sweep R=1,2 --sweep C=3 --dialect RCA --precision 010 --stack-limit 7 --jobs 3 --skip 0 " +
		"--from aligned --delimiter tab -f table first second"
	want := filter.Options{
		Arguments: []string{"first", "second"}, Startup: "start", NoRC: true, Infix: true, Units: true, Strict: true,
		Quiet: true, NoColour: true, Interactive: true, Stdin: true, Last: true,
		Each: new("1"), Where: new("2"), End: new("sum"), EachAfterEquals: true,
		Data: "a.csv", From: new(filter.Aligned), Sweeps: []string{"R=1,2", "C=3"}, Summary: true, SkipMissing: true,
		LogX: true, Group: "g", X: "t", Delimiter: '\t', DecimalComma: true, DecimalPoint: true, Skip: new(0),
		NoHeader: true, Jobs: 3, Measure: new("3"), MoreData: []string{"b.csv", "c,d"}, MoreGroups: []string{"h"},
		DataPlaces: []int{0, 0, 0},
		Calc:       calc.Options{Dialect: calc.RCA, Precision: 10, StackLimit: 7, MemoryLimit: 2 << 30, Trace: true},
		Output:     output.Options{Format: output.Markdown, Raw: true, Verbatim: true},
	}
	r, err := parse(strings.Fields(typed))
	if err != nil || !reflect.DeepEqual(r.Options, want) {
		t.Errorf("got %+v, %v\nwant %+v", r, err, want)
	}
}

func TestSizes(t *testing.T) {
	for typed, want := range map[string]int64{
		"500MB": 500e6, "1.5 kb": 1500, "2GiB": 2 << 30, "1e9": 1e9, "3G": 3e9, "64B": 64,
		"": 0, "0": 0, "-1MB": 0, "MB": 0, "5 cows": 0, "NaN": 0, "1e30": 0,
	} {
		var got int64
		if err := storeSize(&got)(nil, typed); got != want || (err != nil) != (want == 0) {
			t.Errorf("%q gives %d, %v; want %d", typed, got, err, want)
		}
	}
}

func TestNoArgumentsGiveTheDefaults(t *testing.T) {
	r, err := parse(nil)
	want := &request{Options: filter.Options{Arguments: []string{}, FollowInput: true}}
	if !reflect.DeepEqual(r, want) {
		t.Errorf("got %+v, %v", r, err)
	}
}

func TestUsageErrors(t *testing.T) {
	for typed, want := range map[string]string{
		"--sumary":         "unknown option --sumary; did you mean --summary?",
		"--fromat=csv":     "unknown option --fromat; did you mean --format?",
		"--no-color":       "did you mean --nocolor?",
		"--Units":          "did you mean --units?",
		"--decimal":        "did you mean --decimal-comma or --decimal-point?",
		"--bogus":          "unknown option --bogus; a script that starts with - and a letter goes after --",
		"-rz1":             "unknown option -z1; a script",
		"-x t":             "unknown option -x;",
		"--e 1":            "unknown option --e;",
		"--raw=false":      "--raw takes no value",
		"1 -f":             "-f needs a value: plain|csv|json|plot|table|svg",
		"-e 1 --each 2":    "--each is given twice",
		"--precision 0x10": "--precision takes a whole number from 1, not '0x10'",
		"--skip -1":        "--skip takes a whole number from 0, not '-1'",
		"--group=":         "--group takes a name, and this one is empty",
		"--delimiter .":    "--delimiter takes one punctuation character",
		"--dialect dc":     "--dialect takes one of ec, rca, not 'dc'",
	} {
		if _, err := parse(strings.Fields(typed)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v; want %s", typed, err, want)
		}
	}
}

func TestHelpAndVersionIgnoreBadValues(t *testing.T) {
	if r, err := parse([]string{"-f", "xml", "1", "-h"}); err != nil || !r.help {
		t.Errorf("-h gives %+v, %v", r, err)
	}
	if r, err := parse([]string{"--jobs=0", "-V"}); err != nil || !r.version {
		t.Errorf("-V gives %+v, %v", r, err)
	}
}

func TestTextPassesThroughUnchanged(t *testing.T) {
	pieces := []string{" ", ",", "=", "-", "--", "help", "h", "\xb5", "\n", "\"", "--generate-bash-completion"}
	anyText := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 3), func(parts []string) string {
		return strings.Join(parts, "")
	})
	rapid.Check(t, func(t *rapid.T) {
		text := anyText.Draw(t, "text")
		r, err := parse([]string{"-e", text, "--sweep", text, "-s", text, "--", text})
		if err != nil {
			t.Fatal(err)
		}
		got := slices.Concat([]string{*r.Each, r.Startup}, r.Sweeps, r.Arguments)
		if !slices.Equal(got, []string{text, text, text, text}) {
			t.Fatalf("got %q", got)
		}
	})
}

func TestHelpHasALineForEachOption(t *testing.T) {
	help := helpText()
	for _, o := range allOptions() {
		start := regexp.MustCompile(`(?m)^  (-\w, |    )` + o.long + ` `)
		if count := len(start.FindAllString(help, -1)); count != 1 {
			t.Errorf("%d lines start with %s", count, o.long)
		}
		if count := strings.Count(help, "\n"+o.category+":\n"); count != 1 {
			t.Errorf("the heading of %s stands %d times", o.long, count)
		}
	}
	for line := range strings.SplitSeq(help, "\n") {
		if utf8.RuneCountInString(line) > 80 {
			t.Errorf("too wide: %s", line)
		}
	}
}

func TestEveryOptionIsInTheManual(t *testing.T) {
	pages, _ := filepath.Glob(filepath.Join(docsFolder, "*.md"))
	manual := ""
	for _, page := range pages {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		manual += string(text)
	}
	for _, o := range allOptions() {
		if !regexp.MustCompile(o.long + `[^-a-z]`).MatchString(manual) {
			t.Errorf("no page explains %s", o.long)
		}
	}
}
