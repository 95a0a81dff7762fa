// Package sample examines the start of an input without consuming it, and without stalling a live pipe.
// [Examine] shows that sample to a format's detection. [SetDecimalMarks] and [CountTypes] learn from the first rows.
package sample

import (
	"bytes"
	"errors"
	"io"
	"time"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

// MaxRows and maxBytes limit a sample. It grows past maxBytes only if that is less than a header and a row.
const (
	MaxRows  = 1000
	maxBytes = 128 << 10
)

// A Wait is how long it is worth waiting for more input, given what the sample has shown.
type Wait time.Duration

// The waits.
const (
	WaitForData    Wait = -1                          // no limit, since there is no row to answer yet
	waitForColumns      = Wait(time.Second)           // there are rows, but the script's columns are missing
	WaitBriefly         = Wait(20 * time.Millisecond) // lets a burst of lines arrive whole
)

// ChooseWait returns the Wait for a sample that has the given headings.
func ChooseWait(hasData bool, headings []table.Heading, o *table.Options) Wait {
	switch {
	case !hasData:
		return WaitForData
	case !o.FindsNamesIn(headings):
		return waitForColumns
	}
	return WaitBriefly
}

// Examine calls examine with the start of the input. It calls it again with more,
// for as long as more arrives within the Wait that examine returns.
func Examine(input *text.Reader, o *table.Options, examine func(head []byte) Wait) {
	var firstData time.Time // when there was first a row to answer
	// Each round takes all the input that is ready, and at least doubles a large sample.
	for size := maxBytes; ; size = max(maxBytes, 2*len(input.Window())) {
		Fill(input, size, o)
		head := input.Window()
		wait := examine(head)
		hasData := wait != WaitForData
		isFull := len(head) >= maxBytes && (hasData || countLines(head) > 2)
		if input.Err() != nil || isFull || len(head) > text.MaxLine {
			return
		}
		if hasData {
			if firstData.IsZero() {
				firstData = time.Now()
			}
			remaining := time.Duration(wait) - time.Since(firstData)
			if remaining < 0 || !o.WaitForInput(remaining) {
				return
			}
		}
		input.ReadMore()
	}
}

// ExamineLines is [Examine] for a format of lines. It shows examine only whole lines.
func ExamineLines(input *text.Reader, o *table.Options, examine func(head []byte) Wait) {
	Examine(input, o, func([]byte) Wait { return examine(WholeLines(input)) })
}

// Fill buffers the input that is ready, until there are size bytes. It does not wait.
func Fill(input *text.Reader, size int, o *table.Options) {
	for len(input.Window()) < size && o.WaitForInput(0) {
		if !input.ReadMore() {
			return
		}
	}
}

// WholeLines returns the buffered input, without a last line that may be incomplete.
func WholeLines(input *text.Reader) []byte {
	head := input.Window()
	if !errors.Is(input.Err(), io.EOF) {
		head = head[:bytes.LastIndexAny(head, "\r\n")+1]
	}
	if input.IsAfterCR() {
		return bytes.TrimPrefix(head, []byte("\n"))
	}
	return head
}

// Lines returns copies of the first lines of a sample.
func Lines(head []byte) (lines [][]byte) {
	input := text.NewBytesReader(head)
	for len(lines) < 2*MaxRows {
		line, err := input.Line()
		if err != nil {
			break
		}
		lines = append(lines, bytes.Clone(line))
	}
	return lines
}

// countLines returns a lower bound: it counts as if each line ended in CRLF.
func countLines(head []byte) int {
	return (bytes.Count(head, []byte("\r")) + bytes.Count(head, []byte("\n"))) / 2
}
