package markdown_test

import (
	"testing"

	"ec/filter/internal/table/tabletest"
)

func TestMarkdownIsDetectedAndRead(t *testing.T) {
	tabletest.CheckExamples(t, []tabletest.Example{
		{
			Name:   "Markdown",
			Input:  "Text.\n\n| a |\n|---|\n| 1 |\n\n| n | R (kΩ) |\n|:--|--:|\n| a \\| b | **2.5** |\n\n| c | 4 kΩ |\n\nMore text.\n",
			Column: "R", Units: "Ω", Want: []complex128{2500, 4000},
		},
	})
}

func TestAShortRowIsAnError(t *testing.T) {
	tabletest.CheckBrokenExamples(t, []tabletest.BrokenExample{
		{Input: "| a | b |\n|---|---|\n| 1 | 2 |\n| 3 |\n", Column: "a", Error: "ragged row", GoodRows: 1},
	})
}
