package exec

import (
	"errors"
	"fmt"
	"slices"

	"ec/calc/internal/compile"
	"ec/calc/internal/list"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// A trial is one run of a script in which each source of tolerance has a real value; draws.go chooses it.
// Every trial starts from the same variables and modes, so none depends on another.

// TrialOptions say how the sources get their values. Package calc describes the fields.
type TrialOptions struct {
	Count    int
	Corners  bool
	Gaussian bool
	Seed     uint64
	Inputs   []string
}

// Trials are the runs of a script. They do not change once they are made, so forks can share them.
type Trials struct {
	TrialOptions
	script *Script

	sources        map[sourceKey]int // numbers the sources, in the order of their first use
	modes          savedState
	baseline       []baseSymbol // the names that a run may change, and the variables that have a tolerance
	inputs         []compile.Slot
	usesFirstOrder bool // the script has a word with the trait FirstOrder
}

// Source returns the text of the script.
func (t *Trials) Source() []byte { return t.script.Source() }

// A baseSymbol is what a name means at the start of each run.
type baseSymbol struct {
	slot   compile.Slot
	symbol Symbol
}

// trialState is what a machine knows of the trial that it is running.
type trialState struct {
	trials *Trials // nil unless the sources have real values
	number int     // of the trial, from 1; 0 gives every source its nominal value
	finds  bool    // a source that trials does not have is added to it
	draws  uint64  // how many random numbers the script has asked for

	isMuted func(MessageKind) bool // nil if no message is dropped

	// firstOrder holds what the FirstOrder words gave in a run with tolerances, by their places.
	firstOrder    map[string]firstOrderResult
	isRecording   bool
	firstOrderErr error // that ended that run
	point         int   // of the sweep, at which it was made
}

type firstOrderResult struct {
	value  units.Quantity
	varies bool // the word ran several times, as in solve, and gave different values
}

var errTooManySources = fmt.Errorf("the scripts have more than %d sources of tolerance, "+
	"which is too many corners: use --trials", limit.CornerSources)

// NewTrials prepares the trials of a final script. It runs the script once with its tolerances, and only that run
// prints. Then it finds the sources. The inputs must have values.
func (m *Machine) NewTrials(s *Script, options TrialOptions) (*Trials, error) {
	t := &Trials{TrialOptions: options, script: s, sources: map[sourceKey]int{}, modes: m.saveState()}
	a := m.analyze(s)
	t.usesFirstOrder = a.usesFirstOrder
	for slot, symbol := range m.Names.symbols {
		switch {
		case slices.Contains(options.Inputs, symbol.Name) && !symbol.isLocal:
			t.inputs = append(t.inputs, compile.Slot(slot))
		case a.changed[symbol], a.seen[symbol] && symbol.isVariable && hasTolerance(symbol.Value):
			t.baseline = append(t.baseline, baseSymbol{compile.Slot(slot), *symbol})
		}
	}
	defer m.keepInputs(t)()
	m.runFirstOrder(t, 0, func(kind MessageKind) bool { return kind != Printed })
	err := m.findSources(t, a.hasBranches)
	m.resetTrial(t)
	return t, err
}

func hasTolerance(q units.Quantity) bool {
	if l := list.Of(q); l != nil {
		return l.HasTolerance()
	}
	return q.Number.HasTolerance()
}

// keepInputs returns a function that gives the inputs their present values again.
func (m *Machine) keepInputs(t *Trials) (restore func()) {
	values := make([]units.Quantity, len(t.inputs))
	for i, slot := range t.inputs {
		values[i] = m.Names.symbols[slot].Value
	}
	return func() {
		for i, slot := range t.inputs {
			m.Names.symbols[slot].Set(values[i])
		}
	}
}

// findSources numbers the sources that the nominal run uses. For corners it sets the count, so it also tries the
// corners themselves if they may reach more: in another branch, or after a line that fails only at the nominal.
func (m *Machine) findSources(t *Trials, hasBranches bool) error {
	restoreInputs := m.keepInputs(t)
	try := func(number int) error {
		restoreInputs()
		m.trial.finds, m.trial.isMuted = true, func(MessageKind) bool { return true }
		_, err := m.runTrial(t, number)
		return err
	}
	err := try(0)
	mayFindMore := hasBranches || err != nil
	if !t.Corners {
		return nil
	}
	for known := -1; known < len(t.sources); {
		known = len(t.sources)
		if known > limit.CornerSources {
			return errTooManySources
		}
		t.Count = 1
		if known > 0 {
			t.Count += 1 << known
		}
		for number := 2; mayFindMore && number <= t.Count && known == len(t.sources); number++ {
			if err := try(number); errors.Is(err, ErrInterrupted) {
				return err
			}
		}
	}
	return nil
}

// RunTrial runs the trial with a number, counting from 1. point tells the values of the inputs apart.
func (m *Machine) RunTrial(t *Trials, point, number int) (Outcome, error) {
	if t.usesFirstOrder && (m.trial.firstOrder == nil || m.trial.point != point) {
		restoreInputs := m.keepInputs(t)
		m.runFirstOrder(t, point, func(MessageKind) bool { return true })
		restoreInputs()
	}
	m.trial.isMuted = isPrint
	outcome, err := m.runTrial(t, number)
	outcome.ShowsX, outcome.Quit = err == nil, false
	return outcome, err
}

func isPrint(kind MessageKind) bool { return kind == Printed || kind == Help }

func (m *Machine) runTrial(t *Trials, number int) (outcome Outcome, err error) {
	m.resetTrial(t)
	m.trial.trials, m.trial.number = t, number
	for i := 0; i < len(t.baseline) && err == nil; i++ {
		if s := m.Names.symbols[t.baseline[i].slot]; s.isVariable && hasTolerance(s.Value) {
			m.beginLine(t.script.code.Source)
			s.Value, err = m.spreadOne(s.Value, m.realizeVariable)
		}
	}
	if err == nil {
		outcome, err = m.Run(t.script)
	}
	m.trial.trials, m.trial.finds, m.trial.isMuted = nil, false, nil
	return outcome, err
}

// runFirstOrder runs the script with its tolerances, to record what the FirstOrder words give.
func (m *Machine) runFirstOrder(t *Trials, point int, isMuted func(MessageKind) bool) {
	m.resetTrial(t)
	m.trial.firstOrder, m.trial.point = map[string]firstOrderResult{}, point
	m.trial.isRecording, m.trial.isMuted = true, isMuted
	_, m.trial.firstOrderErr = m.Run(t.script)
	m.trial.isRecording, m.trial.isMuted = false, nil
}

// resetTrial gives the machine the variables, functions and modes with which each run starts.
func (m *Machine) resetTrial(t *Trials) {
	m.restoreState(&t.modes)
	m.Stack.Reset(0)
	m.trial.draws = 0
	m.bodies.evaluations++
	for i := range t.baseline {
		s := m.Names.symbols[t.baseline[i].slot]
		wasAssigned := s.wasAssigned
		*s = t.baseline[i].symbol
		s.wasAssigned = wasAssigned
	}
}

// runFirstOrderWord runs a word such as tol, in a trial or in the run that records for the trials.
func (m *Machine) runFirstOrderWord(s *Symbol) error {
	place := m.place()
	recorded, isRecorded := m.trial.firstOrder[place]
	if m.trial.isRecording {
		m.trial.isRecording = false
		err := m.runWord(s)
		m.trial.isRecording = true
		if err == nil {
			varies := isRecorded && (recorded.varies || !recorded.value.Identical(m.X()))
			m.trial.firstOrder[place] = firstOrderResult{m.X(), varies}
		}
		return err
	}
	name := glyph.Quote(s.Name)
	switch err := m.RequireOperands(s.Name, 1); {
	case err != nil, s.Word.Action != nil: // budget has printed already
		return err
	case !isRecorded && m.trial.firstOrderErr != nil:
		return fmt.Errorf("%s needs the scripts to run with their tolerances, which fails: %w",
			name, errors.Unwrap(m.trial.firstOrderErr))
	case !isRecorded:
		return errors.New(name + " is in a branch that the nominal values do not take: assign its value before the if")
	case recorded.varies:
		return errors.New(name + " depends on the unknown of solve or integrate, which a trial cannot follow")
	}
	m.Stack.Top(1)[0] = recorded.value
	return nil
}

// Random returns a random number from 0 to 1. In a trial it depends only on the seed and the trial's number.
func (m *Machine) Random() float64 {
	if m.trial.trials == nil && !m.trial.isRecording {
		return m.Host.Random()
	}
	m.trial.draws++
	if m.trial.trials == nil {
		return 0.5
	}
	return m.trial.trials.uniform(m.trial.number, ^m.trial.draws)
}
