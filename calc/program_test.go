package calc

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// runProgram runs lines that ¶ separates. It returns x or the error, and each warning and failed check.
func runProgram(t failer, strict bool, program string) (shown, messages string) {
	m := newMachine(t, Options{Report: func(message Message) { messages += message.Text + "\n" }})
	m.SetUnits(strict)
	for line := range strings.SplitSeq(program, "¶") {
		if _, err := m.Eval(strings.TrimSpace(line)); err != nil {
			return "error: " + err.Error(), messages
		}
	}
	return m.Text(m.X()), messages
}

// checkPrograms is checkAnswers for programs of several lines.
func checkPrograms(t *testing.T, strict bool, table string) {
	t.Helper()
	for _, row := range rows(table) {
		row = append(row, "")
		shown, messages := runProgram(t, strict, row[0])
		cause, fails := strings.CutPrefix(row[1], "error: ")
		if shown != row[1] && (!fails || !isErrorWith(shown, cause)) {
			t.Errorf("%s shows %q, want %q", row[0], shown, row[1])
		}
		if !strings.Contains(messages, row[2]) || row[2] == "" && messages != "" {
			t.Errorf("%s says %q, want %q", row[0], messages, row[2])
		}
	}
}

func TestALineIsInfixByItsStart(t *testing.T) {
	checkPrograms(t, false, `
		vin = 12V                      | 12 V
		F_CPU=16MHz ¶ F_CPU 2 /        | 8M
		sqrt(9) + 1                    | 4
		a = 3 ¶ b=a*2                  | 6
		a = 3 ¶ b=a + 1                | 4
		a = 3 ¶ mean=a + 1 ¶ mean      | 4
		x = 5 : 2 *                    | 10
		x = 5; # five                  | 5
		(2 *)twice ¶ twice(4) + 1      | 9
		9 ¶ sqrt (1+1) +               | 5
		4 ¶ sqrt(2) *                  | 4
		fix2(1 + 1)                    | 2.00 | put parentheses around
		5 =a 6 =b ¶ a=b ¶ b            | 5
		5 =a ¶ a =b 2 * b +            | 15
		pi =p ¶ p                      | 3.1416 rads
		1 =R1 ¶ R=R1 ¶ R1              | 8.3145 J/mol-K | write R = …
		a = 5 ¶ b = 6 ¶ a=b ¶ b        | 5 | write a = …
		x = 3 ¶ x + 1                  | 1    | looks like infix
		x = 3 ¶ x ^ 2 # square         | 2    | looks like infix
		x = 3 ¶ (x + 1) * 2            | 2    | looks like infix
		x = 3 ¶ 2 * sqrt(x)            | 3    | looks like infix
		x = 3 ¶ x*(x + 1)              | 4    | looks like infix
		x = 3 ¶ 1e-3 V * x             | 3    | looks like infix
		5 ¶ 2 + 3                      | 3    | looks like infix
		x = 4 ¶ 2 * sqrt               | 2.8284
		x = 3 ¶ x 1 + -2 *             | -8
		9 ¶ sqrt(2) fix2               | 2.00 | takes the value from before
		x = 1V >mV                     | error: 'to mV'
		x = 0xFF hex                   | error: a line of its own
		x = 2 +* 3                     | error: missing between '+' and '*'
		y=nothing                      | error: unknown word 'nothing'
		max(5; 6)                      | error: commas
		hypot(3, 4) 2 *                | error: is missing between
	`)
}

func TestABitOperationWarnsOfAFraction(t *testing.T) {
	checkPrograms(t, false, `
		m = 25 / 2; m << 1     | 24 | dropped the fraction
		m = 1.2 / 0.1; m << 1  | 24
	`)
}

func TestFunctionsWithParameters(t *testing.T) {
	checkPrograms(t, false, `
		par(a, b) = a*b/(a+b) ¶ par(1k, 1k) ¶ 500 par           | 250
		a = 5 ¶ add(a, b) = (t = a + b; t) ¶ add(1, 3) + a      | 9
		add(a, b) = (t = a + b; t) ¶ add(1, 3) ¶ t              | error: unknown word 't'
		t = 1 ¶ f(a) = (t = t + a; t) ¶ f(2) + f(2) + t         | 7
		a = 3 ¶ g(x) = a*x ¶ f(a) = g(a) + a ¶ f(10)            | 40
		a = 3 ¶ (a *)g ¶ f(a) = g(a) ¶ f(10)                    | 30
		sub(a, b) = a - b ¶ f(a, b) = sub(b, a) * a ¶ f(2, 7)   | 10
		fib(n) = if(n < 2, n, fib(n-1) + fib(n-2)) ¶ fib(15)    | 610
		f(s) = 10/s ¶ f(2)                                      | 5
		f(x) = 3x ¶ f(2)                                        | 6
		f(e, k) = e * k ¶ f(2, 3) + e                           | 8.7183
		f(max) = max([1, max]) ¶ f(4)                           | 4
		f(n) = 3n ¶ f(2)                                        | 3n | write *
		f(R, C) = 1/(2piRC) ¶ f(1, 2)                           | error: write * between
		f(a, b) = a + b ¶ f(100,200)                            | 300
		f(R10, R22) = R10 + R47 ¶ f(1, 2)                       | error: unknown word 'R47'
		five() = 5 ¶ five() + five                              | 10
		f(x) = x*2; f(3)                                        | 6
		(y = 1; f(x) = x + y; g(x) = 2f(x); g(2))               | 6
		7 ¶ f(x) = x ¶ dup +                                    | 14
		f(x) = g(x) ¶ g(x) = x + 1 ¶ f(1)                       | 2
		root(a) = solve(x^2 - a, x, 0, 10) ¶ root(9)            | 3
		sq(a) = (t = a; t*a) ¶ f(a) = solve(sq(x) - a, x, 0, 10) + a ¶ f(9) | 12
		f(x) = 1/x ¶ x = 2 ¶ f(0)                               | error: in f: division by zero
		f(c) = (if(c, t = 1, 0); t) ¶ f(1) ¶ f(0)               | error: unknown word 't'
		f(n) = f(n + 1) ¶ f(1)                                  | error: nested deeper
		f(a, b) = a ¶ f(1)                                      | error: takes 2 operands, not 1
		f(a, b) = a ¶ 1 f                                       | error: too few operands
		f(a, a) = a                                             | error: two parameters
		f(a) = (g(b) = b; a)                                    | error: inside a function
		x = 2 * (f(a) = a)                                      | error: has no value
		f(a) = (b ?= 2; a)                                      | error: give the function a parameter
	`)
	checkPrograms(t, true, `
		xc(f, C) = 1 / (2pi * f * C) ¶ xc([1kHz, 10kHz], 1uF)  | [159.15 Ω, 15.915 Ω]
		speed(s) = 10m/s ¶ speed(2s)                           | 5 m/s
		f(x) = x * 3m/s ¶ s = 2 ¶ f(2)                         | 3 m
	`)
}

func TestAFailedCallRestoresTheCallersVariables(t *testing.T) {
	m := newMachine(t, Options{})
	mustEval(t, m, "a = 5")
	mustEval(t, m, "f(a) = 1/a")
	if _, err := m.Eval("f(0)"); err == nil {
		t.Fatal("1/0 gave no error")
	}
	mustEval(t, m, "a")
	if got := m.Text(m.X()); got != "5" {
		t.Errorf("a is %s, want 5", got)
	}
}

func TestConditions(t *testing.T) {
	checkPrograms(t, false, `
		x = 0 ¶ if(x == 0, 7, 1/x)                         | 7
		x = 2 ¶ if(x == 0, 7, 1/x)                         | 500m
		a = 1 ¶ if(0, a = 2, 3) ¶ a                        | 1
		if(0, 1, if(1, 2, 3)) * 10                         | 20
		if(1,200,300)                                      | 200
		0 10 20 if                                         | 20
		1 [1 2] 20 if                                      | [1, 2]
		[1 0] [1 2] 20 if                                  | [1, 20]
		v = [-1, 0, 2] ¶ if(v > 0, v, 0)                   | [0, 0, 2]
		v = [-1, 0, 2] ¶ if(v != 0, 1/v, 9)                | [-1, 9, 500m]
		v = [-1, 0, 2] ¶ r(x) = 1/x ¶ if(v != 0, r(v), 9)  | [-1, 9, 500m]
		v = [1, 2, 6] ¶ if(v > 1, v - mean(v), 0)          | [0, -1, 3]
		v = [0, 1, 2] ¶ if(v > 0, mean(1/v), 0)            | error: division by zero
		v = [0, 1, 2] ¶ if(v < 2, 1/v, 0)                  | error: element 1
		v = [1V, -1V] ¶ if(v > 0, v, 0)                    | [1 V, 0 V]
		v = [1, 2] ¶ if(v > 1, [1, 2, 3], 0)               | error: length
		fact(n) = if(n <= 1, 1, n * fact(n - 1)) ¶ fact([1, 3, 5]) | [1, 6, 120]
		if(1, 2)                                           | error: takes 3 operands
		if(1, 2, 3, 4)                                     | error: takes 3 operands
		if(a = 1, 2, 3)                                    | error: write ==
		(+ +)if ¶ if(1, 2, 3)                              | 6
		((if(1, 2, 3)))f ¶ (+ +)if ¶ f                     | 6
		4 =if ¶ (if * 2)                                   | 8
		baud ?= 9600                                       | 9.6k
		baud = 300 ¶ baud ?= 1/0                           | 300
		Rref ?= 75 ¶ Rref ?= 99                            | 75
		k ?= 2 ¶ k                                         | 2
	`)
}

func TestBranchesKeepTheSourcesOfABodyApart(t *testing.T) {
	// Each half of the range has a tolerance of its own. If they shared a source, the two would cancel.
	checkPrograms(t, false, `
		one = 1 ¶ integrate(5 + if(x < 1, one ± 1%, -(one ± 10%)), x, 0, 2) ¶ tol           | 110m
		one = 1 ¶ part(x) = x ± 10% ¶ integrate(5 + if(x < 1, part(1), -part(1)), x, 0, 2) ¶ tol | 200m
		one = 1 ¶ rss ¶ integrate(if(x < 1, one ± 1%, 0) * 0 + (one ± 10%), x, 0, 2) ¶ tol   | 200m
	`)
}

func TestChecks(t *testing.T) {
	checkPrograms(t, false, `
		v = 3.3V ¶ check(3.2V < v < 3.4V)             | 1
		v = 3.5V ¶ check(v < 3.4V, "too high")        | 0 | check failed: too high: v < 3.4V, where v = 3.5 V
		v = 3 ¶ w = 2 ¶ check(v * 2 < w + v)          | 0 | where v = 3, w = 2; 6 < 5 is false
		e1 = -0.035 ¶ check(abs(e1) < 2%)             | 0 | 3.5 % < 2 % is false
		x = 3.400001 ¶ check(x <= 3.4)                | 0 | 3.400001 <= 3.4 is false
		check(1 > 2); 7                               | 7 | check failed: 1 > 2
		3 =v [v 2 <] check                            | 0 | v 2 <, where v = 3
		3 =v [v 4 <] check 2 *                        | 2
		v = [1, 5, 2, 7] ¶ check(v < 3)               | 0 | in 2 of 4 elements, first at element 2, where v = 5
		v = wave([1s, 2s], [1, 5]) ¶ check(v < 3)     | 0 | element 2 (x = 2 s)
		check([1, 2] < 3)                             | 1
		v = 3.3V ± 5% ¶ check(v < 3.4V)               | 0 | < does not hold over the whole tolerance
		v = 3.3V ± 5% ¶ check(v < 3.5V)               | 1
		v = 3.3V ± 0.1V ¶ check(3.2V <= v <= 3.4V)    | 1
		v = 3.3V ± 0.1V ¶ check(v < 3.4V)             | 0 | check failed
		v = 3.3V ± 5% ¶ check(not(v > 3.4V))          | 0 | check failed
		v = 3.3V ± 5% ¶ check(not(v > 3.5V))          | 1
		v = 3.3V ± 5% ¶ check(v < 3.31V or v < 4V)    | 1
		v = 3.3V ± 5% ¶ check(v < 3.31V and v < 4V)   | 0 | check failed
		v = 3.3V ± 5% ¶ check(v != 3.4V)              | 0 | check failed
		v = 3.3V ± 5% ¶ check(v == 3.3V)              | 0 | check failed
		v = 3.3V ± 5% ¶ check(v < 3400mV)             | 0 | check failed
		v = 1ft ± 1in ¶ check(v < 12.5in)             | 0 | check failed
		v = 1ft ± 1in ¶ check(v < 13.5in)             | 1
		v = [1, 2] ± 10% ¶ check(v < 2.1)             | 0 | element 2
		v = 3.3 ± 5% ¶ low(x) = x < 3.4 ¶ check(low(v)) | 0 | check failed
		v = 3.3 ± 5% ¶ check(1); v < 3.4              | 1
		v = 3.3V ± 5% ¶ check(abs(v - 3.3V) < 200mV)  | 1
		v = 3.3V ± 5% ¶ check(abs(v - 3.3V) < 100mV)  | 0 | in a part of the tolerance
		x = 168000001 ¶ check(x <= 168M)              | 0 | where x = 168000001
		r = 1k ± 5% ¶ check(r + 1 > r)                | 1
		rss ¶ check((0 ± 3) + (0 ± 4) < 6)            | 1
		check((0 ± 3) + (0 ± 4) < 6)                  | 0 | check failed
		check(a = 5)                                  | error: write ==
		check(1, 2)                                   | error: may take a reason
		check()                                       | error: takes a condition
		1 2 < check                                   | error: in brackets
		(sum)check ¶ [1 2] check                      | 3
		([1 2] check)f ¶ (sum)check ¶ f               | 3
	`)
}

// A check on a linear formula must agree with the comparison at every corner of its tolerances.
func TestACheckPassesOnlyIfEveryCornerDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		small := rapid.IntRange(-3, 3)
		a, b, limit := small.Draw(t, "a"), small.Draw(t, "b"), rapid.IntRange(-20, 20).Draw(t, "limit")
		operator := pick(t, "< <= > >=")
		condition := fmt.Sprintf("%d*p + %d*q %s %d + q", a, b, operator, limit)
		want := "1"
		for _, corner := range []string{"p = 1; q = 1", "p = 1; q = 5", "p = 3; q = 1", "p = 3; q = 5"} {
			if holds, _ := runProgram(t, false, corner+"; "+condition); holds == "0" {
				want = "0"
			}
		}
		if got, _ := runProgram(t, false, "p = 2 ± 1; q = 3 ± 2; check("+condition+")"); got != want {
			t.Fatalf("check(%s) gives %s, want %s", condition, got, want)
		}
	})
}

func TestACheckIsAScriptsResultOnlyIfThereIsNoOther(t *testing.T) {
	for script, want := range map[string]string{
		"(7; check(1); check(0))":                              "7",
		"7\ncheck(1)\n[0] check":                               "7",
		"x = 7\nf(a) = a\ncheck(x > 9)":                        "7",
		"check(0); 7":                                          "7",
		"f(a) = (\nb = a + 1 # one\nc = b * 2\nc + b\n)\nf(1)": "6",
		"t = [\n1,\n2,\n]\nsum(t)":                             "3",
		"check(1)":                                             "1",
		"check(0)\ncheck(1)":                                   "0",
		"check(0); check(1)":                                   "0",
		"x = (\n1 +\n2)\n# note\n\nx 2 *":                      "6",
	} {
		code, err := newMachine(t, Options{}).Compile(script)
		if err != nil {
			t.Fatalf("%q: %v", script, err)
		}
		if x, _, err := code.Run(nil); err != nil || string(x.AppendRaw(nil)) != want {
			t.Errorf("%q gives %s (error: %v), want %s", script, x.AppendRaw(nil), err, want)
		}
	}
}

func TestAssignedListsGlobalVariablesInOrder(t *testing.T) {
	m := newMachine(t, Options{})
	mustEval(t, m, "early = 1")
	m.ForgetAssigned()
	for _, line := range []string{"b = 1", "f(x) = (t = x; t)", "2 =a", "b = f(3)", "c ?= solve((u = x) - 1, x, 0, 2)"} {
		mustEval(t, m, line)
	}
	var names []string
	for _, variable := range m.Assigned() {
		names = append(names, variable.Name())
	}
	if want := []string{"b", "a", "c"}; !slices.Equal(names, want) {
		t.Errorf("got %v, want %v", names, want)
	}
}

func TestOverwritingAnInputThatWasNotReadWarns(t *testing.T) {
	for line, warns := range map[string]bool{
		"baud = 9600":         true,
		"9600 =baud":          true,
		"baud ?= 9600":        false,
		"baud = baud * 2":     false,
		"x = twice(); baud=1": false,
		"f(baud) = baud = 1":  false,
	} {
		var warnings string
		m := newMachine(t, Options{Report: func(message Message) { warnings += message.Text }})
		mustEval(t, m, "baud = 300; twice() = 2 * baud")
		m.SetInputs([]string{"baud"})
		mustEval(t, m, line)
		if strings.Contains(warnings, "baud ?=") != warns {
			t.Errorf("%s warns %q", line, warnings)
		}
	}
}
