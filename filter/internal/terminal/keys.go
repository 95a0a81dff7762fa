package terminal

import (
	"bytes"
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// An action is what a key asks for.
type action uint8

const (
	nothing action = iota
	library        // the key's text is one that readline knows
	insert         // the key's text goes into the line
	suspend

	// These are edits of our own. readline has no Alt-D, and to it a word is ASCII letters and digits, so 1 2 + has two.
	complete
	wordLeft
	wordRight
	killWordLeft
	killWordRight
	killToStart
	killToEnd
	yank
)

// A key is a key press, or a run of text.
type key struct {
	action action
	text   string
}

const (
	escape               = '\x1b'
	pasteStart, pasteEnd = "\x1b[200~", "\x1b[201~"
)

// binding returns what a control key or an escape sequence asks for. Terminals differ in what they send for Alt or Ctrl with an arrow.
func binding(pressed string) key {
	switch pressed {
	case "\t":
		return key{action: complete}
	case "\x1bb", "\x1b[1;3D", "\x1b[1;5D", "\x1b[1;9D", "\x1b\x1b[D", "\x1b\x1bOD", "\x1bOd":
		return key{action: wordLeft}
	case "\x1bf", "\x1b[1;3C", "\x1b[1;5C", "\x1b[1;9C", "\x1b\x1b[C", "\x1b\x1bOC", "\x1bOc":
		return key{action: wordRight}
	case "\x17", "\x1b\x7f", "\x1b\b": // Ctrl-W, Alt-Backspace
		return key{action: killWordLeft}
	case "\x1bd", "\x1b[3;3~", "\x1b[3;5~":
		return key{action: killWordRight}
	case "\x15": // Ctrl-U
		return key{action: killToStart}
	case "\v": // Ctrl-K
		return key{action: killToEnd}
	case "\x19": // Ctrl-Y
		return key{action: yank}
	case "\x1a": // Ctrl-Z
		return key{action: suspend}
	case "\x03": // Ctrl-G comes first, to end any search
		return key{library, "\a\x03"}
	case "\x01", "\x02", "\x04", "\x05", "\x06", "\a", "\b", "\f", "\x0e", "\x10", "\x12", "\x13", "\x14", "\x7f":
		return key{library, pressed}
	}
	// Arrows, Home, End and Delete; readline ignores the other sequences of this shape.
	if len(pressed) > 2 && pressed[0] == escape && pressed[1] != escape && len(strings.TrimLeft(pressed[2:], "0123456789;")) == 1 && pressed[len(pressed)-1] > '?' {
		return key{library, pressed}
	}
	return key{}
}

// A decoder cuts what the terminal sends into keys.
type decoder struct {
	pending []byte
	pasting bool
	afterCR bool
}

// next returns the first key, unless more must come for it to be whole. If overdue, no more will.
func (d *decoder) next(overdue bool) (_ key, whole bool) {
	length := d.measure()
	if length == 0 && overdue {
		length, d.pasting = len(d.pending), false
	}
	if length == 0 {
		return key{}, false
	}
	taken, afterCR := string(d.pending[:length]), d.afterCR
	d.pending, d.afterCR = d.pending[length:], taken == "\r"
	switch first, _ := utf8.DecodeRuneInString(taken); {
	case taken == pasteStart, taken == pasteEnd:
		d.pasting = taken == pasteStart
		return key{}, true
	case taken == "\n" && afterCR:
		return key{}, true
	case taken == "\r", taken == "\n":
		return key{library, "\r"}, true
	case d.pasting, !unicode.IsControl(first):
		return key{insert, strings.Map(spaceForControl, taken)}, true
	}
	return binding(taken), true
}

// spaceForControl keeps a pasted tab from completing, and any pasted key from editing.
func spaceForControl(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}

// measure returns the length of the first key, or 0 if it is not whole.
func (d *decoder) measure() int {
	switch {
	case len(d.pending) == 0:
		return 0
	case d.pasting:
		return pastedLength(d.pending)
	case d.pending[0] == escape:
		return sequenceLength(d.pending)
	}
	length := 0
	for utf8.FullRune(d.pending[length:]) {
		r, size := utf8.DecodeRune(d.pending[length:])
		if unicode.IsControl(r) {
			return cmp.Or(length, size)
		}
		length += size
	}
	return length
}

// pastedLength is that of a line of a paste, of its line ending, or of the mark that ends the paste.
func pastedLength(pending []byte) int {
	line := pending
	if end := bytes.IndexAny(pending, "\r\n"); end >= 0 {
		line = pending[:end]
	}
	switch end := bytes.Index(line, []byte(pasteEnd)); {
	case end == 0:
		return len(pasteEnd)
	case end > 0:
		return end
	case len(line) < len(pending):
		return max(len(line), 1)
	}
	return 0
}

// sequenceLength is that of an escape sequence, as ECMA-48 shapes them, or of Alt with a key.
func sequenceLength(pending []byte) int {
	i := 1
	if len(pending) > 1 && pending[1] == escape {
		i++
	}
	switch {
	case !utf8.FullRune(pending[i:]):
		return 0
	case pending[i] < ' ' && pending[i] != '\b': // Esc was a key of its own
		return i
	case pending[i] != '[' && pending[i] != 'O':
		_, size := utf8.DecodeRune(pending[i:])
		return i + size
	}
	start := i + 1
	for i = start; i < len(pending); i++ {
		switch c := pending[i]; {
		case c < ' ' || c > '~':
			return i
		case c > '?' && (c != '[' || i > start): // the Linux console's function keys have a second [
			return i + 1
		}
	}
	return 0
}
