package output

import "encoding/binary"

// ordinaryRun returns the length of a start of text, in whole words of eight
// bytes or to its end, that is printable ASCII with no quote and no other.
func ordinaryRun(text []byte, other byte) int {
	const ones, tops = 0x0101010101010101, 0x8080808080808080
	if len(text) < 8 {
		return 0
	}
	for i := 0; ; i += 8 {
		// The last word overlaps the one before it.
		word := binary.LittleEndian.Uint64(text[min(i, len(text)-8):])
		// Subtracting sets the top bit of a byte that was too small.
		if (word|(word+ones)|(word-' '*ones)|((word^'"'*ones)-ones)|((word^uint64(other)*ones)-ones))&tops != 0 {
			return i
		}
		if i+8 >= len(text) {
			return len(text)
		}
	}
}
