package words

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"ec/calc/internal/exec"
	"ec/calc/internal/list"
	"ec/calc/internal/measure"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/uneven"
)

var distributions = exec.Family{Title: "Statistics of a list", Words: []exec.Word{
	{
		Names:       "mean",
		Summary:     "mean, the same as avg",
		StackEffect: "… → mean",
		Statistic:   (*number.Summary).Mean,
		Reduce:      meanOfList,
		Units:       units.Location,
		Traits:      exec.Fallback | exec.SumOnly | exec.TakesTimestamps,
		Help: "Like every statistic, it takes x alone if that is a list, and otherwise the values above the " +
			"mark. In infix, several operands go element by element.",
		Example: "[1 3 7 10] mean",
		Output:  "5.25",
	},
	{
		Names:       "median",
		Summary:     "middle value",
		StackEffect: "… → median",
		Reduce:      median,
		Units:       units.Location,
		Traits:      exec.Fallback | exec.TakesTimestamps,
		Help:        "With an even count it is halfway between the two in the middle.",
		Example:     "1 2 9 median",
		Output:      "2",
	},
	{
		Names:       "rms",
		Summary:     "root mean square",
		StackEffect: "… → rms",
		Statistic:   (*number.Summary).RMS,
		Reduce:      rmsOfList,
		Units:       units.Location,
		Traits:      exec.Fallback,
		Help:        "Each value counts once. To weight a waveform by time, use timerms.",
		Example:     "[3V -4V] rms",
		Output:      "3.5355 V",
	},
	{
		Names:       "pp",
		Summary:     "peak to peak",
		StackEffect: "… → max-min",
		Statistic:   peakToPeak,
		Units:       units.Spread,
		Traits:      exec.Fallback | exec.TakesTimestamps,
		Help:        "The greatest value less the least.",
		Example:     "[3V -4V 1V] pp",
		Output:      "7 V",
	},
	{
		Names:       "percentile",
		Summary:     "the value below which a share of a list lies",
		StackEffect: "list share → value",
		Function:    percentile,
		Params:      []exec.Param{exec.Whole, exec.Single},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesTimestamps,
		Help: "The share is from 0 to 1, or a percentage. The result is interpolated between the sorted " +
			"elements, as in numpy and Excel.",
		Example: "(percentile([1, 2, 3, 4], 25%))",
		Output:  "1.75",
	},
	{
		Names:       "cpk ppk",
		Summary:     "process capability",
		StackEffect: "list low high → cpk",
		Function:    capability,
		Params:      []exec.Param{exec.Whole, exec.Single, exec.Single},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "The distance from the mean to the nearer limit, over three times the sample's standard deviation. " +
			"It is negative if the mean is outside the limits.",
		Example: "(cpk([9, 10, 11], 4, 13))",
		Output:  "1",
	},
	{
		Names:       "histogram",
		Summary:     "counts in even bins",
		StackEffect: "list → counts",
		Function:    histogram,
		Params:      []exec.Param{exec.Whole, exec.Optional},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesTimestamps,
		Help: "histogram(v, bins) divides the range from the least value to the greatest. " +
			"The axis of the result holds the centres of the bins. By default their number is the square root of the " +
			"count, and at most 50.",
		Example: "(histogram([0, 1, 1, 4], 2))",
		Output:  "[3, 1]",
	},
}}

func meanOfList(c *exec.Call) (units.Quantity, error) {
	if check := checkSteps(c.List(0)); check.BiasesMean() {
		c.Warn("the steps in time are uneven, and this counts each row once: timeavg weights them by time")
	}
	return c.Statistic()
}

func rmsOfList(c *exec.Call) (units.Quantity, error) {
	if check := checkSteps(c.List(0)); check.BiasesRMS() {
		c.Warn("the steps in time are uneven, and this counts each row once: timerms weights them by time")
	}
	return c.Statistic()
}

// checkSteps examines a real waveform over time. For any other list it returns an empty check.
func checkSteps(l *list.List) (check uneven.Check) {
	if l.Axis == nil || !l.Axis.Values.Unit().IsTime() {
		return check
	}
	times, _ := l.Axis.Values.Floats()
	if values, im := l.Floats(); im == nil && !slices.Equal(values, times) { // sorted durations are their own axis
		for i, t := range times {
			check.Add(t, values[i])
		}
	}
	return check
}

func peakToPeak(s *number.Summary, c *number.Context) (value, error) {
	f := c.Formula()
	greatest, least := f.Check(s.Max(c)), f.Check(s.Min(c))
	return f.Result(f.Check(c.Propagate((*number.Context).Sub, &subDerivative, greatest, least)))
}

func median(c *exec.Call) (units.Quantity, error) { return percentileAt(c, 0.5) }

func percentile(c *exec.Call) (units.Quantity, error) {
	share, err := pureOf(c, c.Operands[1])
	switch {
	case err != nil:
		return units.Quantity{}, err
	case share > 1 && share <= 100:
		return units.Quantity{}, fmt.Errorf("the share is from 0 to 1: for a percentage, write %g%%", share)
	case share < 0 || share > 1:
		return units.Quantity{}, errors.New("the share is from 0 to 1, or from 0% to 100%")
	}
	return percentileAt(c, share)
}

func percentileAt(c *exec.Call, share float64) (units.Quantity, error) {
	l, err := c.StrictList(c.List(0))
	switch {
	case err != nil:
		return units.Quantity{}, err
	case l.Len() == 0:
		return units.Quantity{}, exec.ErrEmptyList
	case !l.IsCompact() || !c.Context.IsFloat64():
		return generalPercentile(c, l, share)
	}
	_, values, err := realsOf(c)
	if err == nil {
		err = c.Memory.ReserveFloats(int64(len(values)))
	}
	if err != nil {
		return units.Quantity{}, err
	}
	return measured(measure.Percentile(values, share), l.Unit())
}

// generalPercentile keeps the digits of big numbers, and the tolerances of the elements that it falls between.
func generalPercentile(c *exec.Call, l *list.List, share float64) (units.Quantity, error) {
	order, err := sortedOrder(c, l)
	if err != nil {
		return units.Quantity{}, err
	}
	index, fraction := measure.Rank(l.Len(), share)
	below := l.At(order[index])
	if fraction == 0 {
		return below, nil
	}
	f := c.Context.Formula()
	decimal := decimalOf(number.Float(share))
	exactShare := f.Div(number.BigInt(decimal.Num()), number.BigInt(decimal.Denom()))
	weight := f.Sub(f.Mul(exactShare, number.Int(int64(l.Len()-1))), number.Int(int64(index)))
	interpolate := func(c *number.Context, a, b value) (value, error) {
		f := c.Formula()
		return f.Result(f.Add(a, f.Mul(weight, f.Sub(b, a))))
	}
	derivative := number.Derivative{
		Y:      func(f *formula, at point) value { return f.Mul(f.Sub(one, weight), at.Delta) },
		X:      func(f *formula, at point) value { return f.Mul(weight, at.Delta) },
		Linear: true,
	}
	n, err := c.Context.Propagate(interpolate, &derivative, below.Number, l.At(order[index+1]).Number)
	return units.Quantity{Number: n, Unit: l.Unit()}, err
}

func capability(c *exec.Call) (units.Quantity, error) {
	l, values, err := realsOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	low, lowErr := plainFloat(c.Units.NumberIn(c.Operands[1], l.Unit()))
	high, highErr := plainFloat(c.Units.NumberIn(c.Operands[2], l.Unit()))
	if err := cmp.Or(lowErr, highErr); err != nil {
		return units.Quantity{}, err
	}
	if low >= high {
		return units.Quantity{}, errors.New("the low limit must be below the high one: cpk(v, low, high)")
	}
	var inFloat64 number.Context
	var summary number.Summary
	f := inFloat64.Formula()
	for _, v := range values {
		if added := summary.AddFast(&inFloat64, number.Float(v)); !added {
			f.Check(zero, summary.Add(&inFloat64, number.Float(v)))
		}
	}
	mean, deviation := f.Check(summary.Mean(&inFloat64)).Float64(), f.Check(summary.StdDev(&inFloat64)).Float64()
	switch {
	case f.Err() != nil:
		return units.Quantity{}, f.Err()
	case deviation == 0:
		return units.Quantity{}, errors.New("the values are all equal, so there is no spread to compare")
	}
	return measured(min(high-mean, mean-low)/(3*deviation), nil)
}

const (
	defaultMaxBins = 50
	maxBins        = 1_000_000
)

func histogram(c *exec.Call) (units.Quantity, error) {
	l, values, err := realsOf(c)
	bins := min(int(math.Ceil(math.Sqrt(float64(len(values))))), defaultMaxBins)
	if err == nil && len(c.Operands) == 2 {
		bins, err = wholeOf(c, c.Operands[1], "the number of bins", 1, maxBins)
	}
	if err != nil {
		return units.Quantity{}, err
	}
	centres, counts := measure.Histogram(values, bins)
	x, err := measuredList(c, centres, nil, l.Unit(), nil)
	if err != nil {
		return x, err
	}
	axis := &list.Axis{Values: list.Of(x), Name: "bin", IsBins: true}
	return c.BuildList(len(counts), axis, func(i int) (units.Quantity, error) {
		return units.Bare(number.Int(counts[i])), nil
	})
}
