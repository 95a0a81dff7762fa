package response

import "ec/internal/floatmath"

// A Result is a measured value, and the reasons to doubt it. Warnings may also come with an error, to explain it.
type Result struct {
	Value    float64
	Warnings []Problem
}

func (r *Result) warn(kind Kind, at float64) {
	r.Warnings = append(r.Warnings, Problem{Kind: kind, At: at})
}

const (
	// maxDoubt is 6% of a frequency, 0.5 dB or 3°. Real poles at five points a decade stay within it.
	maxDoubt = 0.06
	// maxNoise is a deviation of the gain that moves an ordinary crossing by tens of percent, unless it is averaged.
	maxNoise = 1.5 * decibel
)

// judge completes a result that was read at the frequency x.
func (r Response) judge(result Result, x float64, isCoarse bool) (Result, error) {
	switch {
	case !floatmath.IsFinite(result.Value):
		return Result{}, Problem{Kind: OutOfRange}
	case r.gain.noise(r.gain.segment(x)) > maxNoise:
		result.warn(Noisy, x)
	case isCoarse:
		result.warn(Coarse, x)
	}
	return result, nil
}

// A Problem is an error or a warning. The caller words it, because it knows the units.
type Problem struct {
	Kind  Kind
	At    float64 // the frequency that it concerns, if any
	Count int     // the number of crossings
}

func (p Problem) Error() string { return string(p.Kind) }

// A Kind is a kind of Problem.
type Kind string

// These problems are errors.
const (
	NoSweep         Kind = "there are fewer than two frequencies"
	OutOfRange      Kind = "the frequencies are too large or too small"
	NoPhase         Kind = "the phase is not known"
	AllZero         Kind = "the response is zero throughout"
	NeverFalls      Kind = "the power never falls to half that of the first point"
	Notch           Kind = "the power falls to half, but comes back and stays" // At is where it comes back
	OneSidedPeak    Kind = "the peak lacks a side"                             // At is the peak
	UnresolvedPeak  Kind = "the peak has too few points"                       // At is the peak
	StaysAboveUnity Kind = "the magnitude never falls below 1"
	StaysBelowUnity Kind = "the magnitude never rises above 1"
	NoPhaseCrossing Kind = "the phase never crosses -180°"
)

// These problems are warnings. At is where the result was read, unless a comment says otherwise.
const (
	Coarse           Kind = "the points are too far apart"
	Noisy            Kind = "the response is noisy"
	SlopedStart      Kind = "the low-pass does not start flat"         // At is the first point
	ResonantLowPass  Kind = "the peak stands on a low-pass"            // At is the peak
	ResonantHighPass Kind = "the peak stands on a high-pass"           // At is the peak
	SecondBand       Kind = "the power is above half in a second band" // At is its nearer edge
	GainCrossings    Kind = "the magnitude crosses 1 several times"
	PhaseCrossings   Kind = "the phase crosses -180° several times"
	EndsAboveUnity   Kind = "the magnitude ends above 1"          // At is the last point
	SkippedResonance Kind = "a resonance lies between two points" // At is the first of them
	Inverted         Kind = "the loop gain seems to be negated"
	WholeTurn        Kind = "the phase lags by more than a turn"
)
