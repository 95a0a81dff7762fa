package main

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
)

// The formulas that mawk computes beside the shapes.
const (
	quotient = "($1-$2)/$3"
	root     = "sqrt(($1-$2)/$3)"
	turns    = "6.283185307179586*($1-$2)/$3"
)

// shapes are the ways to spell a line of a stream.
var shapes = []struct {
	name       string
	input      input
	awk        string
	minSpeedup float64 // 0 if there is no target
	args       []string
}{
	{"`a b - c /`", inputs["rpn"], quotient, 3.5, nil},
	{"the same with tabs", input{"", "%g\t%g\t-\t%g\t/"}, quotient, 3.5, nil},
	{"`a b - c / # a note`", input{"", "%g %g - %g / # a note"}, quotient, 0, nil},
	{"`a b - c / =r`", input{"", "%g %g - %g / =r"}, quotient, 3, nil},
	{"`a b - c / sqrt`", input{"", "%g %g - %g / sqrt"}, root, 3, nil},
	{"`a b - c / 2pi*`", input{"", "%g %g - %g / 2pi*"}, turns, 0, nil},
	{"`a b minus c /`, with a function", input{"(-)minus\n", "%g %g minus %g /"}, quotient, 0, nil},
	{"`aV bV - cA /`, -u", input{"", "%gV %gV - %gA /"}, quotient, 0, []string{"-u"}},
	{"`aV bV - cA / >kΩ`, -u", input{"", "%gV %gV - %gA / >kΩ"}, quotient, 2, []string{"-u"}},
	{"`((a - b) / c)`", input{"", "((%g - %g) / %g)"}, quotient, 0, nil},
	{"`r = (a - b) / c`", input{"", "r = (%g - %g) / %g"}, quotient, 0, nil},
	{"`sqrt((a - b) / c)`", input{"", "sqrt((%g - %g) / %g)"}, root, 0, nil},
	{"`(a - b) / c`, --infix", input{"", "(%g - %g) / %g"}, quotient, 2.5, []string{"--infix"}},
	{"`2 * pi * (a - b) / c`, --infix", input{"", "2 * pi * (%g - %g) / %g"}, turns, 2, []string{"--infix"}},
	{"`sqrt((a - b) / c)`, --infix", input{"", "sqrt((%g - %g) / %g)"}, root, 2, []string{"--infix"}},
	{
		"`(aV - bV) / cA to kΩ`, -u --infix", input{"", "(%gV - %gV) / %gA to kΩ"}, quotient, 0,
		[]string{"-u", "--infix"},
	},
}

// measureShapes times a stream of each shape on one core, and lists them from the fastest to the slowest.
func (b bench) measureShapes() error {
	peers := map[string]*command{}
	var streams, all []*command
	for i, shape := range shapes {
		mawk := peers[shape.awk]
		if mawk == nil {
			program := `{ printf "%.5g\n", ` + shape.awk + " }"
			mawk = &command{name: "mawk", args: []string{"mawk", program}, input: b.path("fields")}
			peers[shape.awk] = mawk
			all = append(all, installed(mawk)...)
		}
		ec := &command{
			name: shape.name, args: append([]string{b.ec, "--no-rc"}, shape.args...), oneCore: true,
			input: b.path("shape" + strconv.Itoa(i)), target: target{peer: mawk, minSpeedup: shape.minSpeedup},
		}
		if err := shape.input.write(ec.input); err != nil {
			return err
		}
		compared := []*command{ec.withAnswerPattern(`^(\S+?(?: [umkM]?)?)Ω?$`)}
		if slices.Contains(all, mawk) {
			compared = append(compared, mawk)
		}
		if err := b.checkAnswers(compared, *rows); err != nil {
			return err
		}
		streams = append(streams, ec)
	}
	if err := timeCommands(append(all, streams...), *rounds); err != nil {
		return err
	}
	slices.SortFunc(streams, func(x, y *command) int { return cmp.Compare(x.fastest(), y.fastest()) })
	printTimes("Line", streams)
	return nil
}

// printTimes prints a table of commands that have been timed, with their ratios to their peers.
func printTimes(heading string, commands []*command) {
	printHeader(heading, "Time", "Against", "Target")
	for _, c := range commands {
		against, result := c.target.compare(c)
		fmt.Printf("| %s | %d ms | %s | %s |\n", c.name, c.fastest().Milliseconds(), against, result)
	}
}
