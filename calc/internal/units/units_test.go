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
			if New(name).Look.Scalable != want {
				t.Errorf("%s: Scalable is not %v", name, want)
			}
		}
	}
}
