package compile

import (
	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// mostPlain is the length of the longest expression that plainExpression tries, and so far within every limit.
const mostPlain = 256

// plainExpression is to infix what leaves is to RPN: a fast path for numbers, signs, + - * / and parentheses,
// which gives the instructions that the parser would. It reports whether that is all from start to the end of text.
func (c *Compiler) plainExpression(text []byte, start int) bool {
	if !c.syntax.PlainLeaves || c.scanner.Later || len(text)-start > mostPlain {
		return false
	}
	head := len(c.code.Instructions)
	c.add(Expression, start, len(text))
	if c.plainOperands(text, start) {
		c.code.Instructions[head].Count = int32(len(c.code.Instructions) - head - 1)
		c.scanner.At = len(text)
		return true
	}
	c.code.Instructions = c.code.Instructions[:head]
	return false
}

// plainOperands is Dijkstra's shunting yard.
func (c *Compiler) plainOperands(text []byte, at int) bool {
	type pending struct {
		at    int32
		power uint8 // 0 for a (, and then those of a sum, a product and a sign
	}
	var yard [32]pending
	depth, operandDue := 0, true
	for ; ; at++ {
		char, power := glyph.At(text, at), uint8(1)
		switch {
		case char == ' ':
			continue
		case depth == len(yard):
			return false
		case operandDue && (char == '(' || char == '-'):
			yard[depth] = pending{at: int32(at)}
			if char == '-' {
				yard[depth].power = 3
			}
			depth++
			continue
		case operandDue:
			end := c.plainNumber(text, at)
			if end == at {
				return false
			}
			at, operandDue = end-1, false
			continue
		case char == '*' || char == '/':
			power = 2
		case char != '+' && char != '-' && char != ')' && at < len(text):
			return false
		}
		for ; depth > 0 && yard[depth-1].power >= power; depth-- {
			c.plainOperator(text, int(yard[depth-1].at), yard[depth-1].power == 3)
		}
		switch {
		case at == len(text):
			return depth == 0
		case char != ')':
			yard[depth], operandDue = pending{int32(at), power}, true
			depth++
		case depth == 0:
			return false
		default:
			depth--
		}
	}
}

// plainNumber adds the one at an offset and returns its end, unless the scanner might make more of it or doubt it.
func (c *Compiler) plainNumber(text []byte, at int) (end int) {
	if !glyph.IsDigit(glyph.At(text, at)) {
		return at
	}
	in := c.add(Push, at, at)
	end = c.scanner.Numbers.Quick(&in.Value, text, at, false)
	in.End = int32(end)
	if end == at || text[end-1] <= '9' && in.Value.Unit == nil {
		return end
	}
	suffix := at
	for suffix < end && text[suffix] <= '9' {
		suffix++
	}
	name := text[suffix:scan.NameEnd(text, suffix)]
	if suffix+len(name) < end || in.Value.Unit != nil && glyph.At(text, end) == '/' || !isEveryday(name) && c.isDefined(name) {
		return at
	}
	return end
}

func (c *Compiler) plainOperator(text []byte, at int, isSign bool) {
	in, operator := c.add(Word, at, at+1), text[at:at+1]
	switch {
	case isSign:
		in.Slot = c.names.Find(changeSign)
		return
	case c.arithmetic[operator[0]] == NoSlot:
		c.remember(operator)
	}
	in.Slot = c.arithmetic[operator[0]]
}
