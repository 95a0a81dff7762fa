package xlsx_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// A second space in each row's tag keeps it from the fast path.
func TestBlankRowsAreSkippedAsTheDecoderWould(t *testing.T) {
	cells := rapid.SampledFrom([]string{`<c s="1"/>`, `<c r="C1" s="1" />`, `<c s="1"></c>`, `<c t="n"><v>1</v></c>`})
	starts := rapid.SampledFrom([]string{`<row r="%d"/>`, `<row r="%d" s="1">`, `<row ht="%d">`, "\n" + `<row r="%d">`})
	rapid.Check(t, func(r *rapid.T) {
		sheet := rows("a|b|c")
		for i := range rapid.IntRange(0, 12).Draw(r, "rows") {
			sheet += fmt.Sprintf(starts.Draw(r, "start"), 3*i+2)
			if !strings.HasSuffix(sheet, "/>") {
				sheet += strings.Join(rapid.SliceOfN(cells, 0, 3).Draw(r, "cells"), "") + "</row>"
			}
		}
		fast := read(bytes.NewReader(workbook(sheet).zip(t)), options(t))
		plain := read(bytes.NewReader(workbook(sheet).replace("<row ", "<row  ").zip(t)), options(t))
		if !slices.Equal(fast, plain) {
			r.Errorf("%s reads as %q, want %q", sheet, fast, plain)
		}
	})
}
