#!/bin/sh
# Prices a parts list, with a running total. Cells such as 4k7 and 100 nF are numbers too.
ec '0 =total' --from csv -e '
	value tolerance 100 / 1 + * =highest
	qty price * total + "$" =total
' < "${1:-$(dirname "$0")/parts.csv}"
