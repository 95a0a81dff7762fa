//go:build unix

package terminal

import (
	"errors"
	"os"
	"os/exec"
	"time"

	"golang.org/x/sys/unix"
)

func shell(command string) *exec.Cmd { return exec.Command("/bin/sh", "-c", command) }

// assumeSize gives a size to a terminal that reports none, as a serial console
// does, since the editor needs one. It returns the way to take that back.
func assumeSize() (undo func()) {
	fd := int(os.Stdout.Fd())
	size, err := unix.IoctlGetWinsize(fd, unix.TIOCGWINSZ)
	if err != nil || size.Col != 0 {
		return func() {}
	}
	_ = unix.IoctlSetWinsize(fd, unix.TIOCSWINSZ, &unix.Winsize{Col: 80, Row: 24})
	return func() { _ = unix.IoctlSetWinsize(fd, unix.TIOCSWINSZ, size) }
}

// holdSignalKeys makes Ctrl-C an ordinary key until release. The editor does
// so itself, but only after it has shown the prompt, and a quick Ctrl-C would be lost.
func holdSignalKeys() (release func()) {
	modes, err := unix.IoctlGetTermios(unix.Stdin, getModes)
	if err != nil {
		return func() {}
	}
	held := *modes
	held.Lflag &^= unix.ISIG
	_ = unix.IoctlSetTermios(unix.Stdin, setModes, &held)
	return func() { _ = unix.IoctlSetTermios(unix.Stdin, setModes, modes) }
}

// Ready waits at most so long for a file to have something to read, and reports whether it does.
func Ready(file *os.File, wait time.Duration) bool {
	for {
		n, err := unix.Poll([]unix.PollFd{{Fd: int32(file.Fd()), Events: unix.POLLIN}}, int(max(wait, 0).Milliseconds()))
		if !errors.Is(err, unix.EINTR) {
			return n > 0
		}
	}
}
