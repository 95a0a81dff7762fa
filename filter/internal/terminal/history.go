package terminal

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"

	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A history is the lines that the user has entered, kept in a text file with one entry a line.
// Each line is appended in one write, so calculators that are open together cannot lose each other's lines.
// Errors are ignored, since the calculator works without a history.
type history struct {
	file    *os.File
	entries []string // those that can be recalled, oldest first
	last    string   // the last line of this session
}

const (
	historyTailBytes  = 256 << 10 // how much of the file's end is read
	maxHistoryEntries = 1000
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

// openHistory opens or creates the named history, and loads its latest entries.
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
	start := max(info.Size()-historyTailBytes, 0)
	tail, _ := io.ReadAll(io.NewSectionReader(file, start, historyTailBytes))
	if len(tail) > 0 && tail[len(tail)-1] != '\n' {
		h.writeLine("") // ends the last line
	}
	if start > 0 {
		_, tail, _ = bytes.Cut(tail, []byte("\n")) // drops a partial line
	}
	lines := text.NewReader(bytes.NewReader(tail))
	for {
		line, err := lines.Line()
		if err != nil {
			return h
		}
		if entry := strings.ReplaceAll(string(line), "\t", " "); entry != "" {
			h.addEntry(glyph.Escape(entry))
		}
	}
}

// addEntry adds an entry in memory, and drops the oldest if there are too many.
func (h *history) addEntry(entry string) {
	h.entries = append(h.entries[max(len(h.entries)+1-maxHistoryEntries, 0):], entry)
}

// add records a line in memory and in the file, unless it repeats the last one.
func (h *history) add(line string) {
	if line != h.last {
		h.last = line
		h.addEntry(line)
		h.writeLine(line)
	}
}

func (h *history) writeLine(line string) {
	if h.file != nil {
		_, _ = h.file.WriteString(line + "\n")
	}
}

func (h *history) close() {
	if h.file != nil {
		_ = h.file.Close()
	}
}
