#!/bin/sh
# Prices a parts list, with a running total. Cells such as 4k7 and 100 nF are numbers too.
ec total=0 --from csv -e '
	highest = value * (1 + tolerance / 100)
	total = total + qty * price "$"
' < "${1:-$(dirname "$0")/parts.csv}"
