// Package words is the table of built-in words, with one file for each family. Start at [All].
//
// An entry is an [exec.Word]. Every entry lists its fields in the same order:
//
//   - Names, Summary and StackEffect
//   - the function that the word runs, such as Unary, Binary, Function or Action
//   - Units, the rule for units; Derivative, which propagates a tolerance; and Traits
//   - Help, Example and Output; a test runs the example and compares its output
//
// The functions that a family's entries name follow its table.
package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
)

// All returns the families of the ec dialect, in the order of the reference.
// The rca dialect borrows words from the families that are exported.
func All() []exec.Family {
	return []exec.Family{
		numberTopics, Arithmetic, Powers, Trigonometry, Vectors, hyperbolics, decibels, Bits, registers, Logic,
		conditions, textAndTimes, Statistics, lists, distributions, waveforms, pulses, responses, spectra, fits,
		tolerances, preferredValues, solving, Constants, Units, formats, Printing, Variables, Stack, Control,
	}
}

// These aliases keep the signatures of the many small functions short.
type (
	formula = number.Formula
	point   = number.Point
	value   = number.Number // has no units
)

var (
	zero    = number.Int(0)
	one     = number.Int(1)
	hundred = number.Int(100)
)
