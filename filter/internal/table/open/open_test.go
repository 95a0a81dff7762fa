package open_test

import (
	"strings"
	"testing"

	"ec/filter/internal/table"
	"ec/filter/internal/table/tabletest"
)

func TestBinaryFilesAreRefused(t *testing.T) {
	tabletest.CheckBrokenExamples(t, []tabletest.BrokenExample{
		{Input: "PK\x03\x04..[Content_Types].xml", Column: "a", Error: "cut short", GoodRows: 0},
		{Input: "PK\x03\x04..vnd.oasis.opendocument.spreadsheet", Column: "a", Error: ".ods", GoodRows: 0},
		{Input: strings.Repeat("\x01\x02a", 20), Column: "a", Error: "binary", GoodRows: 0},
	})
}

// Whatever a reader is given, it ends, and reads the same however the bytes arrive.
func FuzzFormats(f *testing.F) {
	f.Add("a,b\n1,2\nTotal,2\n", "", uint8(1))
	for _, seed := range []struct{ input, names string }{
		{"X,CH1,Start,Increment,\nSequence,VOLT,-3.5e-03,5.0e-06,\n22,1.2e-01,\n", "time"},
		{",CH1,,CH2,\nt,min,max,min,max\ns,mV,mV,V,V\n0,1,2,3,4\n", "t"},
		{"Freq.\tV(a,b)\r\nStep Information: R=1K  (Run: 1/2)\r\n1e3\t(-2.0e+001dB,9.0e+001\xb0)\r\n", "step"},
		{"# a run\npart  V     I  note\n----\nR1    5 mV  2  ok\nR2          3  too hot\n", "I"},
		{" frequency v(fb) v(fb) frequency db(v(fb))\n 1.0e+01 3.0e-01 -4.0e-01 1.0e+01 -6.0e+00\n", "v(fb)"},
		{"No. of Data Rows : 1\n AC Analysis  Mon\nIndex  frequency  v(in)\n--------\n0\t1e1\t6e-1,\t-8e-1\t\n", "v(in)"},
		{"| a |\n|---|\n| 1 |\n\n| n | R (kΩ) |\n|:--|--:|\n| a \\| b | **2.5** |\n\n| c | 4 kΩ |\n", "R"},
		{"! f\n# MHz S DB R 50\n100 -20 0 -20 -90 -40 0 0 0\n100 1.5 0.3 40 0.2\n", "S21"},
		{"[Version] 2.0\n# Hz S RI\n[Number of Ports] 2\n[Matrix Format] Lower\n[Network Data]\n1 11 0\n21 0 22 0\n[End]\n", "S12"},
	} {
		f.Add(seed.input, seed.names, uint8(0))
	}
	formats := []table.Format{table.Auto, table.CSV, table.TSV, table.Aligned, table.Touchstone, table.Markdown}
	f.Fuzz(func(t *testing.T, input, names string, choice uint8) {
		if strings.Contains(input[:min(len(input), 4)], "\x00") { // UTF-16 is guessed from the first read
			return
		}
		tabletest.CheckAnyChunking(t, input, formats[int(choice)%len(formats)], names)
	})
}
