// Package session runs commands: start-up files, arguments, the stream and the prompt.
package session

import (
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/summary"
	"ec/filter/internal/terminal"
	"ec/output"
)

// Options say what a session runs.
type Options struct {
	Calc    calc.Options // New sets Report
	Output  output.Options
	Records output.Options // how lines are answered, which is as Output says unless rows are written too

	Arguments                  []string
	Startup                    string
	NoRC, Infix, Units, Strict bool
	End                        *string
	OnlyFinal                  bool // only the last x is written
	InputIsData                bool // the input is data, and not the session's to read
}

// A Session is a calculator and the commands that it is given.
type Session struct {
	Machine *calc.Machine

	options Options
	manner  manner
	console *console.Console
	encoder *output.Encoder
	editor  *terminal.Editor // at the prompt
	plot    *summary.Plot
	curve   *summary.Curve // takes the results in place of the encoder
	helped  bool

	// What is being run.
	source    string
	spanned   []spannedArgument // after the one that source names
	line      int
	statement []byte
	numbered  bool // records carry the line number, as they do for stdin
	recorded  bool // the statement has a record
	muted     bool // prints are dropped
	diverted  func(calc.Message)
}

// New returns a session that has run nothing yet.
func New(c *console.Console, o Options) (*Session, error) {
	s := &Session{options: o, console: c}
	o.Calc.Report = s.report
	machine, err := calc.New(o.Calc)
	if err != nil {
		return nil, err
	}
	s.Machine, s.manner, s.encoder = machine, mannerOf(&o), output.NewEncoder(o.Records, machine)
	return s, nil
}

// RedirectMessages sends the machine's messages to report, until that is nil.
func (s *Session) RedirectMessages(report func(calc.Message)) { s.diverted = report }

// SetRecordFormat changes the format in which lines are answered, and writes its header.
func (s *Session) SetRecordFormat(format output.Format) {
	s.options.Records.Format = format
	s.encoder = output.NewEncoder(s.options.Records, s.Machine)
	s.console.Out = s.encoder.AppendHeader(s.console.Out)
}

func (s *Session) placeOf(at calc.Position) string {
	line := s.line + at.Line - 1
	for _, argument := range slices.Backward(s.spanned) {
		if line >= argument.line {
			return console.Place(argumentName(argument.index), line-argument.line+1, at.Column)
		}
	}
	return console.Place(s.source, line, at.Column)
}

func (s *Session) recordLine() int {
	if s.numbered {
		return s.line
	}
	return 0
}

// recordInput gives a very long statement to only the first of its records, which may be millions.
func (s *Session) recordInput() []byte {
	if s.recorded && len(s.statement) > 1<<16 {
		return nil
	}
	s.recorded = true
	return s.statement
}

// report takes what the statement being run says.
func (s *Session) report(message calc.Message) {
	if s.diverted != nil {
		s.diverted(message)
		return
	}
	switch message.Kind {
	case calc.Warning:
		s.console.Warn(s.placeOf(message.Position), message.Topic, message.Text)
	case calc.Failure:
		s.fail(message.Position, message.Text)
	case calc.Trace:
		s.console.Report(console.LinePlace(s.source, s.line) + message.Text)
	case calc.Echo:
		if s.numbered && !s.console.Streams.StdinTerminal && s.options.Output.Format == output.Plain {
			s.console.Out = append(append(s.console.Out, message.Text...), '\n')
		}
	case calc.Printed, calc.Help:
		if s.editor == nil {
			s.console.HandleSignals()
		}
		s.helped = s.helped || message.Kind == calc.Help
		paged := !s.muted && message.Kind == calc.Help && s.page(message.Text)
		switch {
		case s.muted, paged:
		case s.options.Output.Format == output.SVG: // which a print would spoil
			s.console.Report(message.Text)
		default:
			s.console.Out = s.encoder.AppendPrint(s.console.Out, s.recordLine(), s.recordInput(), message.Text)
		}
	}
	if err := s.console.FlushIfFull(); err != nil {
		s.Machine.Interrupt()
	}
}

// page shows help through the pager, where that suits.
func (s *Session) page(help string) (shown bool) {
	_, rows := s.console.Size()
	long := s.console.Streams.StdoutTerminal && strings.Count(help, "\n") >= rows-1
	if !long && !s.manner.alwaysPages || s.options.Output.Format != output.Plain || !s.console.OwnsTerminal() {
		return false
	}
	s.console.Flush()
	if s.editor == nil {
		return terminal.Page(help)
	}
	s.editor.Suspend(func() { shown = terminal.Page(help) })
	return shown
}

// fail reports an error in the statement being run.
func (s *Session) fail(at calc.Position, cause string) {
	s.console.Failed = true
	s.console.Out = s.encoder.AppendError(s.console.Out, s.recordLine(), s.recordInput(), cause)
	if s.editor != nil {
		s.console.ReportVerbatim(terminal.Caret(lineOf(s.statement, at.Line), at.Column))
	}
	s.console.Report(s.placeOf(at) + cause)
}
