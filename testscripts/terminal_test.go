//go:build linux

package testscripts

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
)

// A console is a command on a pseudo-terminal.
type console struct {
	t        *testing.T
	cmd      *exec.Cmd
	master   *os.File
	original unix.Termios
	output   chan string
	all      string
	seen     int // how much of all has been matched
}

// patience only bounds a test that has already failed.
const patience = time.Minute

const (
	ctrlA, ctrlC, ctrlD, ctrlE = "\x01", "\x03", "\x04", "\x05"
	ctrlK, ctrlR, ctrlW, ctrlY = "\x0b", "\x12", "\x17", "\x19"
	up, left, backspace        = "\x1b[A", "\x1b[D", "\x7f"
)

// openConsole runs a shell command in home. It has no colour unless env says NO_COLOR=.
func openConsole(t *testing.T, home, command string, env ...string) *console {
	t.Helper()
	master, slave, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	c := &console{t: t, cmd: exec.Command("bash", "-c", command), master: master, output: make(chan string, 1<<16)}
	c.original = c.modes()
	c.cmd.Dir, c.cmd.Env = home, append(append(environment(t, home), "TERM=xterm", "NO_COLOR=1"), env...)
	c.cmd.Stdin, c.cmd.Stdout, c.cmd.Stderr = slave, slave, slave
	c.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	if err := c.cmd.Start(); err != nil {
		t.Fatal(err)
	}
	_ = slave.Close()
	t.Cleanup(func() { _, _ = c.cmd.Process.Kill(), master.Close() })
	go func() {
		defer close(c.output)
		for buf := make([]byte, 4096); ; {
			n, err := master.Read(buf)
			c.output <- string(buf[:n])
			if err != nil {
				return
			}
		}
	}()
	return c
}

func (c *console) modes() unix.Termios {
	modes, err := unix.IoctlGetTermios(int(c.master.Fd()), unix.TCGETS)
	if err != nil {
		c.t.Fatal(err)
	}
	return *modes
}

// expect waits for text to appear after what was matched last.
func (c *console) expect(text string) {
	c.t.Helper()
	for timeout := time.After(patience); !strings.Contains(c.all[c.seen:], text); {
		select {
		case more, open := <-c.output:
			c.all += more
			if !open {
				c.t.Fatalf("the command ended without %q after %q", text, c.all[c.seen:])
			}
		case <-timeout:
			c.t.Fatalf("no %q in %q", text, c.all[c.seen:])
		}
	}
	c.seen += strings.Index(c.all[c.seen:], text) + len(text)
}

// press types keys, and waits for each of the replies in turn.
func (c *console) press(keys string, replies ...string) {
	c.t.Helper()
	if _, err := c.master.WriteString(keys); err != nil {
		c.t.Fatal(err)
	}
	for _, reply := range replies {
		c.expect(reply)
	}
}

// leave types keys that end the command, and checks its status and that the terminal is as it was.
func (c *console) leave(keys string, status int) {
	c.t.Helper()
	c.press(keys)
	killer := time.AfterFunc(patience, func() { _ = c.cmd.Process.Kill() })
	_, _ = c.cmd.Wait(), killer.Stop()
	for more := range c.output {
		c.all += more
	}
	if got := c.cmd.ProcessState.ExitCode(); got != status {
		c.t.Errorf("status %d, want %d, after %q", got, status, c.all)
	}
	if c.modes() != c.original {
		c.t.Error("the terminal's modes were not restored")
	}
}

func openPrompt(t *testing.T, home string, env ...string) *console {
	t.Helper()
	c := openConsole(t, home, "exec ec", env...)
	c.expect("0: ")
	return c
}

func TestEditing(t *testing.T) {
	c := openPrompt(t, t.TempDir())
	c.press("2.5V 250mV - 1mA /\r", "\n2.25k: ")
	c.press("2 +"+ctrlA+"5 "+ctrlE+" 3 *\r", "\n21: ")
	c.press("4.7µΩΩ"+backspace+"\r", "\n4.7 uΩ: ")
	c.press("9 junk"+ctrlW+"sqrt"+left+left+left+left+ctrlK+"dup * "+ctrlY+"\r", "\n9: ")
	c.press(ctrlR+"250m\r", "\n2.25k: ")
	c.press("(2 *\r", "\n... ")
	c.press(")twice\r", "\n2.25k: ")
	c.press("1\t2\r+\rtwice\n7 *\r", "\n2: ", "\n3: ", "\n6: ", "\n42: ") // a paste
	c.press("undo\r", "\n6: ")
	c.press("stack\rundo\rundo\r", "\n3: ", "\n2: ")
	c.press("1µF sqtr\r", "\n  1µF sqtr\r\n      ^\r\n", "did you mean", "\n2: ")
	c.press("=c\r", "'c' now hides the built-in", "\n2: ")
	c.leave("quit\r", 0)
}

func TestCompletion(t *testing.T) {
	c := openPrompt(t, t.TempDir())
	c.press("3 4 hyp\t\r", "\n5: ")
	c.press("=frequency (2*)double\r", "\n5: ")
	c.press("frequ\t doub\t\r", "\n10: ")
	c.press("?clst\t\r", "empty the stack", "\n10: ")
	c.press("1ft >inche\t\r", "\n12 inches: ")
	c.press("asi\t\t", "asin", "asinh")
	c.press(ctrlC, "^C", "12 inches: ")
	c.leave(ctrlD, 0)
}

func TestHistory(t *testing.T) {
	home := t.TempDir()
	first, second := openPrompt(t, home), openPrompt(t, home)
	first.press("11\r", "\n11: ")
	second.press("22Ω\r", "\n22 Ω: ")
	first.press("33\r", "\n33: ")
	first.leave(ctrlD, 0)
	second.leave(ctrlD, 0)
	path := filepath.Join(home, ".local/state/ec/history")
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 || read(t, path) != "11\n22Ω\n33\n" {
		t.Errorf("the history is %q, with %v", read(t, path), info.Mode())
	}
	later := openPrompt(t, home)
	later.press(up+up+"\r", "\n22 Ω: ")
	later.leave(ctrlD, 0)

	state := t.TempDir()
	openPrompt(t, home, "XDG_STATE_HOME="+state).leave("44\rquit\r", 0)
	if got := read(t, filepath.Join(state, "ec/history")); got != "44\nquit\n" {
		t.Errorf("under XDG_STATE_HOME the history is %q", got)
	}

	// A file cannot hold folders, whoever the user is.
	homeless := openPrompt(t, home, "HOME="+path)
	homeless.leave("5\rquit\r", 0)
	if strings.Contains(homeless.all, "ec:") {
		t.Errorf("an unwritable home gives %q", homeless.all)
	}
}

// endless calls a function a billion times.
const endless = "(1 pop)a (a a a a a a a a a a)b (b b b b b b b b b b)d (d d d d d d d d d d)f " +
	"(f f f f f f f f f f)i (i i i i i i i i i i)l (l l l l l l l l l l)m (m m m m m m m m m m)n " +
	"(n n n n n n n n n n)o (o o o o o o o o o o)p"

// interruptUntil sends Ctrl-C until the line that is about to start has been stopped.
func (c *console) interruptUntil(text string) {
	c.t.Helper()
	for range 1000 {
		c.press(ctrlC)
		time.Sleep(20 * time.Millisecond)
		for len(c.output) > 0 {
			c.all += <-c.output
		}
		if strings.Contains(c.all[c.seen:], text) {
			break
		}
	}
	c.expect(text)
}

func TestCtrlC(t *testing.T) {
	c := openPrompt(t, t.TempDir(), "COINGECKO_API_KEY=slow")
	c.press("7 "+endless+"\r", "\n7: ")
	c.press("99"+ctrlC, "^C", "7: ")
	c.press("(1 +\r", "\n... ")
	c.press(ctrlC, "^C", "7: ")
	// The warning shows that the line is under way.
	c.press("pop 8 =k p\r", "now hides")
	c.interruptUntil("interrupted")
	c.press("1 +\r", "\n8: ")
	c.press("1BTC =h >$\r", "now hides")
	c.interruptUntil("quote: interrupted")
	c.press("1 +\r", "\n9: ")
	c.leave(ctrlD, 0)
}

func TestASignalRestoresTheTerminal(t *testing.T) {
	c := openPrompt(t, t.TempDir())
	if c.modes() == c.original {
		t.Fatal("the editor has not taken the terminal")
	}
	if err := c.cmd.Process.Signal(syscall.SIGTERM); err != nil {
		t.Fatal(err)
	}
	c.leave("", -1)
}

func TestColour(t *testing.T) {
	colour := regexp.MustCompile(`\x1b\[[0-9;]*m`)
	for command, want := range map[string]bool{
		"NO_COLOR= ec": true, "NO_COLOR=1 ec": false, "NO_COLOR= ec -c": false, "NO_COLOR= TERM=dumb ec": false,
	} {
		c := openConsole(t, t.TempDir(), command)
		c.expect("0: ")
		c.press("1 0 /\r", "division by zero", "0: ")
		c.leave(ctrlD, 0)
		if colour.MatchString(c.all) != want || strings.Contains(command, "dumb") && strings.Contains(c.all, "\x1b") {
			t.Errorf("%s gives %q", command, c.all)
		}
	}
}

func TestPromptWithoutAnEditor(t *testing.T) {
	home := t.TempDir()
	c := openConsole(t, home, "trap '' INT; ec | tee log", "NO_COLOR=")
	c.expect("0: ")
	c.press("2 3 *\r", "6: ")
	c.interruptUntil("\n6: ")
	c.press("`x is $0`\r", "x is 6", "6: ")
	c.leave(ctrlD, 0)
	if !regexp.MustCompile(`^0: 6: (\n6: )+x is 6\n6: \n$`).MatchString(read(t, filepath.Join(home, "log"))) {
		t.Errorf("the log is %q", read(t, filepath.Join(home, "log")))
	}
}

func TestPager(t *testing.T) {
	c := openPrompt(t, t.TempDir(), "PAGER=sed s/^/paged:/")
	c.press("?db\r", "\ndb: voltage", "\n0: ")
	c.press("help\r", "\npaged:Arithmetic", "0: ")
	c.leave(ctrlD, 0)

	c = openPrompt(t, t.TempDir(), "PAGER=no-such-pager")
	c.press("help\r", "\nArithmetic", "0: ")
	c.leave(ctrlD, 0)
}

func TestRCAPrompt(t *testing.T) {
	c := openConsole(t, t.TempDir(), "exec rca 0 ra")
	c.expect("alignment is off")
	c.press("2 10 ^\r", "\n 1,024")
	c.press("nega\t\r", "\n -1,024")
	c.leave("0 * q\r", 1)
}

// The reader of stdout starts late, which holds the run up for longer than the delay.
func TestProgress(t *testing.T) {
	c := openConsole(t, t.TempDir(), "seq 200000 > rows; ec -e '2*' < rows | { sleep 2.5; tail -1; }")
	c.expect("% read\r")
	c.expect("400k")
	c.leave("", 0)
}

func TestInterruptWritesTheAnswersSoFar(t *testing.T) {
	for command, want := range map[string]string{
		`echo '2 3 *'; echo bad; sleep 100`:                         "6\n",
		`echo '2 3 * ` + endless + "'; echo '`$0 $none` p'; echo 1": "6\n6 $?none?\n",
	} {
		home := t.TempDir()
		c := openConsole(t, home, "mkfifo in; { "+command+"; } > in & exec ec < in > out")
		c.expect("ec: stdin:2")
		if err := c.cmd.Process.Signal(os.Interrupt); err != nil {
			t.Fatal(err)
		}
		_ = c.cmd.Wait()
		status := c.cmd.ProcessState.Sys().(syscall.WaitStatus)
		got := read(t, filepath.Join(home, "out"))
		if status.Signal() != syscall.SIGINT || got != want {
			t.Errorf("%s ends with %v and %q", command, c.cmd.ProcessState, got)
		}
	}
}
