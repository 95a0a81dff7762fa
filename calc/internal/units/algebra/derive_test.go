package algebra

import "testing"

func TestDeriveNamesAProduct(t *testing.T) {
	for product, want := range map[string]string{
		"V/kΩ": "A", "kΩ·nF": "s", "ft·in": "ft²", "Ah·V": "Wh", "mi/hr": "mph", "Ah/mA": "hr",
		"s⁻¹": "Hz", "min⁻¹": "min⁻¹", "L/km": "L/km", "$/(V·A)": "$/W", "m·Hz": "m/s", "rpm·N·m": "W",
		"ppm/K": "ppm/K",
	} {
		typed, err := Parse(product)
		if terms, _ := Derive(typed); err != nil || Format(terms) != want {
			t.Errorf("%s is named %s (%v), want %s", product, Format(terms), err, want)
		}
	}
}
