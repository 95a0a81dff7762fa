package console

import (
	"errors"
	"os"
	"os/signal"
	"syscall"
	"time"

	"ec/filter/internal/terminal"
)

// HandleSignals makes an interrupt end the run once the answers so far are written.
func (c *Console) HandleSignals() {
	if c.signals != nil || c.embedded || signal.Ignored(os.Interrupt) {
		return
	}
	signals := make(chan os.Signal, 1)
	c.signals = signals
	signal.Notify(signals, os.Interrupt)
	go func() {
		<-signals
		c.Interrupted.Store(true)
		c.CancelLine()
		// The work sees the flag and ends the process itself, unless it is
		// blocked: on input, with nothing to write, or on a reader that has stalled.
		for range 200 {
			time.Sleep(5 * time.Millisecond)
			if c.Waiting.Load() && c.Unwritten.Load() == 0 {
				break
			}
		}
		c.progress.clear()
		if c.Waiting.Load() {
			_ = c.aligned.finish() // the process is ending
		}
		die(os.Interrupt)
	}()
}

// HandleSignalsAtPrompt makes an interrupt stop only the line, and closes the editor before a signal that ends the process.
func (c *Console) HandleSignalsAtPrompt(editor *terminal.Editor) {
	if c.embedded {
		return
	}
	if c.signals != nil {
		signal.Stop(c.signals)
	}
	signals := make(chan os.Signal, 1)
	c.signals = signals
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	go func() {
		for received := range signals {
			if received != os.Interrupt {
				editor.Close()
				die(received)
			}
			editor.Interrupt()
			c.CancelLine()
		}
	}()
}

// die ends the process by the signal itself where it can, so that a shell's loop stops too.
func die(received os.Signal) {
	signal.Reset(received)
	// Go answers SIGQUIT with a dump of its goroutines.
	if self, err := os.FindProcess(os.Getpid()); err == nil && received != syscall.SIGQUIT {
		if err := self.Signal(received); err == nil {
			time.Sleep(time.Second)
		}
	}
	number, _ := received.(syscall.Signal)
	os.Exit(128 + int(number))
}

// IsClosedPipe reports whether a write failed because its reader has gone.
func IsClosedPipe(err error) bool {
	const windowsNoData = syscall.Errno(232)
	return errors.Is(err, syscall.EPIPE) || errors.Is(err, windowsNoData)
}
