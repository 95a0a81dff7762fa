package words

import (
	"slices"

	"ec/calc/internal/exec"
)

// ReadsAxis reports whether a word's answer depends on the axis of its operand.
func ReadsAxis(w *exec.Word) bool {
	if w.HasName("wave") || w.HasName("unwrap") {
		return false
	}
	for _, family := range []exec.Family{waveforms, pulses, responses, spectra, fits} {
		if slices.ContainsFunc(family.Words, func(other exec.Word) bool { return other.Names == w.Names }) {
			return true
		}
	}
	return false
}
