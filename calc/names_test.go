package calc

import (
	"testing"
)

func TestAVariableWithAWordsNameIsAValue(t *testing.T) {
	for lines, want := range map[string]string{
		"(abs - 5)":                           "5",
		"2 =abs\n(abs - 5)":                   "-3",
		"2 =abs (abs - 5)":                    "-3",
		"(abs = 2; abs - 5)":                  "-3",
		"(abs = abs - 5; abs + 1)":            "6",
		"(2 =abs (abs - 5))f f":               "-3",
		"(2 =abs)g g (abs - 5)":               "-3",
		"((abs - 5))f f":                      "5",
		"((abs - 5))f\nf\n2 =abs f":           "-3",
		"((3 * mag - 1))f 9 =mag f":           "26",
		"((sqrt 16))f 2 =sqrt f":              "4",
		"3 =sum 4 =max (sum + max)":           "7",
		"1 =xor (6 xor 3 + xor)":              "2",
		"3 =j1 j1 j2 +":                       "3 + j2",
		"(j1 j2 +)f 3 =j1 4 =j2 f":            "7",
		"(5 =j1)g g j1":                       "5",
		"(j1)f j1.5":                          "j1.5",
		"300 =j1 (max(j1,200))":               "300",
		"(j1x2 = 3; j1x2 + 1)":                "4",
		"(2 *)j1 (j1(4))":                     "8",
		"9 =mag (mag pi)":                     "1:13: an operator, such as *, is missing between 'mag' and 'pi'",
		"(2 *)abs (abs 5)":                    "1:15: an operator, such as *, is missing between 'abs' and '5'",
		"(2 =abs)g (g() + abs - 5)":           "1:18: 'abs' takes 0 operands, not 1",
		"1 =speed 2 sped":                     "1:12: unknown word 'sped'; did you mean 'speed'?",
		"((abs - 5 + sqrt - 4 5))f":           "1:22: an operator, such as *, is missing between '4' and '5'",
		"((abs - 1 / 0))f 2 =abs 1 2 3 4 f":   "1:33: in f: division by zero",
		"(1 - (2) * -(3 ^ -1) ^ -1 - 2! ^ 2)": "3",
	} {
		if got := lastAnswer(t, Options{}, lines); got != want {
			t.Errorf("%q gives %s, want %s", lines, got, want)
		}
	}
}
