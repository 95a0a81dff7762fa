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
	for left := c.syntax.Lookahead; left > 0 && s.Pos < len(s.Text); left-- {
		if c.syntax.FastPath {
			if s.Peek(0) == ' ' {
				s.Pos++
			}
			left -= c.leaves(left)
			if left == 0 || !c.More() {
				break
			}
		}
		first := len(c.code.Instructions)
		err := c.syntax.RPN(s, t)
		var own error
		if t.Ambiguity != scan.Unambiguous && err == nil {
			c.doubt(t, s.Pos)
		}
		switch t.Kind {
		case scan.Number:
			in := c.add(OpPush, t.Start, s.Pos)
			in.Value, in.Count = t.Value, int32(t.Base)
			if err == nil && c.syntax.StrictModeWord != "" && !t.Value.Number.HasTolerance() {
				own = c.spacedUnit(t)
			}
		case scan.Name, scan.Operator, scan.NameOrNumber:
			c.noteMode(t.Name)
			own = c.name(OpName, t, s.Pos, 0)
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
	found, err := c.scanner.SpacedUnit(t)
	if found && err == nil {
		in := c.add(OpNameOrUnit, t.Start, c.scanner.Pos)
		in.Slot, in.Value = c.slot(t.Name), t.Value
	}
	return err
}

func (c *Compiler) isMode(name []byte) bool {
	return string(name) == c.syntax.StrictModeWord || string(name) == c.syntax.LabelsModeWord
}

// noteMode lets a word that will change the mode do so for the text after it, which is compiled before it runs.
func (c *Compiler) noteMode(name []byte) {
	if c.isMode(name) && c.names.Meaning(c.names.Find(name)).IsWord {
		c.scanner.Numbers.Strict = string(name) == c.syntax.StrictModeWord
	}
}

// other adds the instructions of a token that is neither a number nor a name.
func (c *Compiler) other(t *scan.Token) error {
	end := c.scanner.Pos
	switch t.Kind {
	case scan.Assign:
		c.add(OpAssign, t.Start, end).Slot = c.names.Intern(t.Name)
	case scan.Label:
		c.add(OpLabel, t.Start, end).Value = t.Value
	case scan.Convert:
		c.add(OpConvert, t.Start, end).Value = t.Value
	case scan.Help:
		c.add(OpHelp, t.Start, end)
	case scan.Close:
		c.add(OpUnopenedParen, t.Start, end)
	case scan.SuffixOperand:
		c.add(OpPush, t.Start, end).Value = t.Value
		return c.name(OpWord, t, end, 0)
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
	if !c.scanner.Deferred {
		source = bytes.Clone(source)
	}
	in := c.add(OpDefine, t.Start, end)
	in.Slot, in.Count = c.names.Intern(t.Name), int32(len(c.code.Bodies))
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
	c.add(OpPrint, start, end)
	s := scan.Scanner{Text: c.scanner.Text[:end-1], Pos: start + 1}
	for s.Pos < len(s.Text) {
		from := s.Pos
		name := s.TemplatePart()
		in := c.add(OpText, from, s.Pos)
		switch {
		case name == nil:
		case glyph.IsDigit(name[0]):
			places, _ := strconv.Atoi(string(name)) // too many gives the largest int
			in.Op, in.Count = OpStackValue, int32(min(places, math.MaxInt32-1))
		default:
			in.Op, in.Slot = OpName, c.slot(name)
		}
		if err := c.adopt(head); err != nil {
			return err
		}
	}
	return nil
}
