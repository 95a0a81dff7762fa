package json_test

import (
	"bytes"
	standard "encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"ec/filter/internal/table"
	"ec/filter/internal/table/json"
	"ec/filter/internal/table/tabletest"
	"ec/filter/internal/text"
	"ec/output"
)

func TestAFlatObjectSplitsAsAnyOther(t *testing.T) {
	opened := json.Open(text.NewBytesReader([]byte(`{"a":1,"b":2}`)), tabletest.Options(t, table.JSON, "a"))
	random := rand.New(rand.NewPCG(1, 2))
	var fast, general table.CellBuffer
	flatRows := 0
	for range 20_000 {
		a, b := tabletest.RandomCell(random), tabletest.RandomCell(random)
		row := fmt.Appendf(nil, `{"a":%s,%s"b":%s}`, a, strings.Repeat(" ", random.IntN(2)), b)
		if !json.SplitFlat(&fast, row, opened.Headings) {
			continue
		}
		flatRows++
		err := json.SplitAny(opened, &general, row)
		if err != nil || fmt.Sprint(fast.Cells) != fmt.Sprint(general.Cells) {
			t.Fatalf("%s splits as %v, want %v (%v)", row, fast.Cells, general.Cells, err)
		}
	}
	if flatRows < 8000 {
		t.Errorf("only %d objects were flat", flatRows)
	}
}

// Whatever is read, each row can be written as one line of valid JSON. A valid array gives a row for each element.
func FuzzJSON(f *testing.F) {
	f.Add(`{"a":1,"b":{"c":[1,"}"]}}` + "\n{}\n")
	f.Add(`[ {"a" : "\u00e9\"" } ,{"a":null,"a":2},5]`)
	f.Add("{\"a\":\n{\"a\":1}\nx")
	f.Add(`{"a":NaN,"b":[-Infinity,"\"NaN"],"c":Infinity}`)
	f.Add("[\n{\n\"a\": [\n1]\n}")
	f.Fuzz(func(t *testing.T, input string) {
		o := tabletest.Options(t, table.JSON)
		opened := json.Open(text.NewReader(strings.NewReader(input)), o)
		writer := output.Table{
			Options: output.Options{Format: output.JSON},
			Results: []output.Column{{Name: "r", Replaces: -1}},
		}
		count := 0
		_ = tabletest.EachRow(opened, o.Machine, func(_ *table.Splitter, cells []table.Cell, _ error) {
			count++
			out := writer.AppendRow(nil, cells, nil)
			if !standard.Valid(out) || bytes.Count(out, []byte("\n")) != 1 {
				t.Fatalf("%q gives %q", input, out)
			}
		})
		var array []map[string]any
		err := standard.Unmarshal([]byte(input), &array)
		if err == nil && array != nil && count != len(array) {
			t.Fatalf("%q has %d rows, want %d", input, count, len(array))
		}
	})
}
