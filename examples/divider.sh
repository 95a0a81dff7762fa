#!/bin/sh
# Picks the lower resistor of a voltage divider: the least E12 value that gives at least the wanted output.
# The arguments are the supply, the wanted output and the upper resistor:
#     examples/divider.sh 12V 3V3 47k
set -eu
ec --no-rc "supply = $1" "wanted = $2" "upper = $3" '
	ideal = upper * wanted / (supply - wanted) ""
	parts = 10^floor(log(ideal)) * [1, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2, 10]
	lower = first(where(parts, parts >= ideal)) "Ω"
	out = supply * lower / (lower + upper) "V"
	`$lower gives $out`' quit
