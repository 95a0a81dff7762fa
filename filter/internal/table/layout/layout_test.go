package layout_test

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/open"
	"ec/filter/internal/table/spice"
	"ec/filter/internal/table/tabletest"
	"ec/filter/internal/text"
	"ec/output"
)

func TestInstrumentsHeadersAreFound(t *testing.T) {
	tabletest.CheckExamples(t, []tabletest.Example{
		{
			Name:   "a scope's start and step",
			Input:  "X,CH1,Start,Increment,\nSequence,VOLT,-3.5e-03,5.0e-06,\n22,1.2e-01,\n700,1.6e-01,\n",
			Column: "time", Units: "s", Want: []complex128{-0.00339, 0},
		},
		{
			Name:   "a scope's t0",
			Input:  "CH1V,t0 = -1.0e-06s, tInc = 1.0e-06,\n1.2,,\n1.3,,\n",
			Column: "time", Units: "s", Want: []complex128{-1e-6, 0},
		},
		{
			Name:   "numbered channels",
			Input:  "x-axis,1,2\nsecond,Volt,mV\n-1.0E-03,+5.0E-01,+2.0E+00\n",
			Column: "2", Units: "V", Want: []complex128{0.002},
		},
		{
			Name:   "merged names",
			Input:  ",CH1,,CH2,\nt,min,max,min,max\ns,mV,mV,V,V\n0,1,2,3,4\n",
			Column: "CH1 max", Units: "V", Want: []complex128{0.002},
		},
	})
}

// Each of these tables has 1.5 and 2500 in its second column, which is named V.
var equivalentTables = map[string]string{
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

func TestAllLayoutsReadAlike(t *testing.T) {
	for name, input := range equivalentTables {
		for _, format := range []table.Format{table.CSV, table.Auto} {
			for _, names := range [][]string{{"V"}, nil} {
				for _, source := range tabletest.Sources(input) {
					got, err := readColumnV(source, tabletest.Options(t, format, names...))
					if err != nil || !slices.Equal(got, []float64{1.5, 2500}) {
						t.Errorf("%s, as %s with names %q: %v (%v)", name, format, names, got, err)
					}
				}
			}
		}
	}
}

func readColumnV(source io.Reader, o *table.Options) (values []float64, err error) {
	opened, err := open.Table(text.NewReader(source), o)
	if err != nil {
		return nil, err
	}
	if column, _, _ := opened.Find("v"); column != 1 {
		return nil, errors.New(opened.DescribeColumns(o.Machine))
	}
	_ = tabletest.EachRow(opened, o.Machine, func(splitter *table.Splitter, cells []table.Cell, rowErr error) {
		v, cellErr := splitter.Value(&cells[min(1, len(cells)-1)])
		values = append(values, v.Float64())
		err = errors.Join(err, rowErr, cellErr)
	})
	return values, err
}

// Whatever layout is found, the table can be written as CSV with as many rows.
func FuzzDetection(f *testing.F) {
	for _, input := range equivalentTables {
		f.Add(input, "V")
	}
	f.Add("a,\"open\n1,2\n\"x\"y,3", "")
	f.Fuzz(func(t *testing.T, input, names string) {
		o := tabletest.Options(t, table.CSV, strings.Fields(names)...)
		opened, err := open.Table(text.NewReader(strings.NewReader(input)), o)
		if err != nil {
			return
		}
		writer := output.Table{
			Options:   output.Options{Format: output.CSV},
			Delimiter: ',',
			Results:   []output.Column{{Name: "r", Replaces: -1}},
		}
		for _, h := range opened.Headings {
			writer.Headings = append(writer.Headings, h.Text)
			_, _ = h.UnitsWarning(), spice.NodeWarning(&h, o.Machine) // which must not panic
		}
		out := writer.AppendHeader(nil)
		count := 1
		_ = tabletest.EachRow(opened, o.Machine, func(splitter *table.Splitter, cells []table.Cell, _ error) {
			out = writer.AppendRow(out, cells, []calc.Value{{}})
			count++
			for i := range min(len(cells), len(opened.Headings)) {
				_, _ = splitter.Value(&cells[i])
			}
		})
		reader := csv.NewReader(bytes.NewReader(out))
		reader.FieldsPerRecord = -1
		if rows, err := reader.ReadAll(); err != nil || len(rows) != count {
			t.Fatalf("%d rows became %q: %v", count, out, err)
		}
	})
}
