package console

import (
	"errors"
	"os"
	"os/signal"
	"syscall"
	"time"

	"ec/filter/internal/terminal"
)

// HandleSignals makes an interrupt end the run once the results so far are written.
func (c *Console) HandleSignals() {
	if c.signals != nil || c.isEmbedded || signal.Ignored(os.Interrupt) {
		return
	}
	signals := make(chan os.Signal, 1)
	c.signals = signals
	signal.Notify(signals, os.Interrupt)
	go func() {
		<-signals
		c.Interrupted.Store(true)
		c.CancelLine()
		// The run sees the flag and ends the process itself, unless it is blocked. So the process ends here as soon as
		// the run waits for input with nothing left to write, or after a second if stdout's reader has stalled.
		for range 200 {
			time.Sleep(5 * time.Millisecond)
			if c.WaitingForInput.Load() && c.UnwrittenBatches.Load() == 0 {
				break
			}
		}
		c.progress.clear()
		if c.WaitingForInput.Load() {
			_ = c.tableWriter.finish() // the process is ending
		}
		exitBySignal(os.Interrupt)
	}()
}

// HandleSignalsAtPrompt makes an interrupt cancel only the current line.
// If another signal ends the process, the editor restores the terminal first.
func (c *Console) HandleSignalsAtPrompt(editor *terminal.Editor) {
	if c.isEmbedded {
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
				exitBySignal(received)
			}
			editor.Interrupt()
			c.CancelLine()
		}
	}()
}

// exitBySignal ends the process by the signal itself where it can, so that a loop in the calling shell stops too.
func exitBySignal(received os.Signal) {
	signal.Reset(received)
	// SIGQUIT is not raised again, because Go would dump its goroutines.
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
	const windowsNoData = syscall.Errno(232) // ERROR_NO_DATA
	return errors.Is(err, syscall.EPIPE) || errors.Is(err, windowsNoData)
}
