package main

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"ec/calc"
)

// These files are made from the word table and the option table. `make docs` rewrites them.
func TestGeneratedFilesAreFresh(t *testing.T) {
	for path, text := range map[string]string{
		"docs/words.md":            wordsPage(t),
		"docs/ec.1":                ecManPage(t),
		"docs/rca.1":               rcaManPage(t),
		"docs/completions/ec.bash": bashCompletion(),
		"docs/completions/_ec":     zshCompletion(),
		"docs/completions/ec.fish": fishCompletion(),
	} {
		if *update {
			if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if read(t, path) != text {
			t.Errorf("%s is stale: run make docs", path)
		}
	}
}

const notice = "Made from the program's tables by `make docs`; do not edit."

func topics(t *testing.T, dialect calc.Dialect) []calc.Topic {
	m, err := calc.New(calc.Options{Dialect: dialect})
	if err != nil {
		t.Fatal(err)
	}
	return m.Topics()
}

// code makes a Markdown table cell of literal text.
func code(text string) string {
	text = strings.NewReplacer("|", `\|`, "\n", " ⏎ ").Replace(text)
	if strings.Contains(text, "`") {
		return "`` " + text + " ``"
	}
	return "`" + text + "`"
}

func wordsPage(t *testing.T) string {
	prose := strings.NewReplacer("|", `\|`, "*", `\*`, `\`, `\\`, "$", `\$`, "_", `\_`, "<", `\<`)
	page := "<!-- " + notice + " -->\n# Words\n\nIn a stack effect the top of the stack, x, is on the right. At the prompt, `?word` shows the same.\n"
	family := ""
	for _, topic := range topics(t, calc.EC) {
		if topic.Family != family {
			family = topic.Family
			page += "\n## " + family + "\n\n| Names | Stack | What it does | Example |\n|---|---|---|---|\n"
		}
		page += fmt.Sprintf("| %s | %s | **%s.** %s | %s gives %s |\n", code(strings.Join(topic.Names, " ")),
			prose.Replace(topic.Effect), prose.Replace(topic.Summary), prose.Replace(topic.Help), code(topic.Example), code(topic.Output))
	}
	page += "\n## The rca dialect\n\nIts rules are in [rca.md](rca.md).\n\n| Names | Stack | What it does |\n|---|---|---|\n"
	for _, topic := range topics(t, calc.RCA) {
		if topic.Example != "" { // the help of a shared word speaks of the ec dialect
			topic.Summary += ". " + topic.Help
		}
		page += fmt.Sprintf("| %s | %s | %s |\n", code(strings.Join(topic.Names, " ")), prose.Replace(topic.Effect), prose.Replace(topic.Summary))
	}
	return page
}
