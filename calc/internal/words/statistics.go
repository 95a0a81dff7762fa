package words

import (
	"errors"
	"fmt"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Statistics holds the words that take all the values above the mark.
var Statistics = exec.Family{Title: "Statistics", Words: []exec.Word{
	{
		Names:       "sum",
		Summary:     "total",
		StackEffect: "… → sum",
		Statistic:   (*number.Summary).Sum,
		Reduce:      sumOfList,
		Units:       units.Total,
		Traits:      exec.Shadowable | exec.SumOnly,
		Help: "Like all statistics, it replaces the values above the mark, or the whole stack if there is none. " +
			"It keeps them for restore unless there is a snapshot already.",
		Example: "1V 3V 7V 10V sum",
		Output:  "21 V",
	},
	{
		Names:       "avg",
		Summary:     "mean",
		StackEffect: "… → mean",
		Statistic:   (*number.Summary).Mean,
		Reduce:      meanOfList,
		Units:       units.Location,
		Traits:      exec.Shadowable | exec.SumOnly | exec.TakesTimestamps,
		Help:        "Divides the sum by the count.",
		Example:     "1 3 7 10 avg",
		Output:      "5.25",
	},
	{
		Names:       "stddev",
		Summary:     "sample standard deviation",
		StackEffect: "… → s",
		Statistic:   (*number.Summary).StdDev,
		Units:       units.Spread,
		Traits:      exec.Shadowable | exec.TakesTimestamps,
		Help:        "Divides by one less than the count, so it needs two values.",
		Example:     "1 3 7 10 stddev",
		Output:      "4.0311",
	},
	{
		Names:       "min",
		Summary:     "least value",
		StackEffect: "… → min",
		Statistic:   (*number.Summary).Min,
		Units:       units.Location,
		Traits:      exec.Shadowable | exec.TakesTimestamps,
		Help:        "In an expression it takes any number of operands: min(a, b).",
		Example:     "3 1 7 min",
		Output:      "1",
	},
	{
		Names:       "max",
		Summary:     "greatest value",
		StackEffect: "… → max",
		Statistic:   (*number.Summary).Max,
		Units:       units.Location,
		Traits:      exec.Shadowable | exec.TakesTimestamps,
		Help:        "In an expression it takes any number of operands: max(a, b).",
		Example:     "3 7 1 max",
		Output:      "7",
	},
	{
		Names:       "count",
		Summary:     "number of values",
		StackEffect: "… → n",
		Action:      countValues,
		Reduce:      countElements,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable | exec.WholeStack | exec.TakesText | exec.TakesTimestamps,
		Help:        "Replaces the values by how many there were, which may be none.",
		Example:     "3 7 1 count",
		Output:      "3",
	},
	{
		Names:       "mark",
		Summary:     "limit statistics to the top n values and later ones",
		StackEffect: "n →",
		Setting:     setMark,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable | exec.WholeStack,
		Help: "0 mark marks the top of the stack, and -1 mark removes the mark. " +
			"It also goes when a value under it is taken.",
		Example: "100 0 mark 1 2 sum",
		Output:  "3",
	},
	{
		Names:       "snapshot",
		Summary:     "keep a copy of the values above the mark",
		StackEffect: "→",
		Action:      takeSnapshot,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable | exec.WholeStack | exec.Stateful,
		Help:        "The copy replaces any earlier one, and the stack stays as it is.",
		Example:     "1 2 snapshot clstack restore +",
		Output:      "3",
	},
	{
		Names:       "restore",
		Summary:     "set the mark and push the snapshot",
		StackEffect: "→ …",
		Action:      restoreSnapshot,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable | exec.WholeStack | exec.Stateful,
		Help:        "Lets a second statistic work on the same values.",
		Example:     "1 3 7 10 avg restore stddev `$1 ± $0`",
		Output:      "5.25 ± 4.0311",
	},
	{
		Names:       "clearsnapshot",
		Summary:     "forget the snapshot",
		StackEffect: "→",
		Action:      clearSnapshot,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable | exec.Stateful,
		Help:        "The next statistic then takes a new one.",
		Example:     "1 2 sum clearsnapshot 4 sum restore +",
		Output:      "7",
	},
}}

// countValues replaces the values above the mark by their count.
// It does not read them, so it also counts values that were dropped at the stack limit.
func countValues(m *exec.Machine) error {
	count := m.Stack.AboveMark()
	if m.Snapshot == nil && count > 0 && count <= m.Stack.Len() {
		m.TakeSnapshot(count)
	}
	m.Stack.Drop(count)
	m.Stack.Push(units.Bare(number.Int(int64(count))))
	return nil
}

// sumOfList gives 0 for an empty list, where the other statistics have no value.
func sumOfList(c *exec.Call) (units.Quantity, error) {
	if c.List(0).Len() == 0 {
		return units.Bare(zero), nil
	}
	return c.Statistic()
}

func countElements(c *exec.Call) (units.Quantity, error) {
	return units.Bare(number.Int(int64(c.List(0).Len()))), nil
}

func setMark(m *exec.Machine, n int) error {
	switch {
	case n == -1:
		m.Stack.ClearMark()
	case n < 0 || n > m.Stack.Depth():
		return fmt.Errorf("a mark is from 0 to the depth of the stack, here %d, or -1 for none", m.Stack.Depth())
	default:
		m.Stack.SetMark(n)
	}
	return nil
}

func takeSnapshot(m *exec.Machine) error {
	count := m.Stack.AboveMark()
	if err := m.RequireOperands("snapshot", count); err != nil {
		return err
	}
	m.TakeSnapshot(count)
	return nil
}

func restoreSnapshot(m *exec.Machine) error {
	if m.Snapshot == nil {
		return errors.New("there is no snapshot to restore")
	}
	m.Context.Steps += int64(len(m.Snapshot))
	m.Stack.SetMark(0)
	for _, q := range m.Snapshot {
		m.Stack.Push(q)
	}
	return nil
}

func clearSnapshot(m *exec.Machine) error {
	m.Snapshot = nil
	return nil
}
