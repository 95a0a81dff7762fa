package table

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"time"

	"ec/calc"
	"ec/filter/internal/text"
)

// Options steer detection.
type Options struct {
	Format Format
	Path   string // of the file, if it has one

	Delimiter                  byte // 0 is to detect it
	DecimalComma, DecimalPoint bool
	NoHeader                   bool
	Skip                       int  // lines above the table
	Skipped                    bool // Skip was given, so there are no more such lines

	// Names are columns that the script is known to want, so the header has them.
	Names []string
	// Guessed says that the names only follow numbers, so they may be units after all.
	Guessed bool
	// Pushes says that the script could take its operands from the stack, as it does those of fields.
	Pushes bool
	// Possible are the script's other names, which a column may hide.
	Possible []string
	// Machine tells numbers from text.
	Machine *calc.Machine
	// Ready waits for the source to have more, and reports whether it does.
	Ready func(time.Duration) bool
}

// Detection looks at no more than this, unless that is less than a header and a row.
const (
	sampleBytes = 128 << 10
	sampleRows  = 1000
)

// A readiness is how much a sample has shown, and so how long more is worth waiting for.
type readiness time.Duration

const (
	noData    readiness = -1 // nothing could be answered yet, so there is no hurry
	noColumns           = readiness(time.Second)
	enough              = readiness(20 * time.Millisecond) // lets a burst of lines arrive whole
)

func (o *Options) readiness(hasData bool, headings []Heading) readiness {
	switch {
	case !hasData:
		return noData
	case !o.namedIn(headings):
		return noColumns
	}
	return enough
}

func (o *Options) namedIn(headings []Heading) bool {
	for _, name := range o.Names {
		if columns, _ := matches(headings, name); columns == nil {
			return false
		}
	}
	return true
}

// wants reports whether the script can only mean a column by a name.
func (o *Options) wants(name string) bool {
	return !o.Guessed && slices.ContainsFunc(o.Names, func(own string) bool { return strings.EqualFold(squeezed(own), squeezed(name)) })
}

// sample shows examine the start of the input, and again with more for as long
// as that comes without stalling a live pipe. It consumes nothing.
func (o *Options) sample(reader *text.Reader, examine func([]byte) readiness) {
	var since time.Time // when there was first a row to answer
	// Each round takes all that is at hand, and at least doubles a large sample.
	for wanted := sampleBytes; ; wanted = max(sampleBytes, 2*len(reader.Window())) {
		for more := true; more && len(reader.Window()) < wanted && o.Ready(0); {
			more = reader.More()
		}
		wait := examine(reader.Window())
		if wait != noData && since.IsZero() {
			since = time.Now()
		}
		size := len(reader.Window())
		switch {
		case reader.Err() != nil, size > text.MaxLine, size >= sampleBytes && (wait != noData || countLines(reader.Window()) > 2):
			return
		case wait != noData && (time.Since(since) > time.Duration(wait) || !o.Ready(time.Duration(wait)-time.Since(since))):
			return
		}
		reader.More()
	}
}

// sampleLines is sample for a format of lines, of which examine sees only whole ones.
func (o *Options) sampleLines(reader *text.Reader, examine func([]byte) readiness) {
	o.sample(reader, func([]byte) readiness { return examine(wholeLines(reader)) })
}

func wholeLines(reader *text.Reader) []byte {
	sample := reader.Window()
	if !errors.Is(reader.Err(), io.EOF) { // the last line may be cut short
		sample = sample[:bytes.LastIndexAny(sample, "\r\n")+1]
	}
	if reader.AfterCR() {
		return bytes.TrimPrefix(sample, []byte("\n"))
	}
	return sample
}

func countLines(sample []byte) (count int) {
	for _, c := range sample {
		if c == '\n' || c == '\r' {
			count++
		}
	}
	return count / 2 // as if each ended in CRLF
}

// isNumber reports whether a cell is a quantity with either decimal mark.
func (o *Options) isNumber(cell []byte) bool {
	if _, plain := plainDecimals(cell); plain {
		return true
	}
	canonical, found := withOwnMark(cell)
	if !found {
		return false
	}
	_, err := o.Machine.ReadCell(canonical, nil)
	return err == nil
}

// isQualified reports whether a cell is a quantity with more after it, such as 100nF 50V.
func (o *Options) isQualified(cell []byte) bool {
	canonical, found := withOwnMark(cell)
	if found {
		_, found = qualified(o.Machine, canonical, nil)
	}
	return found
}

// withOwnMark is appendCanonical for a cell that is read alone. It reports whether that may be a number.
func withOwnMark(cell []byte) (canonical []byte, found bool) {
	const longest = 32 << 10 // which holds the digits of the largest integer
	start, end := digitSpan(cell[:min(len(cell), longest)])
	if start == end || len(cell) > longest {
		return nil, false
	}
	m := point
	if evidence(cell) == comma {
		m = comma
	}
	canonical, err := appendCanonical(nil, cell, m)
	return canonical, err == nil
}
