package calc

import (
	"math"
	"testing"
)

// These tests hold everyday formulas. Each has a right answer, so none may give a warning.
// The answers are worked in Go, in SI units.

const (
	boltzmann = 1.38064852e-23
	charge    = 1.6021766208e-19
	gasR      = 8.3144598
	stefan    = 5.670367e-8
	gravity   = 9.80665
	light     = 299792458.0
	mu0       = 4e-7 * math.Pi
	eps0      = 1 / (mu0 * light * light)
	tau       = 2 * math.Pi
)

func checkFormulas(t *testing.T, strict bool, formulas map[string]float64) {
	t.Helper()
	for line, want := range formulas {
		report := func(message Message) { t.Errorf("%s, strict %v, warns: %s", line, strict, message.Text) }
		m := newMachine(t, Options{Report: report})
		m.SetUnits(strict)
		if _, err := m.Eval(line); err != nil {
			t.Errorf("%s, strict %v: %v", line, strict, err)
			continue
		}
		m.Review(m.X())
		if got := m.X().Float64(); math.Abs(got-want) > 1e-6*math.Abs(want) {
			t.Errorf("%s, strict %v, gives %v, want %v", line, strict, got, want)
		}
	}
}

func TestFormulasWithUnitsGiveNoWarning(t *testing.T) {
	formulas := map[string]float64{
		// Electronics
		"(12V * 4.7kΩ / (10kΩ + 4.7kΩ) to V)":            12 * 4.7 / 14.7,
		"(1 / (2pi * 10kΩ * 100nF) to Hz)":               1 / (tau * 1e-3),
		"(2pi * 1MHz * 10uH to Ω)":                       tau * 10,
		"((20mA)^2 * 220Ω to mW)":                        88,
		"((12V - 5V) * 5V / 12V / (22uH * 500kHz) to A)": 7 * 5.0 / 12 / 11,
		"(0.6A / (8 * 500kHz * 47uF) to mV)":             600 / (8 * 23.5),
		"(100pF * (3.3V)^2 * 50MHz to mW)":               5 * 3.3 * 3.3,
		"(1uJ * 1kHz to mW)":                             1,
		"(30nC * 200kHz * 12V to mW)":                    72,
		"(5W / 100kHz to uJ)":                            50,
		"(k * 300_K / q to mV)":                          1e3 * boltzmann * 300 / charge,
		"(k * (27°C to K) / q to mV)":                    1e3 * boltzmann * 300.15 / charge,
		"(k * (27°C + 0C) / q to mV)":                    1e3 * boltzmann * 300.15 / charge,
		"(sqrt(k * 300_K / 1pF) to uV)":                  1e6 * math.Sqrt(boltzmann*300/1e-12),
		"(sqrt(2 * q * 1mA * 10kHz) to nA)":              1e9 * math.Sqrt(2*charge*10),
		"(c / 2.4GHz to mm)":                             light / 2.4e6,
		"(c / 10_m to MHz)":                              light / 1e7,
		"(h * c / 650nm to eV)":                          6.62607004e-34 * light / 650e-9 / charge,
		"(mu0 * 100^2 * 1cm² / 5cm to uH)":               1e6 * mu0 * 1e4 * 1e-4 / 0.05,
		"(sqrt(17nΩ·m * 2 / (2pi * 1MHz * mu0)) to um)":  1e6 * math.Sqrt(34e-9/(tau*1e6*mu0)),
		"(4.44 * 50Hz * 500 * 1.2_T * 8cm² to V)":        4.44 * 50 * 500 * 1.2 * 8e-4,
		"(100pF/m * 3_m to pF)":                          300,
		"(10kΩ * (1 + 100e-6 * 50) to Ω)":                10050,
		"(2Ah / 150mA to hr)":                            2 / 0.15,
		"(sqrt(250nH / 100pF) to Ω)":                     50,
		"(3.3V / 2^12 to uV)":                            3.3e6 / 4096,
		"(230V * 2A * cos(30°) to W)":                    460 * math.Sqrt(3) / 2,
		"(atan(2pi * 50Hz * 0.1H / 10Ω) to degs)":        math.Atan(math.Pi) * 180 / math.Pi,
		"(325V * sin(90°) to V)":                         325,
		"10kΩ 100nF * 2 ln * >ms":                        math.Ln2,

		// Mechanics
		"(sqrt(2 * g * 10_m) to m/s)":                   math.Sqrt(20 * gravity),
		"(70kg * g * 3_m to J)":                         210 * gravity,
		"(0.5 * g * (2s)^2 to m)":                       2 * gravity,
		"(3000rpm * 10N·m to W)":                        500 * tau,
		"(2pi * 50Hz * 10N·m to W)":                     500 * tau,
		"(10N·m * 50Hz * 2 * pi to W)":                  500 * tau,
		"(2 * pi * 10N·m * 50Hz to W)":                  500 * tau,
		"10N·m 50Hz * 2pi * >W":                         500 * tau,
		"(10N·m * (50Hz to rads/s) to W)":               500 * tau,
		"(1kW / 3000rpm to N·m)":                        20 / tau,
		"(1kW / (2pi * 50Hz) to N·m)":                   20 / tau,
		"(1kW / 50Hz / 2pi to N·m)":                     20 / tau,
		"(200N * 30cm to N·m)":                          60,
		"(0.2 * 20kN * 10mm to N·m)":                    40,
		"(10kN / 50mm² to MPa)":                         200,
		"(10kN * 2_m / (200GPa * 50mm²) to mm)":         2,
		"(0.5 * 2kN/m * (50mm)^2 to J)":                 2.5,
		"(0.5 * 1.2kg/m³ * (30m/s)^2 * 0.3 * 2m² to N)": 324,
		"(2bar * 30L/min to W)":                         100,
		"(100km / 80km/h to min)":                       75,
		"(1500kg * (20m/s)^2 / 50_m to kN)":             12,
		"(pi * (25mm)^2 * 80mm to L)":                   math.Pi * 0.05,
		"(100N * sin(30) to N)":                         50,
		"(1hr + 30min to min)":                          90,

		// Heat
		"(40°C + 3W * 25°C/W to °C)":                          115,
		"((125°C - 40°C) / 5W to °C/W)":                       17,
		"(2kg * 4186J/(kg·K) * (80°C - 20°C) to kJ)":          502.32,
		"(0.04W/(m·K) * 10m² * 20_K / 10cm to W)":             80,
		"(10W/(m²·K) * 200cm² * (60°C - 25°C) to W)":          7,
		"(1.6mm / (0.3W/(m·K) * 1cm²) to K/W)":                1.6e-3 / 0.3e-4,
		"(sigma * 1m² * (500_K)^4 to W)":                      stefan * 625e8,
		"(1mol * R * 273.15_K / 1atm to L)":                   1e3 * gasR * 273.15 / 101325,
		"(1 - (20°C to K) / (300°C to K))":                    1 - 293.15/573.15,
		"(exp(0.7V * q / k * (1/328_K - 1/398_K)))":           math.Exp(0.7 * charge / boltzmann * (1.0/328 - 1.0/398)),
		"(10kΩ * exp(3950_K * (1 / 323_K - 1 / 298_K)) to Ω)": 1e4 * math.Exp(3950*(1.0/323-1.0/298)),
		"(2kW * 30min to kWh)":                                1,
	}
	checkFormulas(t, false, formulas)
	checkFormulas(t, true, formulas)
}

// Without -u, people leave out units and write m and K as scale factors.
func TestFormulasWithScaleFactorsGiveNoWarning(t *testing.T) {
	noise := math.Sqrt(4 * boltzmann * 300 * 1e4)
	checkFormulas(t, false, map[string]float64{
		"4.7K 1mA *":                           4.7,
		"10m 1k *":                             10,
		"(5V / 4.7K)":                          5 / 4.7e3,
		"(10m * 2A)":                           0.02,
		"(12V * 4.7K / (10K + 4.7K))":          12 * 4.7 / 14.7,
		"(1 / (2pi * 10K * 100nF))":            1 / (tau * 1e-3),
		"(2pi * 1kHz * 10m)":                   10 * tau,
		"(10K || 4.7K)":                        47e3 / 14.7,
		"(3.3V / 20m)":                         165,
		"(1s + 30m)":                           1.03,
		"(10W * 5m)":                           0.05,
		"(1T * 1pA)":                           1,
		"(c / 193T)":                           light / 193e12,
		"(c * 10m)":                            light / 100,
		"(340m/s * 5m / 2)":                    0.85,
		"(T = 300_K; sqrt(4 * k * T * 10K))":   noise,
		"(T = 300; sqrt(4 * k * T * 10K))":     noise,
		"(T = 300; sqrt(4 * k * 10K * T))":     noise,
		"4 k * 26.85 0C + * 10K * sqrt":        noise,
		"(k * 300 / q)":                        boltzmann * 300 / charge,
		"(k * (25°C + 273.15) / q)":            boltzmann * 298.15 / charge,
		"(eps0 * 4.4 * 1e-4 / 1.6m)":           eps0 * 4.4e-4 / 1.6e-3,
		"(eps0 * 10m * 10m / 1m)":              eps0 / 10,
		"(mu0 * 100^2 * 50u / 1m)":             mu0 * 500,
		"(1uA/K * 10K)":                        0.01,
		"(10K / (10K + 10K) * 2mV/K)":          1e-3,
		"(10mV/°C * 25°C)":                     0.25,
		"(25°C * 9 / 5 + 32)":                  77,
		"(2 * 4186J/K * 60°C)":                 502320,
		"(50°C / 10W)":                         5,
		"(100 * (1 + 3.9m*50°C - 0.58u*50^2))": 100 * (1 + 0.195 - 0.00145),
		"(sin(30))":                            0.5,
		"(x = 0.5; sin(x * 180 / pi))":         math.Sin(0.5),
		"(sin(pi / 6 * 180 / pi))":             0.5,
		"(sin(pi / 6 * 57.29578))":             0.5,
		"(cos(0 * pi))":                        1,
		"(cos(pi))":                            -1,
		"(sin(2 * asin(0.6)))":                 0.96,
		"(sin(360 * 1k * 250u))":               1,
		"rads (sin(2 * pi * 1kHz * 250u))":     1,
	})
}
