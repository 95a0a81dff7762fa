package raw_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/fastpath"
	"ec/filter/internal/table/open"
	"ec/filter/internal/table/raw"
	"ec/filter/internal/table/tabletest"
	"ec/filter/internal/text"
)

func options(t testing.TB, names ...string) *table.Options {
	o := tabletest.Options(t, table.Auto, names...)
	o.MemoryLimit = 1 << 20
	return o
}

// A result is all that reading an input gives.
type result struct {
	table   *table.Table
	points  [][]complex128 // NaN for a cell that cannot be read
	notices []string
	err     error // nil at a normal end
}

// read also checks that the fast path gives the values that the text of the cells does.
func read(t testing.TB, source io.Reader, o *table.Options) (r result) {
	t.Helper()
	if r.table, r.err = open.Table(text.NewReader(source), o); r.err != nil {
		return r
	}
	wanted := map[int]*calc.Variable{}
	for column := range r.table.Headings {
		wanted[column] = nil
	}
	splitter, fast := r.table.NewSplitter(o.Machine), fastpath.NewReader(r.table, o.Machine, wanted)
	for {
		record, err := r.table.Next()
		if err != nil {
			if !errors.Is(err, io.EOF) {
				r.err = err
			}
			return r
		}
		if record.Err != nil {
			r.notices = append(r.notices, record.Err.Error())
		}
		for row := range r.table.Rows(record) {
			cells, _ := splitter.Split(row)
			isFast := fast.ReadPacked(row)
			var point []complex128
			for i := range cells {
				v, err := splitter.Value(&cells[i])
				if isFast && (err != nil || v != fast.Value(i)) {
					t.Fatalf("the fast path reads %s as %v, want %v: %v", cells[i].Text, fast.Value(i), v, err)
				}
				if err != nil {
					v = calc.NewValue(math.NaN(), "")
				}
				point = append(point, complex(v.Float64(), v.Imag().Float64()))
			}
			r.points = append(r.points, point)
		}
	}
}

// column returns the real parts in a column, as text.
func (r result) column(i int) string {
	var values []float64
	for _, point := range r.points {
		values = append(values, real(point[i]))
	}
	return fmt.Sprint(values)
}

func TestEachWritersPointsAreReadExactly(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, w := range writers {
		for _, count := range []int{1, 2, 49, 3000} {
			want := w.randomPoints(random, count)
			for _, source := range tabletest.Sources(string(w.write(want))) {
				got := read(t, source, options(t))
				if got.err != nil || got.notices != nil || !reflect.DeepEqual(got.points, want) {
					t.Fatalf("%s: %d of %d points: %v %v", w.name, len(got.points), count, got.err, got.notices)
				}
			}
		}
	}
}

func TestAnyPlotCanFollowAnyOther(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, first := range writers {
		for _, second := range writers {
			want := [][][]complex128{first.randomPoints(random, 12), second.randomPoints(random, 5)}
			if first.isInPipe && second.isUTF16 { // no program writes both
				continue
			}
			for i := range want {
				o := options(t)
				o.Choice = fmt.Sprint(i + 1)
				got := read(t, bytes.NewReader(slices.Concat(first.write(want[0]), second.write(want[1]))), o)
				if got.err != nil || got.notices != nil || !reflect.DeepEqual(got.points, want[i]) {
					t.Errorf("plot %d of %s and %s: %v", i+1, first.name, second.name, got)
				}
			}
		}
	}
}

func TestAFileThatIsCutAnywhereGivesItsGoodRowsAndAnError(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for _, w := range writers {
		if w.isInPipe { // its end cannot be known
			continue
		}
		want := w.randomPoints(random, 3)
		file := w.write(want)
		o := options(t)
		o.Format = table.Raw
		for size := len("T\x00i\x00t\x00l\x00e\x00:\x00"); size < len(file)-len(w.encode("\n")); size++ {
			got := read(t, bytes.NewReader(file[:size]), o)
			areGood := len(got.points) < 3 && slices.EqualFunc(got.points, want[:len(got.points)], slices.Equal)
			if got.err == nil || !strings.Contains(got.err.Error(), "cut short") || !areGood {
				t.Fatalf("%s, cut to %d of %d bytes: %v", w.name, size, len(file), got)
			}
		}
	}
}

// plot returns a plot of text. A variable is a name and a type, and a point has its values between spaces.
func plot(name, flags, variables string, points ...string) string {
	list := strings.Split(variables, ", ")
	const format = "Plotname: %s\nFlags: %s\nNo. Variables: %d\nNo. Points: %d\nVariables:\n"
	file := fmt.Appendf(nil, format, name, flags, len(list), len(points))
	for i, variable := range list {
		file = fmt.Appendf(file, " %d %s\n", i, variable)
	}
	file = append(file, "Values:\n"...)
	for i, point := range points {
		file = fmt.Appendf(file, "%d\t%s\n\n", i, strings.ReplaceAll(point, " ", "\n\t"))
	}
	return string(file)
}

const (
	title = "Title: test\n"
	timed = "time time, v(a) voltage"
)

func TestAPointMayBeLargerThanTheBuffer(t *testing.T) {
	const width = 20_000
	header := plot("T", "real", strings.Repeat("v voltage, ", width-1)+"w voltage")
	input := title + strings.Replace(header, "Values", "Binary", 1) + strings.Repeat("\x00", 3*8*width)
	if got := read(t, strings.NewReader(input), options(t)); got.err != nil || got.column(width-1) != "[0 0 0]" {
		t.Errorf("got %d points and %v", len(got.points), got.err)
	}
}

func TestRunsAreNumbered(t *testing.T) {
	xyce := func(step int) string {
		name := fmt.Sprintf("Step Analysis: Step %d of 2 params:  name = R value = %d  Transient Analysis", step, step)
		return plot(name, "real", timed, "0 1", "1 1")
	}
	for _, test := range []struct{ name, input, want string }{
		{"a repeated first time", plot("T", "stepped", timed, "0 1", "0 1", "2 1", "0 1", "1 1"), "[1 1 1 2 2]"},
		{"a later first time", plot("T", "stepped", timed, "1 1", "9 1", "1.1 1", "9 1"), "[1 1 2 2]"},
		{"a falling sweep", plot("DC", "stepped", "v1 voltage", "1", "-1", "1", "-1"), "[1 1 2 2]"},
		{"one point a run", plot("AC", "stepped", "frequency frequency", "5", "5", "5"), "[1 2 3]"},
		{"Xyce", xyce(1) + xyce(2), "[1 1 2 2]"},
	} {
		got := read(t, strings.NewReader(title+test.input), options(t))
		if got.err != nil || got.notices != nil || got.column(len(got.table.Headings)-1) != test.want {
			t.Errorf("%s: %v, want the steps %s", test.name, got, test.want)
		}
	}
}

func TestThePlotIsChosen(t *testing.T) {
	op := plot("Operating Point", "real", "v(a) voltage, v(b) voltage", "7 8")
	transient := plot("Transient Analysis", "real", timed, "0 1", "1 2")
	ac := plot("AC Analysis", "complex", "frequency frequency, v(a) voltage", "5,0 3,4")
	for _, test := range []struct {
		input, name, choice, want string
		notices                   int
	}{
		{op, "v(a)", "", "[7]", 0},
		{op + op, "v(a)", "", "[7 7]", 0},
		{op + transient, "v(a)", "", "[0 1]", 1},
		{op + transient, "v(b)", "", "[7]", 1},
		{op + transient + op, "v(b)", "", "[7 7]", 1},
		{op + transient, "v(a)", "operating point", "[7]", 0},
		{ac + transient, "v(a)", "", "[5]", 1},
		{ac + op + transient, "time", "", "[0 1]", 2},
		{transient + transient, "time", "", "[0 1 0 1]", 1},
		{transient + transient, "step", "", "[0 1 0 1]", 0},
		{transient + transient, "time", "2", "[0 1]", 0},
		{transient + "Title: cut", "time", "1", "[0 1]", 0},
		{transient + "TIME,V(1)\n", "time", "", "[0 1]", 1},
	} {
		o := options(t, test.name)
		o.Choice = test.choice
		got := read(t, strings.NewReader(title+test.input), o)
		if got.err != nil || got.column(0) != test.want || len(got.notices) != test.notices {
			t.Errorf("%+v gives %v", test, got)
		}
	}
}

func TestAValueThatIsNotThereIsMissing(t *testing.T) {
	input := plot("T", "real", "x notype, y notype dims=1", "nan 5", "-inf 0", "-1.#IND00e+000 0", "-nan(ind) 0", "1 0")
	got := read(t, strings.NewReader(title+input), options(t))
	if got.err != nil || got.column(0) != "[NaN NaN NaN NaN 1]" || got.column(1) != "[5 NaN NaN NaN NaN]" {
		t.Errorf("got %v", got)
	}
}

func TestOnlyLTspicesTimeLosesItsSign(t *testing.T) {
	for _, input := range []string{plot("T", "real", timed, "-1 1"), plot("DC", "real forward", "v1 voltage", "-1")} {
		if got := read(t, strings.NewReader(title+input), options(t)); got.column(0) != "[-1]" {
			t.Errorf("%q gives %v", input, got)
		}
	}
}

func TestVariablesHaveUnits(t *testing.T) {
	for _, test := range []struct{ analysis, variable, name, want string }{
		{"DC", "V1 voltage", "V1", "V"},
		{"DC", "V(mV) voltage", "V(mV)", "V"},
		{"DC", "OUT voltage", "V(out)", "V"},
		{"DC", "VIN#branch current", "I(Vin)", "A"},
		{"DC", "Ix(u1:out) subckt_current", "Ix", "A"},
		{"DC", "P(R1) power", "P(R1)", "W"},
		{"DC", "sweep voltage", "sweep", ""},
		{"DC", "@m1[gm] voltage", "@m1[gm]", ""},
		{"AC", "ph(v(out)) voltage", "ph(v(out))", ""},
		{"Noise Spectral Density - (V/Hz½ or A/Hz½)", "V(r1) voltage", "V(r1)", "V/√Hz"},
		{"Noise Spectral Density - (V/Hz½ or A/Hz½)", "V(onoise) voltage", "V(onoise)", "V/√Hz"},
		{"Transfer Function", "v(Transfer_function) voltage", "v(Transfer_function)", ""},
	} {
		got := read(t, strings.NewReader(title+plot(test.analysis, "real", test.variable, "1")), options(t, test.name))
		if got.err != nil || string(got.table.Headings[0].Units) != test.want {
			t.Errorf("%+v gives %q: %v", test, got.table.Headings[0].Units, got.err)
		}
	}
}

// An endless reader repeats a text.
type endless string

func (e endless) Read(p []byte) (int, error) {
	return copy(p, strings.Repeat(string(e), len(p)/len(e)+1)), nil
}

func TestABadFileGetsAnErrorThatNamesTheCause(t *testing.T) {
	good := title + plot("T", "real", timed, "0 1", "1 2")
	start, _, _ := strings.Cut(good, "Values:")
	with := func(pairs ...string) io.Reader { return strings.NewReader(strings.NewReplacer(pairs...).Replace(good)) }
	then := func(text string, rest io.Reader) io.Reader { return io.MultiReader(strings.NewReader(text), rest) }
	for want, source := range map[string]io.Reader{
		"after 2 of its 9000000000000 points": with("Points: 2", "Points: 9000000000000"),
		"cannot read '-2'":                    with("Points: 2", "Points: -2"),
		"counts 9000000000 variables":         with("Variables: 2", "Variables: 9000000000"),
		"lacks a number, a name or a type":    with(" voltage", ""),
		"point 2 of plot 1 has 'x'":           with("\t2\n", "\tx\n"),
		"point 1 of plot 1 has '1\t1'":        with("\t1\n\n", ""),
		"without 'set nopadding'":             with("real", "unpadded", "voltage", "voltage dims=1"),
		"--memory-limit":                      with("real", "fastaccess", "Values", "Binary", "ts: 2", "ts: 999999"),
		"longer than 64 KiB":                  then(start, endless("x")),
		"in 16 MiB":                           then(start, endless(strings.Repeat("x", 99)+"\n")),
		"100,000 variables":                   then(start, endless("1 a b\n")),
		"point 1 of plot 1 has ''":            then(start+"Values:\n", endless("\n")),
		"the disk failed":                     then(start+"Binary:\n", iotest.ErrReader(errors.New("the disk failed"))),
	} {
		if got := read(t, source, options(t)); got.err == nil || !strings.Contains(got.err.Error(), want) {
			t.Errorf("got %v, want %q", got.err, want)
		}
	}
}

// A stalledReader stands for a pipe with nothing more to give yet.
type stalledReader struct{ t *testing.T }

func (s stalledReader) Read([]byte) (int, error) {
	s.t.Error("the reader waits for more input")
	return 0, io.EOF
}

func TestOtherTextIsNeitherDetectedNorDelayed(t *testing.T) {
	starts := []string{"1\n", "T\n", "Time,V\n", "Title: run 3\nt,V\n", "Title: x\nDate: y\nFlags: none\n"}
	for _, start := range starts {
		if raw.Detect(text.NewReader(io.MultiReader(strings.NewReader(start), stalledReader{t})), options(t)) {
			t.Errorf("%q is taken for a raw file", start)
		}
	}
}

func TestAPointIsGivenAsSoonAsItArrives(t *testing.T) {
	for _, w := range writers {
		if w.hasFlag("fastaccess") {
			continue
		}
		start := w.header(2)
		for variable := range 3 {
			start = w.appendValue(start, 0, variable, 1)
		}
		opened, err := open.Table(text.NewReader(io.MultiReader(bytes.NewReader(start), stalledReader{t})), options(t))
		if err != nil {
			t.Fatal(err)
		}
		if record, err := opened.Next(); err != nil || len(record.Text) != opened.Packing.Size {
			t.Errorf("%s: %v, %v", w.name, record, err)
		}
	}
}

func TestNgspiceAgreesWithTheFormula(t *testing.T) {
	if _, err := exec.LookPath("ngspice"); err != nil {
		t.Skip("ngspice is not installed")
	}
	const netlist = "rc\nV1 in 0 DC 1 AC 1\nR1 in out 1k\nC1 out 0 1u\n.op\n.ac dec 10 1 100k\n.end\n"
	path := filepath.Join(t.TempDir(), "rc.raw")
	for _, isText := range []string{"0", "1"} {
		run := exec.CommandContext(t.Context(), "ngspice", "-n", "-b", "-r", path)
		run.Stdin, run.Env = strings.NewReader(netlist), append(os.Environ(), "SPICE_ASCIIRAWFILE="+isText)
		if log, err := run.CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, log)
		}
		file, _ := os.ReadFile(path)
		got := read(t, bytes.NewReader(file), options(t, "v(out)"))
		if got.err != nil || len(got.points) != 51 {
			t.Fatalf("got %v", got)
		}
		out, _, _ := got.table.Find("v(out)")
		for _, point := range got.points {
			ratio := point[out] * (1 + 2i*math.Pi*point[0]*1e-3)
			if math.Hypot(real(ratio)-1, imag(ratio)) > 1e-12 {
				t.Errorf("at %v Hz, v(out) is %v", point[0], point[out])
			}
		}
	}
}

func FuzzRaw(f *testing.F) {
	random := rand.New(rand.NewPCG(7, 8))
	for _, w := range writers {
		f.Add(w.write(w.randomPoints(random, 2)))
	}
	op := plot("Operating Point", "real", "a b dims=1", "1")
	f.Add([]byte(title + op + plot("T", "stepped", timed, "0 1", "1 2", "0 3") + op))
	o := options(f)
	o.Format = table.Raw
	describe := func(r result) string { return fmt.Sprint(r.points, r.notices, r.err) }
	f.Fuzz(func(t *testing.T, file []byte) {
		whole := read(t, bytes.NewReader(file), o)
		inBytes := read(t, iotest.OneByteReader(bytes.NewReader(file)), o)
		if describe(whole) != describe(inBytes) {
			t.Errorf("it reads as %v, and a byte at a time as %v", whole, inBytes)
		}
	})
}
