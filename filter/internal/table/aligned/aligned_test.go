package aligned_test

import (
	"testing"

	"ec/filter/internal/table/tabletest"
)

func TestAlignedTextIsDetectedAndRead(t *testing.T) {
	tabletest.CheckExamples(t, []tabletest.Example{
		{
			Name:   "blanks",
			Input:  "# a run\n  t   volts\n 0.0   5.0\n\n 0.1  12.0 # hot\n",
			Column: "volts", Want: []complex128{5, 12},
		},
		{
			Name:   "a header as a comment",
			Input:  "# made by gnuplot\n# x y\n1 2\n3 4\n",
			Column: "y", Want: []complex128{2, 4},
		},
		{
			Name:   "names with blanks",
			Input:  "Oven 7\nTime (s) Supply voltage (mV)\n0 5000\n1 5500\n",
			Column: "Supply voltage", Units: "V", Want: []complex128{5, 5.5},
		},
		{
			Name:   "units after blanks",
			Input:  "part  Channel A  n\nR1    5 mV       2\nR2    7 mV       4\n",
			Column: "Channel A", Units: "V", Want: []complex128{0.005, 0.007},
		},
		{
			Name:   "a gap",
			Input:  "part  V     I  note\nR1    5 mV  2  ok\nR2          3  too hot\n",
			Column: "I", Want: []complex128{2, 3},
		},
		{
			Name:   "a column of units",
			Input:  "part value unit\nR1 5 mV\nR2 7 V\n",
			Column: "value", Want: []complex128{5, 7},
		},
		{
			Name:   "a rule and commas",
			Input:  "Zeit   U\n(s)    (mV)\n-----  ----\n0,1    500,0\n0,2    250,0\n",
			Column: "U", Units: "V", Want: []complex128{0.5, 0.25},
		},
		{
			Name:   "Xyce",
			Input:  "Index  TIME  V(A)\n0  0.0e+00  1.0e+00\n1  1.0e-03  2.0e+00\nEnd of Xyce(TM) Simulation\n",
			Column: "V(A)", Units: "V", Want: []complex128{1, 2},
		},
		{
			Name:   "wrdata",
			Input:  " frequency v(fb) v(fb) frequency db(v(fb))\n 1.0e+01 3.0e-01 -4.0e-01 1.0e+01 -6.0e+00\n",
			Column: "v(fb)", Units: "V", Want: []complex128{0.3 - 0.4i},
		},
		{
			Name:   "wrdata with no probe",
			Input:  " frequency       gain            gain\n 1.00000000e+03  3.00000000e+00 -4.00000000e+00\n",
			Column: "gain", Want: []complex128{3 - 4i},
		},
		{
			Name:   "no last remark",
			Input:  "part  I  note\nR1    2  too hot\nR2    3\n",
			Column: "I", Want: []complex128{2, 3},
		},
		{
			Name:   "complex numbers",
			Input:  "n  z\n1  -1.5e+00-2.5e+00j\n2  1.5e+03-4.5j\n",
			Column: "z", Want: []complex128{-1.5 - 2.5i, 1500 - 4.5i},
		},
		{
			Name:   "an empty column",
			Input:  "t    fault  v\n0.1         5\n0.2         6\n",
			Column: "v", Want: []complex128{5, 6},
		},
		{
			Name:   "pages",
			Input:  "t    U\n(s)  (mV)\n0    500\n\f\nt    U\n(s)  (mV)\n1    250\n",
			Column: "U", Units: "V", Want: []complex128{0.5, 0.25},
		},
		{
			Name:   "groups of digits",
			Input:  "part  R\nR1    12 500\nR2    1 000\n",
			Column: "R", Want: []complex128{12500, 1000},
		},
	})
}

func TestAShortRowIsAnError(t *testing.T) {
	tabletest.CheckBrokenExamples(t, []tabletest.BrokenExample{
		{Input: "   a   b   c\n   1   2   3\n   11234   3\n", Column: "a", Error: "ragged row", GoodRows: 1},
		{Input: "part  V  I\nR 1   5  2\nR 2   7\nC     8  4\n", Column: "V", Error: "ragged row", GoodRows: 2},
		{Input: "a b c\n1 2 3\n4 5\n6 7 8\n", Column: "a", Error: "ragged row", GoodRows: 2},
	})
}
