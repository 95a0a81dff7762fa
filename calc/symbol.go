package calc

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"

	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// A symbol is what a name means now. Compiled code points at symbols, so a
// later definition takes effect. A variable or function hides the word.
type symbol struct {
	name   string
	word   *word
	digits int // of a format such as fix2, or noDigits

	variable bool
	value    units.Quantity
	function *code
	operator *symbol // see unhidden
}

const noDigits = -1

func (s *symbol) set(q units.Quantity) { s.variable, s.value, s.function = true, q, nil }

func (s *symbol) define(function *code) { s.variable, s.function = false, function }

// builtin returns the word that the symbol runs, if any.
func (s *symbol) builtin() *word {
	if s.variable || s.function != nil {
		return nil
	}
	return s.word
}

// unhidden returns a symbol that always runs the word, as an infix operator does even if a variable takes its name.
func (s *symbol) unhidden() *symbol {
	if s.operator == nil {
		s.operator = &symbol{name: s.name, word: s.word}
	}
	return s.operator
}

// lookup returns the symbol for a name that the machine has met or that is a word's, or nil.
func (m *Machine) lookup(name []byte) *symbol {
	if len(name) == 1 && name[0] < utf8.RuneSelf && m.operators[name[0]] != nil {
		return m.operators[name[0]]
	}
	if s := m.symbols[string(name)]; s != nil {
		return s
	}
	s := &symbol{name: string(name), digits: noDigits}
	if s.word = m.findWord(s.name, 0); s.word == nil {
		stem := strings.TrimRight(s.name, "0123456789")
		if stem == s.name {
			return nil
		}
		if s.word = m.findWord(stem, 0); s.word == nil || s.word.format == nil {
			return nil
		}
		s.digits, _ = strconv.Atoi(s.name[len(stem):]) // too many gives the largest int
	}
	return m.remember(s)
}

// intern returns the symbol for any name.
func (m *Machine) intern(name []byte) *symbol {
	if s := m.lookup(name); s != nil {
		return s
	}
	return m.remember(&symbol{name: string(name)})
}

func (m *Machine) remember(s *symbol) *symbol {
	if m.symbols[s.name] = s; len(s.name) == 1 && s.name[0] < utf8.RuneSelf {
		m.operators[s.name[0]] = s
	}
	return s
}

// defined returns the variables and functions, in the order of their names.
func (m *Machine) defined() []*symbol {
	var found []*symbol
	m.context.Steps += 20 * int64(len(m.symbols))
	for _, name := range slices.Sorted(maps.Keys(m.symbols)) {
		if s := m.symbols[name]; (s.variable || s.function != nil) && name[0] != '@' {
			found = append(found, s)
		}
	}
	return found
}

// names returns every name that means something now.
func (m *Machine) names() []string {
	names := slices.Collect(m.wordNames())
	for _, s := range m.defined() {
		names = append(names, s.name)
	}
	return names
}

func (m *Machine) unknownWord(name string) error {
	if name[0] == '@' {
		return errors.New(quote(name) + " names a column, and there is none of that name here")
	}
	return errors.New("unknown word " + quote(name) + m.Suggest(name))
}

// Suggest returns a question, to end a message with, that offers the names nearest to an unknown one; or nothing.
func (m *Machine) Suggest(name string) string { return suggestion(name, m.names()) }

func quote(text string) string { return glyph.Quote(text) }

// suggestion returns a question that offers the candidates nearest to a misspelt name, or nothing.
func suggestion(name string, candidates []string) string {
	length := utf8.RuneCountInString(name)
	best, nearest := min(length/3, 2), []string(nil)
	for _, candidate := range candidates {
		if length > 40 || max(len(candidate)-len(name), len(name)-len(candidate)) > 3 {
			continue
		}
		switch d := distance(strings.ToLower(name), strings.ToLower(candidate)); {
		case d < best:
			best, nearest = d, []string{quote(candidate)}
		case d == best && len(nearest) < 3 && !slices.Contains(nearest, quote(candidate)):
			nearest = append(nearest, quote(candidate))
		}
	}
	if nearest == nil {
		return ""
	}
	return "; did you mean " + strings.Join(nearest, " or ") + "?"
}

// distance counts edits, and two letters that changed places as one.
func distance(a, b string) int {
	for i := 1; len(a) == len(b) && i < len(a); i++ {
		if a[i-1] != b[i-1] {
			if a[i-1] == b[i] && a[i] == b[i-1] && a[i+1:] == b[i+1:] {
				return 1
			}
			break
		}
	}
	return levenshtein.ComputeDistance(a, b)
}
