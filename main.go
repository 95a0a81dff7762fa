// Command ec is an engineering calculator and Unix filter. Called as rca, it speaks that calculator's language.
package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"strconv"
	"strings"

	"github.com/mattn/go-isatty"

	"ec/calc"
	"ec/filter"
)

// The Makefile sets commit, and version for a tagged release.
var version, commit = "0.1.0", ""

const exitUsage = 2

func main() { os.Exit(run(os.Args)) }

func run(args []string) (status int) {
	if strings.TrimSuffix(filepath.Base(args[0]), ".exe") == "rca" {
		if len(args) > 1 && (args[1] == "--help" || args[1] == "-h") {
			fmt.Fprint(os.Stderr, rcaUsage)
			return 1
		}
		return start(filter.Options{Arguments: args[1:], Calc: calc.Options{Dialect: calc.RCA}})
	}
	given, err := parseArguments(args[1:])
	switch {
	case err != nil:
		return refuse(err)
	case given.has("help"):
		return show(usage())
	case given.has("version"):
		return show("ec " + fullVersion() + "\n")
	}
	options, err := optionsFrom(given)
	if err != nil {
		return refuse(err)
	}
	return start(options)
}

func refuse(err error) (status int) {
	escaped := strconv.Quote(err.Error())
	fmt.Fprintf(os.Stderr, "ec: %s\nTry 'ec --help'.\n", escaped[1:len(escaped)-1])
	return exitUsage
}

func show(text string) (status int) {
	if _, err := os.Stdout.WriteString(text); err != nil {
		fmt.Fprintln(os.Stderr, "ec:", err)
		return 1
	}
	return 0
}

// start adds what the environment knows to the options, and runs.
func start(o filter.Options) int {
	o.StdinTerminal, o.StdoutTerminal, o.StderrTerminal = isTerminal(os.Stdin), isTerminal(os.Stdout), isTerminal(os.Stderr)
	o.NoColour = o.NoColour || os.Getenv("NO_COLOR") != "" || os.Getenv("TERM") == "dumb"
	o.Calc.Locale, o.Calc.MoneyLocale = localeOf("LC_NUMERIC"), localeOf("LC_MONETARY")
	o.Calc.Version = version
	return filter.Run(o)
}

func localeOf(category string) string {
	return cmp.Or(os.Getenv("LC_ALL"), os.Getenv(category), os.Getenv("LANG"), "C")
}

func isTerminal(f *os.File) bool { return isatty.IsTerminal(f.Fd()) }

func fullVersion() string {
	revision := commit
	if info, ok := debug.ReadBuildInfo(); ok && revision == "" {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				revision = setting.Value[:min(len(setting.Value), 12)]
			}
		}
	}
	return version + " (commit " + cmp.Or(revision, "unknown") + ")"
}
