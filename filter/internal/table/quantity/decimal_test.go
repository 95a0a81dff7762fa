package quantity

import "testing"

func TestANumberShowsItsMarkUnlessBothFit(t *testing.T) {
	m := newMachine(t)
	for cell, want := range map[string]Mark{
		"12": UnknownMark, "1e-03": UnknownMark, "1.234": UnknownMark, "-1,234": UnknownMark,
		"1.5": Point, "-1.25e-03": Point, "0.234": Point, "1234.567": Point, "1,234,567": Point, "12,34,567": Point,
		"1,5": Comma, "0,234": Comma, "1.234.567": Comma, "1 234,5 V": Comma,
	} {
		if got := MarkOf([]byte(cell)); got != want {
			t.Errorf("the mark of %s is %v, want %v", cell, got, want)
		}
		if !IsNumber(m, []byte(cell)) {
			t.Errorf("%s is not taken for a number", cell)
		}
	}
}
