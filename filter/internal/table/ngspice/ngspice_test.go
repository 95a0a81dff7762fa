package ngspice_test

import (
	"testing"

	"ec/filter/internal/table/tabletest"
)

const logStart = "Circuit: 555 timer\n\nDoing analysis at TEMP = 27.000000 and TNOM = 27.000000\n\n" +
	"Node Voltage\n---- -------\nin 0\n\n" +
	"No. of Data Rows : 2\n   555 timer\n   AC Analysis  Mon Jan  5 10:00:00  2026\n--------\n"

func TestLogsAreDetectedAndRead(t *testing.T) {
	tabletest.CheckExamples(t, []tabletest.Example{
		{
			Name:   "ngspice's pages",
			Input:  logStart + "Index  frequency  v(in)\n--------\n0\t1e1\t6e-1,\t-8e-1\t\n\f\nIndex  frequency  v(in)\n--------\n1\t1e2\t3e-1,\t4e-1\t\n\nTotal DRAM available = 1 MB.\n",
			Column: "v(in)", Units: "V", Want: []complex128{0.6 - 0.8i, 0.3 + 0.4i},
		},
		{
			Name:   "ngspice's second table",
			Input:  logStart + "Index  time  v(a)\n--------\n0\t0\t1\n1\t1\t2\n\f\n 555 timer\n AC Analysis  Mon\n--------\nIndex  time  v1#branch\n--------\n0\t0\t3\n1\t1\t4\n",
			Column: "v1#branch", Units: "A", Want: []complex128{3, 4},
		},
	})
}

func TestBrokenLogsSayWhy(t *testing.T) {
	const firstRow = logStart + "Index  time  a\n--------\n0\t0\t1\n"
	tabletest.CheckBrokenExamples(t, []tabletest.BrokenExample{
		{Input: firstRow, Column: "a", Error: "cut short, after 1 of its 2 rows", GoodRows: 1},
		{Input: firstRow + "doAnalyses: TRAN: Timestep too small\n1\t1\t2\n", Column: "a", Error: "neither a row nor", GoodRows: 2},
		{Input: firstRow + "1\t1\t2,\n", Column: "a", Error: "imaginary part", GoodRows: 1},
	})
}
