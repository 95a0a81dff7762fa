package text

import (
	"bytes"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// PeekBytes returns the first bytes of the source as they are, after one layer of gzip is unpacked. It waits for
// count bytes, and may return more, or fewer at the end. It consumes nothing, and must precede any reading of text.
func (r *Reader) PeekBytes(count int) []byte {
	if r.isDecoding {
		return nil
	}
	if r.head == nil {
		r.head, r.source = readHead(r.source)
		if bytes.HasPrefix(r.head, []byte(gzipMagic)) {
			r.head, r.source = readHead(newGzipReader(io.MultiReader(bytes.NewReader(r.head), r.source)))
		}
	}
	for len(r.head) < count {
		more := make([]byte, count-len(r.head))
		n, err := r.source.Read(more)
		r.head = append(r.head, more[:n]...)
		if err != nil {
			r.source = errorReader{err}
			break
		}
	}
	return r.head
}

// Bytes returns the whole source as PeekBytes sees it, for a binary format. The Reader then has no text to give.
func (r *Reader) Bytes() io.Reader {
	head := r.PeekBytes(0)
	r.isDecoding, r.err = true, io.EOF
	return io.MultiReader(bytes.NewReader(head), r.source)
}

// newDecoder returns a reader of head and then rest. It drops a byte-order mark, and converts UTF-16 and UTF-32.
func newDecoder(head []byte, rest io.Reader) io.Reader {
	found, markLength := detectEncoding(head)
	source := io.MultiReader(bytes.NewReader(head[markLength:]), rest)
	if found == nil {
		return source
	}
	return found.NewDecoder().Reader(source)
}

// readHead reads the few bytes that show how source is encoded.
// It waits for more than the first only if that starts no ordinary text.
func readHead(source io.Reader) (head []byte, rest io.Reader) {
	head = make([]byte, 4)
	n, err := source.Read(head)
	for err == nil && (n == 0 || n < len(head) && mayStartMark(head[0])) {
		var more int
		more, err = source.Read(head[n:])
		n += more
	}
	if err != nil {
		source = errorReader{err}
	}
	return head[:n], source
}

// mayStartMark reports whether c can be the first byte of gzip or of a byte-order mark.
func mayStartMark(c byte) bool { return c == 0 || c == gzipMagic[0] || c >= 0xef }

// detectEncoding returns the encoding that head starts, or nil for UTF-8, and the length of its byte-order mark.
func detectEncoding(head []byte) (_ encoding.Encoding, markLength int) {
	utf16LE := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16BE := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	switch {
	case HasAnyPrefix(head, "\xef\xbb\xbf"):
		return nil, 3
	case HasAnyPrefix(head, "\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), 4
	case HasAnyPrefix(head, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), 4
	case HasAnyPrefix(head, "\xff\xfe"):
		return utf16LE, 2
	case HasAnyPrefix(head, "\xfe\xff"):
		return utf16BE, 2
	case len(head) < 2:
		return nil, 0
	}
	// With no mark, UTF-16 shows by a zero byte in each of its first two characters.
	isZero := func(i int) bool { return i >= len(head) || head[i] == 0 }
	switch {
	case !isZero(0) && isZero(1) && isZero(3):
		return utf16LE, 0
	case isZero(0) && !isZero(1) && isZero(2):
		return utf16BE, 0
	}
	return nil, 0
}

// AppendUTF8 appends text as UTF-8. It decodes each byte that is not valid UTF-8 as Windows-1252.
func AppendUTF8(dst, text []byte) []byte {
	for len(text) > 0 {
		r, size := utf8.DecodeRune(text)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(text[0])
		}
		dst = utf8.AppendRune(dst, r)
		text = text[size:]
	}
	return dst
}
