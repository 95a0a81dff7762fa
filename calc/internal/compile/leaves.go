package compile

// leaves adds up to so many of the plain numbers and operators that stand next,
// which are most of a stream, and returns how many. It is a fast path: it gives
// the instructions that their tokens would, without making those.
//
//go:noinline
func (c *Compiler) leaves(most int) int {
	s, all := &c.scanner, c.code.Instructions
	room := all[len(all):min(len(all)+most, cap(all))]
	n := 0
	for ; n < len(room) && uint(s.At) < uint(len(s.Text)); n++ {
		in, at := &room[n], s.At
		in.Count, in.Start = 0, int32(at)
		end := at + 1
		if first := s.Text[at]; isArithmetic(first) && (end == len(s.Text) || s.Text[end] == ' ') {
			in.Op, in.Slot = Name, c.arithmetic[first&7]
			if in.Slot == NoSlot {
				c.arithmetic[first&7] = c.names.Find(s.Text[at:end])
				break
			}
		} else {
			in.Op, in.Slot = Push, NoSlot
			in.Value, end = s.Numbers.Quick(s.Text, at, false)
			if end == 0 || touchesSign(s.Text, end) {
				break
			}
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

// touchesSign reports whether a sign at i may start another number, which is the scanner's to judge.
func touchesSign(text []byte, i int) bool {
	return i+1 < len(text) && (text[i] == '+' || text[i] == '-') && text[i+1] != ' '
}

func isArithmetic(c byte) bool { return c == '+' || c == '-' || c == '*' || c == '/' }
