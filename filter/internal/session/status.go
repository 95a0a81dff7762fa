package session

import (
	"errors"

	"ec/filter/internal/console"
)

// The exit statuses of the ec dialect. A run over rows of data uses them in both dialects.
const (
	exitOK        = 0
	exitFailed    = 1
	ExitUsage     = 2
	exitTestError = 2 // under --test, where 1 means false
)

// Finish writes the remaining output, and returns the exit status of a run that ended with err.
func (s *Session) Finish(err error) int {
	isComplete := err == nil || errors.Is(err, console.ErrDone) && !s.console.Interrupted.Load()
	if s.options.Export != 0 && isComplete {
		s.Exports.Collect(s.Machine)
		err = s.Exports.Write(s.console, s.options.Export)
	}
	status := s.close(err)
	isOnlyFalse := !s.console.HasError() && (isComplete || errors.Is(err, console.ErrStopped))
	if s.options.Test && !isOnlyFalse {
		return exitTestError
	}
	return status
}

// close closes the console, reports err, and returns the dialect's exit status.
func (s *Session) close(err error) int {
	switch writeErr := s.console.Close(); {
	case console.IsClosedPipe(writeErr):
		return exitOK
	case writeErr != nil:
		s.console.Report("cannot write the output: " + console.FileErrorCause(writeErr))
		return s.dialect.ioErrorStatus
	case errors.Is(err, console.ErrStopped):
		return s.dialect.stoppedStatus
	case errors.Is(err, ErrNothingToPlot):
		s.console.Report(err.Error())
		return ExitUsage
	case err != nil && !errors.Is(err, console.ErrDone):
		s.console.Report(err.Error())
		return s.dialect.ioErrorStatus
	}
	return s.dialect.exitStatus(s)
}

func statusFromFailures(s *Session) int {
	if s.console.HasFailed() {
		return exitFailed
	}
	return exitOK
}

// statusFromX treats x as a shell condition: the status is 0 if x is true, 1 if it is zero, and 2 if it is absent.
func statusFromX(s *Session) int {
	switch {
	case s.Machine.Depth() == 0:
		return 2
	case s.Machine.X().IsZero():
		return 1
	}
	return 0
}
