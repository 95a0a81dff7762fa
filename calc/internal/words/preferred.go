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
	series(3, "e3", "nearest E3 value: 1, 2.2, 4.7", "4.7 kΩ"),
	series(6, "e6", "nearest E6 value, for 20% parts", "4.7 kΩ"),
	series(12, "e12", "nearest E12 value, for 10% parts", "4.7 kΩ"),
	series(24, "e24", "nearest E24 value, for 5% parts", "5.1 kΩ"),
	series(48, "e48", "nearest E48 value, for 2% parts", "5.11 kΩ"),
	series(96, "e96", "nearest E96 value, for 1% parts", "4.99 kΩ"),
	series(192, "e192", "nearest E192 value, for 0.5% parts", "4.99 kΩ"),
}}

// series makes the word for one; of5k is what it shows for 5 kΩ.
func series(s preferred.Series, name, summary, of5k string) exec.Word {
	return exec.Word{
		Names: name, Traits: exec.Shadowable, Units: units.Rounding, Summary: summary, StackEffect: "x → preferred",
		Help:    "Gives the value of IEC 60063 that is nearest to a positive x by ratio, in the units of x.",
		Example: "5kΩ " + name, Output: of5k,
		Unary: func(c *number.Context, x value) (value, error) {
			log, err := c.Log10(x)
			if err != nil {
				return x, fmt.Errorf("%w: a part's value is above 0", err)
			}
			digits, exp := s.Value(s.Nearest(log.Float64()))
			return c.Parse(strconv.AppendInt(make([]byte, 0, 3), int64(digits), 10), exp, true)
		},
	}
}
