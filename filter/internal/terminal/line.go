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

// A lineEditor stands between the terminal and readline, which draws the line and walks
// the history. readline calls Read on a goroutine of its own, but only while it waits for
// a key, and it gets one at a time. So no two methods here ever run at once.
type lineEditor struct {
	options  *Options
	device   *device
	history  *history
	keyboard *keyboard
	library  *readline.Instance // nil after a fault
	resized  func()             // tells the library
	faults   int                // in a row

	edits   edits
	preview preview

	// Of the line being read.
	prompt    string
	draft     draft
	searching bool
	unread    string // by the library
	own       key    // the edit for which it has been sent a carrier
	failure   error
}

// A fault is a panic in the editor.
type fault struct{ cause string }

func (f *fault) Error() string { return "the line editor failed: " + f.cause }

func newLineEditor(o *Options, d *device, h *history) *lineEditor {
	return &lineEditor{options: o, device: d, history: h, keyboard: newKeyboard(d), edits: edits{complete: o.Complete}}
}

func (l *lineEditor) openLibrary() (err error) {
	leave := func() error { return nil } // the modes are ours to set
	l.library, err = readline.NewFromConfig(&readline.Config{
		Stdin: l, Stdout: l, Stderr: l, Listener: l.afterKey, EOFPrompt: "\n",
		HistoryLimit: mostRecalled + 1, DisableAutoSaveHistory: true,
		FuncIsTerminal: func() bool { return true }, FuncMakeRaw: leave, FuncExitRaw: leave,
		FuncGetSize: l.device.size, FuncOnWidthChanged: func(tell func()) { l.resized = tell },
	})
	if err != nil {
		return &fault{err.Error()}
	}
	for _, entry := range l.history.entries {
		_ = l.library.SaveToHistory(entry) // it has no file to fail on
	}
	return nil
}

// read returns a line. After a fault, the next call starts with a new library.
func (l *lineEditor) read(prompt string) (line string, err error) {
	l.device.enter(editing)
	defer l.device.enter(running)
	l.draft, l.searching, l.unread, l.own, l.failure = draft{}, false, "", key{}, nil
	l.keyboard.begin()
	l.guarded(func() { line, err = l.ask(prompt) })
	if l.failure != nil {
		line, err = "", l.failure
	}
	if _, failed := errors.AsType[*fault](err); failed {
		l.discardLibrary()
		return "", err
	}
	l.faults = 0
	return line, err
}

func (l *lineEditor) discardLibrary() {
	if l.library != nil {
		_ = l.library.Close()
	}
	l.library, l.preview.shown = nil, false
	l.faults++
}

// guarded turns a panic in f into the failure of the line.
func (l *lineEditor) guarded(f func()) {
	defer func() {
		if cause := recover(); cause != nil {
			l.failure = &fault{fmt.Sprint(cause)}
		}
	}()
	f()
}

func (l *lineEditor) ask(prompt string) (string, error) {
	if l.library == nil {
		if err := l.openLibrary(); err != nil {
			return "", err
		}
	}
	// What has scrolled off the screen cannot be drawn again.
	columns, rows := l.device.size()
	if x, found := strings.CutSuffix(prompt, ": "); found && placeAfter(x, columns).row > rows/2 {
		l.device.write(l.options.asPrompt(x) + "\n")
		prompt = ": "
	}
	l.prompt = prompt
	l.preview.forget()
	l.resized()
	l.library.SetPrompt(l.options.asPrompt(prompt))
	line, err := l.library.ReadLine()
	if errors.Is(err, readline.ErrInterrupt) {
		return "", ErrInterrupted
	}
	if len(l.history.entries) > 0 {
		_ = l.library.SaveToHistory("") // which only moves it to the end; from elsewhere it would save the entry that it stands on
	}
	if strings.TrimSpace(line) != "" {
		_ = l.library.SaveToHistory(line)
	}
	return line, err
}

// Write takes what the library draws. Before a prompt it asks the terminal where the cursor is, and
// would wait for ever on one that does not say. All that ec prints ends a line, so we can answer.
func (l *lineEditor) Write(drawn []byte) (int, error) {
	switch text := string(drawn); {
	case text == "\x1b[6n":
		l.unread = "\x1b[1;1R"
	case text == " \b", strings.HasSuffix(text, "\n \b"): // which makes a full row wrap, and is only noise on a new one
		l.device.write(strings.TrimSuffix(text, " \b"))
	default: // tmux would copy the line into its scrollback each time that it is erased from the top left corner
		l.device.write(strings.Replace(text, "\x1b[1G\x1b[J", "\x1b[2G\x1b[J\x1b[1G", 1))
	}
	return len(drawn), nil
}

// Read gives the library the next key.
func (l *lineEditor) Read(buffer []byte) (int, error) {
	for l.unread == "" && l.failure == nil {
		l.guarded(l.await)
	}
	if l.failure != nil {
		return 0, io.EOF
	}
	n := copy(buffer, l.unread)
	l.unread = l.unread[n:]
	return n, nil
}

// await deals with the next thing to happen.
func (l *lineEditor) await() {
	if l.options.Colour && !l.searching && l.keyboard.isIdle() {
		l.preview.update(l.options.Preview, string(l.draft.text))
		l.showPreview()
	}
	switch e := l.keyboard.next(l.preview.done); {
	case e.err != nil:
		l.failure = e.err
	case e.previewed != nil:
		l.preview.finish(*e.previewed)
	case e.signal == resizedSignal:
		l.resized()
		l.redraw()
	case e.signal == continuedSignal:
		l.resume()
	case e.key.action != nothing:
		l.hidePreview()
		l.press(e.key)
	}
}

const (
	// carrier is Shift-Tab, on which the library only ends a search and calls afterKey.
	carrier = "\x1b[Z"
	// mostTyped bytes go to the library one by one. It goes over the whole line for each.
	mostTyped = 256
)

func (l *lineEditor) press(k key) {
	switch {
	case k.action == suspend:
		l.device.write(moveBetween(l.cursorPlace(), l.endPlace()) + "^Z")
		l.device.enter(original)
		l.keyboard.stopProcess()
		l.resume()
	case k.action == library, k.action == insert && len(k.text) <= mostTyped:
		staysInSearch := k.action == insert || k.text == "\x7f" || k.text == "\b"
		l.searching = k.text == "\x12" || k.text == "\x13" || l.searching && staysInSearch
		l.unread, l.edits.last = k.text, k.action
	default:
		l.unread, l.own, l.searching = carrier, k, false
	}
}

// afterKey is told of the line by the library, and makes any edit of our own.
func (l *lineEditor) afterKey(text []rune, cursor int, pressed rune) (_ []rune, _ int, changed bool) {
	l.draft = draft{text, cursor}
	k := l.own
	if pressed != readline.MetaShiftTab || k.action == nothing {
		return nil, 0, false
	}
	edited, choices := l.edits.apply(k, l.draft)
	if choices != nil {
		columns, _ := l.device.size()
		_, _ = io.WriteString(l.library, l.options.asPrompt(l.prompt)+string(text)+"\n"+inColumns(choices, columns))
	}
	l.draft, l.own, l.edits.last = edited, key{}, k.action
	return slices.Clone(edited.text), edited.cursor, true
}

// resume draws the line anew, under what the shell has written since the process stopped.
func (l *lineEditor) resume() {
	l.device.retake()
	l.resized()
	// The library first moves up to where it takes the prompt to be.
	l.device.write("\r" + strings.Repeat("\n", l.cursorPlace().row))
	l.redraw()
}

func (l *lineEditor) redraw() {
	_, _ = l.library.Write(nil) // unlike Refresh, this draws a search too
	l.preview.shown = false
}

func (l *lineEditor) cursorPlace() place { return l.placeOf(l.draft.cursor) }

func (l *lineEditor) endPlace() place { return l.placeOf(len(l.draft.text)) }

func (l *lineEditor) placeOf(index int) place {
	columns, _ := l.device.size()
	at := placeAfter(l.prompt+string(l.draft.text[:index]), columns)
	if index < len(l.draft.text) && at.column+glyph.RuneWidth(l.draft.text[index]) > columns {
		return place{at.row + 1, 0}
	}
	return at
}
