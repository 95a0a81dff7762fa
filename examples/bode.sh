#!/bin/sh
# Draws the Bode plot of a series RLC low-pass filter (100 Ω, 10 mH, 100 nF).
# Zc is the capacitor's impedance, and H is the transfer function.
# ec draws one plot for each variable that the -e script assigns.
ec 'Zc(f) = 1 / (j2pi * f * 100nF)' 'H(f) = Zc(f) / (Zc(f) + 100 + j2pi * f * 10mH)' \
	--sweep f=100Hz:100kHz:40/dec -e 'gain = db(H(f)) "dB"; phase = ph(H(f))' --format "${1:-plot}"
