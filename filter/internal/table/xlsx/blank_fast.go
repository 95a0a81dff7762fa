package xlsx

import (
	"bytes"
	"strconv"
)

// skipBlankRow consumes the next row if it plainly has no values, and returns its number; or else 0.
// A style on whole columns can leave a million such rows, which the decoder would take many seconds over.
// The last token must have ended a row.
func (p *part) skipBlankRow() (number int) {
	p.tokenStart = p.bytesRead
	ahead, _ := p.buffered.Peek(bufferSize / 2) // the decoder meets any error again
	number, length := scanBlankRow(ahead)
	_, _ = p.buffered.Discard(length) // the bytes are buffered
	return number
}

// scanBlankRow matches <row r="7" …/>, or such a row with cells that are all <c …/>. It returns zeros for any other.
func scanBlankRow(xml []byte) (number, length int) {
	rest, isRow := bytes.CutPrefix(xml, []byte(`<row r="`))
	tag, rest, isClosed := bytes.Cut(rest, []byte(">"))
	digits, _, _ := bytes.Cut(tag, []byte(`"`))
	if !isRow || !isClosed {
		return 0, 0
	}
	for isAtEnd := bytes.HasSuffix(tag, []byte("/")); !isAtEnd; {
		tag, rest, isClosed = bytes.Cut(rest, []byte(">"))
		isAtEnd = string(tag) == "</row"
		isEmptyCell := bytes.HasPrefix(tag, []byte("<c ")) && bytes.HasSuffix(tag, []byte("/"))
		if !isClosed || !isAtEnd && !isEmptyCell {
			return 0, 0
		}
	}
	parsed, err := strconv.ParseInt(string(digits), 10, rowBits)
	if err != nil || parsed <= 0 {
		return 0, 0
	}
	return int(parsed), len(xml) - len(rest)
}
