package calc

import (
	"errors"
	"strings"
	"testing"

	"ec/calc/internal/exec"
	"ec/internal/limit"
)

func TestLimits(t *testing.T) {
	doubling := func(body string) string { return "(" + body + ")f " + doublingCalls(40) }
	for _, test := range []struct {
		options    Options
		line, want string
	}{
		{Options{}, "(f)f f", "10,000"},
		{Options{}, "(1 + (f(1)))f 1 f", "10,000"},
		{Options{}, doubling(""), "100 million steps"},
		{Options{}, doubling("5000! pop"), "100 million steps"},
		{Options{Precision: 1000}, doubling("2 ln pop"), "100 million steps"},
		{Options{}, strings.Repeat("(", 1001) + "1" + strings.Repeat(")", 1001), "1,000"},
		{Options{Dialect: RCA}, strings.Repeat("(", 1001) + "1" + strings.Repeat(")", 1001), "1,000"},
		{Options{}, "(" + strings.Repeat("1^", 20_000) + "1)", "10,000"},
		{Options{}, "(" + strings.Repeat("1 ", limit.Instructions+1) + ")f", "500,000"},
		{Options{}, "2 65536 **", "65,536 bits"},
		{Options{Precision: 50}, "9 9 9 ** **", "65,536 bits"},
		{Options{}, "5911!", "65,536 bits"},
		{Options{}, "1e18!", "65,536 bits"},
		{Options{}, "1 1e15 <<", "65,536 bits"},
		{Options{}, "0 1e15 setb", "65,536 bits"},
		{Options{}, strings.Repeat("9", 1<<20), "65,536 bits"},
		{Options{}, "0x" + strings.Repeat("f", 16385), "65,536 bits"},
		{Options{}, "fix1001", "1,000"},
		{Options{}, "hex99999999999999999999999", "1,000"},
		{Options{Precision: 50}, "1e9 exp", "too large"},
		{Options{Precision: 50}, "1e999999999", "too large"},
		{Options{StackLimit: 3}, "1 2 3 4 + + +", "stack limit is 3"},
		{Options{StackLimit: 3}, "1 2 3 4 sum", "stack limit is 3"},
		{Options{StackLimit: 3}, "1 2 3 4 pop pop pop", "stack limit is 3"},
		{Options{StackLimit: 3}, "1 2 3 4 `$3`", "stack limit is 3"},
	} {
		m := newMachine(t, test.options)
		if _, err := m.Eval(test.line); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%.40q: got %v, want an error with %q", test.line, err, test.want)
		}
	}
	m := newMachine(t, Options{})
	deepest := strings.Repeat("(", 1000) + "1" + strings.Repeat(")", 1000)
	for _, within := range []string{"2 65535 **", "5910!", "fix1000", deepest} {
		mustEval(t, m, within)
	}
}

// doublingCalls returns a line that defines a chain of functions and calls the last.
// Each function calls the one before it twice, and the first calls f.
func doublingCalls(length int) string {
	line := ""
	name := "f"
	for range length {
		line += "(" + name + " " + name + ")" + name + "f "
		name += "f"
	}
	return line + name
}

func TestInterruptRollsBack(t *testing.T) {
	var m *Machine
	m = newMachine(t, Options{Report: func(Message) { m.Interrupt() }})
	mustEval(t, m, "7")
	_, err := m.Eval("pop `now` (1)f " + doublingCalls(40))
	if !errors.Is(err, exec.ErrInterrupted) || m.Depth() != 1 || m.X().Float64() != 7 {
		t.Errorf("got %v with x = %v at depth %d", err, m.X().Float64(), m.Depth())
	}
}
