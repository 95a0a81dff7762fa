package arrange

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc"
	"ec/filter/internal/console"
)

// sortCells returns the indexes of cells, in the order that --sort gives them.
func sortCells(t *rapid.T, cells []string, isReversed bool) (order []int) {
	m, err := calc.New(calc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	rows := NewRows(&Options{Sort: []string{"x"}, Reverse: isReversed, MemoryLimit: 1 << 20, Machine: m})
	for i, cell := range cells {
		value, err := m.ReadCell([]byte(cell), nil)
		if err := rows.Add([]byte(strconv.Itoa(i)+"\n"), []Key{CellKey([]byte(cell), value, err)}); err != nil {
			t.Fatal(err)
		}
	}
	var out bytes.Buffer
	c := console.New(console.Options{Stdout: &out})
	rows.Write(c)
	c.Flush()
	for line := range strings.FieldsSeq(out.String()) {
		i, _ := strconv.Atoi(line)
		order = append(order, i)
	}
	return order
}

func TestSortIsStableAndFollowsTheRanks(t *testing.T) {
	// The cells of one rank are equal. The last rank is that of the missing ones.
	ranks := [][]string{
		{"-3"}, {"100nF", "0.1u"}, {"4.7uH"}, {"1 cm"}, {"1 in", "25.4 mm"}, {"4R7"}, {"330"}, {"4k7", "4.7 kΩ"},
		{"BC547"}, {"c2"}, {"C10"}, {"C10a"}, {"U1"}, {"", "n/a", "9.9E+37"},
	}
	rapid.Check(t, func(t *rapid.T) {
		drawn := rapid.SliceOfN(rapid.IntRange(0, len(ranks)-1), 1, 40).Draw(t, "ranks")
		isReversed := rapid.Bool().Draw(t, "isReversed")
		var cells []string
		var want []int
		for i, rank := range drawn {
			cells = append(cells, rapid.SampledFrom(ranks[rank]).Draw(t, "cell"))
			want = append(want, i)
			if isReversed && rank < len(ranks)-1 {
				drawn[i] = -rank
			}
		}
		slices.SortStableFunc(want, func(a, b int) int { return cmp.Compare(drawn[a], drawn[b]) })
		if got := sortCells(t, cells, isReversed); !slices.Equal(got, want) {
			t.Fatalf("%q is sorted as %v, want %v", cells, got, want)
		}
	})
}

func TestDigitsInTextCountAsNumbers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := rapid.Uint64().Draw(t, "a"), rapid.Uint64().Draw(t, "b")
		x, y := fmt.Appendf(nil, "u%d.1", a), fmt.Appendf(nil, "U%04d.2", b)
		if got, want := collate(x) < collate(y), a <= b; got != want {
			t.Fatalf("%s before %s: got %v, want %v", x, y, got, want)
		}
	})
}

func TestSplitNames(t *testing.T) {
	isName := func(name string) bool { return name == "Temp, °C" }
	for value, want := range map[string][]string{
		"a, b":           {"a", "b"},
		"a,Temp, °C,b":   {"a", "Temp, °C", "b"},
		`@"x,y",V(a,b)`:  {`@"x,y"`, "V(a,b)"},
		`width 5",depth`: {`width 5"`, "depth"},
	} {
		if got := SplitNames([]string{value}, isName); !slices.Equal(got, want) {
			t.Errorf("%s is split as %q, want %q", value, got, want)
		}
	}
}
