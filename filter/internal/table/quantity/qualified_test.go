package quantity

import (
	"testing"

	"ec/calc"
)

func newMachine(t *testing.T) *calc.Machine {
	m, err := calc.New(calc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestAQualifierLeavesTheQuantityUnchanged(t *testing.T) {
	m := newMachine(t)
	for cell, want := range map[string]float64{
		"100nF 50V": 100e-9, "10uF/25V": 10e-6, "100nF_0603_16V": 100e-9, "4.7k 1%": 4700, "10k 0603": 1e4,
		"10k 1/4W": 1e4, "4k7_1%": 4700, "100R_0402": 100, "100nF_X7R": 100e-9, "4.7uF/6V3": 4.7e-6,
		"120R@100MHz": 120, "1.5 A AC": 1.5, "3.3V (typ)": 3.3, "100nF, 50V": 100e-9, "100 nF 50 V X7R": 100e-9,
		"22pF 5% C0G": 22e-12, "-5 V max": -5, "16MHz 18pF": 16e6, "$5 each": 5, "10 mm 5%": 0.01,
		"4.7uF 6,3V": 4.7e-6,
	} {
		if v, ok := ReadQualified(m, []byte(cell), nil); !ok || v.Float64() != want {
			t.Errorf("%s is %v (%v), want %v", cell, v.Float64(), ok, want)
		}
	}
}

func TestWhatCouldChangeTheQuantityIsNoQualifier(t *testing.T) {
	m := newMachine(t)
	for _, cell := range []string{
		"5 ft 6 in", "1 1/2", "10 N m", "5 ft 6", "5ft 6ins", "5 h 30 m", "12 deg 30 min", "7kWh/100km",
		"5V to 12V", "3.3V/5V", "5V 1A 12V", "$5 million", "$5 M", "60 miles per hour", "9.8 m s^-2", "5 V x10",
		"2 m x 3 m", "5 V / m", "4.7k 10k", "100 0603", "1e3 5V", "10 k Ohm", "5 V + 3 A", "12 Main Street",
		"3 m 1/2", "10k 4.7kΩ", "20 °C 68 °F", "4 nV rtHz", "2 V ^2",
	} {
		if v, ok := ReadQualified(m, []byte(cell), nil); ok {
			t.Errorf("%s is read as %s", cell, m.Text(v))
		}
	}
}
