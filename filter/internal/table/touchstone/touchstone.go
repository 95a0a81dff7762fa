// Package touchstone reads the network parameters in a Touchstone file (.s2p and the like), by version 1 or 2
// of the IBIS Open Forum's specification. The table has the frequency and a complex column for each parameter.
// [Detect] recognises such a file, and [Open] returns its table.
package touchstone

import (
	"bytes"
	"math"
	"strconv"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// PortsInName returns the N of a file named .sNp, or 0. Y, Z, H and G parameters have their own letter for the s.
func PortsInName(path string) int {
	extension, endsInP := strings.CutSuffix(text.Extension(path), "p")
	if !endsInP || len(extension) < len(".s1") {
		return 0
	}
	letter, digits := extension[1:2], extension[2:]
	if !strings.ContainsAny(letter, "syzhg") || !glyph.IsDigit(digits[0]) {
		return 0
	}
	ports, _ := strconv.Atoi(digits)
	return ports
}

// Detect reports whether a sample starts with [Version], or with an option line that is unlikely to be a # comment.
func Detect(head []byte) bool {
	isAfterComment := false
	for _, line := range sample.Lines(head) {
		content := withoutComment(line)
		if len(content) == 0 {
			isAfterComment = isAfterComment || len(text.Trim(line)) > 0
			continue
		}
		if content[0] == '#' {
			err := new(header).parseOptions(content)
			return err == nil && (isAfterComment || len(bytes.Fields(content[1:])) >= 3)
		}
		keyword, version := cutKeyword(content)
		return keyword == "version" && strings.HasPrefix(version, "2.")
	}
	return false
}

// Open reads the file's header, and returns its table.
func Open(input *text.Reader, o *table.Options) (*table.Table, error) {
	h := header{ports: PortsInName(o.Path)}
	if err := h.read(input); err != nil {
		return nil, err
	}
	if h.ports == 0 {
		sample.ExamineLines(input, o, func(head []byte) (wait sample.Wait) {
			h.ports, wait = countPorts(head)
			return wait
		})
	}
	if err := h.checkPorts(); err != nil {
		return nil, err
	}
	r := &reader{input: input, header: h, parameters: h.parameters(), maxFrequency: math.Inf(-1)}
	headings := []table.Heading{table.ParseHeading("freq (Hz)")}
	for _, p := range r.parameters {
		headings = append(headings, table.ParseHeading(p.heading))
	}
	return &table.Table{Format: table.Touchstone, Headings: headings, HasHeader: true, Reader: r}, nil
}

// countPorts infers the number of ports from the length of the first record, or returns 0.
// Only a record's first line has an odd count of numbers.
func countPorts(head []byte) (ports int, wait sample.Wait) {
	total := 0
	wait = sample.WaitForData
	for _, line := range sample.Lines(head) {
		content := withoutComment(line)
		if !quantity.StartsAsNumber(content) {
			continue
		}
		numbers := len(bytes.Fields(content))
		if total > 0 && numbers%2 == 1 {
			wait = sample.WaitBriefly
			break
		}
		total += numbers
	}
	ports = int(math.Sqrt(float64(total / 2)))
	if 1+2*ports*ports != total {
		return 0, wait
	}
	return ports, wait
}
