package catalog

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the table in docs/units.md")

func markdownTable() string {
	var table strings.Builder
	table.WriteString("\n| Kind | Unit | Is | Scaled | Other names |\n|---|---|---|---|---|\n")
	for i := range Definitions {
		d := Definitions[i].describe()
		var kind, scaled, otherNames string
		if i == 0 || d.Kind != Definitions[i-1].kind {
			kind = d.Kind
		}
		if d.Scalable {
			scaled = "yes"
		}
		if len(d.Names) > 1 {
			otherNames = "`" + strings.Join(d.Names[1:], " ") + "`"
		}
		fmt.Fprintf(&table, "| %s | `%s` | %s | %s | %s |\n", kind, d.Names[0], d.Definition, scaled, otherNames)
	}
	return table.String()
}

func TestTheTableInTheDocsIsFresh(t *testing.T) {
	const path = "../../../../docs/units.md"
	const mark = "<!-- The rest is made from the program's table by `make docs`; do not edit. -->\n"
	table := markdownTable()
	page, err := os.ReadFile(path)
	head, rest, found := strings.Cut(string(page), mark)
	switch {
	case err != nil || !found:
		t.Fatal("no place for the table: ", err)
	case *update:
		if err := os.WriteFile(path, []byte(head+mark+table), 0o644); err != nil {
			t.Fatal(err)
		}
	case rest != table:
		t.Error("docs/units.md is stale: run make docs")
	}
}
