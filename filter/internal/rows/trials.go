package rows

import (
	"slices"
	"strconv"
	"strings"

	"ec/calc"
	"ec/filter/internal/sweep"
)

// Under --trials and --corners, the script of --each is the whole worksheet, and the trial's number is the innermost
// sweep. So each run is a row.

const trialColumn = "trial"

// trials are the runs that each point of the sweeps gets.
type trials struct {
	*calc.Trials
	isNumber map[string]bool // for each variable, whether it is one number, as a summary or a plot needs
}

// prepareTrials finds the sources of tolerance at the first point of the sweeps, and adds the sweep of the trials.
func (r *run) prepareTrials() (err error) {
	o, m := r.options, r.machine
	options := *o.Trials
	for _, s := range append(slices.Clone(o.Sweeps), sweep.Counter(trialColumn, 1)) {
		first, err := s.First(m)
		if err != nil {
			return err
		}
		variable := m.Variable(s.Name)
		defer variable.Save()()
		variable.Set(first)
		options.Inputs = append(options.Inputs, s.Name)
	}
	final, err := r.drafts.each.Settle()
	if err != nil {
		return r.drafts.eachSource.Locate(err)
	}
	t := &trials{isNumber: map[string]bool{}}
	if t.Trials, err = final.Trials(options); err != nil {
		return err
	}
	fork, _ := m.Fork(nil)      // cannot fail
	_, _, _ = t.Run(fork, 0, 1) // its error is reported when it runs as a row
	for _, name := range final.Usage().Assigns {
		v := fork.Variable(name).Value()
		t.isNumber[name] = !v.IsList() && !v.IsText() && !v.IsTimestamp()
	}
	r.destination.trials = t
	o.Sweeps = append(o.Sweeps, sweep.Counter(trialColumn, int64(t.Count())))
	return nil
}

// withoutPrivateNames returns the variables that are columns of the trials: those that do not start with _.
func withoutPrivateNames(names []string) []string {
	names = slices.DeleteFunc(names, func(name string) bool { return strings.HasPrefix(name, "_") })
	if len(names) == 0 {
		return nil
	}
	return names
}

// runTrial runs the trial of the current row.
func (w *worker) runTrial() (calc.Value, calc.Outcome, error) {
	t, row := w.plan.trials, w.record.Line-1
	return t.Run(w.machine, row/t.Count(), row%t.Count()+1)
}

// trialName returns a text such as "trial 3", or under a sweep "trial 3 at v = 5".
func (w *worker) trialName() string {
	name := trialColumn + " " + strconv.Itoa((w.record.Line-1)%w.plan.trials.Count()+1)
	sweeps, values := w.plan.options.Sweeps, strings.Split(string(w.record.Text), ",")
	var point []string
	for i, s := range sweeps[:len(sweeps)-1] {
		point = append(point, strings.TrimSpace(s.Name+" = "+values[i]+" "+s.Units))
	}
	if point != nil {
		name += " at " + strings.Join(point, ", ")
	}
	return name
}
