package calc

import (
	"errors"
	"strconv"

	"ec/calc/internal/number"
)

var statisticWords = []word{
	{
		ec: "sum", rca: "sum", statistic: (*number.Summary).Sum, units: keepsUnits, traits: yields | sumsOnly, summary: "total", effect: "… → sum",
		help:    "Like all statistics, it replaces the values above the mark, or the whole stack if there is none. It keeps them for restore unless there is a snapshot already.",
		example: example{"1V 3V 7V 10V sum", "21 V"},
	},
	{
		ec: "avg", rca: "avg", statistic: (*number.Summary).Mean, units: keepsUnits, traits: yields | sumsOnly, summary: "mean", effect: "… → mean",
		help: "Divides the sum by the count.", example: example{"1 3 7 10 avg", "5.25"},
	},
	{
		ec: "stddev", rca: "stddev", statistic: (*number.Summary).StdDev, units: keepsUnits, traits: yields, summary: "sample standard deviation", effect: "… → s",
		help: "Divides by one less than the count, so it needs two values.", example: example{"1 3 7 10 stddev", "4.0311"},
	},
	{
		ec: "min", statistic: (*number.Summary).Min, units: keepsUnits, traits: yields, summary: "least value", effect: "… → min",
		help: "In an expression it takes a list: min(a, b).", example: example{"3 1 7 min", "1"},
	},
	{
		ec: "max", statistic: (*number.Summary).Max, units: keepsUnits, traits: yields, summary: "greatest value", effect: "… → max",
		help: "In an expression it takes a list: max(a, b).", example: example{"3 7 1 max", "7"},
	},
	{
		ec: "count", action: countValues, traits: yields | bulk, summary: "number of values", effect: "… → n",
		help: "Replaces the values by how many there were, which may be none.", example: example{"3 7 1 count", "3"},
	},
	{
		ec: "mark", rca: "mark", setting: setMark, traits: yields | silent | bulk, summary: "limit statistics to the top n values and later ones", effect: "n →",
		help:    "0 mark marks the top of the stack, and -1 mark removes the mark. It also goes when a value under it is taken.",
		example: example{"100 0 mark 1 2 sum", "3"},
	},
	{
		ec: "snapshot", rca: "snapshot", action: takeSnapshot, traits: yields | silent | bulk | remembers, summary: "keep a copy of the values above the mark", effect: "→",
		help: "The copy replaces any earlier one, and the stack stays as it is.", example: example{"1 2 snapshot clstack restore +", "3"},
	},
	{
		ec: "restore", rca: "restore", action: restoreSnapshot, traits: yields | bulk | remembers, summary: "set the mark and push the snapshot", effect: "→ …",
		help: "Lets a second statistic work on the same values.", example: example{"1 3 7 10 avg restore stddev `$1 ± $0`", "5.25 ± 4.0311"},
	},
	{
		ec: "clearsnapshot", rca: "clearsnapshot", traits: yields | silent | remembers, summary: "forget the snapshot", effect: "→",
		action: func(m *Machine) error { m.snapshot = nil; return nil },
		help:   "The next statistic then takes a new one.", example: example{"1 2 sum clearsnapshot 4 sum restore +", "7"},
	},
}

// runStatistic replaces the top count values by a statistic of them.
func (m *Machine) runStatistic(s *symbol, count int) error {
	if count == 0 {
		return errors.New("too few operands: " + quote(s.name) + " finds the stack empty, or empty above the mark")
	}
	if err := m.need(s.name, count); err != nil {
		return err
	}
	m.context.Steps += 20 + 2*int64(count)
	summary := Summary{m: m, anyUnits: true, values: number.Summary{SumOnly: s.word.traits&sumsOnly != 0}}
	for i := count - 1; i >= 0; i-- {
		if err := summary.Add(Value{m.stack.At(i)}); err != nil {
			return explainDomain(s.name, err)
		}
	}
	n, err := s.word.statistic(&summary.values, &m.context)
	if err != nil {
		return err
	}
	if m.snapshot == nil && m.line.expressions == 0 {
		m.snapshot = m.stack.Top(count)
		m.confirm(" Kept a snapshot of " + countOf(count, "value"))
	}
	m.confirm(" " + s.name + " of " + countOf(count, "value"))
	m.lastX = m.stack.At(0)
	m.stack.Drop(count)
	m.stack.Push(summary.quantity(n))
	return nil
}

// countValues needs no value itself, so it also counts those that the stack has dropped.
func countValues(m *Machine) error {
	count := m.stack.AboveMark()
	if m.snapshot == nil && count > 0 && count <= m.stack.Len() {
		m.snapshot = m.stack.Top(count)
		m.context.Steps += int64(count)
	}
	m.stack.Drop(count)
	m.stack.Push(bare(number.Int(int64(count))))
	return nil
}

func setMark(m *Machine, n int) error {
	switch {
	case n == -1:
		m.stack.ClearMark()
	case n < 0 || n > m.stack.Depth():
		return errors.New("a mark is from 0 to the depth of the stack, here " + strconv.Itoa(m.stack.Depth()) + ", or -1 for none")
	default:
		m.stack.SetMark(n)
	}
	return nil
}

func takeSnapshot(m *Machine) error {
	count := m.stack.AboveMark()
	if err := m.need("snapshot", count); err != nil {
		return err
	}
	m.context.Steps += 2 * int64(count)
	m.snapshot = m.stack.Top(count)
	m.confirm(" Kept a snapshot of " + countOf(count, "value"))
	return nil
}

func restoreSnapshot(m *Machine) error {
	if m.snapshot == nil {
		return errors.New("there is no snapshot to restore")
	}
	m.context.Steps += int64(len(m.snapshot))
	m.stack.SetMark(0)
	for _, q := range m.snapshot {
		m.stack.Push(q)
	}
	return nil
}
