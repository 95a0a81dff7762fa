package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"slices"
	"strconv"
)

// scalingCases are the runs whose memory must stay flat, and whose time must grow no faster than their input.
var scalingCases = []struct {
	name, input  string
	maxMegabytes int
	args         []string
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

func (b bench) measureScaling() error {
	if runtime.GOOS != "linux" {
		fmt.Println("skipped: memory is read from /proc, which this system lacks")
		return nil
	}
	printHeader("Work", "Peak memory", "Target", "Time of ten times the input", "Target")
	for _, test := range scalingCases {
		peak, err := b.peakMemory(test.input, test.args)
		if err != nil {
			return fmt.Errorf("%s: %w", test.name, err)
		}
		ratio, err := b.timeGrowth(test.name, test.input, test.args)
		if err != nil {
			return err
		}
		memoryVerdict := verdict(fmt.Sprint("under ", test.maxMegabytes), peak < test.maxMegabytes)
		timeVerdict := verdict("at most 11", ratio <= 11)
		fmt.Printf("| %s | %d MB | %s | %.1f × | %s |\n", test.name, peak, memoryVerdict, ratio, timeVerdict)
	}
	return nil
}

// timeGrowth returns how many times as long an input takes when its rows are repeated ten times.
func (b bench) timeGrowth(name, input string, args []string) (ratio float64, err error) {
	data, err := os.ReadFile(b.path(input))
	if err != nil {
		return 0, err
	}
	header := len(inputs[input].header)
	tenfold := slices.Concat(data[:header], bytes.Repeat(data[header:], 10))
	if err := os.WriteFile(b.path("tenfold"), tenfold, 0o600); err != nil {
		return 0, err
	}
	args = append([]string{b.ec, "--no-rc"}, args...)
	once := &command{name: name, args: args, input: b.path(input)}
	tenTimes := &command{name: name, args: args, input: b.path("tenfold")}
	if err := timeCommands([]*command{once, tenTimes}, 1+*rounds/3); err != nil {
		return 0, err
	}
	// The medians are compared, because only a short run can avoid all the busy moments.
	return tenTimes.median().Seconds() / once.median().Seconds(), nil
}

// peakMemory feeds ec through a pipe, and reads its high-water mark before the pipe
// closes. The figure that wait gives would include this program's own memory.
func (b bench) peakMemory(input string, args []string) (megabytes int, err error) {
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
	_, err = pipe.Write(data)
	for i := 0; i < 4 && err == nil; i++ { // the rows again, without the header
		_, err = pipe.Write(data[len(inputs[input].header):])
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
