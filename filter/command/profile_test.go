package command

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// BenchmarkStreams runs the main kinds of work in this process, to be profiled. `make pgo` makes default.pgo of it.
func BenchmarkStreams(b *testing.B) {
	for _, work := range []struct {
		name, header, row string
		args              []string
	}{
		{"rpn", "", "%g %g - %g /\n", nil},
		{"tabs", "", "%g\t%g\t-\t%g\t/\n", nil},
		{"store", "", "%g %g - %g / =r # a note\n", nil},
		{"units", "", "%gV %gmV - %gmA /\n", nil},
		{"conversion", "", "%gV %gV - %gA / >kΩ\n", []string{"-u"}},
		{"words", "", "%gMHz 2pi* %gnF * recip %g hypot sqrt\n", nil},
		{"function", "(-)minus\n", "%g %g minus %g /\n", nil},
		{"infix", "", "(%g - %g) / %g\n", []string{"--infix"}},
		{"constant", "", "2 * pi * (%g - %g) / %g\n", []string{"--infix"}},
		{"call", "", "sqrt((%g - %g) / %g)\n", nil},
		{"assignment", "", "r = (%g - %g) / %g\n", nil},
		{"summary", "a,b,c\n", "%g,%g,%g\n", []string{"--from", "csv", "--summary", "-e", "a b - c /"}},
		{"objects", "", `{"a":%g,"b":%g,"c":%g}` + "\n", []string{"--from", "json", "-e", "a b - c /"}},
		{"rca", "", "%g %g - %g /\n", []string{"--dialect", "rca"}},
		{"json", "", "%g %g - %g /\n", []string{"-f", "json"}},
		{"csv", "", "%g %g - %g /\n", []string{"-f", "csv"}},
		{"fields", "", "%g %g %g\n", []string{"-e", "@1 @2 - @3 /"}},
		{"long", "a,b,c\n", "%.16e,%.16e,%.15e\n", []string{"--from", "csv", "-e", "a b - c /"}},
		{"measure", "a,b,c\n", "%g,%g,%g\n", []string{"--from", "csv", "-m", "percentile(b - c, 99%)"}},
		{"table", "a,b,c\n", "%g,%g,%g\n", []string{"--from", "csv", "-e", "a b - c /"}},
	} {
		b.Run(work.name, func(b *testing.B) {
			var rows strings.Builder
			random := rand.New(rand.NewPCG(1, 2))
			draw := func(low, high float64) float64 { // with from one to six digits
				x := low * math.Pow(high/low, random.Float64())
				rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', random.IntN(6), 64), 64)
				return rounded
			}
			path := filepath.Join(b.TempDir(), "rows")
			for range 10_000 {
				fmt.Fprintf(&rows, work.row, draw(1, 10), draw(1e-6, 0.9), draw(0.1, 1000))
			}
			if err := os.WriteFile(path, []byte(work.header+strings.Repeat(rows.String(), 100)), 0o600); err != nil {
				b.Fatal(err)
			}
			defer func(stdin, stdout *os.File) { os.Stdin, os.Stdout = stdin, stdout }(os.Stdin, os.Stdout)
			for b.Loop() {
				os.Stdin, _ = os.Open(path)
				os.Stdout, _ = os.OpenFile(os.DevNull, os.O_WRONLY, 0)
				status := Run(Process{Args: append([]string{"ec", "--no-rc"}, work.args...)})
				if status != 0 {
					b.Fatal("status ", status)
				}
				_, _ = os.Stdin.Close(), os.Stdout.Close()
			}
		})
	}
}

// BenchmarkTrials is a Monte Carlo analysis, for the same profile.
func BenchmarkTrials(b *testing.B) {
	defer func(stdout *os.File) { os.Stdout = stdout }(os.Stdout)
	os.Stdout, _ = os.OpenFile(os.DevNull, os.O_WRONLY, 0)
	args := []string{"ec", "--no-rc", "-u", "../../examples/buck.ec", "--trials", "200k", "--summary"}
	for b.Loop() {
		if status := Run(Process{Args: args}); status != 0 {
			b.Fatal("status ", status)
		}
	}
}
