package markdown_test

import (
	"strings"
	"testing"

	"ec/filter/internal/table/tabletest"
)

func TestMarkdownIsDetectedAndRead(t *testing.T) {
	tabletest.CheckExamples(t, []tabletest.Example{
		{
			Name: "Markdown",
			Input: "Text.\n\n| a |\n|---|\n| 1 |\n\n" +
				"| n | R (kΩ) |\n|:--|--:|\n| a \\| b | **2.5** |\n| c | 4 kΩ |\n\nMore text.\n",
			Column: "R", Units: "Ω", Want: []complex128{2500, 4000},
		},
	})
}

// The rows are those of the table that cmark-gfm, GitHub's own parser, renders.
func TestBlocksAreAsOnGitHub(t *testing.T) {
	const hidden, shown = "| a |\n|---|\n| 9 |\n", "| a |\n|---|\n| 1 |\n"
	prefixed := func(prefix, lines string) string {
		return prefix + strings.ReplaceAll(strings.TrimSuffix(lines, "\n"), "\n", "\n"+prefix) + "\n"
	}
	var examples []tabletest.Example
	for name, input := range map[string]string{
		"backticks":                "```md\n" + hidden + "```\n" + shown,
		"tildes":                   "~~~\n```\n" + hidden + "~~~\n" + shown,
		"a longer fence":           "````\n```\n" + hidden + "`````\n" + shown,
		"a fence with text":        "```\n``` x\n" + hidden + "```\n" + shown,
		"an indented fence":        "```\n    ```\n" + hidden + "   ```\n" + shown,
		"an unclosed fence":        shown + "```\n" + hidden,
		"code in a line":           "```x``` y\n\n" + shown,
		"indented code":            prefixed("    ", hidden) + "\n" + shown,
		"code after a tab":         prefixed("\t", hidden) + "\n" + shown,
		"three blanks":             prefixed("   ", shown),
		"a comment":                "<!--\n\n" + hidden + "\n-->\n" + shown,
		"a comment of one line":    "<!-- x -->\n" + shown,
		"a comment in a cell":      "| a |\n|---|\n| 1 <!-- 2 --> |\n",
		"raw HTML":                 "<PRE>\n\n" + hidden + "</pre>\n" + shown,
		"a quote":                  prefixed("> ", shown),
		"quotes":                   prefixed("> >", shown),
		"a fence in a quote":       prefixed("> ", "```\n"+hidden) + "\n" + shown,
		"code in a quote":          prefixed(">     ", hidden) + "\n" + shown,
		"a list":                   "- x\n  1. y\n\n" + prefixed("     ", shown),
		"a fence in a list":        "- ```\n" + prefixed("  ", hidden) + "\n" + shown,
		"code in a list":           "- x\n\n" + prefixed("      ", hidden) + "\n" + shown,
		"a paragraph above":        "Text\n" + shown,
		"a blank line ends it":     shown + "\n| 9 |\n",
		"a list ends it":           shown + "1. x\n| 9 |\n",
		"a heading ends it":        shown + "## 9\n",
		"a break ends it":          shown + "***\n9\n",
		"a tag ends it":            shown + "</details>\n",
		"a quote ends it":          shown + "> 9\n",
		"the end of its quote":     prefixed("> ", shown) + "9\n",
		"a row needs no bar":       "| a |\n|---|\n1\n",
		"a short row":              "| a | b |\n|---|---|\n| 1 |\n",
		"a long row":               "| a |\n|---|\n| 1 | 9 |\n",
		"a rule with no outer bar": "a | b\n--|--\n1 | 9\n",
	} {
		examples = append(examples, tabletest.Example{Name: name, Input: input, Column: "a", Want: []complex128{1}})
	}
	tabletest.CheckExamples(t, examples)
}
