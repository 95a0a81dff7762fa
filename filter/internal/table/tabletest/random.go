package tabletest

import (
	"fmt"
	"math/rand/v2"
)

// RandomCell returns a number in one of the usual forms or, one time in four, text that nearly is one.
func RandomCell(random *rand.Rand) string {
	if random.IntN(4) > 0 {
		forms := []string{"%.0f", "%.1f", "%.3f", "%.4f", "%.5f", "%v", "%.15e", "%.18e"}
		scales := []float64{100, 100, 1e-3, 1e-9}
		return fmt.Sprintf(forms[random.IntN(len(forms))], random.NormFloat64()*scales[random.IntN(len(scales))])
	}
	pieces := []string{
		"0", "1", "25", "007", ".", "-", "+", "e3", "E-2", "e", "9.9E+37", "k", "x",
		" ", "=", "@", `"`, `"a"`, `"5"`, `\`, ",", "}", "null", "\t",
	}
	cell := ""
	for range random.IntN(4) {
		cell += pieces[random.IntN(len(pieces))]
	}
	return cell
}
