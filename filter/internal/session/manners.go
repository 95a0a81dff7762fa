package session

import (
	"errors"

	"ec/calc"
	"ec/filter/internal/console"
)

// The exit statuses of the ec dialect, and of --each in either.
const (
	exitOK     = 0
	exitFailed = 1
	ExitUsage  = 2
)

// A manner is how a dialect behaves as a command.
type manner struct {
	prefix  string // of messages
	rcFile  string // read from the home and the current folder
	initial string // the environment variable that holds start-up commands
	history string
	// oneStream says that the arguments are one more line before stdin: it shows
	// its result like any other, its errors end nothing, and no argument is a file.
	oneStream   bool
	alwaysPages bool // help goes through $PAGER even if it is short, or stdout is no terminal
	promptsX    bool // the prompt shows x, in place of a result after each line

	status         func(s *Session) int // at a normal end
	stopped, broke int                  // after --strict or errorexit, and after a failed read or write
}

var manners = [...]manner{
	calc.EC: {
		prefix: "ec: ", rcFile: ".ecrc", history: "history", promptsX: true,
		status: failureStatus, stopped: exitFailed, broke: exitFailed,
	},
	calc.RCA: {
		// All that rca writes starts with a space, so that a transcript tells it from input.
		prefix: " rca: ", initial: "RCA_INIT", history: "rca_history", oneStream: true, alwaysPages: true,
		status: truthStatus, stopped: 4, broke: 3,
	},
}

func mannerOf(o *Options) manner {
	m := manners[o.Calc.Dialect]
	if o.InputIsData {
		m.status, m.stopped, m.broke, m.oneStream = failureStatus, exitFailed, exitFailed, false
	}
	return m
}

// ReadsStdinAfterArguments reports whether a dialect reads stdin even after arguments.
func ReadsStdinAfterArguments(dialect calc.Dialect) bool { return manners[dialect].oneStream }

// Prefix returns what the dialect's messages start with.
func (s *Session) Prefix() string { return s.manner.prefix }

// Finish writes what is left, and turns the way that the work ended into an exit status.
func (s *Session) Finish(err error) int {
	switch writeErr := s.console.Close(); {
	case console.IsClosedPipe(writeErr):
		return exitOK
	case writeErr != nil:
		s.console.Report("cannot write the output: " + console.FileErrorCause(writeErr))
		return s.manner.broke
	case errors.Is(err, console.ErrStopped):
		return s.manner.stopped
	case err != nil && !errors.Is(err, console.ErrDone):
		s.console.Report(err.Error())
		return s.manner.broke
	}
	return s.manner.status(s)
}

func failureStatus(s *Session) int {
	if s.console.Failed {
		return exitFailed
	}
	return exitOK
}

// truthStatus makes x a shell condition.
func truthStatus(s *Session) int {
	switch {
	case s.Machine.Depth() == 0:
		return 2
	case s.Machine.X().IsZero():
		return 1
	}
	return 0
}
