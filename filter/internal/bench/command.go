package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A command is a program with its arguments, and the times of its runs.
type command struct {
	name    string
	args    []string
	input   string // the file for stdin, if any
	oneCore bool
	target  target
	// answerPattern finds the numbers in a line of output. If it is nil, the last number of the line counts.
	answerPattern *regexp.Regexp
	times         []time.Duration
}

func (c *command) withAnswerPattern(pattern string) *command {
	c.answerPattern = regexp.MustCompile(pattern)
	return c
}

func (c *command) start(stdout io.Writer) (*exec.Cmd, error) {
	cmd := exec.Command(c.args[0], c.args[1:]...)
	cmd.Stdout, cmd.Stderr = stdout, os.Stderr
	cmd.Env = append(os.Environ(), "LC_ALL=C")
	if c.oneCore {
		cmd.Env = append(cmd.Env, "GOMAXPROCS=1")
	}
	if c.input != "" {
		file, err := os.Open(c.input)
		if err != nil {
			return nil, err
		}
		defer func() { _ = file.Close() }()
		cmd.Stdin = file
	}
	return cmd, cmd.Start()
}

func (c *command) run(stdout io.Writer) error {
	cmd, err := c.start(stdout)
	if err == nil {
		err = cmd.Wait()
	}
	if err != nil {
		return fmt.Errorf("%s: %w", c.name, err)
	}
	return nil
}

// timeCommands runs the commands in turn for several rounds, so that a busy moment affects them all alike.
// A slow command gets only three rounds.
func timeCommands(commands []*command, rounds int) error {
	for round := range rounds {
		for _, c := range commands {
			if round >= 3 && c.fastest() > 1500*time.Millisecond {
				continue
			}
			started := time.Now()
			if err := c.run(nil); err != nil {
				return err
			}
			c.times = append(c.times, time.Since(started))
		}
	}
	return nil
}

func (c *command) fastest() time.Duration { return slices.Min(c.times) }

func (c *command) median() time.Duration {
	return slices.Sorted(slices.Values(c.times))[len(c.times)/2]
}

var lastNumber = regexp.MustCompile(`([-0-9.]+(?:[eE][-+]?[0-9]+)?[umkM]?)\s*$`)

// answers runs the command with its output in the file scratch, and returns the numbers in that.
func (c *command) answers(scratch string) (numbers []float64, err error) {
	file, err := os.Create(scratch)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	if err := c.run(file); err != nil {
		return nil, err
	}
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return nil, err
	}
	pattern := cmp.Or(c.answerPattern, lastNumber)
	lines := bufio.NewScanner(file)
	for lines.Scan() {
		for _, found := range pattern.FindAllStringSubmatch(lines.Text(), -1) {
			n, err := parseAnswer(found[1])
			if err != nil {
				return nil, fmt.Errorf("%s: %w", c.name, err)
			}
			numbers = append(numbers, n)
		}
	}
	return numbers, lines.Err()
}

var scaleFactors = map[string]float64{"": 1, "u": 1e-6, "m": 1e-3, "k": 1e3, "M": 1e6}

// parseAnswer parses a number that may have a scale factor, as 2.5e-3 k has.
func parseAnswer(text string) (float64, error) {
	digits := strings.TrimRight(text, "umkM")
	n, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	return n * scaleFactors[text[len(digits):]], err
}

// checkAnswers checks that every command gives the first one's answers, to the five digits that all of them print.
func (b bench) checkAnswers(commands []*command, count int) error {
	var want []float64
	for _, c := range commands {
		got, err := c.answers(b.path("answers"))
		if err != nil {
			return err
		}
		if len(got) != count {
			return fmt.Errorf("%s gives %d answers, not %d", c.name, len(got), count)
		}
		if want == nil {
			want = got
		}
		for i := range got {
			if math.Abs(got[i]-want[i]) > 1.01e-4*math.Abs(want[i])+1e-10 {
				return fmt.Errorf("%s and %s differ on row %d: %g and %g",
					c.name, commands[0].name, i+1, got[i], want[i])
			}
		}
	}
	return nil
}
