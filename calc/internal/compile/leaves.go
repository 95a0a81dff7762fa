package compile

import (
	"strings"
	"unicode/utf8"

	"ec/calc/internal/notation"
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
	all := c.code.Instructions
	room := all[len(all):min(len(all)+most, cap(all))]
	text, at, count := c.scanner.Text, c.scanner.At, 0
	for ; count < len(room) && uint(at) < uint(len(text)); count++ {
		in, first := &room[count], text[at]
		in.Count, in.Start = 0, int32(at)
		end := at + 1
		switch {
		case first > '9':
			in.Op = Name
			end = c.knownName(in, text, at, count > 0 && room[count-1].Op == Push)
		case first < '0' && c.arithmetic[first] != NoSlot && endsWord(text, end):
			in.Op, in.Slot, in.End = Name, c.arithmetic[first], int32(end)
			at = end + 1
			continue
		default:
			in.Op, in.Slot = Push, NoSlot
			end = c.scanner.Numbers.Quick(&in.Value, text, at, false)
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
	if at < len(text) && count > 0 {
		count, at = giveBack(room[:count], text, at)
	}
	c.scanner.At = min(at, len(text))
	c.code.Instructions = c.code.Instructions[:len(c.code.Instructions)+count]
	return count
}

// A recentName is a short one by its bytes, packed into a word. A name never changes its slot.
type recentName struct {
	packed uint64
	slot   Slot
}

// knownName gives in the slot of a name that has been met, and returns its end, which is start if there is none.
//
//go:noinline
func (c *Compiler) knownName(in *Instruction, text []byte, start int, afterNumber bool) (end int) {
	var packed uint64
	for end = start; end < len(text) && text[end] != ' ' && end-start <= 8; end++ {
		packed = packed<<8 | uint64(text[end])
	}
	recent := &c.recent[packed*0x9e3779b97f4a7c15>>60]
	in.Slot = recent.slot
	if recent.packed != packed || end-start > 8 {
		end = scan.NameEnd(text, start)
		in.Slot = c.names.Met(text[start:end])
		// A j or a letter beyond ASCII may start a number.
		if in.Slot == NoSlot || !endsWord(text, end) || text[start] == 'j' || text[start] >= utf8.RuneSelf || c.isMode(text[start:end]) {
			return start
		}
		if end-start <= 8 {
			*recent = recentName{packed, in.Slot}
		}
	}
	mayBeCode := glyph.IsDigit(glyph.At(text, start+1))
	if !mayBeCode && !afterNumber {
		return end
	}
	meaning := c.names.Meaning(in.Slot)
	switch {
	case meaning.Variable:
		return end
	case mayBeCode:
		return start
	case meaning.Function:
		return end
	}
	next := glyph.At(text, glyph.SkipSpace(text, end))
	if mayBeUnit := !meaning.Word || next == '>' || c.scanner.Numbers.Strict && (next == 0 || next == '#'); mayBeUnit {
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
	case in.Op == Push && (marked > 0 || in.Value.Unit.Shown() == nil && (units.StartsUnit(following) || following >= utf8.RuneSelf)):
		return last, int(in.Start)
	case marked > 0 && last > 0 && leaves[last-1].Op == Push: // the g of 10 g ± 1 g
		return last - 1, int(leaves[last-1].Start)
	}
	return len(leaves), at
}

func endsWord(text []byte, i int) bool { return uint(i) >= uint(len(text)) || text[i] == ' ' }

// remember lets leaves find the slot of + - * or / by its character.
func (c *Compiler) remember(operator []byte) {
	if len(operator) == 1 && strings.IndexByte("+-*/", operator[0]) >= 0 {
		c.arithmetic[operator[0]] = c.names.Find(operator)
	}
}
