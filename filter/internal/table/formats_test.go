package table

import (
	"errors"
	"io"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"ec/filter/internal/text"
)

const ngspiceHead = "Circuit: 555 timer\n\nDoing analysis at TEMP = 27.000000 and TNOM = 27.000000\n\nNode Voltage\n---- -------\nin 0\n\n" +
	"No. of Data Rows : 2\n   555 timer\n   AC Analysis  Mon Jan  5 10:00:00  2026\n--------\n"

// Each of these has the values in a column, with those units.
var likenesses = []struct {
	name, saved, column, units string
	want                       []complex128
}{
	{"blanks", "# a run\n  t   volts\n 0.0   5.0\n\n 0.1  12.0 # hot\n", "volts", "", []complex128{5, 12}},
	{"a header as a comment", "# made by gnuplot\n# x y\n1 2\n3 4\n", "y", "", []complex128{2, 4}},
	{"names with blanks", "Oven 7\nTime (s) Supply voltage (mV)\n0 5000\n1 5500\n", "Supply voltage", "V", []complex128{5, 5.5}},
	{"units after blanks", "part  Channel A  n\nR1    5 mV       2\nR2    7 mV       4\n", "Channel A", "V", []complex128{0.005, 0.007}},
	{"a gap", "part  V     I  note\nR1    5 mV  2  ok\nR2          3  too hot\n", "I", "", []complex128{2, 3}},
	{"a column of units", "part value unit\nR1 5 mV\nR2 7 V\n", "value", "", []complex128{5, 7}},
	{"a rule and commas", "Zeit   U\n(s)    (mV)\n-----  ----\n0,1    500,0\n0,2    250,0\n", "U", "V", []complex128{0.5, 0.25}},
	{"Xyce", "Index  TIME  V(A)\n0  0.0e+00  1.0e+00\n1  1.0e-03  2.0e+00\nEnd of Xyce(TM) Simulation\n", "V(A)", "V", []complex128{1, 2}},
	{"wrdata", " frequency v(fb) v(fb) frequency db(v(fb))\n 1.0e+01 3.0e-01 -4.0e-01 1.0e+01 -6.0e+00\n", "v(fb)", "V", []complex128{0.3 - 0.4i}},
	{"ngspice's pages", ngspiceHead + "Index  frequency  v(in)\n--------\n0\t1e1\t6e-1,\t-8e-1\t\n\f\nIndex  frequency  v(in)\n--------\n1\t1e2\t3e-1,\t4e-1\t\n\nTotal DRAM available = 1 MB.\n",
		"v(in)", "V", []complex128{0.6 - 0.8i, 0.3 + 0.4i}},
	{"ngspice's second table", ngspiceHead + "Index  time  v(a)\n--------\n0\t0\t1\n1\t1\t2\n\f\n 555 timer\n AC Analysis  Mon\n--------\nIndex  time  v1#branch\n--------\n0\t0\t3\n1\t1\t4\n",
		"v1#branch", "A", []complex128{3, 4}},
	{"LTspice in polar form", "Freq.\tV(a,b)\r\n1e3\t(-2.0e+001dB,9.0e+001\xb0)\r\n1e4\t(2.0e+000,-1.8e+002\xb0)\r\n", "V(a,b)", "V", []complex128{0.1i, -2}},
	{"LTspice in Cartesian form", "Freq.\tIx(U1:OUT)\n1e3\t3.0e-001,-4.0e-001\n", "Ix(U1:OUT)", "A", []complex128{0.3 - 0.4i}},
	{"LTspice's steps", "time\tV(fb)\tI(R1)\nStep Information: R=1K  (Run: 1/2)\n0\t1\t1\nStep Information: R=2.2Meg  (Run: 2/2)\n0\t5\t1\n", "step", "", []complex128{1e3, 2.2e6}},
	{"a difference of nodes", "time\tV(p)-V(n)\n0\t2\n", "V(p)-V(n)", "V", []complex128{2}},
	{"a ratio of nodes", "time\tV(p)/V(n)\n0\t2\n", "V(p)/V(n)", "", []complex128{2}},
	{"units beside nodes", "time\tV(out)\tI(mA)\n0\t1\t2\n", "I", "A", []complex128{0.002}},
	{"nodes between commas", "time,V(in),V(fb)\n0,1,2\n", "V(fb)", "V", []complex128{2}},
	{"litres between commas", "time,V(l)\n0,2\n", "V", "l", []complex128{2}},
	{"a scope's start and step", "X,CH1,Start,Increment,\nSequence,VOLT,-3.5e-03,5.0e-06,\n22,1.2e-01,\n700,1.6e-01,\n", "time", "s", []complex128{-0.00339, 0}},
	{"a scope's t0", "CH1V,t0 = -1.0e-06s, tInc = 1.0e-06,\n1.2,,\n1.3,,\n", "time", "s", []complex128{-1e-6, 0}},
	{"numbered channels", "x-axis,1,2\nsecond,Volt,mV\n-1.0E-03,+5.0E-01,+2.0E+00\n", "2", "V", []complex128{0.002}},
	{"merged names", ",CH1,,CH2,\nt,min,max,min,max\ns,mV,mV,V,V\n0,1,2,3,4\n", "CH1 max", "V", []complex128{0.002}},
	{"Markdown", "Text.\n\n| a |\n|---|\n| 1 |\n\n| n | R (kΩ) |\n|:--|--:|\n| a \\| b | **2.5** |\n\n| c | 4 kΩ |\n\nMore text.\n", "R", "Ω", []complex128{2500, 4000}},
	{"two ports, and noise", "! f\n# MHz S DB R 50\n100 -20 0 -20 -90 -40 0 0 0\n100 -20 0 0 180 -40 0 0 0\n100 1.5 0.3 40 0.2\n200 1.5 0.3 40 0.2\n", "S21", "", []complex128{-0.1i, -1}},
	{"gigahertz", "!\n#\n1.1 0.5 0\n", "freq", "Hz", []complex128{1.1e9}},
	{"three ports", "# Hz S RI\n1 11 0 12 0 13 0\n21 0 22 0 23 1\n31 0 32 0 33 0\n", "S23", "", []complex128{23 + 1i}},
	{"normalised Z", "# Hz Z RI R 75\n1 2 -1\n", "Z11", "Ω", []complex128{150 - 75i}},
	{"normalised H", "# Hz H RI R 50\n1 1 0 2 0 3 0 4 0\n", "H22", "S", []complex128{0.08}},
	{"version 2", "[Version] 2.0\n# Hz Z RI R 75\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Number of Frequencies] 1\n[Reference]\n50\n25\n" +
		"[Begin Information]\nany\n[End Information]\n[Network Data]\n1 11 0\n12 0 21\n0 22 0\n[Noise Data]\n4 .7 .6 69 19\n[End]\n", "Z12", "Ω", []complex128{12}},
	{"a lower triangle", "[Version] 2.0\n# Hz S RI\n[Number of Ports] 3\n[Matrix Format] Lower\n[Network Data]\n1 11 0\n21 0 22 0\n31 0 32 0 33 0\n", "S23", "", []complex128{32}},
	{"an upper triangle", "[Version] 2.0\n# Hz S RI\n[Number of Ports] 3\n[Matrix Format] Upper\n[Network Data]\n1 11 0 12 0 13 0\n22 0 23 0\n33 0\n", "S32", "", []complex128{23}},
	{"mixed modes", "[Version] 2.0\n# Hz S RI\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Mixed-Mode Order] D1,2 C1,2\n[Network Data]\n1 1 0 2 0 3 0 4 0\n", "Sdc11", "", []complex128{2}},
}

// columnOf returns a column's values and their units, and the errors on the way.
func columnOf(source io.Reader, o *Options, name string) (values []complex128, units string, err error) {
	table, err := Open(text.NewReader(source), o)
	if err != nil {
		return nil, "", err
	}
	column, _, _ := table.Find(name)
	if column < 0 {
		return nil, "", errors.New(table.Describe(o.Machine))
	}
	end := eachRow(table, o, func(s *Splitter, cells []Cell, rowErr error) {
		if rowErr != nil {
			err = errors.Join(err, rowErr)
			return
		}
		v, cellErr := s.Value(CellAt(cells, column))
		values, units, err = append(values, complex(v.Float64(), v.Imag().Float64())), v.Units(), errors.Join(err, cellErr)
	})
	if !errors.Is(end, io.EOF) {
		err = errors.Join(err, end)
	}
	return values, units, err
}

func TestEachFormatIsFoundAndRead(t *testing.T) {
	near := func(got, want complex128) bool { return cmplx.Abs(got-want) <= 2e-16*cmplx.Abs(want) }
	for _, l := range likenesses {
		for _, saved := range []string{l.saved, strings.ReplaceAll(strings.ReplaceAll(l.saved, "\r", ""), "\n", "\r\n"), strings.TrimRight(l.saved, "\r\n")} {
			for _, source := range []io.Reader{strings.NewReader(saved), iotest.OneByteReader(strings.NewReader(saved))} {
				got, units, err := columnOf(source, automatic(t, l.column), l.column)
				if err != nil || units != l.units || !slices.EqualFunc(got, l.want, near) {
					t.Errorf("%s: %v %s, want %v %s: %v", l.name, got, units, l.want, l.units, err)
				}
			}
		}
	}
}

func TestBrokenFilesSayWhy(t *testing.T) {
	printed := ngspiceHead + "Index  time  a\n--------\n0\t0\t1\n"
	for _, c := range []struct {
		saved, column, cause string
		rows                 int
	}{
		{printed, "a", "cut short, after 1 of its 2 rows", 1},
		{printed + "doAnalyses: TRAN: Timestep too small\n1\t1\t2\n", "a", "neither a row nor", 2},
		{printed + "1\t1\t2,\n", "a", "imaginary part", 1},
		{"# Hz S RI\n1 1 0 2 0 3 0 4 0\n2 1 0 2 0\n", "S11", "has 9 numbers, and this one 5", 1},
		{"# Hz S RI\n1 1 0\nhello\n2 1 0\n", "S11", "neither numbers nor", 2},
		{"# Hz S RI\n1 1 0\n2 1 x\n", "S11", "cannot read 'x'", 1},
		{"# Hz S RI\n1 1 0\n# GHz S RI\n2 1 0\n", "S11", "other options", 1},
		{"# Hz S RI\n1 1 0 2 0 3 0 4 0\n1 1 2 3 4\n2 1 0 2 0 3 0 4 0\n", "S11", "among the noise", 1},
		{"# Hz S RI\n1 1 0 2 0 3 0\n4 0 5 0 6 0\n7 0 8 0 9 0\n2 1 0 2 0 3 0\n7 0 8 0 9 0\n3 1 0 2 0 3 0\n4 0 5 0 6 0\n7 0 8 0 9 0\n", "S11", "this one 13", 2},
		{"[Version] 2.0\n#\n[Number of Ports] 1\n[Number of Frequencies] 2\n[Network Data]\n1 1 0\n", "S11", "may be cut short", 1},
		{"[Version] 2.0\n#\n[Number of Ports] 9999\n", "S11", "the limit is 316", 0},
		{"time\t" + strings.Repeat("a*b(", 200) + "\n1\n2\t3\n3\t4\n", "time", "ragged row", 2},
		{"a b c\n1 2 3\n4 5\n6 7 8\n", "a", "ragged row", 2},
		{"| a | b |\n|---|---|\n| 1 | 2 |\n| 3 |\n", "a", "ragged row", 1},
		{"a,b\n1,2\n3,4\n5\n", "a", "ragged row", 2},
		{"PK\x03\x04..[Content_Types].xml", "a", "Excel", 0},
		{strings.Repeat("\x01\x02a", 20), "a", "binary", 0},
	} {
		got, _, err := columnOf(strings.NewReader(c.saved), automatic(t, c.column), c.column)
		if err == nil || !strings.Contains(err.Error(), c.cause) || len(got) != c.rows {
			t.Errorf("%q gives %v and %v, want %d rows and %q", c.saved, got, err, c.rows, c.cause)
		}
	}
}

func TestAQualifierNeverChangesTheQuantity(t *testing.T) {
	m := options(t).Machine
	for cell, want := range map[string]float64{
		"100nF 50V": 100e-9, "10uF/25V": 10e-6, "100nF_0603_16V": 100e-9, "4.7k 1%": 4700, "10k 0603": 1e4, "10k 1/4W": 1e4, "4k7_1%": 4700,
		"100R_0402": 100, "100nF_X7R": 100e-9, "4.7uF/6V3": 4.7e-6, "120R@100MHz": 120, "1.5 A AC": 1.5, "3.3V (typ)": 3.3, "100nF, 50V": 100e-9,
		"100 nF 50 V X7R": 100e-9, "22pF 5% C0G": 22e-12, "-5 V max": -5, "16MHz 18pF": 16e6, "$5 each": 5, "10 mm 5%": 0.01, "4.7uF 6,3V": 4.7e-6,
	} {
		if v, found := qualified(m, []byte(cell), nil); !found || v.Float64() != want {
			t.Errorf("%s is %v (%v), want %v", cell, v.Float64(), found, want)
		}
	}
	for _, cell := range []string{
		"5 ft 6 in", "1 1/2", "10 N m", "5 ft 6", "5ft 6ins", "5 h 30 m", "12 deg 30 min", "7kWh/100km", "5V to 12V", "3.3V/5V", "5V 1A 12V", "$5 million", "$5 M",
		"60 miles per hour", "9.8 m s^-2", "5 V x10", "2 m x 3 m", "5 V / m", "4.7k 10k", "100 0603", "1e3 5V", "10 k Ohm", "5 V + 3 A", "12 Main Street",
		"3 m 1/2", "10k 4.7kΩ", "20 °C 68 °F", "4 nV rtHz", "2 V ^2",
	} {
		if v, found := qualified(m, []byte(cell), nil); found {
			t.Errorf("%s is read as %s", cell, m.Text(v))
		}
	}
}

func TestPlainDecimalsEqualTheGeneralWay(t *testing.T) {
	m, random, plains := options(t).Machine, rand.New(rand.NewPCG(1, 4)), 0
	for range 20_000 {
		cell := make([]byte, 1+random.IntN(8))
		for i := range cell {
			cell[i] = "0012345..eE+-,"[random.IntN(14)]
		}
		if _, plain := plainDecimals(cell); plain {
			plains++
			spaced := append([]byte(" "), cell...) // which is not plain
			if v, err := m.ReadCell(cell, nil); err != nil || math.IsNaN(v.Float64()) || evidence(cell) != evidence(spaced) {
				t.Fatalf("%s: %v; its mark is %v, want %v", cell, err, evidence(cell), evidence(spaced))
			}
		}
	}
	if plains < 1000 {
		t.Errorf("only %d cells were plain", plains)
	}
}

// Whatever a reader is given, it ends, and reads the same however the bytes arrive.
func FuzzFormats(f *testing.F) {
	for _, l := range likenesses {
		f.Add(l.saved, l.column, uint8(0))
	}
	f.Add("a,b\n1,2\nTotal,2\n", "", uint8(1))
	formats := []Format{Auto, CSV, TSV, Aligned, Touchstone, Markdown}
	f.Fuzz(func(t *testing.T, saved, name string, choice uint8) {
		if strings.ContainsAny(saved[:min(len(saved), 4)], "\x00") { // UTF-16 is guessed from the first read
			return
		}
		read := func(source io.Reader) (rows []string) {
			o := options(t, strings.Fields(name)...)
			o.Format = formats[int(choice)%len(formats)]
			table, err := Open(text.NewReader(source), o)
			if err != nil {
				return []string{err.Error()}
			}
			table.LeaveOutTotal(o.Machine)
			table.TakeCensus(o.Machine)
			rows = append(rows, table.Describe(o.Machine))
			_ = eachRow(table, o, func(s *Splitter, cells []Cell, _ error) {
				for i := range cells {
					rows = append(rows, string(cells[i].Text))
					if cells[i].Column >= 0 {
						_, _ = s.Value(&cells[i])
					}
				}
				_ = SeemsTotal(cells)
			})
			return rows
		}
		if whole, dripped := read(strings.NewReader(saved)), read(iotest.OneByteReader(strings.NewReader(saved))); !slices.Equal(whole, dripped) {
			t.Fatalf("%q reads as %q, and a byte at a time as %q", saved, whole, dripped)
		}
	})
}
