package terminal

import (
	"cmp"
	"os"
	"sync"
	"sync/atomic"

	"golang.org/x/term"
)

// A mode is a way to set up the terminal.
type mode uint8

const (
	// modeOriginal is how the terminal was at the start.
	modeOriginal mode = iota
	// modeEditing delivers every key at once, with no echo.
	modeEditing
	// modeRunning is for between lines. Ctrl-C is a signal, and keys wait for the next prompt with no echo.
	modeRunning
)

// While bracketed paste is on, the terminal marks the start and the end of a paste.
const (
	bracketedPasteOn  = "\x1b[?2004h"
	bracketedPasteOff = "\x1b[?2004l"
)

// A device is the terminal on which lines are edited.
type device struct {
	in, out *os.File
	// inputFlushed is set when Ctrl-C has made the terminal discard what was typed ahead.
	inputFlushed atomic.Bool

	mutex            sync.Mutex // guards the fields below
	saved            settings
	isBracketedPaste bool
	isClosed         bool
}

// openDevice returns nil if the terminal cannot be set up.
func openDevice(in, out *os.File) *device {
	saved, err := readSettings(in)
	if err != nil {
		return nil
	}
	return &device{in: in, out: out, saved: saved}
}

// setMode applies a mode even if it was the last one set, since a shell may have changed the terminal since.
func (d *device) setMode(m mode) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if !d.isClosed {
		d.setModeLocked(m)
	}
}

func (d *device) setModeLocked(m mode) {
	d.saved.apply(d.in, m)
	switch {
	case m == modeOriginal && d.isBracketedPaste:
		d.write(bracketedPasteOff)
	case m != modeOriginal && !d.isBracketedPaste:
		d.write(bracketedPasteOn)
	}
	d.isBracketedPaste = m != modeOriginal
}

// resumeEditing sets modeEditing after the process was stopped. It goes through modeOriginal to turn bracketed paste
// on again, since the shell will have turned that off.
func (d *device) resumeEditing() {
	d.setMode(modeOriginal)
	d.setMode(modeEditing)
}

func (d *device) close() {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if !d.isClosed {
		d.setModeLocked(modeOriginal)
	}
	d.isClosed = true
}

// write ignores errors. The next read reports a terminal that has failed.
func (d *device) write(text string) { _, _ = d.out.WriteString(text) }

// size returns 80 by 24 for a terminal that reports no size, as a serial console does.
func (d *device) size() (columns, rows int) {
	columns, rows, _ = term.GetSize(int(d.out.Fd()))
	return cmp.Or(max(columns, 0), 80), cmp.Or(max(rows, 0), 24)
}
