package words

import "ec/calc/internal/exec"

var fits = exec.Family{Title: "Fits"}
