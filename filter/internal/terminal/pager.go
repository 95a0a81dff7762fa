package terminal

import (
	"errors"
	"os"
	"os/exec"
	"os/signal"
	"strings"
	"syscall"
)

// Page shows text through $PAGER if there is one, and reports whether it did. Ctrl-C ends the pager.
func Page(text string) bool {
	pager := os.Getenv("PAGER")
	if strings.TrimSpace(pager) == "" {
		return false
	}
	command := shellCommand(pager)
	command.Stdin, command.Stdout, command.Stderr = strings.NewReader(text+"\n"), os.Stdout, os.Stderr
	// The terminal sends Ctrl-C to the pager too, but less only exits on it with -K.
	// The option goes in the environment, since less may run behind a pipe or a script.
	command.Env = append(os.Environ(), "LESS=-K "+os.Getenv("LESS"))
	interrupts := make(chan os.Signal, 1)
	if !signal.Ignored(os.Interrupt) {
		signal.Notify(interrupts, os.Interrupt)
		defer signal.Stop(interrupts)
	}
	finish, err := startTracked(command)
	if err != nil {
		return false
	}
	ended := make(chan error, 1)
	go func() { ended <- command.Wait() }()
	select {
	case <-interrupts:
		_ = command.Process.Signal(syscall.SIGTERM)
		<-ended
	case err = <-ended:
	}
	// A shell that a signal has ended may leave a child that still has the terminal.
	wasKilled := command.ProcessState != nil && !command.ProcessState.Exited()
	finish(wasKilled)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		// The shell exits with 126 or 127 if it could not run the pager.
		return exit.ExitCode() != 126 && exit.ExitCode() != 127
	}
	return err == nil
}
