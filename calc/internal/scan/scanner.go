// Package scan cuts text into tokens. It says what a piece of text looks like,
// and leaves what a name means to the compiler.
package scan

import (
	"bytes"
	"errors"
	"unicode"
	"unicode/utf8"

	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// A Kind classifies a token.
type Kind uint8

// The kinds of token.
const (
	End          Kind = iota // of the text; also a token that could not be read
	Number                   // Value, written in Base
	Name                     // of a variable, function, column or word
	NameOrNumber             // a Name that spells the number Value too, such as j1
	Operator                 // a Name made of symbols
	Label                    // "units", in Value
	Convert                  // >units, or in infix to units; in Value

	// Only in RPN.
	Assign        // =Name
	Print         // `text`
	Help          // ?topic
	Expression    // (infix)
	Definition    // (words)Name
	Body          // [words]
	SuffixOperand // ±1% or ∠30: the Value, and then the word Name

	// Only in infix, but for a Close that closes nothing.
	Open
	Close
	Comma
	Colon
	Percent // the % of a percentage
	Power   // a superscript, in Value
)

// A Token is a piece of a line. It ends where its scanner stands.
type Token struct {
	Kind      Kind
	Base      uint8
	Ambiguity Ambiguity
	Suffix    int32 // where a name that touches a number starts, or 0
	Start     int
	Name      []byte // in its plain spelling: - for −
	Value     units.Quantity
}

// A Func reads the next token in some dialect. It may give both a token and an
// error, if what touches the token is at fault.
type Func func(*Scanner, *Token) error

// A Scanner is a place in a text.
type Scanner struct {
	Text []byte
	Pos  int

	Context *number.Context
	Numbers *notation.Reader
	Units   *units.System
	// IsKnown reports whether a name has been met or is a word's, and Defined whether it is a variable or function.
	IsKnown, IsDefined func(name []byte) bool
	// WordArity reports whether a name runs a word, and how many operands that takes. Binds reports whether it is an infix operator.
	WordArity       func(name []byte) (operands int, is bool)
	IsInfixOperator func(name []byte) bool
	Warn            func(offset int, text string)
	// Deferred says that the text will run later, so a name need not mean anything yet.
	Deferred bool
	// InArguments says that commas may part operands here. Grouped is then set by a number with a comma that could have.
	InArguments, SawGroupingComma bool
	// SeparatorComma is the offset of one that is sure to part operands, or 0.
	SeparatorComma int
	// UnitNames are the names that the last number of infix took for its units.
	UnitNames []UnitName
}

// An Error is a failure at an offset in a text.
type Error struct {
	Offset int
	Cause  error
}

func (e *Error) Error() string { return e.Cause.Error() }

func (e *Error) Unwrap() error { return e.Cause }

// ErrorAt places err at offset, unless it is nil or has a place.
func ErrorAt(offset int, err error) error {
	if err == nil {
		return nil
	}
	if _, placed := errors.AsType[*Error](err); placed {
		return err
	}
	return &Error{offset, err}
}

// Unexpected is the error for text from start up to the next blank that is no word or number.
func (s *Scanner) Unexpected(start int) error {
	return ErrorAt(start, errors.New("unknown word "+glyph.Quote(s.Text[start:glyph.NextSpace(s.Text, start+1)])))
}

// Peek returns the byte so many places ahead, or 0.
func (s *Scanner) Peek(ahead int) byte { return glyph.At(s.Text, s.Pos+ahead) }

// SkipSpace passes blanks and comments, and reports whether anything is left.
func (s *Scanner) SkipSpace() bool {
	if s.Peek(0) == ' ' {
		s.Pos++
	}
	if c := s.Peek(0); '#' < c && c < utf8.RuneSelf {
		return true
	}
	for {
		s.Pos = glyph.SkipSpace(s.Text, s.Pos)
		if s.Peek(0) != '#' {
			return s.Pos < len(s.Text)
		}
		s.Pos = LineEnd(s.Text, s.Pos)
	}
}

// LineEnd returns the end of the line that holds offset i.
func LineEnd(text []byte, i int) int {
	if n := bytes.IndexByte(text[i:], '\n'); n >= 0 {
		return i + n
	}
	return len(text)
}

// NameEnd returns the end of the identifier at start, which is start if there is none.
func NameEnd(text []byte, start int) int {
	i := start
	for i < len(text) {
		if c := text[i]; c < utf8.RuneSelf {
			if (c|0x20)-'a' >= 26 && c != '_' && (i == start || !glyph.IsDigit(c)) {
				break
			}
			i++
			continue
		}
		r, size := utf8.DecodeRune(text[i:])
		if !unicode.IsLetter(r) && (i == start || !unicode.IsDigit(r) && !unicode.IsMark(r)) {
			break
		}
		i += size
	}
	return i
}

// Emit makes t a token of the text up to end, and moves there.
func (s *Scanner) Emit(t *Token, kind Kind, end int) {
	t.Kind, t.Name, s.Pos = kind, s.Text[s.Pos:end], end
}

var minus, times, over = []byte("-"), []byte("*"), []byte("/")

// Operator reads the longest word of one or two symbols, which may be in its
// typeset form, and reports whether there was one.
func (s *Scanner) Operator(t *Token) bool {
	r, size := glyph.RuneAt(s.Text, s.Pos)
	name := s.Text[s.Pos : s.Pos+size]
	switch {
	case glyph.IsMinus(r):
		name = minus
	case r == '×', r == '·', r == '⋅':
		name = times
	case r == '÷':
		name = over
	case !isPunctuation(s.Peek(0)):
		return false
	case isPunctuation(s.Peek(1)) && isPair(s.Text[s.Pos:s.Pos+2]) && s.IsKnown(s.Text[s.Pos:s.Pos+2]):
		name, size = s.Text[s.Pos:s.Pos+2], 2
	case r != '+' && r != '*' && r != '/' && !s.IsKnown(name):
		return false
	}
	t.Kind, t.Name, s.Pos = Operator, name, s.Pos+size
	return true
}

func isPair(symbols []byte) bool {
	switch string(symbols) {
	case "**", "//", "||", "&&", "<<", ">>", "<=", ">=", "==", "!=":
		return true
	}
	return false
}

func isPunctuation(c byte) bool {
	return c > ' ' && c < utf8.RuneSelf && (c|0x20)-'a' >= 26 && !glyph.IsDigit(c) && c != '_'
}

// Punctuation reads a mark that every dialect's infix has, and reports whether there was one.
func (s *Scanner) Punctuation(t *Token) bool {
	switch c := s.Peek(0); {
	case c == '(':
		s.Emit(t, Open, s.Pos+1)
	case c == ')':
		s.Emit(t, Close, s.Pos+1)
	case c == ':':
		s.Emit(t, Colon, s.Pos+1)
	case c == '=' && s.Peek(1) != '=':
		s.Emit(t, Operator, s.Pos+1)
	default:
		return false
	}
	return true
}

var errNoColumn = errors.New("a column's name or number must follow '@'")

// Column reads @3, @name or @"any name". A column is a variable whose name starts with @.
func (s *Scanner) Column(t *Token) error {
	start := s.Pos + 1
	if r, _ := glyph.RuneAt(s.Text, start); isDoubleQuote(r) {
		s.Pos = start
		name, err := s.quoted()
		if err == nil {
			t.Kind, t.Name = Name, []byte(`@"`+string(name)+`"`)
		}
		return err
	}
	end := digitsEnd(s.Text, NameEnd(s.Text, start))
	if end == start {
		return errNoColumn
	}
	s.Emit(t, Name, end)
	return nil
}

func digitsEnd(text []byte, i int) int {
	return i + glyph.CountDigits(text, i)
}
