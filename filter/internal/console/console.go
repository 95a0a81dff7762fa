// Package console is a run's three streams. It keeps results and messages in
// their order, and says when the run must stop.
package console

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"strconv"
	"sync/atomic"

	"ec/filter/internal/terminal"
	"ec/filter/internal/text"
)

// The errors that end a run early.
var (
	ErrDone    = errors.New("done")                // with nothing more to say
	ErrStopped = errors.New("stopped at an error") // that has been reported
)

// Options describe the streams. One that is nil is the process's own.
type Options struct {
	Stdin          io.Reader
	Stdout, Stderr io.Writer

	StdinTerminal, StdoutTerminal, StderrTerminal bool
	NoColour                                      bool
	Quiet                                         bool // warnings are dropped
}

// A Console is written to by one goroutine at a time.
type Console struct {
	Streams Options
	Prefix  string // of messages
	// CancelLine stops the line that is running. It is called on another goroutine.
	CancelLine func()

	Out    []byte // results that are not yet written
	Failed bool   // a line or a row has

	Interrupted atomic.Bool
	Waiting     atomic.Bool  // for input, with all answers so far on their way out
	Unwritten   atomic.Int64 // batches of rows

	embedded bool // in another program, whose signals and terminal are not ours
	writeErr error
	topics   map[string]bool // of the warnings so far
	progress progress
	aligned  aligned
	signals  chan os.Signal
}

// New returns a Console on the given streams.
func New(o Options) *Console {
	embedded := o.Stdin != nil || o.Stdout != nil || o.Stderr != nil
	if o.Stdin == nil {
		o.Stdin = os.Stdin
	}
	if o.Stdout == nil {
		o.Stdout = os.Stdout
	}
	if o.Stderr == nil {
		o.Stderr = os.Stderr
	}
	return &Console{Streams: o, Prefix: "ec: ", embedded: embedded, topics: map[string]bool{}, progress: progress{stderr: o.Stderr}}
}

// OwnsTerminal reports whether the run may use the process's terminal, for a pager or the line editor.
func (c *Console) OwnsTerminal() bool { return !c.embedded }

// Size returns the columns and rows of the terminal on stdout, or 80 by 24 if there is none.
func (c *Console) Size() (columns, rows int) {
	if !c.embedded {
		columns, rows = terminal.Size()
	}
	return cmp.Or(columns, 80), cmp.Or(rows, 24)
}

// Flush writes Out.
func (c *Console) Flush() {
	c.Write(c.Out)
	c.Out = c.Out[:0]
}

// Write writes results at once, ahead of Out.
func (c *Console) Write(data []byte) {
	if len(data) > 0 && c.writeErr == nil {
		_, c.writeErr = c.Streams.Stdout.Write(data)
	}
}

const flushSize = 60 << 10

// FlushIfFull writes the results if there are many, and says whether to go on.
func (c *Console) FlushIfFull() error {
	if len(c.Out) >= flushSize {
		c.Flush()
	}
	if c.writeErr != nil || c.Interrupted.Load() {
		return ErrDone
	}
	return nil
}

// FlushAndCheck writes the results, and says whether to go on.
func (c *Console) FlushAndCheck() error {
	c.Flush()
	return c.FlushIfFull()
}

// Close writes what is left, and returns the error of any write. After an interrupt it ends the process.
func (c *Console) Close() error {
	c.progress.clear()
	c.Flush()
	if c.writeErr == nil {
		c.writeErr = c.aligned.finish()
	}
	if c.Interrupted.Load() {
		die(os.Interrupt)
	}
	return c.writeErr
}

// Report writes a message, after the results that came before it.
func (c *Console) Report(message string) {
	prefix := c.Prefix
	if !c.Streams.NoColour && c.Streams.StderrTerminal {
		prefix = "\x1b[1;31m" + prefix + "\x1b[0m"
	}
	c.ReportVerbatim(prefix + text.Escape(message) + "\n")
}

// Note is Say for what is neither a failure nor a doubt, and is dropped with the warnings.
func (c *Console) Note(message string) {
	if !c.Streams.Quiet {
		c.Report(message)
	}
}

// mostTopics bounds the memory of the warnings that are given once.
const mostTopics = 1000

// Warn writes a warning about a place, unless one with the same topic has been written. One with no topic always is.
func (c *Console) Warn(place, topic, message string) {
	if c.Streams.Quiet || topic != "" && (c.topics[topic] || len(c.topics) == mostTopics) {
		return
	}
	c.Report(place + "warning: " + message)
	if topic == "" {
		return
	}
	c.topics[topic] = true
	if len(c.topics) == mostTopics {
		c.Report("warning: that is the limit of 1,000 kinds of warning: no more are shown")
	}
}

// ReportVerbatim is Say for whole lines that are safe to show.
func (c *Console) ReportVerbatim(lines string) {
	c.Flush()
	c.progress.clear()
	_, _ = io.WriteString(c.Streams.Stderr, lines) // there is nowhere to report its failure
}

// FileErrorCause drops the operation and path from a file error, since the message has its own.
func FileErrorCause(err error) string {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return err.Error()
}

// ReadError is the error of a source that failed.
func ReadError(source string, err error) error {
	return errors.New("cannot read " + source + ": " + FileErrorCause(err))
}

// LinePlace starts a message about a line.
func LinePlace(source string, line int) string { return source + ":" + strconv.Itoa(line) + ": " }

// Place starts a message about a character.
func Place(source string, line, column int) string {
	return source + ":" + strconv.Itoa(line) + ":" + strconv.Itoa(column) + ": "
}
