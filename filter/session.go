package filter

import (
	"errors"
	"io/fs"
	"os"
	"strconv"
	"strings"
	"sync/atomic"

	"ec/calc"
	"ec/filter/internal/quote"
	"ec/filter/internal/terminal"
	"ec/filter/internal/text"
	"ec/output"
)

// A session is the state of one run.
type session struct {
	options *Options
	manner  *manner
	machine *calc.Machine
	encoder *output.Encoder
	quotes  *quote.Client
	editor  *terminal.Editor // at the prompt
	charts  []*output.Chart

	out      []byte // results that are not yet written
	writeErr error
	failed   bool
	helped   bool
	progress progress

	// What is being run.
	source    string
	line      int
	statement []byte
	numbered  bool               // records carry the line number, as they do for stdin
	recorded  bool               // the statement has a record
	muted     bool               // prints are dropped
	rowReport func(calc.Message) // takes the messages while --each runs

	signals     chan os.Signal
	interrupted atomic.Bool
	waiting     atomic.Bool  // for input, with all answers so far on their way out
	unwritten   atomic.Int64 // batches of rows
}

// errStopped ends a run after an error that has been reported.
var errStopped = errors.New("stopped at an error")

const flushSize = 60 << 10

func (s *session) flush() {
	s.write(s.out)
	s.out = s.out[:0]
}

func (s *session) write(data []byte) {
	if len(data) > 0 && s.writeErr == nil {
		_, s.writeErr = os.Stdout.Write(data)
	}
}

// proceed writes the results if there are many, and says whether to go on.
func (s *session) proceed() error {
	if len(s.out) >= flushSize {
		s.flush()
	}
	if s.writeErr != nil || s.interrupted.Load() {
		return errDone
	}
	return nil
}

// say writes a message, after the results that came before it.
func (s *session) say(message string) {
	prefix := s.manner.prefix
	if !s.options.NoColour && s.options.StderrTerminal {
		prefix = "\x1b[1;31m" + prefix + "\x1b[0m"
	}
	s.sayVerbatim(prefix + text.Escape(message) + "\n")
}

func (s *session) sayVerbatim(lines string) {
	s.flush()
	s.progress.clear()
	_, _ = os.Stderr.WriteString(lines) // there is nowhere to report its failure
}

// describe drops the operation and path from a file error, since the message has its own.
func describe(err error) string {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return err.Error()
}

func cannotRead(source string, err error) error {
	return errors.New("cannot read " + source + ": " + describe(err))
}

func linePlace(source string, line int) string { return source + ":" + strconv.Itoa(line) + ": " }

func place(source string, line, column int) string {
	return source + ":" + strconv.Itoa(line) + ":" + strconv.Itoa(column) + ": "
}

func (s *session) placeOf(at calc.Position) string {
	return place(s.source, s.line+at.Line-1, at.Column)
}

func (s *session) recordLine() int {
	if s.numbered {
		return s.line
	}
	return 0
}

// recordInput gives a very long statement to only the first of its records, which may be millions.
func (s *session) recordInput() []byte {
	if s.recorded && len(s.statement) > 1<<16 {
		return nil
	}
	s.recorded = true
	return s.statement
}

// report takes what the statement being run says.
func (s *session) report(message calc.Message) {
	if s.rowReport != nil {
		s.rowReport(message)
		return
	}
	switch message.Kind {
	case calc.Warning:
		s.say(s.placeOf(message.Position) + "warning: " + message.Text)
	case calc.Failure:
		s.fail(message.Position, message.Text)
	case calc.Trace:
		s.say(linePlace(s.source, s.line) + message.Text)
	case calc.Echo:
		if s.numbered && !s.options.StdinTerminal && s.options.Output.Format == output.Plain {
			s.out = append(append(s.out, message.Text...), '\n')
		}
	case calc.Printed, calc.Help:
		s.watch()
		s.helped = s.helped || message.Kind == calc.Help
		if !s.muted && (message.Kind != calc.Help || !s.page(message.Text)) {
			s.out = s.encoder.AppendPrint(s.out, s.recordLine(), s.recordInput(), message.Text)
		}
	}
	if s.proceed() != nil {
		s.machine.Interrupt()
	}
}

// page shows help through the pager, where that suits.
func (s *session) page(help string) (shown bool) {
	_, rows := terminal.Size()
	long := s.options.StdoutTerminal && strings.Count(help, "\n") >= rows-1
	if !long && !s.manner.alwaysPages || s.options.Output.Format != output.Plain {
		return false
	}
	if s.flush(); s.editor == nil {
		return terminal.Page(help)
	}
	s.editor.Lend(func() { shown = terminal.Page(help) })
	return shown
}

// fail reports an error in the statement being run.
func (s *session) fail(at calc.Position, cause string) {
	s.failed = true
	s.out = s.encoder.AppendError(s.out, s.recordLine(), s.recordInput(), cause)
	if s.editor != nil {
		s.sayVerbatim(terminal.Caret(lineOf(s.statement, at.Line), at.Column))
	}
	s.say(s.placeOf(at) + cause)
}

// drawCharts writes the plots, one above the other.
func (s *session) drawCharts() {
	for i, chart := range s.charts {
		width, _ := terminal.Size()
		if i > 0 {
			s.out = append(s.out, '\n')
		}
		s.out = chart.Append(s.out, min(width, 160))
	}
}
