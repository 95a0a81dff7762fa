package words

import (
	"cmp"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// Vectors holds the words for complex numbers and for pairs of coordinates.
var Vectors = exec.Family{Title: "Complex numbers and vectors", Words: []exec.Word{
	{
		Names:       "abs mag",
		Summary:     "magnitude",
		StackEffect: "x → |x|",
		Unary:       (*number.Context).Abs,
		Units:       units.SameUnits,
		Derivative:  number.AbsDerivative,
		Help:        "Replaces a real or complex x by its distance from zero; lastx brings it back.",
		Example:     "3 j4 + mag",
		Output:      "5",
	},
	{
		Names:       "arg ph",
		Summary:     "phase",
		StackEffect: "x → arg(x)",
		Unary:       (*number.Context).Arg,
		Units:       units.Phase,
		Derivative:  number.ArgDerivative,
		Help:        "Replaces x by its angle in the complex plane, which is 180 degrees for a negative number.",
		Example:     "1 j + ph",
		Output:      "45 degs",
	},
	{
		Names:       "re",
		Summary:     "real part",
		StackEffect: "x → re(x)",
		Unary:       realPart,
		Units:       units.SameUnits,
		Derivative:  number.Derivative{X: realSlope, Linear: true},
		Traits:      exec.Fallback,
		Help:        "It keeps the units.",
		Example:     "3+4j re",
		Output:      "3",
	},
	{
		Names:       "im",
		Summary:     "imaginary part",
		StackEffect: "x → im(x)",
		Unary:       imaginaryPart,
		Units:       units.SameUnits,
		Derivative:  number.Derivative{X: imaginarySlope, Linear: true},
		Traits:      exec.Fallback,
		Help:        "The result is real, and keeps the units.",
		Example:     "3+4j im",
		Output:      "4",
	},
	{
		Names:       "conj",
		Summary:     "complex conjugate",
		StackEffect: "x → x*",
		Unary:       conjugate,
		Units:       units.SameUnits,
		Derivative:  number.Derivative{X: conjugateSlope, Linear: true},
		Traits:      exec.Fallback,
		Help:        "Negates the imaginary part.",
		Example:     "3+4j conj",
		Output:      "3 - j4",
	},
	{
		Names:       "hypot len",
		Summary:     "length of a vector",
		StackEffect: "y x → √(x²+y²)",
		Binary:      (*number.Context).Hypot,
		Units:       units.SameKind,
		Derivative:  hypotDerivative,
		Help:        "Gives the distance of the point (x, y) from the origin.",
		Example:     "3mm 4mm hypot",
		Output:      "5 mm",
	},
	{
		Names:       "atan2 angle",
		Summary:     "angle of a vector",
		StackEffect: "y x → atan2(y, x)",
		Binary:      (*number.Context).Atan2,
		Units:       units.AngleOfPair,
		Derivative:  atan2Derivative,
		Help:        "Gives the direction of the point (x, y), from -180 to 180 degrees.",
		Example:     "3 -3 atan2",
		Output:      "135 degs",
	},
	{
		Names:       "rtop",
		Summary:     "rectangular to polar",
		StackEffect: "y x → angle length",
		Pair:        toPolar,
		Units:       units.AngleOfPair,
		Help:        "Replaces the point (x, y) by its direction and, on top, its distance.",
		Example:     "4V 3V rtop `$0 at $1`",
		Output:      "5 V at 53.13 degs",
	},
	{
		Names:       "ptor",
		Summary:     "polar to rectangular",
		StackEffect: "angle length → y x",
		Pair:        toRectangular,
		Units:       units.TakesAngle,
		Help:        "The inverse of rtop. Both coordinates have the units of the length.",
		Example:     "30 2V ptor `$0, $1`",
		Output:      "1.7321 V, 1 V",
	},
	{
		Names:          "phasor ∠",
		Summary:        "complex number of a magnitude and an angle",
		StackEffect:    "length angle → z",
		BinaryQuantity: phasor,
		Units:          units.TakesAngle,
		Traits:         exec.Shadowable,
		Help: "The sign stands between the two, in RPN too: 5∠30, 120V∠-120°. " +
			"A bare angle is in degrees, or in radians after rads.",
		Example: "10V∠90°",
		Output:  "j10 V",
	},
	{
		Names:       "polar",
		Summary:     "show complex values as magnitude and angle",
		StackEffect: "→",
		Action:      usePolarDisplay,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable | exec.SetsMode,
		Help: "The angle is in degrees, or in radians after rads. " +
			"Raw numbers, CSV and JSON keep the real and imaginary parts.",
		Example: "3 j4 + polar",
		Output:  "5 ∠ 53.13°",
	},
	{
		Names:       "rect",
		Summary:     "show complex values as real and imaginary parts",
		StackEffect: "→",
		Action:      useRectangularDisplay,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable | exec.SetsMode,
		Help:        "This is how the calculator starts.",
		Example:     "polar rect 3 j4 +",
		Output:      "3 + j4",
	},
}}

var (
	hypotDerivative = number.Derivative{Y: hypotSlopeY, X: hypotSlopeX}
	atan2Derivative = number.Derivative{Y: atan2SlopeY, X: atan2SlopeX}
)

func realPart(_ *number.Context, x value) (value, error) { return x.Real(), nil }

func imaginaryPart(_ *number.Context, x value) (value, error) { return x.Imag(), nil }

func conjugate(_ *number.Context, x value) (value, error) { return x.Conjugate(), nil }

func realSlope(_ *formula, at point) value { return at.Delta.Real() }

func imaginarySlope(_ *formula, at point) value { return at.Delta.Imag() }

func conjugateSlope(_ *formula, at point) value { return at.Delta.Conjugate() }

func hypotSlopeY(f *formula, at point) value { return f.Mul(f.Div(at.Y, at.Result), at.Delta) }

func hypotSlopeX(f *formula, at point) value { return f.Mul(f.Div(at.X, at.Result), at.Delta) }

func atan2SlopeY(f *formula, at point) value {
	return f.Angle(divideBySquare(f, f.Mul(at.X, at.Delta), hypot(f, at.Y, at.X)))
}

func atan2SlopeX(f *formula, at point) value {
	return f.Angle(divideBySquare(f, f.Mul(f.Neg(at.Y), at.Delta), hypot(f, at.Y, at.X)))
}

func toPolar(m *exec.Machine, y, x units.Quantity) (angle, length units.Quantity, err error) {
	angleOf := atan2Derivative.Propagating((*number.Context).Atan2)
	lengthOf := hypotDerivative.Propagating((*number.Context).Hypot)
	angle, angleErr := m.Units.Apply(&units.AngleOfPair, "rtop", y, x, angleOf)
	length, lengthErr := m.Units.Apply(&units.SameKind, "rtop", y, x, lengthOf)
	return angle, length, cmp.Or(angleErr, lengthErr)
}

func toRectangular(m *exec.Machine, angle, length units.Quantity) (y, x units.Quantity, err error) {
	y, yErr := project(m, m.Names.Word("sin"), angle, length)
	x, xErr := project(m, m.Names.Word("cos"), angle, length)
	return y, x, cmp.Or(yErr, xErr)
}

// project returns length × trig(angle), where trig is the word sin or cos.
func project(m *exec.Machine, trig *exec.Word, angle, length units.Quantity) (units.Quantity, error) {
	ratioOf := trig.Derivative.Propagating(number.FromUnary(trig.Unary))
	ratio, err := m.Units.Apply(&units.TakesAngle, "ptor", units.Quantity{}, angle, ratioOf)
	if err != nil {
		return ratio, err
	}
	multiply := number.MulDerivative.Propagating((*number.Context).Mul)
	return m.Units.Apply(&units.Projection, "ptor", ratio, length, multiply)
}

func phasor(m *exec.Machine, length, angle units.Quantity) (units.Quantity, error) {
	return m.Units.Phasor(length, angle)
}

func usePolarDisplay(m *exec.Machine) error {
	m.Style.Polar = true
	return nil
}

func useRectangularDisplay(m *exec.Machine) error {
	m.Style.Polar = false
	return nil
}
