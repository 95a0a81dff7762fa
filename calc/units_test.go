package calc

import (
	"math"
	"strings"
	"testing"
)

func TestStrictModeDerivesUnits(t *testing.T) {
	for _, row := range rows(`
		12V 4kΩ /                  | 3 mA
		2Ah 100mA /                | 20 hr
		3Ah 12V *                  | 36 Wh
		36Wh 12V /                 | 3 Ah
		15kWh 100km /              | 150 mWh/m
		$0.30/kWh 2kW * 3hr *      | $1.8
		$10 4pcs /                 | 2.5 $/pcs
		3ft 6in *                  | 1.5 ft²
		120mi 2hr /                | 60 mph
		60mph 5s /                 | 12 mph/s
		10psi 2in² *               | 20 lbf
		1GB 100Mbps /              | 80 s
		12bit 1MHz *               | 12 Mbps
		9600baud recip             | 104.17 us
		70kg g *                   | 686.47 N
		10N 2m/s² /                | 5 kg
		1J 1kg /                   | 1 J/kg
		5L 100km /                 | 50 uL/m
		100N 2bar /                | 500 mm²
		10cm 10cm * 10cm *         | 0.001 m³
		2 q * 1mA * sqrt           | 17.901 pA/√Hz
		8m³ 2 3 / **               | 4 m²
		100ppm/°C 10Δ°C *          | 1000 ppm
		200 5% *                   | 10
		1 5% + 200V *              | 210 V
		(17%5)                     | 2
		10 10.5%chg                | 5 %
		7ft 2in //                 | 42
		7ft 5in %                  | 0.33333 ft
		5km 400m +                 | 5.4 km
		4apples 2 *                | 8 apples
		2kilohertz 2 *             | 4 kilohertz
		1 2 /                      | 0.5
		1V 0 >                     | 1
		5V sto clstack rcl 1A /    | 5 Ω
		3ft 48in rtop              | 5 ft
		rads 30degs 2V ptor swap   | 1 V
		1ft 2 * i2mm               | 609.6 mm
		30mpg mpg2l100km           | 7.8405 L/100km
		1uF j2pi * 1kHz * recip    | -j159.15 Ω
		2hr 30min / labels units   | 4
		labels 3ft 2 * 6in + units | 6.5 ft

		1MHz 2pi *                         | 6.2832 Mrads/s
		(2pi * (1 / (2pi * 1kΩ * 1uF)))    | 1 krads/s
		(sin(2pi * 1ms * 250Hz))           | 1
		(sin(1ms * 250Hz * 2pi))           | 1
		(sin(360degs * 1ms * 250Hz))       | 1
		(cos(pi + 0 * 1))                  | -1
		(sin(pi + 1))                      | -0.84147
		0.25rev sin                        | 1
		1kW 3000rpm /                      | 3.1831 N·m
		3000rpm 10N * 0.5m *               | 1.5708 kW
		3000rpm 2min *                     | 6000 rev
		5mm/rev 3000rpm *                  | 15 m/min
		1MHz/V >rads/s/V                   | 6.2832 Mrads/s/V
		50Hz 3000rpm +                     | 100 Hz
		1ms recip "Hz" >rads/s             | 6.2832 krads/s

		35°C 25°C - >°F           | 18 Δ°F
		35C 25C - >F              | 18 Δ°F
		77°F 10K +                | 95 °F
		10K 25°C +                | 35 °C
		80°F 0C +                 | 299.82 K
		300K 25°C -               | 1.85 K
		300K 40K/W 2W * + >°C     | 106.85 °C
		350K 300K - >Δ°F          | 90 Δ°F
		20°C 30°C 77°F avg        | 25 °C
		20°C 30°C stddev          | 7.0711 Δ°C
		10Δ°C 2W /                | 5 °C/W
		30psig 5psig - >bar       | 1.7237 bar
		0dBW 20dBm -              | 10 dB
		10dBm 6dBi +              | 16 dBm
		0.2dB/km 50km *           | 10 dB
		-174dBm/Hz 10dB +         | -164 dBm/Hz
		1V db >dBuV               | 120 dBuV
		100mW db10 >dBm           | 20 dBm
		30dBm adb10               | 1 W
		0dBW dbmv                 | 10 V
		1kΩ >kΩ =Rref 1V vdbm     | -3.0103 dBm
	`) {
		if shown, warnings := answer(t, true, row[0]); shown != row[1] || warnings != "" {
			t.Errorf("%s gives %s, want %s; %s", row[0], shown, row[1], warnings)
		}
	}
}

func TestStrictModeRefusesMismatchedUnits(t *testing.T) {
	for _, row := range rows(`
		1V 1A +                      | 'V' and 'A'
		5V 1 +                       | 'V' and a bare number
		1V 1s <                      | 'V' and 's'
		1V 2 3V sum                  | 'V' and a bare number
		1V 1A hypot                  | 'V' and 'A'
		1V ln                        | pure number, not 'V'
		1V 1 &                       | pure number, not 'V'
		1V sin                       | an angle or a pure number
		2 1V **                      | pure number, not 'V'
		1m pi **                     | fraction
		1m 100 **                    | limit
		1m^100                       | limit
		1 "m^1e9" 1 "m⁹⁹⁹"           | limit
		12V 2A * "Ω"                 | 'W' to 'Ω'
		1V >vlot                     | did you mean 'volt'
		1A >mAA                      | 'mA'
		1kHz >ms                     | reciprocal
		47k 100n * >ms               | bare number
		1wug >kwug                   | cannot convert
		1Vpp >Vrms                   | cannot convert
		30degs 1 +                   | degrees or radians
		30degs pi *                  | >rads
		0.5 180 * pi / sin           | divided by an angle
		600mm 3000rpm * >m/s         | >Hz or >rads/s
		3000rpm recip >ms            | >Hz or >rads/s
		1kHz "rads/s"                | 2π
		3000rpm "Hz"                 | 2π
		1kW 10N·m / >rpm             | label it
		1ms recip 1rads/s +          | label it
		27°C 2 *                     | >K
		27°C 10K -                   | >K
		25°C 41°F +                  | both readings
		25°C 10K sum                 | add them with +
		350K 300K - >°C              | Δ°C
		35°C 25°C - 5°C >            | a difference
		25°C >Δ°C                    | a difference
		30psig 2in² *                | >psi
		10dBm 10dBm +                | both levels
		10dBm 10dBm sum              | levels do not add
		10dBm 2 *                    | >W
		3dB 10dBm -                  | moves up or down by dB
		0dBm >dBuV                   | resistance
		-1W >dBm                     | positive
		1W db                        | not 'W'
		20dB >%                      | adb
	`) {
		if shown, _ := answer(t, true, row[0]); !isErrorWith(shown, row[1]) {
			t.Errorf("%s gives %s, want an error with %s", row[0], shown, row[1])
		}
	}
}

// A third cell is a part of the one expected warning. A row without a third cell must give no warning.
func TestLabelsModeTracksUnits(t *testing.T) {
	for _, row := range rows(`
		12V 4kΩ / >mA             | 3 mA
		3Ah 12V * >kWh            | 0.036 kWh
		8ft 2 / >m                | 1.2192 m
		35°C 25°C - >°F           | 18 °F
		25°C 41°F -               | 20 °C
		23dBm 3dBm -              | 20 dB
		20°C 30°C stddev >°F      | 12.728 °F
		3ft 2 * 6in + >in         | 78 in
		1ft 2 * 6in max >in       | 24 in
		pi 2 / >degs              | 90 degs
		-3dB adb >%               | 70.795 %
		77K >°C                   | -196.15 °C
		400m m2ft                 | 1312.3 ft
		rads 30° sin              | 500m
		1hp 1W +                  | 1.0013 hp

		2.5V 250mV - 1mA /        | 2.25k
		10N 2m/s² /               | 5
		27°C 0C +                 | 300.15
		100°C 1.8 * 32 + >°F      | 212 °F
		4.7K 1mA *                | 4.7
		5m 2m +                   | 7m
		1Vrms 1V +                | 2
		1N·m 1J +                 | 2
		1500hp                    | 1.5 khp
		4microseconds             | 4 microseconds
		2kilohertz 2 *            | 4k
		10 10.5 %chg 4 >          | 1
		10 10.5 %chg 2 *          | 10
		k 300 * q / "V"           | 25.852 mV
		6ft 12 * "in"             | 72 in
		70kg g * 1000 /           | 686.47
		2 pi * 5 * >m             | 31.416 m
		30degs 360 / 1kHz / >s    | 83.333 us
		1V 10mV/°C / "°C" >°F     | 212 °F
		-5 >%                     | -5 %
		1widget >kwidget          | 0.001 kwidget

		2hr 30min /               | 66.667m   | -u gives 4
		70kg g * "N"              | 686.47 kN | 686.47 N
		3ft 2 * 6in +             | 12        | 6.5 ft
		3ft 2 * 70in >            | 0         | -u gives 1
		pi 2 / sin                | 27.412m   | angles are in degrees
		77°F 10_K +               | 87        | 95 °F
		5km 400m +                | 5.0004k   | 5.4 km
		5km 400m + >m             | 5.4 km    | 5.4 km
		5km 400m max              | 5k        | _m
		400m "m"                  | 400 mm    | 400 m
		400m 2 * >ft              | 0.8 ft    | _m
		1V 1A +                   | 2         | 'V' and 'A'
		1V 1A max                 | 1         | 'V' and 'A'
		10dBm 10dBm +             | 20 dBm    | levels
		47k 100nF * >ms           | 4.7 ms    | 'F'
		686N 9.81 / >kg           | 69.929 kg | 'N'
		47k 100n * >ms            | 0.0047 ms | no units
		1 8 / >%                  | 0.125 %   | 12.5 %
		350_K 300_K - >°C         | -223.15 °C | Δ°C
		6ft 12 * >in              | 72 in     | by hand
		12 6ft * >in              | 72 in     | by hand
		2hr 60 * 60 * >s          | 7.2 ks    | by hand
		(100 * 2V / 8V) >%        | 25 %      | by hand
		6ft 12 * 6in + >in        | 78 in     | by hand
		10ft 0.305 * >m           | 929.64 mm | near
		(3V/us^2)                 | 9         | superscript
		(5L/h)                    | 7.546e33  | /hr
	`) {
		shown, warnings := answer(t, false, row[0])
		wantCount := len(row) - 2
		warnsAsExpected := strings.Count(warnings, "\n") == wantCount &&
			(wantCount == 0 || strings.Contains(warnings, row[2]))
		if shown != row[1] || !warnsAsExpected {
			t.Errorf("%s gives %s and warns %q, want %q", row[0], shown, warnings, row[1:])
		}
	}
}

func TestUnitsAreReadAlikeInBothModes(t *testing.T) {
	for _, row := range rows(`
		10 kΩ 4.7 kΩ +               | 14.7 kΩ
		3k Ω                         | 3 kΩ
		9.8 m/s²                     | 9.8 m/s²
		37 ft/s                      | 37 ft/s
		10 lb >kg                    | 4.5359 kg
		90 min >hr                   | 1.5 hr
		8 lb 0 +                     | 3
		370 360 % >degs              | 10 degs
		5 =V 10 V *                  | 50
		(10 V *)f 5 =V 1 f pop       | 1
		(5 =V)f f 10 V *             | 50
		6V 2V/                       | 3
		6V 2V/(1+2) *                | 9
		1J/(kg·K) >J/g-K             | 1 mJ/g-K
		1W/m²K⁴ >W/(m^2*K^4)         | 1 W/(m^2*K^4)
		60m3/h >L/s                  | error
		60 "m3/h" >L/s               | 16.667 L/s
		2kHz >1/s                    | 2000 1/s
		(10 kΩ || 10 kΩ)             | 5 kΩ
		(90 min + 1 hr)              | 150 min
		(10 lb to kg)                | 4.5359 kg
		(36km/h to m/s)              | 10 m/s
		(w = 3kg to lb; w)           | 6.6139 lb
		(2 * 3ft to m)               | 1.8288 m
		(s = 2; 10V/s to V)          | 5 V
		((1V/L to V))f 0.5 =L f      | 2 V
		4 =to (to * to - to)         | 12
		5microinch >um               | 0.127 um
		codata2022 1eV >J si9        | 160.2176634e-21 J
		codata2022 R NA / k / si9    | 1
		codata2022 mu0 eps0 * c sqr * si9 | 1
	`) {
		for _, strict := range []bool{false, true} {
			if shown, _ := answer(t, strict, row[0]); shown != row[1] && !strings.HasPrefix(shown, row[1]+": ") {
				t.Errorf("%s gives %s with derived units %v, want %s", row[0], shown, strict, row[1])
			}
		}
	}
}

// The answers were worked from the formulas, in SI units.
func TestTextbookProblems(t *testing.T) {
	for line, want := range map[string]float64{
		"((5V - 2.1V) / 20mA to Ω)":                                     2.9 / 0.02,
		"(1 / (2pi * sqrt(4.7uH * 220pF)) to MHz)":                      1e-6 / (2 * math.Pi * math.Sqrt(4.7e-6*220e-12)),
		"(0.5 * 470uF * (400V)^2 to J)":                                 0.5 * 470e-6 * 400 * 400,
		"(2500mAh * 3.7V / 350mW to hr)":                                2.5 * 3.7 / 0.35,
		"(17nΩ·m * 100ft / (pi * (0.8mm)^2) to mΩ)":                     1e3 * 17e-9 * 30.48 / (math.Pi * 0.64e-6),
		"(sqrt(4 * k * 290_K * 50Ω * 1MHz) to uV)":                      1e6 * math.Sqrt(4*1.38064852e-23*290*50*1e6),
		"(12V * (1 - exp(-3ms / (10kΩ * 220nF))) to V)":                 12 * (1 - math.Exp(-3/2.2)),
		"(mag(10Ω + j2pi * 60Hz * 50mH) to Ω)":                          math.Hypot(10, 2*math.Pi*3),
		"(20dBm - 0.3dB/m * 10_m + 6dBi to mW)":                         math.Pow(10, 2.3),
		"(eps0 * 4.4 * 1in² / 62mil to pF)":                             1e12 / (4e-7 * math.Pi * 299792458 * 299792458) * 4.4 * 0.0254 * 0.0254 / (62 * 25.4e-6),
		"(0.5 * 1500kg * (60mph)^2 to kJ)":                              0.75 * 26.8224 * 26.8224,
		"(250lbf·ft * 4000rpm to hp)":                                   250 * 4000 * 2 * math.Pi / 33000,
		"(2pi * sqrt(2ft / g) to s)":                                    2 * math.Pi * math.Sqrt(0.6096/9.80665),
		"(500N * (2_m)^3 / (3 * 200GPa * 4e6mm⁴) to mm)":                1e3 * 500 * 8 / (3 * 200e9 * 4e-6),
		"(1000kg/m³ * g * 30ft to psi)":                                 1000 * 9.80665 * 9.144 / 6894.757293168361,
		"(10gpm / (pi * (0.5in)^2) to ft/s)":                            10 * 231.0 / 60 / (math.Pi * 0.25) / 12,
		"(sqrt(G * 5.972e24kg / 6771km) to km/s)":                       1e-3 * math.Sqrt(6.67408e-11*5.972e24/6771e3),
		"(25°C + 2.5W * (1.5°C/W + 18°C/W) to °F)":                      (25+2.5*19.5)*1.8 + 32,
		"(2L * 1kg/L * 4186J/(kg·K) * (212°F - 20°C) / 2kW to min)":     2 * 4186 * 80 / 2000.0 / 60,
		"(0.9 * sigma * 100cm² * ((85°C to K)^4 - (25°C to K)^4) to W)": 0.9 * 5.670367e-8 * 0.01 * (math.Pow(358.15, 4) - math.Pow(298.15, 4)),
		"(2mol * R * (25°C to K) / (30psig to Pa) to L)":                2e3 * 8.3144598 * 298.15 / (30*6894.757293168361 + 101325),
		"(23ppm/°C * 3ft * (150°F - 60°F) to mm)":                       23e-6 * 914.4 * 50,
	} {
		for _, strict := range []bool{false, true} {
			report := func(message Message) { t.Errorf("%s warns: %s", line, message.Text) }
			m := newMachine(t, Options{Report: report})
			m.SetUnits(strict)
			mustEval(t, m, line)
			if got := m.X().Float64(); math.Abs(got-want) > 1e-12*want {
				t.Errorf("%s gives %v with derived units %v, want %v", line, got, strict, want)
			}
		}
	}
}
