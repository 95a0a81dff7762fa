#!/bin/sh
# The Bode plot of a series RLC low-pass filter: one plot for each variable that the script assigns.
ec '(j2pi * 100nF * recip)Zc' '(f Zc  f Zc 100 + f j2pi * 10mH * + /)H' \
	--sweep f=100Hz:100kHz:40/dec -e 'H mag db "dB" =gain  H ph =phase' --format "${1:-plot}"
