package exec

import (
	"strings"

	"ec/calc/internal/compile"
	"ec/calc/internal/notation"
)

// Only the columns that a script reads are variables. The others still bear on how it reads: 2R, 3x, R47.

// A match says how a name is that of a column.
type match uint8

const (
	noColumn match = iota
	otherCase
	sameCase
)

// SetColumns gives the names of all the columns of a table.
func (n *Names) SetColumns(names []string) {
	n.columns = map[string]bool{}
	for _, name := range names {
		lower := strings.ToLower(name)
		n.columns[lower] = n.columns[lower] || lower == name
		n.columns[name] = true
		if letter := designatorLetter(name); letter != 0 {
			n.designators[letter] = designators{name, n.designators[letter].slots}
		}
	}
	for _, s := range n.symbols {
		s.column = n.matchOf(s.Name)
	}
}

func (n *Names) matchOf(name string) match {
	if n.columns == nil {
		return noColumn
	}
	if n.columns[name] {
		return sameCase
	}
	if _, found := n.columns[strings.ToLower(name)]; found {
		return otherCase
	}
	return noColumn
}

// isValue reports whether a name is a variable or a column.
func (n *Names) isValue(name []byte) bool {
	return n.symbols[n.FindSeen(name)].variable || n.columns[string(name)]
}

// designators are the names that are one letter and digits, such as R1 and R2.
type designators struct {
	column string // one of them
	slots  []compile.Slot
}

// designatorLetter returns the letter of such a name if a part code may start with it, and else 0.
func designatorLetter(name string) rune {
	if letter, _, rest := notation.PartCodeLetter([]byte(name)); len(rest) == 0 {
		return letter
	}
	return 0
}

// designator returns a variable or column that is a letter and digits, or nothing. Where R1 is a name, R47 is no resistance.
func (n *Names) designator(letter rune) string {
	d := n.designators[letter]
	n.context.Steps += int64(len(d.slots))
	for _, slot := range d.slots {
		if s := n.symbols[slot]; s.variable {
			return s.Name
		}
	}
	return d.column
}
