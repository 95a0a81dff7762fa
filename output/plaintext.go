package output

import "encoding/binary"

// plainPrefixLength returns the length of a prefix of text that needs no escapes or quotes: it is printable ASCII,
// with no double quote and no special byte. The function tests eight bytes at once, so the prefix may not be the
// longest. The caller must check the rest. The function is just small enough to be inlined.
func plainPrefixLength(text []byte, special byte) int {
	const (
		ones     = 0x0101010101010101
		highBits = 0x8080808080808080
	)
	if len(text) < 8 {
		return 0
	}
	for i := 0; ; i += 8 {
		// The last word overlaps the one before it.
		word := binary.LittleEndian.Uint64(text[min(i, len(text)-8):])
		// Each term sets the high bit of a byte that is not plain. A subtraction sets it in a byte that was too small.
		flags := word | (word + ones) | (word - ' '*ones) | // not printable ASCII
			((word ^ '"'*ones) - ones) | ((word ^ uint64(special)*ones) - ones)
		if flags&highBits != 0 {
			return i
		}
		if i+8 >= len(text) {
			return len(text)
		}
	}
}
