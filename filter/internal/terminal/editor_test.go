//go:build linux

package terminal

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
)

func TestAPanicCostsOnlyTheLine(t *testing.T) {
	t.Setenv("TERM", "xterm")
	master, slave, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _, _ = master.Close(), slave.Close() }()
	go func() { _, _ = io.Copy(io.Discard, master) }()
	modes := func() unix.Termios {
		found, _ := unix.IoctlGetTermios(int(slave.Fd()), getModes)
		return *found
	}
	before, said := modes(), ""
	e := open(Options{
		CanEdit: true, Colour: true, ReportError: func(message string) { said += message + "\n" },
		// These run on the caller's goroutine, on the library's, and on one of their own.
		Complete: func(string) (int, []string) { panic("completing") },
		Preview: func(line string) func() string {
			if line == "bad" {
				panic("preparing")
			}
			return func() string { panic("previewing") }
		},
	}, slave, slave)
	e.device.enter(running)
	for _, step := range []struct{ keys, line, cause string }{
		{"1 2 +\r", "1 2 +", ""}, {"sq\t", "", "completing"}, {"\x1b[A 3\r", "1 2 + 3", ""}, {"bad", "", "preparing"}, {"4\r", "4", ""},
		{"\t", "", "completing"}, {"\t", "", "completing"}, {"\t", "", "no longer edited"},
	} {
		said = ""
		_, _ = master.WriteString(step.keys)
		line, err := e.ReadLine("0: ")
		if line != step.line || errors.Is(err, ErrInterrupted) != (step.cause != "") || !strings.Contains(said, step.cause) {
			t.Fatalf("%q gives %q, %v, and says %q", step.keys, line, err, said)
		}
	}
	if modes() != before {
		t.Error("the terminal's modes were not restored")
	}
}

func TestKeysReadAlikeHoweverTheyAreCut(t *testing.T) {
	const sent = "1Ω\x1b[1;3D\r\n\x1b[200~a\t語\r\nb\x1b[201~\x1bd\t"
	const want = "1Ω<left>\ra 語\rb<kill><tab>"
	names := map[action]string{wordLeft: "<left>", killWordRight: "<kill>", complete: "<tab>"}
	for size := 1; size <= len(sent); size++ {
		var d decoder
		got := ""
		for i := 0; i < len(sent); i += size {
			d.pending = append(d.pending, sent[i:min(i+size, len(sent))]...)
			for k, whole := d.next(false); whole; k, whole = d.next(false) {
				got += k.text + names[k.action]
			}
		}
		if got != want {
			t.Errorf("in pieces of %d bytes: %q, want %q", size, got, want)
		}
	}
}
