package filter

import "ec/calc"

// The exit statuses of the ec dialect, and of --each in either.
const (
	exitOK     = 0
	exitFailed = 1
	exitUsage  = 2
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

	status         func(s *session) int // at a normal end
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

func failureStatus(s *session) int {
	if s.failed {
		return exitFailed
	}
	return exitOK
}

// truthStatus makes x a shell condition.
func truthStatus(s *session) int {
	switch {
	case s.machine.Depth() == 0:
		return 2
	case s.machine.X().IsZero():
		return 1
	}
	return 0
}
