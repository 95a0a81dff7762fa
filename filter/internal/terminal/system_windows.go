package terminal

import (
	"os"
	"os/exec"
	"syscall"
	"time"

	"golang.org/x/term"
)

// Windows has no signal for a resize or a resumed process. A new size is seen at the next prompt.
const (
	resizedSignal   = syscall.Signal(0)
	continuedSignal = syscall.Signal(-1)
	noSignal        = syscall.Signal(0)
)

func shellCommand(command string) *exec.Cmd { return exec.Command("cmd", "/C", command) }

func startTracked(command *exec.Cmd) (finish func(wait bool), err error) {
	return func(bool) {}, command.Start()
}

func hasCursorControl() bool { return os.Getenv("TERM") != "dumb" }

// settings are a console's settings.
type settings struct{ state *term.State }

func readSettings(in *os.File) (settings, error) {
	state, err := term.GetState(int(in.Fd()))
	return settings{state}, err
}

// apply treats modeRunning as modeOriginal, since a console echoes only while it is read.
func (s settings) apply(in *os.File, m mode) {
	_ = term.Restore(int(in.Fd()), s.state)
	if m == modeEditing {
		_, _ = term.MakeRaw(int(in.Fd()))
	}
}

func stopJob() {}

// Ready reports whether a file can be read without waiting. That is known only of a regular file.
func Ready(file *os.File, _ time.Duration) bool {
	info, err := file.Stat()
	return err == nil && info.Mode().IsRegular()
}
