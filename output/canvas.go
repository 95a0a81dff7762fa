package output

import (
	"math"
	"strings"
)

// A canvas is rows of Braille characters, each two dots wide and four high. Row 0 is the lowest.
type canvas [][]rune

func newCanvas(columns, rows int) canvas {
	c := make(canvas, rows)
	for i := range c {
		c[i] = make([]rune, columns)
	}
	return c
}

// A line is solid, or has dots in one of so many columns.
const (
	solid  = 1
	dotted = 3
)

// line joins two points whose coordinates run from 0 to 1. The ends of that
// range lie inside the first and last cells, where the ticks point.
func (c canvas) line(x0, y0, x1, y1 float64, spacing int) {
	// The dots of U+2800, by column and from the bottom up.
	bits := [2][4]rune{{0x40, 0x04, 0x02, 0x01}, {0x80, 0x20, 0x10, 0x08}}
	width, height := float64(2*len(c[0])-2), float64(4*len(c)-4)
	steps := math.Ceil(max(math.Abs(x1-x0)*width, math.Abs(y1-y0)*height, 1))
	for i := 0.0; i <= steps; i++ {
		x, y := int((x0+(x1-x0)*i/steps)*width+0.99), int((y0+(y1-y0)*i/steps)*height+2.01)
		if x%spacing == 0 || x0 == x1 {
			c[y/4][x/2] |= bits[x%2][y%4]
		}
	}
}

func (c canvas) row(i int) string {
	var text strings.Builder
	for _, dots := range c[i] {
		if dots == 0 {
			text.WriteByte(' ')
		} else {
			text.WriteRune(0x2800 + dots)
		}
	}
	return strings.TrimRight(text.String(), " ")
}
