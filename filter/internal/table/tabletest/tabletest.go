// Package tabletest holds what the tests of the table formats share.
// Each format lists its own [Example] and [BrokenExample] values, which are read through package open.
package tabletest

import (
	"errors"
	"io"
	"math/cmplx"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/open"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/table/totals"
	"ec/filter/internal/text"
)

// Options returns the options for a script that reads the named columns, from an input that is always ready.
func Options(t testing.TB, format table.Format, names ...string) *table.Options {
	m, err := calc.New(calc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	isReady := func(time.Duration) bool { return true }
	return &table.Options{Format: format, Machine: m, Names: names, WaitForInput: isReady}
}

// Sources returns a reader that gives the input at once, and one that gives it a byte at a time.
func Sources(input string) []io.Reader {
	return []io.Reader{strings.NewReader(input), iotest.OneByteReader(strings.NewReader(input))}
}

// EachRow calls visit with the cells and the error of each row, and returns the error that ends the table.
func EachRow(t *table.Table, m *calc.Machine, visit func(*table.Splitter, []table.Cell, error)) error {
	splitter := t.NewSplitter(m)
	for {
		record, err := t.Next()
		if err != nil {
			return err
		}
		if _, isNotice := errors.AsType[table.Notice](record.Err); isNotice {
			continue
		}
		for row := range t.Rows(record) {
			cells, err := splitter.Split(row)
			visit(splitter, cells, errors.Join(record.Err, err))
		}
	}
}

// readColumn returns a column's values and their units, and all the errors on the way.
func readColumn(source io.Reader, o *table.Options, name string) (values []complex128, units string, err error) {
	t, err := open.Table(text.NewReader(source), o)
	if err != nil {
		return nil, "", err
	}
	column, _, _ := t.Find(name)
	if column < 0 {
		return nil, "", errors.New(t.DescribeColumns(o.Machine))
	}
	endErr := EachRow(t, o.Machine, func(splitter *table.Splitter, cells []table.Cell, rowErr error) {
		if rowErr != nil {
			err = errors.Join(err, rowErr)
			return
		}
		v, cellErr := splitter.Value(table.CellAt(cells, column))
		values = append(values, complex(v.Float64(), v.Imag().Float64()))
		units = v.Units()
		err = errors.Join(err, cellErr)
	})
	if !errors.Is(endErr, io.EOF) {
		err = errors.Join(err, endErr)
	}
	return values, units, err
}

// An Example is an input with the values and units that one of its columns has.
type Example struct {
	Name, Input, Column, Units string
	Want                       []complex128
}

// CheckExamples checks that the format of each example is detected and its column is read,
// with either line ending and with none at the end.
func CheckExamples(t *testing.T, examples []Example) {
	t.Helper()
	isNear := func(got, want complex128) bool { return cmplx.Abs(got-want) <= 2e-16*cmplx.Abs(want) }
	for _, e := range examples {
		withCRLF := strings.NewReplacer("\r", "", "\n", "\r\n").Replace(e.Input)
		for _, input := range []string{e.Input, withCRLF, strings.TrimRight(e.Input, "\r\n")} {
			for _, source := range Sources(input) {
				got, units, err := readColumn(source, Options(t, table.Auto, e.Column), e.Column)
				if err != nil || units != e.Units || !slices.EqualFunc(got, e.Want, isNear) {
					t.Errorf("%s: %v %s, want %v %s: %v", e.Name, got, units, e.Want, e.Units, err)
				}
			}
		}
		CheckAnyChunking(t, e.Input, table.Auto, e.Column)
	}
}

// A BrokenExample is an input with a part of the error that it gives, and the number of its good rows.
type BrokenExample struct {
	Input, Column, Error string
	GoodRows             int
}

// CheckBrokenExamples checks that each example gives its error and its good rows.
func CheckBrokenExamples(t *testing.T, examples []BrokenExample) {
	t.Helper()
	for _, e := range examples {
		got, _, err := readColumn(strings.NewReader(e.Input), Options(t, table.Auto, e.Column), e.Column)
		if err == nil || !strings.Contains(err.Error(), e.Error) || len(got) != e.GoodRows {
			t.Errorf("%q gives %v and %v, want %d rows and %q", e.Input, got, err, e.GoodRows, e.Error)
		}
	}
}

// CheckAnyChunking checks that an input gives the same cells whether it arrives at once or a byte at a time.
// names has the script's names, with spaces between them.
func CheckAnyChunking(t *testing.T, input string, format table.Format, names string) {
	t.Helper()
	var results [][]string
	for _, source := range Sources(input) {
		results = append(results, readAll(source, Options(t, format, strings.Fields(names)...)))
	}
	if !slices.Equal(results[0], results[1]) {
		t.Errorf("%q reads as %q, and a byte at a time as %q", input, results[0], results[1])
	}
}

// readAll reads a table as a summary does. It returns a description of the columns and the text of each cell.
func readAll(source io.Reader, o *table.Options) (texts []string) {
	t, err := open.Table(text.NewReader(source), o)
	if err != nil {
		return []string{err.Error()}
	}
	totals.LeaveOutLast(t, o.Machine)
	sample.CountTypes(t, o.Machine)
	texts = append(texts, t.DescribeColumns(o.Machine))
	_ = EachRow(t, o.Machine, func(splitter *table.Splitter, cells []table.Cell, _ error) {
		for i := range cells {
			texts = append(texts, string(cells[i].Text))
			if cells[i].Column >= 0 {
				_, _ = splitter.Value(&cells[i]) // which must not panic
			}
		}
		texts = append(texts, string(totals.Label(cells)))
	})
	return texts
}
