package words

import (
	"cmp"

	"ec/calc/internal/exec"
	"ec/calc/internal/measure/fit"
	"ec/calc/internal/units"
)

var fits = exec.Family{Title: "Fits", Words: []exec.Word{
	{
		Names:       "slope",
		Summary:     "slope of the best straight line",
		StackEffect: "waveform → slope",
		Function:    slope,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "The line is fitted by least squares. Each point counts once, and they may come in any order.",
		Example:     "(slope(wave([0s, 1s, 2s], [1V, 4V, 5V])))",
		Output:      "2 V/s",
	},
	{
		Names:       "intercept",
		Summary:     "the best straight line at x = 0",
		StackEffect: "waveform → value",
		Function:    intercept,
		Params:      []exec.Param{exec.Waveform},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help:        "The line is that of slope. On an axis in °C, this is its value at 0 °C.",
		Example:     "(intercept(wave([0s, 1s, 2s], [1V, 4V, 5V])))",
		Output:      "1.3333 V",
	},
	{
		Names:       "fit",
		Summary:     "the best polynomial at each point",
		StackEffect: "waveform [degree] → waveform",
		Function:    fitted,
		Params:      []exec.Param{exec.Waveform, exec.Optional},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "The polynomial is fitted by least squares. Its degree is from 0 to 20, and 1 by default. " +
			"The result keeps the axis, so w - fit(w) is the residual.",
		Example: "(fit([1V, 5V, 3V]))",
		Output:  "[2 V, 3 V, 4 V]",
	},
	{
		Names:       "coef",
		Summary:     "a coefficient of the best polynomial",
		StackEffect: "waveform degree power → coefficient",
		Function:    coef,
		Params:      []exec.Param{exec.Waveform, exec.Single, exec.Single},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "It is the factor of x to that power in fit(w, degree), in the units of y over those of x to the " +
			"power. For a list of powers, it gives a list if the axis has no units.",
		Example: "(coef(wave([0s, 1s, 2s], [1V, 4V, 5V]), 2, 2))",
		Output:  "-1 V/s²",
	},
	{
		Names:       "rsquared",
		Summary:     "how much of the variance a fit explains",
		StackEffect: "waveform [degree] → share",
		Function:    rsquared,
		Params:      []exec.Param{exec.Waveform, exec.Optional},
		Units:       units.Measurement,
		Traits:      exec.Fallback,
		Help: "It is 1 minus the sum of the squared residuals of fit(w, degree), over the sum of squares about the " +
			"mean. The degree is 1 by default.",
		Example: "(rsquared([1, 3, 2, 4]))",
		Output:  "640m",
	},
}}

// A regression is a signal with the polynomial that fits it.
type regression struct {
	signal
	polynomial fit.Polynomial
	degree     int
}

// regressionOf fits the first operand. The degree is the second, or else 1.
func regressionOf(c *exec.Call) (regression, error) {
	s, err := samplesOf(c)
	r := regression{signal: s, degree: 1}
	if err == nil && len(c.Operands) > 1 {
		r.degree, err = wholeOf(c, c.Operands[1], "the degree", 0, fit.MaxDegree)
	}
	if err := cmp.Or(err, c.CountElements(len(s.X), int64(r.degree))); err != nil {
		return r, err
	}
	r.polynomial, err = fit.NewPolynomial(s.X, s.Y, r.degree)
	return r, err
}

// coefficient returns the factor of x to a power, with its units.
func (r regression) coefficient(power int) (units.Quantity, error) {
	value, err := r.polynomial.Coefficient(power)
	if err != nil {
		return units.Quantity{}, err
	}
	if power == 0 {
		return measured(value, r.yUnit)
	}
	scale, riseErr := r.yStep()
	run, runErr := r.xStep()
	err = cmp.Or(riseErr, runErr)
	for i := 0; i < power && err == nil; i++ {
		scale, err = r.combine(&units.Quotient, scale, run)
	}
	if err != nil {
		return scale, err
	}
	return measured(value*scale.Number.Float64(), scale.Unit)
}

func slope(c *exec.Call) (units.Quantity, error) {
	r, err := regressionOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	return r.coefficient(1)
}

func intercept(c *exec.Call) (units.Quantity, error) {
	r, err := regressionOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	return r.coefficient(0)
}

func coef(c *exec.Call) (units.Quantity, error) {
	r, err := regressionOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	power, err := wholeOf(c, c.Operands[2], "the power", 0, r.degree)
	if err != nil {
		return units.Quantity{}, err
	}
	return r.coefficient(power)
}

func fitted(c *exec.Call) (units.Quantity, error) {
	r, err := regressionOf(c)
	if err := cmp.Or(err, c.Memory.CheckFloats(int64(len(r.X)))); err != nil {
		return units.Quantity{}, err
	}
	values := make([]float64, len(r.X))
	for i, x := range r.X {
		values[i] = r.polynomial.At(x)
	}
	return measuredList(c, values, nil, r.yUnit, r.source.Axis)
}

func rsquared(c *exec.Call) (units.Quantity, error) {
	r, err := regressionOf(c)
	if err != nil {
		return units.Quantity{}, err
	}
	share, err := r.polynomial.RSquared()
	if err != nil {
		return units.Quantity{}, err
	}
	return measured(share, nil)
}
