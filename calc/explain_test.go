package calc

import (
	"fmt"
	"strings"
	"testing"
)

func TestExplain(t *testing.T) {
	kinds := map[StepKind]string{Default: "default ", Check: "check ", Definition: "define ", Command: "command "}
	// Each step is written as: kind names: formula = with values = result
	for line, want := range map[string]string{
		"y = 5V * b / (a + b) # note": "y: 5V * b / (a + b) = 5V * 10 kΩ / (30 kΩ + 10 kΩ) = 1.25 V ± 9.375 mV #note",
		"y = 3w + w^2":                "y: 3w + w^2 = 3*(-2) + (-2)^2 = -2",
		"y = i2^2 * a":                "y: i2^2 * a = (2 mA)^2 * 30 kΩ = 120 mW",
		"y = 6m / speed":              "y: 6m / speed = 6m / (3 m/s) = 2 s",
		"neg = neg + 1":               "neg: neg + 1 = (-2) + 1 = -1",
		"p = 1; q = p + neg":          "p: 1 = 1 = 1 | q: p + neg = 1 + (-2) = -1",
		"(p = 1; p * 2)":              "p: 1 = 1 = 1 | : p * 2 = 1 * 2 = 2",
		"y = solve(x + neg, x, 0, 5)": "y: solve(x + neg, x, 0, 5) = solve(x + (-2), x, 0, 5) = 2",
		"t = [1, # one\n  2]":         "t: [1, 2] = [1, 2] = [1, 2] #one",
		"i2 a * =v":                   "v: i2 a * = 2 mA 30 kΩ * = 60 V",
		"1 =neg neg 2 * =y":           "neg,y: 1 =neg neg 2 * =y = 1 =neg neg 2 * =y = 1,2",
		"neg ?= 5":                    "default neg: 5 =  = -2",
		`check(b < a, "order")`:       "check : b < a = 10 kΩ ± 100 Ω < 30 kΩ = 1 (order)",
		"[a b <] check":               "check : a b < = 30 kΩ (10 kΩ ± 100 Ω) < = 0",
		"par(p, q) = p*q / (p+q)":     "define par(p, q): p*q / (p+q) =  = ",
		"(2 *)twice":                  "define twice: (2 *) =  = ",
		"rads fix2":                   "command : rads fix2 =  = ",
	} {
		m := newMachine(t, Options{})
		m.SetUnits(true)
		mustEval(t, m, "a = 30kΩ; b = 10kΩ ± 1%; neg = -2; w = -2; i2 = 2mA; speed = 3m/s")
		explained, err := m.Explain(line)
		if err != nil {
			t.Errorf("%s: %v", line, err)
		}
		var steps []string
		for _, s := range explained.Steps {
			var values []string
			for _, v := range s.Values {
				values = append(values, m.Text(v))
			}
			step := fmt.Sprintf("%s%s: %s = %s = %s",
				kinds[s.Kind], strings.Join(s.Names, ","), s.Formula, s.WithValues, strings.Join(values, ","))
			if s.Reason != "" {
				step += " (" + s.Reason + ")"
			}
			steps = append(steps, step)
		}
		got := strings.Join(append([]string{strings.Join(steps, " | ")}, explained.Comments...), " #")
		if got != want {
			t.Errorf("%s\n got: %s\nwant: %s", line, got, want)
		}
	}
}
