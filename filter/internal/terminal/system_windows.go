package terminal

import (
	"os"
	"os/exec"
	"time"
)

func shell(command string) *exec.Cmd { return exec.Command("cmd", "/C", command) }

func assumeSize() (undo func()) { return func() {} }

func holdSignalKeys() (release func()) { return func() {} }

// StdinReady reports whether stdin can be read without waiting, which is known only of a file.
func StdinReady(time.Duration) bool {
	info, err := os.Stdin.Stat()
	return err == nil && info.Mode().IsRegular()
}
