// Package testscripts tests the built program from outside: golden transcripts, the commands in the manual, and the
// prompt on a pseudo-terminal. The tests run in the top folder of the checkout.
package testscripts

import (
	"context"
	"flag"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	// This import makes go test drop its cached results when the program changes.
	_ "ec/filter/command"
)

var update = flag.Bool("update", false, "rewrite the golden files")

// binaries is the folder in which TestMain builds ec and links rca.
var binaries string

func TestMain(m *testing.M) {
	err := os.Chdir("..")
	if err != nil {
		log.Fatal(err)
	}
	binaries, err = os.MkdirTemp("", "ec-test")
	if err != nil {
		log.Fatal(err)
	}
	build := exec.Command("go", "build", "-o", filepath.Join(binaries, "ec"))
	info, _ := debug.ReadBuildInfo()
	if slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"}) {
		build.Args = append(build.Args, "-race")
	}
	if out, err := build.CombinedOutput(); err != nil {
		log.Fatalf("%v\n%s", err, out)
	}
	if err := os.Symlink("ec", filepath.Join(binaries, "rca")); err != nil {
		log.Fatal(err)
	}
	status := m.Run()
	_ = os.RemoveAll(binaries)
	os.Exit(status)
}

// quoteServer stands in for CoinGecko. The API key picks its answer.
func quoteServer(t testing.TB) string {
	var requests atomic.Int64
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch r.Header.Get("X-Cg-Demo-Api-Key") {
		case "wrong":
			w.WriteHeader(http.StatusUnauthorized)
		case "counted": // the price tells how many such requests there have been
			_, _ = fmt.Fprintf(w, `{"bitcoin":{"usd":%d}}`, requests.Add(1))
		case "slow":
			<-r.Context().Done()
		default:
			_, _ = io.WriteString(w, `{"bitcoin":{"usd":50000}}`)
		}
	}))
	t.Cleanup(server.Close)
	return server.URL
}

// environment is a user's with an empty home, our binaries first, and no way to the real quote service.
func environment(t testing.TB, home string) []string {
	return []string{
		"PATH=" + binaries + string(os.PathListSeparator) + os.Getenv("PATH"), "HOME=" + home, "LC_ALL=C",
		"EC_QUOTE_URL=" + quoteServer(t), "GORACE=atexit_sleep_ms=0",
	}
}

// replay runs the commands of a transcript, and returns the transcript that they give.
// After "$ " stands a bash command. Under it come its stdout, its stderr
// with "2> " before each line, and its status in brackets unless that is 0.
func replay(transcript, folder string, env []string) string {
	var out strings.Builder
	for line := range strings.Lines(transcript) {
		command, isCommand := strings.CutPrefix(line, "$ ")
		if isCommand || strings.HasPrefix(line, "## ") {
			out.WriteString(line)
		}
		if !isCommand {
			continue
		}
		ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
		var stdout, stderr strings.Builder
		cmd := exec.CommandContext(ctx, "bash", "-c", command)
		cmd.Dir = folder
		cmd.Env = env
		cmd.Stdout, cmd.Stderr = &stdout, &stderr
		cmd.WaitDelay = time.Second
		err := cmd.Run()
		cancel()
		out.WriteString(stdout.String())
		if !strings.HasSuffix(out.String(), "\n") {
			out.WriteString("(no newline)\n")
		}
		for message := range strings.Lines(stderr.String()) {
			out.WriteString("2> " + strings.TrimSuffix(message, "\n") + "\n")
		}
		if err != nil {
			fmt.Fprintf(&out, "[%d]\n", cmd.ProcessState.ExitCode())
		}
	}
	return out.String()
}

func TestScripts(t *testing.T) {
	examples, err := filepath.Abs("examples")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir: "testscripts", UpdateScripts: *update,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"replay": func(ts *testscript.TestScript, _ bool, args []string) {
				ts.Check(os.Mkdir(ts.MkAbs("home"), 0o755))
				env := append(environment(t, ts.MkAbs("home")), "EXAMPLES="+examples)
				_, err := io.WriteString(ts.Stdout(), replay(ts.ReadFile(args[0]), ts.MkAbs("."), env))
				ts.Check(err)
			},
		},
	})
}

func TestEveryExampleIsRun(t *testing.T) {
	script := read(t, "testscripts/examples.txtar")
	entries, err := os.ReadDir("examples")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if !strings.Contains(script, "$EXAMPLES/"+entry.Name()) {
			t.Errorf("no test runs examples/%s", entry.Name())
		}
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
