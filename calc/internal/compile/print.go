package compile

import (
	"math"
	"strconv"

	"ec/calc/internal/notation"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// compilePrint compiles text in backquotes: an OpPrint, with a child for each placeholder, escape or run of text.
func (c *Compiler) compilePrint(start, end int) error {
	parent := len(c.code.Instructions)
	c.emit(OpPrint, start, end)
	s := scan.Scanner{Text: c.scanner.Text[:end-1], Pos: start + 1}
	for s.Pos < len(s.Text) {
		partStart := s.Pos
		name := s.TemplatePart()
		in := c.emit(OpText, partStart, s.Pos)
		switch {
		case name == nil:
		case glyph.IsDigit(name[0]):
			places, _ := strconv.Atoi(string(name)) // an overflow gives the largest int
			in.Op, in.Arg = OpStackValue, int32(min(places, math.MaxInt32-1))
		case hasBadSpec(s.Text[partStart:s.Pos]): // ${env:PATH} stays text, and must not count as reading a column
			in.Slot = c.slotOf(name)
		default:
			in.Op, in.Slot = OpName, c.slotOf(name)
		}
		if err := c.addChild(parent); err != nil {
			return err
		}
	}
	return nil
}

func hasBadSpec(placeholder []byte) bool {
	_, spec, _ := scan.Placeholder(placeholder, 0)
	_, err := notation.ParseSpec(spec)
	return spec != nil && err != nil
}
