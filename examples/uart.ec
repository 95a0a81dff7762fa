# The divisor of an AVR's UART, and a table for dimming an LED, as a C header:
#     ec F_CPU=16MHz examples/uart.ec --export c
# A name that starts with _ stays out of the header.
BAUD ?= 9600

# The datasheet's formula, for a register of 12 bits.
UBRR_VALUE = clamp(round(F_CPU / (16 * BAUD)) - 1, 0, 4095)
_nearest_baud = F_CPU / (16 * (UBRR_VALUE + 1))
check(abs(_nearest_baud / BAUD - 1) < 2%, "baud error over 2%: change BAUD, or make F_CPU a multiple of 16 * BAUD")

# Sixteen duty cycles of an 8-bit timer, which look evenly spaced.
GAMMA_TABLE = round(255 * linspace(0, 1, 16)^2.2)
