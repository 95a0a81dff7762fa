package compile

import (
	"slices"
	"unicode/utf8"

	"ec/calc/internal/lint"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/scan"
	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
)

// fastRPN is the fast path for what makes up most of a stream: simple numbers, + - * / and interned names.
// It emits the instructions that compileRPN would, without making tokens. It stops at anything else,
// after maxCount instructions, or when the code's buffer is full, and returns how many it emitted.
//
// Each comparison of uints in this file lets the Go compiler drop a bounds check.
//
//go:noinline
func (c *Compiler) fastRPN(maxCount int) int {
	text, pos := slices.Clip(c.scanner.Text), c.scanner.Pos
	first := len(c.code.Instructions)
	buffer := c.code.Instructions[:min(first+maxCount, cap(c.code.Instructions))]
	i := first
	for ; uint(i) < uint(len(buffer)) && uint(pos) < uint(len(text)); i++ {
		in, char := &buffer[i], text[pos]
		end := pos + 1
		switch {
		case char > '9': // letters come after the digits in ASCII, and + - * / before them
			in.Op, in.Operator, in.Arg, in.Start = OpName, 0, 0, int32(pos)
			afterNumber := i > first && buffer[i-1].Op == OpPush
			end = c.fastName(in, text, pos, afterNumber)
		case char < '0' && c.operatorSlots[char] != NoSlot && isSpaceOrEnd(text, end):
			in.Op, in.Operator, in.Slot = OpName, number.Operator(char), c.operatorSlots[char]
			in.Arg, in.Start, in.End = 0, int32(pos), int32(end)
			pos = end + 1
			continue
		default:
			in.Op, in.Operator, in.Slot, in.Arg, in.Start = OpPush, 0, NoSlot, 0, int32(pos)
			end = c.scanner.Numbers.ReadFast(&in.Value, text, pos, false)
			if in.Value.Unit != nil && lint.LooksLikeKelvins(text[pos:end]) {
				end = pos
			}
		}
		if end == pos {
			break
		}
		in.End = int32(end)
		if isSpaceOrEnd(text, end) {
			end++
		} else if !isSpaceOrEnd(text, end+1) {
			// One operator may touch a number, as in 2*. Anything after that may be a number or more of a unit.
			break
		}
		pos = end
	}
	count := i - first
	if pos < len(text) && count > 0 {
		count, pos = trimUnfinishedNumber(buffer[first:i], text, pos)
	}
	c.scanner.Pos = min(pos, len(text))
	c.code.Instructions = c.code.Instructions[:first+count]
	return count
}

const (
	// nameCacheBits is the size of an index into the cache of names.
	nameCacheBits = 4
	// truncatedKey is the least key that holds seven bytes. Such a key may not hold the whole name.
	truncatedKey = 1 << 56
	// fibonacciMultiplier is 2^64 divided by the golden ratio, for multiplicative hashing.
	fibonacciMultiplier = 0x9e3779b97f4a7c15
)

// A cachedName is the slot of a short name. It never goes stale, since a name never changes its slot.
type cachedName struct {
	key  uint64 // a 1, followed by the bytes of the name
	slot Slot
}

// fastName sets in.Slot for the interned name at start, and returns the name's end. It returns start to decline.
//
//go:noinline
func (c *Compiler) fastName(in *Instruction, text []byte, start int, afterNumber bool) (end int) {
	key := uint64(1)
	for end = start; uint(end) < uint(len(text)) && !glyph.IsSpaceOrTab(text[end]) && key < truncatedKey; end++ {
		key = key<<8 | uint64(text[end])
	}
	cached := &c.nameCache[key*fibonacciMultiplier>>(64-nameCacheBits)]
	in.Slot = cached.slot
	if cached.key != key {
		end = scan.NameEnd(text, start)
		name := text[start:end]
		in.Slot = c.names.FindInterned(name)
		mayBeNumber := text[start] == 'j' || text[start] >= utf8.RuneSelf
		if in.Slot == NoSlot || !isSpaceOrEnd(text, end) || mayBeNumber || c.syntax.isModeWord(name) {
			return start
		}
		if key < truncatedKey {
			*cached = cachedName{key, in.Slot}
		}
	}
	mayBePartCode := glyph.IsDigit(glyph.At(text, start+1))
	if !mayBePartCode && !afterNumber {
		return end
	}
	meaning := c.names.Meaning(in.Slot)
	switch {
	case meaning.IsVariable:
		return end
	case mayBePartCode:
		return start
	case meaning.IsFunction:
		return end
	}
	// The name follows a number. Even a word may be its unit: before a conversion, or last in a line or an element.
	next := glyph.At(text, glyph.SkipSpace(text, end))
	isLast := next == 0 || next == '#'
	mayBeWholeValue := c.scanner.Numbers.Strict || c.scanner.ElementStart > 0
	if !meaning.IsWord || meaning.IsFallback || next == '>' || isLast && mayBeWholeValue {
		return start
	}
	return end
}

// trimUnfinishedNumber takes back the last number that fastRPN emitted, if a unit, a power of ten or a
// tolerance may follow it after a space. The scanner then reads it again, with what follows.
// The results are how many instructions remain, and the offset at which to go on, which is pos if all do.
//
//go:noinline
func trimUnfinishedNumber(emitted []Instruction, text []byte, pos int) (count, resume int) {
	last := len(emitted) - 1
	in := &emitted[last]
	nextStart := glyph.SkipSpace(text, int(in.End))
	next, _ := glyph.RuneAt(text, nextStart)
	_, signEnd := notation.SignAt(text, nextStart)
	hasSign := signEnd > 0 // a ± or ∠ follows
	switch {
	case in.Op == OpPush && (hasSign || in.Value.Unit.Shown() == nil && mayStartSuffix(next)):
		return last, int(in.Start)
	case hasSign && last > 0 && emitted[last-1].Op == OpPush: // the last name is a unit: 10 g ± 1 g
		return last - 1, int(emitted[last-1].Start)
	}
	return len(emitted), pos
}

// mayStartSuffix reports whether r may start a unit, or a power of ten such as ×10³.
func mayStartSuffix(r rune) bool { return r >= utf8.RuneSelf || catalog.StartsUnit(r) }

func isSpaceOrEnd(text []byte, i int) bool {
	return uint(i) >= uint(len(text)) || glyph.IsSpaceOrTab(text[i])
}
