package exec

import (
	"bytes"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/compile"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A Symbol is what a name means now. A variable or function hides the word.
type Symbol struct {
	Name     string
	Word     *Word
	Value    units.Quantity
	Function *compile.Code

	variable bool
	column   match // how the name matches a column of the table, which need not be a variable
	runs     *Word // Word, unless it is hidden
	digits   int   // of a format such as fix2
}

// Set makes the symbol a variable.
func (s *Symbol) Set(q units.Quantity) {
	s.Value = q
	if !s.variable {
		s.become(true, nil, nil)
	}
}

func (s *Symbol) define(function *compile.Code) { s.become(false, function, nil) }

// Undefine takes away the symbol's value or definition.
func (s *Symbol) Undefine() { s.become(false, nil, s.Word) }

func (s *Symbol) become(variable bool, function *compile.Code, word *Word) {
	s.variable, s.Function, s.runs = variable, function, word
}

// IsVariable reports whether the symbol has a value.
func (s *Symbol) IsVariable() bool { return s.variable }

func (s *Symbol) isDefined() bool { return s.variable || s.Function != nil }

// Names is a machine's table of columns, variables, functions and words. It is
// the one place that says what a name means.
type Names struct {
	dialect     *Dialect
	context     *number.Context // is charged for searches
	symbols     []*Symbol       // by slot
	slots       map[string]compile.Slot
	strangers   map[string]bool             // names, such as those of units, that were searched for in vain
	columns     map[string]bool             // of the table, as they are written (true) and in lower case; forks share it
	designators map[rune]designators        // by their letters
	short       [utf8.RuneSelf]compile.Slot // of the names of one ASCII character, which most lines use
}

func newNames(dialect *Dialect, context *number.Context) Names {
	return Names{dialect: dialect, context: context, symbols: []*Symbol{compile.NoSlot: {}}, slots: map[string]compile.Slot{}, strangers: map[string]bool{}, designators: map[rune]designators{}}
}

// copyFrom gives each slot the meaning that it has in other.
func (n *Names) copyFrom(other *Names) {
	n.symbols, n.slots, n.short = make([]*Symbol, len(other.symbols)), maps.Clone(other.slots), other.short
	n.columns = other.columns
	for letter, d := range other.designators {
		n.designators[letter] = designators{d.column, slices.Clone(d.slots)}
	}
	for slot, s := range other.symbols {
		n.symbols[slot] = new(*s)
	}
}

// Find returns the slot of a name that has been met or is a word's, or NoSlot.
func (n *Names) Find(name []byte) compile.Slot {
	if len(name) == 1 && name[0] < utf8.RuneSelf && n.short[name[0]] != compile.NoSlot {
		return n.short[name[0]]
	}
	return n.search(name)
}

// FindSeen returns the slot of a name that has been met, or NoSlot.
func (n *Names) FindSeen(name []byte) compile.Slot { return n.slots[string(name)] }

func (n *Names) search(name []byte) compile.Slot {
	slot := n.FindSeen(name)
	if n.startsAtZero(name) {
		if slot == compile.NoSlot {
			slot = n.enter(&Symbol{Name: string(name)})
		}
		if !n.symbols[slot].variable {
			n.symbols[slot].Set(zero)
		}
	}
	if slot != compile.NoSlot || n.strangers[string(name)] {
		return slot
	}
	n.context.Steps += 300
	s := Symbol{Name: string(name), digits: NoDigits}
	s.Word = n.dialect.Find(s.Name, false)
	if stem := strings.TrimRight(s.Name, "0123456789"); s.Word == nil && stem != s.Name {
		if w := n.dialect.Find(stem, false); w != nil && w.Format != nil {
			s.Word = w
			s.digits, _ = strconv.Atoi(s.Name[len(stem):]) // too many gives the largest int
		}
	}
	if s.Word == nil {
		if len(n.strangers) < units.MaxCacheEntries && len(name) < 32 {
			n.strangers[s.Name] = true
		}
		return compile.NoSlot
	}
	s.runs = s.Word
	return n.enter(new(s))
}

// startsAtZero reports whether a name is a variable from its first use.
func (n *Names) startsAtZero(name []byte) bool {
	prefix := n.dialect.Syntax.VariablePrefix
	return prefix != "" && bytes.HasPrefix(name, []byte(prefix))
}

// Intern returns the slot of any name.
func (n *Names) Intern(name []byte) compile.Slot {
	if slot := n.Find(name); slot != compile.NoSlot {
		return slot
	}
	return n.enter(&Symbol{Name: string(name)})
}

func (n *Names) enter(s *Symbol) compile.Slot {
	slot := compile.Slot(len(n.symbols))
	n.symbols, n.slots[s.Name] = append(n.symbols, s), slot
	if len(s.Name) == 1 && s.Name[0] < utf8.RuneSelf {
		n.short[s.Name[0]] = slot
	}
	s.column = n.matchOf(s.Name)
	if letter := designatorLetter(s.Name); letter != 0 {
		d := n.designators[letter]
		d.slots = append(d.slots, slot)
		n.designators[letter] = d
	}
	return slot
}

// Meaning tells the compiler what a slot stands for.
func (n *Names) Meaning(slot compile.Slot) compile.Meaning {
	s := n.symbols[slot]
	if s.runs != nil {
		return compile.Meaning{IsWord: true, Arity: s.runs.Arity()}
	}
	return compile.Meaning{IsVariable: s.variable, IsFunction: s.Function != nil}
}

// TakesBody tells the compiler whether a slot's word does.
func (n *Names) TakesBody(slot compile.Slot) bool {
	w := n.symbols[slot].Word
	return w != nil && w.WithBody != nil
}

// Symbol returns the symbol of any name.
func (n *Names) Symbol(name string) *Symbol {
	slot := n.Intern([]byte(name))
	return n.symbols[slot]
}

// Word returns the word of a name even if it is hidden, or nil.
func (n *Names) Word(name string) *Word {
	slot := n.Find([]byte(name))
	return n.symbols[slot].Word
}

// Defined returns the variables and functions, in the order of their names.
func (n *Names) Defined() []*Symbol {
	n.context.Steps += 20 * int64(len(n.symbols))
	found := slices.DeleteFunc(slices.Clone(n.symbols), func(s *Symbol) bool { return !s.isDefined() || strings.HasPrefix(s.Name, "@") })
	slices.SortFunc(found, func(a, b *Symbol) int { return strings.Compare(a.Name, b.Name) })
	return found
}

// All returns every name that means something now.
func (n *Names) All() (names []string) {
	for _, w := range n.dialect.Words() {
		if !w.Has(HelpOnly) {
			names = slices.AppendSeq(names, strings.FieldsSeq(w.Names))
		}
	}
	for _, s := range n.Defined() {
		names = append(names, s.Name)
	}
	return names
}
