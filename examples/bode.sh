#!/bin/sh
# Draws the Bode plot of a series RLC low-pass filter (100 Ω, 10 mH, 100 nF).
# Zc is the capacitor's impedance, and H is the transfer function.
# ec draws one plot for each variable that the -e script assigns.
ec '(j2pi * 100nF * recip)Zc' '(f Zc  f Zc 100 + f j2pi * 10mH * + /)H' \
	--sweep f=100Hz:100kHz:40/dec -e 'H db "dB" =gain  H ph =phase' --format "${1:-plot}"
