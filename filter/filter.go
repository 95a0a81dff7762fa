// Package filter runs the calculator as a command. It decides where lines come
// from (start-up files, arguments, stdin, a table, a sweep or the terminal),
// feeds them to package calc and hands the results to package output.
package filter

import (
	"errors"
	"os"

	"ec/calc"
	"ec/filter/internal/quote"
	"ec/filter/internal/sweep"
	"ec/output"
)

// errDone ends a run early, with nothing more to say.
var errDone = errors.New("done")

// Run does all the work of one command on the standard files, and returns its
// exit status. An interrupt ends the process once the answers so far are written.
func Run(o Options) int {
	s := &session{options: &o, manner: &manners[calc.EC], quotes: quote.New(os.Getenv("EC_QUOTE_URL"), os.Getenv("COINGECKO_API_KEY"))}
	o.Calc.Quoter, o.Calc.Report = s.quotes, s.report
	machine, err := calc.New(o.Calc)
	if err == nil {
		err = o.settle()
	}
	if err != nil {
		s.say(err.Error())
		return exitUsage
	}
	s.machine, s.manner = machine, &manners[o.Calc.Dialect]
	sweeps, err := s.parseSweeps()
	if err != nil {
		s.say(err.Error())
		return exitUsage
	}
	if o.overRows() {
		rows := *s.manner
		rows.status, rows.stopped, rows.broke, rows.oneStream = failureStatus, exitFailed, exitFailed, false
		s.manner = &rows
	}
	// Beside a table, CSV records with other columns would spoil it.
	records := o.Output
	if records.Format == output.CSV && (o.isTable() || o.Summary) {
		records.Format = output.Plain
	}
	s.encoder = output.NewEncoder(records, machine)
	return s.finish(s.work(sweeps))
}

func (s *session) work(sweeps []*sweep.Sweep) (err error) {
	o := s.options
	s.out = s.encoder.AppendHeader(s.out)
	if err := s.startUp(); err != nil {
		return err
	}
	if o.Infix {
		s.machine.SetInfix(true)
	}
	if o.Output.Format == output.Plot && !o.overRows() {
		s.charts = []*output.Chart{{X: output.Column{Name: "line"}, Y: output.Column{Name: resultName}}}
	}
	if err := s.runArguments(); err != nil {
		return err
	}
	switch {
	case o.overRows():
		err = s.runRows(sweeps)
	case o.prompts():
		err = s.runPrompt()
	case o.readsCommands():
		err = s.runStream()
	}
	if s.drawCharts(); err != nil || !o.onlyFinal() && (o.overRows() || o.readsCommands()) {
		return err
	}
	return s.showFinal()
}

// showFinal runs any --end script, and writes x.
func (s *session) showFinal() error {
	input := ""
	if arguments := s.options.Arguments; len(arguments) > 0 {
		input = arguments[len(arguments)-1]
	}
	if s.options.End != nil {
		input = *s.options.End
		if err := s.runText("--end", input); err != nil {
			return err
		}
	}
	if !s.helped || s.machine.Depth() > 0 { // ec help has no result
		s.out = s.encoder.AppendResult(s.out, 0, []byte(input), s.machine.X())
	}
	return nil
}

// finish writes what is left, and turns the way that the work ended into a status.
func (s *session) finish(err error) int {
	s.progress.clear()
	if s.flush(); s.interrupted.Load() {
		die(os.Interrupt)
	}
	switch {
	case isClosedPipe(s.writeErr):
		return exitOK
	case s.writeErr != nil:
		s.say("cannot write the output: " + describe(s.writeErr))
		return s.manner.broke
	case errors.Is(err, errStopped):
		return s.manner.stopped
	case err != nil && !errors.Is(err, errDone):
		s.say(err.Error())
		return s.manner.broke
	}
	return s.manner.status(s)
}
