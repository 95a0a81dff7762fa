//go:build linux

package testscripts

import (
	"os/exec"
	"path/filepath"
	"testing"
)

// Each shell finishes an option and its value, and a stand-in for ec prints what it was given.
func TestShellsComplete(t *testing.T) {
	folder, err := filepath.Abs("docs/completions")
	if err != nil {
		t.Fatal(err)
	}
	for _, shell := range []struct{ name, start, setUp string }{
		{"bash", "bash --norc", `ec() { echo "<$*>"; }; . $FOLDER/ec.bash`},
		{"zsh", "zsh -f", `ec() { echo "<$*>"; }; fpath=($FOLDER $fpath); autoload -U compinit; compinit -u -D`},
		{"fish", "fish --no-config", `function ec; echo "<$argv>"; end; source $FOLDER/ec.fish`},
	} {
		t.Run(shell.name, func(t *testing.T) {
			if _, err := exec.LookPath(shell.name); err != nil {
				t.Skip(shell.name + " is not installed")
			}
			c := openConsole(t, t.TempDir(), "stty cols 200 rows 24; exec "+shell.start,
				"FOLDER="+folder, "LC_ALL=C.UTF-8", "fish_features=no-query-term")
			c.press(shell.setUp+"; ec set up\r", "<set up>")
			for typed, want := range map[string]string{
				"--format=js": "--format=json", "--format js": "--format json", "-fjs": "-fjson",
				"-f pla": "-f plain", "--dialect=r": "--dialect=rca", "--summ": "--summary",
			} {
				c.press("ec "+typed+"\t\r", "<"+want+">")
			}
		})
	}
}
