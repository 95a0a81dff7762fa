package filter

import (
	"errors"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// watch makes an interrupt end the run once the answers so far are written.
func (s *session) watch() {
	if s.signals != nil || s.editor != nil || signal.Ignored(os.Interrupt) {
		return
	}
	s.signals = make(chan os.Signal, 1)
	signal.Notify(s.signals, os.Interrupt)
	go func() {
		<-s.signals
		s.interrupted.Store(true)
		s.abandonLine()
		// The work sees the flag and ends the process itself, unless it is
		// blocked: on input, with nothing to write, or on a reader that has stalled.
		for range 200 {
			if time.Sleep(5 * time.Millisecond); s.waiting.Load() && s.unwritten.Load() == 0 {
				break
			}
		}
		s.progress.clear()
		die(os.Interrupt)
	}()
}

// watchAtPrompt makes an interrupt stop only the line, and runs restore before a signal that ends the process.
func (s *session) watchAtPrompt(interrupts chan<- struct{}, restore func()) {
	if s.signals != nil {
		signal.Stop(s.signals)
	}
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	go func() {
		for received := range signals {
			if received != os.Interrupt {
				restore()
				die(received)
			}
			s.abandonLine()
			select {
			case interrupts <- struct{}{}:
			default: // no prompt is waiting
			}
		}
	}()
}

func (s *session) abandonLine() {
	s.machine.Interrupt()
	s.quotes.Cancel()
}

// die ends the process by the signal itself where it can, so that a shell's loop stops too.
func die(received os.Signal) {
	signal.Reset(received)
	// Go answers SIGQUIT with a dump of its goroutines.
	if self, err := os.FindProcess(os.Getpid()); err == nil && received != syscall.SIGQUIT && self.Signal(received) == nil {
		time.Sleep(time.Second)
	}
	number, _ := received.(syscall.Signal)
	os.Exit(128 + int(number))
}

func isClosedPipe(err error) bool {
	const windowsNoData = syscall.Errno(232)
	return errors.Is(err, syscall.EPIPE) || errors.Is(err, windowsNoData)
}
