package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
)

func (b bench) streams() error {
	const awk, awkCSV = `{ printf "%.5g\n", ($1-$2)/$3 }`, `NR > 1 { printf "%s,%.17g\n", $0, ($1-$2)/$3 }`
	on := func(name, input string, args ...string) *command {
		return &command{name: name, args: args, input: b.path(input)}
	}
	var (
		plain  = on("ec, lines of RPN, one core", "rpn", b.ec, "--no-rc")
		units  = on("ec, with scale factors and units", "units", b.ec, "--no-rc")
		strict = on("ec -u, on the same lines", "units", b.ec, "--no-rc", "-u")
		json   = on("ec -f json", "rpn", b.ec, "--no-rc", "-f", "json")
		csv    = on("ec -f csv", "rpn", b.ec, "--no-rc", "-f", "csv")
		each   = on("ec -e '@1 @2 - @3 /'", "fields", b.ec, "--no-rc", "-e", "@1 @2 - @3 /")
		table  = on("ec --from csv, one new column", "csv", b.ec, "--no-rc", "--from", "csv", "-e", "a b - c /")
		infix  = on("ec --infix, one core", "infix", b.ec, "--no-rc", "--infix")
		mawk   = on("mawk", "fields", "mawk", awk)
		mawk17 = on("mawk on CSV", "csv", "mawk", "-F,", awkCSV)
	)
	plain.oneCore, units.oneCore, json.oneCore, csv.oneCore, infix.oneCore = true, true, true, true, true
	strict.oneCore, strict.answer = true, regexp.MustCompile(`^(\S+ [umkM]?)Ω$`)
	json.answer, csv.answer = regexp.MustCompile(`"value":([^,]+)`), regexp.MustCompile(`^\d+,[^,]*,([^,]+)`)
	all := installed(plain, units, strict, json, csv, infix, each, table, mawk, mawk17,
		on("ec, lines that call a function", "function", b.ec, "--no-rc"),
		on("ec -e, --jobs 1", "fields", b.ec, "--no-rc", "--jobs", "1", "-e", "@1 @2 - @3 /"),
		on("ec --from csv, --jobs 1", "csv", b.ec, "--no-rc", "--jobs", "1", "--from", "csv", "-e", "a b - c /"),
		on("gawk", "fields", "gawk", awk),
		on("Miller on CSV", "csv", "mlr", "--csv", "put", "$r = ($a-$b)/$c"),
		on("bc", "bc", "bc", "-q"),
		on("dc", "dc", "dc"))
	if err := b.agree(all, *rows); err != nil {
		return err
	}
	if err := race(all, *rounds); err != nil {
		return err
	}
	heading("Stream", "Time", "Against", "Target")
	for _, c := range all {
		against, target := "", ""
		ratio := func(slow, fast *command) float64 { return slow.fastest().Seconds() / fast.fastest().Seconds() }
		faster := func(peer *command, least float64) {
			if peer.times != nil {
				against, target = fmt.Sprintf("%.1f × as fast as %s", ratio(peer, c), peer.name), verdict(fmt.Sprint("at least ", least), ratio(peer, c) >= least)
			}
		}
		within := func(most float64) {
			against, target = fmt.Sprintf("%.2f × the time of the first", ratio(c, plain)), verdict(fmt.Sprint("at most ", most), ratio(c, plain) <= most)
		}
		switch c {
		case plain:
			faster(mawk, 4)
		case units, strict:
			within(1.3)
		case json, csv:
			within(2)
		case infix:
			faster(mawk, 1)
		case each:
			faster(mawk, 5)
		case table:
			faster(mawk17, 4)
		}
		fmt.Printf("| %s | %d ms | %s | %s |\n", c.name, c.fastest().Milliseconds(), against, target)
	}
	return nil
}

func (b bench) starts() error {
	if err := os.WriteFile(b.path("empty.go"), []byte("package main\n\nfunc main() {}\n"), 0o600); err != nil {
		return err
	}
	build := exec.Command("go", "build", "-ldflags=-s -w", "-o", b.path("empty"), b.path("empty.go"))
	build.Env, build.Stderr = append(os.Environ(), "CGO_ENABLED=0"), os.Stderr
	if err := build.Run(); err != nil {
		return errors.New("cannot build an empty Go program")
	}
	if err := os.WriteFile(b.path("sum.bc"), []byte("10^6 * 8*a(1)\n"), 0o600); err != nil {
		return err
	}
	empty, ec := &command{name: "an empty Go program", args: []string{b.path("empty")}}, &command{name: "ec '1MHz 2pi*'", args: []string{b.ec, "1MHz 2pi*"}}
	calculators := installed(ec,
		&command{name: "mawk", args: []string{"mawk", `BEGIN { printf "%.5g\n", 1e6 * 8*atan2(1,1) }`}},
		&command{name: "bc -l", args: []string{"bc", "-lq"}, input: b.path("sum.bc")},
		&command{name: "dc", args: []string{"dc", "-e", "1000000 6.283185307 *p"}},
		&command{name: "units", args: []string{"units", "-t", "1 MHz * 2 pi", "Hz"}},
		&command{name: "qalc", args: []string{"qalc", "-t", "-s", "update exchange rates 0", "1e6 * 2pi"}})
	if err := b.agree(calculators, 1); err != nil {
		return err
	}
	if err := race([]*command{empty, ec}, 100**rounds); err != nil {
		return err
	}
	if err := race(calculators[1:], 3**rounds); err != nil {
		return err
	}
	heading("Start-up (median)", "Time", "Against an empty Go program", "Target")
	for _, c := range append([]*command{empty}, calculators...) {
		ratio, target := c.median().Seconds()/empty.median().Seconds(), ""
		if c == ec {
			target = verdict("at most 2.3", ratio <= 2.3)
		}
		fmt.Printf("| %s | %.2f ms | %.2f × | %s |\n", c.name, 1e3*c.median().Seconds(), ratio, target)
	}
	return nil
}
