package words

import "ec/calc/internal/exec"

var spectra = exec.Family{Title: "Spectra"}
