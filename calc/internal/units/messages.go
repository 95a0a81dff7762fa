package units

import (
	"strings"

	"ec/internal/glyph"
)

// An Error says that an operation makes no sense for its units.
type Error struct {
	text string
	// isMismatch says that the units can never go together. Other errors are about a meaning that is unclear.
	isMismatch bool
}

func (e *Error) Error() string { return e.text }

// IsConversion reports whether the message names a conversion, and so needs no word's name before it.
func (e *Error) IsConversion() bool { return strings.HasPrefix(e.text, "cannot convert") }

func newError(text string) *Error { return &Error{text: text} }

func newMismatch(text string) *Error { return &Error{text: text, isMismatch: true} }

func differentKinds(a, b *Unit) *Error {
	return newMismatch(describeBoth(a, b) + " are not of one kind")
}

// describe names a unit in a message.
func describe(u *Unit) string {
	switch {
	case u.isBare():
		return "a bare number"
	case u.Name == "":
		return "a pure number"
	}
	return glyph.Quote(u.Name)
}

func describeBoth(a, b *Unit) string { return describe(a) + " and " + describe(b) }

// A warningKey is what a warning is about: a word, and the units that it met.
type warningKey struct {
	word string
	y, x *Unit
}

// warn gives a warning once for each key, or every time if RepeatWarnings is set. It calls text only if it warns.
func (s *System) warn(key warningKey, text func() string) {
	switch {
	case s.RepeatWarnings:
		s.host.Warn("", text())
	case !s.warned[key]:
		addToCache(s.warned, key, true)
		s.host.Warn(key.word+"\x00"+key.y.topic()+"\x00"+key.x.topic(), text())
	}
}

// WarnOnce gives a warning of the caller's own once for each topic, or every time if RepeatWarnings is set.
func (s *System) WarnOnce(topic string, text func() string) {
	s.warn(warningKey{word: topic}, text)
}

// topic returns a text for u that, unlike its key, is the same in every System.
func (u *Unit) topic() string {
	if u != nil && u.prefixLetter != 0 {
		return string(rune(u.prefixLetter)) + "?"
	}
	return u.String() + "\x00" + u.tracked().String()
}
