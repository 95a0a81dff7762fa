package calc

import (
	"unicode/utf8"

	"ec/internal/glyph"
)

// loneOperator returns the symbol of one character that a space or the end of text follows, or nil.
func (m *Machine) loneOperator(text []byte, at int) *symbol {
	if c := text[at]; c < utf8.RuneSelf && (at+1 == len(text) || text[at+1] == ' ') {
		return m.operators[c]
	}
	return nil
}

// phrase returns the code and the end of up to eight bytes that a space follows,
// such as sqrt, 2pi* or "Hz", or nil. The offsets in the code count from the phrase.
func (m *Machine) phrase(text []byte, at int) (_ []instruction, end int) {
	key := uint64(0)
	for end = at; end < len(text) && text[end] != ' '; end++ {
		c := text[end]
		if key = key<<8 | uint64(c); end == at+8 || c == '#' || c == '(' || c == '`' || c < ' ' {
			return nil, 0
		}
	}
	if known := m.phrases[key]; known != nil || key == 0 {
		return known, end
	}
	// A number is not worth keeping, nor compiling twice.
	if _, length, _ := m.reader.Number(text[at:end]); length > 0 && !isDigitWord(text[at:at+length]) {
		return nil, 0
	}
	s, compiled := m.scanner(text[at:end], false), []instruction(nil)
	for s.skip() {
		in := instruction{start: int32(s.at)}
		if s.ecWord(&in) != nil || in.op == opPush { // j1 may become a variable
			return nil, 0
		}
		in.end = int32(s.at)
		compiled = append(compiled, in)
	}
	if m.phrases == nil || len(m.phrases) > 1024 {
		m.phrases = map[uint64][]instruction{}
	}
	m.phrases[key] = compiled
	return compiled, end
}

// quickInstruction is ecInstruction for the words that the quick path reads.
func (s *scanner) quickInstruction(in *instruction) bool {
	at := s.at
	if glyph.At(s.text, at) == ' ' {
		at++
	}
	if at >= len(s.text) {
		return false
	}
	if found := s.m.loneOperator(s.text, at); found != nil {
		in.op, in.symbol, s.at = opName, found, at+1
	} else if q, end := s.m.reader.Quick(s.text, at, false); end > 0 {
		in.op, in.value, s.at = opPush, q, end
	} else if code, _ := s.m.phrase(s.text, at); code != nil && code[0].start == 0 {
		*in, s.at = code[0], at+int(code[0].end)
	} else {
		return false
	}
	in.start, in.end = int32(at), int32(s.at)
	return true
}
