package words

import (
	"fmt"
	"strings"

	"ec/calc/internal/exec"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

var tolerances = exec.Family{Title: "Tolerances", Words: []exec.Word{
	{
		Names:          "plusminus ±",
		Summary:        "give y the tolerance x",
		StackEffect:    "y x → y±x",
		BinaryQuantity: plusMinus,
		Units:          units.SameUnits,
		Traits:         exec.Shadowable,
		Help: "The sign stands between the two, in RPN too: 4k7±5%, 5V±100mV, 10MHz+/-20ppm. " +
			"Each tolerance is one source, and a value keeps its first-order sensitivity to each, " +
			"so a part that is used twice counts once.",
		Example: "1kΩ±5% 1kΩ 50Ω plusminus +",
		Output:  "2 kΩ ± 100 Ω",
	},
	{
		Names:       "worst",
		Summary:     "show the worst case of a tolerance",
		StackEffect: "→",
		Action:      useWorstCase,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable | exec.SetsMode,
		Help:        "That is the sum of the effects of its sources. This is how the calculator starts.",
		Example:     "worst 10±3 10±4 +",
		Output:      "20 ± 7",
	},
	{
		Names:       "rss",
		Summary:     "show the root sum of squares of a tolerance",
		StackEffect: "→",
		Action:      useRSS,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable | exec.SetsMode,
		Help:        "It suits sources that are independent, and seldom all at their limits.",
		Example:     "rss 10±3 10±4 +",
		Output:      "20 ± 5",
	},
	{
		Names:         "nominal",
		Summary:       "take the tolerance off",
		StackEffect:   "x → nominal",
		UnaryQuantity: nominalOf,
		Units:         units.SameUnits,
		Traits:        exec.Shadowable | exec.FirstOrder,
		Help:          "Rounding, bit words and preferred values refuse a tolerance, and need this first.",
		Example:       "4k7±5% nominal",
		Output:        "4.7k",
	},
	{
		Names:         "tol",
		Summary:       "the tolerance as a plain value",
		StackEffect:   "x → tolerance",
		UnaryQuantity: toleranceOf,
		Units:         units.Difference,
		Traits:        exec.Shadowable | exec.FirstOrder,
		Help:          "It is the worst case, or after rss the root sum of squares. It is 0 for a value that has none.",
		Example:       "5V±2% tol",
		Output:        "100 mV",
	},
	{
		Names:       "budget",
		Summary:     "print where the tolerance of x comes from",
		StackEffect: "x → x",
		Action:      showBudget,
		Units:       units.NoEffect,
		Traits:      exec.Shadowable | exec.FirstOrder,
		Help: "Each source gets a line with its effect and its share, the largest first, " +
			"under the name of the variable that holds it. After rss the shares are those of the square.",
		Example: "10±3 =a 10±1 + budget",
		Output:  "a     ± 3  75.0%\n10±1  ± 1  25.0%\nworst case: 20 ± 4",
	},
}}

// plusMinus gives y the tolerance x, as a new source.
func plusMinus(m *exec.Machine, y, x units.Quantity) (units.Quantity, error) {
	source := m.NewSource()
	if source.Text == "" {
		nominal, _ := m.Units.Nominal(y)
		source.Text = m.FormatStrict(m.ForDisplay(nominal)) + " ± " + m.FormatStrict(x)
	}
	q, err := m.Units.PlusMinus(y, x, source)
	if err != nil {
		return q, err
	}
	return m.Realize(q)
}

func useWorstCase(m *exec.Machine) error {
	m.Context.RSS = false
	return nil
}

func useRSS(m *exec.Machine) error {
	m.Context.RSS = true
	return nil
}

func nominalOf(m *exec.Machine, _ *units.Rule, x units.Quantity) (units.Quantity, error) {
	return m.Units.Nominal(x)
}

func toleranceOf(m *exec.Machine, _ *units.Rule, x units.Quantity) (units.Quantity, error) {
	return m.Units.Tolerance(x)
}

// showBudget prints a line for each source of the tolerance of x, and then x itself.
func showBudget(m *exec.Machine) error {
	if err := m.RequireOperands("budget", 1); err != nil {
		return err
	}
	x := m.Result()
	m.WarnIfAmbiguous(x)
	shares, err := m.Budget(x)
	if err != nil {
		return err
	}
	effects := make([]string, len(shares))
	var nameWidth, effectWidth int
	for i, share := range shares {
		effects[i] = m.Format(share.Effect)
		nameWidth = max(nameWidth, glyph.Width(share.Name))
		effectWidth = max(effectWidth, glyph.Width(effects[i]))
	}
	return m.PrintLines(len(shares)+1, func(i int) string {
		switch {
		case len(shares) == 0:
			return "  no tolerance: " + m.Format(x)
		case i == len(shares) && m.Context.RSS:
			return "  root sum of squares: " + m.Format(x)
		case i == len(shares):
			return "  worst case: " + m.Format(x)
		}
		name := padRight(shares[i].Name, nameWidth)
		effect := padRight(effects[i], effectWidth)
		return fmt.Sprintf("  %s  ± %s%6.1f%%", name, effect, 100*shares[i].Share)
	})
}

func padRight(text string, width int) string {
	return text + strings.Repeat(" ", width-glyph.Width(text))
}
