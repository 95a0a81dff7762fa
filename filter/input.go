package filter

import (
	"os"
	"strconv"
	"strings"
	"sync"
	"time"

	"ec/filter/internal/text"
)

const stdinName = "stdin"

// An input is a file that lets the answers so far go out before each read, which may block.
type input struct {
	session *session
	file    *os.File
	name    string
	before  func() error

	size, done int64 // size is 0 unless progress is shown
	started    time.Time
}

func (s *session) open(name string, file *os.File, before func() error) *text.Reader {
	in := &input{session: s, file: file, name: name, before: before}
	info, err := file.Stat()
	regular := err == nil && info.Mode().IsRegular()
	// Watching for signals costs a thread, which a short script does not earn.
	if file == os.Stdin || !regular || info.Size() > 1<<12 {
		s.watch()
	}
	if regular && s.options.StderrTerminal && !s.options.StdoutTerminal {
		in.size, in.started = info.Size(), time.Now()
	}
	return text.NewReader(in)
}

// flushed writes the results, and says whether to go on.
func (s *session) flushed() error {
	s.flush()
	return s.proceed()
}

func (in *input) Read(p []byte) (int, error) {
	if err := in.before(); err != nil {
		return 0, err
	}
	in.session.waiting.Store(true)
	n, err := in.file.Read(p)
	in.session.waiting.Store(false)
	if in.done += int64(n); in.size > 0 && time.Since(in.started) > progressDelay {
		in.session.progress.show(text.Escape(in.name) + ": " + strconv.FormatInt(min(100*in.done/in.size, 100), 10) + "% read")
	}
	return n, err
}

const progressDelay = 2 * time.Second

// progress is a line on stderr that is overwritten.
type progress struct {
	mutex sync.Mutex
	shown string
}

func (p *progress) show(line string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if line != p.shown {
		blanks := strings.Repeat(" ", max(len(p.shown)-len(line), 0))
		_, _ = os.Stderr.WriteString(line + blanks + "\r")
		p.shown = line
	}
}

func (p *progress) clear() { p.show("") }
