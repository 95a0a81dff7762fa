package compile

import "ec/internal/glyph"

// Names is the compiler's view of a machine's table of names, its symbol table.
type Names interface {
	// Find returns the slot of a name that is interned or is a word, and otherwise NoSlot.
	Find(name []byte) Slot
	// FindInterned is Find without the search of the word table. It is enough to find a variable or function.
	FindInterned(name []byte) Slot
	// Intern returns the slot of a name, and gives the name one if it has none.
	Intern(name []byte) Slot
	// InternLocal returns the slot that a name has as a local variable. All functions share it.
	InternLocal(name []byte) Slot
	// NameOf returns the name of a slot.
	NameOf(Slot) string
	// Meaning returns what a slot means now.
	Meaning(Slot) Meaning
	// TakesBody reports whether a slot is that of a word such as solve, even if the word is shadowed.
	TakesBody(Slot) bool
}

// A Meaning is what a name stands for now.
type Meaning struct {
	IsVariable, IsFunction, IsWord bool // at most one is set
	HasParameters                  bool // it is a function that was defined in infix
	IsColumn                       bool // a column has the name, though it may not yet be a variable

	// The rest describes a word.
	Arity              int  // its number of operands, or -1 if that is not fixed
	IsCommand          bool // it does not turn operands into a value, as fix2 and swap do not
	HasOptionalOperand bool // it takes one more in a call, as log(x, base) does
	IsFallback         bool // any other meaning of its name comes first
}

// An UnknownNameError is a name that means nothing. Deferred code gives it when it runs, and not when it is compiled.
type UnknownNameError string

func (e UnknownNameError) Error() string { return "unknown word " + glyph.Quote(string(e)) }

// meaningOf returns what a name means now.
func (c *Compiler) meaningOf(name []byte) Meaning { return c.names.Meaning(c.names.Find(name)) }

// isDefined reports whether a name is a variable or function, or is assigned earlier in the current expression.
func (c *Compiler) isDefined(name []byte) bool {
	slot := c.names.FindInterned(name)
	meaning := c.names.Meaning(slot)
	return meaning.IsVariable || meaning.IsFunction || c.parser.assigned[slot]
}

// slotOf returns the slot to emit for a name. Only deferred code interns an
// unknown name, so that a stream of bad words takes no memory.
func (c *Compiler) slotOf(name []byte) Slot {
	if c.scanner.Deferred {
		return c.names.Intern(name)
	}
	return c.names.Find(name)
}

// slotOfVariable is slotOf for a name that matters only as a variable or function.
func (c *Compiler) slotOfVariable(name []byte) Slot {
	if c.scanner.Deferred {
		return c.names.Intern(name)
	}
	return c.names.FindInterned(name)
}

// isEstablishedWord reports whether a name is a word, and not one that is only a fallback.
func (c *Compiler) isEstablishedWord(name []byte) bool {
	meaning := c.meaningOf(name)
	return meaning.IsWord && !meaning.IsFallback
}

// isOnlyUnit reports whether a name is a known unit, and can mean nothing else.
func (c *Compiler) isOnlyUnit(name []byte) bool {
	return !c.scanner.Deferred && !c.isDefined(name) && !c.meaningOf(name).IsWord && c.scanner.Units.Named(name).IsKnown()
}
