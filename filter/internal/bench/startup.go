package main

import (
	"fmt"
	"os"
	"os/exec"
)

// Two programs that do nothing. The second shows what the client of bitcoin quotes costs a run that needs none.
const (
	emptySource = "package main\nfunc main() {}"
	httpSource  = `package main
import ("net/http"; "os")
func main() { if len(os.Args) > 1 { http.Get(os.Args[1]) } }`
)

// buildProgram compiles a Go program with the flags that ec is built with.
func (b bench) buildProgram(name, file, source string) (*command, error) {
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

func (b bench) measureStartup() error {
	empty, err := b.buildProgram("an empty Go program", "empty", emptySource)
	if err != nil {
		return err
	}
	linked, err := b.buildProgram("one that links net/http and does not call it", "linked", httpSource)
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
	if err := b.checkAnswers(calculators, 1); err != nil {
		return err
	}
	if err := timeCommands([]*command{empty, linked, ec}, 100**rounds); err != nil {
		return err
	}
	if err := timeCommands(calculators[1:], 3**rounds); err != nil {
		return err
	}
	printHeader("Start-up (median)", "Time", "Against an empty Go program", "Target")
	for _, c := range append([]*command{empty, linked}, calculators...) {
		ratio := c.median().Seconds() / empty.median().Seconds()
		result := ""
		if c == ec {
			result = verdict("at most 2.3", ratio <= 2.3)
		}
		fmt.Printf("| %s | %.2f ms | %.2f × | %s |\n", c.name, 1e3*c.median().Seconds(), ratio, result)
	}
	return nil
}
