package terminal

import (
	"errors"
	"os"
	"os/exec"
	"strings"

	"github.com/mattn/go-runewidth"
	"golang.org/x/term"

	"ec/filter/internal/text"
)

// Size returns the columns and rows of the terminal on stdout, or zeros if there is none.
func Size() (columns, rows int) {
	columns, rows, err := term.GetSize(int(os.Stdout.Fd()))
	if err != nil || columns == 0 || rows == 0 {
		return 0, 0
	}
	return columns, rows
}

// Page shows text through $PAGER if there is one, and reports whether it did.
func Page(text string) bool {
	pager := os.Getenv("PAGER")
	if strings.TrimSpace(pager) == "" {
		return false
	}
	command := shell(pager)
	command.Stdin, command.Stdout, command.Stderr = strings.NewReader(text+"\n"), os.Stdout, os.Stderr
	err := command.Run()
	// The shell's statuses from 126 say that it could not run the pager.
	exit, ran := errors.AsType[*exec.ExitError](err)
	return err == nil || ran && exit.ExitCode() != 126 && exit.ExitCode() != 127
}

// Caret returns line, or the part of it round column, over a line that points at that column.
func Caret(line string, column int) string {
	const context = 60
	runes := []rune(strings.ReplaceAll(line, "\t", " "))
	at := min(max(column-1, 0), len(runes))
	before, after := text.Escape(string(runes[max(at-context, 0):at])), text.Escape(string(runes[at:min(at+context, len(runes))]))
	return "  " + before + after + "\n  " + strings.Repeat(" ", runewidth.StringWidth(before)) + "^\n"
}
