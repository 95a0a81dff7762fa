package words

import "ec/calc/internal/exec"

var responses = exec.Family{Title: "Frequency responses"}
