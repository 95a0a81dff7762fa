package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// inputs holds the formats of the input files, by name. Every file has the same three numbers in each row.
var inputs = map[string]struct {
	header string
	row    func(w io.Writer, a, b, c float64)
}{
	"rpn":        {"", rowWriter("%.4f %.4f - %.3f /\n")},
	"ragged":     {"", rowWriter("%g %.4e - %g /\n")},
	"tabs":       {"", rowWriter("%.4f\t%.4f\t-\t%.3f\t/\n")},
	"call":       {"", rowWriter("abs(%.4f - %.4f) / %.3f\n")},
	"function":   {"(-)minus\n", rowWriter("%.4f %.4f minus %.3f /\n")},
	"infix":      {"", rowWriter("(%.4f - %.4f) / %.3f\n")},
	"fields":     {"", rowWriter("%.4f %.4f %.3f\n")},
	"complex":    {"", rowWriter("%.4f j%.4f - %.3f /\n")},
	"csv":        {"a,b,c\n", rowWriter("%.4f,%.4f,%.3f\n")},
	"long":       {"a,b,c\n", rowWriter("%.16e,%.16e,%.16e\n")},
	"crlf":       {"a,b,c\r\n", rowWriter("%.4f,%.4f,%.3f\r\n")},
	"aligned":    {"a b c\n", rowWriter("%.4f %.4f %.3f\n")},
	"markdown":   {"| a | b | c |\n|---|---|---|\n", rowWriter("| %.4f | %.4f | %.3f |\n")},
	"ngspice":    {"Index  time  v(a)  v(b)\n--------\n", rowWriter("0\t%.4f\t%.4f\t%.3f\n")},
	"touchstone": {"# MHz S MA R 50\n", rowWriter("%.4f %.4f %.3f\n")},
	"lots":       {"lot,a,b\n", rowWriter("%.1f,%.4f,%.3f\n")},
	"json":       {"", rowWriter(`{"a":%.4f,"b":%.4f,"c":%.3f}` + "\n")},
	"spaced":     {"", rowWriter(`{"a": %.4f, "b": %.4f, "c": %.3f}` + "\n")},
	"bc":         {"scale=10\n", rowWriter("(%.4f-%.4f)/%.3f\n")},
	"dc":         {"10k\n", rowWriter("%.4f %.4f - %.3f /pc\n")},
	"units": {"", func(w io.Writer, a, b, c float64) {
		_, _ = fmt.Fprintf(w, "%.4fV %.1fmV - %.0fmA /\n", a, 1e3*b, 1e3*c)
	}},
}

func rowWriter(format string) func(w io.Writer, a, b, c float64) {
	return func(w io.Writer, a, b, c float64) {
		_, _ = fmt.Fprintf(w, format, a, b, c) // Flush returns any error
	}
}

func (b bench) path(name string) string { return filepath.Join(b.dir, name) }

func (b bench) writeInputs() error {
	for name, input := range inputs {
		file, err := os.Create(b.path(name))
		if err != nil {
			return err
		}
		w := bufio.NewWriter(file)
		random := rand.New(rand.NewPCG(1, 2))
		_, _ = w.WriteString(input.header)
		for range *rows {
			x := float64(10_000+random.IntN(90_000)) / 1e4
			y := float64(random.IntN(10_000)) / 1e4
			z := float64(1000+random.IntN(99_000)) / 1e3
			input.row(w, x, y, z)
		}
		if err := errors.Join(w.Flush(), file.Close()); err != nil {
			return err
		}
	}
	return nil
}
