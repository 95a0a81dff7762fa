package compile

import (
	"errors"
	"slices"

	"ec/calc/internal/scan"
)

var errAssignedCondition = errors.New("the condition is an assignment: to compare, write == in place of =")

// CheckCondition returns an error if the infix that compiled to instructions gets its value from an assignment,
// as a = 5 does. An earlier assignment is fine: p = v * i; p > 5.
func (c *Code) CheckCondition(instructions []Instruction) error {
	for _, in := range slices.Backward(Outermost(instructions)) {
		switch {
		case in.Op == OpAssign:
			return scan.ErrorAt(int(in.Start), errAssignedCondition)
		case in.Op != OpWord || string(c.Text(in)) != ";":
			return nil
		}
	}
	return nil
}

// Outermost returns the instructions that are no children of the others.
func Outermost(instructions []Instruction) (found []*Instruction) {
	for i := 0; i < len(instructions); i += 1 + instructions[i].ChildCount() {
		found = append(found, &instructions[i])
	}
	return found
}
