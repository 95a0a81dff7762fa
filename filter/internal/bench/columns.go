package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"strconv"
)

// Each of these finds the 99th percentile of a column, and its slope over time.
const (
	measureScript = "p = percentile(v, 99%); drift = slope(v)"
	duckDBQuery   = "select quantile_cont(v, 0.99), regr_slope(v, t) from read_csv('%s')"
	numpyProgram  = `import sys, numpy
t, v = numpy.loadtxt(sys.argv[1], delimiter=",", skiprows=1, usecols=(0, 1), unpack=True)
print(numpy.percentile(v, 99), numpy.polyfit(t, v, 1)[0])`
)

// writeLog writes a logger's file: times with jitter, and readings of uneven widths, some with exponents.
func writeLog(path string, rows int) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	w := bufio.NewWriter(file)
	random := rand.New(rand.NewPCG(1, 2))
	_, _ = w.WriteString("t,v,i\n") // Flush returns any error
	for row := range rows {
		t := (float64(row) + random.Float64()/2) / 1000
		v := 1e-4*t + math.Sin(t) + random.NormFloat64()/10
		_, _ = fmt.Fprintf(w, "%.9g,%.6g,%.4g\n", t, v, math.Exp(3*random.NormFloat64()-9))
	}
	return errors.Join(w.Flush(), file.Close())
}

func (b bench) measureColumns() error {
	path := b.path("log.csv")
	if err := writeLog(path, 5**rows); err != nil {
		return err
	}
	ec := &command{name: "ec -m", args: []string{b.ec, "--no-rc", path, "-f", "csv", "-m", measureScript}}
	query := fmt.Sprintf(duckDBQuery, path)
	duckDB := &command{name: "DuckDB", args: []string{"duckdb", "-csv", "-noheader", "-c", query}}
	numpy := &command{name: "numpy", args: []string{"python3", "-c", numpyProgram, path}}
	commands := installed(ec, duckDB)
	if exec.Command("python3", "-c", "import numpy").Run() == nil {
		commands = append(commands, numpy)
	} else {
		fmt.Println("skipped: numpy is not installed")
	}
	for _, c := range commands {
		c.withAnswerPattern(`(-?[0-9][-+.0-9e]*)`)
	}
	if err := b.checkAnswers(commands, 2); err != nil {
		return err
	}
	if err := timeCommands(commands, 1+*rounds/3); err != nil {
		return err
	}
	minSpeedup := map[*command]float64{duckDB: 1.3, numpy: 3}
	printHeader("Program", "Time", "Peak memory", "ec is", "Target")
	for _, c := range commands {
		against, result := "", ""
		if c != ec {
			against, result = target{peer: c, minSpeedup: minSpeedup[c]}.compare(ec)
		}
		fmt.Printf("| %s | %d ms | %s | %s | %s |\n",
			c.name, c.fastest().Milliseconds(), c.residentMemory(), against, result)
	}
	return nil
}

// residentMemory runs the command under GNU time, and returns its peak memory. It is empty if that fails.
func (c *command) residentMemory() string {
	var report bytes.Buffer
	cmd := exec.Command("time", append([]string{"-f", "%M"}, c.args...)...)
	cmd.Stderr = &report
	if err := cmd.Run(); err != nil {
		return ""
	}
	kilobytes, err := strconv.Atoi(string(bytes.TrimSpace(report.Bytes())))
	if err != nil {
		return ""
	}
	return fmt.Sprint(kilobytes*1024/1e6, " MB")
}
