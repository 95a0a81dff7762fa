package xlsx

import (
	"archive/zip"
	"bufio"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"

	"ec/filter/internal/text"
	"ec/internal/glyph"
)

const bufferSize = 64 << 10

var errLongText = errors.New("a text or a row is longer than the limit of 16 MiB")

// A part is an XML file of the archive, read one element at a time.
// Elements and attributes go by their local names, so that strict OOXML and any prefix of a namespace read alike.
type part struct {
	name       string
	source     io.Reader
	buffered   *bufio.Reader // of source; the decoder takes no byte from it before it must
	decoder    *xml.Decoder
	depth      int   // the number of open elements
	bytesRead  int64 // from source
	tokenStart int64 // bytesRead before the current token
}

// An element is the start tag of an XML element.
type element struct {
	name       string
	attributes []xml.Attr
	depth      int
}

// attribute returns the value of an attribute, or "" if the element has none of that name.
func (e *element) attribute(name string) string {
	for _, a := range e.attributes {
		if a.Name.Local == name && a.Name.Space != "xmlns" {
			return a.Value
		}
	}
	return ""
}

func (e *element) isTrue(attribute string) bool {
	value, _ := strconv.ParseBool(e.attribute(attribute))
	return value
}

func openPart(f *zip.File) (p *part, err error) {
	p = &part{name: f.Name}
	if p.source, err = f.Open(); err != nil {
		return nil, p.damaged(err)
	}
	p.buffered = bufio.NewReaderSize(p, bufferSize)
	p.decoder = xml.NewDecoder(p.buffered)
	return p, nil
}

// Read feeds the decoder. It bounds the size of a token, which the decoder holds whole.
func (p *part) Read(buffer []byte) (int, error) {
	if p.bytesRead-p.tokenStart > text.MaxLine {
		return 0, errLongText
	}
	n, err := p.source.Read(buffer)
	p.bytesRead += int64(n)
	return n, err
}

// damaged returns the error for a fault in the part. It does not wrap cause, which must not pass for a normal end.
func (p *part) damaged(cause error) error {
	if errors.Is(cause, io.EOF) {
		cause = errors.New("it is cut short")
	}
	return fmt.Errorf("the .xlsx workbook is damaged in %s: %s", glyph.Quote(p.name), glyph.Escape(cause.Error()))
}

// token returns the next token. RawToken keeps no stack of elements, so deep nesting takes no memory.
func (p *part) token() (xml.Token, error) {
	p.tokenStart = p.bytesRead
	token, err := p.decoder.RawToken()
	if err != nil {
		return nil, p.damaged(err)
	}
	switch token.(type) {
	case xml.StartElement:
		p.depth++
	case xml.EndElement:
		p.depth--
	}
	return token, nil
}

// nextIn returns the next element at any depth in parent. ok is false at the end of parent, and with an error.
func (p *part) nextIn(parent element) (_ element, ok bool, _ error) {
	for p.depth >= parent.depth {
		token, err := p.token()
		if err != nil {
			return element{}, false, err
		}
		if start, isStart := token.(xml.StartElement); isStart {
			return element{name: start.Name.Local, attributes: start.Attr, depth: p.depth}, true, nil
		}
	}
	return element{}, false, nil
}

// walk calls visit with each element at any depth in parent, apart from those that visit itself reads.
func (p *part) walk(parent element, visit func(element) error) error {
	for {
		e, ok, err := p.nextIn(parent)
		if !ok {
			return err
		}
		if err := visit(e); err != nil {
			return err
		}
	}
}

func (p *part) root() (element, error) {
	root, ok, err := p.nextIn(element{})
	if !ok && err == nil {
		err = p.damaged(errors.New("it is not XML"))
	}
	return root, err
}

// verify reads the rest of the part, at whose end archive/zip compares the checksum.
func (p *part) verify() error {
	if _, err := io.Copy(io.Discard, p.source); err != nil {
		return p.damaged(err)
	}
	return nil
}

// walk calls visit with each element in the root of a part.
func (a *archive) walk(name string, visit func(*part, element) error) error {
	p, err := a.open(name)
	if err != nil {
		return err
	}
	root, err := p.root()
	if err != nil {
		return err
	}
	if err := p.walk(root, func(e element) error { return visit(p, e) }); err != nil {
		return err
	}
	return p.verify()
}

// appendText appends the text of the element that has just started, and reads to its end.
func (p *part) appendText(dst []byte, e element) ([]byte, error) {
	for p.depth >= e.depth {
		token, err := p.token()
		if err != nil {
			return dst, err
		}
		if data, isData := token.(xml.CharData); isData {
			dst = append(dst, data...)
		}
		if len(dst) > text.MaxLine {
			return dst, p.damaged(errLongText)
		}
	}
	return dst, nil
}

// readString reads a shared or an inline string, which may be in runs of several fonts.
func (p *part) readString(parent element) (string, error) {
	var joined []byte
	err := p.walk(parent, func(e element) (err error) {
		switch e.name {
		case "t":
			joined, err = p.appendText(joined, e)
		case "rPh": // a guide to pronunciation, which is no part of the text
			_, err = p.appendText(nil, e)
		}
		return err
	})
	return unescape(string(joined)), err
}

// unescape decodes each escape such as _x000D_, which stands for a UTF-16 code unit that XML cannot hold.
func unescape(escaped string) string {
	if !strings.Contains(escaped, "_x") {
		return escaped
	}
	var plain strings.Builder
	for escaped != "" {
		var units []uint16
		for unit, rest, ok := cutEscape(escaped); ok; unit, rest, ok = cutEscape(rest) {
			units = append(units, unit)
			escaped = rest
		}
		if units != nil {
			plain.WriteString(string(utf16.Decode(units)))
			continue
		}
		plain.WriteByte(escaped[0])
		escaped = escaped[1:]
	}
	return plain.String()
}

func cutEscape(escaped string) (unit uint16, rest string, ok bool) {
	const length = len("_x0000_")
	if len(escaped) < length || !strings.HasPrefix(escaped, "_x") || escaped[length-1] != '_' {
		return 0, escaped, false
	}
	code, err := strconv.ParseUint(escaped[len("_x"):length-1], 16, 16)
	return uint16(code), escaped[length:], err == nil
}
