package compile

import (
	"bytes"
	"cmp"
	"errors"

	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// compileRPN compiles a chunk of RPN. The chunk ends after a token that may give a name a meaning,
// or at the syntax's lookahead.
//
//go:noinline
func (c *Compiler) compileRPN() error {
	s, t := &c.scanner, &c.token
	for remaining := c.syntax.MaxChunkTokens; remaining > 0 && c.HasMore(); remaining-- {
		if c.syntax.FastPath {
			if glyph.IsSpaceOrTab(s.Peek(0)) {
				s.Pos++
			}
			remaining -= c.fastRPN(remaining)
			if remaining == 0 || !c.HasMore() {
				break
			}
		}
		first := len(c.code.Instructions)
		// The scanner may give a token with its error. An error in that token comes first.
		scanErr := c.syntax.RPN(s, t)
		var tokenErr error
		if t.Kind == scan.Number {
			c.markKelvins(t)
		}
		if t.Ambiguity != scan.Unambiguous && scanErr == nil {
			c.emitWarning(t, s.Pos)
		}
		switch t.Kind {
		case scan.Number:
			in := c.emit(pushOp(t.Value), t.Start, s.Pos)
			in.Value, in.Arg = t.Value, int32(t.Base)
			if scanErr == nil && c.syntax.hasUnits() && !t.Value.Number.HasTolerance() {
				tokenErr = c.compileSpacedUnit(t)
			}
		case scan.Name, scan.Operator, scan.NameOrNumber:
			c.anticipateMode(t.Name)
			tokenErr = c.emitName(OpName, t, s.Pos, 0)
		case scan.Assign, scan.Definition, scan.Expression:
			remaining = 0
			fallthrough
		default:
			tokenErr = c.compileOtherToken(t)
		}
		if tokenErr != nil || scanErr != nil {
			return c.discardFrom(first, cmp.Or(tokenErr, scanErr))
		}
	}
	return nil
}

// compileSpacedUnit compiles the unit, if any, that follows the number t after a space.
func (c *Compiler) compileSpacedUnit(t *scan.Token) error {
	found, err := c.scanner.SpacedUnit(t)
	if found && err == nil {
		in := c.emit(OpNameOrUnit, t.Start, c.scanner.Pos)
		in.Slot, in.Value = c.slotOf(t.Name), t.Value
	}
	return err
}

// anticipateMode changes how numbers are read, if name is a word that will change the mode of units.
// The text after that word is compiled before the word runs.
func (c *Compiler) anticipateMode(name []byte) {
	if c.syntax.isModeWord(name) && c.meaningOf(name).IsWord {
		c.scanner.Numbers.Strict = string(name) == c.syntax.StrictModeWord
	}
}

// compileNested is compileAll for a function or a body. A mode word inside does not affect the text after it.
func (c *Compiler) compileNested() error {
	strict := c.scanner.Numbers.Strict
	err := c.compileAll()
	c.scanner.Numbers.Strict = strict
	return err
}

// compileOtherToken compiles a token of RPN that is neither a number nor a name.
func (c *Compiler) compileOtherToken(t *scan.Token) error {
	end := c.scanner.Pos
	switch t.Kind {
	case scan.Assign:
		c.emit(OpAssign, t.Start, end).Slot = c.names.Intern(t.Name)
	case scan.Label:
		c.emit(OpLabel, t.Start, end).Value = t.Value
	case scan.Convert:
		c.checkConversionInRPN(t, end)
		c.emit(OpConvert, t.Start, end).Value = t.Value
	case scan.Help:
		c.emit(OpHelp, t.Start, end)
	case scan.Close:
		c.emit(OpUnopenedParen, t.Start, end)
	case scan.SuffixOperand:
		c.emit(pushOp(t.Value), t.Start, end).Value = t.Value
		return c.emitName(OpWord, t, end, 0)
	case scan.Brackets:
		return c.compileBrackets(t)
	case scan.Print:
		return c.compilePrint(t.Start, end)
	case scan.Expression:
		if done := c.fastExpression(c.scanner.Text[:end], t.Start); !done {
			return c.compileExpression(t.Start, end)
		}
	case scan.Definition:
		return c.compileDefinition(t, end)
	default:
	}
	return nil
}

// compileDefinition compiles (words)name. The function's source is the text inside the parentheses.
func (c *Compiler) compileDefinition(t *scan.Token, end int) error {
	sourceStart := t.Start + 1
	source := c.scanner.Text[sourceStart : end-len(t.Name)-1]
	// Each nested definition is searched again for its end, so the text counts at every level.
	if err := c.countSteps(int64(len(source) / 2)); err != nil {
		return err
	}
	if !c.scanner.Deferred {
		source = bytes.Clone(source) // the caller may reuse the line's bytes
	}
	in := c.emit(OpDefine, t.Start, end)
	in.Slot, in.Arg = c.names.Intern(t.Name), int32(len(c.code.Bodies))
	function := c.newDeferred(source)
	err := function.compileNested()
	if located, ok := errors.AsType[*scan.Error](err); ok {
		located.Offset += sourceStart
	}
	c.code.Bodies = append(c.code.Bodies, function.detachCode())
	return err
}
