package number

import "testing"

func TestLogOfAWholePowerIsWhole(t *testing.T) {
	for _, c := range []Context{{}, WithDigits(40)} {
		for base := int64(2); base <= 20; base++ {
			for exp := int64(-20); exp <= 20; exp++ {
				power, _ := c.Pow(Int(base), Int(exp))
				got, err := c.Log(power, Int(base))
				if err != nil || !got.IsInteger() || got.Float64() != float64(exp) {
					t.Errorf("log(%d^%d, %d) is %s (%v)", base, exp, base, got.AppendRaw(nil), err)
				}
			}
		}
	}
}
