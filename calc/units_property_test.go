package calc

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"ec/calc/internal/units/catalog"

	"pgregory.net/rapid"
)

// unitsByKind has a row for each kind of quantity.
// Each entry is a unit and its size in the first unit of the row, from NIST SP 811.
var unitsByKind = [][]string{
	{"_m 1", "km 1000", "in 0.0254", "ft 0.3048", "mi 1609.344"},
	{"kg 1", "g 0.001", "lb 0.45359237", "tonne 1000"},
	{"s 1", "ms 0.001", "min 60", "hr 3600"},
	{"A 1", "mA 0.001"},
	{"V 1", "kV 1000"},
	{"Ω 1", "kohm 1000"},
	{"Hz 1", "MHz 1e6"},
	{"N 1", "lbf 4.4482216152605", "kgf 9.80665"},
	{"Pa 1", "bar 1e5", "psi 6894.757293168361"},
	{"J 1", "kWh 3.6e6", "cal 4.184", "N·m 1"},
	{"W 1", "hp 745.6998715822702"},
	{"m³ 1", "L 0.001", "gal 0.003785411784"},
	{"m/s 1", "mph 0.44704", "km/hr 0.2777777777777778"},
	{"Δ°C 1", "Δ°F 0.5555555555555556"},
	{"b 1", "kB 8000"},
	{"A·s 1", "mAh 3.6"},
}

// anyFormula draws a formula, and returns a function that writes it in RPN.
// Each operand is in the first unit of its kind, or with mixed set in any unit of that kind.
func anyFormula(t *rapid.T, depth int) func(mixed bool) string {
	operator := pick(t, "* * / / + || hypot sqrt sqr recip leaf")
	if depth == 0 || operator == "leaf" {
		kind := rapid.SampledFrom(unitsByKind).Draw(t, "kind")
		size := float64(rapid.IntRange(11, 99).Draw(t, "size")) / 7
		return func(mixed bool) string {
			unit := kind[0]
			if mixed {
				unit = rapid.SampledFrom(kind).Draw(t, "unit")
			}
			name, factor, _ := strings.Cut(unit, " ")
			f, _ := strconv.ParseFloat(factor, 64)
			return strconv.FormatFloat(size/f, 'f', -1, 64) + name
		}
	}
	y := anyFormula(t, depth-1)
	x := y
	switch operator {
	case "sqrt", "sqr", "recip":
		return func(mixed bool) string { return y(mixed) + " " + operator }
	case "*", "/":
		x = anyFormula(t, depth-1)
	}
	return func(mixed bool) string { return y(mixed) + " " + x(mixed) + " " + operator }
}

func TestAnAnswerDoesNotDependOnTheUnitsTyped(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		formula := anyFormula(t, 3)
		m := newMachine(t, Options{})
		line := formula(true) + " " + formula(false) + " / >ppm"
		m.SetUnits(rapid.Bool().Draw(t, "strict"))
		mustEval(t, m, line)
		if math.Abs(m.X().Float64()-1e6) > 1e-6 {
			t.Fatalf("%s gives %v, want a million", line, m.X().Float64())
		}
	})
}

func TestWhatStrictModePrintsReadsBack(t *testing.T) {
	others := append(catalog.Names(""),
		"rads/s", "$/pcs", "V/√Hz", "mm²", "m⁴", "°C/W", "m³/(g·s²)", "J/mol-K", "dBm/Hz", "km/h")
	rapid.Check(t, func(t *rapid.T) {
		m := newMachine(t, Options{})
		m.SetUnits(true)
		line := anyFormula(t, 2)(true)
		if rapid.Bool().Draw(t, "named") {
			exp := rapid.IntRange(-20, 20).Draw(t, "exponent")
			line = fmt.Sprintf(`1.5e%d "%s"`, exp, rapid.SampledFrom(others).Draw(t, "unit"))
		}
		mustEval(t, m, pick(t, "si14 eng14 sci14")+" "+line)
		want, text := m.X(), m.Text(m.X())
		if want.Units() == "R" { // after a number, R reads as ohms
			return
		}
		mustEval(t, m, text)
		got := m.X()
		if want.Units() != "" {
			var err error
			if got, err = m.Convert(got, want.Units()); err != nil {
				t.Fatalf("%s prints %s: %v", line, text, err)
			}
		}
		if math.Abs(got.Float64()-want.Float64()) > 1e-13*want.Float64() {
			t.Fatalf("%s prints %s, which reads as %s", line, text, m.Text(m.X()))
		}
	})
}

// If labels mode gives no warning, and strict mode gives no error, the two modes give the same number.
func TestLabelsModeWarnsWhereItDiffers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		line := anyFormula(t, 3)(true)
		warned := false
		labels := newMachine(t, Options{Report: func(Message) { warned = true }})
		strict := newMachine(t, Options{})
		strict.SetUnits(true)
		mustEval(t, labels, line)
		mustEval(t, strict, line)
		labels.Review(labels.X())
		ratio := strict.X().Float64() / labels.X().Float64()
		inKilograms := regexp.MustCompile(`^g\b`).MatchString(strict.X().Units()) && math.Abs(ratio-1000) < 1e-9
		if same := math.Abs(ratio-1) < 1e-11; same == warned && !inKilograms {
			t.Fatalf("%s gives %s, and %s with -u; warned: %v",
				line, labels.Text(labels.X()), strict.Text(strict.X()), warned)
		}
	})
}
