package terminal

import (
	"os"
	"strconv"
	"strings"

	"golang.org/x/term"

	"ec/internal/glyph"
)

// Size returns the columns and rows of the terminal on stdout, or zeros if there is none.
func Size() (columns, rows int) {
	columns, rows, err := term.GetSize(int(os.Stdout.Fd()))
	if err != nil || columns == 0 || rows == 0 {
		return 0, 0
	}
	return columns, rows
}

// A position is a place on the screen, counted from the start of the prompt.
type position struct{ row, column int }

// positionAfter returns where the next character goes after text.
func positionAfter(text string, columns int) (at position) {
	for _, r := range text {
		if at.column+glyph.RuneWidth(r) > columns {
			at = position{at.row + 1, 0}
		}
		at.column += glyph.RuneWidth(r)
	}
	if at.column >= columns {
		return position{at.row + 1, 0}
	}
	return at
}

// cursorMoves returns the escape sequences that take the cursor from one position to another.
func cursorMoves(from, to position) (moves string) {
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

// formatColumns lists words in columns, from top to bottom, as a shell lists completions.
func formatColumns(words []string, columns int) string {
	wordWidth := 0
	for _, word := range words {
		wordWidth = max(wordWidth, glyph.Width(word)+2)
	}
	wordsPerRow := max(columns/wordWidth, 1)
	rows := (len(words) + wordsPerRow - 1) / wordsPerRow
	var list strings.Builder
	for row := range rows {
		line := ""
		for i := row; i < len(words); i += rows {
			line += words[i] + strings.Repeat(" ", wordWidth-glyph.Width(words[i]))
		}
		list.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return list.String()
}

// Caret returns two lines: the part of line around column, and a ^ that points at that column.
func Caret(line string, column int) string {
	const context = 60
	runes := []rune(strings.ReplaceAll(line, "\t", " "))
	at := min(max(column-1, 0), len(runes))
	before := glyph.Escape(string(runes[max(at-context, 0):at]))
	after := glyph.Escape(string(runes[at:min(at+context, len(runes))]))
	return "  " + before + after + "\n  " + strings.Repeat(" ", glyph.Width(before)) + "^\n"
}
