package exec

import (
	"errors"
	"hash/fnv"
	"math"

	"ec/calc/internal/compile"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// This file gives each source of tolerance its value in a trial.

// A sourceKey is the identity of a source, which is the same in every run and on every fork.
// Only one of its three ways is used.
type sourceKey struct {
	// A tolerance that is part of a number, as in 10k±5%, is known by where it is written.
	text   *byte
	offset int32
	// One that the word ± makes is known by its place among the calls, and its element in a list.
	site string
	// One in a variable from a start-up file is itself.
	source *number.Source
}

var errNewSource = errors.New("this tolerance is not used at the first point of the sweep, " +
	"so the corners do not cover it: use --trials")

// runPushTolerance pushes a number that was written with a tolerance.
func (m *Machine) runPushTolerance(code *compile.Code, in *compile.Instruction) (err error) {
	q := in.Value
	if m.trial.trials != nil {
		key := sourceKey{text: &code.Source[0], offset: in.Start}
		q, err = m.realize(q, func(*number.Source) sourceKey { return key }, code.Source)
	}
	m.Stack.Push(q)
	return err
}

// Realize returns the result of the word ± with a real value in place of its tolerance, if a trial is running.
// Otherwise it returns q itself.
func (m *Machine) Realize(q units.Quantity) (units.Quantity, error) {
	if m.trial.trials == nil {
		return q, nil
	}
	return m.realize(q, siteKey, nil)
}

func siteKey(source *number.Source) sourceKey { return sourceKey{site: source.Site} }

// realizeVariable is Realize for the value of a variable that was set before the trials.
func (m *Machine) realizeVariable(q units.Quantity) (units.Quantity, error) {
	return m.realize(q, func(source *number.Source) sourceKey { return sourceKey{source: source} }, nil)
}

// realize adds to the nominal value each effect, times its source's share. text is the code that a key's offset is in.
func (m *Machine) realize(q units.Quantity, key func(*number.Source) sourceKey, text []byte) (units.Quantity, error) {
	f := m.Context.Formula()
	n := q.Number.Nominal()
	for _, effect := range q.Number.Effects() {
		if effect.Change.IsZero() && m.trial.trials.Corners && text != nil { // 5±0 has no corners
			continue
		}
		share, err := m.shareOf(key(effect.Source), text)
		if err != nil {
			return q, err
		}
		n = f.Add(n, f.Mul(effect.Change, share))
	}
	n, err := f.Result(n)
	return units.Quantity{Number: n, Unit: q.Unit.Detached()}, err
}

// shareOf returns where a source lies in this trial: -1 at its lower limit, and 1 at its upper one.
func (m *Machine) shareOf(key sourceKey, text []byte) (number.Number, error) {
	t, trial := m.trial.trials, m.trial.number
	index, isKnown := t.sources[key]
	if !isKnown && m.trial.finds {
		index, isKnown = len(t.sources), true
		t.sources[key] = index
	}
	switch {
	case trial == 0, t.Corners && trial == 1:
		return number.Int(0), nil
	case t.Corners && !isKnown:
		return number.Int(0), errNewSource
	case t.Corners: // the first source changes the fastest
		return number.Int(2*int64((trial-2)>>index&1) - 1), nil
	}
	stream := uint64(index)
	if !isKnown { // it is in a branch that the nominal run did not take
		hash := fnv.New64a()
		_, _ = hash.Write(append([]byte(key.site), text...)) // cannot fail
		stream = hash.Sum64() + uint64(key.offset)
	}
	share := 2*t.uniform(trial, stream) - 1
	if t.Gaussian {
		const sigmasInLimit = 3
		share = math.Sqrt2 * math.Erfinv(share) / sigmasInLimit
	}
	return number.Float(share), nil
}

// uniform returns a number between 0 and 1 that depends only on the seed, a trial, and a stream within that trial.
func (t *Trials) uniform(trial int, stream uint64) float64 {
	bits := mix(mix(mix(t.Seed)^uint64(trial)) ^ stream)
	return (float64(bits>>12) + 0.5) / (1 << 52)
}

// mix is one step of the generator SplitMix64 (Steele, Lea and Flood, 2014), which also serves as a hash.
func mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
