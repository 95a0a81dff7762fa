package summary

import (
	"math"
	"strings"
	"testing"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/output"
)

func newMachine(t *testing.T) *calc.Machine {
	t.Helper()
	m, err := calc.New(calc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	m.SetUnits(true)
	return m
}

// plotOf draws the results of infix expressions, each as a group.
func plotOf(t *testing.T, p *Plot, expressions ...string) string {
	t.Helper()
	m := newMachine(t)
	for i, expression := range expressions {
		if _, err := m.Eval("(" + expression + ")"); err != nil {
			t.Fatal(err)
		}
		if err := p.AddList(m, "y", string(rune('a'+i)), m.X()); err != nil {
			t.Fatal(err)
		}
	}
	out := console.New(console.Options{Stdout: &strings.Builder{}})
	p.Draw(out)
	return string(out.Out)
}

func TestIsGeometric(t *testing.T) {
	for _, test := range []struct {
		x    []float64
		want bool
	}{
		{[]float64{1, 10, 100, 1000}, true},
		{[]float64{1000, 100, 10, 1}, true},
		{[]float64{1, 2, 5, 10, 20, 50, 100}, true},
		{[]float64{7, 10, 100, 1e3, 1e4, 1e5, 2e5}, true}, // a part of a sweep
		{[]float64{1, 10, 100}, false},
		{[]float64{1, 2, 3, 4}, false},
		{[]float64{1, 4, 9, 16, 25}, false},
		{[]float64{0, 1, 10, 100}, false},
		{[]float64{-1, -10, -100, -1000}, false},
		{[]float64{1, 10, 100, 10, 1}, false},
		{[]float64{5, 5, 5, 5}, false},
		{[]float64{1e9, 1e9 + 1, 1e9 + 2, 1e9 + 3}, false},
	} {
		if got := isGeometric(calc.NewList(test.x, "")); got != test.want {
			t.Errorf("%v: got %v", test.x, got)
		}
	}
}

func TestAListNamesTheAxisUnlessItHasAName(t *testing.T) {
	const wave = "wave([1s, 2s], [3V, 4V])"
	if drawn := plotOf(t, NewPlot(output.SVG, ""), wave); !strings.Contains(drawn, "y (V) against x (s)") {
		t.Error(drawn)
	}
	named := NewPlot(output.SVG, "")
	named.SetAxis("t", false)
	if drawn := plotOf(t, named, wave); !strings.Contains(drawn, "y (V) against t (s)") {
		t.Error(drawn)
	}
}

func TestLaterAxesAreConverted(t *testing.T) {
	drawn := plotOf(t, NewPlot(output.SVG, "run"), "wave([0s, 60s], [1, 2])", "wave([0min, 2min], [1, 2])")
	if !strings.Contains(drawn, ">120 s<") {
		t.Error(drawn)
	}
}

func TestGroupedHistogramsAreOutlinesFromZero(t *testing.T) {
	drawn := plotOf(t, NewPlot(output.SVG, "lot"), "histogram(range(1, 90), 3)", "histogram(range(31, 120), 3)")
	// Three bars of one height have 8 corners on their outline, and 12 with their sides.
	outlines := 0
	for line := range strings.Lines(drawn) {
		path, isArea := strings.CutPrefix(strings.Split(line, `" fill=`)[0], `<path d="M`)
		if isArea && strings.Contains(line, "fill-opacity") && len(strings.Fields(path)) == 2*8 {
			outlines++
		}
	}
	if outlines != 2 || !strings.Contains(drawn, `"end">0<`) {
		t.Error(drawn)
	}
}

func TestALongListMakesASmallFigure(t *testing.T) {
	const length = 300_000
	x, y := make([]float64, length), make([]float64, length)
	for i := range x {
		x[i], y[i] = float64(i), math.Sin(float64(i))
	}
	y[123_456] = 7
	m := newMachine(t)
	for _, isBins := range []bool{false, true} {
		v, err := m.NewWaveform(calc.Axis{Values: calc.NewList(x, "s"), IsBins: isBins}, calc.NewList(y, "V"))
		if err != nil {
			t.Fatal(err)
		}
		p := NewPlot(output.SVG, "")
		if err := p.AddList(m, "y", "", v); err != nil {
			t.Fatal(err)
		}
		if drawn := plotOf(t, p); len(drawn) >= 1e6 || !strings.Contains(drawn, ">6 V<") {
			t.Errorf("bins %v: the figure has %d bytes, or has lost its peak", isBins, len(drawn))
		}
	}
}
