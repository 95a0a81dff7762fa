## Buck converter: 12 V to 3.3 V
# This sheet checks the output ripple and the inductor's current, in continuous conduction.
#
# Run it with ec -u. An argument such as limit=20mV changes an input.

### Requirements
Vin = 12V ± 10%
Vout = 3.3V
Iout ?= 2A                  # full load
limit ?= 25mV               # of the ripple, peak to peak

### Parts
fsw = 500kHz ± 10%          # the controller's oscillator
L = 4.7uH ± 20%
Cout = 22uF ± 20%           # ceramic, so its resistance is left out
Isat = 3.2A                 # the inductor's saturation current

### Ripple and current
D = Vout / Vin to %                     # duty cycle
ΔI = Vout * (1 - D) / (L * fsw)         # in the inductor, peak to peak
Ipeak = Iout + ΔI / 2
ripple = ΔI / (8 * fsw * Cout)

### Checks
check(ripple < limit, "output ripple")
check(Ipeak < Isat, "the inductor must not saturate")
check(ΔI / 2 < Iout, "conduction must be continuous")
