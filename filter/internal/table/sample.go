package table

import (
	"time"

	"ec/calc"
	"ec/filter/internal/text"
)

// Options steer detection.
type Options struct {
	Delimiter                  byte // 0 is to detect it
	DecimalComma, DecimalPoint bool
	NoHeader                   bool
	Skip                       int  // lines above the table
	Skipped                    bool // Skip was given, so there are no more such lines

	// Names are columns that the script is known to want, so the header has them.
	Names []string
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

// sample shows examine the start of the input, and again with more for as long
// as that comes without stalling a live pipe. It consumes nothing.
func (o *Options) sample(reader *text.Reader, examine func([]byte) readiness) {
	var since time.Time // when there was first a row to answer
	for {
		before := len(reader.Window())
		// Each round takes all that is at hand, and at least doubles a large sample.
		for more := reader.More(); more && len(reader.Window()) < max(sampleBytes, 2*before) && o.Ready(0); {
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
	}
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
	start, end := digitSpan(cell)
	if start == end {
		return false
	}
	m := point
	if evidence(cell) == comma {
		m = comma
	}
	canonical, err := appendCanonical(nil, cell, m)
	if err == nil {
		_, err = o.Machine.ReadCell(canonical, nil)
	}
	return err == nil
}
