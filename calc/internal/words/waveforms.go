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
	"ec/internal/glyph"
)

var waveforms = exec.Family{Title: "Waveforms", Words: []exec.Word{
	{
		Names:       "wave",
		Summary:     "a waveform from its axis and its values",
		StackEffect: "x y → waveform",
		Function:    wave,
		Params:      []exec.Param{exec.Whole, exec.Whole},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesTimestamps,
		Help: "A waveform is a list with an axis. Between its points it is a straight line, or a straight line " +
			"over log x if the axis is a logarithmic sweep. Arithmetic keeps the axis.",
		Example: "(wave([0s, 1s, 3s], [0V, 2V, 0V]))",
		Output:  "[0 V, 2 V, 0 V]",
	},
	{
		Names:       "axis",
		Summary:     "the x of each point",
		StackEffect: "waveform → list",
		Function:    axisOf,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesTimestamps,
		Help:        "A plain list has the axis 1, 2, 3.",
		Example:     "(axis(wave([0s, 1s, 3s], [0V, 2V, 0V])))",
		Output:      "[0 s, 1 s, 3 s]",
	},
	{
		Names:       "at",
		Summary:     "the value at an x",
		StackEffect: "waveform x → value",
		Function:    at,
		Params:      []exec.Param{exec.Waveform, exec.Either},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesTimestamps,
		Help: "The value is interpolated, and x must lie within the axis. For a list of x, the result is a " +
			"waveform.",
		Example: "(at(wave([0s, 1s, 3s], [0V, 2V, 0V]), 2s))",
		Output:  "1 V",
	},
	{
		Names:       "between",
		Summary:     "a part of a waveform",
		StackEffect: "waveform a b → waveform",
		Function:    between,
		Params:      []exec.Param{exec.Waveform, exec.Single, exec.Single},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesTimestamps,
		Help: "Keeps the points from x = a to x = b, and interpolates the two ends. " +
			"Both must lie within the axis.",
		Example: "(between(wave([0s, 1s, 3s], [0V, 2V, 0V]), 0.5s, 2s))",
		Output:  "[1 V, 2 V, 1 V]",
	},
	{
		Names:       "argmax",
		Summary:     "the x of the greatest value",
		StackEffect: "waveform → x",
		Function:    argmax,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesTimestamps,
		Help:        "It is the x of a point, and is not interpolated. Of equal values, the first counts.",
		Example:     "(argmax(wave([0s, 1s, 3s], [0V, 2V, 0V])))",
		Output:      "1 s",
	},
	{
		Names:       "argmin",
		Summary:     "the x of the least value",
		StackEffect: "waveform → x",
		Function:    argmin,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesTimestamps,
		Help:        "It is found as by argmax.",
		Example:     "[3 1 2] argmin",
		Output:      "2",
	},
	{
		Names:       "cross",
		Summary:     "the first x at which a level is crossed",
		StackEffect: "waveform level → x",
		Function:    cross,
		Params:      []exec.Param{exec.Waveform, exec.Single},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "The crossing may go either way, and is interpolated. It is an error if there is none.",
		Example:     "(cross(wave([0s, 1s, 3s], [0V, 2V, 0V]), 1V))",
		Output:      "500 ms",
	},
	{
		Names:       "crossings",
		Summary:     "each x at which a level is crossed",
		StackEffect: "waveform level → list",
		Function:    crossings,
		Params:      []exec.Param{exec.Waveform, exec.Single},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "Every crossing counts, also those of noise. For one x on each noisy edge, use rises and falls.",
		Example:     "(crossings(wave([0s, 1s, 3s], [0V, 2V, 0V]), 1V))",
		Output:      "[500 ms, 2 s]",
	},
	{
		Names:       "integ",
		Summary:     "area under a waveform",
		StackEffect: "waveform → area",
		Function:    integ,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "It uses the trapezoid rule, from the first point to the last. " +
			"So on a falling axis the area is negative.",
		Example: "(integ(wave([0s, 1s, 3s], [0V, 2V, 0V])))",
		Output:  "3 Wb",
	},
	{
		Names:       "cuminteg",
		Summary:     "running integral",
		StackEffect: "waveform → waveform",
		Function:    cuminteg,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "Gives integ up to each point, so it starts at 0.",
		Example:     "(cuminteg(wave([0s, 1s, 3s], [1A, 1A, 0A])))",
		Output:      "[0 C, 1 C, 2 C]",
	},
	{
		Names:       "deriv",
		Summary:     "slope at each point",
		StackEffect: "waveform → waveform",
		Function:    deriv,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "An inner point gets the slope of the parabola through it and its neighbours. " +
			"An end, and each side of a vertical step, gets the slope of its segment.",
		Example: "(deriv(wave([0s, 1s, 3s], [0V, 2V, 0V])))",
		Output:  "[2 V/s, 1 V/s, -1 V/s]",
	},
	{
		Names:       "timeavg",
		Summary:     "average over the axis",
		StackEffect: "waveform → mean",
		Function:    timeavg,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "It is integ over the width of the axis, so uneven steps do not bias it as they do avg.",
		Example:     "(timeavg(wave([0s, 1s, 3s], [0V, 2V, 0V])))",
		Output:      "1 V",
	},
	{
		Names:       "timerms",
		Summary:     "RMS over the axis",
		StackEffect: "waveform → rms",
		Function:    timerms,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "It is weighted by the axis, and exact for straight segments.",
		Example:     "(timerms(wave([0s, 1s, 3s], [0V, 2V, 0V])))",
		Output:      "1.1547 V",
	},
	{
		Names:       "hold",
		Summary:     "a waveform as steps",
		StackEffect: "waveform → waveform",
		Function:    hold,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "Each value lasts until the next point, as in a logic analyser's list of changes. " +
			"The result has two points at each x after the first.",
		Example: "(timeavg(hold(wave([0, 1, 10], [1, 0, 0]))))",
		Output:  "100m",
	},
	{
		Names:       "unwrap",
		Summary:     "a phase without its jumps",
		StackEffect: "list → list",
		Function:    unwrap,
		Params:      []exec.Param{exec.Whole},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "Adds whole turns, so that no step is more than half a turn. Bare angles are in degrees, or in " +
			"radians after rads.",
		Example: "[-100 -170 170] unwrap",
		Output:  "[-100, -170, -190]",
	},
}}

func wave(c *exec.Call) (units.Quantity, error) {
	w, err := c.NewWaveform(c.List(0), c.List(1))
	if err != nil {
		return units.Quantity{}, err
	}
	return w.Quantity(), nil
}

func axisOf(c *exec.Call) (units.Quantity, error) {
	l := c.List(0)
	if l.Axis != nil {
		return l.Axis.Values.Quantity(), nil
	}
	return c.BuildList(l.Len(), nil, func(i int) (units.Quantity, error) { return l.X(i), nil })
}

func at(c *exec.Call) (units.Quantity, error) {
	s, err := complexWaveformOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	places := c.List(1)
	if places == nil {
		return s.valueAt(c.Operands[1])
	}
	// Places that have an axis of their own keep it, as when a column is looked up in a calibration.
	axis := places.Axis
	if !axis.IsOwn() {
		w, err := c.NewWaveform(places, places)
		if err != nil {
			return units.Quantity{}, err
		}
		axis = w.Axis
		axis.Name = s.axisName()
	}
	return c.BuildList(places.Len(), axis, func(i int) (units.Quantity, error) { return s.valueAt(places.At(i)) })
}

func (s signal) axisName() string {
	if s.source.Axis == nil {
		return ""
	}
	return s.source.Axis.Name
}

func (s signal) valueAt(place units.Quantity) (units.Quantity, error) {
	x, err := s.placeOf(place)
	if err != nil {
		return place, err
	}
	s.call.Context.Steps += 10
	im := 0.0
	if s.im != nil {
		im = s.imaginary().At(x)
	}
	return measuredComplex(complex(s.At(x), im), s.yUnit)
}

// placeOf is xOf for a place that must lie within the axis. It forgives the rounding of a printed end.
func (s signal) placeOf(q units.Quantity) (float64, error) {
	x, err := s.xOf(q)
	nearest := min(max(x, s.Start()), s.End())
	margin := 1e-9*(s.End()-s.Start()) + 1e-15*math.Abs(nearest)
	if s.LogX {
		margin = 1e-9 * nearest
	}
	if err == nil && math.Abs(x-nearest) > margin {
		err = fmt.Errorf("%s is outside the axis, which runs from %s to %s",
			s.formatX(x), s.formatX(s.Start()), s.formatX(s.End()))
	}
	return nearest, err
}

func between(c *exec.Call) (units.Quantity, error) {
	s, err := complexWaveformOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	a, aErr := s.placeOf(c.Operands[1])
	b, bErr := s.placeOf(c.Operands[2])
	if err := cmp.Or(aErr, bErr); err != nil {
		return units.Quantity{}, err
	}
	if a == b {
		return units.Quantity{}, errors.New("its two ends are the same: for one value, use at")
	}
	return s.reshape(func(w measure.Waveform) measure.Waveform { return w.Between(min(a, b), max(a, b)) })
}

func hold(c *exec.Call) (units.Quantity, error) {
	s, err := complexSamplesOf(c)
	if err == nil {
		err = c.Memory.CheckFloats(4 * int64(len(s.X)))
	}
	if err != nil {
		return units.Quantity{}, err
	}
	return s.reshape(measure.Waveform.Hold)
}

// reshape returns a waveform with other points, in the same units. It applies change to each part of a complex one.
func (s signal) reshape(change func(measure.Waveform) measure.Waveform) (units.Quantity, error) {
	w := change(s.Waveform)
	var im []float64
	if s.im != nil {
		im = s.inListOrder(change(s.imaginary()).Y)
	}
	x, err := measuredList(s.call, s.inListOrder(w.X), nil, s.xUnit, nil)
	if err != nil {
		return x, err
	}
	axis := &list.Axis{Values: list.Of(x), Name: s.axisName(), IsLogarithmic: w.LogX}
	return measuredList(s.call, s.inListOrder(w.Y), im, s.yUnit, axis)
}

func argmax(c *exec.Call) (units.Quantity, error) { return placeOfExtreme(c, slices.Max) }

func argmin(c *exec.Call) (units.Quantity, error) { return placeOfExtreme(c, slices.Min) }

func placeOfExtreme(c *exec.Call, extreme func([]float64) float64) (units.Quantity, error) {
	l, values, err := realsOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	return l.X(slices.Index(values, extreme(values))), nil
}

// crossingsOf returns the crossings of the first operand at the second, in the order of the list.
func crossingsOf(c *exec.Call) (s signal, places []float64, level float64, err error) {
	s, err = waveformOf(c)
	if err == nil {
		level, err = s.yOf(c.Operands[1])
	}
	if err != nil {
		return s, nil, 0, err
	}
	return s, s.inListOrder(s.Crossings(level)), level, nil
}

func cross(c *exec.Call) (units.Quantity, error) {
	s, places, level, err := crossingsOf(c)
	switch {
	case err != nil:
		return units.Quantity{}, err
	case len(places) == 0:
		return units.Quantity{}, fmt.Errorf("the waveform never crosses %s: it stays from %s to %s",
			s.formatY(level), s.formatY(slices.Min(s.Y)), s.formatY(slices.Max(s.Y)))
	}
	return s.x(places[0])
}

func crossings(c *exec.Call) (units.Quantity, error) {
	s, places, _, err := crossingsOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	return measuredList(c, places, nil, s.xUnit, nil)
}

func unwrap(c *exec.Call) (units.Quantity, error) {
	l, phase, err := realsOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	turn := 2 * math.Pi
	switch {
	case l.Unit().IsAngle():
		inDegrees := units.Quantity{Number: number.Int(360), Unit: c.Unit("degs")}
		turn, err = plainFloat(c.Units.NumberIn(inDegrees, l.Unit()))
	case l.Unit().Shown() != nil:
		err = errors.New("it needs angles or bare numbers, not " + glyph.Quote(l.Unit().Name))
	case c.Context.Degrees:
		turn = 360
	}
	if err != nil {
		return units.Quantity{}, err
	}
	return measuredList(c, measure.Unwrap(phase, turn), nil, l.Unit(), l.Axis)
}
