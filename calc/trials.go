package calc

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
)

// NonlinearWarning is the text of the warning for a tolerance that first order does not describe well.
const NonlinearWarning = number.NonlinearWarning

// TrialOptions say how [Script.Trials] gives values to the sources of tolerance.
type TrialOptions struct {
	// Count is the number of trials. In each, every source is drawn evenly within its limits.
	Count int
	// Corners makes the trials the nominal values, and then every combination of limits. Count is then ignored.
	Corners bool
	// Gaussian draws from a normal distribution, whose three sigmas reach the limits. Its tails are not cut.
	Gaussian bool
	Seed     uint64
	// Inputs are the variables that the caller sets before each trial, such as those of a sweep.
	Inputs []string
}

// Trials are runs of a script with real values in place of its tolerances. A source has one value in a run, however
// often it is used. Each run starts from the same variables and modes, and depends only on the seed and its number.
type Trials struct{ core *exec.Trials }

// Trials prepares the trials of a script that has been settled. Any inputs must have their first values.
//
// It runs the script once with its tolerances. Only that run prints, and in a trial the words nominal and tol give
// what they gave there. Forks that are made afterwards can run the trials too.
func (s *Script) Trials(options TrialOptions) (*Trials, error) {
	core, err := s.m.core.NewTrials(s.code, exec.TrialOptions(options))
	if err != nil {
		return nil, err
	}
	return &Trials{core}, nil
}

// Count returns the number of trials.
func (t *Trials) Count() int { return t.core.Count }

// Run runs the trial with the given number, from 1 to Count, on the script's machine or a fork of it. It returns x, as
// [Script.Run] does. point must change whenever the values of the inputs do.
func (t *Trials) Run(m *Machine, point, number int) (x Value, outcome Outcome, err error) {
	result, err := m.core.RunTrial(t.core, point, number)
	if err != nil {
		err = withPosition(t.core.Source(), err)
	}
	return m.X(), Outcome(result), err
}
