package terminal

import (
	"strings"

	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A preview is what the line being typed would give. It is worked out beside the editor, so no key waits for it.
type preview struct {
	line, answer string
	done         chan string // nil unless work is under way
	stale        bool        // that work is for an earlier prompt
	shown        bool
}

// forget starts a new prompt, at which the same line may give something else.
func (p *preview) forget() { p.line, p.answer, p.stale, p.shown = "", "", true, false }

// update starts the work on a line that has changed, unless the last is not yet done.
func (p *preview) update(prepare func(line string) func() string, line string) {
	if line == p.line || p.done != nil {
		return
	}
	p.line, p.answer, p.stale = line, "", false
	work, done := prepare(line), make(chan string, 1)
	p.done = done
	go func() {
		answer := ""
		defer func() {
			_ = recover() // then there is no preview
			done <- answer
		}()
		answer = work()
	}()
}

func (p *preview) finish(answer string) {
	p.done = nil
	if !p.stale {
		p.answer = text.Escape(strings.TrimSpace(answer))
	}
}

// showPreview draws it after the line, or under it if it only fits there. One that repeats the line says nothing.
func (l *lineEditor) showPreview() {
	p, line := &l.preview, string(l.draft.text)
	if p.shown || p.line != line || p.answer == "" || p.answer == strings.TrimSpace(line) {
		return
	}
	columns, _ := l.device.size()
	cursor, end, shown := l.cursorPlace(), l.endPlace(), "  → "+p.answer
	// One cell is spare, for a terminal on which the arrow is wide.
	cells, lead, after := glyph.Width(shown)+1, "", end
	switch {
	case cells >= columns:
		return
	case end.column+cells >= columns:
		lead = "\r\n"
		after.row++
	}
	l.device.write(moveBetween(cursor, end) + lead + dim + shown + plain + moveBetween(place{after.row, -1}, cursor))
	p.shown = true
}

func (l *lineEditor) hidePreview() {
	const eraseBelow = "\x1b[J"
	if l.preview.shown {
		cursor, end := l.cursorPlace(), l.endPlace()
		l.device.write(moveBetween(cursor, end) + eraseBelow + moveBetween(end, cursor))
	}
	l.preview.shown = false
}
