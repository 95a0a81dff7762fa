package compile

import (
	"unicode/utf8"

	"ec/calc/internal/scan"
)

// leaves adds up to so many of the plain numbers, operators and known names
// that stand next, and returns how many. They are most of a stream, so this is
// a fast path: it gives the instructions that their tokens would, without those.
//
//go:noinline
func (c *Compiler) leaves(most int) int {
	s, all := &c.scanner, c.code.Instructions
	room := all[len(all):min(len(all)+most, cap(all))]
	n := 0
	for ; n < len(room) && uint(s.At) < uint(len(s.Text)); n++ {
		in, at := &room[n], s.At
		in.Op, in.Slot, in.Count, in.Start = Name, NoSlot, 0, int32(at)
		first, end := s.Text[at], at+1
		switch {
		case isArithmetic(first) && endsWord(s.Text, end):
			if c.arithmetic[first&7] == NoSlot {
				c.arithmetic[first&7] = c.names.Find(s.Text[at:end])
			}
			in.Slot = c.arithmetic[first&7]
		case first <= '9':
			in.Op = Push
			in.Value, end = s.Numbers.Quick(s.Text, at, false)
		case first != 'j' && first < utf8.RuneSelf: // the others may start a number
			end = scan.NameEnd(s.Text, at)
			if endsWord(s.Text, end) {
				in.Slot = c.names.Met(s.Text[at:end])
			}
		}
		if in.Op == Name && in.Slot == NoSlot || end == 0 || touchesSign(s.Text, end) {
			break
		}
		in.End = int32(end)
		s.At = end
		if s.Peek(0) == ' ' {
			s.At++
		}
	}
	c.code.Instructions = c.code.Instructions[:len(c.code.Instructions)+n]
	return n
}

func endsWord(text []byte, i int) bool { return i == len(text) || text[i] == ' ' }

// touchesSign reports whether a sign at i may start another number, which is the scanner's to judge.
func touchesSign(text []byte, i int) bool {
	return i < len(text) && (text[i] == '+' || text[i] == '-') && !endsWord(text, i+1)
}

func isArithmetic(c byte) bool { return c == '+' || c == '-' || c == '*' || c == '/' }
