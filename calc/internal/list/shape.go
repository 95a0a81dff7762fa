package list

import (
	"errors"
	"fmt"
)

var errDifferentAxes = errors.New("the waveforms have different axes: " +
	"bring one onto the other's with at(a, axis(b))")

// CommonShape returns the length of the lists, which must agree, and the axis of those that have one.
// A nil stands for a single value.
func CommonShape(lists ...*List) (length int, axis *Axis, err error) {
	length = -1
	for _, l := range lists {
		if l == nil {
			continue
		}
		bothAreWaveforms := axis.IsOwn() && l.Axis.IsOwn()
		switch {
		case length >= 0 && l.Len() != length && bothAreWaveforms:
			return 0, nil, fmt.Errorf("the lengths are %d and %d, so %w", length, l.Len(), errDifferentAxes)
		case length >= 0 && l.Len() != length:
			return 0, nil, fmt.Errorf("the lists differ in length: %d and %d", length, l.Len())
		case bothAreWaveforms && !l.Axis.Equals(axis):
			return 0, nil, errDifferentAxes
		case axis == nil, axis.IsIndex && l.Axis.IsOwn():
			axis = l.Axis
		}
		length = l.Len()
	}
	return length, axis, nil
}
