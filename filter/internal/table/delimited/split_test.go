package delimited

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

// eachCSVRow calls visit with the cells of each row.
func eachCSVRow(input *text.Reader, visit func([]table.Cell)) {
	rows := reader{input: input, delimiter: ','}
	var buffer table.CellBuffer
	for record, err := rows.NextRow(); err == nil; record, err = rows.NextRow() {
		_ = splitCells(&buffer, record.Text, ',', false)
		visit(buffer.Cells)
	}
}

func FuzzSplitterEqualsEncodingCSV(f *testing.F) {
	f.Add("a,\"b,\"\"c\"\"\n\",\n1,2,3\n")
	f.Fuzz(func(t *testing.T, input string) {
		standard := csv.NewReader(strings.NewReader(input))
		standard.FieldsPerRecord = -1
		want, err := standard.ReadAll()
		if err != nil || strings.Contains(input, "\r") || !utf8.ValidString(input) {
			return
		}
		var got [][]string
		eachCSVRow(text.NewBytesReader([]byte(input)), func(cells []table.Cell) {
			var row []string
			for _, cell := range cells {
				row = append(row, string(cell.Text))
			}
			got = append(got, row)
		})
		isBlank := func(row []string) bool { return text.TrimString(strings.Join(row, "")) == "" }
		got, want = slices.DeleteFunc(got, isBlank), slices.DeleteFunc(want, isBlank)
		if !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("%q splits as %q, want %q", input, got, want)
		}
	})
}

// BenchmarkSplit compares this package with encoding/csv.
func BenchmarkSplit(b *testing.B) {
	data := []byte(strings.Repeat("6.2130,0.4471,57.313\n", 100_000))
	b.Run("ours", func(b *testing.B) {
		for b.Loop() {
			eachCSVRow(text.NewReader(bytes.NewReader(data)), func([]table.Cell) {})
		}
	})
	b.Run("encoding/csv", func(b *testing.B) {
		for b.Loop() {
			standard := csv.NewReader(bytes.NewReader(data))
			standard.ReuseRecord = true
			for _, err := standard.Read(); err == nil; _, err = standard.Read() {
				continue
			}
		}
	})
}
