package terminal

import (
	"os"
	"os/exec"
	"syscall"
	"time"

	"golang.org/x/term"
)

// Windows has neither signal. A new size is seen at the next prompt.
const resizedSignal, continuedSignal, noSignal = syscall.Signal(0), syscall.Signal(-1), syscall.Signal(0)

func shell(command string) *exec.Cmd { return exec.Command("cmd", "/C", command) }

func startWatched(command *exec.Cmd) (finish func(wait bool), err error) {
	return func(bool) {}, command.Start()
}

func hasCursorControl() bool { return os.Getenv("TERM") != "dumb" }

// settings are those that a console had at the start.
type settings struct{ state *term.State }

func settingsOf(in *os.File) (settings, error) {
	state, err := term.GetState(int(in.Fd()))
	return settings{state}, err
}

// apply needs no mode for running: a console echoes only while it is read.
func (s settings) apply(in *os.File, m mode) {
	_ = term.Restore(int(in.Fd()), s.state)
	if m == editing {
		_, _ = term.MakeRaw(int(in.Fd()))
	}
}

func stopJob() {}

// Ready reports whether a file can be read without waiting, which is known only of a regular one.
func Ready(file *os.File, _ time.Duration) bool {
	info, err := file.Stat()
	return err == nil && info.Mode().IsRegular()
}
