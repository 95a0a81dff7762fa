package table

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"ec/calc"
	"ec/filter/internal/text"
	"ec/output"
)

func anyCell(random *rand.Rand) string {
	if random.IntN(4) > 0 {
		forms := []string{"%.0f", "%.1f", "%.3f", "%.4f", "%.5f", "%v", "%.15e", "%.18e"}
		return fmt.Sprintf(forms[random.IntN(len(forms))], random.NormFloat64()*[]float64{100, 100, 1e-3, 1e-9}[random.IntN(4)])
	}
	pieces := []string{"0", "1", "25", "007", ".", "-", "+", "e3", "E-2", "e", "9.9E+37", "k", "x", " ", "=", "@", `"`, `"a"`, `"5"`, `\`, ",", "}", "null", "\t"}
	cell := ""
	for range random.IntN(4) {
		cell += pieces[random.IntN(len(pieces))]
	}
	return cell
}

func TestAPlainRowEqualsItsCells(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, shape := range []struct {
		header, row string
		from        Format
		to          output.Format
	}{
		{"a (mV),b,c\n", "%s,%s,%s", CSV, output.CSV},
		{"a\tb\tc [kHz]\n", "%s\t%s\t%s", TSV, output.CSV},
		{"", `{"a":%s,"b":%s,"c (mA)":%s}`, JSON, output.JSON},
		{"", `{"a": %s, "a longer key": %s, "c": %s}`, JSON, output.JSON},
	} {
		o := options(t, "a", "c")
		o.Format = shape.from
		table, err := Open(text.NewReader(strings.NewReader(shape.header+fmt.Sprintf(shape.row+"\n", "1.5", "2.5", "3.5"))), o)
		if err != nil {
			t.Fatal(err)
		}
		plain, splitter := table.NewPlain(o.Machine, map[int]*calc.Variable{0: nil, 2: nil}), table.NewSplitter(o.Machine)
		layout := output.Table{Options: output.Options{Format: shape.to}, Headings: []string{"a", "b", "c"}, Results: []output.Column{{Name: "r", Units: "Ω", Replaces: -1}}, Delimiter: table.Delimiter}
		results, taken := []calc.Value{calc.NewValue(1.5, "")}, 0
		for range 20_000 {
			row := fmt.Appendf(nil, shape.row, anyCell(random), anyCell(random), anyCell(random))
			if plain.Read(append([]byte("\n"), append(row, "\n1"...)...), 1) != 1+len(row) {
				continue
			}
			taken++
			cells, err := splitter.Split(row)
			if err != nil {
				t.Fatalf("%s is plain, but: %v", row, err)
			}
			var written []output.Cell
			for i := range cells {
				written = append(written, output.Cell(cells[i]))
			}
			if got, want := string(layout.Copier().AppendRow(nil, plain.Written(row), results)), string(layout.AppendRow(nil, written, results)); got != want {
				t.Fatalf("%s is copied as %s, want %s", row, got, want)
			}
			for _, column := range []int{0, 2} {
				if want, err := splitter.Value(&cells[column]); err != nil || plain.Value(column) != want {
					t.Fatalf("column %d of %s is %v, want %v (%v)", column, row, plain.Value(column), want, err)
				}
			}
		}
		if taken < 8000 {
			t.Errorf("only %d rows such as %s were plain", taken, shape.row)
		}
	}
}

func TestAFlatObjectSplitsAsAnyOther(t *testing.T) {
	o := options(t, "a")
	o.Format = JSON
	table, err := Open(text.NewReader(strings.NewReader(`{"a":1,"b":2}`)), o)
	if err != nil {
		t.Fatal(err)
	}
	random, taken := rand.New(rand.NewPCG(1, 2)), 0
	quick, general := table.NewSplitter(o.Machine), table.NewSplitter(o.Machine)
	for range 20_000 {
		row := fmt.Appendf(nil, `{"a":%s,%s"b":%s}`, anyCell(random), " "[:random.IntN(2)], anyCell(random))
		if !quick.splitPlain(row) {
			continue
		}
		taken++
		if err := new(objects).splitAny(general, row); err != nil || fmt.Sprint(quick.cells) != fmt.Sprint(general.cells) {
			t.Fatalf("%s splits as %v, want %v (%v)", row, quick.cells, general.cells, err)
		}
	}
	if taken < 8000 {
		t.Errorf("only %d objects were flat", taken)
	}
}
