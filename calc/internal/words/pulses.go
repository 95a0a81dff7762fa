package words

import (
	"cmp"
	"errors"

	"ec/calc/internal/exec"
	"ec/calc/internal/measure/pulse"
	"ec/calc/internal/units"
)

var pulses = exec.Family{Title: "Pulses and clocks", Words: []exec.Word{
	{
		Names:       "rises",
		Summary:     "the x of each rising edge",
		StackEffect: "waveform → list",
		Function:    rises,
		Params:      []exec.Param{exec.Waveform, exec.Optional},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "An edge goes from below 25% to above 75% of the way between the two levels at which the waveform " +
			"rests, and is timed halfway. Noise and ringing make no edges. rises(w, level) gives each x at which " +
			"w passes that level upwards by more than its noise.",
		Example: "(rises(wave([0s, 1s, 2s, 3s, 4s, 5s], [0V, 2V, 2V, 0V, 0V, 2V])))",
		Output:  "[500 ms, 4.5 s]",
	},
	{
		Names:       "falls",
		Summary:     "the x of each falling edge",
		StackEffect: "waveform → list",
		Function:    falls,
		Params:      []exec.Param{exec.Waveform, exec.Optional},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "The edges are found as by rises, and falls(w, level) takes a level too.",
		Example:     "(falls(wave([0s, 1s, 2s, 3s, 4s, 5s], [0V, 2V, 2V, 0V, 0V, 2V]), 1.5V))",
		Output:      "[2.25 s]",
	},
	{
		Names:       "risetime",
		Summary:     "time from 10% to 90% of a rising edge",
		StackEffect: "waveform → time",
		Function:    risetime,
		Params:      []exec.Param{exec.Waveform, exec.Optional, exec.Optional},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "It times the first whole edge, without its noise. 0% and 100% are the two levels at which the " +
			"waveform rests, or its peaks if it has no flat part. risetime(w, 20%, 80%) takes other shares, and " +
			"risetime(w, 0.8V, 2V) takes two values.",
		Example: "(risetime(wave([0s, 1s, 2s, 3s, 4s], [0V, 0V, 1V, 2V, 2V])))",
		Output:  "1.6 s",
	},
	{
		Names:       "falltime",
		Summary:     "time from 90% to 10% of a falling edge",
		StackEffect: "waveform → time",
		Function:    falltime,
		Params:      []exec.Param{exec.Waveform, exec.Optional, exec.Optional},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "It is measured as by risetime, and takes the same operands.",
		Example:     "(falltime(wave([0s, 1s, 2s, 3s, 4s], [2V, 2V, 1V, 0V, 0V]), 20%, 80%))",
		Output:      "1.2 s",
	},
	{
		Names:       "overshoot",
		Summary:     "how far a step goes past its level",
		StackEffect: "waveform → percentage",
		Function:    overshoot,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "It is the peak after the first edge, less the level at which the waveform then rests, in % of the " +
			"step. The step may go up or down. Noise is smoothed off the peak.",
		Example: "[0 0 5 12 9 10 10 10] overshoot",
		Output:  "20 %",
	},
	{
		Names:       "settling",
		Summary:     "the x after which a step stays settled",
		StackEffect: "waveform → x",
		Function:    settling,
		Params:      []exec.Param{exec.Waveform, exec.Optional},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "After this x the waveform, without its noise, stays within 2% of the step from its final level. " +
			"It is a place on the axis, not a time since the edge. settling(w, 5%) and settling(w, 10mV) take " +
			"other bands.",
		Example: "(settling(wave([0s, 1s, 2s, 9s], [0V, 12V, 10V, 10V])))",
		Output:  "1.9 s",
	},
	{
		Names:       "period",
		Summary:     "mean length of a cycle",
		StackEffect: "waveform → time",
		Function:    period,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "It is the mean over all whole cycles, between the rises or the falls, whichever are more. " +
			"If one cycle is over 1.6 times as long as another, it warns.",
		Example: "(period(wave([0s, 1s, 2s, 3s, 4s, 5s], [0V, 2V, 2V, 0V, 0V, 2V])))",
		Output:  "4 s",
	},
	{
		Names:       "freq",
		Summary:     "mean frequency",
		StackEffect: "waveform → frequency",
		Function:    freq,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "It is one over the period. On an axis of time it is in hertz.",
		Example:     "(freq(wave([0ms, 1ms, 2ms, 3ms, 4ms, 5ms], [0V, 2V, 2V, 0V, 0V, 2V])))",
		Output:      "250 Hz",
	},
	{
		Names:       "duty",
		Summary:     "share of the time spent high",
		StackEffect: "waveform → percentage",
		Function:    duty,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "It is the time from each rise to the next fall, in % of the whole cycles that period uses.",
		Example:     "[0 1 0 0 0 1 0 0 0 1] duty",
		Output:      "25 %",
	},
}}

// pulsesOf returns the first operand, with its levels and edges.
func pulsesOf(c *exec.Call) (signal, *pulse.Signal, error) {
	s, err := waveformOf(c)
	if err == nil {
		err = c.Memory.CheckFloats(int64(len(s.Y))) // for a copy without spikes
	}
	if err != nil {
		return s, nil, err
	}
	p, err := pulse.Analyze(s.Waveform)
	return s, p, err
}

// measurePulses returns one measurement of the first operand, and gives its warnings.
func measurePulses[T any](
	c *exec.Call, take func(signal, *pulse.Signal) (T, []pulse.Warning, error),
) (s signal, result T, err error) {
	s, p, err := pulsesOf(c)
	if err != nil {
		return s, result, err
	}
	result, warnings, err := take(s, p)
	if err != nil {
		return s, result, err
	}
	for _, warning := range warnings {
		c.Warn(string(warning))
	}
	return s, result, nil
}

// isShare reports whether an operand is a share such as 20% or 0.2, and not an amount such as 0.8 V.
func isShare(c *exec.Call, q units.Quantity) bool {
	unit := c.Units.ToStrict(q).Unit
	return unit.Shown() == nil || unit.IsRatio()
}

func rises(c *exec.Call) (units.Quantity, error) { return edges(c, pulse.Rising) }

func falls(c *exec.Call) (units.Quantity, error) { return edges(c, pulse.Falling) }

func edges(c *exec.Call, d pulse.Direction) (units.Quantity, error) {
	s, places, err := measurePulses(c, func(s signal, p *pulse.Signal) ([]float64, []pulse.Warning, error) {
		if len(c.Operands) == 1 {
			return p.Edges(d)
		}
		q := c.Operands[1]
		if c.Units.ToStrict(q).Unit.IsRatio() && !s.yUnit.IsRatio() {
			share, err := pureOf(c, q)
			if err != nil {
				return nil, nil, err
			}
			return p.EdgesAtShare(d, share)
		}
		level, err := s.yOf(q)
		if err != nil {
			return nil, nil, err
		}
		return p.EdgesAt(d, level)
	})
	if err != nil {
		return units.Quantity{}, err
	}
	return measuredList(c, s.inListOrder(places), nil, s.xUnit, nil)
}

func risetime(c *exec.Call) (units.Quantity, error) { return transitionTime(c, pulse.Rising) }

func falltime(c *exec.Call) (units.Quantity, error) { return transitionTime(c, pulse.Falling) }

var errTwoLevels = errors.New("give two shares, as in (w, 20%, 80%), or two values, as in (w, 0.8V, 2V)")

func transitionTime(c *exec.Call, d pulse.Direction) (units.Quantity, error) {
	s, duration, err := measurePulses(c, func(s signal, p *pulse.Signal) (float64, []pulse.Warning, error) {
		levels := c.Operands[1:]
		if len(levels) == 0 {
			return p.TransitionTime(d, pulse.DefaultLowShare, pulse.DefaultHighShare)
		}
		if len(levels) == 1 || isShare(c, levels[0]) != isShare(c, levels[1]) {
			return 0, nil, errTwoLevels
		}
		convert, take := s.yOf, p.TransitionTimeAt
		if isShare(c, levels[0]) {
			convert, take = s.shareOf, p.TransitionTime
		}
		a, aErr := convert(levels[0])
		b, bErr := convert(levels[1])
		if err := cmp.Or(aErr, bErr); err != nil {
			return 0, nil, err
		}
		return take(d, a, b)
	})
	if err != nil {
		return units.Quantity{}, err
	}
	return s.xSpan(duration)
}

// shareOf converts an operand to a share of the signal's step.
func (s signal) shareOf(q units.Quantity) (float64, error) { return pureOf(s.call, q) }

func overshoot(c *exec.Call) (units.Quantity, error) {
	_, share, err := measurePulses(c, withoutOperands((*pulse.Signal).Overshoot))
	if err != nil {
		return units.Quantity{}, err
	}
	return percent(c, share)
}

// withoutOperands adapts a measurement that takes no level or band to measurePulses.
func withoutOperands(
	take func(*pulse.Signal) (float64, []pulse.Warning, error),
) func(signal, *pulse.Signal) (float64, []pulse.Warning, error) {
	return func(_ signal, p *pulse.Signal) (float64, []pulse.Warning, error) { return take(p) }
}

func settling(c *exec.Call) (units.Quantity, error) {
	s, place, err := measurePulses(c, func(s signal, p *pulse.Signal) (float64, []pulse.Warning, error) {
		if len(c.Operands) == 1 {
			return p.Settling(pulse.DefaultBand)
		}
		convert, take := s.ySpanOf, p.SettlingWithin
		if isShare(c, c.Operands[1]) {
			convert, take = s.shareOf, p.Settling
		}
		band, err := convert(c.Operands[1])
		if err != nil {
			return 0, nil, err
		}
		return take(band)
	})
	if err != nil {
		return units.Quantity{}, err
	}
	return s.x(place)
}

func period(c *exec.Call) (units.Quantity, error) {
	s, length, err := measurePulses(c, withoutOperands((*pulse.Signal).Period))
	if err != nil {
		return units.Quantity{}, err
	}
	return s.xSpan(length)
}

func freq(c *exec.Call) (units.Quantity, error) {
	s, length, err := measurePulses(c, withoutOperands((*pulse.Signal).Period))
	if err != nil {
		return units.Quantity{}, err
	}
	scale, err := s.cyclesPerX()
	if err != nil {
		return units.Quantity{}, err
	}
	return measured(scale.Number.Float64()/length, scale.Unit)
}

func duty(c *exec.Call) (units.Quantity, error) {
	_, share, err := measurePulses(c, withoutOperands((*pulse.Signal).Duty))
	if err != nil {
		return units.Quantity{}, err
	}
	return percent(c, share)
}
