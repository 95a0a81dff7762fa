package calc

import (
	"strings"
	"testing"
)

// lastAnswer runs the lines, and returns what the last one leaves or its error.
func lastAnswer(t *testing.T, options Options, lines string) string {
	t.Helper()
	m, answer := newMachine(t, options), ""
	for line := range strings.SplitSeq(lines, "\n") {
		_, err := m.Eval(line)
		answer = strings.TrimSpace(m.Text(m.X()))
		if err != nil {
			answer = err.Error()
		}
	}
	return answer
}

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
		"9 =mag (mag pi)":                     "1:13: bad sequence in the expression: 'pi' cannot follow 'mag' with no operator between",
		"(2 *)abs (abs 5)":                    "1:15: bad sequence in the expression: '5' cannot follow 'abs' with no operator between",
		"(2 =abs)g (g() + abs - 5)":           "1:18: 'abs' takes 0 operands, not 1",
		"1 =speed 2 sped":                     "1:12: unknown word 'sped'; did you mean 'speed'?",
		"((abs - 5 + sqrt - 4 5))f":           "1:22: bad sequence in the expression: '5' cannot follow '4' with no operator between",
		"((abs - 1 / 0))f 2 =abs 1 2 3 4 f":   "1:33: in f: division by zero",
		"(1 - (2) * -(3 ^ -1) ^ -1 - 2! ^ 2)": "3",
	} {
		if got := lastAnswer(t, Options{}, lines); got != want {
			t.Errorf("%q gives %s, want %s", lines, got, want)
		}
	}
}

func TestAScriptSeesAVariableThatIsSetAfterItsCompile(t *testing.T) {
	m := newMachine(t, Options{})
	script, err := m.Compile("((mag - 1) / mag) j1 +")
	if err != nil {
		t.Fatal(err)
	}
	m.Variable("mag").Set(NewValue(4, ""))
	m.Variable("j1").Set(NewValue(1, ""))
	if x, _, err := script.Run(nil); err != nil || m.Text(x) != "1.75" {
		t.Errorf("got %s, %v; want 1.75", m.Text(x), err)
	}
}

func TestAForkOfAScriptHasItsOwnVariables(t *testing.T) {
	m := newMachine(t, Options{})
	mustEval(t, m, "(n 1 + =n)tally 10 =n")
	script, err := m.Compile("tally")
	if err != nil {
		t.Fatal(err)
	}
	fork, forked := script.Fork(nil)
	for _, s := range []*Script{forked, script, forked} {
		if _, _, err := s.Run(nil); err != nil {
			t.Fatal(err)
		}
	}
	if own, other := m.Variable("n").Value().Float64(), fork.Variable("n").Value().Float64(); own != 11 || other != 12 {
		t.Errorf("n is %v, and in the fork %v; want 11 and 12", own, other)
	}
}

func TestFaradsAndCoulombsAreNoTemperatures(t *testing.T) {
	for line, want := range map[string]string{
		"1uF 1uC max":     "1u",
		"1e-6F 1e-6C max": "1u",
		"2.5e1C 2e2F min": "25 C",
		"1uC 1nF min":     "1n",
		"2mF 1mC >":       "1",
		"1uF 300_K min":   "1u",
		"1uF 2nF +":       "1.002 uF",
		"1mC 1Ah max":     "3.6 kC",
		"1uF >C":          "1:5: cannot convert 'F' to 'C'",
		"4n7F f2c":        "1:6: cannot convert 'F' to '°C'",
		"100C 200F max":   "100 C",
		"500mC >F":        "32.9 F",
		"1uF >nF":         "1000 nF",
		"0 1ft 12in sum":  "2",
	} {
		if got := lastAnswer(t, Options{}, line); got != want {
			t.Errorf("%s gives %s, want %s", line, got, want)
		}
	}
}
