#!/bin/sh
# Makes the files that docs/measure.md measures. Each comes from a formula, and none from an instrument.
# Run it in the folder where you want them. Angles are in degrees.
set -eu

# rows HEADER FORMAT FIRST LAST SCRIPT writes a row for each n. The script leaves the row's cells as a list.
# It may use noise, which lies from -1 to 1, and is the same on every run.
rows() {
	echo "$1"
	seq "$3" "$4" |
		ec --no-rc --raw --infix -e "n = @1; noise = 2 * frac(1e4 * abs(sin(n^2 + 0.5))) - 1
			$5" |
		awk -v format="$2" '{ printf format "\n", $1, $2, $3 }'
}

# A step of 3.3 V into a second-order system with a damping of 0.4 and a natural frequency of 1 Mrad/s.
rows 't (us),CH1 (V)' '%.1f,%.3f' -19 250 '
	t = n / 10; u = max(t, 0); d = sqrt(1 - 0.4^2); a = d * u * 180 / pi
	[t, 3.3 * (1 - exp(-0.4 * u) * (cos(a) + 0.4 / d * sin(a))) + 0.005 * noise]' > step.csv

# A clock of 8 MHz that is high for 40% of the time, and a copy of it that is 12 ns late.
rows 't (ns),CLK (V),OUT (V)' '%d,%.2f,%.2f' 0 250 '
	t = 2 * n; v = 1.65 * (1 + tanh(6 * (-cos(360 * [t, t - 12] / 125) - cos(72))))
	[t, v[1] + 0.01 * noise, v[2] - 0.01 * noise]' > clock.csv

# A loop gain with an integrator that crosses 1 at 10 kHz, and poles at 30 kHz and 200 kHz.
# Each "" removes a unit, because a list has only one.
rows 'f (Hz),gain (dB),phase (deg)' '%.5g,%.2f,%.2f' 40 120 '
	f = 10^(n / 20); L = 10k / (j * f) / (1 + j * f / 30k) / (1 + j * f / 200k)
	[f, db(L) "", ph(L) ""]' > loop.csv

# A tone of 1 V at 1 kHz, with 1% of the second harmonic and 0.3% of the third, sampled at 25 kHz.
rows 't (ms),V (V)' '%.2f,%.4f' 0 399 '
	t = n / 25; a = 360 * t
	[t, sin(a) + 0.01 * sin(2 * a) + 0.003 * sin(3 * a) + 0.001 * noise]' > tone.csv

# Cells that give 500 mA for 24, 23 and 20 steps of ten minutes.
cell=1
for steps in 24 23 20; do
	rows 't (s),V (V),I (mA)' '%d,%.3f,%d' 0 "$steps" "
		used = n / $steps; [600 * n, 4.1 - 0.6 * used - 0.5 * used^12, 500]" > "cell$cell.csv"
	cell=$((cell + 1))
done

# A pressure sensor of 20 mV/kPa, with an offset of 0.5 V and a slight bow.
rows 'p (kPa),V (V)' '%d,%.4f' 0 10 '
	p = 20 * n; [p, 0.5 + 0.02 * p + 1e-6 * p * (200 - p) + 0.0005 * noise]' > sensor.csv

# Three lots of 60 regulators of 3.3 V. The last lot is 30 mV high.
rows 'lot,Vout (V)' '%d,%.3f' 0 179 '
	lot = n // 60 + 1
	[lot, 3.3 + 0.03 * (lot == 3) + 0.012 * (noise + sin(n^3 / 7))]' > lots.csv

# A logger that notes the discharge of a cell every half hour, overnight.
rows 'when,V (V),I (mA)' '%d,%.3f,%d' 0 8 '
	used = n / 8; [22 * 60 + 30 * n, 4.1 - 0.6 * used - 0.7 * used^12, 500]' |
	awk -F, -v OFS=, 'NR > 1 { $1 = sprintf("2026-03-%02d %02d:%02d:00", 2 + $1 / 1440, $1 / 60 % 24, $1 % 60) } 1' \
		> discharge.csv
