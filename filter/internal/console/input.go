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
)

// StdinName is what messages call the standard input.
const StdinName = "stdin"

// An input is a source that lets the answers so far go out before each read, which may block.
type input struct {
	console *Console
	source  io.Reader
	name    string
	before  func() error

	size, done int64 // size is 0 unless progress is shown
	started    time.Time
}

// Open returns a reader of source that calls before ahead of each read, and ends with any error of that.
func (c *Console) Open(name string, source io.Reader, before func() error) *text.Reader {
	in := &input{console: c, source: source, name: name, before: before}
	size, regular := fileSize(source)
	// Watching for signals costs a thread, which a short script does not earn.
	if source == os.Stdin || !regular || size > 1<<12 {
		c.HandleSignals()
	}
	if regular && c.Streams.StderrTerminal && !c.Streams.StdoutTerminal {
		in.size, in.started = size, time.Now()
	}
	return text.NewReader(in)
}

func fileSize(source io.Reader) (size int64, regular bool) {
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

// Ready waits at most so long for a source to have something to read, and
// reports whether it does. What is neither a file nor in memory may be a live pipe.
func Ready(source io.Reader, wait time.Duration) bool {
	switch source := source.(type) {
	case *os.File:
		return terminal.Ready(source, wait)
	case interface{ Len() int }:
		return true
	}
	return false
}

func (in *input) Read(p []byte) (int, error) {
	if err := in.before(); err != nil {
		return 0, err
	}
	in.console.Waiting.Store(true)
	n, err := in.source.Read(p)
	in.console.Waiting.Store(false)
	in.done += int64(n)
	if in.size > 0 && time.Since(in.started) > progressDelay {
		in.console.progress.show(text.Escape(in.name) + ": " + strconv.FormatInt(min(100*in.done/in.size, 100), 10) + "% read")
	}
	return n, err
}

const progressDelay = 2 * time.Second

// progress is a line on stderr that is overwritten.
type progress struct {
	stderr io.Writer
	mutex  sync.Mutex
	shown  string
}

func (p *progress) show(line string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if line != p.shown {
		blanks := strings.Repeat(" ", max(len(p.shown)-len(line), 0))
		_, _ = io.WriteString(p.stderr, line+blanks+"\r")
		p.shown = line
	}
}

func (p *progress) clear() { p.show("") }
