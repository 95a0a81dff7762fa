# The registers of a 16-bit timer that interrupts at a given rate.
F_CPU ?= 48MHz
RATE ?= 100Hz

PSC = ceil(F_CPU / RATE / 65536) - 1
ARR = round(F_CPU / RATE / (PSC + 1)) - 1

_actual = F_CPU / (PSC + 1) / (ARR + 1)
check(abs(_actual / RATE - 1) < 0.1%, "rate error")
