package exec

import (
	"bytes"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/compile"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A Symbol is what a name means now. A variable or function shadows a word of the same name.
type Symbol struct {
	Name     string
	Word     *Word          // the word of this name, even if it is shadowed; or nil
	Value    units.Quantity // valid if the symbol is a variable
	Function *compile.Code  // nil unless the symbol is a function

	isVariable  bool
	isBuiltIn   bool        // it still has the value that every machine starts with
	isLocal     bool        // it is the name as functions use it for a parameter, and not the global one
	wasAssigned bool        // it is in Names.assigned
	column      columnMatch // a name may match a column without being a variable
	activeWord  *Word       // Word, or nil while that is shadowed
	digits      int         // those at the end of a format's name, as in fix2
}

// Set makes the symbol a variable with the value q.
func (s *Symbol) Set(q units.Quantity) {
	s.Value, s.isBuiltIn = q, false
	if !s.isVariable {
		s.isVariable, s.Function, s.activeWord = true, nil, nil
	}
}

// SetBuiltIn is Set for a starting value, which ?= may replace.
func (s *Symbol) SetBuiltIn(q units.Quantity) {
	s.Set(q)
	s.isBuiltIn = true
}

func (s *Symbol) setFunction(code *compile.Code) {
	s.isVariable, s.Function, s.activeWord = false, code, nil
}

// Undefine removes the variable or function, so that the name means its word again, if it has one.
func (s *Symbol) Undefine() {
	s.isVariable, s.Function, s.activeWord = false, nil, s.Word
	if s.isLocal {
		s.activeWord = nil
	}
}

// IsVariable reports whether the symbol has a value.
func (s *Symbol) IsVariable() bool { return s.isVariable }

// isDefined reports whether the symbol is a variable or a function.
func (s *Symbol) isDefined() bool { return s.isVariable || s.Function != nil }

// Names is a machine's symbol table, of columns, variables, functions and words.
// It is the one place that says what a name means. A word is interned when it is first looked up.
type Names struct {
	dialect *Dialect
	context *number.Context // counts the steps of searches

	symbols    []*Symbol // indexed by slot; the one at NoSlot is empty
	slots      map[string]compile.Slot
	slotByChar [utf8.RuneSelf]compile.Slot // the entries of slots that are one ASCII character, which most lines use
	localSlots map[string]compile.Slot
	assigned   []compile.Slot  // see Assigned
	notWords   map[string]bool // a cache of the names, such as units, that the word table lacks

	columns     map[string]columnMatch   // each column, as written and in lower case; forks share the map
	designators map[rune]designatorGroup // indexed by letter
}

// maxCachedNameBytes is the length of the longest name that Names.notWords keeps.
const maxCachedNameBytes = 31

func newNames(dialect *Dialect, context *number.Context) Names {
	return Names{
		dialect:     dialect,
		context:     context,
		symbols:     []*Symbol{compile.NoSlot: {}},
		slots:       map[string]compile.Slot{},
		notWords:    map[string]bool{},
		designators: map[rune]designatorGroup{},
	}
}

// copyFrom gives each slot the name and meaning that it has in other.
func (n *Names) copyFrom(other *Names) {
	n.symbols = make([]*Symbol, len(other.symbols))
	for slot, s := range other.symbols {
		n.symbols[slot] = new(*s)
	}
	n.slots = maps.Clone(other.slots)
	n.localSlots = maps.Clone(other.localSlots)
	n.assigned = slices.Clone(other.assigned)
	n.slotByChar = other.slotByChar
	n.columns = other.columns
	for letter, group := range other.designators {
		n.designators[letter] = designatorGroup{column: group.column, slots: slices.Clone(group.slots)}
	}
}

// Find returns the slot of a name that is interned or is a word, and otherwise NoSlot.
func (n *Names) Find(name []byte) compile.Slot {
	if len(name) == 1 && name[0] < utf8.RuneSelf && n.slotByChar[name[0]] != compile.NoSlot {
		return n.slotByChar[name[0]]
	}
	return n.findSlow(name)
}

// FindInterned returns the slot of a name that already has one, and otherwise NoSlot.
func (n *Names) FindInterned(name []byte) compile.Slot { return n.slots[string(name)] }

func (n *Names) findSlow(name []byte) compile.Slot {
	slot := n.FindInterned(name)
	if n.startsAtZero(name) {
		if slot == compile.NoSlot {
			slot = n.add(&Symbol{Name: string(name)})
		}
		if !n.symbols[slot].isVariable {
			n.symbols[slot].Set(zero)
		}
	}
	if slot != compile.NoSlot || n.notWords[string(name)] {
		return slot
	}
	return n.internWord(string(name))
}

// internWord searches the word table for a name, and returns its new slot, or NoSlot if it is no word.
func (n *Names) internWord(name string) compile.Slot {
	n.context.Steps += 300
	w, digits := n.dialect.findWithDigits(name)
	if w != nil {
		return n.add(&Symbol{Name: name, Word: w, activeWord: w, digits: digits})
	}
	if len(n.notWords) < units.MaxCacheEntries && len(name) <= maxCachedNameBytes {
		n.notWords[name] = true
	}
	return compile.NoSlot
}

// startsAtZero reports whether a name is a variable from its first use, as _a is in the rca dialect.
func (n *Names) startsAtZero(name []byte) bool {
	prefix := n.dialect.Syntax.VariablePrefix
	return prefix != "" && bytes.HasPrefix(name, []byte(prefix))
}

// Intern returns the slot of a name, and gives the name one if it has none.
func (n *Names) Intern(name []byte) compile.Slot {
	if slot := n.Find(name); slot != compile.NoSlot {
		return slot
	}
	return n.add(&Symbol{Name: string(name)})
}

// InternLocal returns the slot that a name has as a local variable. All functions share it, as each call saves it.
func (n *Names) InternLocal(name []byte) compile.Slot {
	if n.localSlots[string(name)] == compile.NoSlot {
		if n.localSlots == nil {
			n.localSlots = map[string]compile.Slot{}
		}
		local := &Symbol{Name: string(name), Word: n.Word(string(name)), isLocal: true}
		n.localSlots[local.Name] = compile.Slot(len(n.symbols))
		n.symbols = append(n.symbols, local)
		n.addDesignator(local.Name, n.localSlots[local.Name])
	}
	return n.localSlots[string(name)]
}

// NameOf returns the name of a slot.
func (n *Names) NameOf(slot compile.Slot) string { return n.symbols[slot].Name }

// add gives a new symbol the next slot, and enters it in each index.
func (n *Names) add(s *Symbol) compile.Slot {
	slot := compile.Slot(len(n.symbols))
	n.symbols = append(n.symbols, s)
	n.slots[s.Name] = slot
	if len(s.Name) == 1 && s.Name[0] < utf8.RuneSelf {
		n.slotByChar[s.Name[0]] = slot
	}
	s.column = n.matchColumn(s.Name)
	n.addDesignator(s.Name, slot)
	return slot
}

func (n *Names) addDesignator(name string, slot compile.Slot) {
	if letter := designatorLetter(name); letter != 0 {
		group := n.designators[letter]
		group.slots = append(group.slots, slot)
		n.designators[letter] = group
	}
}

// Meaning tells the compiler what a slot means now.
func (n *Names) Meaning(slot compile.Slot) compile.Meaning {
	s := n.symbols[slot]
	if w := s.activeWord; w != nil {
		return compile.Meaning{
			IsWord:             true,
			IsColumn:           s.column != noColumn,
			Arity:              w.Arity(),
			IsCommand:          w.isCommand(),
			HasOptionalOperand: w.takesOptional(s.Name),
			IsFallback:         w.Has(Fallback),
		}
	}
	return compile.Meaning{
		IsVariable:    s.isVariable,
		IsFunction:    s.Function != nil,
		HasParameters: s.Function != nil && s.Function.IsInfixFunction,
		IsColumn:      s.column != noColumn,
	}
}

// TakesBody reports whether a slot is that of a word such as solve, even if the word is shadowed.
func (n *Names) TakesBody(slot compile.Slot) bool {
	w := n.symbols[slot].Word
	return w != nil && w.WithBody != nil
}

// Symbol returns the symbol of a name, which it interns if necessary.
func (n *Names) Symbol(name string) *Symbol {
	slot := n.Intern([]byte(name))
	return n.symbols[slot]
}

// Word returns the word of a name even if it is shadowed, or nil.
func (n *Names) Word(name string) *Word {
	slot := n.Find([]byte(name))
	return n.symbols[slot].Word
}

// Defined returns the variables and functions, sorted by name. It leaves out columns such as @1.
func (n *Names) Defined() []*Symbol {
	n.context.Steps += 20 * int64(len(n.symbols))
	var defined []*Symbol
	for _, s := range n.symbols {
		if s.isListed() {
			defined = append(defined, s)
		}
	}
	slices.SortFunc(defined, func(a, b *Symbol) int { return strings.Compare(a.Name, b.Name) })
	return defined
}

func (s *Symbol) isListed() bool { return s.isDefined() && !strings.HasPrefix(s.Name, "@") }

// All returns the names of the words, variables and functions. They are not sorted, which would take most of the time.
func (n *Names) All() (names []string) {
	for _, w := range n.dialect.Words() {
		if !w.Has(HelpOnly) {
			names = slices.AppendSeq(names, strings.FieldsSeq(w.Names))
		}
	}
	n.context.Steps += int64(len(n.symbols))
	for _, s := range n.symbols {
		if s.isListed() {
			names = append(names, s.Name)
		}
	}
	return names
}
