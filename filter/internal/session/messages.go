package session

import (
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/script"
	"ec/filter/internal/terminal"
	"ec/output"
)

// placeOf returns the "source:line:column: " of a position in the current statement.
func (s *Session) placeOf(at calc.Position) string {
	line := s.line + at.Line - 1
	for _, argument := range slices.Backward(s.continuations) {
		if line >= argument.firstLine {
			return console.PositionPrefix(script.ArgumentName(argument.index), line-argument.firstLine+1, at.Column)
		}
	}
	return console.PositionPrefix(s.sourceName, line, at.Column)
}

// recordLine returns the line number for a record.
func (s *Session) recordLine() int {
	if s.numbersLines {
		return s.line
	}
	return 0
}

// maxRepeatedInput is the length of the longest statement that each of its records repeats.
const maxRepeatedInput = 1 << 16

// recordInput returns the input for a record. A statement may have millions of records, so a very long one
// appears only in the first.
func (s *Session) recordInput() []byte {
	if s.hasRecord && len(s.statement) > maxRepeatedInput {
		return nil
	}
	s.hasRecord = true
	return s.statement
}

// handleMessage writes a message from the current statement.
func (s *Session) handleMessage(message calc.Message) {
	if s.redirect != nil {
		s.redirect(message)
		return
	}
	switch message.Kind {
	case calc.Warning:
		s.console.Warn(s.placeOf(message.Position), message.Topic, message.Text)
	case calc.Failure:
		s.reportFailure(message.Position, message.Text)
		s.console.IsFalse = true
	case calc.Trace:
		s.console.Report(console.LinePrefix(s.sourceName, s.line) + message.Text)
	case calc.Echo:
		if s.numbersLines && !s.console.Streams.StdinTerminal && s.options.Output.Format == output.Plain {
			s.console.Out = append(append(s.console.Out, message.Text...), '\n')
		}
	case calc.Printed, calc.Help:
		s.print(message)
	}
	if err := s.console.FlushIfFull(); err != nil {
		s.Machine.Interrupt()
	}
}

// print writes printed text or help.
func (s *Session) print(message calc.Message) {
	if s.editor == nil {
		s.console.HandleSignals()
	}
	isHelp := message.Kind == calc.Help
	s.showedHelp = s.showedHelp || isHelp
	if s.isMuted {
		return
	}
	if isHelp && s.shouldPage(message.Text) {
		if shown := s.page(message.Text); shown {
			return
		}
	}
	if s.options.Export != 0 {
		s.console.ReportPrint(message.Text)
		return
	}
	if s.options.Output.Format == output.SVG { // text on stdout would corrupt the file
		s.console.Report(message.Text)
		return
	}
	s.console.Out = s.encoder.AppendPrint(s.console.Out, s.recordLine(), s.recordInput(), message.Text)
}

// shouldPage reports whether help should go through the pager.
func (s *Session) shouldPage(help string) bool {
	if s.options.Output.Format != output.Plain || s.options.Test || s.options.Export != 0 || !s.console.OwnsTerminal() {
		return false
	}
	_, rows := s.console.Size()
	fillsScreen := s.console.Streams.StdoutTerminal && strings.Count(help, "\n") >= rows-1
	return fillsScreen || s.dialect.alwaysPages
}

// page shows help through the pager, and reports whether it could.
func (s *Session) page(help string) (shown bool) {
	s.console.Flush()
	if s.editor == nil {
		return terminal.Page(help)
	}
	s.editor.Suspend(func() { shown = terminal.Page(help) })
	return shown
}

// reportFailure reports an error or a failed check in the current statement.
func (s *Session) reportFailure(at calc.Position, cause string) {
	s.console.Out = s.encoder.AppendError(s.console.Out, s.recordLine(), s.recordInput(), cause)
	if s.editor != nil {
		s.console.ReportVerbatim(terminal.Caret(nthLine(s.statement, at.Line), at.Column))
	}
	s.console.Report(s.placeOf(at) + cause)
}
