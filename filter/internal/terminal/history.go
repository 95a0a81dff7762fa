package terminal

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"

	"ec/filter/internal/text"
)

// A history is a plain text file of one entry a line. It is only ever appended
// to, a line in one write, so open calculators cannot lose each other's lines.
// Trouble with it is not worth a message: the calculator works without one.
type history struct {
	file    *os.File
	entries []string // that can be recalled, the oldest first
	last    string   // of this session
}

const (
	historyTail  = 256 << 10 // how much of the file's end is read
	mostRecalled = 1000
)

func historyPath(name string) string {
	state := os.Getenv("XDG_STATE_HOME")
	if !filepath.IsAbs(state) {
		home, err := os.UserHomeDir()
		if err != nil {
			return ""
		}
		state = filepath.Join(home, ".local", "state")
	}
	return filepath.Join(state, "ec", name)
}

// openHistory returns the named history.
func openHistory(name string) (h history) {
	path := historyPath(name)
	if path == "" {
		return h
	}
	_ = os.MkdirAll(filepath.Dir(path), 0o700)
	file, err := os.OpenFile(path, os.O_RDWR|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		file, err = os.Open(path)
		if err != nil {
			return h
		}
	}
	h.file = file
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return h
	}
	_ = file.Chmod(0o600)
	start := max(info.Size()-historyTail, 0)
	tail, _ := io.ReadAll(io.NewSectionReader(file, start, historyTail))
	if len(tail) > 0 && tail[len(tail)-1] != '\n' {
		h.write("")
	}
	if start > 0 {
		_, tail, _ = bytes.Cut(tail, []byte("\n"))
	}
	for lines := text.NewReader(bytes.NewReader(tail)); ; {
		line, err := lines.Line()
		if err != nil {
			return h
		}
		if entry := strings.ReplaceAll(string(line), "\t", " "); entry != "" {
			h.keep(text.Escape(entry))
		}
	}
}

func (h *history) keep(entry string) {
	h.entries = append(h.entries[max(len(h.entries)+1-mostRecalled, 0):], entry)
}

func (h *history) add(line string) {
	if line != h.last {
		h.last = line
		h.keep(line)
		h.write(line)
	}
}

func (h *history) write(line string) {
	if h.file != nil {
		_, _ = h.file.WriteString(line + "\n")
	}
}

func (h *history) close() {
	if h.file != nil {
		_ = h.file.Close()
	}
}
