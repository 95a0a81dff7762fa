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

// decoded returns source as UTF-8 with no byte-order mark, if it is in a Unicode encoding. It unpacks one layer of gzip.
func decoded(source io.Reader) io.Reader {
	head, rest := cutHead(source)
	if bytes.HasPrefix(head, []byte(gzipMark)) {
		head, rest = cutHead(unpacked(io.MultiReader(bytes.NewReader(head), rest)))
	}
	found, mark := sniff(head)
	source = io.MultiReader(bytes.NewReader(head[mark:]), rest)
	if found == nil {
		return source
	}
	return found.NewDecoder().Reader(source)
}

// cutHead reads the few bytes that tell how source is encoded.
func cutHead(source io.Reader) (head []byte, rest io.Reader) {
	head = make([]byte, 4)
	n, err := source.Read(head)
	// Only a byte that starts no ordinary text is reason to wait for more.
	for err == nil && (n == 0 || n < len(head) && (head[0] == 0 || head[0] == gzipMark[0] || head[0] >= 0xef)) {
		var more int
		more, err = source.Read(head[n:])
		n += more
	}
	if err != nil {
		source = failing{err}
	}
	return head[:n], source
}

type failing struct{ err error }

func (f failing) Read([]byte) (int, error) { return 0, f.err }

// sniff returns the encoding that head starts, nil for UTF-8, and the length of its byte-order mark.
func sniff(head []byte) (_ encoding.Encoding, mark int) {
	starts := func(prefix string) bool { return bytes.HasPrefix(head, []byte(prefix)) }
	little, big := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	switch {
	case starts("\xef\xbb\xbf"):
		return nil, 3
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), 4
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), 4
	case starts("\xff\xfe"):
		return little, 2
	case starts("\xfe\xff"):
		return big, 2
	case len(head) < 2:
		return nil, 0
	}
	// With no mark, UTF-16 shows in the zero half of its first two characters.
	zero := func(i int) bool { return i >= len(head) || head[i] == 0 }
	switch {
	case !zero(0) && zero(1) && zero(3):
		return little, 0
	case zero(0) && !zero(1) && zero(2):
		return big, 0
	}
	return nil, 0
}

// AppendUTF8 appends text with each byte that is not UTF-8 read as Windows-1252.
func AppendUTF8(dst, text []byte) []byte {
	for len(text) > 0 {
		r, size := utf8.DecodeRune(text)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(text[0])
		}
		dst, text = utf8.AppendRune(dst, r), text[size:]
	}
	return dst
}
