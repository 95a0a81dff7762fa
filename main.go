// Command ec is an engineering calculator and Unix filter. Called as rca, it speaks that calculator's language.
package main

import (
	"os"

	"github.com/mattn/go-isatty"

	"ec/filter/command"
)

// The Makefile sets commit, and version for a tagged release.
var version, commit = "0.1.0", ""

func main() {
	os.Exit(command.Run(command.Process{
		Args:           os.Args,
		Version:        version,
		Commit:         commit,
		StdinTerminal:  isatty.IsTerminal(os.Stdin.Fd()),
		StdoutTerminal: isatty.IsTerminal(os.Stdout.Fd()),
		StderrTerminal: isatty.IsTerminal(os.Stderr.Fd()),
	}))
}
