package terminal

import (
	"os"
	"os/signal"
	"time"
)

// A keyboard waits for keys, and for the signals that affect the line that is being typed.
// It reads only when asked to, so that between lines a pager gets what is typed.
type keyboard struct {
	device      *device
	decoder     decoder
	pendingRead chan readResult // nil unless a read is under way
	signals     chan os.Signal
}

// An event is something that happens while a line is typed. At most one of its fields is set.
type event struct {
	key     key
	signal  os.Signal
	preview *string
	err     error
}

func newKeyboard(d *device) *keyboard {
	k := &keyboard{device: d, signals: make(chan os.Signal, 8)}
	if resizedSignal != noSignal {
		signal.Notify(k.signals, resizedSignal, continuedSignal)
	}
	return k
}

// startLine discards the signals from before this line. After Ctrl-C it also discards the rest of a paste.
func (k *keyboard) startLine() {
	k.dropSignals()
	if flushed := k.device.inputFlushed.Swap(false); flushed {
		k.decoder = decoder{}
	}
}

func (k *keyboard) dropSignals() {
	for len(k.signals) > 0 {
		<-k.signals
	}
}

// isIdle reports whether all the input so far has been decoded.
func (k *keyboard) isIdle() bool { return len(k.decoder.pending) == 0 && !k.decoder.inPaste }

const (
	// sequenceTimeout is how long to wait for the rest of an escape sequence. After that, the key was Esc.
	sequenceTimeout = 400 * time.Millisecond
	// pasteTimeout is how long to wait for the rest of a paste.
	pasteTimeout = 2 * time.Second
)

// nextEvent waits for the next event. The event may be empty.
func (k *keyboard) nextEvent(previews <-chan string) event {
	if pressed, ok := k.decoder.next(false); ok {
		return event{key: pressed}
	}
	var timeout <-chan time.Time
	switch {
	case k.decoder.inPaste:
		timeout = time.After(pasteTimeout)
	case !k.isIdle():
		timeout = time.After(sequenceTimeout)
	}
	if k.pendingRead == nil {
		k.pendingRead = make(chan readResult, 1)
		go k.read(k.pendingRead)
	}
	select {
	case r := <-k.pendingRead:
		k.pendingRead = nil
		k.decoder.pending = append(k.decoder.pending, r.text...)
		return event{err: r.err}
	case <-timeout:
		pressed, _ := k.decoder.next(true)
		return event{key: pressed}
	case received := <-k.signals:
		return event{signal: received}
	case result := <-previews:
		return event{preview: &result}
	}
}

func (k *keyboard) read(done chan<- readResult) {
	data := make([]byte, 4096)
	n, err := k.device.in.Read(data)
	done <- readResult{string(data[:n]), err}
}

// suspendProcess does what Ctrl-Z would, and returns when the process continues.
// If no shell could resume the process, the system does not stop it, so the wait has a timeout.
func (k *keyboard) suspendProcess() {
	k.dropSignals()
	stopJob()
	timeout := time.After(200 * time.Millisecond)
	for {
		select {
		case received := <-k.signals:
			if received == continuedSignal {
				return
			}
		case <-timeout:
			k.dropSignals()
			return
		}
	}
}
