package uneven

import (
	"math"
	"testing"
)

func TestCheck(t *testing.T) {
	sine := func(t float64) float64 { return math.Sin(t / 7) }
	charge := func(t float64) float64 { return 1 - math.Exp(-t/1000) }
	for _, test := range []struct {
		name  string
		time  func(i float64) float64
		value func(t float64) float64
		want  bool
	}{
		{"even steps", func(i float64) float64 { return i }, sine, false},
		{"times that were rounded", func(i float64) float64 { return math.Round(i*13.3) / 10 }, sine, false},
		{"steps that grow", func(i float64) float64 { return i * i }, math.Cbrt, true},
		{"steps that crowd on an edge", func(i float64) float64 { return math.Pow(1.01, i) }, charge, true},
		{"time that turns back", func(i float64) float64 { return math.Mod(i*i, 5000) }, charge, false},
	} {
		var check Check
		for i := range 1000 {
			time := test.time(float64(i))
			check.Add(time, test.value(time))
		}
		if check.BiasesMean() != test.want || check.BiasesRMS() != test.want {
			t.Errorf("%s: the mean %v, the RMS %v", test.name, check.BiasesMean(), check.BiasesRMS())
		}
	}
}
