package session

import (
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"ec/calc"
	"ec/filter/internal/text"
	"ec/internal/limit"
)

func TestEveryLineIsInOneStatement(t *testing.T) {
	m, err := calc.New(calc.Options{})
	if err != nil {
		t.Fatal(err)
	}
	many := strings.Repeat("(\n", 3*limit.Parentheses)
	// Each statement is "line:text", with | for a newline. A leading … matches any earlier statements.
	for input, want := range map[string]string{
		"1\n(2\n*)f\n3":                "1:1 2:(2|*)f 4:3",
		"`(` \"(\" # (\n1":             "1:`(` \"(\" # ( 2:1",
		"((1\n)g\n)f (\n)h\n2":         "1:((1|)g|)f (|)h 5:2",
		"(1\r\n(2\r\n)f\r\n3\r\n":      "1:(1 2:(2|)f 4:3",
		"(1\n2 3\n)\n4\r":              "1:(1 2:2 3 3:) 4:4",
		many + "5":                     "…3000:( 3001:5",
		strings.Repeat("7\n", 9) + "(": "…9:7 10:(",
	} {
		sources := []io.Reader{strings.NewReader(input), iotest.OneByteReader(strings.NewReader(input))}
		for _, source := range sources {
			s := statementReader{lines: text.NewReader(source), machine: m}
			s.lines.SetSpecial("([")
			var got []string
			for statement, number, err := s.next(); err == nil; statement, number, err = s.next() {
				got = append(got, fmt.Sprint(number, ":", strings.ReplaceAll(string(statement), "\n", "|")))
			}
			joined := strings.Join(got, " ")
			suffix, isSuffix := strings.CutPrefix(want, "…")
			matches := joined == want || isSuffix && strings.HasSuffix(joined, suffix)
			if !matches {
				t.Errorf("%.30q is cut into %.80q, want %s", input, got[max(len(got)-5, 0):], want)
			}
		}
	}
}
