package report

import (
	"errors"
	"fmt"
	"slices"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/script"
)

// A runner runs the trials of a report, and notes in its entries the range of each result and each failure.
type runner struct {
	*report
	fork   *calc.Machine
	number int // of the run

	summaries map[int]*calc.Summary    // by the offset of an assignment; nil for one that no entry shows
	checks    map[calc.Position]*entry // by the place of a failure
	failures  script.Failures
}

func newRunner(r *report) *runner {
	t := &runner{report: r, summaries: map[int]*calc.Summary{}, checks: map[calc.Position]*entry{}}
	t.fork, _ = r.machine.Fork(t.handleMessage) // cannot fail
	return t
}

func (t *runner) run() error {
	code, err := t.fork.Compile(t.script.Text)
	if err == nil {
		code, err = code.Settle()
	}
	if err != nil {
		return t.script.Locate(err)
	}
	trials, err := code.Trials(*t.trials)
	if err != nil {
		return err
	}
	t.runs = trials.Count()
	t.fork.WatchAssignments(t.noteAssignment)
	last := t.unnamedResult()
	for t.number = 1; t.number <= t.runs; t.number++ {
		if t.console.Interrupted.Load() {
			return console.ErrDone
		}
		x, _, err := trials.Run(t.fork, 0, t.number)
		switch {
		case err != nil:
			t.noteError(err)
		case last != nil:
			_ = last.Add(x) // a value that has no place in a range leaves it out
		}
	}
	t.failures.Report(t.console, t.runs)
	return nil
}

// unnamedResult returns the summary for the script's last value, if that is shown and has no name.
func (t *runner) unnamedResult() *calc.Summary {
	for _, e := range slices.Backward(t.entries) {
		if e.kind != stepEntry || e.step.Kind == calc.Check || e.step.Values == nil {
			continue
		}
		if e.step.Names != nil {
			return nil
		}
		e.ranges = []*calc.Summary{t.fork.NewSummary()}
		return e.ranges[0]
	}
	return nil
}

func (t *runner) noteAssignment(offset int, name string, v calc.Value) {
	summary, isKnown := t.summaries[offset]
	if !isKnown {
		summary = t.newSummary(offset, name)
		t.summaries[offset] = summary
	}
	for i := 0; summary != nil && i < v.Len(); i++ {
		_ = summary.Add(v.At(i)) // text has no range
	}
}

func (t *runner) newSummary(offset int, name string) *calc.Summary {
	e := entryAtOffset(offset, t.entries)
	if e == nil || !slices.Contains(e.step.Names, name) {
		return nil
	}
	if e.ranges == nil {
		e.ranges = make([]*calc.Summary, len(e.step.Names))
	}
	i := slices.Index(e.step.Names, name)
	e.ranges[i] = t.fork.NewSummary() // a later store of the name in one line replaces an earlier one
	return e.ranges[i]
}

func (t *runner) handleMessage(message calc.Message) {
	if message.Kind != calc.Failure {
		return
	}
	t.failures.Add(t.script.Place(message.Position), message.Text, t.number, fmt.Sprint("trial ", t.number))
	e := t.checks[message.Position]
	if e == nil {
		if e = t.entryAt(message.Position, t.entries); e == nil || e.step.Kind != calc.Check {
			e = t.addInnerFailure(message.Text)
		}
		t.checks[message.Position] = e
	}
	if e.lastFailed != t.number {
		e.failed, e.lastFailed = true, t.number
		e.failedRuns++
	}
}

// noteError counts a run that has failed, and reports the first.
func (t *runner) noteError(err error) {
	t.console.Failed = true
	t.lost++
	if _, isLocated := errors.AsType[*calc.Error](err); isLocated && t.lost == 1 {
		t.console.Report(fmt.Sprintf("trial %d: %v", t.number, t.script.Locate(err)))
	}
}
