package touchstone_test

import (
	"testing"

	"ec/filter/internal/table/tabletest"
)

func TestTouchstoneIsDetectedAndRead(t *testing.T) {
	tabletest.CheckExamples(t, []tabletest.Example{
		{
			Name:   "two ports, and noise",
			Input:  "! f\n# MHz S DB R 50\n100 -20 0 -20 -90 -40 0 0 0\n100 -20 0 0 180 -40 0 0 0\n100 1.5 0.3 40 0.2\n200 1.5 0.3 40 0.2\n",
			Column: "S21", Want: []complex128{-0.1i, -1},
		},
		{
			Name:   "gigahertz",
			Input:  "!\n#\n1.1 0.5 0\n",
			Column: "freq", Units: "Hz", Want: []complex128{1.1e9},
		},
		{
			Name:   "three ports",
			Input:  "# Hz S RI\n1 11 0 12 0 13 0\n21 0 22 0 23 1\n31 0 32 0 33 0\n",
			Column: "S23", Want: []complex128{23 + 1i},
		},
		{
			Name:   "normalised Z",
			Input:  "# Hz Z RI R 75\n1 2 -1\n",
			Column: "Z11", Units: "Ω", Want: []complex128{150 - 75i},
		},
		{
			Name:   "normalised H",
			Input:  "# Hz H RI R 50\n1 1 0 2 0 3 0 4 0\n",
			Column: "H22", Units: "S", Want: []complex128{0.08},
		},
		{
			Name: "version 2",
			Input: "[Version] 2.0\n# Hz Z RI R 75\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Number of Frequencies] 1\n[Reference]\n50\n25\n" +
				"[Begin Information]\nany\n[End Information]\n[Network Data]\n1 11 0\n12 0 21\n0 22 0\n[Noise Data]\n4 .7 .6 69 19\n[End]\n",
			Column: "Z12", Units: "Ω", Want: []complex128{12},
		},
		{
			Name:   "a lower triangle",
			Input:  "[Version] 2.0\n# Hz S RI\n[Number of Ports] 3\n[Matrix Format] Lower\n[Network Data]\n1 11 0\n21 0 22 0\n31 0 32 0 33 0\n",
			Column: "S23", Want: []complex128{32},
		},
		{
			Name:   "an upper triangle",
			Input:  "[Version] 2.0\n# Hz S RI\n[Number of Ports] 3\n[Matrix Format] Upper\n[Network Data]\n1 11 0 12 0 13 0\n22 0 23 0\n33 0\n",
			Column: "S32", Want: []complex128{23},
		},
		{
			Name:   "mixed modes",
			Input:  "[Version] 2.0\n# Hz S RI\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Mixed-Mode Order] D1,2 C1,2\n[Network Data]\n1 1 0 2 0 3 0 4 0\n",
			Column: "Sdc11", Want: []complex128{2},
		},
	})
}

func TestBrokenFilesSayWhy(t *testing.T) {
	tabletest.CheckBrokenExamples(t, []tabletest.BrokenExample{
		{Input: "# Hz S RI\n1 1 0 2 0 3 0 4 0\n2 1 0 2 0\n", Column: "S11", Error: "has 9 numbers, and this one 5", GoodRows: 1},
		{Input: "# Hz S RI\n1 1 0\nhello\n2 1 0\n", Column: "S11", Error: "neither numbers nor", GoodRows: 2},
		{Input: "# Hz S RI\n1 1 0\n2 1 x\n", Column: "S11", Error: "cannot read 'x'", GoodRows: 1},
		{Input: "# Hz S RI\n1 1 0\n# GHz S RI\n2 1 0\n", Column: "S11", Error: "other options", GoodRows: 1},
		{Input: "# Hz S RI\n1 1 0 2 0 3 0 4 0\n1 1 2 3 4\n2 1 0 2 0 3 0 4 0\n", Column: "S11", Error: "among the noise", GoodRows: 1},
		{Input: "# Hz S RI\n1 1 0 2 0 3 0\n4 0 5 0 6 0\n7 0 8 0 9 0\n2 1 0 2 0 3 0\n7 0 8 0 9 0\n3 1 0 2 0 3 0\n4 0 5 0 6 0\n7 0 8 0 9 0\n", Column: "S11", Error: "this one 13", GoodRows: 2},
		{Input: "[Version] 2.0\n#\n[Number of Ports] 1\n[Number of Frequencies] 2\n[Network Data]\n1 1 0\n", Column: "S11", Error: "may be cut short", GoodRows: 1},
		{Input: "[Version] 2.0\n#\n[Number of Ports] 9999\n", Column: "S11", Error: "the limit is 316", GoodRows: 0},
	})
}
