package calc

import (
	"strings"
	"testing"
)

func TestTheStackDropsLargeValuesAtItsLimitOnMemory(t *testing.T) {
	for name, c := range map[string]struct {
		first string
		count int // of values; together they are well over the limit
	}{
		"big integers": {"2 65000 **", 90_000},
		"tolerances":   {"0" + strings.Repeat(" 1±0.1 +", 1000), 23_000},
	} {
		t.Run(name, func(t *testing.T) {
			m := newMachine(t, Options{})
			mustEval(t, m, c.first)
			for range c.count {
				mustEval(t, m, "dup 1 +")
			}
			mustEval(t, m, "-")
			if got := m.X().Float64(); got != -1 {
				t.Errorf("the newest two values differ by %v", got)
			}
			if _, err := m.Eval("sum"); err == nil || !strings.Contains(err.Error(), "limit of 512 MiB") {
				t.Errorf("sum gives the error %v", err)
			}
		})
	}
}
