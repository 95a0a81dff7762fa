package words

import "ec/calc/internal/exec"

var pulses = exec.Family{Title: "Pulses and clocks"}
