#!/bin/sh
# Turns a simulator's export into a Bode plot for a report:
#     examples/lowpass.sh examples/lowpass.txt > lowpass.svg
# The file may come from ngspice or LTspice. Add --group step for a stepped run.
file=$1
shift
ec --data "$file" -e 'gain = db(@"v(out)") "dB"; phase = ph(@"v(out)")' --log-x --format svg "$@"
