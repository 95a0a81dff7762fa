package table

import (
	"bytes"
	"slices"
)

// LTspice starts each run of a stepped simulation with a line such as
//
//	Step Information: R=1K C=10n  (Run: 1/2)

// stepIn returns the settings in such a line, and whether it is one.
func stepIn(line []byte) (settings []byte, ok bool) {
	settings, ok = bytes.CutPrefix(bytes.TrimLeft(line, `" `), []byte("Step Information:"))
	if !ok {
		return nil, false
	}
	if count := bytes.LastIndexByte(settings, '('); count >= 0 && bytes.Contains(settings[count:], []byte("/")) {
		settings = settings[:count]
	}
	return trimmed(bytes.TrimRight(settings, `",;`)), true
}

func (r *row) isStep() bool {
	_, ok := stepIn(r.text)
	return ok
}

// addSteps makes a column of those lines, if the sample has one.
func (l *layout) addSteps(t *Table, source rowReader) {
	if !t.HasHeader || l.clock != nil || !slices.ContainsFunc(l.rows[l.first:], func(r row) bool { return r.isStep() }) {
		return
	}
	var step []byte
	t.add(Heading{Text: "step", Name: "step", setting: true}, source, func(dst []byte, record Record) ([]byte, bool) {
		settings, isStep := stepIn(record.Text)
		if isStep {
			step = append(step[:0], settings...)
		}
		return append(dst, step...), !isStep
	})
}
