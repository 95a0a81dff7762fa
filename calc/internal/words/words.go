// Package words is the table of words, one file a family. Each entry says what
// the word computes, what it does to units and tolerances, and what its help is.
package words

import (
	"ec/calc/internal/exec"
	"ec/calc/internal/number"
)

// All are the families in the order of the reference, with the names that the
// ec dialect gives them. Another dialect borrows from those that are exported.
func All() []exec.Family {
	return []exec.Family{
		numberTopics, Arithmetic, Powers, Trigonometry, Vectors, hyperbolics, decibels, Bits, Logic,
		Statistics, tolerances, preferredValues, solving, Constants, Units, formats, Printing, Variables, Stack, Control,
	}
}

var (
	zero    = number.Int(0)
	one     = number.Int(1)
	hundred = number.Int(100)
)
