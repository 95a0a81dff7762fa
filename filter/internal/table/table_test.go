package table

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"ec/calc"
	"ec/filter/internal/text"
	"ec/internal/glyph"
	"ec/output"
)

func options(t testing.TB, names ...string) *Options {
	m, err := calc.New(calc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return &Options{Format: CSV, Machine: m, Names: names, Ready: func(time.Duration) bool { return true }}
}

func automatic(t testing.TB, names ...string) *Options {
	o := options(t, names...)
	o.Format = Auto
	return o
}

// eachRow calls f with the cells of each row.
func eachRow(table *Table, o *Options, f func(*Splitter, []Cell, error)) error {
	s := table.NewSplitter(o.Machine)
	for {
		record, err := table.Next()
		if err != nil {
			return err
		}
		if _, isNotice := errors.AsType[Notice](record.Err); isNotice {
			continue
		}
		for row := range table.rowsIn(record) {
			cells, err := s.Split(row)
			f(s, cells, errors.Join(record.Err, err))
		}
	}
}

// Every one of these holds 1.5 and 2500 in its column V, which is the second.
var savings = map[string]string{
	"clean":                    "t,V\n0,1.5\n1,2500\n",
	"quoted":                   "\"t\",\"V\"\r\n\"0\",\"1.5\"\r\n\"1\",\"2,500\"",
	"semicolons":               "t;V\n0;1,5\n1;2.500,0\n",
	"thousands by points":      "t;V\n0;1,5\n1;2.500\n",
	"thousands by spaces":      "t;V\n0;1,5\n1;2\u202f500\n",
	"decimal commas in quotes": "t,V\n0,\"1,5\"\n1,2500\n",
	"commas in the header":     "t, s;V\n0,5;1,5\n1,5;2500,0\n",
	"tabs":                     "t\tV\n0\t1.5E+00\n1\t2.5E+03\n",
	"bars":                     "t|V\n0|1.5\n1|2k5\n",
	"sep line":                 "sep=:\nt:V\n0:1.5\n1:2500\n",
	"spaces":                   " t , V \n 0 , 1.5 \n 1 , \"2500\" \n",
	"empty rows":               "\n\nt,V\n,\n0,1.5\n \n\"\",\"\"\n1,2500\n\n",
	"trailing delimiters":      "t,V,\n0,1.5,\n1,2500,,\n",
	"only rows trail":          "t,V\n0,1.5,\n1,2500,\n",
	"comments":                 "# scope, 2 channels\n; V\n\nt,V\n0,1.5\n# pause\n1,2500\n",
	"header as a comment":      "# made by numpy\n# t,V\n0,1.5\n1,2500\n",
	"padded title":             "Bench test,\n,\nt,V\n0,1.5\n1,2500\n",
	"title with commas":        "Bench, March, 2026\nt;V\n0;1,5\n1;2500\n",
	"keys and values":          "Model,DS1054\nPoints,1200\nV,5\nt,V\n0,1.5\n1,2500\n",
	"long preamble":            strings.Repeat("Key,1\n", 30) + "t,V,x\n0,1.5,0\n1,2500,0\n",
	"units in the header":      "t (s),V [mV]\n0,1500\n1,2.5 kV\n",
	"a row of units":           "t,V\n(ms),(mV)\n0,1500\n1,2500000\n",
	"a row of units with gaps": "t,V\n-,kV\n0,0.0015\n1,2.5\n",
	"an unknown unit":          "t;V\nSekunden;( mV )\n0;1500\n1;2500000\n",
	"a logger's rows":          "TOA5,site,7\nt,V\nTS,kV\n,Avg\n10:00,0.0015\n10:01,2.5\n",
	"two rows of names":        "Bench,Supply\nt,V\ns,mV\n0,1500\n1,2500000\n",
	"a wider header":           "t,V,Comment\n0,1.5\n1,2500\n",
	"qualified cells":          "t;V\n0;1,5000 V DC\n1;2,5 kV DC\n",
	"segments":                 "Logger\t\nSamples\t1\t\n***End***\t\nt\tV\tComment\n0\t1.5\nSamples\t1\t\n***End***\t\nt\tV\tComment\n1\t2500\thot\n",
	"begin and end":            "!one\nBEGIN DATA\nt,V\n0,1.5\n1,2500\nEND\n",
	"text columns":             "part,V\n\"R1,\ntop\",1.5\n#2,2500\n",
}

func TestAllWaysOfSavingReadAlike(t *testing.T) {
	for name, saved := range savings {
		for _, o := range []*Options{options(t, "V"), options(t), automatic(t, "V"), automatic(t)} {
			for _, source := range []io.Reader{strings.NewReader(saved), iotest.OneByteReader(strings.NewReader(saved))} {
				table, err := Open(text.NewReader(source), o)
				if err != nil {
					t.Fatalf("%s: %v", name, err)
				}
				if column, _, _ := table.Find("v"); column != 1 {
					t.Errorf("%s, with names %q: %s", name, o.Names, table.Describe(o.Machine))
					continue
				}
				var got []float64
				_ = eachRow(table, o, func(s *Splitter, cells []Cell, err error) {
					v, readErr := s.Value(&cells[min(1, len(cells)-1)])
					got = append(got, v.Float64())
					if errors.Join(err, readErr) != nil {
						t.Errorf("%s: %v", name, errors.Join(err, readErr))
					}
				})
				if !slices.Equal(got, []float64{1.5, 2500}) {
					t.Errorf("%s, with names %q: %v", name, o.Names, got)
				}
			}
		}
	}
}

func FuzzDetection(f *testing.F) {
	for _, saved := range savings {
		f.Add(saved, "V")
	}
	f.Add("a,\"open\n1,2\n\"x\"y,3", "")
	f.Fuzz(func(t *testing.T, saved, name string) {
		o := options(t, strings.Fields(name)...)
		table, err := Open(text.NewReader(strings.NewReader(saved)), o)
		if err != nil {
			return
		}
		// Whatever was read, the output is CSV with as many rows.
		layout := output.Table{Options: output.Options{Format: output.CSV}, Delimiter: ',', Results: []output.Column{{Name: "r", Replaces: -1}}}
		for _, h := range table.Headings {
			layout.Headings, _ = append(layout.Headings, h.Text), h.Doubt(o.Machine)
		}
		out, count := layout.AppendHeader(nil), 1
		_ = eachRow(table, o, func(s *Splitter, cells []Cell, _ error) {
			out, count = layout.AppendRow(out, written(cells), []calc.Value{{}}), count+1
			for i := range min(len(cells), len(table.Headings)) {
				_, _ = s.Value(&cells[i])
			}
		})
		reader := csv.NewReader(bytes.NewReader(out))
		reader.FieldsPerRecord = -1
		if rows, err := reader.ReadAll(); err != nil || len(rows) != count {
			t.Fatalf("%d rows became %q: %v", count, out, err)
		}
	})
}

func FuzzSplitterEqualsEncodingCSV(f *testing.F) {
	f.Add("a,\"b,\"\"c\"\"\n\",\n1,2,3\n")
	f.Fuzz(func(t *testing.T, saved string) {
		standard := csv.NewReader(strings.NewReader(saved))
		standard.FieldsPerRecord = -1
		want, err := standard.ReadAll()
		if err != nil || strings.Contains(saved, "\r") || string([]rune(saved)) != saved {
			return
		}
		blank := func(row []string) bool { return strings.TrimFunc(strings.Join(row, ""), glyph.IsBlank) == "" }
		var got [][]string
		source := rows{reader: text.NewBytesReader([]byte(saved)), delimiter: ','}
		for record, err := source.nextOne(); err == nil; record, err = source.nextOne() {
			var s Splitter
			_ = s.splitCells(record.Text, ',')
			got = append(got, nil)
			for _, cell := range s.cells {
				got[len(got)-1] = append(got[len(got)-1], string(cell.Text))
			}
		}
		if !slices.EqualFunc(slices.DeleteFunc(got, blank), slices.DeleteFunc(want, blank), slices.Equal) {
			t.Fatalf("%q splits as %q, want %q", saved, got, want)
		}
	})
}

func FuzzJSON(f *testing.F) {
	for _, seed := range []string{`{"a":1,"b":{"c":[1,"}"]}}` + "\n{}\n", `[ {"a" : "\u00e9\"" } ,{"a":null,"a":2},5]`, "{\"a\":\n{\"a\":1}\nx", "[\n{\n\"a\": [\n1]\n}"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, saved string) {
		o := options(t)
		table := openJSON(text.NewReader(strings.NewReader(saved)), o)
		layout := output.Table{Options: output.Options{Format: output.JSON}, Results: []output.Column{{Name: "r", Replaces: -1}}}
		count := 0
		_ = eachRow(table, o, func(_ *Splitter, cells []Cell, _ error) {
			count++
			if out := layout.AppendRow(nil, written(cells), nil); !json.Valid(out) || bytes.Count(out, []byte("\n")) != 1 {
				t.Fatalf("%q gives %q", saved, out)
			}
		})
		var array []map[string]any
		if json.Unmarshal([]byte(saved), &array) == nil && array != nil && count != len(array) {
			t.Fatalf("%q has %d rows, want %d", saved, count, len(array))
		}
	})
}

// BenchmarkSplit is why the CSV reader is our own.
func BenchmarkSplit(b *testing.B) {
	data := []byte(strings.Repeat("6.2130,0.4471,57.313\n", 100_000))
	b.Run("ours", func(b *testing.B) {
		for b.Loop() {
			source, s := rows{reader: text.NewReader(bytes.NewReader(data)), delimiter: ','}, Splitter{}
			for record, err := source.nextOne(); err == nil; record, err = source.nextOne() {
				_ = s.splitCells(record.Text, ',')
			}
		}
	})
	b.Run("encoding/csv", func(b *testing.B) {
		for b.Loop() {
			reader := csv.NewReader(bytes.NewReader(data))
			reader.ReuseRecord = true
			for _, err := reader.Read(); err == nil; _, err = reader.Read() {
				continue
			}
		}
	})
}

func written(cells []Cell) (out []output.Cell) {
	for _, c := range cells {
		out = append(out, output.Cell(c))
	}
	return out
}
