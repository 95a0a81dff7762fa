package fastpath

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"testing"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/open"
	"ec/filter/internal/table/tabletest"
	"ec/filter/internal/text"
	"ec/output"
)

func TestTheFastPathEqualsTheSplitter(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, test := range []struct {
		header, row string
		from        table.Format
		to          output.Format
	}{
		{"a (mV),b,c\n", "%s,%s,%s", table.CSV, output.CSV},
		{"a\tb\tc [kHz]\n", "%s\t%s\t%s", table.TSV, output.CSV},
		{"", `{"a":%s,"b":%s,"c (mA)":%s}`, table.JSON, output.JSON},
		{"", `{"a": %s, "a longer key": %s, "c": %s}`, table.JSON, output.JSON},
	} {
		o := tabletest.Options(t, test.from, "a", "c")
		input := fmt.Appendf(nil, test.header+test.row+"\n", "1.5", "2.5", "3.5")
		opened, err := open.Table(text.NewReader(bytes.NewReader(input)), o)
		if err != nil {
			t.Fatal(err)
		}
		wanted := map[int]*calc.Variable{0: nil, 2: nil}
		fast, splitter := NewReader(opened, o.Machine, wanted), opened.NewSplitter(o.Machine)
		writer := output.Table{
			Options:   output.Options{Format: test.to},
			Headings:  []string{"a", "b", "c"},
			Results:   []output.Column{{Name: "r", Units: "Ω", Replaces: -1}},
			Delimiter: opened.Delimiter,
		}
		results := []calc.Value{calc.NewValue(1.5, "")}
		accepted := 0
		for range 20_000 {
			a, b, c := tabletest.RandomCell(random), tabletest.RandomCell(random), tabletest.RandomCell(random)
			row := fmt.Appendf(nil, test.row, a, b, c)
			if end := fast.Read(fmt.Appendf(nil, "\n%s\n1", row), 1); end != 1+len(row) {
				continue
			}
			accepted++
			cells, err := splitter.Split(row)
			if err != nil {
				t.Fatalf("the fast path accepts %s, but: %v", row, err)
			}
			copied := writer.Copier().AppendRow(nil, fast.Compact(row), results)
			if want := writer.AppendRow(nil, cells, results); !bytes.Equal(copied, want) {
				t.Fatalf("%s is copied as %s, want %s", row, copied, want)
			}
			for column := range wanted {
				if want, err := splitter.Value(&cells[column]); err != nil || fast.Value(column) != want {
					t.Fatalf("column %d of %s is %v, want %v (%v)", column, row, fast.Value(column), want, err)
				}
			}
		}
		if accepted < 8000 {
			t.Errorf("the fast path accepts only %d rows such as %s", accepted, test.row)
		}
	}
}
