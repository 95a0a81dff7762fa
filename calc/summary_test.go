package calc

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"
)

func TestStatisticsEqualExactArithmetic(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		offset := rapid.SampledFrom([]float64{0, 1e9}).Draw(t, "offset")
		scale := rapid.SampledFrom([]float64{1, 1e-200, 1e200}).Draw(t, "scale")
		readings := rapid.SliceOfN(rapid.IntRange(-9999, 9999), 2, 30).Draw(t, "readings")
		exact := func(f float64) *big.Float { return new(big.Float).SetPrec(500).SetFloat64(f) }
		summary := newMachine(t, Options{}).NewSummary()
		sum, squares := exact(0), exact(0)
		count := exact(float64(len(readings)))
		for _, reading := range readings {
			f := (offset + float64(reading)/10) * scale
			if err := summary.Add(NewValue(f, "")); err != nil {
				t.Fatalf("%v", err)
			}
			sum.Add(sum, exact(f))
			squares.Add(squares, exact(0).Mul(exact(f), exact(f)))
		}
		mean := exact(0).Quo(sum, count)
		variance := exact(0).Sub(squares, exact(0).Quo(exact(0).Mul(sum, sum), count))
		want := map[string]*big.Float{
			"sum":    sum,
			"mean":   mean,
			"rms":    exact(0).Sqrt(exact(0).Quo(squares, count)),
			"stddev": exact(0).Sqrt(variance.Quo(variance.Abs(variance), exact(float64(len(readings)-1)))),
		}
		for _, s := range summary.Statistics() {
			if want[s.Name] == nil {
				continue
			}
			f, _ := want[s.Name].Float64()
			if !s.Defined || math.Abs(s.Value.Float64()-f) > 1e-13*math.Abs(f) {
				t.Fatalf("%s = %v, want %v", s.Name, s.Value.Float64(), f)
			}
		}
	})
}
