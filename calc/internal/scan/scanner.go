// Package scan is the lexer: it splits text into tokens.
//
// Fill in a [Scanner], and call [RPN] or [Infix] for each token of the ec
// dialect. The rca dialect builds its own lexer from the Scanner's methods.
//
// The lexer is not context-free: 3x is a product if x is a variable, and a
// labelled number if it is not. So a Scanner asks about names through
// callbacks, but it leaves resolving them to the compiler.
// docs/language.md and docs/units.md describe the spellings.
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

// A Func scans the next token of some dialect. It may set the token and also
// return an error, if the fault is in the text that touches the token.
type Func func(*Scanner, *Token) error

// A Scanner holds a text, a position in it, and what the lexer needs to know about names and units.
type Scanner struct {
	Text []byte
	Pos  int

	Context *number.Context
	Numbers *notation.Reader
	Units   *units.System

	// IsKnown reports whether a name is a word, or has been seen before.
	IsKnown func(name []byte) bool
	// IsDefined reports whether a name is a variable or a function.
	IsDefined func(name []byte) bool
	// WordArity reports whether a name runs a word, and how many operands that word takes.
	// Like IsKnown, it ignores a word that is only a fallback, so that such a word changes no spelling.
	WordArity func(name []byte) (operands int, isWord bool)
	// IsInfixOperator reports whether a name, such as xor, is an operator of infix.
	IsInfixOperator func(name []byte) bool
	// Warn reports a warning about the text at an offset.
	Warn func(offset int, text string)

	// Deferred says that the text will run later, so a name need not be defined yet.
	Deferred bool
	// ExpectsOperand says that no operand has just ended, so double quotes hold text and not a label.
	ExpectsOperand bool
	// InArguments says that the scanner is in an argument list, where a comma may be a separator.
	InArguments bool
	// CommasSeparate says that every comma is a separator, as in a list. With InArguments, that of 1,000 is not.
	CommasSeparate bool
	// ElementStart is where the text starts if it is one element of a list in RPN, and otherwise 0.
	ElementStart int
	// SawGroupingComma is set when a comma in an argument list could either group digits or separate arguments.
	SawGroupingComma bool
	// SeparatorComma is the offset of a comma that is known to separate arguments, or 0.
	SeparatorComma int
	// UnitNames are the names that the last number of infix took as its units.
	UnitNames []UnitName
}

// A lexState is the kind of text being scanned. Among other things, it decides which operators are part of a unit.
type lexState uint8

const (
	inRPN    lexState = iota // no operand may touch an operator, so one between names is likely part of a unit
	inInfix                  // a unit includes only a dot, or a slash before a name that can be nothing but a unit
	inTarget                 // the unit after > or "to", where a slash joins any name
)

// An Error is a failure at an offset in a text.
type Error struct {
	Offset int
	Cause  error
}

func (e *Error) Error() string { return e.Cause.Error() }

func (e *Error) Unwrap() error { return e.Cause }

// ErrorAt wraps err in an [Error] at offset. It returns err itself if that is nil or already has an offset.
func ErrorAt(offset int, err error) error {
	if err == nil {
		return nil
	}
	if _, hasOffset := errors.AsType[*Error](err); hasOffset {
		return err
	}
	return &Error{offset, err}
}

// Unexpected returns the "unknown word" error for the text from start to the next space.
func (s *Scanner) Unexpected(start int) error {
	text := s.Text[start:glyph.NextSpace(s.Text, start+1)]
	return ErrorAt(start, errors.New("unknown word "+glyph.Quote(text)))
}

// Peek returns the byte at Pos+ahead, or 0 past the end.
func (s *Scanner) Peek(ahead int) byte { return glyph.At(s.Text, s.Pos+ahead) }

// SkipSpace skips spaces and comments, and reports whether any text is left.
func (s *Scanner) SkipSpace() bool {
	if s.Peek(0) == ' ' {
		s.Pos++
	}
	if c := s.Peek(0); '#' < c && c < utf8.RuneSelf { // most tokens follow at most one space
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

// hasPrefixAt reports whether the text at offset i starts with prefix.
func (s *Scanner) hasPrefixAt(i int, prefix string) bool {
	return len(s.Text)-i >= len(prefix) && string(s.Text[i:i+len(prefix)]) == prefix
}

// hasNewline reports whether there is a line break between two offsets.
func (s *Scanner) hasNewline(start, end int) bool {
	return bytes.IndexByte(s.Text[start:end], '\n') >= 0
}

// nameAt returns the identifier at i, which is empty if there is none.
func (s *Scanner) nameAt(i int) []byte { return s.Text[i:NameEnd(s.Text, i)] }

// startsName reports whether an identifier starts at i.
func (s *Scanner) startsName(i int) bool { return NameEnd(s.Text, i) > i }

// LineEnd returns the end of the line that holds offset i.
func LineEnd(text []byte, i int) int {
	if n := bytes.IndexByte(text[i:], '\n'); n >= 0 {
		return i + n
	}
	return len(text)
}

// NameEnd returns the end of the identifier at start, or start if there is none.
// An identifier starts with a letter or _, and may continue with digits and combining marks too.
func NameEnd(text []byte, start int) int {
	i := start
	for i < len(text) {
		if c := text[i]; c < utf8.RuneSelf {
			if !glyph.IsLetter(c) && c != '_' && (i == start || !glyph.IsDigit(c)) {
				break
			}
			i++
			continue
		}
		r, size := utf8.DecodeRune(text[i:])
		if !unicode.IsLetter(r) && (i == start || !isDigitOrMark(r)) {
			break
		}
		i += size
	}
	return i
}

func isDigitOrMark(r rune) bool { return unicode.IsDigit(r) || unicode.IsMark(r) }

// digitsEnd returns the end of the decimal digits at i.
func digitsEnd(text []byte, i int) int {
	return i + glyph.CountDigits(text, i)
}

// Emit sets t to a token of the text from Pos to end, and moves Pos to end.
func (s *Scanner) Emit(t *Token, kind Kind, end int) {
	s.emitAs(t, kind, s.Text[s.Pos:end], end)
}

// emitAs is Emit for a token whose name is not spelt as in the text.
func (s *Scanner) emitAs(t *Token, kind Kind, name []byte, end int) {
	t.Kind, t.Name = kind, name
	s.Pos = end
}

// The plain spellings of the typeset operators.
var (
	minusName  = []byte("-")
	timesName  = []byte("*")
	divideName = []byte("/")
)

// Operator scans the longest operator of one or two symbols, and reports whether there was one.
// It accepts typeset forms such as × and −.
func (s *Scanner) Operator(t *Token) bool {
	r, size := glyph.RuneAt(s.Text, s.Pos)
	name := s.Text[s.Pos : s.Pos+size]
	switch {
	case glyph.IsMinus(r):
		name = minusName
	case r == '×', isDot(r):
		name = timesName
	case r == '÷':
		name = divideName
	case !isPunctuation(s.Peek(0)):
		return false
	case isPunctuation(s.Peek(1)) && s.isTwoSymbolOperator(s.Text[s.Pos:s.Pos+2]):
		name, size = s.Text[s.Pos:s.Pos+2], 2
	case r != '+' && r != '*' && r != '/' && !s.IsKnown(name):
		return false
	}
	s.emitAs(t, Operator, name, s.Pos+size)
	return true
}

// isTwoSymbolOperator reports whether a pair of symbols is one operator in this dialect.
func (s *Scanner) isTwoSymbolOperator(pair []byte) bool {
	switch string(pair) {
	case "**", "//", "||", "&&", "<<", ">>", "<=", ">=", "==", "!=":
		return s.IsKnown(pair)
	}
	return false
}

// isDot reports whether r is a multiplication dot, of which Unicode has two.
func isDot(r rune) bool { return r == '·' || r == '⋅' }

func isPunctuation(c byte) bool {
	return c > ' ' && c < utf8.RuneSelf && !glyph.IsLetter(c) && !glyph.IsDigit(c) && c != '_'
}

// Punctuation scans one of ( ) : =, which the infix of every dialect has, and reports whether there was one.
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

// Column scans @3, @name or @"any name". The token is a Name that starts with @.
func (s *Scanner) Column(t *Token) error {
	start := s.Pos + 1
	if r, _ := glyph.RuneAt(s.Text, start); isDoubleQuote(r) {
		s.Pos = start
		name, err := s.scanQuoted()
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
