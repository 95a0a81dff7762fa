package main

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func docPages(t *testing.T) []string {
	pages, err := filepath.Glob("docs/*.md")
	if err != nil || len(pages) == 0 {
		t.Fatal("no pages: ", err)
	}
	return append(pages, "README.md")
}

// Each console block is a transcript of commands run from the top of the checkout.
func TestCommandsInTheDocs(t *testing.T) {
	env := environment(t, t.TempDir())
	// The home is empty, so go has to be told where its caches are.
	for _, name := range []string{"GOCACHE", "GOMODCACHE", "GOFLAGS"} {
		value, err := exec.Command("go", "env", name).Output()
		if err != nil {
			t.Fatal(err)
		}
		env = append(env, name+"="+strings.TrimSpace(string(value)))
	}
	env = append(env, "GOPROXY=off", "TEST_TELEMETRY_DIR="+binaries)
	blocks := 0
	for _, page := range docPages(t) {
		for _, block := range regexp.MustCompile("(?ms)^```console\n(.*?)^```$").FindAllStringSubmatch(read(t, page), -1) {
			// A page shows stderr as a terminal does, and no status.
			got := regexp.MustCompile(`(?m)^2> |^\[\d\]\n`).ReplaceAllString(replay(block[1], ".", env), "")
			blocks++
			if got != block[1] {
				t.Errorf("%s shows\n%s\nbut the commands give\n%s", page, block[1], got)
			}
		}
	}
	if blocks == 0 {
		t.Error("no console blocks")
	}
}

func TestEveryOptionAndPageIsInTheDocs(t *testing.T) {
	all := ""
	for _, page := range docPages(t) {
		all += read(t, page)
		if page != "README.md" && !strings.Contains(read(t, "README.md"), "("+page+")") {
			t.Errorf("the README does not link to %s", page)
		}
	}
	for _, o := range optionTable {
		if !strings.Contains(all, "--"+o.long) {
			t.Errorf("no page tells of --%s", o.long)
		}
	}
}

func TestExamplesInTheUsage(t *testing.T) {
	env := environment(t, t.TempDir())
	for line := range strings.Lines(strings.Split(usageHead, "\n\n")[1]) {
		command, result := strings.TrimSpace(line), ""
		if found := regexp.MustCompile(`^(.*?) {3,}(.*)$`).FindStringSubmatch(command); found != nil {
			command, result = found[1], found[2]
		}
		got := replay("$ "+command+"\n", "examples", env)
		if strings.Contains(got, "\n2> ") || result != "" && result[0] <= '9' && !strings.HasSuffix(got, "\n"+result+"\n") {
			t.Errorf("--help promises %q, but\n%s", line, got)
		}
	}
}

func TestHelpExplainsEachOption(t *testing.T) {
	for _, o := range optionTable {
		line := regexp.MustCompile(`(?m)^ .*--`+o.long+`\b.*  (.*)$`).FindAllStringSubmatch(strings.TrimPrefix(usage(), usageHead), -1)
		if line == nil || !strings.ContainsAny(line[0][1], " |") || len([]rune(line[0][0])) > 80 {
			t.Errorf("--%s has the line %q", o.long, line)
		}
	}
}
