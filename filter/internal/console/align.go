package console

import (
	"io"
	"sync"

	"ec/output"
)

// An aligningWriter buffers Markdown tables until the widths of their columns are known.
type aligningWriter struct {
	mutex   sync.Mutex // the interrupt handler calls finish on another goroutine
	aligner output.Aligner
	out     io.Writer // nil until AlignTables is called
	buffer  []byte
}

// AlignTables pads the Markdown tables on stdout, so that their columns line up.
func (c *Console) AlignTables() {
	c.tableWriter.mutex.Lock()
	defer c.tableWriter.mutex.Unlock()
	if c.tableWriter.out == nil {
		c.tableWriter.out = c.Streams.Stdout
		c.Streams.Stdout = &c.tableWriter
	}
}

func (a *aligningWriter) Write(text []byte) (n int, err error) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	a.buffer = a.aligner.Append(a.buffer[:0], text)
	if len(a.buffer) > 0 {
		_, err = a.out.Write(a.buffer)
	}
	return len(text), err
}

// finish writes what is buffered. It does nothing if a write is blocked.
func (a *aligningWriter) finish() (err error) {
	if locked := a.mutex.TryLock(); !locked {
		return nil
	}
	defer a.mutex.Unlock()
	if rest := a.aligner.Finish(nil); len(rest) > 0 {
		_, err = a.out.Write(rest)
	}
	return err
}
