package compile

import (
	"slices"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// leaves adds up to so many of the plain numbers, operators and known names
// that stand next, and returns how many. They are most of a stream, so this is
// a fast path: it gives the instructions that their tokens would, without those.
//
//go:noinline
func (c *Compiler) leaves(most int) int {
	text, at := slices.Clip(c.scanner.Text), c.scanner.Pos
	first := len(c.code.Instructions)
	room, count := c.code.Instructions[:min(first+most, cap(c.code.Instructions))], first
	for ; uint(count) < uint(len(room)) && uint(at) < uint(len(text)); count++ {
		in, char := &room[count], text[at]
		end := at + 1
		switch {
		case char > '9':
			in.Op, in.Operator, in.Count, in.Start = OpName, 0, 0, int32(at)
			end = c.knownName(in, text, at, count > first && room[count-1].Op == OpPush)
		case char < '0' && c.arithmetic[char] != NoSlot && endsWord(text, end):
			in.Op, in.Operator, in.Slot = OpName, number.Operator(char), c.arithmetic[char]
			in.Count, in.Start, in.End = 0, int32(at), int32(end)
			at = end + 1
			continue
		default:
			in.Op, in.Operator, in.Slot, in.Count, in.Start = OpPush, 0, NoSlot, 0, int32(at)
			end = c.scanner.Numbers.ReadFast(&in.Value, text, at, false)
		}
		if end == at {
			break
		}
		in.End = int32(end)
		if endsWord(text, end) {
			end++
		} else if !endsWord(text, end+1) { // what touches an operator may be a number or more of a unit
			break
		}
		at = end
	}
	count -= first
	if at < len(text) && count > 0 {
		count, at = giveBack(room[first:first+count], text, at)
	}
	c.scanner.Pos = min(at, len(text))
	c.code.Instructions = c.code.Instructions[:first+count]
	return count
}

// longName is the least word that packs seven bytes, which may not be all of a name.
const longName = 1 << 56

// A recentName is a short one, as a word that packs a 1 and then its bytes. A name never changes its slot.
type recentName struct {
	packed uint64
	slot   Slot
}

// knownName gives in the slot of a name that has been met, and returns its end, which is start if there is none.
//
//go:noinline
func (c *Compiler) knownName(in *Instruction, text []byte, start int, afterNumber bool) (end int) {
	packed := uint64(1)
	for end = start; uint(end) < uint(len(text)) && text[end] != ' ' && packed < longName; end++ {
		packed = packed<<8 | uint64(text[end])
	}
	recent := &c.recent[packed*0x9e3779b97f4a7c15>>60]
	in.Slot = recent.slot
	if recent.packed != packed {
		end = scan.NameEnd(text, start)
		in.Slot = c.names.FindSeen(text[start:end])
		// A j or a letter beyond ASCII may start a number.
		if in.Slot == NoSlot || !endsWord(text, end) || text[start] == 'j' || text[start] >= utf8.RuneSelf || c.isMode(text[start:end]) {
			return start
		}
		if packed < longName {
			*recent = recentName{packed, in.Slot}
		}
	}
	mayBeCode := glyph.IsDigit(glyph.At(text, start+1))
	if !mayBeCode && !afterNumber {
		return end
	}
	meaning := c.names.Meaning(in.Slot)
	switch {
	case meaning.IsVariable:
		return end
	case mayBeCode:
		return start
	case meaning.IsFunction:
		return end
	}
	next := glyph.At(text, glyph.SkipSpace(text, end))
	if mayBeUnit := !meaning.IsWord || next == '>' || c.scanner.Numbers.Strict && (next == 0 || next == '#'); mayBeUnit {
		return start
	}
	return end
}

// giveBack returns how many of the leaves stand, and where the text after them starts. A last number is the
// scanner's to judge if a unit, a power of ten or a tolerance may follow it after a space.
//
//go:noinline
func giveBack(leaves []Instruction, text []byte, at int) (count, next int) {
	last := len(leaves) - 1
	in := &leaves[last]
	after := glyph.SkipSpace(text, int(in.End))
	following, _ := glyph.RuneAt(text, after)
	_, marked := notation.SignAt(text, after)
	switch {
	case in.Op == OpPush && (marked > 0 || in.Value.Unit.Shown() == nil && (units.StartsUnit(following) || following >= utf8.RuneSelf)):
		return last, int(in.Start)
	case marked > 0 && last > 0 && leaves[last-1].Op == OpPush: // the g of 10 g ± 1 g
		return last - 1, int(leaves[last-1].Start)
	}
	return len(leaves), at
}

func endsWord(text []byte, i int) bool { return uint(i) >= uint(len(text)) || text[i] == ' ' }

// mark tells the loop if an instruction's name is one of + - * /, and lets leaves find its slot by that character.
func (c *Compiler) mark(in *Instruction, name []byte) {
	if len(name) == 1 && strings.IndexByte("+-*/", name[0]) >= 0 && c.syntax.FastPath {
		in.Operator, c.arithmetic[name[0]] = number.Operator(name[0]), in.Slot
	}
}
