package progression

import (
	"math/big"
	"strings"
	"testing"
)

func TestNew(t *testing.T) {
	for spec, want := range map[string]string{
		"0 0.3 0.1":  "0 1/10 1/5 3/10",
		"1 0.4 0.25": "1 3/4 1/2",
		"2 2 -1":     "2",
		"0 1 0":      "the step is zero",
		"0 1 -1":     "the step leads away from the stop",
		"0 1e16 1":   ErrTooMany.Error(),
	} {
		var operands []*big.Rat
		for text := range strings.FieldsSeq(spec) {
			operand, _ := new(big.Rat).SetString(text)
			operands = append(operands, operand)
		}
		p, err := New(operands[0], operands[1], operands[2])
		var got []string
		if err != nil {
			got = append(got, err.Error())
		}
		for i := range p.Count {
			numerator := new(big.Int).Mul(big.NewInt(i), p.Stride)
			got = append(got, new(big.Rat).SetFrac(numerator.Add(numerator, p.First), p.Denominator).RatString())
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s gives %v, want %s", spec, got, want)
		}
	}
}
