package words

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"ec/calc/internal/exec"
	"ec/calc/internal/measure/response"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// threePoles is a loop gain for the examples. Its phase is -180° at √3 kHz, where its magnitude is 1/2.
const threePoles = "f = geomspace(10Hz, 100kHz, 401); L = wave(f, 4 / (1 + j * f / 1kHz)^3); "

var responses = exec.Family{Title: "Frequency responses", Words: []exec.Word{
	{
		Names:       "bandwidth",
		Summary:     "the half-power bandwidth",
		StackEffect: "response → frequency",
		Function:    bandwidth,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "For a low-pass, it is where the power first falls to half that of the first point. If the peak has " +
			"over twice that power, it is the width of the peak at half its own. The response may be complex, " +
			"a magnitude, a power in watts, or decibels.",
		Example: "(f = geomspace(1Hz, 1MHz, 121); bandwidth(wave(f, 1 / (1 + j * f / 2kHz))))",
		Output:  "2 kHz",
	},
	{
		Names:       "ugf",
		Summary:     "the unity-gain frequency",
		StackEffect: "loop → frequency",
		Function:    unityGainFrequency,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "It is where the magnitude is 1, or 1 V. The loop gain may be complex, a magnitude or decibels. " +
			"Of several crossings it takes the one whose phase margin is nearest to 0, or the highest if there " +
			"is no phase, and warns.",
		Example: "(" + threePoles + "ugf(L))",
		Output:  "1.2328 kHz",
	},
	{
		Names:       "phasemargin",
		Summary:     "the phase margin of a loop",
		StackEffect: "loop → degrees",
		Function:    phaseMargin,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "It is the phase of a complex loop gain at its ugf, plus 180°, brought within ±180°. It is in " +
			"degrees in any angle mode. If the list includes the minus sign of the feedback, use phasemargin(-L).",
		Example: "(" + threePoles + "phasemargin(L))",
		Output:  "27.142 °",
	},
	{
		Names:       "gainmargin",
		Summary:     "the gain margin of a loop",
		StackEffect: "loop → dB",
		Function:    gainMargin,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "It is the decibels by which a complex loop gain is below 1 where its phase is -180°, modulo a turn. " +
			"Of several crossings it takes the one whose margin is nearest to 0 dB, and warns.",
		Example: "(" + threePoles + "gainmargin(L))",
		Output:  "6.0206 dB",
	},
}}

func bandwidth(c *exec.Call) (units.Quantity, error) {
	s, err := sweepOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	r, err := s.response()
	if err != nil {
		return units.Quantity{}, err
	}
	return s.frequency(r.Bandwidth())
}

func unityGainFrequency(c *exec.Call) (units.Quantity, error) {
	s, err := sweepOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	loop, err := s.loopGain()
	if err != nil {
		return units.Quantity{}, err
	}
	return s.frequency(loop.UnityGainFrequency())
}

func phaseMargin(c *exec.Call) (units.Quantity, error) {
	return stabilityMargin(c, response.Response.PhaseMargin, "°")
}

func gainMargin(c *exec.Call) (units.Quantity, error) {
	return stabilityMargin(c, response.Response.GainMargin, "dB")
}

func stabilityMargin(
	c *exec.Call, margin func(response.Response) (response.Result, error), unit string,
) (units.Quantity, error) {
	s, err := sweepOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	if s.im == nil {
		return units.Quantity{}, s.explain(response.Problem{Kind: response.NoPhase})
	}
	loop, err := s.loopGain()
	if err != nil {
		return units.Quantity{}, err
	}
	value, err := s.report(margin(loop))
	if err != nil {
		return units.Quantity{}, err
	}
	return measured(value, c.Unit(unit))
}

// A sweep is a signal over frequency.
type sweep struct{ signal }

func sweepOf(c *exec.Call) (sweep, error) {
	s, err := complexWaveformOf(c)
	switch {
	case err != nil:
		return sweep{}, err
	case s.xUnit.IsTime():
		return sweep{}, errors.New("the axis is a time: it needs a response over frequency, such as an AC analysis")
	}
	// There must be room for the gain and the phase.
	return sweep{s}, c.Memory.ReserveFloats(int64(len(s.Y) + len(s.im)))
}

const decibelsHint = "if the values are decibels, write H * 1dB, or put (dB) in the column's heading"

// response reads the values as their unit says.
func (s sweep) response() (response.Response, error) {
	var none response.Response
	switch {
	case s.im != nil && s.yUnit.IsDecibels():
		return none, errors.New("decibels cannot be complex: give the response itself")
	case s.im != nil:
		return response.FromComplex(s.X, s.Y, s.im), nil
	case s.yUnit.IsDecibels():
		return response.FromDecibels(s.X, s.Y), nil
	case slices.Min(s.Y) < 0 && s.yUnit.Shown() == nil:
		return none, errors.New("a magnitude cannot be negative: " + decibelsHint)
	case slices.Min(s.Y) < 0:
		return none, errors.New("a magnitude cannot be negative: give the complex response, its mag, or its dB")
	case s.hasDimensionOf("W"):
		return response.FromPowers(s.X, s.Y), nil
	case s.yUnit.Shown() == nil && response.FallsLikeDecibels(s.Waveform):
		s.call.Warn("the values fall like decibels, but are taken for a magnitude; " + decibelsHint)
	}
	return response.FromMagnitudes(s.X, s.Y), nil
}

func (s sweep) hasDimensionOf(unit string) bool {
	return s.yUnit.Shown() != nil && s.yUnit.IsKnown() && units.SameDimension(s.yUnit, s.call.Unit(unit))
}

// loopGain returns the response as a pure number. Volts are taken to be the answer to a source of 1 V, as in a
// simulator's AC analysis.
func (s sweep) loopGain() (response.Response, error) {
	r, err := s.response()
	if err != nil {
		return r, err
	}
	unity, ok := s.unity()
	if !ok {
		return r, fmt.Errorf("a loop gain is a ratio, or the volts for a source of 1 V, and not %s: "+
			"take the ratio of the output to the input", glyph.Quote(s.yUnit.String()))
	}
	r.Amplify(-unity)
	return r, nil
}

// unity returns a gain of 1 in decibels above the unit of the values, if that unit can be a loop gain's.
func (s sweep) unity() (decibels float64, ok bool) {
	switch {
	case s.yUnit.IsLevel():
		level, err := s.yOf(units.Quantity{Number: zero, Unit: s.call.Unit("dBV")})
		return level, err == nil
	case s.yUnit.Shown() == nil || s.yUnit.IsDecibels() || !s.yUnit.IsKnown():
		return 0, true
	}
	var reference *units.Unit
	if s.hasDimensionOf("V") {
		reference = s.call.Unit("V")
	} else if !s.yUnit.IsRatio() {
		return 0, false
	}
	size, err := plainFloat(s.call.Units.NumberIn(units.Quantity{Number: one, Unit: s.yUnit}, reference))
	return -20 * math.Log10(size), err == nil
}

// frequency reports a result that is in the unit of the axis.
func (s sweep) frequency(result response.Result, err error) (units.Quantity, error) {
	value, err := s.report(result, err)
	if err != nil {
		return units.Quantity{}, err
	}
	if s.source.Axis == nil {
		s.call.Warn("the list has no axis, so the result counts elements; for a frequency, give wave(f, H)")
	}
	return s.x(value)
}

// report gives a result's warnings, and returns its value or its error.
func (s sweep) report(result response.Result, err error) (float64, error) {
	for _, warning := range result.Warnings {
		s.call.Warn(s.explain(warning).Error())
	}
	if problem, ok := errors.AsType[response.Problem](err); ok {
		return 0, s.explain(problem)
	}
	return result.Value, err
}

// explain says what a problem means, and what to do about it.
func (s sweep) explain(p response.Problem) error {
	text, ok := responseMessages[p.Kind]
	if !ok {
		return p
	}
	return errors.New(strings.NewReplacer(
		"{at}", s.formatX(p.At),
		"{count}", strconv.Itoa(p.Count),
		"{sweep}", "from "+s.formatX(s.Start())+" to "+s.formatX(s.End()),
	).Replace(text))
}

var responseMessages = map[response.Kind]string{
	response.NoSweep: "it needs at least two points at different frequencies",
	response.NoPhase: "it needs a complex list, which has the phase; make one from a gain in dB and a phase " +
		"with adb(gain) ∠ phase",
	response.NeverFalls: "the power never falls to half that of the first point, {sweep}: sweep a wider range",
	response.Notch: "the response is a notch, and is back above half power from {at}: " +
		"find its edges with crossings",
	response.OneSidedPeak: "the peak at {at} does not fall to half power on both sides: sweep a wider range, " +
		"or find the corner of a high-pass with cross",
	response.UnresolvedPeak:  "the peak near {at} has too few points above half power: sweep it in finer steps",
	response.StaysAboveUnity: "the magnitude never falls below 1 (0 dB), {sweep}: sweep a wider range",
	response.StaysBelowUnity: "the magnitude never rises above 1 (0 dB), {sweep}",
	response.NoPhaseCrossing: "the phase never crosses -180°, {sweep}: the margin is unlimited, or lies outside " +
		"the sweep",

	response.Coarse: "the points near {at} are too far apart for an accurate result; sweep in finer steps",
	response.Noisy:  "the response is very noisy near {at}, so the result is uncertain",
	response.SlopedStart: "the response is not flat at its first point, {at}, so the result depends on where " +
		"the sweep starts; start it in the passband",
	response.ResonantLowPass: "this is the width of the peak at {at}, but the response starts flat like a " +
		"low-pass; for its cutoff, use last(crossings(db(H) - first(db(H)), -3.01dB))",
	response.ResonantHighPass: "this is the width of the peak at {at}, but the response ends flat like a " +
		"high-pass; for its cutoff, use cross(db(H) - last(db(H)), -3.01dB)",
	response.SecondBand: "the power is also above half beyond {at}, which the result leaves out",
	response.GainCrossings: "the magnitude crosses 1 (0 dB) {count} times; this is the crossing at {at}; " +
		"for another, measure between(L, a, b)",
	response.PhaseCrossings: "the phase crosses -180° {count} times; this is the margin nearest to instability, " +
		"at {at}",
	response.EndsAboveUnity: "the magnitude is above 1 (0 dB) where the sweep ends, at {at}, so the last " +
		"crossing may lie beyond it",
	response.SkippedResonance: "a resonance just above {at} may cross 1 (0 dB) between two points; sweep it in " +
		"finer steps",
	response.Inverted: "the phase starts about 180° from that of a loop gain with this slope; if L includes " +
		"the minus sign of the feedback, measure -L",
	response.WholeTurn: "the phase lags by more than 360° at {at}, so the loop may be unstable although the " +
		"margin is positive",
}
