package catalog

import (
	"strings"
	"unicode/utf8"
)

// Symbols returns a unit expression with each spelt-out name replaced by its symbol.
func Symbols(expression string) string {
	if IsDefined(expression) { // it may have a space, as deg C does
		return symbolOf(expression)
	}
	var result strings.Builder
	for rest := expression; rest != ""; {
		name, _ := FirstSymbol(rest)
		if name == "" {
			_, size := utf8.DecodeRuneInString(rest)
			name = rest[:size]
		}
		result.WriteString(symbolOf(name))
		rest = rest[len(name):]
	}
	return result.String()
}

// symbolOf returns the symbol of a spelt-out name, with that of any scale factor. It returns any other name as it is.
func symbolOf(name string) string {
	index, prefix, ok := Lookup(name)
	if !ok {
		// Instruments write Amperes and SECONDS. Only a spelt-out scale factor keeps its meaning in lower case.
		index, prefix, ok = Lookup(strings.ToLower(name))
		ok = ok && (prefix.Text == "" || prefix.isWord()) && len(name) == len(strings.ToLower(name))
	}
	if !ok {
		return name
	}
	d := &Definitions[index]
	if !d.isSpeltOut(strings.ToLower(name[len(prefix.Text):])) {
		return name
	}
	return prefix.Symbol + d.symbol()
}

// isSpeltOut reports whether one of d's names, in lower case, is a word for which d has a symbol.
func (d *Definition) isSpeltOut(name string) bool {
	const (
		maxSymbolLength = 3 // longer names are words
		shortWords      = "sec amp ohm mho lux"
		// The symbol would say something else: psia is absolute, and a coil has turns.
		exceptions = "psia kmph thou turn turns"
	)
	// A unit such as day has no symbol, so its plural stays.
	isFirstName := strings.EqualFold(name, d.FirstName()) || strings.EqualFold(name, d.FirstName()+"s")
	if isFirstName || containsName(exceptions, name) {
		return false
	}
	return utf8.RuneCountInString(name) > maxSymbolLength || containsName(shortWords, name)
}

// symbol returns the first name, except for two angles, which ec prints as degs and rads.
func (d *Definition) symbol() string {
	switch name := d.FirstName(); name {
	case "degs":
		return "°"
	case "rads":
		return "rad"
	default:
		return name
	}
}
