package compile

import (
	"bytes"
	"cmp"
	"errors"
	"math"
	"strconv"

	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// piece adds instructions up to the lookahead, or to a token that may give a name a meaning.
//
//go:noinline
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
		if t.Doubt != scan.NoDoubt && err == nil {
			c.doubt(t, s.At)
		}
		switch t.Kind {
		case scan.Number:
			in := c.add(Push, t.Start, s.At)
			in.Value, in.Count = t.Value, int32(t.Base)
			if err == nil && c.syntax.Strict != "" && !t.Value.Number.HasTolerance() {
				own = c.spacedUnit(t)
			}
		case scan.Name, scan.Operator, scan.Numeral:
			c.noteMode(t.Name)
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

// spacedUnit adds the instruction for any unit that follows the number t after a space.
func (c *Compiler) spacedUnit(t *scan.Token) error {
	found, err := c.scanner.Spaced(t)
	if found && err == nil {
		in := c.add(Unit, t.Start, c.scanner.At)
		in.Slot, in.Value = c.slot(t.Name), t.Value
	}
	return err
}

func (c *Compiler) isMode(name []byte) bool {
	return string(name) == c.syntax.Strict || string(name) == c.syntax.Lenient
}

// noteMode lets a word that will change the mode do so for the text after it, which is compiled before it runs.
func (c *Compiler) noteMode(name []byte) {
	if c.isMode(name) && c.names.Meaning(c.names.Find(name)).Word {
		c.scanner.Numbers.Strict = string(name) == c.syntax.Strict
	}
}

// other adds the instructions of a token that is neither a number nor a name.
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
	case scan.Operand:
		c.add(Push, t.Start, end).Value = t.Value
		return c.name(Word, t, end, 0)
	case scan.Body:
		return c.brackets(t)
	case scan.Print:
		return c.template(t.Start, end)
	case scan.Expression:
		if plain := c.plainExpression(c.scanner.Text[:end], t.Start); !plain {
			return c.expression(t.Start, end)
		}
	case scan.Definition:
		return c.definition(t, end)
	default:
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
	strict := c.scanner.Numbers.Strict
	err := body.rest()
	c.scanner.Numbers.Strict = strict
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
