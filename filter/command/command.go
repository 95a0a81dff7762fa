// Package command is the command line of ec. [Run] turns the arguments into [filter.Options] and runs them.
//
// urfave/cli parses the options, from the table in flags.go. The help, the man page and the shell completions are
// made from the same table.
package command

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"strconv"
	"strings"

	"ec/calc"
	"ec/filter"
)

// A Process describes how the program was built and started.
type Process struct {
	Args    []string // as os.Args, with the program's name first
	Version string
	Commit  string // if empty, the one that Go recorded in the binary

	// Which of the three streams are terminals.
	StdinTerminal, StdoutTerminal, StderrTerminal bool
}

const (
	exitFailure = 1
	exitUsage   = 2
)

// Run does what the command line asks, and returns the exit status.
func Run(p Process) int {
	name := strings.TrimSuffix(filepath.Base(p.Args[0]), ".exe")
	if name == "rca" {
		return p.runAsRCA()
	}
	r, err := parse(p.Args[1:])
	switch {
	case err != nil:
		return reportUsageError(err)
	case r.help:
		return show(helpText())
	case r.version:
		return show("ec " + p.Version + " (commit " + p.commit() + ")\n")
	}
	return p.runFilter(r.Options)
}

// runAsRCA takes every argument for a command, since the original rca has no options.
func (p Process) runAsRCA() int {
	args := p.Args[1:]
	if len(args) > 0 && (args[0] == "--help" || args[0] == "-h") {
		fmt.Fprint(os.Stderr, rcaUsage)
		return exitFailure
	}
	return p.runFilter(filter.Options{Arguments: args, Calc: calc.Options{Dialect: calc.RCA}})
}

// runFilter adds what the process and its environment know to the options, and runs them.
func (p Process) runFilter(o filter.Options) int {
	o.StdinTerminal = p.StdinTerminal
	o.StdoutTerminal = p.StdoutTerminal
	o.StderrTerminal = p.StderrTerminal
	o.NoColour = o.NoColour || os.Getenv("NO_COLOR") != "" || os.Getenv("TERM") == "dumb"
	o.Calc.Locale = locale("LC_NUMERIC")
	o.Calc.MoneyLocale = locale("LC_MONETARY")
	o.Calc.Version = p.Version
	return filter.Run(o)
}

// locale returns the name of the locale for a category, by the rules of POSIX.
func locale(category string) string {
	return cmp.Or(os.Getenv("LC_ALL"), os.Getenv(category), os.Getenv("LANG"), "C")
}

func (p Process) commit() string {
	if p.Commit != "" {
		return p.Commit
	}
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				return fmt.Sprintf("%.12s", setting.Value)
			}
		}
	}
	return "unknown"
}

func reportUsageError(err error) (status int) {
	// The message repeats an argument, which may hold control characters.
	quoted := strconv.Quote(err.Error())
	fmt.Fprintf(os.Stderr, "ec: %s\nTry 'ec --help'.\n", quoted[1:len(quoted)-1])
	return exitUsage
}

func show(text string) (status int) {
	if _, err := os.Stdout.WriteString(text); err != nil {
		fmt.Fprintln(os.Stderr, "ec:", err)
		return exitFailure
	}
	return 0
}
