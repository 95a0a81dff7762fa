package spice_test

import (
	"strings"
	"testing"

	"ec/filter/internal/table/tabletest"
)

func TestSimulatorsColumnsGetTheirUnits(t *testing.T) {
	tabletest.CheckExamples(t, []tabletest.Example{
		{
			Name:   "LTspice in polar form",
			Input:  "Freq.\tV(a,b)\r\n1e3\t(-2.0e+001dB,9.0e+001\xb0)\r\n1e4\t(2.0e+000,-1.8e+002\xb0)\r\n",
			Column: "V(a,b)", Units: "V", Want: []complex128{0.1i, -2},
		},
		{
			Name:   "LTspice in Cartesian form",
			Input:  "Freq.\tIx(U1:OUT)\n1e3\t3.0e-001,-4.0e-001\n",
			Column: "Ix(U1:OUT)", Units: "A", Want: []complex128{0.3 - 0.4i},
		},
		{
			Name:   "LTspice's steps",
			Input:  "time\tV(fb)\tI(R1)\nStep Information: R=1K  (Run: 1/2)\n0\t1\t1\nStep Information: R=2.2Meg  (Run: 2/2)\n0\t5\t1\n",
			Column: "step", Want: []complex128{1e3, 2.2e6},
		},
		{
			Name:   "a difference of nodes",
			Input:  "time\tV(p)-V(n)\n0\t2\n",
			Column: "V(p)-V(n)", Units: "V", Want: []complex128{2},
		},
		{
			Name:   "a ratio of nodes",
			Input:  "time\tV(p)/V(n)\n0\t2\n",
			Column: "V(p)/V(n)", Want: []complex128{2},
		},
		{
			Name:   "units beside nodes",
			Input:  "time\tV(out)\tI(mA)\n0\t1\t2\n",
			Column: "I", Units: "A", Want: []complex128{0.002},
		},
		{
			Name:   "nodes between commas",
			Input:  "time,V(in),V(fb)\n0,1,2\n",
			Column: "V(fb)", Units: "V", Want: []complex128{2},
		},
		{
			Name:   "litres between commas",
			Input:  "time,V(l)\n0,2\n",
			Column: "V", Units: "l", Want: []complex128{2},
		},
	})
}

func TestADeeplyNestedHeadingIsNoObstacle(t *testing.T) {
	tabletest.CheckBrokenExamples(t, []tabletest.BrokenExample{
		{Input: "time\t" + strings.Repeat("a*b(", 200) + "\n1\n2\t3\n3\t4\n", Column: "time", Error: "ragged row", GoodRows: 2},
	})
}
