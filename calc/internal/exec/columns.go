package exec

import (
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/notation"
)

// Only the columns that a script reads become variables. The names of the others still affect
// how the script is read, as in 2R, 3x and R47.

// A columnMatch says how a name matches a column of the table.
type columnMatch uint8

const (
	noColumn columnMatch = iota
	columnInOtherCase
	exactColumn
)

// SetColumns tells the table of names about all the columns of the data.
func (n *Names) SetColumns(names []string) {
	n.columns = map[string]columnMatch{}
	for _, name := range names {
		lower := strings.ToLower(name)
		if n.columns[lower] == noColumn {
			n.columns[lower] = columnInOtherCase
		}
		n.columns[name] = exactColumn
		if letter := designatorLetter(name); letter != 0 {
			n.designators[letter] = designatorGroup{column: name, slots: n.designators[letter].slots}
		}
	}
	for _, s := range n.symbols {
		s.column = n.matchColumn(s.Name)
	}
}

func (n *Names) matchColumn(name string) columnMatch {
	switch {
	case n.columns == nil:
		return noColumn
	case n.columns[name] == exactColumn:
		return exactColumn
	case n.columns[strings.ToLower(name)] != noColumn:
		return columnInOtherCase
	}
	return noColumn
}

func (n *Names) isVariableOrColumn(name []byte) bool {
	isLocal := n.symbols[n.localSlots[string(name)]].isVariable
	return isLocal || n.symbols[n.FindInterned(name)].isVariable || n.columns[string(name)] == exactColumn
}

// A designatorGroup holds the designators that share a letter. A designator is a name of one letter and
// digits, such as R1 or R2. It looks like a part code, so where R1 is a name, R47 is not read as a resistance.
type designatorGroup struct {
	column string         // one that is a column, or ""
	slots  []compile.Slot // those that are interned
}

// designatorLetter returns the letter of a designator, if a part code may start with that letter. Otherwise it is 0.
func designatorLetter(name string) rune {
	letter, _, rest := notation.PartCodeLetter([]byte(name))
	if len(rest) > 0 {
		return 0
	}
	return letter
}

// findDesignator returns the name of a variable or column that is a designator with the given letter, or "".
func (n *Names) findDesignator(letter rune) string {
	group := n.designators[letter]
	n.context.Steps += int64(len(group.slots))
	for _, slot := range group.slots {
		if s := n.symbols[slot]; s.isVariable {
			return s.Name
		}
	}
	return group.column
}
