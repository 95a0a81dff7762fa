package console

import (
	"io"
	"os"
	"strconv"
	"strings"
	"sync"
	"time"

	"ec/filter/internal/terminal"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// StdinName is what messages call the standard input.
const StdinName = "stdin"

// An input wraps a source. Before each read, which may block, it lets the caller write the results so far.
type input struct {
	console    *Console
	source     io.Reader
	name       string
	beforeRead func() error

	size, bytesRead int64 // size is 0 unless progress is shown
	started         time.Time
}

// Open returns a reader of source, which calls beforeRead before each read. An error from beforeRead ends the input.
func (c *Console) Open(name string, source io.Reader, beforeRead func() error) *text.Reader {
	in := &input{console: c, source: source, name: name, beforeRead: beforeRead}
	size, isRegular := fileSize(source)
	// Handling signals costs a thread, which is not worth it for a short script file.
	if source == os.Stdin || !isRegular || size > 1<<12 {
		c.HandleSignals()
	}
	if isRegular && c.Streams.StderrTerminal && !c.Streams.StdoutTerminal {
		in.size = size
		in.started = time.Now()
	}
	return text.NewReader(in)
}

func fileSize(source io.Reader) (size int64, isRegular bool) {
	file, ok := source.(*os.File)
	if !ok {
		return 0, false
	}
	info, err := file.Stat()
	if err != nil {
		return 0, false
	}
	return info.Size(), info.Mode().IsRegular()
}

// IsReadable reports whether source has something to read within the timeout.
// It returns false for a source that is neither a file nor in memory, since that may be a live pipe.
func IsReadable(source io.Reader, timeout time.Duration) bool {
	switch source := source.(type) {
	case *os.File:
		return terminal.Ready(source, timeout)
	case interface{ Len() int }:
		return true
	}
	return false
}

func (in *input) Read(p []byte) (int, error) {
	if err := in.beforeRead(); err != nil {
		return 0, err
	}
	in.console.WaitingForInput.Store(true)
	n, err := in.source.Read(p)
	in.console.WaitingForInput.Store(false)
	in.bytesRead += int64(n)
	if in.size > 0 && time.Since(in.started) > progressDelay {
		percent := min(100*in.bytesRead/in.size, 100)
		in.console.progress.show(glyph.Escape(in.name) + ": " + strconv.FormatInt(percent, 10) + "% read")
	}
	return n, err
}

// progressDelay is how long a file is read before its progress is shown.
const progressDelay = 2 * time.Second

// A progressLine is a line on stderr that each update overwrites.
type progressLine struct {
	stderr io.Writer
	mutex  sync.Mutex
	shown  string
}

func (p *progressLine) show(line string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if line != p.shown {
		blanks := strings.Repeat(" ", max(len(p.shown)-len(line), 0))
		_, _ = io.WriteString(p.stderr, line+blanks+"\r")
		p.shown = line
	}
}

func (p *progressLine) clear() { p.show("") }
