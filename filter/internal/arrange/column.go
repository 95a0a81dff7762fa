package arrange

import (
	"iter"
	"slices"

	"ec/calc"
)

// settleKinds reads each key such as R47 as a resistance if its column is one of sizes, and otherwise as a word.
func settleKinds(column iter.Seq[*Key]) {
	var counts [sizeOrWord + 1]int
	for key := range column {
		counts[key.kind]++
	}
	// A stray number does not make resistances of a whole column of R1, R2 and so on.
	areSizes := counts[size] > counts[word] && 4*counts[size] >= counts[sizeOrWord]
	for key := range column {
		switch {
		case key.kind != sizeOrWord:
		case areSizes:
			key.kind, key.text = size, "Ω"
		default:
			key.kind, key.number = word, 0
		}
	}
}

// baseUnits are those that a bare number is taken to have, beside sizes of their dimension.
var baseUnits = []string{"Ω", "F", "H", "V", "A", "W", "Hz", "s", "m", "kg", "K", "C", "J"}

// maxDimensions bounds the conversions that are tried for each unit.
const maxDimensions = 100

// convertSizes brings the sizes of one dimension to one unit, if the column has several units.
// Only a unit that is unknown stays in its key, where it orders equal numbers such as 1x and 1w.
func convertSizes(column iter.Seq[*Key], m *calc.Machine) {
	if !hasSeveralUnits(column) {
		return
	}
	dimensions := slices.Clone(baseUnits)
	targets := map[string]string{}
	for key := range column {
		if key.kind != size || key.text == "" {
			continue
		}
		target, isFound := targets[key.text]
		if !isFound && calc.IsUnit(key.text) {
			target = findTarget(m, key.text, dimensions)
			if len(dimensions) < maxDimensions && !slices.Contains(dimensions, target) {
				dimensions = append(dimensions, target)
			}
		}
		targets[key.text] = target
		if target == "" {
			continue
		}
		if target != key.text {
			if converted, err := m.Convert(calc.NewValue(key.number, key.text), target); err == nil {
				key.number, key.rest = converted.Float64(), 0
			}
		}
		key.text = ""
	}
}

func hasSeveralUnits(column iter.Seq[*Key]) bool {
	var first *Key
	for key := range column {
		switch {
		case key.kind != size:
		case first == nil:
			first = key
		case key.text != first.text:
			return true
		}
	}
	return false
}

// findTarget returns the first of the candidates that units convert to, or else units.
func findTarget(m *calc.Machine, units string, candidates []string) string {
	if slices.Contains(candidates, units) {
		return units
	}
	for _, candidate := range candidates {
		if _, err := m.Convert(calc.NewValue(1, units), candidate); err == nil {
			return candidate
		}
	}
	return units
}
