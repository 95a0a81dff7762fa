package words

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"ec/calc/internal/exec"
	"ec/calc/internal/list"
	"ec/calc/internal/units"
)

var lists = exec.Family{Title: "Lists", Words: []exec.Word{
	{
		Names:       "lists [",
		Summary:     "a list of values: [1k, 2k2, 4k7]",
		StackEffect: "→ list",
		Traits:      exec.HelpOnly,
		Help: "A word of numbers applies to each element, and two lists must have one length. " +
			"A list has one unit, and no inner lists. In RPN it holds what the words inside leave, " +
			"and the commas are optional. Under -m, each column of a file is a list.",
		Example: "[1k 2k2 4k7] 2 *",
		Output:  "[2k, 4.4k, 9.4k]",
	},
	{
		Names:       "range",
		Summary:     "values from a to b in steps",
		StackEffect: "a b → list",
		Function:    rangeOf,
		Params:      []exec.Param{exec.Single, exec.Single, exec.Optional},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "range(a, b, step) counts in exact decimals, and includes b if a step lands on it. " +
			"The step is 1 by default. If b is below a, it counts down.",
		Example: "(range(0, 0.3, 0.1))",
		Output:  "[0, 100m, 200m, 300m]",
	},
	{
		Names:       "linspace",
		Summary:     "n evenly spaced values",
		StackEffect: "a b n → list",
		Function:    linspace,
		Params:      []exec.Param{exec.Single, exec.Single, exec.Single},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "The first is a, and the last is b.",
		Example:     "(linspace(0V, 1V, 3))",
		Output:      "[0 V, 500 mV, 1 V]",
	},
	{
		Names:       "geomspace",
		Summary:     "n values in even ratios",
		StackEffect: "a b n → list",
		Function:    geomspace,
		Params:      []exec.Param{exec.Single, exec.Single, exec.Single},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "The first is a, and the last is b. They must have the same sign.",
		Example:     "(geomspace(1Hz, 1kHz, 4))",
		Output:      "[1 Hz, 10 Hz, 100 Hz, 1 kHz]",
	},
	{
		Names:       "nth",
		Summary:     "one element",
		StackEffect: "list i → element",
		Function:    nth,
		Params:      []exec.Param{exec.Whole, exec.Single},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesText | exec.TakesTimestamps,
		Help:        "Elements count from 1, or from the end if i is negative. In infix it is also written v[i].",
		Example:     "[5 7 9] -1 nth",
		Output:      "9",
	},
	{
		Names:       "first",
		Summary:     "the first element",
		StackEffect: "list → element",
		Function:    first,
		Params:      []exec.Param{exec.Whole},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesText | exec.TakesTimestamps,
		Help:        "The same as 1 nth.",
		Example:     "[5 7 9] first",
		Output:      "5",
	},
	{
		Names:       "last",
		Summary:     "the last element",
		StackEffect: "list → element",
		Function:    last,
		Params:      []exec.Param{exec.Whole},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesText | exec.TakesTimestamps,
		Help:        "The same as -1 nth.",
		Example:     "[5 7 9] last",
		Output:      "9",
	},
	{
		Names:       "sort",
		Summary:     "the elements in rising order",
		StackEffect: "list → list",
		Function:    sortList,
		Params:      []exec.Param{exec.Whole},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesTimestamps,
		Help:        "The result has no axis.",
		Example:     "[3 1 2] sort",
		Output:      "[1, 2, 3]",
	},
	{
		Names:       "diff",
		Summary:     "differences of neighbours",
		StackEffect: "list → list",
		Function:    differences,
		Params:      []exec.Param{exec.Whole},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesTimestamps,
		Help:        "Each is an element less the one before it, at the x of the later one.",
		Example:     "[1 4 9] diff",
		Output:      "[3, 5]",
	},
	{
		Names:       "cumsum",
		Summary:     "running total",
		StackEffect: "list → list",
		Function:    runningTotal,
		Params:      []exec.Param{exec.Whole},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "Each element is added to all those before it.",
		Example:     "[1 2 3] cumsum",
		Output:      "[1, 3, 6]",
	},
	{
		Names:       "where",
		Summary:     "the elements that meet a condition",
		StackEffect: "list condition → list",
		Function:    where,
		Params:      []exec.Param{exec.Whole, exec.Whole},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesText | exec.TakesTimestamps,
		Help:        "Keeps each element for which the condition is not 0. Each keeps its x.",
		Example:     "(v = [3, 1, 2]; where(v, v > 1))",
		Output:      "[3, 2]",
	},
}}

func nth(c *exec.Call) (units.Quantity, error) {
	l := c.List(0)
	i, err := wholeOf(c, c.Operands[1], "the index", -math.MaxInt32, math.MaxInt32)
	switch {
	case err != nil:
		return units.Quantity{}, err
	case i == 0:
		return units.Quantity{}, errors.New("elements count from 1, or from -1 at the end")
	case i > l.Len() || -i > l.Len():
		return units.Quantity{}, fmt.Errorf("there is no element %d in a list of %d", i, l.Len())
	case i < 0:
		return l.At(l.Len() + i), nil
	}
	return l.At(i - 1), nil
}

func first(c *exec.Call) (units.Quantity, error) { return element(c.List(0), 0) }

func last(c *exec.Call) (units.Quantity, error) { return element(c.List(0), c.List(0).Len()-1) }

func element(l *list.List, i int) (units.Quantity, error) {
	if l.Len() == 0 {
		return units.Quantity{}, exec.ErrEmptyList
	}
	return l.At(i), nil
}

func sortList(c *exec.Call) (units.Quantity, error) {
	l := c.List(0)
	order, err := sortedOrder(c, l)
	if err != nil {
		return units.Quantity{}, err
	}
	return c.BuildList(len(order), nil, func(i int) (units.Quantity, error) { return l.At(order[i]), nil })
}

// sortedOrder returns the indexes of the elements, from that of the least nominal value to that of the greatest.
func sortedOrder(c *exec.Call, l *list.List) ([]int, error) {
	const stepsEach = 30
	l, err := c.StrictList(l)
	if err == nil {
		err = c.Memory.ReserveFloats(3 * int64(l.Len()))
	}
	if err == nil {
		err = c.CountElements(l.Len(), stepsEach)
	}
	if err != nil {
		return nil, err
	}
	re, im := l.Floats()
	if im != nil {
		return nil, errComplexList
	}
	// Sorting the keys with the indexes is several times as fast as looking each key up.
	type keyed struct {
		key   float64
		index int
	}
	elements := make([]keyed, len(re))
	for i, key := range re {
		elements[i] = keyed{key, i}
	}
	slices.SortFunc(elements, func(a, b keyed) int {
		if a.key != b.key || l.IsCompact() {
			return cmp.Compare(a.key, b.key)
		}
		difference, _ := c.Context.Sub(l.At(a.index).Number.Nominal(), l.At(b.index).Number.Nominal())
		return cmp.Or(cmp.Compare(difference.Float64(), 0), a.index-b.index)
	})
	order := make([]int, len(elements))
	for i, e := range elements {
		order[i] = e.index
	}
	return order, nil
}

func differences(c *exec.Call) (units.Quantity, error) {
	l := c.List(0)
	count := max(l.Len()-1, 0)
	later, err := pick(c, l, count, func(i int) int { return i + 1 })
	if err != nil {
		return later, err
	}
	earlier, err := c.BuildList(count, nil, func(i int) (units.Quantity, error) { return l.At(i), nil })
	if err != nil {
		return earlier, err
	}
	return c.Apply("-", later, earlier)
}

func runningTotal(c *exec.Call) (units.Quantity, error) {
	l := c.List(0)
	var total units.Quantity
	return c.BuildList(l.Len(), l.Axis, func(i int) (_ units.Quantity, err error) {
		if i == 0 {
			total = l.At(0)
		} else {
			total, err = c.Apply("+", total, l.At(i))
		}
		return total, err
	})
}

func where(c *exec.Call) (units.Quantity, error) {
	condition := c.List(1)
	length, axis, err := list.CommonShape(c.List(0), condition)
	if err == nil {
		err = c.CountElements(length, 1)
	}
	if err != nil {
		return units.Quantity{}, err
	}
	var kept []int
	for i := range length {
		if c.Context.IsTrue(condition.At(i).Number.Nominal()) {
			kept = append(kept, i)
		}
	}
	return pick(c, c.List(0).WithAxis(axis), len(kept), func(i int) int { return kept[i] })
}

// pick returns count of the elements of l, each with its x. index says which element goes in each place.
func pick(c *exec.Call, l *list.List, count int, index func(i int) int) (units.Quantity, error) {
	x, err := c.BuildList(count, nil, func(i int) (units.Quantity, error) { return l.X(index(i)), nil })
	if err != nil {
		return x, err
	}
	axis := cmp.Or(l.Axis, &list.Axis{Name: "index", IsIndex: true}).WithValues(list.Of(x))
	return c.BuildList(count, axis, func(i int) (units.Quantity, error) { return l.At(index(i)), nil })
}
