package calc

import (
	"bytes"
	"errors"
	"unicode"
	"unicode/utf8"

	"ec/internal/glyph"
)

// A scanner reads the instructions of a text. Each dialect adds its own methods.
type scanner struct {
	m    *Machine
	text []byte
	at   int
	// later says that the code will outlast the line: text is the scanner's
	// own, and a name need not mean anything yet.
	later bool
	rpn   bool // an infix line has passed its colon
	depth int  // of definitions
}

func (m *Machine) scanner(text []byte, later bool) scanner {
	return scanner{m: m, text: text, later: later}
}

// compile reads all the instructions.
func (s *scanner) compile(scan scanFunc) (*code, error) {
	c := &code{source: s.text}
	for {
		var in instruction
		more, err := scan(s, &in)
		if !more || err != nil {
			return c, err
		}
		if err = c.add(in); err == nil {
			err = s.m.spend(10)
		}
		if err != nil {
			return nil, s.blame(int(in.start), err)
		}
	}
}

// blame places an error at offset, unless it has a place.
func (s *scanner) blame(offset int, err error) error {
	if err == nil {
		return nil
	}
	if _, placed := errors.AsType[*fault](err); placed {
		return err
	}
	return &fault{offset, err}
}

// skip passes blanks and comments, and reports whether anything is left.
func (s *scanner) skip() bool {
	for {
		if s.at = glyph.SkipSpace(s.text, s.at); s.peek(0) != '#' {
			return s.at < len(s.text)
		}
		s.at = endOfLine(s.text, s.at)
	}
}

func endOfLine(text []byte, i int) int {
	if n := bytes.IndexByte(text[i:], '\n'); n >= 0 {
		return i + n
	}
	return len(text)
}

func (s *scanner) peek(ahead int) byte { return glyph.At(s.text, s.at+ahead) }

// nameEnd returns the end of the identifier at i, which is i if there is none.
func nameEnd(text []byte, start int) int {
	i := start
	for i < len(text) {
		r, size := glyph.RuneAt(text, i)
		if r != '_' && !unicode.IsLetter(r) && (i == start || !unicode.IsDigit(r) && !unicode.IsMark(r)) {
			break
		}
		i += size
	}
	return i
}

// operator returns the longest word of one or two symbols at the scanner, or nil.
func (s *scanner) operator() *symbol {
	if isPunctuation(s.peek(1)) {
		switch pair := s.text[s.at : s.at+2]; string(pair) {
		case "**", "//", "||", "&&", "<<", ">>", "<=", ">=", "==", "!=":
			if found := s.m.lookup(pair); found != nil {
				return found
			}
		}
	}
	if isPunctuation(s.peek(0)) {
		return s.m.lookup(s.text[s.at : s.at+1])
	}
	return nil
}

func isPunctuation(c byte) bool {
	return c > ' ' && c < utf8.RuneSelf && (c|0x20)-'a' >= 26 && !glyph.IsDigit(c)
}

// symbol resolves a name. A line that runs at once gets no symbol for an
// unknown one, so that a stream of bad words takes no memory.
func (s *scanner) symbol(name []byte) (*symbol, error) {
	if s.later {
		return s.m.intern(name), nil
	}
	if found := s.m.lookup(name); found != nil {
		return found, nil
	}
	return nil, s.m.unknownWord(string(name))
}

// unexpected is the error for text from start up to the next blank that is no word or number.
func (s *scanner) unexpected(start int) error {
	return s.blame(start, errors.New("unknown word "+glyph.Quote(s.text[start:glyph.NextSpace(s.text, start+1)])))
}
