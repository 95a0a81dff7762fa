package terminal

import (
	"cmp"
	"os"
	"sync"
	"sync/atomic"

	"golang.org/x/term"
)

// A mode is what the terminal is set up for.
type mode uint8

const (
	original mode = iota
	editing       // every key comes to us at once
	// running is for between lines: Ctrl-C is a signal, and what is typed ahead waits unseen for the next prompt.
	running
)

// The terminal marks the two ends of a paste while this is on.
const bracketsOn, bracketsOff = "\x1b[?2004h", "\x1b[?2004l"

// A device is the terminal on which lines are edited.
type device struct {
	in, out *os.File
	// flushed says that Ctrl-C has made the terminal throw away what was typed ahead.
	flushed atomic.Bool

	mutex    sync.Mutex
	settings settings
	brackets bool
	closed   bool
}

// openDevice returns nil if the terminal cannot be set up.
func openDevice(in, out *os.File) *device {
	saved, err := settingsOf(in)
	if err != nil {
		return nil
	}
	return &device{in: in, out: out, settings: saved}
}

// enter sets a mode anew even if it is the last one, since a shell may have had the terminal in between.
func (d *device) enter(m mode) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if !d.closed {
		d.set(m)
	}
}

func (d *device) set(m mode) {
	d.settings.apply(d.in, m)
	switch {
	case m == original && d.brackets:
		d.write(bracketsOff)
	case m != original && !d.brackets:
		d.write(bracketsOn)
	}
	d.brackets = m != original
}

// retake is enter after a stop, during which a shell will have turned the brackets off.
func (d *device) retake() {
	d.enter(original)
	d.enter(editing)
}

func (d *device) close() {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if !d.closed {
		d.set(original)
	}
	d.closed = true
}

// write leaves a failure for the next read to meet.
func (d *device) write(text string) { _, _ = d.out.WriteString(text) }

// size makes one up for a terminal that reports none, as a serial console does.
func (d *device) size() (columns, rows int) {
	columns, rows, _ = term.GetSize(int(d.out.Fd()))
	return cmp.Or(max(columns, 0), 80), cmp.Or(max(rows, 0), 24)
}
