package compile

import (
	"math"
	"slices"

	"ec/calc/internal/number"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// mostPlain is the length of the longest expression that plainExpression tries, and so far within every limit.
const mostPlain = 256

// notPlain is the offset that ends a try. It is beyond any text.
const notPlain = math.MaxInt32

// plainExpression is to infix what leaves is to RPN: a fast path for numbers, signs, + - * / and parentheses,
// which gives the instructions that the parser would. It reports whether that is all from start to the end of text.
//
//go:noinline
func (c *Compiler) plainExpression(text []byte, start int) bool {
	if !c.syntax.FastPath || c.scanner.Deferred || len(text)-start > mostPlain {
		return false
	}
	head := len(c.code.Instructions)
	c.code.Instructions = slices.Grow(c.code.Instructions, 1+len(text)-start) // each but the first takes a character
	c.next(OpExpression, start, len(text))
	if end := c.plainSum(text, start); end != len(text) {
		c.code.Instructions = c.code.Instructions[:head]
		return false
	}
	in := &c.code.Instructions[head]
	in.IsConstant, in.Count, c.scanner.Pos = true, int32(len(c.code.Instructions)-head-1), len(text)
	return true
}

// plainSum adds a sum of products, and returns where it ends.
//
//go:noinline
func (c *Compiler) plainSum(text []byte, at int) (end int) {
	text = slices.Clip(text)
	sum, product := 0, 0 // where the operators stand that wait for an operand
	for ; ; at++ {
		at = afterSpaces(text, at)
		if glyph.IsDigit(glyph.At(text, at)) {
			at = c.plainNumber(text, at)
		} else {
			at = c.plainGroup(text, at)
		}
		at = afterSpaces(text, at)
		if product > 0 {
			c.plainOperator(text, product)
		}
		char := glyph.At(text, at)
		if char == '*' || char == '/' {
			product = at
			continue
		}
		if sum > 0 {
			c.plainOperator(text, sum)
		}
		if char != '+' && char != '-' {
			return at
		}
		sum, product = at, 0
	}
}

// plainGroup adds an operand that is in parentheses or has a sign, and returns its end.
//
//go:noinline
func (c *Compiler) plainGroup(text []byte, at int) (end int) {
	char, next := glyph.At(text, at), afterSpaces(text, at+1)
	switch {
	case char == '(':
		end = c.plainSum(text, next)
		if glyph.At(text, end) != ')' {
			return notPlain
		}
		return end + 1
	case char != '-':
		return notPlain
	case glyph.IsDigit(glyph.At(text, next)):
		end = c.plainNumber(text, next)
	default:
		end = c.plainGroup(text, next)
	}
	c.next(OpWord, at, at+1).Slot = c.names.Find(changeSign)
	return end
}

func (c *Compiler) plainNumber(text []byte, at int) (end int) {
	in := c.next(OpPush, at, at)
	end = c.scanner.Numbers.ReadFast(&in.Value, text, at, false)
	in.End = int32(end)
	if end == at || (text[end-1] > '9' || in.Value.Unit != nil) && !c.isFirmSuffix(in, text, end) {
		return notPlain
	}
	return end
}

func (c *Compiler) plainOperator(text []byte, at int) {
	in, char := c.next(OpWord, at, at+1), text[at]
	in.Operator, in.Slot = number.Operator(char), c.arithmetic[char]
	if in.Slot == NoSlot {
		in.Slot = c.names.Find(text[at : at+1])
		c.arithmetic[char] = in.Slot
	}
}

func afterSpaces(text []byte, i int) int {
	for uint(i) < uint(len(text)) && text[i] == ' ' {
		i++
	}
	return i
}

// isFirmSuffix reports whether the scanner would make no more of the letters in a number, and have no doubt of them.
//
//go:noinline
func (c *Compiler) isFirmSuffix(in *Instruction, text []byte, end int) bool {
	suffix := int(in.Start)
	for suffix < end && text[suffix] <= '9' {
		suffix++
	}
	name := text[suffix:scan.NameEnd(text, suffix)]
	mayGoOn := suffix+len(name) < end || in.Value.Unit != nil && glyph.At(text, end) == '/'
	return !mayGoOn && (isEveryday(name) || !c.isDefined(name))
}
