package calc

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"
)

func TestText(t *testing.T) {
	checkPrograms(t, false, `
		t = "a b"                                  | a b
		t = "0603" ¶ (t == "0603")                 | 1
		t = "0603" ¶ (t == "603")                  | 0
		t = "" ¶ (t != "")                         | 0
		t = "a # (b" ¶ t                           | a # (b
		if(1 < 2, "pass", "fail")                  | pass
		if([1, 0], "pass", "fail")                 | ["pass", "fail"]
		v = ["a", "b", "a"] ¶ sum(v == "a")        | 2
		v = ["a", "b"] ¶ last(where(v, v != "b"))  | a
		matches("R10", "^R\d+$")                   | 1
		matches(["C1", "R2"], "^R")                | [0, 1]
		label(x) = if(x > 0, "up", "down") ¶ label(-1) | down
		t = "a" ¶ check(t == "b")                  | 0 | where t = "a"
		date = 3 ¶ date("2026-03-02")              | 2026-03-02T00:00:00
		x = 5 "V"                                  | 5 V
		x = (2 + 3) "V"                            | 5 V
		("a" + 1)                                  | error: text is no number
		("a" < "b")                                | error: text is no number
		("1" == 1)                                 | error: text is no number
		sqrt("4")                                  | error: text is no number
		max(1, "2", 3)                             | error: text is no number
		("a" to V)                                 | error: text is no number
		if("a", 1, 2)                              | error: text is no number
		check("a")                                 | error: text is no number
		x = [1, "a"]                               | error: only numbers, only texts
		x = [0, "a"]                               | error: only numbers, only texts
		x = ["a", 0]                               | error: only numbers, only texts
		matches(5, "5")                            | error: takes text
		matches("a", "(")                          | error: missing closing
		t = "a                                     | error: closing quote
	`)
}

func TestTimestamps(t *testing.T) {
	const setUp = `d = date("2026-03-02 23:00"); w = wave(d + [0s, 2hr], [4A, 2A]) ¶ `
	table := `
		(d + 90min)                                   | 2026-03-03T00:30:00
		(90min + d)                                   | 2026-03-03T00:30:00
		(d - 2 * 1day)                                | 2026-02-28T23:00:00
		(d + 1ns)                                     | 2026-03-02T23:00:00.000000001
		(date("2024-03-01") - date("2024-02-28") to day) | 2 day
		(date("2026-03-02T10:00:00+01:00") - date("2026-03-02T08:00:00Z")) | 3.6 ks
		(date("2026-03-02T10:00:00+01:00") + 1hr)     | 2026-03-02T11:00:00+01:00
		(date("2026-03-02T10:00:00+01:00") == "2026-03-02 10:00") | 1
		(date("1969-12-31 23:59:59") + 2s)            | 1970-01-01T00:00:01
		(d > "2026-03-02" and "2026-03-03" > d)       | 1
		max(d, d - 1s, d + 1day)                      | 2026-03-03T23:00:00
		(axis(w) > "2026-03-03")                      | [0, 1]
		sort([d + 1day, d])                           | [2026-03-02T23:00:00, 2026-03-03T23:00:00]
		mean(axis(w))                                 | 2026-03-03T00:00:00
		pp(axis(w))                                   | 7.2 ks
		diff(axis(w))                                 | [7.2 ks]
		cross(w, 2.5A)                                | 2026-03-03T00:30:00
		argmin(w)                                     | 2026-03-03T01:00:00
		(integ(w) to Ah)                              | 6 Ah
		(slope(w) to A/hr)                            | -1 A/hr
		intercept(w)                                  | 4 A
		at(w, d + 30min)                              | 3.5 A
		at(w, 30min)                                  | 3.5 A
		at(w, "2026-03-03")                           | 3 A
		timeavg(between(w, d, d + 1hr))               | 3.5 A
		(d + d)                                       | error: a timestamp can only
		(d + 5)                                       | error: such as 90min
		(d + 5V)                                      | error: such as 90min
		(1hr - d)                                     | error: a timestamp can only
		(d * 2)                                       | error: a timestamp can only
		(d > 5)                                       | error: a timestamp can only
		max(0, d)                                     | error: a timestamp can only
		sum(axis(w))                                  | error: a timestamp can only
		rms(axis(w))                                  | error: a timestamp can only
		(d to s)                                      | error: a timestamp can only
		at(w, 5)                                      | error: a timestamp can only
		(d + 1e15s)                                   | error: years 1 to 9999
		(d + (1s ± 1%))                               | error: tolerance
		(d > "soon")                                  | error: cannot read 'soon'
		date(5)                                       | error: double quotes
	`
	for _, strict := range []bool{false, true} {
		checkPrograms(t, strict, strings.ReplaceAll(table, "\n\t\t", "\n"+setUp))
	}
}

func TestHoursMinutesAndSeconds(t *testing.T) {
	checkAnswers(t, false, `
		5400s hms            | 1:30:00
		90min hms            | 1:30:00
		-61.25 hms           | -0:01:01.25
		2day hms             | 48:00:00
		0.1s 0.2s + hms      | 0:00:00.3
		3599.9999999999999 hms | 1:00:00
		1ns hms              | 1 ns
		5V hms               | 5 V
		[60s 61s] hms        | [0:01:00, 0:01:01]
		60s hms si           | 60 s
	`)
}

func TestDifferencesOfTimestampsAgreeWithPackageTime(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := newMachine(t, Options{})
		zone := func() *time.Location { return time.FixedZone("", 900*rapid.IntRange(-48, 56).Draw(t, "zone")) }
		seconds, nanos := rapid.Int64Range(-2e9, 4e9).Draw(t, "seconds"), rapid.Int64Range(0, 1e9-1).Draw(t, "nanos")
		start := time.Unix(seconds, nanos).In(zone())
		gap := time.Duration(rapid.Int64Range(-2e15, 2e15).Draw(t, "gap")) // 23 days either way
		end := start.Add(gap).In(zone())
		m.Variable("a").Set(m.NewTimestamp(start, true))
		m.Variable("b").Set(m.NewTimestamp(end, true))
		for _, line := range []string{"(b - a)", "last(diff([a, b]))"} {
			mustEval(t, m, line)
			if got, want := m.X().Float64(), float64(gap)/1e9; got != want {
				t.Fatalf("%s is %v, want %v", line, got, want)
			}
		}
		mustEval(t, m, "(a + (b - a))")
		if got, _ := m.X().Timestamp(); !got.Equal(end) {
			t.Fatalf("a + (b - a) is %v, want %v", got, end)
		}
	})
}

func TestACellIsTextOnlyWhereItMeetsText(t *testing.T) {
	errBad := errors.New("cannot read the cell")
	for line, want := range map[string]string{
		`(p == "0603")`:             "1",
		`(p == "603")`:              "0",
		`(p == 603)`:                "1",
		`(p * 2)`:                   "1.206k",
		`max(p, 1)`:                 "603",
		`if(p == "", 0, p)`:         "603",
		`if(1, p, "none")`:          "0603",
		`if(empty == "", 7, empty)`: "7",
		`matches(p, "^0")`:          "1",
		`(p == empty)`:              "0",
		`(empty + 1)`:               "error",
		`sqrt(empty)`:               "error",
		`(when > "2026-03-01")`:     "1",
		`(when == "")`:              "0",
		`(when + 1s)`:               "2026-03-02T00:00:01",
	} {
		m := newMachine(t, Options{})
		m.Variable("p").Set(NewCell(Cell{Text: "0603", Value: NewValue(603, "")}))
		m.Variable("empty").Set(NewCell(Cell{Err: errBad}))
		day := m.NewTimestamp(time.Date(2026, 3, 2, 0, 0, 0, 0, time.UTC), false)
		m.Variable("when").Set(NewCell(Cell{Text: "02.03.2026", Value: day}))
		_, err := m.Eval(line)
		if got := m.Text(m.X()); errors.Is(err, errBad) != (want == "error") || want != "error" && got != want {
			t.Errorf("%s gives %s (error: %v), want %s", line, got, err, want)
		}
	}
}

// Only the words listed here may succeed on text or on a timestamp. Any other must refuse it, and none may panic.
func TestOtherWordsRefuseTextAndTimestamps(t *testing.T) {
	takesAny := strings.Fields("if nth first last where count")
	takers := map[string][]string{
		`"a"`: slices.Concat(takesAny, strings.Fields("== != matches")),
		`date("2026-03-02")`: slices.Concat(takesAny, strings.Fields(`== != < > <= >= - date sort diff avg mean stddev
			min max median pp percentile histogram wave axis at between argmax argmin`)),
	}
	for _, w := range newMachine(t, Options{}).core.Dialect.Words() {
		name := strings.Fields(w.Names)[0]
		if !w.Units.Computes() || w.Arity() == 0 || name == ";" {
			continue
		}
		for value, allowed := range takers {
			for _, operands := range []string{"x", "v", "x x", "1 x", "x 1", "v 1", "v v", "1 1 x", "v x x", "v 1 1"} {
				program := fmt.Sprintf("x = %s; v = [x, x] ¶ clstack %s %s", value, operands, name)
				before, _ := runProgram(t, true, strings.NewReplacer("x", "1", "v", "[1 2]").Replace(operands)+" "+name)
				shown, _ := runProgram(t, true, program)
				isUntouched := len(w.Params) == 1 || w.Arity() == 1 || shown == before
				usesValue := strings.ContainsAny(operands[len(operands)-1:], "xv") || !isUntouched && len(operands) <= 3
				if usesValue && !isErrorWith(shown, "") && !slices.Contains(allowed, name) {
					t.Errorf("%s gives %s", program, shown)
				}
			}
		}
	}
}
