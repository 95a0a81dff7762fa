#!/bin/sh
# Picks the lower resistor of a voltage divider from the E12 series.
# The arguments are the supply, the wanted output and the upper resistor:
#     examples/divider.sh 12V 3V3 47k
set -eu
supply=$1 wanted=$2 upper=$3

ideal=$(ec --no-rc --raw "$upper $wanted * $supply $wanted - /")
decade=$(ec --no-rc --raw "$ideal log floor pow10")
# A comparison prints 1 or 0. Given arguments, ec does not read stdin, so it is safe inside a loop.
for step in 1 1.2 1.5 1.8 2.2 2.7 3.3 3.9 4.7 5.6 6.8 8.2 10; do
	[ "$(ec --no-rc "$step $decade * $ideal >=")" = 1 ] && break
done
ec --no-rc "$step $decade * \"Ω\" =lower" "$supply lower * lower $upper + / \"V\"" '`$lower gives $0`' quit
