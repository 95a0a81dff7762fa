# The loop gain of a phase-locked loop, at the frequency on the stack:
#     ec 10kHz examples/loop-gain.ec
=freq
Kpd = 1mA / 2pi "A/rad"          # the charge pump
Kvco = 2pi * 30MHz "rads/s/V"
N = 900                          # the divider
s = j2pi * freq

# The loop filter is 4k7 in series with 10 nF, with 1 nF across both.
reactance(C) = 1 / (s * C)
Z = (4k7 + reactance(10nF)) || reactance(1nF)

T = Kpd * Z * Kvco / s / N
gain = db(T) "dB"
margin = ph(T) + 180 "degs"
`Loop gain at $freq: $gain\nPhase above -180 degs: $margin`
quit
