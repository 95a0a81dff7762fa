package words

import (
	"fmt"
	"strconv"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/preferred"
)

var preferredValues = exec.Family{Title: "Preferred values", Words: []exec.Word{
	seriesWord(3, "e3", "nearest E3 value: 1, 2.2, 4.7", "4.7 kΩ"),
	seriesWord(6, "e6", "nearest E6 value, for 20% parts", "4.7 kΩ"),
	seriesWord(12, "e12", "nearest E12 value, for 10% parts", "4.7 kΩ"),
	seriesWord(24, "e24", "nearest E24 value, for 5% parts", "5.1 kΩ"),
	seriesWord(48, "e48", "nearest E48 value, for 2% parts", "5.11 kΩ"),
	seriesWord(96, "e96", "nearest E96 value, for 1% parts", "4.99 kΩ"),
	seriesWord(192, "e192", "nearest E192 value, for 0.5% parts", "4.99 kΩ"),
}}

// seriesWord returns the word that rounds to a series. outputFor5k is what the word gives for 5 kΩ.
func seriesWord(series preferred.Series, name, summary, outputFor5k string) exec.Word {
	return exec.Word{
		Names:       name,
		Summary:     summary,
		StackEffect: "x → preferred",
		Unary:       func(c *number.Context, x value) (value, error) { return nearestInSeries(c, series, x) },
		Units:       units.Rounding,
		Traits:      exec.Shadowable,
		Help:        "Gives the value of IEC 60063 that is nearest to a positive x by ratio, in the units of x.",
		Example:     "5kΩ " + name,
		Output:      outputFor5k,
	}
}

func nearestInSeries(c *number.Context, series preferred.Series, x value) (value, error) {
	log, err := c.Log10(x)
	if err != nil {
		return x, fmt.Errorf("%w: a part's value is above 0", err)
	}
	digits, exp := series.Value(series.Nearest(log.Float64()))
	return c.Parse(strconv.AppendInt(make([]byte, 0, 3), int64(digits), 10), exp, true)
}
