# Computes a UART's settings for a C header:
#     make -f examples/Makefile CLOCK=48MHz
CLOCK ?= 16MHz
BAUD  ?= 115.2k

# --no-rc keeps a developer's own .ecrc out of the build, and --raw gives bare numbers.
EC      = ec --no-rc
DIVISOR = $(CLOCK) 16 / $(BAUD) / round

# ec runs in the recipe, so that its failure stops make.
.DELETE_ON_ERROR:
uart.h:
	divisor=$$($(EC) --raw '$(DIVISOR)') && \
	error=$$($(EC) '$(BAUD) $(CLOCK) 16 / $(DIVISOR) / %chg "%" fix1') && \
	echo "#define UART_DIVISOR $$divisor /* off by $$error */" > $@
