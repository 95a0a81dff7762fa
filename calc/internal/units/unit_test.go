package units

import (
	"strings"
	"testing"
)

func TestWhichUnitsTakeAScaleFactor(t *testing.T) {
	for want, names := range map[bool]string{
		true:  "V m g K F Pa mol rads m/s² J/mol-K V/√Hz statC sats widgets",
		false: "% dB dBm degs °C ft lb min hr day ppm kg mV/K µs MiB m⁻¹ m^2 m³/(g·s²) 1/s",
	} {
		for name := range strings.FieldsSeq(names) {
			if New(name).Display.Scalable != want {
				t.Errorf("%s: Scalable is not %v", name, want)
			}
		}
	}
}

func TestOhmsEqualsTheTypedUnit(t *testing.T) {
	typed := New("Ω")
	if Ohms.Display != typed.Display || Ohms.measure().key() != typed.measure().key() {
		t.Errorf("Ohms is %+v, and Ω is %+v", Ohms, typed)
	}
}

func TestBuiltInUnitsHaveDistinctKeys(t *testing.T) {
	all := []*Unit{nil, Computed, Ohms, MilliCode, &infixPercent, &bareZero, &pureNumber, New("V")}
	for i := range prefixLetterUnits {
		all = append(all, &prefixLetterUnits[i])
	}
	seen := map[string]*Unit{}
	for _, u := range all {
		if other, taken := seen[u.key()]; taken {
			t.Errorf("%+v has the key of %+v", u, other)
		}
		seen[u.key()] = u
	}
}

func FuzzAnyTextHasTerms(f *testing.F) {
	for _, seed := range []string{"m/s", "widgets", "dBm/Hz", "1", "(m", "m^100", " ", strings.Repeat("m", 300)} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if text != "" && len(New(text).measure().terms) == 0 {
			t.Fatalf("%q has no terms", text)
		}
	})
}
