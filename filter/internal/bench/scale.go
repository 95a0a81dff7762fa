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

// endless is the work whose memory must stay flat, under so many megabytes, and whose time must grow with its input and no faster.
var endless = []struct {
	name, input string
	most        int
	args        []string
}{
	{"RPN, past the stack limit", "rpn", 100, nil},
	{"the same with complex results", "complex", 100, nil},
	{"the same in the rca dialect", "rpn", 100, []string{"--dialect", "rca"}},
	{"-e over fields", "fields", 32, []string{"-e", "@1 @2 - @3 /"}},
	{"--from csv -f json", "csv", 32, []string{"--from", "csv", "-f", "json", "-e", formula}},
	{"--from csv --summary", "csv", 32, []string{"--from", "csv", "--summary", "-e", formula}},
	{"--summary --group, 91 groups", "lots", 32, []string{"--from", "csv", "--summary", "--group", "lot"}},
	{"--from csv -f plot", "csv", 32, []string{"--from", "csv", "-f", "plot", "-e", formula}},
	{"--from json", "json", 32, []string{"--from", "json", "-e", formula}},
	{"--from aligned --where", "aligned", 32, []string{"--from", "aligned", "--where", "a 5 >"}},
	{"ngspice's .print, --summary", "ngspice", 32, []string{"--from", "auto", "--summary"}},
	{"--from touchstone -f svg", "touchstone", 32, []string{"--from", "touchstone", "-f", "svg", "-e", "S11 mag"}},
	{"--from markdown -f table", "markdown", 32, []string{"--from", "markdown", "-e", formula}},
}

func (b bench) scale() error {
	if runtime.GOOS != "linux" {
		fmt.Println("skipped: memory is read from /proc, which this system lacks")
		return nil
	}
	heading("Work", "Peak memory", "Target", "Time of ten times the input", "Target")
	for _, work := range endless {
		peak, err := b.peak(work.input, work.args)
		if err != nil {
			return fmt.Errorf("%s: %w", work.name, err)
		}
		ratio, err := b.growth(work.name, work.input, work.args)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %d MB | %s | %.1f × | %s |\n", work.name, peak, verdict(fmt.Sprint("under ", work.most), peak < work.most), ratio, verdict("at most 11", ratio <= 11))
	}
	return nil
}

// growth returns how many times as long an input takes when its rows stand ten times over.
func (b bench) growth(name, input string, args []string) (ratio float64, err error) {
	data, err := os.ReadFile(b.path(input))
	if err != nil {
		return 0, err
	}
	header := len(inputs[input].header)
	if err := os.WriteFile(b.path("tenfold"), append(data[:header:header], bytes.Repeat(data[header:], 10)...), 0o600); err != nil {
		return 0, err
	}
	args = append([]string{b.ec, "--no-rc"}, args...)
	once, tenTimes := &command{name: name, args: args, input: b.path(input)}, &command{name: name, args: args, input: b.path("tenfold")}
	if err := race([]*command{once, tenTimes}, 1+*rounds/3); err != nil {
		return 0, err
	}
	// Medians, because a long run cannot slip between busy moments as a short one can.
	return tenTimes.median().Seconds() / once.median().Seconds(), nil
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
