package terminal

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/ergochat/readline"

	"ec/internal/glyph"
)

// A lineEditor sits between the terminal and the readline library, which draws the line and moves through the
// history. The lineEditor is readline's input and output.
//
// readline calls Read on a goroutine of its own, but only while it waits for a key, and it gets one key at a time.
// So no two methods here ever run at once.
type lineEditor struct {
	options      *Options
	device       *device
	history      *history
	keyboard     *keyboard
	readline     *readline.Instance // nil before the first line, and after a crash
	notifyResize func()             // tells readline that the size may have changed
	crashes      int                // since the last line that did not crash

	edits   editState
	preview preview

	// The state of the current line.
	prompt      string
	buffer      buffer
	isSearching bool
	unread      string // the input that readline has yet to read
	pendingEdit key    // the edit for which readline has been sent editTrigger
	err         error
}

// A crashError reports a panic in the line editor, or a failure to start readline.
type crashError struct{ cause string }

func (e *crashError) Error() string { return "the line editor failed: " + e.cause }

func newLineEditor(o *Options, d *device, h *history) *lineEditor {
	return &lineEditor{
		options:  o,
		device:   d,
		history:  h,
		keyboard: newKeyboard(d),
		edits:    editState{complete: o.Complete},
	}
}

func (l *lineEditor) openReadline() (err error) {
	noOp := func() error { return nil } // the device sets the terminal's modes
	l.readline, err = readline.NewFromConfig(&readline.Config{
		Stdin:                  l,
		Stdout:                 l,
		Stderr:                 l,
		Listener:               l.afterKey,
		EOFPrompt:              "\n",
		HistoryLimit:           maxHistoryEntries + 1,
		DisableAutoSaveHistory: true,
		FuncIsTerminal:         func() bool { return true },
		FuncMakeRaw:            noOp,
		FuncExitRaw:            noOp,
		FuncGetSize:            l.device.size,
		FuncOnWidthChanged:     func(notify func()) { l.notifyResize = notify },
	})
	if err != nil {
		return &crashError{err.Error()}
	}
	for _, entry := range l.history.entries {
		_ = l.readline.SaveToHistory(entry) // it has no file to fail on
	}
	return nil
}

// read returns a line. After a crash, the next call starts a new instance of readline.
func (l *lineEditor) read(prompt string) (line string, err error) {
	l.device.setMode(modeEditing)
	defer l.device.setMode(modeRunning)
	l.startLine()
	l.catchPanic(func() { line, err = l.runReadline(prompt) })
	if l.err != nil {
		line, err = "", l.err
	}
	if _, crashed := errors.AsType[*crashError](err); crashed {
		l.discardReadline()
		return "", err
	}
	l.crashes = 0
	return line, err
}

func (l *lineEditor) startLine() {
	l.buffer = buffer{}
	l.isSearching = false
	l.unread = ""
	l.pendingEdit = key{}
	l.err = nil
	l.keyboard.startLine()
}

func (l *lineEditor) discardReadline() {
	if l.readline != nil {
		_ = l.readline.Close()
	}
	l.readline = nil
	l.preview.isShown = false
	l.crashes++
}

// catchPanic runs f, and turns a panic into the line's error.
func (l *lineEditor) catchPanic(f func()) {
	defer func() {
		if cause := recover(); cause != nil {
			l.err = &crashError{fmt.Sprint(cause)}
		}
	}()
	f()
}

func (l *lineEditor) runReadline(prompt string) (string, error) {
	if l.readline == nil {
		if err := l.openReadline(); err != nil {
			return "", err
		}
	}
	// Text that has scrolled off the screen cannot be redrawn, so a very long x is printed above the prompt.
	columns, rows := l.device.size()
	if x, found := strings.CutSuffix(prompt, ": "); found && positionAfter(x, columns).row > rows/2 {
		l.device.write(l.options.colourPrompt(x) + "\n")
		prompt = ": "
	}
	l.prompt = prompt
	l.preview.reset()
	l.notifyResize()
	l.readline.SetPrompt(l.options.colourPrompt(prompt))
	line, err := l.readline.ReadLine()
	if errors.Is(err, readline.ErrInterrupt) {
		return "", ErrInterrupted
	}
	if len(l.history.entries) > 0 {
		// This only moves readline to the end of its history. From elsewhere it would save the entry that it is on.
		_ = l.readline.SaveToHistory("")
	}
	if strings.TrimSpace(line) != "" {
		_ = l.readline.SaveToHistory(line)
	}
	return line, err
}

// Write passes what readline draws to the terminal, with three corrections.
func (l *lineEditor) Write(drawn []byte) (int, error) {
	text := string(drawn)
	switch {
	case text == "\x1b[6n":
		// Before a prompt, readline asks where the cursor is, and would wait for ever on a terminal that does not say.
		// All of ec's output ends with a newline, so the cursor is in column 1.
		l.unread = "\x1b[1;1R"
	case text == " \b", strings.HasSuffix(text, "\n \b"):
		// A space and a backspace make a full row wrap. On a new row they are only noise.
		l.device.write(strings.TrimSuffix(text, " \b"))
	default:
		// Erase from column 2. tmux copies the line to its scrollback whenever it is erased from the top left corner.
		l.device.write(strings.Replace(text, "\x1b[1G\x1b[J", "\x1b[2G\x1b[J\x1b[1G", 1))
	}
	return len(drawn), nil
}

// Read gives readline the next key.
func (l *lineEditor) Read(p []byte) (int, error) {
	for l.unread == "" && l.err == nil {
		l.catchPanic(l.handleEvent)
	}
	if l.err != nil {
		return 0, io.EOF
	}
	n := copy(p, l.unread)
	l.unread = l.unread[n:]
	return n, nil
}

// handleEvent waits for the next key, signal or preview, and handles it.
func (l *lineEditor) handleEvent() {
	if l.options.Colour && !l.isSearching && l.keyboard.isIdle() {
		l.preview.update(l.options.Preview, string(l.buffer.text))
		l.showPreview()
	}
	switch e := l.keyboard.nextEvent(l.preview.done); {
	case e.err != nil:
		l.err = e.err
	case e.preview != nil:
		l.preview.finish(*e.preview)
	case e.signal == resizedSignal:
		l.notifyResize()
		l.redraw()
	case e.signal == continuedSignal:
		l.resume()
	case e.key.action != noAction:
		l.hidePreview()
		l.handleKey(e.key)
	}
}

const (
	// editTrigger is Shift-Tab. On this key readline only ends any search and calls afterKey, which can then edit.
	editTrigger = "\x1b[Z"
	// maxTypedBytes is the longest text that readline gets as keys, since it goes over the whole line for each key.
	maxTypedBytes = 256
)

func (l *lineEditor) handleKey(k key) {
	switch {
	case k.action == suspend:
		l.device.write(cursorMoves(l.cursorPosition(), l.endPosition()) + "^Z")
		l.device.setMode(modeOriginal)
		l.keyboard.suspendProcess()
		l.resume()
	case k.action == passToReadline, k.action == insert && len(k.text) <= maxTypedBytes:
		staysInSearch := k.action == insert || k.text == "\x7f" || k.text == "\b"
		startsSearch := k.text == "\x12" || k.text == "\x13" // Ctrl-R, Ctrl-S
		l.isSearching = startsSearch || l.isSearching && staysInSearch
		l.unread = k.text
		l.edits.lastAction = k.action
	default:
		l.isSearching = false
		l.unread = editTrigger
		l.pendingEdit = k
	}
}

// afterKey is called by readline after each key. It records the line, and performs any pending edit.
func (l *lineEditor) afterKey(text []rune, cursor int, pressed rune) (_ []rune, _ int, changed bool) {
	l.buffer = buffer{text, cursor}
	k := l.pendingEdit
	if pressed != readline.MetaShiftTab || k.action == noAction {
		return nil, 0, false
	}
	edited, choices := l.edits.apply(k, l.buffer)
	if choices != nil {
		columns, _ := l.device.size()
		line := l.options.colourPrompt(l.prompt) + string(text)
		_, _ = io.WriteString(l.readline, line+"\n"+formatColumns(choices, columns))
	}
	l.buffer = edited
	l.pendingEdit = key{}
	l.edits.lastAction = k.action
	return slices.Clone(edited.text), edited.cursor, true
}

// resume redraws the line, under what the shell has written since the process stopped.
func (l *lineEditor) resume() {
	l.device.resumeEditing()
	l.notifyResize()
	// To redraw, readline first moves up to where it believes that the prompt is.
	l.device.write("\r" + strings.Repeat("\n", l.cursorPosition().row))
	l.redraw()
}

func (l *lineEditor) redraw() {
	_, _ = l.readline.Write(nil) // unlike Refresh, this draws a search too
	l.preview.isShown = false
}

func (l *lineEditor) cursorPosition() position { return l.positionOf(l.buffer.cursor) }

func (l *lineEditor) endPosition() position { return l.positionOf(len(l.buffer.text)) }

// positionOf returns where the line's character at index is on the screen.
func (l *lineEditor) positionOf(index int) position {
	columns, _ := l.device.size()
	at := positionAfter(l.prompt+string(l.buffer.text[:index]), columns)
	if index < len(l.buffer.text) && at.column+glyph.RuneWidth(l.buffer.text[index]) > columns {
		return position{at.row + 1, 0}
	}
	return at
}
