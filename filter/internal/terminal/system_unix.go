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

const resizedSignal, continuedSignal, noSignal = unix.SIGWINCH, unix.SIGCONT, unix.Signal(0)

// shell lets a lone program take the shell's place, so that a signal to the one reaches the other.
func shell(command string) *exec.Cmd {
	if program := strings.Fields(command)[0]; !strings.ContainsAny(command, "|&;(){}\n") && !strings.Contains(program, "=") && program != "exec" {
		command = "exec " + command
	}
	return exec.Command("/bin/sh", "-c", command)
}

// startWatched starts a command. It returns what must be called after its end, and can wait for all that it started.
func startWatched(command *exec.Cmd) (finish func(wait bool), err error) {
	watched, inherited, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	command.ExtraFiles = []*os.File{inherited}
	err = command.Start()
	_ = inherited.Close()
	finish = func(wait bool) {
		if wait {
			_, _ = io.Copy(io.Discard, watched)
		}
		_ = watched.Close()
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

// settings are those that a terminal had at the start.
type settings unix.Termios

func settingsOf(in *os.File) (settings, error) {
	found, err := unix.IoctlGetTermios(int(in.Fd()), getModes)
	if err != nil {
		return settings{}, err
	}
	return settings(*found), nil
}

func (s settings) apply(in *os.File, m mode) {
	if m != original {
		s.Iflag &^= unix.ICRNL | unix.INLCR | unix.IGNCR | unix.ISTRIP | unix.IXON
		s.Lflag &^= unix.ECHO | unix.ICANON | unix.IEXTEN
		s.Cc[unix.VMIN], s.Cc[unix.VTIME] = 1, 0
	}
	if m == editing {
		s.Lflag &^= unix.ISIG
	}
	_ = unix.IoctlSetTermios(int(in.Fd()), setModes, (*unix.Termios)(&s))
}

// stopJob stops the whole process group, since a shell waits for all of it.
func stopJob() { _ = unix.Kill(0, unix.SIGTSTP) }

// Ready waits at most so long for a file to have something to read, and reports whether it does.
func Ready(file *os.File, wait time.Duration) bool {
	for {
		n, err := unix.Poll([]unix.PollFd{{Fd: int32(file.Fd()), Events: unix.POLLIN}}, int(max(wait, 0).Milliseconds()))
		if !errors.Is(err, unix.EINTR) {
			return n > 0
		}
	}
}
