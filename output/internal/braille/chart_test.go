package braille

import (
	"flag"
	"math"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc"
	"ec/output/internal/plot"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "3000")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

func TestCurveIsBoundedAndKeepsItsSpikes(t *testing.T) {
	var curve Curve
	for i := range 500_000 {
		y := math.Sin(float64(i))
		if i == 123_457 {
			y = 50
		}
		curve.Add(plot.Point{X: float64(i), Y: y})
	}
	drawn := string(Chart{XUnits: "s", YUnits: "V", Curve: &curve}.Append(nil, 60))
	if len(curve.points) > maxPoints || !strings.Contains(drawn, "50 V ┤") || !strings.Contains(drawn, "400 ks") {
		t.Errorf("%d points draw as\n%s", len(curve.points), drawn)
	}
}

func TestAnyPointsCanBeDrawn(t *testing.T) {
	coordinate := rapid.OneOf(
		rapid.Float64Range(-1e299, 1e299),
		rapid.Float64Range(1, 1+1e-11),
		rapid.Float64Range(1e-5, 1e5),
	)
	isDot := func(r rune) bool { return r > 0x2800 && r <= 0x28ff }
	rapid.Check(t, func(t *rapid.T) {
		chart := Chart{LogX: rapid.Bool().Draw(t, "log"), Curve: &Curve{}}
		for range rapid.IntRange(1, 3).Draw(t, "count") {
			x, y := calc.NewValue(coordinate.Draw(t, "x"), ""), calc.NewValue(coordinate.Draw(t, "y"), "")
			if p, err := plot.NewPoint(x, y, chart.LogX); err == nil {
				chart.Curve.Add(p)
			}
		}
		drawn := string(chart.Append(nil, 80))
		if strings.ContainsFunc(drawn, isDot) == chart.Curve.IsEmpty() {
			t.Fatalf("%v draw as\n%s", chart.Curve.points, drawn)
		}
	})
}
