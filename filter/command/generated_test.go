package command

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ec/calc"
)

var update = flag.Bool("update", false, "rewrite the generated files")

const docsFolder = "../../docs"

// These files are made from the word table and the option table. `make docs` rewrites them.
func TestGeneratedFilesAreFresh(t *testing.T) {
	for name, want := range map[string]string{
		"words.md":            wordsPage(t),
		"ec.1":                ecManPage(t),
		"rca.1":               rcaManPage(t),
		"completions/ec.bash": bashCompletion(),
		"completions/_ec":     zshCompletion(),
		"completions/ec.fish": fishCompletion(),
	} {
		path := filepath.Join(docsFolder, name)
		if *update {
			if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if got, err := os.ReadFile(path); err != nil || string(got) != want {
			t.Errorf("docs/%s is stale: run make docs", name)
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

// codeCell returns a cell of a Markdown table that shows text as code.
func codeCell(text string) string {
	text = strings.NewReplacer("|", `\|`, "\n", " ⏎ ").Replace(text)
	if strings.Contains(text, "`") {
		return "`` " + text + " ``"
	}
	return "`" + text + "`"
}

// textCell returns a cell of a Markdown table that shows text as it is.
var textCell = strings.NewReplacer("|", `\|`, "*", `\*`, `\`, `\\`, "$", `\$`, "_", `\_`, "<", `\<`).Replace

const wordsIntroduction = `# Words

This page lists every built-in word. At the prompt, ` + "`?word`" + ` shows the same for one word.

The column Stack shows what a word takes from the stack and what it leaves there. The top of the stack is on the
right, and is called x; y is the value under it. So ` + "`y x → y-x`" + ` takes two values and leaves their difference.
`

func wordsPage(t *testing.T) string {
	page := "<!-- " + notice + " -->\n" + wordsIntroduction
	family := ""
	for _, topic := range topics(t, calc.EC) {
		if topic.Family != family {
			family = topic.Family
			page += "\n## " + family + "\n\n| Names | Stack | What it does | Example |\n|---|---|---|---|\n"
		}
		page += fmt.Sprintf("| %s | %s | **%s.** %s | %s gives %s |\n",
			codeCell(strings.Join(topic.Names, " ")), textCell(topic.Effect),
			textCell(topic.Summary), textCell(topic.Help), codeCell(topic.Example), codeCell(topic.Output))
	}
	page += "\n## The rca dialect\n\nIts rules are in [rca.md](rca.md).\n\n"
	page += "| Names | Stack | What it does |\n|---|---|---|\n"
	for _, topic := range topics(t, calc.RCA) {
		if topic.Example != "" { // the help of a shared word speaks of the ec dialect
			topic.Summary += ". " + topic.Help
		}
		page += fmt.Sprintf("| %s | %s | %s |\n",
			codeCell(strings.Join(topic.Names, " ")), textCell(topic.Effect), textCell(topic.Summary))
	}
	return page
}
