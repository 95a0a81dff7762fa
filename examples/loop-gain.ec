# The loop gain of a phase-locked loop, at the frequency on the stack:
#     ec 10kHz examples/loop-gain.ec
=freq
1mA 2pi / "A/rad" =Kpd        # the charge pump
30MHz 2pi * "rads/s/V" =Kvco
900 =N                        # the divider

# The loop filter is 4k7 in series with 10 nF, with 1 nF across both.
(j2pi * freq * recip)reactance
4k7 10nF reactance + 1nF reactance || =Z

Kpd Z * Kvco * j2pi freq * / N / =T
T db "dB" =gain
T ph 180 + "degs" =margin
`Loop gain at $freq: $gain\nPhase above -180 degs: $margin`
quit
