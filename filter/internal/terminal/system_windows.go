package terminal

import (
	"os"
	"os/exec"
	"time"
)

func shell(command string) *exec.Cmd { return exec.Command("cmd", "/C", command) }

func assumeSize() (undo func()) { return func() {} }

func holdSignalKeys() (release func()) { return func() {} }

// Ready reports whether a file can be read without waiting, which is known only of a regular one.
func Ready(file *os.File, _ time.Duration) bool {
	info, err := file.Stat()
	return err == nil && info.Mode().IsRegular()
}
