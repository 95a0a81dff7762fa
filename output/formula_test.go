package output

import "testing"

func TestIsFormula(t *testing.T) {
	for want, cells := range map[bool][]string{
		true: {
			"=1+1", "@SUM(A1)", "\tx", "\rx", "-", "+", "-A1", "-2+3", "-3 4 +", "+cmd|' /C calc'!A0", "-1+cmd|x",
			"-1/A1", "-1 +SUM(1)", "-SUM(1)", "-jump(1)", "-1 + j2+A1",
		},
		false: {
			"5", "a=b", "-5", "+5", "-1.5e-3", "-1,5", "-4k7", "-5 V", "-5%", "-$1,500.00", "-j", "-j V", "-j1u",
			"-1 V + j2 V", "-1+2j", "-0x00ff", "-'h00ff", "-299.79 Mm/s", "-66.741e-15 m³/(g·s²)", "-inf", "-5 ",
		},
	} {
		for _, cell := range cells {
			if isFormula([]byte(cell)) != want {
				t.Errorf("isFormula(%q) is not %v", cell, want)
			}
		}
	}
}
