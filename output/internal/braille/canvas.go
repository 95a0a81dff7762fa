package braille

import (
	"math"
	"strings"
)

// A canvas is rows of Braille characters, each two dots wide and four high. Row 0 is the lowest.
// An element holds the character's dots, as its offset from blankPattern.
type canvas [][]rune

const blankPattern = '\u2800'

// dotBits holds the bit of each dot in a Braille character, by column and from the bottom up.
var dotBits = [2][4]rune{{0x40, 0x04, 0x02, 0x01}, {0x80, 0x20, 0x10, 0x08}}

func newCanvas(columns, rows int) canvas {
	c := make(canvas, rows)
	for i := range c {
		c[i] = make([]rune, columns)
	}
	return c
}

// A dotSpacing is the number of columns from one dot of a line to the next.
type dotSpacing int

const (
	solid  dotSpacing = 1
	dotted dotSpacing = 3
)

// drawLine joins two points whose coordinates run from 0 to 1. The ends of that range lie inside the first and
// last characters, where the ticks point. A vertical line is always solid.
func (c canvas) drawLine(x0, y0, x1, y1 float64, spacing dotSpacing) {
	width, height := float64(2*len(c[0])-2), float64(4*len(c)-4)
	steps := math.Ceil(max(math.Abs(x1-x0)*width, math.Abs(y1-y0)*height, 1))
	for i := 0.0; i <= steps; i++ {
		x := int((x0+(x1-x0)*i/steps)*width + 0.99)
		y := int((y0+(y1-y0)*i/steps)*height + 2.01)
		if x%int(spacing) == 0 || x0 == x1 {
			c[y/4][x/2] |= dotBits[x%2][y%4]
		}
	}
}

// fillBar fills a rectangle from x0 up to x1. It leaves out the last column of a wide one, to part it from the next.
func (c canvas) fillBar(x0, x1, y0, y1 float64) {
	const minPartedWidth = 3 // in dots; a narrower bar would be half gap
	width := float64(2*len(c[0]) - 2)
	first, last := math.Round(x0*width), math.Round(x1*width)
	if (x1-x0)*width >= minPartedWidth {
		last -= 2
	} else {
		last = max(last-1, first)
	}
	for column := first; column <= last; column++ {
		c.drawLine(column/width, y0, column/width, y1, solid)
	}
}

// rowText returns row i, with no spaces at its end.
func (c canvas) rowText(i int) string {
	var text strings.Builder
	for _, dots := range c[i] {
		if dots == 0 {
			text.WriteByte(' ')
		} else {
			text.WriteRune(blankPattern + dots)
		}
	}
	return strings.TrimRight(text.String(), " ")
}
