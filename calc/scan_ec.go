package calc

import (
	"bytes"
	"errors"
	"fmt"
	"unicode"

	"ec/calc/internal/infix"
	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/limit"
)

var (
	errNoName      = errors.New("a name must follow '=' with no space between, as in =freq")
	errNoColumn    = errors.New("a column's name or number must follow '@'")
	errOpenQuote   = errors.New("the closing quote is missing")
	errGluedNumber = errors.New("RPN needs a space after an operator; infix goes in parentheses, and compound units in quotes")
)

// ecInstruction reads the next instruction of the ec dialect's RPN.
func (s *scanner) ecInstruction(in *instruction) (bool, error) {
	if s.m.quickAllowed && !s.later && s.quickInstruction(in) {
		return true, nil
	}
	if !s.skip() {
		return false, nil
	}
	at := s.at
	err := s.ecWord(in)
	in.start, in.end = int32(at), int32(s.at)
	return true, s.blame(at, err)
}

func (s *scanner) ecWord(in *instruction) (err error) {
	start := s.at
	if ok, err := s.ecOperand(in); ok || err != nil {
		if err == nil && s.peek(0) != ' ' && s.at < len(s.text) {
			return s.ecBoundary(start)
		}
		return err
	}
	r, _ := glyph.RuneAt(s.text, s.at)
	switch next, _ := glyph.RuneAt(s.text, min(s.at+1, len(s.text))); {
	case r == '(':
		return s.ecParentheses(in)
	case r == ')':
		return infix.ErrUnopened
	case r == '`':
		return s.template(in)
	case isDoubleQuote(r):
		in.op = opLabel
		in.value.Unit, err = s.quotedUnit()
		return err
	case r == '?':
		in.op, s.at = opHelp, glyph.NextSpace(s.text, s.at)
		return nil
	case r == '=' && next != '=':
		if s.at = nameEnd(s.text, start+1); s.at == start+1 {
			return errNoName
		}
		in.op, in.symbol = opAssign, s.m.intern(s.text[start+1:s.at])
		return s.ecBoundary(start)
	case r == '>' && (units.IsSymbol(next) || next == '%'):
		s.at = targetEnd(s.text, start+1)
		in.op, in.value.Unit = opConvert, s.m.reader.Unit(s.text[start+1:s.at])
		return s.ecBoundary(start)
	}
	return s.ecOperatorWord(in)
}

// ecOperand reads a number, a name or a column, and reports whether there was one.
func (s *scanner) ecOperand(in *instruction) (found bool, err error) {
	start, first := s.at, s.peek(0)
	if first == '@' {
		in.op = opName
		in.symbol, err = s.column()
		return true, err
	}
	end := start
	if !glyph.IsDigit(first) {
		end = nameEnd(s.text, start)
	}
	// j10M is a number and j2pi a word; ș1 and Ƀ1 are money.
	if end == start || (first == 'j' || first >= 0x80) && s.m.symbols[string(s.text[start:end])] == nil {
		q, length, err := s.m.reader.Number(s.text[start:])
		if length > 0 {
			s.at += length
			if name := s.text[start:s.at]; isDigitWord(name) {
				in.op, in.symbol = opName, s.m.lookup(name)
				return true, nil
			}
			if in.op, in.value = opPush, q; err != nil {
				err = fmt.Errorf("bad number %s: %w", glyph.Quote(s.text[start:s.at]), err)
			}
			return true, err
		}
	}
	if end == start {
		return false, nil
	}
	s.at, in.op = end, opName
	in.symbol, err = s.symbol(s.text[start:end])
	return true, err
}

// isDigitWord reports whether what reads as a number is really a word.
func isDigitWord(name []byte) bool {
	switch string(name) {
	case "2pi", "2π", "j2pi", "j2π", "0C", "2tox", "10tox":
		return true
	}
	return false
}

// ecBoundary checks what touches the end of the word that began at start.
func (s *scanner) ecBoundary(start int) error {
	r, _ := glyph.RuneAt(s.text, s.at)
	switch c := s.peek(0); {
	case glyph.NextSpace(s.text, s.at) == s.at, isDoubleQuote(r):
		return nil
	case c == ',':
		return s.blame(s.at, notation.ErrComma)
	case glyph.IsMinus(r), c == '+':
		// 2-3 is not 2 and -3.
		if _, length, _ := s.m.reader.Number(s.text[s.at:]); length > 0 {
			return s.blame(s.at, errGluedNumber)
		}
		return nil
	case bytes.IndexByte([]byte("*/%!^|&~<>=;`()#"), c) >= 0:
		return nil
	}
	return s.unexpected(start)
}

// ecOperatorWord reads a word made of symbols. No operand may touch its end:
// read as RPN, 2*3 would multiply the wrong numbers in silence.
func (s *scanner) ecOperatorWord(in *instruction) error {
	start := s.at
	in.op = opName
	r, size := glyph.RuneAt(s.text, s.at)
	switch end := nameEnd(s.text, s.at+size); {
	case glyph.IsMinus(r) && string(s.text[s.at+size:end]) == "j":
		n, err := s.m.context.TimesJ(minusOne)
		in.op, in.value, s.at = opPush, bare(n), end
		return err
	case (r == '%' || r == ':') && end > s.at+size && s.m.lookup(s.text[s.at:end]) != nil:
		in.symbol, s.at = s.m.lookup(s.text[s.at:end]), end
		return nil
	case r == '!' && s.peek(1) == '=' && nameEnd(s.text, s.at+2) > s.at+2:
		in.symbol, s.at = s.m.lookup([]byte("!")), s.at+1 // 5!=n
	default:
		if in.symbol = s.ecOperator(); in.symbol == nil {
			return s.unexpected(start)
		}
	}
	if s.at == len(s.text) || s.peek(0) == ' ' {
		return nil
	}
	if _, length, _ := s.m.reader.Number(s.text[s.at:]); length > 0 || nameEnd(s.text, s.at) > s.at || s.peek(0) == '@' {
		return errGluedNumber
	}
	return nil
}

// ecOperator takes an operator, which may be in its typeset form.
func (s *scanner) ecOperator() (found *symbol) {
	r, size := glyph.RuneAt(s.text, s.at)
	switch {
	case glyph.IsMinus(r):
		found = s.m.lookup([]byte("-"))
	case r == '×':
		found = s.m.lookup([]byte("*"))
	case r == '÷':
		found = s.m.lookup([]byte("/"))
	default:
		if found = s.operator(); found == nil {
			return nil
		}
		size = len(found.name)
	}
	s.at += size
	return found
}

// targetEnd returns the end of the units after a >, which may be a ratio such as km/h.
func targetEnd(text []byte, i int) int {
	for {
		r, size := glyph.RuneAt(text, i)
		next, _ := glyph.RuneAt(text, i+size)
		if !units.IsSymbol(r) && !units.IsPower(r) && !unicode.IsDigit(r) && r != '_' && r != '%' && (r != '/' || !units.IsSymbol(next)) {
			return i
		}
		i += size
	}
}

// quoted takes the quoted text at the scanner, and returns the bounds of what is inside.
func (s *scanner) quoted() (start, end int, err error) {
	_, size := glyph.RuneAt(s.text, s.at)
	end, after := closingQuote(s.text, s.at)
	if end < 0 {
		return 0, 0, errOpenQuote
	}
	start, s.at = s.at+size, after
	return start, end, nil
}

func (s *scanner) quotedUnit() (*units.Unit, error) {
	start, end, err := s.quoted()
	if end-start > limit.UnitBytes {
		return nil, limit.ErrUnitBytes
	}
	return s.m.reader.Unit(s.text[start:end]), err
}

// column reads @3, @name or @"any name". A column is a variable whose name starts with @.
func (s *scanner) column() (*symbol, error) {
	s.at++
	start, end := s.at, nameEnd(s.text, s.at)
	if r, _ := glyph.RuneAt(s.text, s.at); isDoubleQuote(r) {
		start, end, err := s.quoted()
		if err != nil {
			return nil, err
		}
		return s.symbol(append(append([]byte(`@"`), s.text[start:end]...), '"'))
	}
	for glyph.IsDigit(glyph.At(s.text, end)) {
		end++
	}
	if s.at = end; end == start {
		return nil, errNoColumn
	}
	return s.symbol(s.text[start-1 : end])
}

// ecParentheses reads a function definition if a name follows the ), and an infix expression otherwise.
func (s *scanner) ecParentheses(in *instruction) error {
	open := s.at
	closed, err := s.closing()
	if err != nil {
		return err
	}
	end := nameEnd(s.text, closed+1)
	if end == closed+1 {
		if err := s.expression(in, closed+1); err != nil {
			return err
		}
		return s.ecBoundary(open)
	}
	body := s.m.scanner(s.text[open+1:closed], true)
	if body.depth = s.depth + 1; !s.later {
		body.text = bytes.Clone(body.text)
	}
	in.op, in.symbol, s.at = opDefine, s.m.intern(s.text[closed+1:end]), end
	if in.code, err = body.compile(s.m.dialect.scan); err != nil {
		if placed, ok := errors.AsType[*fault](err); ok {
			placed.offset += open + 1
		}
		return err
	}
	return s.ecBoundary(closed + 1)
}
