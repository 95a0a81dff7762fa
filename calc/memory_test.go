package calc

import (
	"fmt"
	"runtime"
	"strings"
	"testing"
)

func TestCommonLinesDoNotAllocate(t *testing.T) {
	m := newMachine(t, Options{StackLimit: 64})
	out := make([]byte, 0, 256)
	mustEval(t, m, `(2pi * "rads/s")omega`)
	for _, line := range []string{
		"6.2130 0.4471 - 57.313 /", "2.5V 250mV - 1mA /", "1MHz 2pi*", "1kHz omega =w w sqrt", "30 sin 1e-3 * db fix2",
		"-3 4 hypot dup swap 4k7 || hex", "100kg >lbs sci3", "1 j2 + sqr si4", "k 300 * q /",
		"((6.2 - w) / sqrt(2) + abs -3) pop 1",
	} {
		text := []byte(line)
		run := func() {
			if _, err := m.EvalBytes(text); err != nil {
				t.Fatal(err)
			}
			out = m.X().AppendRaw(m.AppendText(out[:0], m.X()))
		}
		for range 100 {
			run()
		}
		if n := testing.AllocsPerRun(100, run); n != 0 {
			t.Errorf("%q allocates %v times", line, n)
		}
	}
}

func TestLinesWithUnitsDoNotAllocate(t *testing.T) {
	for _, strict := range []bool{false, true} {
		m := newMachine(t, Options{StackLimit: 64})
		out := make([]byte, 0, 256)
		m.SetUnits(strict)
		for _, line := range []string{
			"2.5V 250mV - 1mA /", "70kg g *", "2hr 30min /", "12V 4kΩ / >mA", "8ft 2 / >m", "6ft 6in +",
			"10 kΩ 2mA *", "9.8m/s² 2s *", "35°C 25°C - >°F",
			"5mm 2 ^", "1V db", "30° sin", `70kg g * "N"`, "(12V / 4 kΩ to mA)", "(max(1ft, 6in))", "1V 0 >",
			"1ft i2mm", "30dBm >W",
		} {
			text := []byte(line)
			run := func() {
				if _, err := m.EvalBytes(text); err != nil {
					t.Fatal(err)
				}
				m.Review(m.X())
				out = m.AppendText(out[:0], m.X())
			}
			for range 100 {
				run()
			}
			if n := testing.AllocsPerRun(100, run); n != 0 {
				t.Errorf("%q allocates %v times with derived units %v", line, n, strict)
			}
		}
	}
}

func TestManyDistinctUnitsTakeBoundedMemory(t *testing.T) {
	m := newMachine(t, Options{})
	next := 0
	heapAfter := func(lines int) uint64 {
		for range lines {
			next++
			mustEval(t, m, fmt.Sprintf(`2 "a%dx" 3hr * 5min / 1 "b%dx" 1V +`, next, next))
		}
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		runtime.KeepAlive(m)
		return stats.HeapAlloc
	}
	if start, end := heapAfter(0), heapAfter(30_000); end > start+32<<20 {
		t.Errorf("the heap grew from %d to %d bytes", start, end)
	}
	mustEval(t, m, strings.Repeat("pop ", 20_001)+">a20000x")
	if got := m.Text(m.X()); got != "72 a20000x" {
		t.Errorf("an old value is %s, want 72 a20000x", got)
	}
}
