package calc

import "testing"

// BenchmarkLists times words on a million elements. Divide by a million for the time of one.
func BenchmarkLists(b *testing.B) {
	for _, line := range []string{
		"range(1, 1M)", "v * v", "v / 1kΩ + 1mA", "sqrt(abs(v))", "v > 0.5V", "v to mV", "sum(v)", "avg(w)", "stddev(v)",
		"percentile(v, 99%)", "integ(w)", "max(v, 0V)", "clamp(v, 0V, 1V)", "sort(v)", "where(w, v > 0V)",
	} {
		b.Run(line, func(b *testing.B) {
			m := newMachine(b, Options{})
			m.SetUnits(true)
			m.SetInfix(true)
			mustEval(b, m, "v = sin(range(1, 1M)) * 1V; w = wave(range(1, 1M) * 1ms, v)")
			for b.Loop() {
				m.Clear()
				mustEval(b, m, line)
			}
		})
	}
}
