package sweep

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"ec/calc"
)

// firstValues returns the first rows of a sweep.
func firstValues(t *testing.T, spec string) ([]string, error) {
	m, err := calc.New(calc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	s, err := Parse(spec, m)
	if err != nil {
		return nil, err
	}
	var got []string
	rows := Combine([]*Sweep{s})
	for row := rows.Next(); row != nil && len(got) < 100; row = rows.Next() {
		got = append(got, string(row))
	}
	return got, nil
}

// sweepTests maps a spec to its values, or to a part of its error.
var sweepTests = map[string]string{
	"v=0:1V:0.25":         "0 0.25 0.5 0.75 1",
	"v=-0.3:0.3:0.1":      "-0.3 -0.2 -0.1 0 0.1 0.2 0.3",
	"v=0:1:0.4":           "0 0.4 0.8",
	"n=3:1:1":             "3 2 1",
	"n=3:1:-1":            "3 2 1",
	"n=2:2:1":             "2",
	"t=1e-20:3e-20:1e-20": "1e-20 2e-20 3e-20",
	"f=1mHz:1Hz:1/dec":    "0.001 0.01 0.1 1",
	"f=2.2k:22:1/dec":     "2200 220 22",
	"f=1:10:2/dec":        "1 3.1622776601683795 10",
	"f=110:500:1/oct":     "110 220 440",
	"R=1k,2k2, 4.7 kΩ":    "1000 2200 4700",

	"1:2:3":        "name",
	"2x=1":         "name",
	"f=":           "missing",
	"f=1:2":        "start:stop:step",
	"f=1:2:0":      "zero",
	"f=1:2:-1":     "away",
	"f=0:1:10/dec": "above zero",
	"f=1:10:0/dec": "at least 1",
	"f=1V:2A:1":    "mixes",
	"f=j1":         "real",
	"f=a,b":        "not a number",
	"f=0:1e300:1":  "too many",
}

func TestSweeps(t *testing.T) {
	for spec, want := range sweepTests {
		got, err := firstValues(t, spec)
		if err == nil && strings.Join(got, " ") != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, %v; want %s", spec, got, err, want)
		}
	}
}

func FuzzSweep(f *testing.F) {
	for spec := range sweepTests {
		f.Add(spec)
	}
	f.Fuzz(func(t *testing.T, spec string) {
		got, err := firstValues(t, spec)
		if err == nil && len(got) == 0 {
			t.Fatalf("%q has no values", spec)
		}
		for _, value := range got {
			if n, err := strconv.ParseFloat(value, 64); err != nil || math.IsInf(n, 0) || math.IsNaN(n) {
				t.Fatalf("%q gives %q", spec, value)
			}
		}
	})
}
