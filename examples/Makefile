# Makes a C header from the worksheet uart.ec:
#     make -f examples/Makefile F_CPU=8MHz BAUD=38.4k
CLOCK ?= 16MHz
F_CPU ?= $(CLOCK)
BAUD  ?= 9600
VPATH := $(dir $(lastword $(MAKEFILE_LIST)))

# If a check fails, so does ec, and make deletes the empty header.
.DELETE_ON_ERROR:

# --no-rc keeps a developer's own .ecrc out of the build.
uart.h: uart.ec FORCE
	ec --no-rc F_CPU=$(F_CPU) BAUD=$(BAUD) $< --export c > $@

# make cannot see that F_CPU or BAUD has changed, so the header is made each time.
.PHONY: FORCE
