// Package compile turns tokens into code. RPN, infix, definitions and prints
// all become the same instructions, whether they run at once or many times.
package compile

import (
	"bytes"
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"

	"ec/calc/internal/scan"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// Names is the compiler's view of a machine's table of names.
type Names interface {
	// Find returns the slot of a name that has been met or is a word's, or NoSlot.
	Find(name []byte) Slot
	// Met is Find for a name that is no word's, and spares the search.
	Met(name []byte) Slot
	// Add returns the slot of any name.
	Add(name []byte) Slot
	Meaning(Slot) Meaning
}

// A Meaning is what a name stands for now. At most one of its flags is set.
type Meaning struct {
	Variable, Function, Word bool
	Operands                 int // of a word, or -1 if that is not fixed
}

// An UnknownError is a name that means nothing, in a line that runs at once.
type UnknownError string

func (e UnknownError) Error() string { return "unknown word " + glyph.Quote(string(e)) }

// A Compiler compiles for one machine. Its errors are of type [*scan.Error].
type Compiler struct {
	syntax  *Syntax
	names   Names
	spend   func(steps int64) error
	scanner scan.Scanner

	code  Code
	token scan.Token
	parts int  // how many of the instructions belong to an expression or a print
	infix bool // a line of full-time infix has not passed its colon
	draft bool // columns may yet take the names of words
	parse parser

	arithmetic [8]Slot // of + - * /, by the low bits of their characters
}

// New returns a Compiler. It gives the scanner its texts, and tells spend of its work so that it can be stopped.
func New(syntax *Syntax, names Names, scanner scan.Scanner, spend func(steps int64) error) *Compiler {
	scanner.Known = func(name []byte) bool { return names.Find(name) != NoSlot }
	scanner.Defined = func(name []byte) bool {
		meaning := names.Meaning(names.Met(name))
		return meaning.Variable || meaning.Function
	}
	return &Compiler{syntax: syntax, names: names, spend: spend, scanner: scanner}
}

// Begin starts on a line that runs at once, as full-time infix or as RPN.
func (c *Compiler) Begin(line []byte, infix bool) {
	c.scanner.Text, c.scanner.At, c.code.Source, c.infix = line, 0, line, infix
}

// More reports whether the line has another piece.
func (c *Compiler) More() bool { return c.scanner.At < len(c.scanner.Text) }

// Piece compiles the line up to where running it could change how the rest is
// read. The code is valid until the next call. An error lies after the code,
// and is due once that has run.
func (c *Compiler) Piece() (*Code, error) {
	c.code.Instructions, c.code.Bodies = c.code.Instructions[:0], c.code.Bodies[:0]
	return &c.code, c.piece()
}

// later returns a compiler of code that will outlast the line.
func (c *Compiler) later(source []byte) *Compiler {
	own := &Compiler{syntax: c.syntax, names: c.names, spend: c.spend, scanner: c.scanner, code: Code{Source: source}}
	own.scanner.Text, own.scanner.At, own.scanner.Later = source, 0, true
	return own
}

// finished returns the code of a compiler that later made, with no hold on that compiler.
func (c *Compiler) finished() *Code { return new(c.code) }

// Script compiles source, which it keeps. In full-time infix each line is an
// expression of its own. A draft takes what would be right if columns took the
// names of words; the final compile does not repeat its warnings.
func (c *Compiler) Script(source []byte, infix, draft bool) (*Code, error) {
	own := c.later(source)
	own.draft = draft
	s := &own.scanner
	if !draft {
		s.Warn = func(int, string) {}
	}
	for ; s.At < len(source); s.At++ {
		if infix {
			s.Text, own.infix = source[:scan.LineEnd(source, s.At)], true
		}
		if err := own.rest(); err != nil {
			return nil, err
		}
	}
	return own.finished(), nil
}

// Reread compiles an Expression of code anew, as its names stand now.
func (c *Compiler) Reread(code *Code, in *Instruction) (*Code, error) {
	own := c.later(code.Source)
	err := own.expression(int(in.Start), int(in.End))
	return own.finished(), err
}

// rest compiles all that is left.
func (c *Compiler) rest() error {
	for c.More() {
		before := len(c.code.Instructions)
		if err := c.piece(); err != nil {
			return err
		}
		if len(c.code.Instructions)-c.parts > limit.Instructions {
			return scan.Blame(c.scanner.At, limit.ErrInstructions)
		}
		if err := c.spend(10 * int64(len(c.code.Instructions)-before)); err != nil {
			return scan.Blame(c.scanner.At, err)
		}
	}
	return nil
}

// piece adds instructions up to the lookahead, or to a token that may give a name a meaning.
func (c *Compiler) piece() error {
	s, t := &c.scanner, &c.token
	if c.infix {
		return c.infixLine()
	}
	for left := c.syntax.Lookahead; left > 0 && s.At < len(s.Text); left-- {
		if c.syntax.PlainLeaves {
			if s.Peek(0) == ' ' {
				s.At++
			}
			left -= c.leaves(left)
			if left == 0 || !c.More() {
				break
			}
		}
		first := len(c.code.Instructions)
		err := c.syntax.RPN(s, t)
		var own error
		switch t.Kind {
		case scan.Number:
			in := c.add(Push, t.Start, s.At)
			in.Value, in.Count = t.Value, int32(t.Base)
		case scan.Name, scan.Operator, scan.Numeral:
			own = c.name(Name, t, s.At, 0)
		case scan.Assign, scan.Definition, scan.Expression:
			left = 0
			fallthrough
		default:
			own = c.other(t)
		}
		if own != nil || err != nil {
			return c.retract(first, cmp.Or(own, err))
		}
	}
	return nil
}

// retract takes back the instructions from first on, and places their error.
func (c *Compiler) retract(first int, err error) error {
	c.code.Instructions = c.code.Instructions[:first]
	return scan.Blame(c.token.Start, err)
}

// add appends an instruction for the source from start to end, and returns it to be filled in.
// It is built in place, since copying one costs more than running it.
func (c *Compiler) add(op Op, start, end int) *Instruction {
	n := len(c.code.Instructions)
	if n == cap(c.code.Instructions) {
		c.code.Instructions = slices.Grow(c.code.Instructions, 1)
	}
	c.code.Instructions = c.code.Instructions[:n+1]
	in := &c.code.Instructions[n]
	in.Op, in.Slot, in.Count, in.Start, in.End = op, NoSlot, 0, int32(start), int32(end)
	return in
}

func (c *Compiler) other(t *scan.Token) error {
	end := c.scanner.At
	switch t.Kind {
	case scan.Assign:
		c.add(Assign, t.Start, end).Slot = c.names.Add(t.Name)
	case scan.Label:
		c.add(Label, t.Start, end).Value = t.Value
	case scan.Convert:
		c.add(Convert, t.Start, end).Value = t.Value
	case scan.Help:
		c.add(Help, t.Start, end)
	case scan.Close:
		c.add(Unopened, t.Start, end)
	case scan.Print:
		return c.template(t.Start, end)
	case scan.Expression:
		return c.expression(t.Start, end)
	case scan.Definition:
		return c.definition(t, end)
	default:
	}
	return nil
}

// slot returns the slot of a name. A line that runs at once gets none for an
// unknown one, so that a stream of bad words takes no memory.
func (c *Compiler) slot(name []byte) Slot {
	if c.scanner.Later {
		return c.names.Add(name)
	}
	return c.names.Find(name)
}

// name adds a Name, a Word, a Guess, or a Call with so many operands.
func (c *Compiler) name(op Op, t *scan.Token, end, operands int) error {
	in := c.add(op, t.Start, end)
	if t.Kind == scan.Numeral && operands == 0 {
		in.Op, in.Value = Numeral, t.Value
		if !c.scanner.Later {
			in.Slot = c.names.Met(t.Name)
			return nil
		}
	}
	in.Slot, in.Count = c.slot(t.Name), int32(operands)
	if in.Slot == NoSlot {
		return UnknownError(t.Name)
	}
	return nil
}

func (c *Compiler) definition(t *scan.Token, end int) error {
	source := c.scanner.Text[t.Start+1 : end-len(t.Name)-1]
	// Definitions inside it are searched for their ends again.
	if err := c.spend(int64(len(source) / 2)); err != nil {
		return err
	}
	if !c.scanner.Later {
		source = bytes.Clone(source)
	}
	in := c.add(Define, t.Start, end)
	in.Slot, in.Count = c.names.Add(t.Name), int32(len(c.code.Bodies))
	body := c.later(source)
	err := body.rest()
	if placed, ok := errors.AsType[*scan.Error](err); ok {
		placed.Offset += t.Start + 1
	}
	c.code.Bodies = append(c.code.Bodies, body.finished())
	return err
}

// template compiles backquoted text into its pieces.
func (c *Compiler) template(start, end int) error {
	head := len(c.code.Instructions)
	c.add(Print, start, end)
	s := scan.Scanner{Text: c.scanner.Text[:end-1], At: start + 1}
	for s.At < len(s.Text) {
		from := s.At
		name := s.Piece()
		in := c.add(Text, from, s.At)
		switch {
		case name == nil:
		case glyph.IsDigit(name[0]):
			places, _ := strconv.Atoi(string(name)) // too many gives the largest int
			in.Op, in.Count = Register, int32(min(places, math.MaxInt32-1))
		default:
			in.Op, in.Slot = Name, c.slot(name)
		}
		if err := c.adopt(head); err != nil {
			return err
		}
	}
	return nil
}

// adopt makes the last instruction a part of the one at head.
func (c *Compiler) adopt(head int) error {
	in := &c.code.Instructions[head]
	if in.Count == limit.Instructions {
		return limit.ErrInstructions
	}
	in.Count++
	c.parts++
	return c.spend(1)
}

// infixLine compiles a line of full-time infix up to its colon.
func (c *Compiler) infixLine() error {
	s := &c.scanner
	more := s.Skip()
	c.token.Start = s.At
	switch {
	case !more:
		return nil
	case s.Peek(0) == ':':
		// The colon may be part of a word, as in :q.
		if end := scan.NameEnd(s.Text, s.At+1); end == s.At+1 || !s.Known(s.Text[s.At:end]) {
			s.At++
		}
	case !c.syntax.Commands || !c.isCommand():
		first := len(c.code.Instructions)
		if err := c.expression(s.At, len(s.Text)); err != nil {
			return c.retract(first, err)
		}
		return nil
	}
	c.infix = false
	return nil
}

// isCommand reports whether the line can only be RPN: a definition, a print, a
// call for help, or one word such as quit or fix2.
func (c *Compiler) isCommand() bool {
	s := &c.scanner
	switch s.Peek(0) {
	case '`', '?':
		return true
	case '(':
		closed, err := s.Closing()
		name := s.Text[closed:scan.NameEnd(s.Text, closed)]
		return err == nil && len(name) > 0 && c.syntax.bindings(name) == bindings{}
	}
	end := scan.NameEnd(s.Text, s.At)
	rest := scan.Scanner{Text: s.Text, At: end}
	if end == s.At || rest.Skip() {
		return false
	}
	meaning := c.names.Meaning(c.names.Find(s.Text[s.At:end]))
	return meaning.Word && meaning.Operands < 0
}
