// Package console wraps stdin, stdout and stderr for one run. It buffers results, keeps them in order with the
// messages on stderr, and tells its callers when an interrupt or a failed write must end the run. Start at [New].
package console

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"strconv"
	"strings"
	"sync/atomic"

	"ec/filter/internal/terminal"
	"ec/internal/glyph"
)

// The errors that end a run early.
var (
	ErrDone    = errors.New("done")                // there is nothing to report
	ErrStopped = errors.New("stopped at an error") // the error has already been reported
)

// Options describe the streams. A nil stream stands for that of the process.
type Options struct {
	Stdin          io.Reader
	Stdout, Stderr io.Writer

	StdinTerminal, StdoutTerminal, StderrTerminal bool
	NoColour                                      bool
	Quiet                                         bool // warnings are dropped
	FatalWarnings                                 bool // a warning is a failure, even if it is dropped
}

// A Console is the streams of a run. Only one goroutine at a time may write to it.
type Console struct {
	Streams Options
	Prefix  string // starts each message
	// CancelLine stops the line that is running. It is called on another goroutine.
	CancelLine func()

	Out     []byte // results that are not yet written
	Failed  bool   // a line or a row has failed
	IsFalse bool   // a check has failed, or the condition of --test is false
	Warned  bool

	// The interrupt handler shares these three with the run.
	Interrupted      atomic.Bool
	WaitingForInput  atomic.Bool  // the run is blocked on input, and has passed on all its results so far
	UnwrittenBatches atomic.Int64 // how many batches of rows are not yet written

	isEmbedded   bool // the run is inside another program, which owns the signals and the terminal
	isMuted      bool
	writeErr     error
	warnedTopics map[string]bool
	progress     progressLine
	tableWriter  aligningWriter
	signals      chan os.Signal
}

// New returns a Console on the given streams.
func New(o Options) *Console {
	isEmbedded := o.Stdin != nil || o.Stdout != nil || o.Stderr != nil
	if o.Stdin == nil {
		o.Stdin = os.Stdin
	}
	if o.Stdout == nil {
		o.Stdout = os.Stdout
	}
	if o.Stderr == nil {
		o.Stderr = os.Stderr
	}
	return &Console{
		Streams:      o,
		Prefix:       "ec: ",
		isEmbedded:   isEmbedded,
		warnedTopics: map[string]bool{},
		progress:     progressLine{stderr: o.Stderr},
	}
}

// OwnsTerminal reports whether the run may use the process's terminal, for a pager or the line editor.
func (c *Console) OwnsTerminal() bool { return !c.isEmbedded }

// Size returns the columns and rows of the terminal on stdout, or 80 by 24 if there is none.
func (c *Console) Size() (columns, rows int) {
	if !c.isEmbedded {
		columns, rows = terminal.Size()
	}
	return cmp.Or(columns, 80), cmp.Or(rows, 24)
}

// HasError reports whether the run has failed in some other way than by a false condition.
func (c *Console) HasError() bool { return c.Failed || c.Warned && c.Streams.FatalWarnings }

// HasFailed reports whether the run has failed in any way.
func (c *Console) HasFailed() bool { return c.HasError() || c.IsFalse }

// Mute drops all results until Unmute.
func (c *Console) Mute() { c.isMuted = true }

// Unmute drops what is in Out, and lets later results through.
func (c *Console) Unmute() {
	c.Out = c.Out[:0]
	c.isMuted = false
}

// Flush writes Out.
func (c *Console) Flush() {
	c.Write(c.Out)
	c.Out = c.Out[:0]
}

// Write writes results at once, ahead of Out.
func (c *Console) Write(data []byte) {
	if len(data) > 0 && c.writeErr == nil && !c.isMuted {
		_, c.writeErr = c.Streams.Stdout.Write(data)
	}
}

const flushSize = 60 << 10

// FlushIfFull writes Out if it is large. It returns ErrDone after an interrupt or a failed write.
func (c *Console) FlushIfFull() error {
	if len(c.Out) >= flushSize {
		c.Flush()
	}
	if c.writeErr != nil || c.Interrupted.Load() {
		return ErrDone
	}
	return nil
}

// FlushAndCheck writes Out. It returns ErrDone after an interrupt or a failed write.
func (c *Console) FlushAndCheck() error {
	c.Flush()
	return c.FlushIfFull()
}

// Close writes the remaining results, and returns the error of any write. After an interrupt it ends the process.
func (c *Console) Close() error {
	c.progress.clear()
	c.Flush()
	if c.writeErr == nil {
		c.writeErr = c.tableWriter.finish()
	}
	if c.Interrupted.Load() {
		exitBySignal(os.Interrupt)
	}
	return c.writeErr
}

// Report writes a message on stderr, after the results that came before it.
func (c *Console) Report(message string) {
	prefix := c.Prefix
	if !c.Streams.NoColour && c.Streams.StderrTerminal {
		prefix = "\x1b[1;31m" + prefix + "\x1b[0m"
	}
	c.ReportVerbatim(prefix + glyph.Escape(message) + "\n")
}

// ReportPrint writes on stderr the text that a script prints.
func (c *Console) ReportPrint(text string) {
	for line := range strings.SplitSeq(text, "\n") {
		c.ReportVerbatim(glyph.Escape(line) + "\n")
	}
}

// Note reports information that is neither an error nor a warning. Quiet drops it.
func (c *Console) Note(message string) {
	if !c.Streams.Quiet {
		c.Report(message)
	}
}

// maxTopics limits the memory that it takes to give each warning only once.
const maxTopics = 1000

// Warn reports a warning about a place. Only the first warning of each topic is reported, unless the topic is empty.
func (c *Console) Warn(place, topic, message string) {
	c.Warned = true
	isSuppressed := topic != "" && (c.warnedTopics[topic] || len(c.warnedTopics) == maxTopics)
	if c.Streams.Quiet || isSuppressed {
		return
	}
	c.Report(place + "warning: " + message)
	if topic == "" {
		return
	}
	c.warnedTopics[topic] = true
	if len(c.warnedTopics) == maxTopics {
		c.Report("warning: that is the limit of 1,000 kinds of warning: no more are shown")
	}
}

// ReportVerbatim is like Report, but adds no prefix or newline, and escapes nothing.
func (c *Console) ReportVerbatim(lines string) {
	c.Flush()
	c.progress.clear()
	_, _ = io.WriteString(c.Streams.Stderr, lines) // there is nowhere to report its failure
}

// FileErrorCause returns the text of a file error without its operation and path, which the caller words itself.
func FileErrorCause(err error) string {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return err.Error()
}

// ReadError returns the error to report when a source cannot be read.
func ReadError(source string, err error) error {
	return errors.New("cannot read " + source + ": " + FileErrorCause(err))
}

// LinePrefix returns "source:line: ", which starts a message about a line.
func LinePrefix(source string, line int) string { return source + ":" + strconv.Itoa(line) + ": " }

// PositionPrefix returns "source:line:column: ", which starts a message about a character.
func PositionPrefix(source string, line, column int) string {
	return source + ":" + strconv.Itoa(line) + ":" + strconv.Itoa(column) + ": "
}
