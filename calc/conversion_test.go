package calc

import (
	"math"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc/internal/units"
	"ec/calc/internal/units/catalog"
)

// Each line is a unit's definition.
func TestConversionFactors(t *testing.T) {
	for script, want := range map[string]string{
		"1in >mm":                                "25.4",
		"1ft >in":                                "12",
		"1yd >ft":                                "3",
		"1mi >ft":                                "5280",
		"1in >mil":                               "1000",
		"1nmi >m":                                "1852",
		"1nm >Å":                                 "10",
		"1mm >micron":                            "1000",
		"1_m >cm":                                "100",
		"1_m >dm":                                "10",
		"1km >metres":                            "1000",
		"1lb >g":                                 "453.59237",
		"1lb >oz":                                "16",
		"1kg >g":                                 "1000",
		"1min >s":                                "60",
		"1hr >min":                               "60",
		"1day >hr":                               "24",
		"1week >days":                            "7",
		"1yr >days":                              "365.25",
		"100°C >°F":                              "212",
		"-40°F >°C":                              "-40",
		"0°C >K":                                 "273.15",
		"273.15_K >°C":                           "0",
		"5_K >°R":                                "9",
		"0°F >°R":                                "459.67",
		`100 "C" >F`:                             "212",
		"1uF >nF":                                "1000",
		"1Ah >C":                                 "3600",
		"1B >b":                                  "8",
		"1GiB >MiB":                              "1024",
		"1MB >kb":                                "8000",
		"1BTC >sats":                             "100000000",
		"pi >degs":                               "180",
		"180degs >rads pi /":                     "1",
		"1Hz >rpm":                               "60",
		"1500Hz >kHz":                            "1.5",
		`1 "m/s" >km/h`:                          "3.6",
		"60mph >ft/s":                            "88",
		"1knot >km/h":                            "1.852",
		"1gal >L 1k * 2.54 3 ** / 1e9 * round":   "231000000000",
		"1gal >qt":                               "4",
		"1qt >floz":                              "32",
		"1L >mL":                                 "1000",
		"1lbf >N":                                "4.4482216152605",
		"1lb >kg g * 1lbf >N ==":                 "1",
		"1psi >Pa 1lbf >N 0.0254 sqr / ==":       "1",
		"1atm >Pa":                               "101325",
		"1atm >Torr":                             "760",
		"1bar >hPa":                              "1000",
		"1mmHg >Pa 13.5951 g * ==":               "1",
		"1kWh >MJ":                               "3.6",
		"1J >erg":                                "10000000",
		"1kcal >J":                               "4184",
		"1eV >J q ==":                            "1",
		`1 "%" >ppm`:                             "10000",
		"1ppm >ppb":                              "1000",
		"1kΩ >Ohms":                              "1000",
		"1S >mho":                                "1",
		"1 i2mm":                                 "25.4",
		"1 ft2m":                                 "0.3048",
		"1 mi2km":                                "1.609344",
		"16 oz2g":                                "453.59237",
		"128 oz2ml":                              "3785.411784",
		"4 q2l":                                  "3.785411784",
		"212 f2c":                                "100",
		"pi r2d":                                 "180",
		"25.4mm mm2i":                            "1",
		"1 mpg2l100km 1.609344 * 378.5411784 ==": "1",
		"40.41213 dms2dd 3600 * 146481.3 ==":     "1",
		"1.15 dms2dd":                            "1.25",
		"0.3 dd2dms":                             "0.18",
	} {
		for _, precision := range []int{0, 30} {
			m := newMachine(t, Options{Precision: precision})
			mustEval(t, m, script)
			if string(m.X().AppendRaw(nil)) != want {
				t.Errorf("%s at precision %d = %s, want %s", script, precision, m.X().AppendRaw(nil), want)
			}
		}
	}
}

func TestAConversionRoundsOnce(t *testing.T) {
	ratios := map[string]string{
		"in mm":      "25.4",
		"lb kg":      "0.45359237",
		"hp W":       "745.69987158227022",
		"Torr Pa":    "101325/760",
		"mi/hr ft/s": "22/15",
	}
	rapid.Check(t, func(t *rapid.T) {
		f := rapid.Float64Range(1e-9, 1e9).Draw(t, "x")
		m := newMachine(t, Options{})
		for pair, ratio := range ratios {
			from, to, _ := strings.Cut(pair, " ")
			exact, _ := new(big.Rat).SetString(ratio)
			want, _ := exact.Mul(exact, new(big.Rat).SetFloat64(f)).Float64()
			if got, err := m.Convert(NewValue(f, from), to); err != nil || got.Float64() != want {
				t.Fatalf("%v %s is %v %s (%v), want %v", f, from, got.Float64(), to, err, want)
			}
		}
	})
	for line, want := range map[string]string{
		"1rev >rads":         "6.283185307179586476925286766559005768394",
		"100°F >°C":          "37.77777777777777777777777777777777777778",
		"4ft² sqrt 2ft / >%": "100",
		"2m² sqrt >m":        "1.41421356237309504880168872420969807857",
	} {
		m := newMachine(t, Options{Precision: 40})
		mustEval(t, m, line)
		if got := string(m.X().AppendRaw(nil)); got != want {
			t.Errorf("%s is %s to 40 digits, want %s", line, got, want)
		}
	}
}

func TestConversionsGoThereAndBack(t *testing.T) {
	names := append(catalog.Names(""), "km", "mg", "us", "MiB", "kHz", "mK", "kWh", "rads/s", "N·m", "m/s", "ft³")
	convertible := map[string][]string{}
	rapid.Check(t, func(t *rapid.T) {
		m := newMachine(t, Options{Quoter: &fixedPrice{price: 43_210.5}})
		m.SetUnits(rapid.Bool().Draw(t, "strict"))
		from := rapid.SampledFrom(names).Draw(t, "from")
		if convertible[from] == nil {
			convertible[from] = slices.DeleteFunc(slices.Clone(names), func(to string) bool {
				return !units.SameDimension(units.New(from), units.New(to))
			})
		}
		to := rapid.SampledFrom(convertible[from]).Draw(t, "to")
		f := float64(rapid.IntRange(1, 1e4).Draw(t, "reading")) / 100
		m.Push(NewValue(f, from))
		if _, err := m.Eval(">" + to + " >" + from); err != nil {
			// Only ambiguous conversions may fail: a reading to a difference, or a reciprocal time to an angular rate.
			if !regexp.MustCompile("difference|reciprocal time|a turn").MatchString(err.Error()) {
				t.Fatalf("%s to %s: %v", from, to, err)
			}
			return
		}
		if math.Abs(m.X().Float64()-f) > 1e-12*f+1e-10 { // an offset, as in °C, costs digits
			t.Fatalf("%v %s comes back from %s as %v %s", f, from, to, m.X().Float64(), m.X().Units())
		}
	})
}

func TestFaradsAndCoulombsAreNotTemperatures(t *testing.T) {
	for line, want := range map[string]string{
		"1uF 1uC max":     "1u",
		"1e-6F 1e-6C max": "1u",
		"2.5e1C 2e2F min": "25 C",
		"1uC 1nF min":     "1n",
		"2mF 1mC >":       "1",
		"1uF 300_K min":   "1u",
		"1uF 2nF +":       "1.002 uF",
		"1mC 1Ah max":     "3.6 kC",
		"1uF >C":          "1:5: cannot convert 'F' to 'C'",
		"4n7F f2c":        "1:6: cannot convert 'F' to '°C'",
		"100C 200F max":   "100 C",
		"500mC >F":        "32.9 F",
		"1uF >nF":         "1000 nF",
		"0 1ft 12in sum":  "2",
	} {
		if got := lastAnswer(t, Options{}, line); got != want {
			t.Errorf("%s gives %s, want %s", line, got, want)
		}
	}
}
