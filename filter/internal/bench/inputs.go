package main

import (
	"bufio"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
)

// An input is the format of a file. Every file has the same three numbers in each row.
type input struct{ header, row string }

// inputs holds the files by name, apart from those of shapes.go.
var inputs = map[string]input{
	"rpn":        {"", "%g %g - %g /"},
	"fields":     {"", "%g %g %g"},
	"complex":    {"", "%g j%g - %g /"},
	"csv":        {"a,b,c\n", "%g,%g,%g"},
	"long":       {"a,b,c\n", "%.16e,%.16e,%.16e"},
	"crlf":       {"a,b,c\r\n", "%g,%g,%g\r"},
	"aligned":    {"a b c\n", "%g %g %g"},
	"markdown":   {"| a | b | c |\n|---|---|---|\n", "| %g | %g | %g |"},
	"ngspice":    {"Index  time  v(a)  v(b)\n--------\n", "0\t%g\t%g\t%g"},
	"touchstone": {"# MHz S MA R 50\n", "%g %g %g"},
	"lots":       {"lot,a,b\n", "%.1f,%g,%g"},
	"json":       {"", `{"a":%g,"b":%g,"c":%g}`},
	"bc":         {"scale=12\n", "(%g-%.12f)/%g"},
	"dc":         {"12k\n", "%g %.12f - %g /pc"},
}

func (b bench) path(name string) string { return filepath.Join(b.dir, name) }

func (b bench) writeInputs() error {
	for name, format := range inputs {
		if err := format.write(b.path(name)); err != nil {
			return err
		}
	}
	return nil
}

// write makes the file. Its numbers have from one to six digits, and under %g a third of the second ones have exponents.
func (in input) write(path string) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	w := bufio.NewWriter(file)
	random := rand.New(rand.NewPCG(1, 2))
	draw := func(low, high float64) float64 {
		x := low * math.Pow(high/low, random.Float64())
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', random.IntN(6), 64), 64)
		return rounded
	}
	_, _ = w.WriteString(in.header) // Flush returns any error
	for range *rows {
		_, _ = fmt.Fprintf(w, in.row+"\n", draw(1, 10), draw(1e-6, 0.9), draw(0.1, 1000))
	}
	return errors.Join(w.Flush(), file.Close())
}
