package testscripts

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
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
	consoleBlock := regexp.MustCompile("(?ms)^```console\n(.*?)^```$")
	blocks := 0
	for _, page := range docPages(t) {
		for _, block := range consoleBlock.FindAllStringSubmatch(read(t, page), -1) {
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

func TestTheReadmeLinksToEveryPage(t *testing.T) {
	for _, page := range docPages(t) {
		if page != "README.md" && !strings.Contains(read(t, "README.md"), "("+page+")") {
			t.Errorf("the README does not link to %s", page)
		}
	}
}

func TestLinksInTheDocs(t *testing.T) {
	link := regexp.MustCompile(`\]\(([\w./-]*)(?:#([^)]+))?\)`)
	for _, page := range docPages(t) {
		for _, found := range link.FindAllStringSubmatch(read(t, page), -1) {
			target, anchor := page, found[2]
			if found[1] != "" {
				target = filepath.Join(filepath.Dir(page), found[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if anchor != "" && !slices.Contains(anchors(read(t, target)), anchor) {
				t.Errorf("%s: %s has no heading for #%s", page, target, anchor)
			}
		}
	}
}

// anchors returns the names that GitHub gives to the headings of a page.
func anchors(page string) (names []string) {
	punctuation := regexp.MustCompile(`[^\pL\pN _-]`)
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)$`).FindAllStringSubmatch(page, -1) {
		name := punctuation.ReplaceAllString(strings.ToLower(heading[1]), "")
		names = append(names, strings.ReplaceAll(name, " ", "-"))
	}
	return names
}

// The examples are the second paragraph of the help. After a command stands its result, or a description.
func TestExamplesInTheHelp(t *testing.T) {
	env := environment(t, t.TempDir())
	help := replay("$ ec --help\n", ".", env)
	for line := range strings.Lines(strings.Split(help, "\n\n")[1]) {
		command, result, _ := strings.Cut(strings.TrimSpace(line), "   ")
		result = strings.TrimSpace(result)
		got := replay("$ "+command+"\n", "examples", env)
		failed := strings.Contains(got, "\n2> ")
		isNumber := result != "" && result[0] <= '9'
		if failed || isNumber && !strings.HasSuffix(got, "\n"+result+"\n") {
			t.Errorf("--help promises %q, but\n%s", line, got)
		}
	}
}
