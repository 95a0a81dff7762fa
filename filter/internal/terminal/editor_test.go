//go:build linux

package terminal

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
)

func TestAPanicLosesOnlyTheLine(t *testing.T) {
	t.Setenv("TERM", "xterm")
	master, slave, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _, _ = master.Close(), slave.Close() }()
	go func() { _, _ = io.Copy(io.Discard, master) }()
	modes := func() unix.Termios {
		found, _ := unix.IoctlGetTermios(int(slave.Fd()), ioctlGetTermios)
		return *found
	}
	before, messages := modes(), ""
	e := open(Options{
		CanEdit: true, Colour: true, ReportError: func(message string) { messages += message + "\n" },
		// These run on the caller's goroutine, on readline's, and on one of their own.
		Complete: func(string) (int, []string) { panic("completing") },
		Preview: func(line string) func() string {
			if line == "bad" {
				panic("preparing")
			}
			return func() string { panic("previewing") }
		},
	}, slave, slave)
	e.device.setMode(modeRunning)
	for _, step := range []struct{ keys, line, cause string }{
		{"1 2 +\r", "1 2 +", ""},
		{"sq\t", "", "completing"},
		{"\x1b[A 3\r", "1 2 + 3", ""},
		{"bad", "", "preparing"},
		{"4\r", "4", ""},
		{"\t", "", "completing"},
		{"\t", "", "completing"},
		{"\t", "", "no longer edited"},
	} {
		messages = ""
		_, _ = master.WriteString(step.keys)
		line, err := e.ReadLine("0: ")
		crashed := errors.Is(err, ErrInterrupted)
		if line != step.line || crashed != (step.cause != "") || !strings.Contains(messages, step.cause) {
			t.Fatalf("%q gives %q, %v, and says %q", step.keys, line, err, messages)
		}
	}
	if modes() != before {
		t.Error("the terminal's modes were not restored")
	}
}
