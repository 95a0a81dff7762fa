package console

import (
	"io"
	"sync"

	"ec/output"
)

// An aligned writer holds Markdown tables back until their columns' widths are known.
type aligned struct {
	mutex   sync.Mutex // an interrupt finishes it from another goroutine
	aligner output.Aligner
	to      io.Writer // nil until it is used
	ready   []byte
}

// AlignTables makes the tables among the results line up.
func (c *Console) AlignTables() {
	c.aligned.mutex.Lock()
	defer c.aligned.mutex.Unlock()
	if c.aligned.to == nil {
		c.aligned.to, c.Streams.Stdout = c.Streams.Stdout, &c.aligned
	}
}

func (a *aligned) Write(text []byte) (n int, err error) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	a.ready = a.aligner.Append(a.ready[:0], text)
	if len(a.ready) > 0 {
		_, err = a.to.Write(a.ready)
	}
	return len(text), err
}

// finish writes what is held, unless a write has stalled.
func (a *aligned) finish() (err error) {
	if locked := a.mutex.TryLock(); !locked {
		return nil
	}
	defer a.mutex.Unlock()
	if rest := a.aligner.Finish(nil); len(rest) > 0 {
		_, err = a.to.Write(rest)
	}
	return err
}
