package filter

import (
	"errors"
	"slices"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/report"
	"ec/filter/internal/script"
	"ec/filter/internal/session"
	"ec/output"
)

// Trials and reports take all the scripts as one worksheet, in place of running each argument in turn.

// runsTrials reports whether the scripts run again and again, with real values in place of their tolerances.
func (o *Options) runsTrials() bool { return o.Trials != 0 || o.Corners }

func (o *Options) writesReport() bool { return o.Output.Format == output.Report }

// generatesRows reports whether the rows come from the options, and not from a file or stdin.
func (o *Options) generatesRows() bool { return o.Sweeps != nil || o.runsTrials() && !o.writesReport() }

func (o *Options) trialOptions() *calc.TrialOptions {
	if !o.runsTrials() {
		return nil
	}
	options := &calc.TrialOptions{Count: o.Trials, Corners: o.Corners, Gaussian: o.Gaussian, Seed: 1}
	if o.Seed != nil {
		options.Seed = *o.Seed
	}
	return options
}

// validateTrials refuses the options that contradict trials or a report.
func (o *Options) validateTrials() error {
	switch {
	case o.Trials < 0:
		return errors.New("--trials cannot be negative")
	case o.Trials != 0 && o.Corners:
		return errors.New("--trials and --corners both choose the values of the tolerances: choose one")
	case o.Trials == 0 && o.Gaussian:
		return errors.New("--gaussian says how --trials draws its values: give --trials too")
	case !o.runsTrials() && o.Seed != nil:
		return errors.New("--seed is for the values that --trials draws: give --trials too")
	case !o.runsTrials() && !o.writesReport():
	case o.Calc.Dialect == calc.RCA:
		return errors.New("the rca dialect has none of --trials, --corners and --format report")
	case o.hasFiles() || o.From != nil || slices.ContainsFunc(o.Arguments, isDataFileName):
		return errors.New("--trials, --corners and --format report run scripts, and read no file of rows")
	case o.Interactive:
		return errors.New("--trials, --corners and --format report need whole scripts, so not --interactive")
	case o.writesReport() && (o.readsRows() || o.showsOnlyFinal()):
		return errors.New("--format report shows the lines of scripts, " +
			"so it goes with none of --each, --where, --measure, --summary, --sweep, --end and --last")
	}
	return nil
}

// loadWorksheet joins the arguments, any script on stdin, and that of --each, which may be nil.
func (o *Options) loadWorksheet(c *console.Console, m *calc.Machine, each *script.Script) (*script.Script, error) {
	scripts, err := script.LoadArguments(o.Arguments)
	if err != nil {
		return nil, err
	}
	if o.Stdin || scripts == nil && each == nil {
		if o.StdinTerminal && !o.Stdin {
			return nil, errors.New("there is no script to run: give a worksheet, as in ec buck.ec --corners")
		}
		input, err := script.Read(console.StdinName, c.Streams.Stdin)
		if err != nil {
			return nil, console.ReadError(console.StdinName, err)
		}
		scripts = append(scripts, input)
	}
	if each != nil {
		scripts = append(scripts, each)
	}
	script.WarnOfOverwrittenArguments(c, m, scripts)
	return script.Join(scripts), nil
}

func (o *Options) runReport(c *console.Console, s *session.Session) error {
	worksheet, err := o.loadWorksheet(c, s.Machine, nil)
	if err != nil {
		return err
	}
	c.HandleSignals()
	return report.Write(c, s.Machine, s, worksheet, o.trialOptions())
}
