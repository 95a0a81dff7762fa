//go:build unix

package terminal

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"strings"
	"time"

	"golang.org/x/sys/unix"
)

const (
	resizedSignal   = unix.SIGWINCH
	continuedSignal = unix.SIGCONT
	noSignal        = unix.Signal(0)
)

// shellCommand returns a command that runs in the shell. A single program replaces the shell, so that it gets the
// signals that are sent to the command.
func shellCommand(command string) *exec.Cmd {
	program := strings.Fields(command)[0]
	isSingleProgram := !strings.ContainsAny(command, "|&;(){}\n") && !strings.Contains(program, "=")
	if isSingleProgram && program != "exec" {
		command = "exec " + command
	}
	return exec.Command("/bin/sh", "-c", command)
}

// startTracked starts a command. Call finish after the command ends. If wait is true, finish waits for all the
// command's descendants too: they inherit a pipe, which closes when the last of them exits.
func startTracked(command *exec.Cmd) (finish func(wait bool), err error) {
	readEnd, writeEnd, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	command.ExtraFiles = []*os.File{writeEnd}
	err = command.Start()
	_ = writeEnd.Close()
	finish = func(wait bool) {
		if wait {
			_, _ = io.Copy(io.Discard, readEnd)
		}
		_ = readEnd.Close()
	}
	if err != nil {
		finish(false)
	}
	return finish, err
}

func hasCursorControl() bool {
	name := strings.ToLower(os.Getenv("TERM"))
	return name != "" && name != "dumb" && name != "cons25"
}

// settings are a terminal's settings.
type settings unix.Termios

func readSettings(in *os.File) (settings, error) {
	found, err := unix.IoctlGetTermios(int(in.Fd()), ioctlGetTermios)
	if err != nil {
		return settings{}, err
	}
	return settings(*found), nil
}

// apply sets the terminal to s, with the changes that the mode needs.
func (s settings) apply(in *os.File, m mode) {
	if m != modeOriginal {
		s.Iflag &^= unix.ICRNL | unix.INLCR | unix.IGNCR | unix.ISTRIP | unix.IXON
		s.Lflag &^= unix.ECHO | unix.ICANON | unix.IEXTEN
		s.Cc[unix.VMIN], s.Cc[unix.VTIME] = 1, 0
	}
	if m == modeEditing {
		s.Lflag &^= unix.ISIG
	}
	_ = unix.IoctlSetTermios(int(in.Fd()), ioctlSetTermios, (*unix.Termios)(&s))
}

// stopJob stops the whole process group, since a shell waits for all of it.
func stopJob() { _ = unix.Kill(0, unix.SIGTSTP) }

// Ready reports whether a file has something to read within the timeout.
func Ready(file *os.File, timeout time.Duration) bool {
	for {
		files := []unix.PollFd{{Fd: int32(file.Fd()), Events: unix.POLLIN}}
		n, err := unix.Poll(files, int(max(timeout, 0).Milliseconds()))
		if !errors.Is(err, unix.EINTR) {
			return n > 0
		}
	}
}
