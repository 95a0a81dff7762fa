package fastpath

import "encoding/binary"

// A style says whether a JSON object has a space after each colon and comma, as Python writes it.
type style uint8

const (
	compact style = iota
	spaced
)

// A prefix is the text before a value in a JSON object, from the end of the previous value: ,"key":
type prefix struct {
	text string
	// word and mask compare a text of up to eight bytes in one step. For a longer text they match nothing.
	word, mask uint64
}

// prefixesOf returns the prefix of a quoted key in each style.
func prefixesOf(key string, isFirst bool) [2]prefix {
	if isFirst {
		return [...]prefix{compact: newPrefix("{" + key + ":"), spaced: newPrefix("{" + key + ": ")}
	}
	return [...]prefix{compact: newPrefix("," + key + ":"), spaced: newPrefix(", " + key + ": ")}
}

func newPrefix(text string) prefix {
	var padded [8]byte
	if len(text) > len(padded) {
		return prefix{text: text, word: 1}
	}
	copy(padded[:], text)
	return prefix{text: text, word: binary.LittleEndian.Uint64(padded[:]), mask: 1<<(8*len(text)) - 1}
}

// isAt reports whether the prefix is at an offset, with more text after it.
func (p *prefix) isAt(lines []byte, offset int) bool {
	rest := lines[offset:]
	if len(rest) > 8 && binary.LittleEndian.Uint64(rest)&p.mask == p.word {
		return true
	}
	return len(rest) > len(p.text) && string(rest[:len(p.text)]) == p.text
}
