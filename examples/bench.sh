#!/bin/sh
# Adds the resistance and the power to each row of a bench measurement.
ec --from csv -e 'R = V / I "Ω"; P = V * I "W"' < "${1:-$(dirname "$0")/bench.csv}"
