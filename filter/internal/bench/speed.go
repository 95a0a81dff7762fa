package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
)

const (
	formula = "a b - c /"
	awk     = `{ printf "%.5g\n", ($1-$2)/$3 }`
	awkCSV  = `NR > 1 { printf "%s,%.17g\n", $0, ($1-$2)/$3 }`
	// It prints the columns of ec's summary.
	awkSummary = `NR > 1 { x = ($1-$2)/$3; n++; sum += x; squares += x*x; if (n == 1 || x < low) low = x; if (n == 1 || x > high) high = x }
		END { printf "%d,%.17g,%.17g,%.17g,%.17g,%.17g,%.17g\n", n, low, high, sum/n, sqrt((squares - sum*sum/n)/(n-1)), sqrt(squares/n), sum }`
)

// A target sets a stream against a peer: it may have to be at least so many times as fast, or to take at most so many times as long.
type target struct {
	peer        *command
	least, most float64
}

// judge returns the stream's ratio to its peer, and how that stands to the target.
func (t target) judge(c *command) (against, result string) {
	if t.peer == nil || t.peer.times == nil {
		return "", ""
	}
	ratio := c.fastest().Seconds() / t.peer.fastest().Seconds()
	if t.most > 0 {
		return fmt.Sprintf("%.2f × the time of %s", ratio, t.peer.name), verdict(fmt.Sprint("at most ", t.most), ratio <= t.most)
	}
	if t.least > 0 {
		result = verdict(fmt.Sprint("at least ", t.least), 1/ratio >= t.least)
	}
	return fmt.Sprintf("%.2f × as fast as %s", 1/ratio, t.peer.name), result
}

func (b bench) streams() error {
	peer := func(name, input string, args ...string) *command {
		return &command{name: name, args: args, input: b.path(input)}
	}
	ec := func(name, input string, goal target, args ...string) *command {
		return &command{name: name, args: append([]string{b.ec, "--no-rc"}, args...), input: b.path(input), target: goal}
	}
	mawk, mawkCSV, mawkSummary := peer("mawk", "fields", "mawk", awk), peer("mawk on CSV", "csv", "mawk", "-F,", awkCSV), peer("mawk's summary", "csv", "mawk", "-F,", awkSummary)
	mawkLong := peer("mawk on those digits", "long", "mawk", "-F,", awkCSV)
	rpn := ec("RPN", "rpn", target{peer: mawk, least: 5})
	table := ec("CSV", "csv", target{peer: mawkCSV, least: 5.3}, "--from", "csv", "-e", formula)
	lines := []*command{
		rpn,
		ec("RPN of uneven widths, with an exponent", "ragged", target{peer: mawk}),
		ec("infix", "infix", target{peer: mawk, least: 3}, "--infix"),
		ec("RPN that calls a function", "function", target{peer: rpn, most: 1.3}),
		ec("RPN with units, under -u", "units", target{peer: rpn, most: 1.3}, "-u").picking(`^(\S+ [umkM]?)Ω$`),
		ec("the same, without -u", "units", target{peer: rpn, most: 1.3}),
		ec("RPN, -f json", "rpn", target{peer: rpn, most: 2}, "-f", "json").picking(`"value":([^,]+)`),
		ec("RPN, -f csv", "rpn", target{peer: rpn, most: 2}, "-f", "csv").picking(`^\d+,[^,]*,([^,]+)`),
		ec("RPN, --precision 30", "rpn", target{peer: mawk, least: 0.35}, "--precision", "30"),
		ec("the rca dialect", "rpn", target{peer: mawk, least: 0.35}, "--dialect", "rca"),
	}
	for _, c := range lines {
		c.oneCore = true
	}
	each := installed(append(lines,
		ec("-e over fields", "fields", target{peer: mawk, least: 6.5}, "-e", "@1 @2 - @3 /"),
		table,
		ec("CSV with CRLF", "crlf", target{peer: table, most: 1.3}, "--from", "csv", "-e", formula),
		ec("CSV of 17 digits", "long", target{peer: mawkLong}, "--from", "csv", "-e", formula),
		ec("JSON", "json", target{peer: table, most: 1.3}, "--from", "json", "-e", formula).picking(`"result":([^}]+)`),
		ec("JSON with spaces", "spaced", target{}, "--from", "json", "-e", formula).picking(`"result":([^}]+)`),
		ec("-e over fields, --jobs 1", "fields", target{}, "--jobs", "1", "-e", "@1 @2 - @3 /"),
		ec("CSV, --jobs 1", "csv", target{}, "--jobs", "1", "--from", "csv", "-e", formula),
		mawk, mawkCSV, mawkLong,
		peer("gawk", "fields", "gawk", awk),
		peer("Miller on CSV", "csv", "mlr", "--csv", "put", "$r = ($a-$b)/$c"),
		peer("bc", "bc", "bc", "-q"),
		peer("dc", "dc", "dc"))...)
	summaries := installed(ec("CSV, --summary", "csv", target{peer: mawkSummary, least: 6}, "--from", "csv", "--summary", "-e", formula), mawkSummary)
	for _, c := range summaries {
		c.picking(`([0-9][^,]*)`)
	}
	if err := errors.Join(b.agree(each, *rows), b.agree(summaries, 7)); err != nil {
		return err
	}
	all := slices.Concat(each, summaries)
	if err := race(all, *rounds); err != nil {
		return err
	}
	heading("Stream", "Time", "Against", "Target")
	for _, c := range all {
		against, result := c.target.judge(c)
		fmt.Printf("| %s | %d ms | %s | %s |\n", c.name, c.fastest().Milliseconds(), against, result)
	}
	return nil
}

// Two programs that do nothing. The second shows what the client of bitcoin quotes costs a run that needs none.
const (
	emptySource = "package main\nfunc main() {}"
	httpSource  = `package main
import ("net/http"; "os")
func main() { if len(os.Args) > 1 { http.Get(os.Args[1]) } }`
)

// program builds one as ec is built.
func (b bench) program(name, file, source string) (*command, error) {
	if err := os.WriteFile(b.path(file+".go"), []byte(source), 0o600); err != nil {
		return nil, err
	}
	build := exec.Command("go", "build", "-ldflags=-s -w", "-o", b.path(file), b.path(file+".go"))
	build.Env, build.Stderr = append(os.Environ(), "CGO_ENABLED=0"), os.Stderr
	if err := build.Run(); err != nil {
		return nil, fmt.Errorf("cannot build %s: %w", name, err)
	}
	return &command{name: name, args: []string{b.path(file)}}, nil
}

func (b bench) starts() error {
	empty, err := b.program("an empty Go program", "empty", emptySource)
	if err != nil {
		return err
	}
	linked, err := b.program("one that links net/http and does not call it", "linked", httpSource)
	if err != nil {
		return err
	}
	if err := os.WriteFile(b.path("sum.bc"), []byte("10^6 * 8*a(1)\n"), 0o600); err != nil {
		return err
	}
	ec := &command{name: "ec '1MHz 2pi*'", args: []string{b.ec, "1MHz 2pi*"}}
	calculators := installed(ec,
		&command{name: "mawk", args: []string{"mawk", `BEGIN { printf "%.5g\n", 1e6 * 8*atan2(1,1) }`}},
		&command{name: "bc -l", args: []string{"bc", "-lq"}, input: b.path("sum.bc")},
		&command{name: "dc", args: []string{"dc", "-e", "1000000 6.283185307 *p"}},
		&command{name: "units", args: []string{"units", "-t", "1 MHz * 2 pi", "Hz"}},
		&command{name: "qalc", args: []string{"qalc", "-t", "-s", "update exchange rates 0", "1e6 * 2pi"}})
	if err := b.agree(calculators, 1); err != nil {
		return err
	}
	if err := race([]*command{empty, linked, ec}, 100**rounds); err != nil {
		return err
	}
	if err := race(calculators[1:], 3**rounds); err != nil {
		return err
	}
	heading("Start-up (median)", "Time", "Against an empty Go program", "Target")
	for _, c := range append([]*command{empty, linked}, calculators...) {
		ratio, target := c.median().Seconds()/empty.median().Seconds(), ""
		if c == ec {
			target = verdict("at most 1.7", ratio <= 1.7)
		}
		fmt.Printf("| %s | %.2f ms | %.2f × | %s |\n", c.name, 1e3*c.median().Seconds(), ratio, target)
	}
	return nil
}
