package calc

import (
	"strings"
	"testing"
)

func TestUsage(t *testing.T) {
	for script, want := range map[string]string{
		"V I / =R R 2 * =P":    "reads V I, assigns R P",
		"t + =t":               "reads t, assigns t",
		"tally":                "reads tally n, assigns n",
		"(x =y)f f `$z`":       "reads x z, assigns y",
		`@1 @"a b" * fix2`:     `reads @1 @"a b" fix2, assigns`,
		"vdbm":                 "reads vdbm Rref, assigns",
		"(-a)":                 "reads a, assigns",
		"(ph - j1 * abs 2)":    "reads j1 ph, assigns",
		"rand":                 "reads rand, assigns, remembers",
		"sin rads cos degs":    "reads sin rads cos degs, assigns, remembers",
		"tally (1)tally":       "reads tally n, assigns n, remembers",
		"(lastx)":              "reads lastx, assigns, remembers",
		"8 width":              "reads width, assigns, remembers",
		"(1)f f (n 1 + =n)f f": "reads n, assigns n, remembers",
	} {
		m := newMachine(t, Options{})
		mustEval(t, m, "(n 1 + =n)tally")
		compiled, err := m.Compile(script)
		if err != nil {
			t.Fatal(err)
		}
		usage := compiled.Usage()
		got := "reads"
		for _, name := range usage.Reads {
			got += " " + name.Text
		}
		got = strings.TrimSpace(got + ", assigns " + strings.Join(usage.Assigns, " "))
		if usage.Remembers {
			got += ", remembers"
		}
		if got != want {
			t.Errorf("%s: %s, want %s", script, got, want)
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
	own, other := m.Variable("n").Value().Float64(), fork.Variable("n").Value().Float64()
	if own != 11 || other != 12 {
		t.Errorf("n is %v, and in the fork %v; want 11 and 12", own, other)
	}
}
