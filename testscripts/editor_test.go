//go:build linux

package testscripts

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

// A screen is a console as its user sees it.
type screen struct {
	*console
	emulator *vt.Emulator
	drawn    int // how much of all the emulator has had
}

const (
	ctrlL, ctrlT, ctrlU, ctrlZ = "\x0c", "\x14", "\x15", "\x1a"
	altLeft, altRight          = "\x1b[1;3D", "\x1b[1;3C"
)

func pasted(text string) string { return "\x1b[200~" + text + "\x1b[201~" }

// openScreen runs a command, in colour, on a terminal of 40 columns.
func openScreen(t *testing.T, command string, env ...string) *screen {
	t.Helper()
	c := openConsole(t, t.TempDir(), "stty cols 40 rows 24; "+command, append([]string{"NO_COLOR="}, env...)...)
	return &screen{console: c, emulator: vt.NewEmulator(40, 24)}
}

// text returns the rows, with ‸ before the cursor.
func (s *screen) text() string {
	_, _ = s.emulator.WriteString(s.all[s.drawn:])
	s.drawn = len(s.all)
	text, cursor := "", s.emulator.CursorPosition()
	for y := range s.emulator.Height() {
		row := ""
		for x := range s.emulator.Width() {
			if x == cursor.X && y == cursor.Y {
				row += "‸"
			}
			row += s.emulator.CellAt(x, y).Content
		}
		text += "\n" + strings.TrimRight(row, " ")
	}
	return strings.TrimRight(text, "\n")
}

// see types keys, and waits until the screen ends in the given rows.
func (s *screen) see(keys string, rows ...string) {
	s.t.Helper()
	s.press(keys)
	want := "\n" + strings.Join(rows, "\n")
	for timeout := time.After(patience); !strings.HasSuffix(s.text(), want); {
		select {
		case more, open := <-s.output:
			s.all += more
			if !open {
				s.t.Fatalf("the command ended with%s\nand not%s", s.text(), want)
			}
		case <-timeout:
			s.t.Fatalf("after %q the screen is%s\nand not%s", keys, s.text(), want)
		}
	}
}

func TestSearchPassesWideCharacters(t *testing.T) {
	s := openScreen(t, "exec ec -c")
	s.see("", "0: ‸")
	s.see("1kΩ 2kΩ 3kΩ + + 7 *\r5\r", "5: ‸")
	s.see(ctrlR+"*", "5: 1kΩ 2kΩ 3kΩ + + 7 ‸*", "bck-i-search: *")
	s.see("\r", "42k: ‸")
	s.see(up, "42k: 1kΩ 2kΩ 3kΩ + + 7 *‸")
	s.see(up, "42k: 5‸")
	s.see(ctrlC+ctrlR+"Ω"+ctrlC, "42k: ^C", "42k: ‸")
	s.leave(ctrlD, 0)
}

func TestEachKeyOfTheManual(t *testing.T) {
	s := openScreen(t, "exec ec -c")
	s.see("", "0: ‸")
	s.see("12 4.7kΩ + cc"+altLeft+altLeft, "0: 12 4.7kΩ ‸+ cc")
	s.see("\x1bb", "0: 12 ‸4.7kΩ + cc")
	s.see(altRight, "0: 12 4.7kΩ‸ + cc")
	s.see("\x1bf\x1b[1;5D\x1b\x1b[D", "0: 12 ‸4.7kΩ + cc")
	s.see("\x1bd\x1bd", "0: 12 ‸ cc")
	s.see(ctrlE+" "+ctrlY, "0: 12  cc 4.7kΩ +‸")
	s.see(ctrlW, "0: 12  cc 4.7kΩ ‸")
	s.see("\x02\x02"+ctrlT, "0: 12  cc 4.7Ωk‸")
	s.see(ctrlU+ctrlK+"5 "+ctrlY+"\x1b[H\x06\x1b[3~"+ctrlD, "0: 5‸2  cc 4.7Ωk")
	s.see("\x1b[15~\x1b[[A\x1b[<0;1;1M\x16\x1b\x1b[Z"+ctrlK, "0: 5‸") // keys that mean nothing here
	s.press("\r1"+ctrlL, "\x1b[H")
	s.see("", "5: 1‸")
	if rows := strings.Count(s.text(), "\n"); rows != 1 {
		t.Errorf("Ctrl-L leaves%s", s.text())
	}
	s.see(ctrlU+"asi\t\t", "5: asin", "asin   asinh", "5: asin‸")
	s.leave(ctrlU+ctrlD, 0)
}

func TestAnXWiderThanTheScreen(t *testing.T) {
	s := openScreen(t, "exec ec -c")
	s.see("", "0: ‸")
	s.see("fix0 40!\r12 34"+left+left+"5",
		"815,915,283,247,897,734,345,611,269,596,", "115,894,272,000,000,000: 12 5‸34")
	s.see(ctrlU+ctrlK+pasted("1\n2 +\n"), "115,894,272,000,000,000: 1", "1: 2 +", "3: ‸")
	s.see("1000!\r12"+backspace, ": 1‸") // and taller
	s.leave(ctrlU+ctrlD, 0)
}

func TestAPasteRunsLineByLine(t *testing.T) {
	s := openScreen(t, "exec ec -c")
	s.see("", "0: ‸")
	s.expect("\x1b[?2004h")
	s.see(pasted("4 sq\t9\r\n(2\n*)f\r3\t"+ctrlU+"4 *"), "... *)f", "0: 3  4 *‸")
	s.see("\r"+pasted(strings.Repeat("1 + ", 5000)+"\n"), "5.012k: ‸")
	s.leave(ctrlD, 0)
	stillMarksPastes := strings.LastIndex(s.all, "\x1b[?2004l") < strings.LastIndex(s.all, "\x1b[?2004h")
	if !strings.Contains(s.all, "unknown word 'sq'") || stillMarksPastes {
		t.Errorf("a pasted tab completed, or pastes are still marked: %q", s.all[:500])
	}
}

func TestThePromptShortensALongList(t *testing.T) {
	const million = "[1, 2, 3, … 1M] (1000000 values)"
	s := openScreen(t, "exec ec")
	s.see("", "0: ‸")
	s.see("[1V 2V]\r", "[1 V, 2 V]: ‸")
	s.see("1 99 range", "[1 V, 2 V]: 1 99 range‸", "  → [1, 2, 3, … 99] (99 values)")
	s.see(ctrlU+"1 1M range\r", million+": ‸")
	s.see("dup", million+": dup‸", "  → "+million)
	s.see(ctrlU+"last\r", "1M: ‸")
	s.leave(ctrlD, 0)
	if len(s.all) > 10_000 {
		t.Errorf("the terminal was sent %d bytes", len(s.all))
	}
}

func TestPreview(t *testing.T) {
	s := openScreen(t, "exec ec", "COINGECKO_API_KEY=counted")
	s.see("", "0: ‸")
	s.see("6\r7 *", "6: 7 *‸  → 42")
	s.expect("\x1b[2m  → 42")
	s.see(ctrlA+"1", "6: 1‸7 *  → 102")
	s.see("\r", "6: 17 *", "102: ‸")
	s.see("1 + =a 2 *", "102: 1 + =a 2 *‸  → 206")
	s.see(" (1 +", "102: 1 + =a 2 * (1 +‸")
	s.see(" 20) + 1000 + 1000 +", "102: 1 + =a 2 * (1 + 20) + 1000 + 1000 +", "‸  → 2.227k")
	s.see(backspace+backspace, "102: 1 + =a 2 * (1 + 20) + 1000 + 1000‸", "  → 1k")
	s.see(ctrlU+"1BTC >$", "102: 1BTC >$‸")
	s.see("\r", "$1: ‸") // the price counts the requests
	s.see("a\r", "ec: stdin:4:1: unknown word 'a'", "$1: ‸")
	s.see("(1 +\r2)", "$1: (1 +", "... 2)‸  → 3")
	s.leave("\r"+ctrlD, 0)

	plain := openScreen(t, "exec ec -c")
	plain.see("", "0: ‸")
	plain.see("6 7 *", "0: 6 7 *‸")
	time.Sleep(100 * time.Millisecond)
	plain.leave("\r"+ctrlD, 0)
	if strings.Contains(plain.all, "→") {
		t.Errorf("with no colour there is a preview: %q", plain.all)
	}
}

func TestTheLineSurvivesAResize(t *testing.T) {
	s := openScreen(t, "exec ec -c")
	s.see("", "0: ‸")
	s.see(`1 "日本語" `+strings.Repeat("dup ", 9)+left+left,
		`0: 1 "日本語" dup dup dup dup dup dup du`, "p dup du‸p")
	s.see(ctrlA+"2", `0: 2‸1 "日本語" dup dup dup dup dup dup d`, "up dup dup")
	s.emulator.Resize(30, 24)
	if err := pty.Setsize(s.master, &pty.Winsize{Cols: 30, Rows: 24}); err != nil {
		t.Fatal(err)
	}
	s.see("", `0: 2‸1 "日本語" dup dup dup dup`, " dup dup dup dup dup")
	s.see(ctrlE+" 2 *\r", "42: ‸")
	s.leave(ctrlD, 0)
}

func TestCtrlZAndFg(t *testing.T) {
	s := openScreen(t, "PS1='$ ' exec bash --norc --noediting")
	s.see("", "$ ‸")
	s.see("ec -c\r", "0: ‸")
	s.see("7\r"+strings.Repeat("1 + ", 10)+left+left+left+ctrlZ, "$ ‸")
	s.see("fg\r", "$ fg", "ec -c", "7: "+strings.Repeat("1 + ", 9)+"1", "‸ +")
	s.see("0\r", "26: ‸")
	s.see(ctrlD, "$ ‸")
	s.leave("exit\r", 0)

	// With no shell to go back to, nothing stops.
	alone := openScreen(t, "exec ec -c")
	alone.see("", "0: ‸")
	alone.see("4"+ctrlZ+"2\r", "42: ‸")
	alone.leave(ctrlD, 0)
}

func TestCtrlCEndsThePager(t *testing.T) {
	// Like less, it outlives Ctrl-C.
	const stubborn = "trap '' INT; echo $$ > pid; echo paging; exec sleep 100\n"
	home := t.TempDir()
	if err := os.WriteFile(filepath.Join(home, "pager"), []byte(stubborn), 0o600); err != nil {
		t.Fatal(err)
	}
	c := openPrompt(t, home, "PAGER=sh pager")
	c.press("7\rhelp\r", "paging")
	c.press(ctrlC, "7: ")
	if pid, _ := strconv.Atoi(strings.TrimSpace(read(t, filepath.Join(home, "pid")))); syscall.Kill(pid, 0) == nil {
		t.Error("the pager is still there")
	}
	c.press("1 +\r", "8: ")
	c.leave(ctrlD, 0)
}

func TestRandomKeysBreakNothing(t *testing.T) {
	keys := strings.Split("1|+| |Ω|語|e\u0301|\xff|s|\t|\r|\x7f|\x01|\x02|\x05|\x06|\x07|\x0b|\x0c|"+
		"\x0e|\x10|\x12|\x12|\x13|\x14|\x15|\x17|\x19|\x1f|\x1bd|\x1bb|\x1bf|\x1b[3~|"+pasted("1\t2"), "|")
	random, typed := rand.New(rand.NewPCG(1, 2)), ""
	for range 3000 {
		typed += keys[random.IntN(len(keys))]
	}
	s := openScreen(t, "exec ec")
	s.see("", "0: ‸")
	s.see(typed+ctrlE+ctrlU+"\rclstack 6 7 * si4\r", "42: ‸")
	s.leave(ctrlD, 0)
	if i := strings.Index(s.all, "editor failed"); i >= 0 {
		t.Error(s.all[i:min(i+100, len(s.all))])
	}
}
