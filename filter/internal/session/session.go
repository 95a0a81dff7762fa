// Package session runs commands: start-up files, arguments, the lines of stdin and the prompt.
//
// After [New], call [Session.Start]. Then call any of [Session.RunPrompt], [Session.RunStream] and
// [Session.ShowFinal]. [Session.Finish] returns the exit status.
package session

import (
	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/export"
	"ec/filter/internal/terminal"
	"ec/output"
)

// Options say what a session runs.
type Options struct {
	Calc    calc.Options // New sets Report
	Output  output.Options
	Records output.Options // for the results of statements; it differs from Output only if rows are written too

	Arguments                  []string
	Startup                    string // the file of --startup
	NoRC, Infix, Units, Strict bool
	Test                       bool
	Export                     output.ExportFormat // 0 means none
	OnlyFinal                  bool                // only the last x is written
	LogX                       bool                // a final x that is a list is drawn over a logarithmic axis
	InputIsData                bool                // the input is rows of data, which the session does not read
}

// A Session is a calculator and the commands that it is given.
type Session struct {
	Machine *calc.Machine
	Exports export.List // what the scripts have assigned

	options Options
	dialect dialectConfig
	console *console.Console
	encoder *output.Encoder
	editor  *terminal.Editor // nil until the prompt opens
	stream  *streamPlot      // if it is not nil, results go to it and not to the encoder

	redirect   func(calc.Message) // see RedirectMessages
	showedHelp bool
	inputs     inputTracker

	// The statement that is running, and its source.
	statement     []byte
	line          int  // where it starts
	hasRecord     bool // a print or an error has been written for it
	sourceName    string
	continuations []continuation // of the argument that sourceName names
	numbersLines  bool           // records carry the line number, as they do for stdin
	isMuted       bool           // prints are dropped
}

// New returns a session that has run nothing yet.
func New(c *console.Console, o Options) (*Session, error) {
	s := &Session{options: o, console: c}
	o.Calc.Report = s.handleMessage
	machine, err := calc.New(o.Calc)
	if err != nil {
		return nil, err
	}
	s.Machine = machine
	s.dialect = dialectConfigFor(&o)
	s.encoder = output.NewEncoder(o.Records, machine)
	return s, nil
}

// RedirectMessages sends the machine's messages to report. A nil report gives them back to the session.
func (s *Session) RedirectMessages(report func(calc.Message)) { s.redirect = report }

// SetRecordFormat changes the format of statements' results, and writes the header of that format.
func (s *Session) SetRecordFormat(format output.Format) {
	s.options.Records.Format = format
	s.encoder = output.NewEncoder(s.options.Records, s.Machine)
	s.console.Out = s.encoder.AppendHeader(s.console.Out)
}
