package terminal

import (
	"strings"

	"ec/internal/glyph"
)

// A preview is the result that the current line would give. Another goroutine computes it, so no key waits for it.
type preview struct {
	line, result string
	done         chan string // nil unless a computation is running
	isStale      bool        // that computation is for an earlier prompt
	isShown      bool
}

// reset is for a new prompt, at which the same line may give another result.
func (p *preview) reset() { p.line, p.result, p.isStale, p.isShown = "", "", true, false }

// update starts to compute the result of a line that has changed, unless a computation is still running.
func (p *preview) update(prepare func(line string) func() string, line string) {
	if line == p.line || p.done != nil {
		return
	}
	p.line, p.result, p.isStale = line, "", false
	compute, done := prepare(line), make(chan string, 1)
	p.done = done
	go func() {
		result := ""
		defer func() {
			_ = recover() // then there is no preview
			done <- result
		}()
		result = compute()
	}()
}

// finish takes the result of a computation.
func (p *preview) finish(result string) {
	p.done = nil
	if !p.isStale {
		p.result = glyph.Escape(strings.TrimSpace(result))
	}
}

// showPreview draws the preview after the line, or under the line if it only fits there.
// It omits a preview that just repeats the line.
func (l *lineEditor) showPreview() {
	p := &l.preview
	line := string(l.buffer.text)
	if p.isShown || p.line != line || p.result == "" || p.result == strings.TrimSpace(line) {
		return
	}
	columns, _ := l.device.size()
	shown := "  → " + p.result
	width := glyph.Width(shown) + 1 // one more, for a terminal on which the arrow is wide
	if width >= columns {
		return
	}
	cursor, end := l.cursorPosition(), l.endPosition()
	moves := cursorMoves(cursor, end)
	after := position{row: end.row, column: -1} // -1 makes the move back set the column
	if end.column+width >= columns {
		moves += "\r\n"
		after.row++
	}
	l.device.write(moves + styleDim + shown + styleReset + cursorMoves(after, cursor))
	p.isShown = true
}

func (l *lineEditor) hidePreview() {
	const eraseBelow = "\x1b[J"
	if l.preview.isShown {
		cursor, end := l.cursorPosition(), l.endPosition()
		l.device.write(cursorMoves(cursor, end) + eraseBelow + cursorMoves(end, cursor))
	}
	l.preview.isShown = false
}
