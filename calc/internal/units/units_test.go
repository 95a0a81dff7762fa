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
			if New(name).Scalable != want {
				t.Errorf("%s: Scalable is not %v", name, want)
			}
		}
	}
}

func TestWhichUnitsConvert(t *testing.T) {
	for want, pairs := range map[bool]string{
		true:  "oz:lb F:°C F:uF C:Ah Ω:kOhm MiB:kb kg/m³:g/m³ foo:kfoo ft:kft",
		false: "V:A in:min uF:°C m²:mm² Hz:rads F:V pins:fins ft:t mol:ol",
	} {
		for pair := range strings.FieldsSeq(pairs) {
			from, to, _ := strings.Cut(pair, ":")
			if (Find(New(from), New(to)) != nil) != want || (Find(New(to), New(from)) != nil) != want {
				t.Errorf("%s: that they convert is not %v", pair, want)
			}
		}
	}
}
