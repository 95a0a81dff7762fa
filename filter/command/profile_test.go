package command

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// BenchmarkStreams runs the main kinds of work in this process, to be profiled. `make pgo` makes default.pgo of it.
func BenchmarkStreams(b *testing.B) {
	for _, work := range []struct {
		name, header, row string
		args              []string
	}{
		{"rpn", "", "%.4f %.4f - %.3f /\n", nil},
		{"ragged", "", "%.5g %.4e - %.5g /\n", nil},
		{"ragged-infix", "", "(%.5g - %.9f) / %.5g\n", []string{"--infix"}},
		{"units", "", "%.1fV %.0fmV - %.2fmA /\n", nil},
		{"units-derived", "", "%.1fV %.0fmV - %.2fmA /\n", []string{"-u"}},
		{"words", "", "%.2fMHz 2pi* %.1fnF * recip %.1f hypot sqrt\n", nil},
		{"plain", "(2 *)f 0\n", "%.4f + %.4f f - %.3f /\n", nil},
		{"infix", "", "(%.4f - %.4f) / %.3f\n", []string{"--infix"}},
		{"function", "(-)minus\n", "%.4f %.4f minus %.3f /\n", nil},
		{"summary", "a,b,c\n", "%.4f,%.4f,%.3f\n", []string{"--from", "csv", "--summary", "-e", "a b - c /"}},
		{"objects", "", `{"a":%.4f,"b":%.4f,"c":%.3f}` + "\n", []string{"--from", "json", "-e", "a b - c /"}},
		{"rca", "", "%.4f %.4f - %.3f /\n", []string{"--dialect", "rca"}},
		{"json", "", "%.4f %.4f - %.3f /\n", []string{"-f", "json"}},
		{"csv", "", "%.4f %.4f - %.3f /\n", []string{"-f", "csv"}},
		{"fields", "", "%.4f %.4f %.3f\n", []string{"-e", "@1 @2 - @3 /"}},
		{"long", "a,b,c\n", "%v,%v,%.15e\n", []string{"--from", "csv", "-e", "a b - c /"}},
		{"measure", "a,b,c\n", "%.4f,%.4f,%.3f\n", []string{"--from", "csv", "-m", "percentile(b - c, 99%)"}},
		{"table", "a,b,c\n", "%.4f,%.4f,%.3f\n", []string{"--from", "csv", "-e", "a b - c /"}},
	} {
		b.Run(work.name, func(b *testing.B) {
			var rows strings.Builder
			random := rand.New(rand.NewPCG(1, 2))
			path := filepath.Join(b.TempDir(), "rows")
			for range 10_000 {
				fmt.Fprintf(&rows, work.row, 1+9*random.Float64(), 1+9*random.Float64(), 1+99*random.Float64())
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
