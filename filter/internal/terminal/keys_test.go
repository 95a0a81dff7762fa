package terminal

import "testing"

func TestKeysDecodeAlikeHoweverTheInputIsSplit(t *testing.T) {
	const sent = "1Ω\x1b[1;3D\r\n\x1b[200~a\t語\r\nb\x1b[201~\x1bd\t"
	const want = "1Ω<left>\ra 語\rb<kill><tab>"
	names := map[action]string{wordLeft: "<left>", killWordRight: "<kill>", complete: "<tab>"}
	for size := 1; size <= len(sent); size++ {
		var d decoder
		got := ""
		for i := 0; i < len(sent); i += size {
			d.pending = append(d.pending, sent[i:min(i+size, len(sent))]...)
			for k, ok := d.next(false); ok; k, ok = d.next(false) {
				got += k.text + names[k.action]
			}
		}
		if got != want {
			t.Errorf("in pieces of %d bytes: %q, want %q", size, got, want)
		}
	}
}
