package terminal

import (
	"bytes"
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// An action is what a key does.
type action uint8

const (
	noAction       action = iota
	passToReadline        // readline handles the key's text
	insert                // the key's text goes into the line
	suspend

	// editState performs these. readline lacks Alt-D, and its words are only ASCII letters and digits,
	// so it finds two words in "1 2 +".
	complete
	wordLeft
	wordRight
	killWordLeft
	killWordRight
	killToStart
	killToEnd
	yank
)

func (a action) isKill() bool { return a >= killWordLeft && a <= killToEnd }

// A key is a key press, or a run of text.
type key struct {
	action action
	text   string
}

const (
	escape               = '\x1b'
	pasteStart, pasteEnd = "\x1b[200~", "\x1b[201~"
)

// keyFor returns the key for a control character or an escape sequence.
// Terminals differ in what they send for Alt or Ctrl with an arrow.
func keyFor(pressed string) key {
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
	case "\x03": // Ctrl-C; a Ctrl-G goes before it, to end any search
		return key{passToReadline, "\a\x03"}
	case "\x01", "\x02", "\x04", "\x05", "\x06", "\a", "\b", "\f", "\x0e", "\x10", "\x12", "\x13", "\x14", "\x7f":
		return key{passToReadline, pressed}
	}
	// Among these are the arrows, Home, End and Delete. readline ignores the others.
	if isCursorSequence(pressed) {
		return key{passToReadline, pressed}
	}
	return key{}
}

// isCursorSequence reports whether text is Esc, an introducer such as [, any numeric parameters, and a final byte.
func isCursorSequence(text string) bool {
	if len(text) < 3 || text[0] != escape || text[1] == escape {
		return false
	}
	final := strings.TrimLeft(text[2:], "0123456789;")
	return len(final) == 1 && final[0] > '?'
}

// A decoder splits what the terminal sends into keys.
type decoder struct {
	pending []byte
	inPaste bool
	afterCR bool
}

// next removes and returns the first key, if that is complete. If timedOut is true, it accepts an incomplete key.
func (d *decoder) next(timedOut bool) (_ key, ok bool) {
	length := d.keyLength()
	if length == 0 && timedOut {
		length = len(d.pending)
		d.inPaste = false
	}
	if length == 0 {
		return key{}, false
	}
	text := string(d.pending[:length])
	d.pending = d.pending[length:]
	afterCR := d.afterCR
	d.afterCR = text == "\r"
	first, _ := utf8.DecodeRuneInString(text)
	switch {
	case text == pasteStart, text == pasteEnd:
		d.inPaste = text == pasteStart
		return key{}, true
	case text == "\n" && afterCR:
		return key{}, true
	case text == "\r", text == "\n":
		return key{passToReadline, "\r"}, true
	case d.inPaste, !unicode.IsControl(first):
		return key{insert, strings.Map(spaceForControl, text)}, true
	}
	return keyFor(text), true
}

// spaceForControl keeps a pasted tab from completing, and any pasted key from editing.
func spaceForControl(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}

// keyLength returns the length of the first key, or 0 if it is incomplete.
func (d *decoder) keyLength() int {
	switch {
	case len(d.pending) == 0:
		return 0
	case d.inPaste:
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

// pastedLength returns the length of the next piece of a paste: a line, a line ending, or the mark that ends the
// paste. It returns 0 if the piece is incomplete.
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

// sequenceLength returns the length of an escape sequence of ECMA-48, or of Alt with a key.
// It returns 0 if the sequence is incomplete.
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
