package session

import "ec/calc"

// A dialectConfig says how a dialect behaves as a command.
type dialectConfig struct {
	prefix       string // starts each message
	rcFile       string // the start-up file, in the home and the current directory
	initVariable string // the environment variable that holds start-up commands
	historyFile  string

	// argumentsAreInput makes the arguments one more line of input, which comes before stdin. That line shows its
	// result like any other, an error in it does not end the run, and no argument names a file.
	argumentsAreInput bool
	alwaysPages       bool // help goes through $PAGER even if it is short, or stdout is not a terminal
	promptShowsX      bool // the prompt shows x, so no result is printed after a line

	exitStatus    func(s *Session) int // at a normal end
	stoppedStatus int                  // after an error under --strict or errorexit
	ioErrorStatus int                  // after a failed read or write
}

var dialectConfigs = [...]dialectConfig{
	calc.EC: {
		prefix:        "ec: ",
		rcFile:        ".ecrc",
		historyFile:   "history",
		promptShowsX:  true,
		exitStatus:    statusFromFailures,
		stoppedStatus: exitFailed,
		ioErrorStatus: exitFailed,
	},
	calc.RCA: {
		// All that rca writes starts with a space, which distinguishes output from input in a transcript.
		prefix:            " rca: ",
		initVariable:      "RCA_INIT",
		historyFile:       "rca_history",
		argumentsAreInput: true,
		alwaysPages:       true,
		exitStatus:        statusFromX,
		stoppedStatus:     4,
		ioErrorStatus:     3,
	},
}

// dialectConfigFor returns the configuration of a run. Over rows of data, both dialects treat their arguments and
// choose their exit status as ec does.
func dialectConfigFor(o *Options) dialectConfig {
	config := dialectConfigs[o.Calc.Dialect]
	if o.InputIsData {
		config.argumentsAreInput = false
		config.exitStatus = statusFromFailures
		config.stoppedStatus = exitFailed
		config.ioErrorStatus = exitFailed
	}
	return config
}

// ReadsStdinAfterArguments reports whether a dialect reads stdin even when it is given arguments.
func ReadsStdinAfterArguments(dialect calc.Dialect) bool {
	return dialectConfigs[dialect].argumentsAreInput
}

// Prefix returns the text that starts each of the dialect's messages.
func (s *Session) Prefix() string { return s.dialect.prefix }
