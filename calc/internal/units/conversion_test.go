package units

import (
	"math"
	"strings"
	"testing"

	"ec/calc/internal/number"
)

// The factors are those of NIST Special Publication 811, appendix B.8, to its seven digits.
func TestSizesAreThoseOfNIST(t *testing.T) {
	for pair, want := range map[string]float64{
		"Å m": 1e-10, "mil m": 2.54e-5, "yd m": 0.9144, "mi m": 1609.344, "nmi m": 1852, "au m": 1.495979e11,
		"ly m": 9.46073e15, "ha m²": 1e4, "acre m²": 4046.856, "cmil m²": 5.067075e-10, "floz m³": 2.957353e-5,
		"pint m³": 4.731765e-4, "qt m³": 9.463529e-4, "gal m³": 3.785412e-3, "bbl m³": 0.1589873,
		"oz kg": 2.834952e-2, "lb kg": 0.4535924, "slug kg": 14.5939, "t kg": 1000, "degs rads": 1.745329e-2,
		"arcmin rads": 2.908882e-4, "arcsec rads": 4.848137e-6, "rev rads": 6.283185, "rpm rads/s": 0.1047198,
		"kph m/s": 0.2777778, "mph m/s": 0.44704, "knot m/s": 0.5144444, "gpm m³/s": 6.30902e-5,
		"cfm m³/s": 4.719474e-4, "mpg m/m³": 4.251437e5, "dyn N": 1e-5, "kgf N": 9.80665, "ozf N": 0.2780139,
		"lbf N": 4.448222, "kip N": 4448.222, "lbf·ft N·m": 1.355818, "atm Pa": 101325, "Torr Pa": 133.3224,
		"mmHg Pa": 133.3224, "inHg Pa": 3386.389, "inH2O Pa": 249.0889, "psi Pa": 6894.757, "ksi Pa": 6.894757e6,
		"cP Pa·s": 1e-3, "cSt m²/s": 1e-6, "kWh J": 3.6e6, "erg J": 1e-7, "cal J": 4.184, "BTU J": 1055.056,
		"eV J": 1.602177e-19, "hp W": 745.6999, "BTU/hr W": 0.2930711, "BTU/(lb·°F) J/(kg·K)": 4186.8, "Ah C": 3600,
		"statC C": 3.335641e-10, "maxwell Wb": 1e-8, "gauss T": 1e-4, "Oe A/m": 79.57747, "°R K": 1 / 1.8,
		"Da kg": 1.660539e-27,
	} {
		from, to, _ := strings.Cut(pair, " ")
		s := NewSystem(new(number.Context), Host{})
		got, err := s.Align(Quantity{one, New(from)}, New(to))
		if err != nil || math.Abs(got.Number.Float64()/want-1) > 5e-7 {
			t.Errorf("1 %s is %v %s (%v), want %v", from, got.Number.Float64(), to, err, want)
		}
	}
}
