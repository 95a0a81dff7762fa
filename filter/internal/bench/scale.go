package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"strconv"
)

// tenfold writes an input's rows ten times over, and returns the new file.
func (b bench) tenfold(name string) (string, error) {
	data, err := os.ReadFile(b.path(name))
	if err != nil {
		return "", err
	}
	header := len(inputs[name].header)
	return b.path("tenfold"), os.WriteFile(b.path("tenfold"), append(data[:header:header], bytes.Repeat(data[header:], 10)...), 0o600)
}

func (b bench) growth() error {
	heading("Ten times the input", "Time", "Target")
	for _, work := range []struct {
		name, input string
		args        []string
	}{
		{"lines of RPN", "rpn", nil},
		{"-e over fields", "fields", []string{"-e", "@1 @2 - @3 /"}},
		{"--from csv", "csv", []string{"--from", "csv", "-e", "a b - c /"}},
	} {
		large, err := b.tenfold(work.input)
		if err != nil {
			return err
		}
		args := append([]string{b.ec, "--no-rc"}, work.args...)
		once, tenTimes := &command{name: work.name, args: args, input: b.path(work.input)}, &command{name: work.name, args: args, input: large}
		if err := race([]*command{once, tenTimes}, *rounds); err != nil {
			return err
		}
		// Medians, because a long run cannot slip between busy moments as a short one can.
		ratio := tenTimes.median().Seconds() / once.median().Seconds()
		fmt.Printf("| %s | %.1f × | %s |\n", work.name, ratio, verdict("at most 11", ratio <= 11))
	}
	return nil
}

func (b bench) memory() error {
	if runtime.GOOS != "linux" {
		fmt.Println("skipped: memory is read from /proc, which this system lacks")
		return nil
	}
	heading("Peak memory over five times the input", "Peak", "Target")
	for _, work := range []struct {
		name, input string
		most        int
		args        []string
	}{
		{"lines of RPN, past the stack limit", "rpn", 100, nil},
		{"the same with complex results", "complex", 100, nil},
		{"-e over fields", "fields", 32, []string{"-e", "@1 @2 - @3 /"}},
		{"--from csv -f json", "csv", 32, []string{"--from", "csv", "-f", "json", "-e", "a b - c /"}},
		{"--from csv --summary", "csv", 32, []string{"--from", "csv", "--summary", "-e", "a b - c /"}},
		{"--from csv -f plot", "csv", 32, []string{"--from", "csv", "-f", "plot", "-e", "a b - c /"}},
		{"--from json", "json", 32, []string{"--from", "json", "-e", "a b - c /"}},
		{"--from aligned --where", "aligned", 32, []string{"--from", "aligned", "--where", "a 5 >"}},
		{"ngspice's .print, --summary", "ngspice", 32, []string{"--from", "auto", "--summary"}},
		{"--from touchstone -f svg", "touchstone", 32, []string{"--from", "touchstone", "-f", "svg", "-e", "S11 mag"}},
		{"--from markdown -f table", "markdown", 32, []string{"--from", "markdown", "-e", "a b - c /"}},
		{"--summary --group, 91 groups", "lots", 32, []string{"--from", "csv", "--summary", "--group", "lot"}},
	} {
		peak, err := b.peak(work.input, work.args)
		if err != nil {
			return fmt.Errorf("%s: %w", work.name, err)
		}
		fmt.Printf("| %s | %d MB | %s |\n", work.name, peak, verdict(fmt.Sprint("under ", work.most), peak < work.most))
	}
	return nil
}

// peak feeds ec through a pipe, and reads its high-water mark before the pipe
// closes. The figure that wait gives would include this program's own memory.
func (b bench) peak(input string, args []string) (megabytes int, err error) {
	data, err := os.ReadFile(b.path(input))
	if err != nil {
		return 0, err
	}
	cmd := exec.Command(b.ec, append([]string{"--no-rc"}, args...)...)
	pipe, err := cmd.StdinPipe()
	if err != nil {
		return 0, err
	}
	if err := cmd.Start(); err != nil {
		return 0, err
	}
	for i := 0; i < 5 && err == nil; i++ {
		_, err = pipe.Write(data[min(i, 1)*len(inputs[input].header):])
	}
	status, readErr := os.ReadFile(fmt.Sprintf("/proc/%d/status", cmd.Process.Pid))
	if err := errors.Join(err, readErr, pipe.Close(), cmd.Wait()); err != nil {
		return 0, err
	}
	found := regexp.MustCompile(`VmHWM:\s*(\d+) kB`).FindSubmatch(status)
	if found == nil {
		return 0, errors.New("/proc gives no high-water mark")
	}
	kilobytes, err := strconv.Atoi(string(found[1]))
	return kilobytes * 1024 / 1e6, err
}
