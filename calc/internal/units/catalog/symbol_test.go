package catalog

import (
	"strings"
	"testing"
)

func TestSymbols(t *testing.T) {
	for name, want := range map[string]string{
		"Volt": "V", "VOLTS": "V", "Ampere": "A", "Amperes": "A", "amp": "A", "seconds": "s", "sec": "s",
		"hertz": "Hz", "Ohm": "Ω", "kOhm": "kΩ", "megohms": "MΩ", "Millivolts": "mV", "msec": "ms",
		"degrees": "°", "radians": "rad", "deg C": "°C", "Celsius": "°C", "inches": "in", "percent": "%",
		"Volt/microsecond": "V/us", "meters²": "m²", "Volt/√hertz": "V/√Hz",
	} {
		if got := Symbols(name); got != want {
			t.Errorf("%s becomes %s, want %s", name, got, want)
		}
	}
	for _, name := range strings.Fields("V mV MV degs deg ° h days Vrms Vdc dBi psia turns widgets L/100km MSEC \xff") {
		if got := Symbols(name); got != name {
			t.Errorf("%s becomes %s", name, got)
		}
	}
}

func TestASymbolNamesTheSameUnit(t *testing.T) {
	for i := range Definitions {
		for name := range strings.FieldsSeq(Definitions[i].names) {
			if index, prefix, ok := Lookup(Symbols(name)); !ok || index != i || prefix != (Prefix{}) {
				t.Errorf("%s becomes %s", name, Symbols(name))
			}
		}
	}
}
