#!/bin/sh
# Adds the resistance and the power to each row of a bench measurement.
ec --from csv -e 'V I / "Ω" =R  V I * "W" =P' < "${1:-$(dirname "$0")/bench.csv}"
