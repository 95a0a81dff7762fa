package calc

import "testing"

func TestChainsOfComparisons(t *testing.T) {
	checkSpellings(t, false, "3.3 =v 500 =big", `
		(3.25 <= v <= 3.35)              | 1
		(3.25 <= big <= 3.35)            | 0
		(3.25 <= 1 <= 3.35)              | 0
		(3 > 2 > 1)                      | 1
		(1 < 2 < 3 < 4)                  | 1
		(1 < 5 < 3 < 4)                  | 0
		(1 < 2 < 3 < 3)                  | 0
		(1V < [1V, 2V, 3V] < 2500mV)     | [0, 1, 0]
		(n = 0; 0 < (n = n + 1) < 2; n)  | 1
		(1 < 2 < 3 and 3 < 2 < 9)        | 0
		((5 < 7) < 6)                    | 1
		(1 < 2 == 1)                     | 1
		(1 < 3 > 2)                      | ! must run one way
		(3 >= 2 <= 4)                    | ! must run one way
		(2 == 2 == 2)                    | 0 | a == b and b == c
		(1 != 2 != 3)                    | 1 | a == b and b == c
		((2 == 2) == 1)                  | 1
	`)
}

func TestOperatorsOfOtherLanguages(t *testing.T) {
	checkSpellings(t, false, "500 =v 3 =w", `
		(v < 100 || v > 432)        | ! 'or'
		(v == 1 || w == 3)          | ! 'or'
		(v == 1 || w < 4)           | ! 'or'
		(v < 1 || w + 1 > 2)        | ! 'or'
		(v < 1 || -w * 2 != 2)      | ! 'or'
		((v > 1) || (w > 2))        | ! 'or'
		((v > 1 and w > 1) || w)    | ! 'or'
		(not v || not w)            | ! 'or'
		(1k || 1k < 600)            | 1
		(400 < 1k || 1k)            | 1
		(400 < (1k || 1k) < 600)    | 1
		(1 < v and 1k || 1k < 600)  | 1
		(max(5; 6; 4))              | ! commas
		(max(a = 5; 6; 4))          | ! commas
		([1; 2])                    | ! commas
		(max(a = 5; b = 2; a*b, 3)) | 10
		(max((5; 6), 4))            | 6
		(a = 5;)                    | 5
		(0x5a ^ 0x02)               | 8.1k | xor
		(w ^ (1 << 1))              | 9    | xor
		(0x5a ** 0x02)              | 8.1k
		(2^0x10)                    | 65.536k
		(1u << 5)                   | 0    | C's suffix
		(8000000ul/8)               | 1    | C's suffix
		(2ull * 3)                  | 6u   | C's suffix
		(1.0f * 3)                  | 3f   | C's suffix
		(47000u * 2)                | 94m
		(100ul * 2)                 | 200u
		(3.3f * 2)                  | 6.6f
		(3y + 1)                    | 1    | scale factor of 1e-18
		(2z * 3)                    | 6e-21   | scale factor of 1e-18
		(1.6a * 2)                  | 3.2a
		(10aF * 2)                  | 20a
		(2026-12-24)                | 1.99k  | date
		(2026/01/02)                | 1.013k | date
		(24/12/2020)                | 990.1u | date
		(2026 - 12 - 24)            | 1.99k
		(2026-50-24)                | 1.952k
		(1/2/2000)                  | 250u
		(255 to hex)                | 255 hex | no unit
		255 >binary                 | 255 binary | no unit
		(255 to V)                  | 255 V
	`)
}

func TestUnitsAsPeopleWriteThemInInfix(t *testing.T) {
	checkSpellings(t, true, "", `
		(2kg * 9.8m/s^2)                 | 19.6 N
		(2kg * 9.8 m/s**2)               | 19.6 N
		(1000kg/m^3 * 2m³)               | 2 Mg
		(5N/mm^2 to MPa)                 | 5 MPa
		(10W/m^2/K * 2m² * 3K)           | 60 W
		(3V/us^2 to V²/us²)              | 9 V²/us² | superscript
		(100N / 5mm^2 to MPa)            | 4 MPa    | 5mm²
		(2 km**2 to km²)                 | 4 km²    | 5mm²
		(sqrt(25mm^2))                   | 25 mm    | 5mm²
		(100N / 5mm² to MPa)             | 20 MPa
		(100N / (5mm)^2 to MPa)          | 4 MPa
		(1mm^2 to mm²)                   | 1 mm²
		(pi * 10mm^2 / 4 to mm²)         | 78.54 mm²
		(10mm^2 * pi to mm²)             | 314.16 mm²
		(pi * (5mm^2 - 3mm^2) to mm²)    | 50.265 mm²
		(sqrt(3mm^2 + 4mm^2))            | 5 mm
		(3/4 in to 1/in)                 | 0.75 1/in | (3/4) in
		(2V * 1/4W * 1W)                 | 500 mV    | (3/4) in
		((3/4) in to mm)                 | 19.05 mm
		(10V/2W * 1W)                    | 5 V
		(1/2 hr to 1/hr)                 | 0.5 1/hr  | (3/4) in
		(1/2km to 1/km)                  | 0.5 1/km  | (3/4) in
		(10/25mm to 1/mm)                | 0.4 1/mm
		(1.5 k)                          | ! write '1.5k'
		(10W/h * h)                      | 10 W      | Planck
		(2eV/h to THz)                   | 483.6 THz
		(1/2ms)                          | 500 Hz
		((2+3) mm)                       | 5 mm
		(10N * (2+3) mm to mJ)           | 50 mJ
		((2+3) mm^2 to mm²)              | 5 mm²
		(sqrt(9) ft to in)               | 36 in
		((20+5) °C to K)                 | 298.15 K
		(([1, 2] * 2) kHz)               | [2 kHz, 4 kHz]
		(1/(2+3) mm)                     | ! may belong
		((2mm + 3mm) mm)                 | ! already
		((2+3) V^2)                      | ! superscript
		((2+3) g)                        | ! is missing between
		(500 g)                          | ! '500_g'
		(12e-6/K * 40K)                  | 0.00048
		(0.004 / °C * 50Δ°C)             | 0.2
		(0.01/°F * 5Δ°C)                 | 0.09
		(x = 3; x/K)                     | ! unknown word 'K'
		(K = 4; 12/K)                    | 3
		(3/V)                            | ! unknown word 'V'
		(5 inch -> cm)                   | 12.7 cm
		(2 J to N m)                     | 2 N·m
		(5in→cm)                         | 12.7 cm
		(5% -> ppm)                      | 50000 ppm
		(60*50Hz to rpm)                 | 180000 rpm | counts twice
		(100 * 1.5kW / 2kW to %)         | 7500 %     | counts twice
		((3/4) * 100 to %)               | 7500 %     | counts twice
		(P = 5kW; P/1000 to kW)          | 0.005 kW   | counts twice
		(1hr * 60 * 60 to s)             | 12.96 Ms   | counts twice
		3 4 / 100 * >%                   | 7500 %     | counts twice
		(2 * 50Hz to rpm)                | 6000 rpm
		(1000 * 5uV to mV)               | 5 mV
		(100 * 1% to %)                  | 100 %
		(3 * 2yd to ft)                  | 18 ft
		(1/298.15K * 298.15K)            | 1
	`)
}

func TestKelvinsWithoutStrictMode(t *testing.T) {
	checkSpellings(t, false, "", `
		(1/298.15K)      | 3.354u | write _K
		1 298.15K /      | 3.354u | write _K
		(298.15K to °C)  | 25 °C
		298.15K >°C      | 25 °C
		(7.15K * 2)      | 14.3k
		(12e-6/K * 40)   | 480u
		(1/K)            | ! unknown word 'K'
		((2.5)/K)        | ! unknown word 'K'
		(50Δ°C)          | 50 Δ°C
	`)
}

func TestModAndSpacedPi(t *testing.T) {
	checkSpellings(t, false, "", `
		(7 mod 3)                              | 1
		(2 + 7 mod 4 * 2)                      | 8
		(-7 mod 3)                             | 2
		(mod(7, 4))                            | 3
		7 4 mod                                | 3
		(mod = 5; 7 mod mod + 2mod + 8 % mod)  | 15
		(mod = 9; sqrt mod)                    | 3
		(2 pi * 50)                            | 314.16
		(2 π^2)                                | 19.739
		(1/2 pi)                               | ! after a division
		(2 e)                                  | ! is missing between
	`)
}

func TestInfixWithoutItsParenthesesIsToldOfThem(t *testing.T) {
	checkAnswers(t, false, `
		16000000/(16*115200)-1  | error: goes in parentheses: '(16000000/(16*115200)-1)'
		2 + 3                   | error: goes in parentheses: '(2 + 3)'
		2*3                     | error: goes in parentheses: '(2*3)'
		5 in to cm              | error: goes in parentheses: '(5 in to cm)'
	`)
	for _, line := range []string{"2 +", "1 0 /", "2 + nothing", "(1/0)", "swap =a"} {
		if shown, _ := answer(t, false, line); !isErrorWith(shown, "") || isErrorWith(shown, "parentheses") {
			t.Errorf("%s gives %s, want an error with no hint", line, shown)
		}
	}
}
