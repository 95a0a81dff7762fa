package terminal

import (
	"os"
	"strconv"
	"strings"

	"golang.org/x/term"

	"ec/internal/glyph"

	"ec/filter/internal/text"
)

// Size returns the columns and rows of the terminal on stdout, or zeros if there is none.
func Size() (columns, rows int) {
	columns, rows, err := term.GetSize(int(os.Stdout.Fd()))
	if err != nil || columns == 0 || rows == 0 {
		return 0, 0
	}
	return columns, rows
}

// A place on the screen counts from the start of the prompt.
type place struct{ row, column int }

// placeAfter returns where the next character goes after text.
func placeAfter(text string, columns int) (at place) {
	for _, r := range text {
		if at.column+glyph.RuneWidth(r) > columns {
			at = place{at.row + 1, 0}
		}
		at.column += glyph.RuneWidth(r)
	}
	if at.column >= columns {
		return place{at.row + 1, 0}
	}
	return at
}

// moveBetween returns the escape sequences that take the cursor from one place to another.
func moveBetween(from, to place) (moves string) {
	switch {
	case to.row < from.row:
		moves = "\x1b[" + strconv.Itoa(from.row-to.row) + "A"
	case to.row > from.row:
		moves = "\x1b[" + strconv.Itoa(to.row-from.row) + "B"
	}
	if to.column != from.column {
		moves += "\x1b[" + strconv.Itoa(to.column+1) + "G"
	}
	return moves
}

// inColumns lays words out down the columns of a screen, as a shell lists its choices.
func inColumns(words []string, columns int) string {
	cells := 0
	for _, word := range words {
		cells = max(cells, glyph.Width(word)+2)
	}
	across := max(columns/cells, 1)
	rows := (len(words) + across - 1) / across
	var list strings.Builder
	for row := range rows {
		line := ""
		for i := row; i < len(words); i += rows {
			line += words[i] + strings.Repeat(" ", cells-glyph.Width(words[i]))
		}
		list.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return list.String()
}

// Caret returns line, or the part of it round column, over a line that points at that column.
func Caret(line string, column int) string {
	const context = 60
	runes := []rune(strings.ReplaceAll(line, "\t", " "))
	at := min(max(column-1, 0), len(runes))
	before, after := text.Escape(string(runes[max(at-context, 0):at])), text.Escape(string(runes[at:min(at+context, len(runes))]))
	return "  " + before + after + "\n  " + strings.Repeat(" ", glyph.Width(before)) + "^\n"
}
