package compile

import (
	"bytes"
	"encoding/binary"
	"slices"

	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// A shape is a line that a fast path has compiled, with any digits in its numbers. The lines of a stream mostly
// have one of a few shapes, so a shape's code is kept, and serves a later line once its numbers are read anew.
type shape struct {
	pieces  []pattern
	code    Code
	numbers []shapeNumber
}

type shapeNumber struct {
	value *units.Quantity // in the code
	mould notation.Mould
}

const (
	alikeShapes  = 4  // are kept of each length: the first to come, which are likely to be the commonest
	linesToShape = 16 // are compiled for each one that is kept, so that a script or a stream with no pattern pays little
)

// shapes are those that were compiled in one setting, by their lengths.
type shapes struct {
	setting  setting
	byLength [notation.LongestMoulded + 1][]shape
}

// A setting is all that such code depends on, beside its text.
type setting struct {
	revision      uint64 // of the names
	infix, strict bool
}

func (c *Compiler) setting() setting { return setting{c.revision, c.infix, c.scanner.Numbers.Strict} }

// A pattern matches eight bytes of a line.
type pattern struct {
	at    uint8
	text  uint64 // with a 0 for each digit
	slack uint64 // each byte, added to how far the line's is from text's, reaches 0x80 if that is too far
}

func patternAt(line []byte, at int) pattern {
	p := pattern{at: uint8(at)}
	for _, char := range slices.Backward(line[at : at+8]) {
		slack := uint64(0x7f)
		if glyph.IsDigit(char) {
			char, slack = '0', 0x7f-9
		}
		p.text, p.slack = p.text<<8|uint64(char), p.slack<<8|slack
	}
	return p
}

func (s *shape) matches(line []byte) bool {
	for _, p := range s.pieces {
		at := int(p.at)
		off := binary.LittleEndian.Uint64(line[at:at+8:at+8]) ^ p.text
		if (off+p.slack|off)&0x8080808080808080 != 0 {
			return false
		}
	}
	return true
}

// recall returns the code of the line's shape, with the line's numbers, or nil.
//
//go:noinline
func (c *Compiler) recall() *Code {
	line := slices.Clip(c.scanner.Text)
	if len(line) > notation.LongestMoulded || c.shapes.setting != c.setting() {
		return nil
	}
	for alike := c.shapes.byLength[len(line)]; len(alike) > 0; alike = alike[1:] {
		s := &alike[0]
		if !s.matches(line) {
			continue
		}
		numbers := s.numbers
		for i := range numbers {
			n := &numbers[i]
			read := n.mould.Read(n.value, line)
			if !read {
				return nil
			}
		}
		s.code.Source, c.scanner.At = line, len(line)
		return &s.code
	}
	return nil
}

// offerShape follows a line that a fast path has compiled whole.
func (c *Compiler) offerShape() {
	c.plainLines++
	if c.plainLines%linesToShape == 0 {
		c.keepShape()
	}
}

//go:noinline
func (c *Compiler) keepShape() {
	line := c.scanner.Text
	if len(line) < notation.ShortestMoulded || len(line) > notation.LongestMoulded {
		return
	}
	if c.shapes == nil || c.shapes.setting != c.setting() {
		c.shapes = &shapes{setting: c.setting()}
	}
	alike := &c.shapes.byLength[len(line)]
	if len(*alike) == alikeShapes {
		return
	}
	s, general := c.newShape(line)
	if general {
		*alike = append(*alike, s)
	}
}

// newShape returns the line's, and whether its code does for other digits too. It does not for a name such as log10.
func (c *Compiler) newShape(line []byte) (s shape, general bool) {
	s.code.Instructions = slices.Clone(c.code.Instructions)
	for i := range s.code.Instructions {
		in := &s.code.Instructions[i]
		if in.Op == Name && bytes.ContainsAny(c.code.Text(in), "0123456789") {
			return s, false
		}
		if in.Op != Push {
			continue
		}
		mould, ok := c.scanner.Numbers.Mould(line, int(in.Start), int(in.End))
		if !ok {
			return s, false
		}
		s.numbers = append(s.numbers, shapeNumber{&in.Value, mould})
	}
	for at := 0; at < len(line); at += 8 {
		s.pieces = append(s.pieces, patternAt(line, min(at, len(line)-8)))
	}
	return s, true
}
