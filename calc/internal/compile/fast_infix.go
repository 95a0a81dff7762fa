package compile

import (
	"math"
	"slices"

	"ec/calc/internal/lint"
	"ec/calc/internal/number"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// maxFastExpression is the most bytes that fastExpression tries. So short a text cannot pass any of the limits.
const maxFastExpression = 256

// declined is the offset that the functions below return for text that they do not handle.
// It lies beyond any text, so their callers stop there with no test of their own.
const declined = math.MaxInt32

// fastExpression is the fast path for infix of only numbers, minus signs, + - * / and parentheses.
// It emits the instructions that the parser would. If text holds anything else from start on,
// it emits nothing and returns false.
//
//go:noinline
func (c *Compiler) fastExpression(text []byte, start int) bool {
	if !c.syntax.FastPath || c.scanner.Deferred || len(text)-start > maxFastExpression {
		return false
	}
	parent := len(c.code.Instructions)
	c.code.Instructions = slices.Grow(c.code.Instructions, 1+len(text)-start) // each child takes at least a byte
	in := c.emitReserved(OpExpression, start, len(text))
	if end := c.fastSum(text, start); end != len(text) {
		c.code.Instructions = c.code.Instructions[:parent]
		return false
	}
	in.IsConstant = true
	in.Arg = int32(len(c.code.Instructions) - parent - 1)
	c.scanner.Pos = len(text)
	return true
}

// fastSum compiles a sum of products, and returns its end.
//
//go:noinline
func (c *Compiler) fastSum(text []byte, pos int) (end int) {
	text = slices.Clip(text)
	// The offsets of the + or -, and of the * or /, that wait for a right operand; 0 for none.
	pendingSum, pendingProduct := 0, 0
	for ; ; pos++ {
		pos = skipSpaces(text, pos)
		if glyph.IsDigit(glyph.At(text, pos)) {
			pos = c.fastNumber(text, pos)
		} else {
			pos = c.fastGroupOrNegation(text, pos)
		}
		pos = skipSpaces(text, pos)
		if pendingProduct > 0 {
			c.fastOperator(text, pendingProduct)
		}
		char := glyph.At(text, pos)
		if char == '*' || char == '/' {
			pendingProduct = pos
			continue
		}
		if pendingSum > 0 {
			c.fastOperator(text, pendingSum)
		}
		if char != '+' && char != '-' {
			return pos
		}
		pendingSum, pendingProduct = pos, 0
	}
}

// fastGroupOrNegation compiles an operand that is in parentheses or has a minus sign, and returns its end.
//
//go:noinline
func (c *Compiler) fastGroupOrNegation(text []byte, pos int) (end int) {
	char := glyph.At(text, pos)
	next := skipSpaces(text, pos+1)
	switch {
	case char == '(':
		end = c.fastSum(text, next)
		if glyph.At(text, end) != ')' {
			return declined
		}
		return end + 1
	case char != '-':
		return declined
	case glyph.IsDigit(glyph.At(text, next)):
		end = c.fastNumber(text, next)
	default:
		end = c.fastGroupOrNegation(text, next)
	}
	c.emitReserved(OpWord, pos, pos+1).Slot = c.names.Find(negateName)
	return end
}

// fastNumber compiles a number, and returns its end.
func (c *Compiler) fastNumber(text []byte, pos int) (end int) {
	in := c.emitReserved(OpPush, pos, pos)
	end = c.scanner.Numbers.ReadFast(&in.Value, text, pos, false)
	if end == pos || lint.MayBeYear(text, pos, end) {
		return declined
	}
	in.End = int32(end)
	hasSuffix := text[end-1] > '9' || in.Value.Unit != nil
	if hasSuffix && !c.isSimpleSuffix(in, text, end) {
		return declined
	}
	return end
}

// isSimpleSuffix reports whether the suffix of the number that in pushes needs nothing from the scanner:
// it is one name, no more of a unit can follow as in 5m/s, and it needs no warning.
//
//go:noinline
func (c *Compiler) isSimpleSuffix(in *Instruction, text []byte, end int) bool {
	start := int(in.Start)
	for start < end && text[start] <= '9' {
		start++
	}
	nameEnd := scan.NameEnd(text, start)
	mayContinue := nameEnd < end || in.Value.Unit != nil && glyph.At(text, end) == '/'
	mayWarn := lint.MayMatchSuffix(text, int(in.Start), end) || c.mayClashWithVariable(text[start:nameEnd])
	return !mayContinue && !mayWarn
}

// fastOperator emits the one of + - * / that stands at pos.
func (c *Compiler) fastOperator(text []byte, pos int) {
	char := text[pos]
	in := c.emitReserved(OpWord, pos, pos+1)
	in.Operator, in.Slot = number.Operator(char), c.operatorSlots[char]
	if in.Slot == NoSlot {
		in.Slot = c.names.Find(text[pos : pos+1])
		c.operatorSlots[char] = in.Slot
	}
}

// skipSpaces skips spaces and tabs alone. The fast path declines any other blank.
func skipSpaces(text []byte, i int) int {
	for uint(i) < uint(len(text)) && glyph.IsSpaceOrTab(text[i]) {
		i++
	}
	return i
}
