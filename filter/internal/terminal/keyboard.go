package terminal

import (
	"os"
	"os/signal"
	"time"
)

// A keyboard waits for keys, and for the signals that bear on the line being typed.
// It reads only when asked to, so that between lines a pager gets what is typed.
type keyboard struct {
	device  *device
	decoder decoder
	reading chan result // nil unless a read is under way
	signals chan os.Signal
}

// An event is one of its fields.
type event struct {
	key       key
	signal    os.Signal
	previewed *string
	err       error
}

func newKeyboard(d *device) *keyboard {
	k := &keyboard{device: d, signals: make(chan os.Signal, 8)}
	if resizedSignal != noSignal {
		signal.Notify(k.signals, resizedSignal, continuedSignal)
	}
	return k
}

// begin starts a line. It needs no news of earlier signals, and after Ctrl-C no more of a pasted block.
func (k *keyboard) begin() {
	k.dropSignals()
	if flushed := k.device.flushed.Swap(false); flushed {
		k.decoder = decoder{}
	}
}

func (k *keyboard) dropSignals() {
	for len(k.signals) > 0 {
		<-k.signals
	}
}

func (k *keyboard) isIdle() bool { return len(k.decoder.pending) == 0 && !k.decoder.pasting }

// How long to wait for the rest of an escape sequence, which tells it from the key Esc; and for the rest of a paste.
const sequenceWait, pasteWait = 400 * time.Millisecond, 2 * time.Second

// next returns the next event. Its key may be one that asks for nothing.
func (k *keyboard) next(previews <-chan string) event {
	if pressed, whole := k.decoder.next(false); whole {
		return event{key: pressed}
	}
	var overdue <-chan time.Time
	switch {
	case k.decoder.pasting:
		overdue = time.After(pasteWait)
	case !k.isIdle():
		overdue = time.After(sequenceWait)
	}
	if k.reading == nil {
		k.reading = make(chan result, 1)
		go k.read(k.reading)
	}
	select {
	case r := <-k.reading:
		k.reading, k.decoder.pending = nil, append(k.decoder.pending, r.line...)
		return event{err: r.err}
	case <-overdue:
		pressed, _ := k.decoder.next(true)
		return event{key: pressed}
	case received := <-k.signals:
		return event{signal: received}
	case answer := <-previews:
		return event{previewed: &answer}
	}
}

func (k *keyboard) read(done chan<- result) {
	buffer := make([]byte, 4096)
	n, err := k.device.in.Read(buffer)
	done <- result{string(buffer[:n]), err}
}

// stopProcess does what Ctrl-Z would, and returns when the process goes on.
// Where no shell could bring it back, the system does not stop it.
func (k *keyboard) stopProcess() {
	k.dropSignals()
	stopJob()
	for ignored := time.After(200 * time.Millisecond); ; {
		select {
		case received := <-k.signals:
			if received == continuedSignal {
				return
			}
		case <-ignored:
			k.dropSignals()
			return
		}
	}
}
